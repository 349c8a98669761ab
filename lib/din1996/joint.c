/* DIN EN 1996-1-1/NA, Annex NA.C: the moment at a wall-slab joint, per length of wall. */
#include "din1996/wall.h"
#include "mechanics/numeric.h"

/* The share of the imposed load that counts as always there. */
#define EC6_PATTERN_SHARE 0.5

/* n_i E_i I_i/L_i. */
static double ec6_bar_stiffness(bool far_end_clamped, double modulus, double thickness,
                                double length)
{
    return (far_end_clamped ? 4.0 : 3.0) * modulus * msn_cube(thickness) / (12.0 * length);
}

static double ec6_read_frame_span(msn_reader *in, int end, int side)
{
    const masonry_key cross_key = msn_at_slab(end, side, MASONRY_SLAB_CROSS_SPAN);
    const double span = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_SPAN));
    const double cross = msn_has(in, cross_key) ? msn_get(in, cross_key) : HUGE_VAL;

    return msn_at_most(fmax(span, cross), 2.0 * fmin(span, cross)) ? 2.0 / 3.0 * fmin(span, cross)
                                                                   : span;
}

/* Adds a slab's fixed-end moment to each pattern, and returns its stiffness. Pattern 0 loads the
 * front fully, and pattern 1 the back. */
static double ec6_add_slab(msn_reader *in, int end, int side, double *moments)
{
    const bool clamped =
        msn_choice(in, msn_at_slab(end, side, MASONRY_SLAB_FAR_END)) == MASONRY_FAR_END_CLAMPED;
    const double span = ec6_read_frame_span(in, end, side);
    const double thickness = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_THICKNESS));

    for (int pattern = 0; pattern < 2; pattern++) {
        const double load =
            msn_read_slab_load(in, end, side, pattern == side ? 1.0 : EC6_PATTERN_SHARE);

        moments[pattern] += msn_side_sign(side) * load * span * span / (clamped ? 12.0 : 8.0);
    }
    return ec6_bar_stiffness(
        clamped, msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_FRAME_MODULUS)), thickness, span);
}

void msn_ec6_read_joint(msn_reader *in, const msn_ec6_wall *wall, int end, msn_ec6_end *joint)
{
    const double modulus = msn_ec6_read_modulus(in, &wall->material);
    const masonry_choice far = msn_read_end(in, 1 - end);
    const bool far_clamped = far == MASONRY_END_CLAMPED || msn_slab_count(in, 1 - end) > 0;
    const double own = ec6_bar_stiffness(far_clamped, modulus, wall->size.t, wall->size.h);
    double moments[2] = {0.0, 0.0};
    double walls = own;
    double slabs = 0.0;

    if (msn_has(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS))) {
        const double t = msn_get(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS));
        const double h = msn_get(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_HEIGHT));
        const masonry_choice beyond =
            msn_choice(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_FAR_END));

        walls += ec6_bar_stiffness(beyond == MASONRY_FAR_END_CLAMPED, modulus, t, h);
    }
    for (int side = MSN_FRONT; side <= MSN_BACK; side++) {
        slabs += msn_has_slab(in, end, side) ? ec6_add_slab(in, end, side, moments) : 0.0;
    }
    joint->framed = true;
    joint->share = own / (walls + slabs);
    joint->eta = msn_get_or_recalled(in, msn_at_end(end, MASONRY_JUNCTION_REDUCTION),
                                     1.0 - 0.25 * fmin(slabs / walls, 2.0), false);
    for (int pattern = 0; pattern < 2; pattern++) {
        joint->moments[pattern] = (end == MSN_TOP ? 1.0 : -1.0) * joint->eta * joint->share *
                                  moments[pattern] * wall->size.l;
    }
}
