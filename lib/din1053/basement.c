/* DIN 1053-100, section 10: basement walls without a calculation of the earth pressure. */
#include "din1053/wall.h"
#include "mechanics/numeric.h"

/* The table names no soil. Up to this unit weight it stays near Eq. (39). */
#define D1053_MOST_FILL_WEIGHT 20e3

/* N_0,lim,d in N/m, by thickness and by the fill's height. */
static const double d1053_thicknesses[] = {0.240, 0.300, 0.365, 0.490};
static const double d1053_fills[] = {1.0, 1.5, 2.0, 2.5};
static const double d1053_least_forces[4][4] = {{6e3, 20e3, 45e3, 75e3},
                                                {3e3, 15e3, 30e3, 50e3},
                                                {0.0, 10e3, 25e3, 40e3},
                                                {0.0, 5e3, 15e3, 30e3}};

static double d1053_tabulated_force(double t, double fill)
{
    double by_thickness[MSN_COUNT(d1053_thicknesses)];

    for (size_t i = 0; i < MSN_COUNT(by_thickness); i++) {
        by_thickness[i] =
            msn_interpolate(fill, d1053_fills, d1053_least_forces[i], MSN_COUNT(d1053_fills));
    }
    return msn_interpolate(t, d1053_thicknesses, by_thickness, MSN_COUNT(by_thickness));
}

void msn_d1053_check_basement(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                              bool by_table)
{
    const msn_size s = wall->simple.size;
    const double fill = msn_get(in, MASONRY_WALL_FILL_HEIGHT);
    const double force = msn_simple_force(&wall->simple, by_table ? s.h : 0.5 * fill);
    const masonry_choice place = by_table ? MASONRY_TOP : MASONRY_HALF_FILL;

    if (!msn_limit_basement(in, out, "10", s, by_table ? fmin(1.0, 2.5 / s.h) : 1.0) ||
        !msn_limit_earth_coefficient(in, out, MSN_OWN_RULE) ||
        (by_table && msn_has(in, MASONRY_WALL_FILL_WEIGHT) &&
         !msn_limit(out, MASONRY_CHECK_FILL_WEIGHT, MSN_OWN_RULE,
                    msn_get(in, MASONRY_WALL_FILL_WEIGHT), D1053_MOST_FILL_WEIGHT))) {
        return;
    }
    const double least =
        by_table
            ? msn_step(out, "N_0,lim,d", d1053_tabulated_force(s.t, fill), MSN_KN_PER_M, "",
                       "AMz Tab. 9")
            : msn_step(out, "N_1,lim,d",
                       msn_get(in, MASONRY_WALL_FILL_WEIGHT) * s.h * fill * fill / (20.0 * s.t),
                       MSN_KN_PER_M, "γ_e h h_e²/(20 t)", "10 (39)");
    const double relief =
        msn_step(out, "α", msn_basement_relief(in, s.h, false), MSN_ONE, "", "AMz Tab. 11");
    msn_check(out, MASONRY_CHECK_BASEMENT_LEAST_FORCE, place, by_table ? "10 (41)" : "10 (39)",
              relief * least * s.l, force);

    const double f_d = msn_d1053_trace_f_d(out, &wall->material);
    msn_check(out, MASONRY_CHECK_BASEMENT_GREATEST_FORCE, place, by_table ? "10 (42)" : "10 (40)",
              force,
              msn_step(out, "N_1,Rd", 0.33 * s.t * s.l * f_d, MSN_KN, "0.33 t l f_d", "10 (40)"));
}
