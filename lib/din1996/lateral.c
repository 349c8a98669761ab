/* DIN EN 1996-1-1/NA, 6.3: lateral load by the basement's arch model, by a horizontal span, and on
 * infill. */
#include "din1996/wall.h"
#include "mechanics/beam.h"
#include "mechanics/numeric.h"
#include "result/limits.h"

/* The share of the thickness that an arch keeps in contact. */
#define EC6_ARCH_CONTACT 0.1

#define EC6_F_XK1 0.2e6

/* Eq. (NA.26), per length of wall. */
static double ec6_basement_least_force(double k_e, double unit_weight, double h, double h_e,
                                       double t)
{
    return k_e * unit_weight * h * h_e * h_e / (7.8 * t);
}

static void ec6_check_arch_shear(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                                 masonry_choice place, double shear, double force, double length)
{
    const double contact = EC6_ARCH_CONTACT * wall->size.t;
    const msn_ec6_friction friction = msn_ec6_plate_shear(
        msn_ec6_read_plate_cohesion(in), wall->material.gamma_m, force, contact, contact, length);

    msn_value(out, MASONRY_VALUE_F_VK, friction.f_vk, "f_vk0 + 0.6 σ_Dd", "3.6.2");
    msn_check(
        out, MASONRY_CHECK_OUT_OF_PLANE_SHEAR, place, "6.2, 6.3", shear,
        msn_step(out, "V_Rdlt", friction.resistance, MSN_KN, "f_vk (t/10) l/(1.5 γ_M)", "6.2"));
}

void msn_ec6_check_basement_arch(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall)
{
    const msn_size s = wall->size;
    msn_lateral earth = {0};

    msn_read_earth(in, s.h, &earth);
    if (!msn_limit_basement(in, out, "6.3.4", s, 1.15)) {
        return;
    }
    const double fill = msn_get(in, MASONRY_WALL_FILL_HEIGHT);
    const double force = msn_ec6_force(wall, 0.5 * fill);
    const double k_e = msn_get(in, MASONRY_WALL_FILL_COEFFICIENT);
    const double least = msn_step(
        out, "n_1,lim,d",
        ec6_basement_least_force(k_e, msn_get(in, MASONRY_WALL_FILL_WEIGHT), s.h, fill, s.t),
        MSN_KN_PER_M, "k_e γ_e h h_e²/(7.8 t)", "6.3.4 (NA.26)");
    const double relief = msn_step(out, "α", msn_basement_relief(in, s.h, false), MSN_ONE,
                                   "0.5 ≤ b/(2 h) ≤ 1", "6.3.4 (NA.28), (NA.29)");

    msn_check(out, MASONRY_CHECK_BASEMENT_LEAST_FORCE, MASONRY_HALF_FILL, "6.3.4 (NA.26)",
              relief * least * s.l, force);

    const double f_d = msn_ec6_trace_f_d(out, &wall->material);
    msn_check(out, MASONRY_CHECK_BASEMENT_GREATEST_FORCE, MASONRY_HALF_FILL, "6.3.4 (NA.27)", force,
              msn_step(out, "N_1,Rd", s.t * s.l * f_d / 3.0, MSN_KN, "t l f_d/3", "6.3.4 (NA.27)"));
    for (int end = MSN_TOP; end >= MSN_BASE; end--) {
        ec6_check_arch_shear(in, out, wall, msn_end_place(end),
                             fabs(msn_lateral_shear(&earth, s.h, end * s.h)) * s.l,
                             msn_ec6_force(wall, end * s.h), s.l);
    }
}

static void ec6_check_horizontal_arch(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                                      double span, double q)
{
    const double t = wall->size.t;
    const double f_k = msn_ec6_read_parallel_strength(in);

    /* Only up to here may the arch's deflection be taken as zero. */
    if (!msn_limit(out, MASONRY_CHECK_SLENDERNESS, "6.3.2", span / t, 25.0)) {
        return;
    }
    const double rise =
        msn_step(out, "r", (1.0 - EC6_ARCH_CONTACT) * t, MSN_MM, "0.9 t", "6.3.2 (6.18)");
    const double thrust = msn_value(out, MASONRY_VALUE_ARCH_THRUST, q * span * span / (8.0 * rise),
                                    "q b²/(8 r)", "6.3.2");
    const double f_d = msn_step(out, "f_d,∥", wall->material.zeta * f_k / wall->material.gamma_m,
                                MSN_MPA, "ζ f_k,∥/γ_M", "3.6.1.2");
    const double most = msn_step(out, "N_ad", 1.5 * f_d * EC6_ARCH_CONTACT * t, MSN_KN_PER_M,
                                 "1.5 f_d,∥ t/10", "6.3.2 (6.19)");

    msn_check(
        out, MASONRY_CHECK_HORIZONTAL_ARCH, MASONRY_WHOLE_WALL, "6.3.2 (6.19)", q,
        msn_step(out, "q_Rd", 8.0 * most * rise / (span * span), MSN_KPA, "8 N_ad r/b²", "6.3.2"));
    msn_note(out, MASONRY_NOTE_THRUST);
    /* On a strip 1 m high. */
    ec6_check_arch_shear(in, out, wall, MASONRY_WHOLE_WALL, 0.5 * q * span, thrust, 1.0);
}

/* No long-term factor applies to a flexural strength. */
static void ec6_check_flexure(masonry_result *out, const msn_ec6_wall *wall, double moment,
                              double strength)
{
    msn_check(out, MASONRY_CHECK_FLEXURE, MASONRY_SPAN, "6.3.1", moment,
              msn_step(out, "m_Rd",
                       strength / wall->material.gamma_m * msn_square(wall->size.t) / 6.0,
                       MSN_KNM_PER_M, "f_xk t²/(6 γ_M)", "6.3.1"));
}

/* Uncracked, so on the whole thickness and by cohesion alone; on a strip 1 m wide. */
static void ec6_check_uncracked_shear(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                                      double shear)
{
    msn_check(
        out, MASONRY_CHECK_OUT_OF_PLANE_SHEAR, MASONRY_WHOLE_WALL, "6.2", shear,
        msn_step(out, "V_Rdlt",
                 msn_ec6_read_plate_cohesion(in) * wall->size.t / (1.5 * wall->material.gamma_m),
                 MSN_KN, "f_vk0 t · 1 m/(1.5 γ_M)", "6.2"));
}

void msn_ec6_check_horizontal_span(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                                   const msn_lateral *lateral)
{
    const double span = msn_read_horizontal_span(in, wall->size.l);
    const double q = fabs(msn_peak_pressure(lateral, wall->size.h, 0));

    if (lateral->line_count > 0) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "6.3", MASONRY_NOTE_HORIZONTAL_LINE_LOAD);
        return;
    }
    if (msn_in_service(in)) {
        msn_not_applicable(out, MASONRY_CHECK_HORIZONTAL_ARCH, "7.2", MASONRY_NOTE_NOT_REQUIRED);
        return;
    }
    msn_require(out, MASONRY_CHECK_FILLED_HEAD_JOINTS, "6.3.2",
                msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS));
    if (msn_choice(in, MASONRY_CODE_HORIZONTAL) == MASONRY_HORIZONTAL_ARCH) {
        ec6_check_horizontal_arch(in, out, wall, span, q);
        return;
    }
    /* A moment may lift the stress off any part of the bed joints. */
    const bool even = wall->shear == 0.0 && wall->in_plane_moment == 0.0;
    const double stress =
        msn_step(out, "σ_d", even ? fmax(wall->force, 0.0) / (wall->size.t * wall->size.l) : 0.0,
                 MSN_MPA, even ? "N/(t l)" : "", "3.6.4");
    ec6_check_flexure(out, wall, q * span * span / 8.0,
                      msn_value(out, MASONRY_VALUE_F_XK2, msn_ec6_read_f_xk2(in, stress),
                                "(α f_vk0 + 0.6 σ_d) l_ol/h_u ≤ min(0.5 f_bt,cal, 0.7)", "3.6.4"));
    ec6_check_uncracked_shear(in, out, wall, 0.5 * q * span);
}

void msn_ec6_check_infill(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                          const msn_lateral *lateral)
{
    const double h = wall->size.h;
    const double q = fabs(msn_get(in, MASONRY_LOAD_PRESSURE));

    if (wall->force != 0.0 || q == 0.0 || lateral->pressure_count + lateral->line_count > 1 ||
        !msn_yes(in, MASONRY_LOAD_WIND) || !msn_ec6_has_elements(in) ||
        wall->ends[MSN_TOP].kind == MASONRY_END_FREE) {
        msn_outside(out, MASONRY_CHECK_FLEXURE, "3.6.4", MASONRY_NOTE_NOT_INFILL);
    } else if (msn_in_service(in)) {
        msn_not_applicable(out, MASONRY_CHECK_FLEXURE, "7.2", MASONRY_NOTE_NOT_REQUIRED);
    } else {
        ec6_check_flexure(out, wall, q * h * h / 8.0,
                          msn_step(out, "f_xk1", EC6_F_XK1, MSN_MPA, "", "3.6.4"));
        ec6_check_uncracked_shear(in, out, wall, 0.5 * q * h);
    }
}
