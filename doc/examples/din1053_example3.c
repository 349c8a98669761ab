/* DIN 1053-100: Position 3 of the Arge Mauerziegel's brochure, one metre of a basement wall, by
 * both rules of section 10. The brochure's least forces are 38.5 against 72.5 kN/m at half the
 * fill, and 40 against 68 kN/m at the top.
 *
 * With the argument `html` or `json` it prints the first report instead. */
#include <masonry/masonry.h>
#include <stdio.h>
#include <string.h>

static masonry_wall *new_wall(void)
{
    masonry_material *units = NULL;
    masonry_junction *slab = NULL;
    masonry_wall *wall = NULL;

    masonry_material_new(&units);
    masonry_material_choose(units, MASONRY_MATERIAL_UNIT, MASONRY_UNIT_CLAY_PERFORATED);
    masonry_material_set(units, MASONRY_MATERIAL_UNIT_CLASS, 12);
    masonry_material_choose(units, MASONRY_MATERIAL_MORTAR, MASONRY_MORTAR_IIA);

    masonry_junction_new(&slab);
    masonry_junction_set_slab(slab, MASONRY_BACK, MASONRY_SLAB_SPAN, 3.1875);
    masonry_junction_set_slab(slab, MASONRY_BACK, MASONRY_SLAB_IMPOSED_LOAD, 2.7 * MASONRY_KPA);
    masonry_junction_set(slab, MASONRY_JUNCTION_BEARING_DEPTH, 180 * MASONRY_MM);
    masonry_junction_choose(slab, MASONRY_JUNCTION_ROOF, MASONRY_NO);

    masonry_wall_new(&wall);
    masonry_wall_set_material(wall, units);
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 365 * MASONRY_MM);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 2.5);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);
    masonry_wall_set(wall, MASONRY_WALL_WEIGHT, 3.65 * MASONRY_KPA);
    masonry_wall_choose(wall, MASONRY_WALL_POSITION, MASONRY_OUTER_WALL);
    masonry_wall_set(wall, MASONRY_WALL_BUILDING_HEIGHT, 10.955);
    masonry_wall_set(wall, MASONRY_WALL_FILL_HEIGHT, 2.5);
    masonry_wall_set(wall, MASONRY_WALL_FILL_WEIGHT, 18 * MASONRY_KN);
    masonry_wall_set(wall, MASONRY_WALL_FILL_SURCHARGE, 5 * MASONRY_KPA);
    masonry_wall_set_junction(wall, MASONRY_TOP, slab);
    masonry_material_free(units);
    masonry_junction_free(slab);
    return wall;
}

/* A characteristic action: a normal force on the wall's whole length. */
static void add_action(masonry_actions *actions, masonry_choice kind, const char *name,
                       double force)
{
    masonry_load_case *action = NULL;

    masonry_load_case_new(&action);
    masonry_load_case_set_name(action, name);
    masonry_load_case_choose(action, MASONRY_LOAD_ACTION, kind);
    masonry_load_case_set(action, MASONRY_LOAD_NORMAL_FORCE, force);
    masonry_actions_add(actions, action);
    masonry_load_case_free(action);
}

static int MASONRY_CALL put(void *file, const char *bytes, size_t count)
{
    return fwrite(bytes, 1, count, file) != count;
}

/* Each check under its governing combination. */
static void print_checks(const masonry_result *result)
{
    for (int i = 0; i < masonry_result_check_count(result); i++) {
        const masonry_id id = masonry_result_check_id(result, i);
        const masonry_choice place = masonry_result_check_place(result, i);
        const masonry_verdict verdict = masonry_result_check_verdict(result, i);

        if (i == masonry_result_find_check(result, id, place) &&
            verdict != MASONRY_NOT_APPLICABLE) {
            printf("  %-46s %-16s %-20s %5.2f  %-10s %s\n", masonry_id_name(id),
                   masonry_id_name(place), masonry_result_check_clause(result, i),
                   masonry_result_check_utilisation(result, i), masonry_verdict_text(verdict),
                   masonry_result_part_case_name(result, masonry_result_check_part(result, i)));
        }
    }
    printf("  => %s, utilisation %.2f\n", masonry_verdict_text(masonry_result_verdict(result)),
           masonry_result_utilisation(result));
}

/* Returns 0 if the call succeeded; a value that a handle refused earlier fails it too. */
static int verify(const char *title, const masonry_code *code, const masonry_wall *wall,
                  const masonry_actions *actions, const char *format)
{
    masonry_result *result = NULL;

    masonry_result_new(&result);
    masonry_status status = masonry_verify_combinations(code, wall, actions, result);
    if (status != MASONRY_OK) {
        fprintf(stderr, "error: %s\n", masonry_result_message(result));
    } else if (format != NULL) {
        status = masonry_report_write(
            result, strcmp(format, "json") == 0 ? MASONRY_FORMAT_JSON : MASONRY_FORMAT_HTML,
            MASONRY_LANGUAGE_ENGLISH, title, put, stdout);
    } else {
        puts(title);
        print_checks(result);
    }
    masonry_result_free(result);
    return status != MASONRY_OK;
}

int main(int argc, char **argv)
{
    const char *format = argc > 1 ? argv[1] : NULL;
    masonry_wall *wall = new_wall();
    masonry_actions *actions = NULL;
    masonry_code *code = NULL;
    int failed = 0;

    masonry_actions_new(&actions);
    add_action(actions, MASONRY_ACTION_PERMANENT, "G", 67.92 * MASONRY_KN);
    add_action(actions, MASONRY_ACTION_DWELLING, "Q", 15.42 * MASONRY_KN);

    masonry_code_new(&code, MASONRY_DIN_1053_100);
    failed |= verify("DIN 1053-100, basement wall at half the fill", code, wall, actions, format);
    if (format == NULL) {
        masonry_code_choose(code, MASONRY_CODE_BASEMENT, MASONRY_BASEMENT_TABLE);
        failed |= verify("DIN 1053-100, basement wall at its top", code, wall, actions, format);
    }

    masonry_code_free(code);
    masonry_actions_free(actions);
    masonry_wall_free(wall);
    return failed;
}
