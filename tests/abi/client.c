/* A host as written for 1.0. It is compiled with the frozen headers and run with today's library.
 * The wall is the row for h/t = 13.4 of tests/reference/kn-eccentric.csv. */
#include <masonry/masonry.h>

static int MASONRY_CALL count_bytes(void *total, const char *bytes, size_t count)
{
    (void)bytes;
    *(size_t *)total += count;
    return 0;
}

static int holds(const masonry_result *result)
{
    const int check = masonry_result_find_check(result, MASONRY_CHECK_NORMAL_FORCE, 0);
    const double k_n = masonry_result_check_resistance(result, check) / (0.2 * 3.5 * MASONRY_MPA);
    size_t written = 0;

    return masonry_result_verdict(result) == MASONRY_SATISFIED && k_n > 0.7048 && k_n < 0.7049 &&
           masonry_report_write(result, MASONRY_FORMAT_JSON, MASONRY_LANGUAGE_ENGLISH, NULL,
                                count_bytes, &written) == MASONRY_OK &&
           written > 0;
}

int main(void)
{
    masonry_wall *wall = NULL;
    masonry_material *brick = NULL;
    masonry_load_case *load = NULL;
    masonry_code *code = NULL;
    masonry_result *result = NULL;

    masonry_material_new_sia266(&brick, MASONRY_SIA266_MK);
    masonry_wall_new(&wall);
    masonry_wall_set_material(wall, brick);
    masonry_material_free(brick);
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 0.2);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 13.4 * 0.2);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);

    masonry_load_case_new(&load);
    masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, 300 * MASONRY_KN);
    masonry_load_case_set(load, MASONRY_LOAD_TOP_ECCENTRICITY, 0.116 * 0.2);
    masonry_load_case_set(load, MASONRY_LOAD_BASE_ECCENTRICITY, 0.116 * 0.2);

    masonry_code_new(&code, MASONRY_SIA_266);
    masonry_result_new(&result);
    const int passed = masonry_version() >= MASONRY_VERSION &&
                       masonry_verify(code, wall, load, result) == MASONRY_OK && holds(result) &&
                       masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 200) == MASONRY_ERROR_RANGE;

    masonry_result_free(result);
    masonry_code_free(code);
    masonry_load_case_free(load);
    masonry_wall_free(wall);
    return !passed;
}
