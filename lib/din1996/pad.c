/* DIN EN 1996-1-1/NA, 6.1.3: a concentrated load. */
#include "din1996/wall.h"
#include "mechanics/numeric.h"
#include "model/masonry_units.h"

/* Eq. (6.11). */
static double ec6_beta(double a_1, double h_c, double area_ratio)
{
    const double beta = (1.0 + 0.3 * a_1 / h_c) * (1.5 - 1.1 * fmin(area_ratio, 0.45));

    return fmin(fmax(beta, 1.0), fmin(1.25 + a_1 / (2.0 * h_c), 1.5));
}

/* Eq. (NA.17). */
static double ec6_beta_near_edge(double a_1, double l_1)
{
    return fmin(1.0 + 0.1 * a_1 / l_1, 1.5);
}

static double ec6_trace_beta(msn_reader *in, masonry_result *out, msn_size size, const msn_pad *pad)
{
    const double area = pad->length * pad->width;

    if (msn_yes(in, MASONRY_WALL_PAD_SPREADER)) {
        return msn_value(out, MASONRY_VALUE_BETA, 1.5, "", "6.1.3");
    }
    if (!msn_at_most(pad->distance, 3.0 * pad->length) ||
        msn_read_voids(in) == MASONRY_VOIDS_NONE) {
        return msn_value(
            out, MASONRY_VALUE_BETA, ec6_beta(pad->distance, size.h, area / (pad->spread * size.t)),
            "(1 + 0.3 a_1/h) (1.5 − 1.1 A_b/A_ef) ≤ min(1.25 + a_1/(2 h), 1.5)", "6.1.3 (6.11)");
    }
    if (msn_at_most(area, 2.0 * size.t * size.t) &&
        !msn_at_least(fabs(pad->eccentricity), size.t / 6.0)) {
        return msn_value(out, MASONRY_VALUE_BETA, ec6_beta_near_edge(pad->distance, pad->length),
                         "1 + 0.1 a_1/l_0 ≤ 1.5", "6.1.3 (NA.17)");
    }
    return msn_value(out, MASONRY_VALUE_BETA, 1.0, "A_b > 2 t² ∨ e_0 ≥ t/6", "6.1.3");
}

void msn_ec6_check_pad(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall, msn_pad pad)
{
    const double area = pad.length * pad.width;
    msn_ec6_wall strip = *wall;

    /* The angle of 60 degrees needs a regular bond; for another, the standard gives none. */
    if (!msn_at_least(msn_ec6_read_overlap_ratio(in, out), MSN_EC6_REGULAR_OVERLAP)) {
        pad.spread = pad.length;
    }
    if (!msn_limit(out, MASONRY_CHECK_PAD_ECCENTRICITY, "6.1.3", fabs(pad.eccentricity),
                   wall->size.t / 4.0)) {
        return;
    }
    if (!msn_in_service(in)) {
        const double beta = ec6_trace_beta(in, out, wall->size, &pad);
        const double f_d = msn_ec6_trace_f_d(out, &wall->material);
        const double share =
            fmax(wall->force, 0.0) * area / (wall->size.l * wall->ends[MSN_TOP].bearing);
        const double demand =
            msn_step(out, "N_Edc", pad.force + share, MSN_KN, "F + N A_b/(l a)", MSN_OWN_RULE);

        msn_check(out, MASONRY_CHECK_CONCENTRATED_LOAD, MASONRY_TOP, "6.1.3 (6.9)", demand,
                  msn_step(out, "N_Rdc", beta * area * f_d, MSN_KN, "β A_b f_d", "6.1.3 (6.10)"));
    }
    /* The strip beneath, as a whole wall under the same force per length. */
    const double added = pad.force * wall->size.l / pad.spread;
    msn_step(out, "l_efm", pad.spread, MSN_M, "", "6.1.3");
    strip.force += msn_step(out, "ΔN", added, MSN_KN, "F l/l_efm", "6.1.3");
    strip.pad_share = added;
    strip.ends[MSN_TOP].moments[0] += added * pad.eccentricity;
    strip.ends[MSN_TOP].moments[1] += added * pad.eccentricity;
    if (wall->ends[MSN_BASE].kind == MASONRY_END_HINGED) {
        strip.ends[MSN_BASE].moments[0] += added * msn_read_end_eccentricity(in, MSN_BASE);
    }
    msn_ec6_check_bending(in, out, &strip, MASONRY_CHECK_NORMAL_FORCE, MASONRY_UNDER_PAD);
}
