/* DIN 1053-100, 8.1 and 8.9.1: the simplified method, and which other checks a wall gets. */
#include "din1053/din1053.h"
#include "din1053/wall.h"
#include "mechanics/numeric.h"

#define D1053_MOST_SLENDERNESS 25.0

/* Eq. (15). */
static double d1053_phi_2(double slenderness)
{
    return 0.85 - 0.0011 * msn_square(slenderness);
}

static double d1053_phi_3(const msn_support *support, double f_k)
{
    if (support->centred) {
        return 1.0;
    }
    if (support->roof) {
        return 1.0 / 3.0;
    }
    return msn_at_most(support->span, 4.2)
               ? 0.9
               : fmin(1.6 - support->span / (msn_at_least(f_k, 1.8e6) ? 6.0 : 5.0), 0.9);
}

static void d1053_check_end(masonry_result *out, const msn_d1053_wall *wall, int end)
{
    const msn_support *support = &wall->simple.supports[end];
    const bool by_span = !support->centred && !support->roof && !msn_at_most(support->span, 4.2);
    const char *formula =
        msn_at_least(wall->material.f_k, 1.8e6) ? "1.6 − l_1/6 ≤ 0.9" : "1.6 − l_1/5 ≤ 0.9";
    const double phi = msn_value(out, MASONRY_VALUE_PHI, d1053_phi_3(support, wall->material.f_k),
                                 by_span ? formula : "", support->roof ? "AMz (12)" : "AMz Tab. 7");
    const double f_d = msn_d1053_trace_f_d(out, &wall->material);

    msn_mode(out, wall->simple.force < 0.0 ? MASONRY_MODE_NO_COMPRESSION : 0);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, msn_end_place(end), "8.9.1",
              msn_simple_force(&wall->simple, end * wall->simple.size.h),
              msn_step(out, "N_Rd", phi * support->bearing * wall->simple.size.l * f_d, MSN_KN,
                       "Φ a l f_d", "8.9.1"));
}

static void d1053_check_middle(masonry_result *out, const msn_d1053_wall *wall, double h_k)
{
    const msn_size s = wall->simple.size;
    const bool bent = wall->shear != 0.0 || wall->in_plane_moment != 0.0;
    const double length =
        bent ? msn_d1053_trace_edge_stresses(out, wall, 0.5 * s.h, s.t).contact : s.l;

    msn_value(out, MASONRY_VALUE_EFFECTIVE_HEIGHT, h_k, "β h", "AMz (11)");
    const double phi = msn_value(out, MASONRY_VALUE_PHI, d1053_phi_2(h_k / s.t),
                                 "0.85 − 0.0011 (h_ef/t)²", "8.9.1 (15)");
    const double f_d = msn_d1053_trace_f_d(out, &wall->material);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, MASONRY_MID_HEIGHT, "8.9.1 (15)",
              msn_simple_force(&wall->simple, 0.5 * s.h),
              msn_step(out, "N_Rd", phi * s.t * length * f_d, MSN_KN,
                       bent ? "Φ t l_c f_d" : "Φ t l f_d", "8.9.1"));
}

/* Leaves in `lateral` what the wall must carry as a plate. */
static void d1053_take_lateral(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                               msn_lateral *lateral)
{
    msn_read_lateral(in, wall->simple.size.h, lateral);
    if (msn_read_fill_height(in) == 0.0) {
        if (wall->simple.force > 0.0 && msn_is_covered_wind(in, &wall->simple, lateral)) {
            msn_limit_wind(in, out);
            lateral->pressure_count = 0;
        }
        return;
    }
    const masonry_choice method =
        (masonry_choice)msn_get_or(in, MASONRY_CODE_BASEMENT, MASONRY_BASEMENT_FORMULA);
    if (method == MASONRY_BASEMENT_EXACT) {
        msn_read_earth(in, wall->simple.size.h, lateral);
    } else if (msn_lateral_acts(lateral)) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "10", MASONRY_NOTE_BASEMENT_METHOD);
    } else if (!msn_in_service(in)) {
        msn_d1053_check_basement(in, out, wall, method == MASONRY_BASEMENT_TABLE);
    }
}

static bool d1053_read_wall(msn_reader *in, masonry_result *out, bool accidental,
                            msn_d1053_wall *wall)
{
    const msn_simple_wall *simple = &wall->simple;

    wall->shear = msn_get(in, MASONRY_LOAD_SHEAR_FORCE);
    wall->in_plane_moment = msn_get(in, MASONRY_LOAD_IN_PLANE_MOMENT);
    if (!msn_read_simple_wall(in, out, "8.1", &wall->simple) ||
        !msn_d1053_read_material(in, out, simple->size.t * simple->size.l, accidental,
                                 &wall->material)) {
        return false;
    }
    const bool thin_leaf =
        simple->position == MASONRY_CAVITY_WALL_LEAF && !msn_at_least(simple->size.t, 0.240);
    return msn_limit_simple_wall(in, out, "8.1, Tab. 2", simple,
                                 simple->position == MASONRY_INNER_WALL ? 0.115 : 0.175,
                                 thin_leaf ? 3e3 : 5e3);
}

void msn_d1053_verify(msn_reader *in, masonry_result *out)
{
    const masonry_choice situation = msn_choice(in, MASONRY_LOAD_SITUATION);
    const bool in_service = situation == MASONRY_SERVICE_CHARACTERISTIC;
    double moments[2] = {0.0, 0.0};
    msn_d1053_wall wall;
    msn_lateral lateral;

    if (situation != MASONRY_ULTIMATE && situation != MASONRY_ACCIDENTAL && !in_service) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "8.9", MASONRY_NOTE_SITUATION);
        return;
    }
    if (!d1053_read_wall(in, out, situation == MASONRY_ACCIDENTAL, &wall)) {
        return;
    }
    const msn_size s = wall.simple.size;
    d1053_take_lateral(in, out, &wall, &lateral);
    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        if (msn_read_end(in, end) == MASONRY_END_HINGED) {
            moments[end] = msn_read_end_moment(in, end, msn_simple_force(&wall.simple, end * s.h));
        }
    }
    const bool plate =
        msn_lateral_acts(&lateral) || moments[MSN_BASE] != 0.0 || moments[MSN_TOP] != 0.0;
    const double beta =
        msn_simple_buckling_factor(in, &wall.simple, plate || msn_read_fill_height(in) > 0.0);
    const double h_k = msn_get_or(in, MASONRY_WALL_BUCKLING_LENGTH, beta * s.h);

    if (!msn_limit(out, MASONRY_CHECK_SLENDERNESS, "8.9.1", h_k / s.t, D1053_MOST_SLENDERNESS)) {
        return;
    }
    if (in_service) {
        msn_d1053_check_edge_strain(in, out, &wall, MSN_TOP);
        msn_d1053_check_edge_strain(in, out, &wall, MSN_BASE);
    } else {
        d1053_check_end(out, &wall, MSN_TOP);
        d1053_check_middle(out, &wall, h_k);
        d1053_check_end(out, &wall, MSN_BASE);
        msn_d1053_check_in_plane(in, out, &wall);
    }
    if (plate) {
        msn_d1053_check_plate(in, out, &wall, &lateral, moments, d1053_phi_2(h_k / s.t));
    }
}
