/* DIN 1053-100: the sway criterion and the out-of-plumb of a building. */
#include "din1053/din1053.h"
#include "din1053/wall.h"
#include "mechanics/numeric.h"

#define D1053_GRAVITY 9.81

/* The standard's Tab. 3, for clay. */
#define D1053_CLAY_MODULUS 1100.0

/* Eq. (1). */
static double d1053_out_of_plumb(double height)
{
    return 1.0 / (100.0 * sqrt(height));
}

/* Verifies one wall, and adds its stiffness to that of its direction. */
static void d1053_check_bracing(const masonry_code *code, const masonry_building *building,
                                int index, masonry_result *out, double *stiffnesses)
{
    msn_reader in;
    msn_d1053_material material;

    msn_read_building_wall(&in, code, building, index);
    msn_part_open(&in, out, index, 0);

    const masonry_choice direction = msn_choice(&in, MASONRY_WALL_DIRECTION);
    const msn_size s = msn_read_size(&in);
    const bool clay = !msn_has(&in, MASONRY_MATERIAL_MODULUS_FACTOR) &&
                      msn_choice(&in, MASONRY_MATERIAL_UNIT) <= MASONRY_UNIT_CLAY_SOLID;
    const double factor = clay
                              ? msn_get_or(&in, MASONRY_MATERIAL_MODULUS_FACTOR, D1053_CLAY_MODULUS)
                              : msn_get(&in, MASONRY_MATERIAL_MODULUS_FACTOR);

    if (msn_d1053_read_material(&in, out, HUGE_VAL,
                                msn_choice(&in, MASONRY_LOAD_SITUATION) == MASONRY_ACCIDENTAL,
                                &material)) {
        stiffnesses[direction - MASONRY_DIRECTION_X] +=
            factor * material.f_k * s.t * msn_cube(s.l) / 12.0;
        msn_d1053_verify(&in, out);
    }
    msn_part_close(&in, out);
}

void msn_d1053_verify_building(const masonry_code *code, const masonry_building *building,
                               masonry_result *out)
{
    double stiffnesses[2] = {0.0, 0.0};
    double height = 0.0;
    double load = 0.0;
    msn_reader in;

    for (int i = 0; i < building->walls.count && out->status == MASONRY_OK; i++) {
        d1053_check_bracing(code, building, i, out, stiffnesses);
        msn_blame(out, "wall", i);
    }
    for (int i = 0; i < building->storey_count; i++) {
        height += building->heights[i];
        load += D1053_GRAVITY * building->masses[i];
    }
    msn_read_building(&in, code, building);
    msn_part_open(&in, out, -1, 0);
    msn_log_storeys(&in, building);
    height = msn_get_or(&in, MASONRY_BUILDING_HEIGHT, height);
    load = msn_get_or(&in, MASONRY_BUILDING_VERTICAL_LOAD, load);
    for (int i = 0; i < 2; i++) {
        const double tilt = msn_value(out, MASONRY_VALUE_OUT_OF_PLUMB, d1053_out_of_plumb(height),
                                      "1/(100 √h_ges)", "(1)");

        msn_value(out, MASONRY_VALUE_OUT_OF_PLUMB_FORCE, tilt * load, "α_a1 N_k", "(1)");
        msn_step(out, "E I", stiffnesses[i], MSN_KNM2, "Σ K_E f_k t l³/12", "Tab. 3");

        const double sway = msn_step(
            out, "α", stiffnesses[i] > 0.0 ? height * sqrt(load / stiffnesses[i]) : HUGE_VAL,
            MSN_ONE, "h_ges √(N_k/(E I))", "AMz 7.3");
        msn_check(out, MASONRY_CHECK_SWAY, MASONRY_DIRECTION_X + i, "AMz 7.3", sway,
                  msn_step(out, "α_lim", fmin(0.2 + 0.1 * building->storey_count, 0.6), MSN_ONE,
                           "0.2 + 0.1 n ≤ 0.6", "AMz 7.3"));
    }
    msn_part_close(&in, out);
}
