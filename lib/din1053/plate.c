/* DIN 1053-100, 8.9.1.1 and 8.9.5: bending and shear across a strip that is hinged at both ends. */
#include "din1053/wall.h"
#include "mechanics/beam.h"
#include "mechanics/numeric.h"

typedef struct {
    const msn_d1053_wall *wall;
    msn_beam beam;
} d1053_plate;

/* An end that bears on a part of the thickness adds its offset. */
static double d1053_plate_eccentricity(double x, void *context)
{
    const d1053_plate *plate = context;
    const msn_simple_wall *wall = &plate->wall->simple;
    const double bearing = msn_ramp(x, 0.0, wall->supports[MSN_BASE].bearing, wall->size.h,
                                    wall->supports[MSN_TOP].bearing);

    return msn_eccentricity(msn_beam_moment(&plate->beam, x) * wall->size.l,
                            msn_simple_force(wall, x)) +
           0.5 * (wall->size.t - bearing);
}

static double d1053_contact_length(const msn_d1053_wall *wall, double x)
{
    return msn_linear_stress_of(1.0, msn_d1053_in_plane_eccentricity(wall, x), wall->simple.size.l)
        .contact;
}

static void d1053_check_plate_shear(msn_reader *in, masonry_result *out, const d1053_plate *plate,
                                    int end)
{
    const msn_simple_wall *wall = &plate->wall->simple;
    const double x = end * wall->size.h;
    const double force = msn_simple_force(wall, x);
    const double e = msn_eccentricity(plate->beam.moments[end] * wall->size.l, force);
    const double depth =
        msn_step(out, "t_c", msn_linear_stress_of(force, e, wall->supports[end].bearing).contact,
                 MSN_MM, "1.5 (a − 2 e) ≤ a", "8.9.5");
    const double area = depth * d1053_contact_length(plate->wall, x);
    const double f_vk =
        force > 0.0 && area > 0.0 ? msn_d1053_read_cohesion(in) + 0.6 * force / area : 0.0;

    msn_value(out, MASONRY_VALUE_F_VK, f_vk, "f_vk0 + 0.6 σ_Dd", "AMz (16)");
    msn_check(out, MASONRY_CHECK_OUT_OF_PLANE_SHEAR, msn_end_place(end), "8.9.5.1 (24)",
              fabs(msn_beam_shear(&plate->beam, x)) * wall->size.l,
              msn_step(out, "V_Rd", area * f_vk / (1.5 * plate->wall->material.gamma_m), MSN_KN,
                       "t_c l_c f_vk/(1.5 k_0 γ_M)", "8.9.5.1 (24)"));
}

void msn_d1053_check_plate(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                           const msn_lateral *lateral, const double *moments, double phi_2)
{
    const msn_size s = wall->simple.size;
    d1053_plate plate = {wall, {lateral, s.h, {moments[MSN_BASE] / s.l, moments[MSN_TOP] / s.l}}};
    const double x = msn_beam_worst(&plate.beam, d1053_plate_eccentricity, &plate);
    const double e =
        fmax(d1053_plate_eccentricity(x, &plate), d1053_plate_eccentricity(s.h, &plate));

    msn_limit(out, MASONRY_CHECK_GAPING, "AMz (20)", e / s.t, 1.0 / 3.0);
    if (msn_in_service(in)) {
        return;
    }
    /* Φ_2 knows no planned eccentricity, so the two factors are multiplied; with the base's force.
     */
    msn_value(out, MASONRY_VALUE_MAX_ECCENTRICITY, e, "|M|/N + (t − a)/2", "");
    msn_step(out, "Φ_1", msn_block_share(e, s.t), MSN_ONE, "1 − 2 e_max/t", "8.9.1.1 (14)");

    const double phi =
        msn_value(out, MASONRY_VALUE_PHI, msn_block_share(e, s.t) * phi_2, "Φ_1 Φ_2", MSN_OWN_RULE);
    const double length = fmin(d1053_contact_length(wall, 0.0), d1053_contact_length(wall, s.h));
    const double f_d = msn_d1053_trace_f_d(out, &wall->material);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, MASONRY_SPAN, "8.9.1.1 (14)",
              msn_simple_force(&wall->simple, 0.0),
              msn_step(out, "N_Rd", phi * s.t * length * f_d, MSN_KN, "Φ t l_c f_d", "8.9.1"));
    for (int end = MSN_TOP; end >= MSN_BASE && msn_lateral_acts(lateral); end--) {
        d1053_check_plate_shear(in, out, &plate, end);
    }
}
