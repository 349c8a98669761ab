/* DIN EN 1996-3/NA, editions 2012 and 2019: the simplified method. */
#include "din1996/buckling.h"
#include "din1996/din1996.h"
#include "mechanics/numeric.h"
#include "result/limits.h"

typedef struct {
    msn_simple_wall wall;
    msn_ec6_material material;
    bool edition_2019;
} ec6_simple;

static double ec6_phi_2(double a, double t, double h_ef)
{
    return 0.85 * a / t - 0.0011 * msn_square(h_ef / t);
}

/* The least force at mid-height under wind, edition 2019. */
static double ec6_least_force_in_wind(double q, double h, double l, double a)
{
    return 3.0 * q * h * h * l / (16.0 * (a - h / 300.0));
}

static double ec6_least_bearing(const msn_simple_wall *wall)
{
    return fmin(wall->supports[MSN_BASE].bearing, wall->supports[MSN_TOP].bearing);
}

static bool ec6_within_limits(msn_reader *in, masonry_result *out, const msn_simple_wall *wall)
{
    const double t = wall->size.t;
    const bool thin_leaf = wall->position == MASONRY_CAVITY_WALL_LEAF && !msn_at_least(t, 0.175);
    const double share = msn_at_least(t, 0.365) && msn_at_most(t, 0.365) ? 0.45 : 0.5;
    bool holds = msn_limit_simple_wall(in, out, "4.2.1.1", wall,
                                       wall->position == MASONRY_OUTER_WALL ? 0.175 : 0.115,
                                       thin_leaf ? 3e3 : 5e3);

    if (thin_leaf) {
        holds &= msn_limit(out, MASONRY_CHECK_BUILDING_STOREYS, "4.2.1.1",
                           msn_get(in, MASONRY_WALL_BUILDING_STOREYS), 2.0);
    }
    /* More than 100 mm, not merely as much. */
    return msn_least(out, MASONRY_CHECK_LEAST_BEARING, "4.2.1.1", ec6_least_bearing(wall),
                     fmax(share * t, 0.100 * (1.0 + 1e-9))) &&
           holds;
}

static void ec6_check_simple_force(masonry_result *out, const ec6_simple *s, masonry_choice place,
                                   double x, double phi)
{
    const msn_size size = s->wall.size;
    const double f_d = msn_ec6_trace_f_d(out, &s->material);

    msn_mode(out, s->wall.force < 0.0 ? MASONRY_MODE_NO_COMPRESSION : 0);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, place, "4.2.2.2", msn_simple_force(&s->wall, x),
              msn_step(out, "N_Rd", phi * size.t * size.l * f_d, MSN_KN, "Φ t l f_d", "4.2.2.2"));
}

static void ec6_check_simple_end(msn_reader *in, masonry_result *out, const ec6_simple *s, int end)
{
    const msn_support *support = &s->wall.supports[end];
    const double share = support->bearing / s->wall.size.t;
    const bool weak = !msn_at_least(s->material.f_k, 1.8e6);
    const double turned = 1.6 - support->span / (weak ? 5.0 : 6.0);
    const char *formula = "0.9 a/t";
    double phi = 0.9 * share;
    bool confirmed = true;

    if (support->roof) {
        phi = s->edition_2019 ? 0.333 * share : 0.333;
        formula = s->edition_2019 ? "0.333 a/t" : "";
        confirmed = !s->edition_2019;
    } else if (support->slabs == 1 && s->edition_2019) {
        phi = fmin(turned, 0.9) * share;
        formula = weak ? "min(1.6 − l_f/5, 0.9) a/t" : "min(1.6 − l_f/6, 0.9) a/t";
        confirmed = !weak;
    } else if (support->slabs == 1) {
        phi = fmin(turned, phi);
        formula = weak ? "min(1.6 − l_f/5, 0.9 a/t)" : "min(1.6 − l_f/6, 0.9 a/t)";
    }
    if (support->slabs > 0) {
        formula = msn_has(in, msn_at_end(end, MASONRY_JUNCTION_PHI_1)) ? "" : formula;
        phi = msn_get_or_recalled(in, msn_at_end(end, MASONRY_JUNCTION_PHI_1), phi, confirmed);
    }
    ec6_check_simple_force(out, s, msn_end_place(end), end * s->wall.size.h,
                           msn_value(out, MASONRY_VALUE_PHI, phi, formula, "4.2.2.3"));
}

static void ec6_check_simple_wind(msn_reader *in, masonry_result *out, const ec6_simple *s)
{
    const msn_size size = s->wall.size;
    const double force = msn_simple_force(&s->wall, 0.5 * size.h);
    const double q = fabs(msn_get(in, MASONRY_LOAD_PRESSURE));

    if (!msn_limit_wind(in, out)) {
        return;
    }
    /* The 2012 edition asks for no least force, but the method presumes some. */
    if (!s->edition_2019) {
        if (s->wall.force <= 0.0) {
            msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
            msn_check(out, MASONRY_CHECK_WIND_LEAST_FORCE, MASONRY_TOP, MSN_OWN_RULE, 0.0, 0.0);
        }
        return;
    }
    const double least = msn_get_or_recalled(
        in, MASONRY_LOAD_LEAST_FORCE,
        ec6_least_force_in_wind(q, size.h, size.l, ec6_least_bearing(&s->wall)), false);
    msn_check(out, MASONRY_CHECK_WIND_LEAST_FORCE, MASONRY_MID_HEIGHT, "4.2.1.2",
              msn_step(out, "N_min", least, MSN_KN,
                       msn_has(in, MASONRY_LOAD_LEAST_FORCE) ? "" : "3 q h² l/(16 (a − h/300))",
                       "4.2.1.2"),
              force);
}

static void ec6_check_simple_basement(msn_reader *in, masonry_result *out, const ec6_simple *s,
                                      double fill)
{
    const msn_size size = s->wall.size;

    if (!msn_limit_basement(in, out, "4.5", size, 1.15) ||
        !msn_limit_earth_coefficient(in, out, "4.5")) {
        return;
    }
    const double force = msn_simple_force(&s->wall, 0.5 * fill);
    const double beta = msn_step(out, "β", 20.0 / msn_basement_relief(in, size.h, true), MSN_ONE,
                                 "20 ≤ 60 − 20 b/h ≤ 40", "4.5");
    const double least =
        msn_get(in, MASONRY_WALL_FILL_WEIGHT) * size.l * size.h * fill * fill / (beta * size.t);

    msn_check(out, MASONRY_CHECK_BASEMENT_LEAST_FORCE, MASONRY_HALF_FILL, "4.5",
              msn_step(out, "N_min", least, MSN_KN, "γ_e l h h_e²/(β t)", "4.5"), force);

    const double f_d = msn_ec6_trace_f_d(out, &s->material);
    msn_check(out, MASONRY_CHECK_BASEMENT_GREATEST_FORCE, MASONRY_HALF_FILL, "4.5", force,
              msn_step(out, "N_max", size.t * size.l * f_d / 3.0, MSN_KN, "t l f_d/3", "4.5"));
}

static void ec6_check_simple_lateral(msn_reader *in, masonry_result *out, const ec6_simple *s,
                                     double fill)
{
    msn_lateral lateral;

    msn_read_lateral(in, s->wall.size.h, &lateral);
    if (fill > 0.0 && (msn_lateral_acts(&lateral) ||
                       msn_get_or(in, MASONRY_CODE_BASEMENT, MASONRY_BASEMENT_FORMULA) !=
                           MASONRY_BASEMENT_FORMULA)) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.5", MASONRY_NOTE_BASEMENT_METHOD);
    } else if (fill > 0.0) {
        ec6_check_simple_basement(in, out, s, fill);
    } else if (msn_is_covered_wind(in, &s->wall, &lateral)) {
        ec6_check_simple_wind(in, out, s);
    } else if (msn_lateral_acts(&lateral)) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.2.1.1", MASONRY_NOTE_NOT_WIND);
    }
}

void msn_ec6_verify_simplified(msn_reader *in, masonry_result *out)
{
    const masonry_choice situation = msn_choice(in, MASONRY_LOAD_SITUATION);
    ec6_simple s = {.edition_2019 = msn_choice(in, MASONRY_CODE_EDITION) == MASONRY_EDITION_2019};
    msn_ec6_edges edges;

    out->edition = s.edition_2019 ? 2019 : 2012;
    if (situation != MASONRY_ULTIMATE && situation != MASONRY_ACCIDENTAL) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.2", MASONRY_NOTE_SITUATION);
        return;
    }
    if (s.edition_2019) {
        msn_note(out, MASONRY_NOTE_LIMITS_OF_2012);
    }
    if (!msn_read_simple_wall(in, out, "4.2.1.1", &s.wall) ||
        !msn_ec6_read_material(in, out, true, s.wall.size.t * s.wall.size.l,
                               situation == MASONRY_ACCIDENTAL, &s.material) ||
        !ec6_within_limits(in, out, &s.wall) || !msn_ec6_read_edges(in, out, s.wall.size, &edges)) {
        return;
    }
    const msn_size size = s.wall.size;
    const double fill = msn_read_fill_height(in);
    const double rho_2 = msn_simple_buckling_factor(in, &s.wall, fill > 0.0);
    const double h_ef = msn_ec6_buckling_length(&edges, size.h, rho_2);

    if (!msn_limit(out, MASONRY_CHECK_SLENDERNESS, "4.2.2.5", h_ef / size.t,
                   MSN_EC6_MOST_SLENDERNESS)) {
        return;
    }
    msn_ec6_trace_strength(out, &s.material);
    ec6_check_simple_end(in, out, &s, MSN_TOP);
    msn_step(out, "ρ_2", rho_2, MSN_ONE, "", "4.2.2.4");
    msn_ec6_trace_buckling_length(out, &edges, h_ef);
    ec6_check_simple_force(out, &s, MASONRY_MID_HEIGHT, 0.5 * size.h,
                           msn_value(out, MASONRY_VALUE_PHI,
                                     ec6_phi_2(ec6_least_bearing(&s.wall), size.t, h_ef),
                                     "0.85 a/t − 0.0011 (h_ef/t)²", "4.2.2.3"));
    ec6_check_simple_end(in, out, &s, MSN_BASE);
    ec6_check_simple_lateral(in, out, &s, fill);
}
