/* DIN EN 1996-1-1/NA, 6.1.2.2, 6.2 and 7.2: forces in the wall's plane, and friction across it. */
#include "din1996/wall.h"
#include "mechanics/numeric.h"
#include "model/masonry_units.h"

#define EC6_EDGE_STRAIN 1e-4

double msn_ec6_read_plate_cohesion(msn_reader *in)
{
    const double share = msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS) ? 1.0 : 2.0 / 3.0;

    return share * msn_read_initial_shear_strength(in, true);
}

/* A joint that nothing presses is taken as open, whatever its cohesion. */
msn_ec6_friction msn_ec6_plate_shear(double cohesion, double gamma_m, double force, double contact,
                                     double counted_depth, double length)
{
    if (force <= 0.0 || contact <= 0.0 || length <= 0.0) {
        return (msn_ec6_friction){0.0, 0.0};
    }
    const double f_vk = cohesion + 0.6 * force / (contact * length);
    return (msn_ec6_friction){f_vk, f_vk / gamma_m * counted_depth * length / 1.5};
}

/* Eq. (NA.5). */
static double ec6_unit_tension_strength(double f_bt_cal, double stress)
{
    return 0.45 * f_bt_cal * sqrt(1.0 + stress / f_bt_cal);
}

static double ec6_read_shear_peak(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall)
{
    const double height = msn_get_or(in, MASONRY_WALL_TOTAL_HEIGHT, wall->size.h);

    return msn_step(out, "c", msn_shear_peak(height, wall->size.l), MSN_ONE,
                    "1 ≤ 1 + 0.5 (h/l − 1) ≤ 1.5", "6.2");
}

static double ec6_trace_shear_strength(msn_reader *in, masonry_result *out, double stress)
{
    const bool filled = msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS);
    const double cohesion = (filled ? 1.0 : 0.5) * msn_read_initial_shear_strength(in, true);
    const bool smooth = filled && msn_yes(in, MASONRY_MATERIAL_SMOOTH_FACES) &&
                        msn_choice(in, MASONRY_MATERIAL_UNIT) == MASONRY_UNIT_AERATED_CONCRETE;
    const double friction =
        msn_step(out, "f_vlt1", cohesion + 0.4 * stress, MSN_MPA,
                 filled ? "f_vk0 + 0.4 σ_Dd" : "0.5 f_vk0 + 0.4 σ_Dd", "3.6.2 (NA.4)");
    const double tension = msn_step(
        out, "f_vlt2",
        (smooth ? 1.2 : 1.0) * ec6_unit_tension_strength(msn_ec6_read_unit_tension(in), stress),
        MSN_MPA,
        smooth ? "1.2 · 0.45 f_bt,cal √(1 + σ_Dd/f_bt,cal)" : "0.45 f_bt,cal √(1 + σ_Dd/f_bt,cal)",
        "3.6.2 (NA.5)");

    return msn_value(out, MASONRY_VALUE_F_VK, fmin(friction, tension), "min(f_vlt1, f_vlt2)",
                     "3.6.2");
}

static void ec6_check_shear_at(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                               int end)
{
    const double l = wall->size.l;
    const double t = wall->ends[end].bearing;
    const double force = msn_ec6_force(wall, end * wall->size.h);
    const double e_w = msn_ec6_in_plane_eccentricity(wall, end * wall->size.h);
    const double l_c =
        msn_value(out, MASONRY_VALUE_COMPRESSED_LENGTH, msn_linear_stress_of(force, e_w, l).contact,
                  "1.5 (l − 2 e_w) ≤ l", "6.2");

    if (force <= 0.0 || l_c == 0.0) {
        msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
        msn_check(out, MASONRY_CHECK_SHEAR, msn_end_place(end), "6.2", fabs(wall->shear), 0.0);
        return;
    }
    const double stress = msn_step(out, "σ_Dd", force / (t * l_c), MSN_MPA, "N/(a l_c)", "3.6.2");
    const double f_vk = ec6_trace_shear_strength(in, out, stress);
    const bool wind = msn_yes(in, MASONRY_LOAD_WIND);
    const double l_cal = msn_step(out, "l_cal", wind ? fmin(1.125 * l, 1.333 * l_c) : l_c, MSN_M,
                                  wind ? "min(1.125 l, 1.333 l_c)" : "l_c", "6.2");
    const double c = ec6_read_shear_peak(in, out, wall);

    if (l_c < l && msn_read_initial_shear_strength(in, true) > 0.0) {
        msn_note(out, MASONRY_NOTE_NEEDS_SERVICE);
    }
    msn_check(out, MASONRY_CHECK_SHEAR, msn_end_place(end), "6.2", fabs(wall->shear),
              msn_value(out, MASONRY_VALUE_SHEAR_RESISTANCE,
                        l_cal * t * f_vk / (wall->material.gamma_m * c), "l_cal a f_vk/(γ_M c)",
                        "6.2"));
}

static void ec6_check_crushing(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                               double overlap)
{
    const double block =
        wall->size.l * msn_block_share(msn_ec6_in_plane_eccentricity(wall, 0.0), wall->size.l);
    const double l_c = msn_get_or_recalled(in, MASONRY_WALL_CRUSHING_LENGTH, block, false);
    const double spare =
        l_c * wall->ends[MSN_BASE].bearing * wall->material.f_k / wall->material.gamma_m -
        msn_ec6_force(wall, 0.0);
    const double c = ec6_read_shear_peak(in, out, wall);

    msn_require_at_most(in, MASONRY_WALL_CRUSHING_LENGTH, l_c, "the wall length", wall->size.l);
    msn_step(out, "l_c", l_c, MSN_M, "l − 2 e_w", "6.2");
    msn_check(out, MASONRY_CHECK_SHEAR_CRUSHING, MASONRY_BASE, "6.2", fabs(wall->shear),
              msn_step(out, "V_Rdlt", spare * overlap / c, MSN_KN,
                       "(l_c a f_k/γ_M − N) (l_ol/h_u)/c", "6.2"));
}

static void ec6_check_unit_overturning(msn_reader *in, masonry_result *out,
                                       const msn_ec6_wall *wall)
{
    const double h_u = msn_get(in, MASONRY_MATERIAL_UNIT_HEIGHT);
    const double l_u = msn_get(in, MASONRY_MATERIAL_UNIT_LENGTH);
    const double force = msn_ec6_force(wall, 0.5 * wall->size.h);

    if (!msn_at_most(h_u, l_u)) {
        msn_check(
            out, MASONRY_CHECK_UNIT_OVERTURNING, MASONRY_MID_HEIGHT, "6.2", fabs(wall->shear),
            msn_step(out, "V_Rdlt",
                     2.0 / 3.0 * (l_u / h_u + l_u / wall->size.h) * force / wall->material.gamma_m,
                     MSN_KN, "(2/3) (l_u/h_u + l_u/h) N/γ_M", "6.2"));
    }
}

static void ec6_check_strong_axis(masonry_result *out, const msn_ec6_wall *wall, int end)
{
    const double x = end * wall->size.h;
    const double e_w = msn_step(out, "e_w", msn_ec6_in_plane_eccentricity(wall, x), MSN_M,
                                "|M_Ewd|/N", "6.1.2.2 (NA.14)");
    const double phi = msn_value(out, MASONRY_VALUE_PHI, msn_block_share(e_w, wall->size.l),
                                 "1 − 2 e_w/l", "6.1.2.2 (NA.14)");
    const double f_d = msn_ec6_trace_f_d(out, &wall->material);

    msn_check(out, MASONRY_CHECK_STRONG_AXIS, msn_end_place(end), "6.1.2.2 (NA.14)",
              msn_ec6_force(wall, x),
              msn_step(out, "N_Rd", phi * wall->ends[end].bearing * wall->size.l * f_d, MSN_KN,
                       "Φ a l f_d", "6.1.2.1"));
}

static void ec6_check_in_plane_service(msn_reader *in, masonry_result *out,
                                       const msn_ec6_wall *wall, int end)
{
    const double l = wall->size.l;
    const double force = msn_ec6_force(wall, end * wall->size.h);
    const double e_w = msn_step(out, "e_w", msn_ec6_in_plane_eccentricity(wall, end * wall->size.h),
                                MSN_M, "|M|/N", "7.2");
    const msn_linear_stress stress = msn_linear_stress_of(force, e_w, l);

    if (wall->situation == MASONRY_SERVICE_FREQUENT) {
        /* A longer wall has no limit, but its resultant must still lie within it. */
        const bool tall =
            !msn_at_least(l / msn_get_or(in, MASONRY_WALL_TOTAL_HEIGHT, wall->size.h), 0.5);

        msn_check(out, MASONRY_CHECK_IN_PLANE_ECCENTRICITY, msn_end_place(end), "7.2 (NA.9)", e_w,
                  msn_step(out, "e_lim", tall ? l / 3.0 : l / 2.0, MSN_M, tall ? "l/3" : "l/2",
                           tall ? "7.2 (NA.9)" : MSN_OWN_RULE));
    } else if (stress.contact > 0.0 && msn_read_initial_shear_strength(in, true) == 0.0) {
        msn_verdict(out, MASONRY_CHECK_EDGE_STRAIN, msn_end_place(end), "7.2 (NA.10)",
                    MASONRY_NOT_APPLICABLE);
        msn_because(out, MASONRY_NOTE_NOT_REQUIRED, 0.0, 0.0);
    } else {
        msn_value(out, MASONRY_VALUE_COMPRESSED_LENGTH, stress.contact, "1.5 (l − 2 e_w) ≤ l",
                  "7.2");
        msn_value(out, MASONRY_VALUE_MAX_EDGE_STRESS, stress.greatest / wall->ends[end].bearing, "",
                  "7.2");
        msn_check(out, MASONRY_CHECK_EDGE_STRAIN, msn_end_place(end), "7.2 (NA.10)",
                  msn_step(out, "ε_R",
                           msn_gap_stress(&stress, l) /
                               (wall->ends[end].bearing * 1000.0 * wall->material.f_k),
                           MSN_PERMILLE, "σ_max/(1000 f_k) (l − l_c)/l_c", "7.2 (NA.10)"),
                  EC6_EDGE_STRAIN);
    }
}

void msn_ec6_check_in_plane(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall)
{
    if (wall->shear == 0.0 && wall->in_plane_moment == 0.0) {
        return;
    }
    if (msn_in_service(in)) {
        ec6_check_in_plane_service(in, out, wall, MSN_TOP);
        ec6_check_in_plane_service(in, out, wall, MSN_BASE);
        return;
    }
    for (int end = MSN_TOP; end >= MSN_BASE; end--) {
        ec6_check_strong_axis(out, wall, end);
        if (wall->shear != 0.0) {
            ec6_check_shear_at(in, out, wall, end);
        }
    }
    if (wall->shear == 0.0) {
        return;
    }
    const double overlap = msn_ec6_read_overlap_ratio(in, out);
    if (!msn_at_least(overlap, MSN_EC6_REGULAR_OVERLAP) &&
        msn_least(out, MASONRY_CHECK_OVERLAP_RATIO, "6.2", overlap, 0.2)) {
        ec6_check_crushing(in, out, wall, overlap);
    }
    if (!msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS) &&
        (msn_ec6_has_elements(in) || (msn_has(in, MASONRY_MATERIAL_UNIT_HEIGHT) &&
                                      msn_has(in, MASONRY_MATERIAL_UNIT_LENGTH)))) {
        ec6_check_unit_overturning(in, out, wall);
    }
}
