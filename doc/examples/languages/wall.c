/* A metre of wall under an eccentric force, to SIA 266.
 *
 *     cc wall.c $(pkg-config --cflags --libs masonry) */
#include <masonry/masonry.h>
#include <stdio.h>

static void verify(const masonry_code *code, const masonry_wall *wall,
                   const masonry_load_case *load, masonry_result *result)
{
    if (masonry_verify(code, wall, load, result) != MASONRY_OK) {
        printf("refused: %s\n", masonry_result_message(result));
        return;
    }
    const int check = masonry_result_find_check(result, MASONRY_CHECK_NORMAL_FORCE, 0);
    printf("%s, N_xRd = %.1f kN\n", masonry_verdict_text(masonry_result_verdict(result)),
           masonry_result_check_resistance(result, check) / MASONRY_KN);
}

int main(void)
{
    masonry_code *code = NULL;
    masonry_material *material = NULL;
    masonry_wall *wall = NULL;
    masonry_load_case *load = NULL;
    masonry_result *result = NULL;

    /* A handle remembers a refused input, so only the verification's status needs a test. */
    masonry_code_new(&code, MASONRY_SIA_266);
    masonry_material_new_sia266(&material, MASONRY_SIA266_MK);
    masonry_wall_new(&wall);
    masonry_load_case_new(&load);
    masonry_result_new(&result);

    masonry_wall_set_material(wall, material);
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 200 * MASONRY_MM);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 2.68);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);
    masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, 300 * MASONRY_KN);
    masonry_load_case_set(load, MASONRY_LOAD_TOP_ECCENTRICITY, 23.2 * MASONRY_MM);
    masonry_load_case_set(load, MASONRY_LOAD_BASE_ECCENTRICITY, 23.2 * MASONRY_MM);
    verify(code, wall, load, result);

    /* Millimetres by mistake. */
    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 200);
    verify(code, wall, load, result);

    masonry_result_free(result);
    masonry_load_case_free(load);
    masonry_wall_free(wall);
    masonry_material_free(material);
    masonry_code_free(code);
    return 0;
}
