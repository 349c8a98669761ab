/* The house of KSV Beispiel 1 as a stack: four walls and their slabs solved together to SIA 266.
 * The library adds up the loads, and the walls restrain the slabs.
 *
 * With the argument `html` or `json` it prints the report instead. */
#include <masonry/masonry.h>
#include <stdio.h>
#include <string.h>

static int MASONRY_CALL put(void *file, const char *bytes, size_t count)
{
    return fwrite(bytes, 1, count, file) != count;
}

/* Prints each check with its clause, or the whole report. */
static masonry_status show(const masonry_result *result, const char *format)
{
    if (masonry_result_status(result) != MASONRY_OK) {
        fprintf(stderr, "%s\n", masonry_result_message(result));
        return masonry_result_status(result);
    }
    if (format != NULL) {
        return masonry_report_write(
            result, strcmp(format, "json") == 0 ? MASONRY_FORMAT_JSON : MASONRY_FORMAT_HTML,
            MASONRY_LANGUAGE_ENGLISH, "Four-storey house", put, stdout);
    }
    for (int i = 0; i < masonry_result_check_count(result); i++) {
        printf("  %-9s %-32s SIA 266, %-20s %5.2f  %s\n",
               masonry_result_part_wall_name(result, masonry_result_check_part(result, i)),
               masonry_id_name(masonry_result_check_id(result, i)),
               masonry_result_check_clause(result, i), masonry_result_check_utilisation(result, i),
               masonry_verdict_text(masonry_result_check_verdict(result, i)));
    }
    return MASONRY_OK;
}

/* A metre of one storey, with the slab on top of it. Refused inputs are remembered, so only the
 * verification's status needs a test. */
static masonry_wall *new_wall(void)
{
    masonry_material *material = NULL;
    masonry_junction *junction = NULL;
    masonry_wall *wall = NULL;

    masonry_material_new_sia266(&material, MASONRY_SIA266_MK);

    masonry_junction_new(&junction);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_SPAN, 4.5);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_THICKNESS, 200 * MASONRY_MM);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_PERMANENT_LOAD,
                              7.5 * MASONRY_KPA);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_IMPOSED_LOAD,
                              4.0 * MASONRY_KPA);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_LOAD_SHARE, 0.7);

    masonry_wall_new(&wall);
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 145 * MASONRY_MM);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 2.9);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);
    masonry_wall_set(wall, MASONRY_WALL_WEIGHT, 2.1 * MASONRY_KPA);
    masonry_wall_set_material(wall, material);
    masonry_wall_set_junction(wall, MASONRY_TOP, junction);

    masonry_material_free(material);
    masonry_junction_free(junction);
    return wall;
}

int main(int argc, char **argv)
{
    const char *format = argc > 1 ? argv[1] : NULL;
    masonry_wall *wall = new_wall();
    masonry_code *code = NULL;
    masonry_load_case *load = NULL;
    masonry_result *result = NULL;
    static const char *const names[] = {"Ground", "First", "Second", "Third"};
    masonry_stack *stack = NULL;

    masonry_code_new(&code, MASONRY_SIA_266);
    masonry_load_case_new(&load);
    masonry_result_new(&result);
    masonry_stack_new(&stack);

    /* From the bottom up. Only the lowest wall has a base of its own. */
    masonry_wall_choose(wall, MASONRY_WALL_BASE, MASONRY_END_CLAMPED);
    for (int storey = 0; storey < 4; storey++) {
        masonry_wall_set_name(wall, names[storey]);
        masonry_stack_add_storey(stack, wall, load);
        masonry_wall_unset(wall, MASONRY_WALL_BASE);
    }
    masonry_verify_stack(code, stack, result);

    const masonry_status status = show(result, format);

    masonry_stack_free(stack);
    masonry_result_free(result);
    masonry_load_case_free(load);
    masonry_code_free(code);
    masonry_wall_free(wall);
    return status != MASONRY_OK;
}
