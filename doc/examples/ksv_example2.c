/* Beispiel 2 of the KSV brochure (2004) to SIA 266: a heavily loaded inner wall between unequal
 * spans. The brochure reads 450 kN/m off its chart.
 *
 * With the argument `html` or `json` it prints the German report instead. */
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
            MASONRY_LANGUAGE_GERMAN, "KSV Beispiel 2", put, stdout);
    }
    for (int i = 0; i < masonry_result_check_count(result); i++) {
        printf("  %-32s SIA 266, %-20s %5.2f  %s\n",
               masonry_id_name(masonry_result_check_id(result, i)),
               masonry_result_check_clause(result, i), masonry_result_check_utilisation(result, i),
               masonry_verdict_text(masonry_result_check_verdict(result, i)));
    }
    return MASONRY_OK;
}

/* A metre of wall between slabs of 5 m and 3 m. Refused inputs are remembered, so only the
 * verification's status needs a test. */
static masonry_wall *new_wall(void)
{
    masonry_material *material = NULL;
    masonry_junction *junction = NULL;
    masonry_wall *wall = NULL;

    masonry_material_new_sia266(&material, MASONRY_SIA266_MK);

    masonry_junction_new(&junction);
    for (masonry_choice side = MASONRY_FRONT; side <= MASONRY_BACK; side++) {
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_SPAN,
                                  side == MASONRY_FRONT ? 5.0 : 3.0);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_THICKNESS, 200 * MASONRY_MM);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_PERMANENT_LOAD, 7.5 * MASONRY_KPA);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_IMPOSED_LOAD, 4.0 * MASONRY_KPA);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_LOAD_SHARE, 0.8);
    }

    masonry_wall_new(&wall);
    masonry_wall_set_name(wall, "Zwischenwand");
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 180 * MASONRY_MM);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 2.7);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);
    masonry_wall_choose(wall, MASONRY_WALL_BASE, MASONRY_END_CLAMPED);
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
    const double from_slabs = (1.35 * 7.5 + 1.5 * 4.0) * 0.8 * (5.0 + 3.0) / 2;

    masonry_code_new(&code, MASONRY_SIA_266);
    masonry_load_case_new(&load);
    masonry_result_new(&result);
    masonry_code_choose(code, MASONRY_CODE_ANALYSIS, MASONRY_ANALYSIS_BUCKLING_LENGTH);

    masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, (300.0 + from_slabs) * MASONRY_KN);
    masonry_verify(code, wall, load, result);

    const masonry_status status = show(result, format);
    if (status == MASONRY_OK && format == NULL) {
        printf("  N_xRd = %.1f kN/m\n",
               masonry_result_check_resistance(
                   result, masonry_result_find_check(result, MASONRY_CHECK_NORMAL_FORCE, 0)) /
                   MASONRY_KN);
    }

    masonry_result_free(result);
    masonry_load_case_free(load);
    masonry_code_free(code);
    masonry_wall_free(wall);
    return status != MASONRY_OK;
}
