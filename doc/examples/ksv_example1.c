/* Beispiel 1 of the KSV brochure (2004) to SIA 266: the inner leaf of an outer wall, in the lowest
 * of four storeys. The brochure reads about 130 kN/m and a crack of 0.4 mm off its charts. It
 * accepts that crack in a cavity wall; here it is held against Tabelle 8.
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
            MASONRY_LANGUAGE_ENGLISH, "KSV Beispiel 1", put, stdout);
    }
    for (int i = 0; i < masonry_result_check_count(result); i++) {
        printf("  %-32s SIA 266, %-20s %5.2f  %s\n",
               masonry_id_name(masonry_result_check_id(result, i)),
               masonry_result_check_clause(result, i), masonry_result_check_utilisation(result, i),
               masonry_verdict_text(masonry_result_check_verdict(result, i)));
    }
    return MASONRY_OK;
}

/* A metre of wall under a slab of 4.5 m. Refused inputs are remembered, so only the verification's
 * status needs a test. */
static masonry_wall *new_wall(void)
{
    masonry_material *material = NULL;
    masonry_junction *junction = NULL;
    masonry_wall *wall = NULL;

    masonry_material_new_sia266(&material, MASONRY_SIA266_MK);
    masonry_material_set(material, MASONRY_MATERIAL_COURSE_HEIGHT, 200 * MASONRY_MM);

    masonry_junction_new(&junction);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_SPAN, 4.5);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_THICKNESS, 200 * MASONRY_MM);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_PERMANENT_LOAD,
                              7.5 * MASONRY_KPA);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_IMPOSED_LOAD,
                              4.0 * MASONRY_KPA);
    masonry_junction_set_slab(junction, MASONRY_FRONT, MASONRY_SLAB_LOAD_SHARE, 0.7);

    masonry_wall_new(&wall);
    masonry_wall_set_name(wall, "Wall 1");
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 145 * MASONRY_MM);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 2.9);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);
    masonry_wall_choose(wall, MASONRY_WALL_BASE, MASONRY_END_CLAMPED);
    masonry_wall_set_material(wall, material);
    masonry_wall_set_junction(wall, MASONRY_TOP, junction);

    masonry_material_free(material);
    masonry_junction_free(junction);
    return wall;
}

/* Four storeys of slab and wall. The brochure sums its ultimate loads over a span of 4.3 m. */
static double normal_force(double span, double gamma_g, double gamma_q)
{
    return 4 * ((gamma_g * 7.5 + gamma_q * 4.0) * 0.7 * span / 2 + gamma_g * 2.1 * 2.7) *
           MASONRY_KN;
}

int main(int argc, char **argv)
{
    const char *format = argc > 1 ? argv[1] : NULL;
    masonry_wall *wall = new_wall();
    masonry_code *code = NULL;
    masonry_load_case *load = NULL;
    masonry_result *result = NULL;

    masonry_code_new(&code, MASONRY_SIA_266);
    masonry_load_case_new(&load);
    masonry_result_new(&result);
    masonry_code_choose(code, MASONRY_CODE_ANALYSIS, MASONRY_ANALYSIS_BUCKLING_LENGTH);

    masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, normal_force(4.3, 1.35, 1.5));
    masonry_verify(code, wall, load, result);

    masonry_status status = show(result, format);
    if (status == MASONRY_OK && format == NULL) {
        printf("  N_xRd = %.1f kN/m\n",
               masonry_result_check_resistance(
                   result, masonry_result_find_check(result, MASONRY_CHECK_NORMAL_FORCE, 0)) /
                   MASONRY_KN);

        /* In service, half of the imposed load is quasi-permanent. */
        masonry_load_case_choose(load, MASONRY_LOAD_SITUATION, MASONRY_SERVICE_QUASI_PERMANENT);
        masonry_load_case_set(load, MASONRY_LOAD_IMPOSED_FACTOR, 0.5);
        masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, normal_force(4.5, 1.0, 0.5));
        masonry_verify(code, wall, load, result);
        status = show(result, NULL);
        printf("  r = %.2f mm\n",
               masonry_result_check_demand(
                   result, masonry_result_find_check(result, MASONRY_CHECK_CRACK_WIDTH, 0)) /
                   MASONRY_MM);
    }

    masonry_result_free(result);
    masonry_load_case_free(load);
    masonry_code_free(code);
    masonry_wall_free(wall);
    return status != MASONRY_OK;
}
