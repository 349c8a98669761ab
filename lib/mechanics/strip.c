/* The tangent of a strip. */
#include "mechanics/strip.h"

#include "mechanics/numeric.h"
#include "mechanics/walk.h"

double msn_member_force(const msn_member *member, const msn_factors *factors, double x)
{
    return factors->axial * (member->force + member->weight * (member->height - x));
}

double msn_member_section_force(const msn_member *member, const msn_factors *factors, double x)
{
    return msn_member_force(member, factors, x) + member->prestress;
}

/* Jacobi's test: the strip from the base to here, clamped at both ends, buckles where this first
 * reaches zero. */
static double strip_determinant(const msn_columns *y)
{
    return y->w[MSN_BY_MOMENT] * y->slope[MSN_BY_SHEAR] -
           y->w[MSN_BY_SHEAR] * y->slope[MSN_BY_MOMENT];
}

/* Eliminates the base's moment and shear by the two conditions at the top: no deflection, and a
 * given rotation. */
static void strip_condense(const msn_walk *walk, msn_tangent *tangent)
{
    const msn_strip_state *state = walk->state;
    const msn_columns *y = &walk->to.y;
    const double inverse = 1.0 / strip_determinant(y);
    /* For the constant and each of the three changes: what it does by itself. */
    const double w[4] = {y->w[MSN_SOLUTION], y->w[MSN_BY_ROTATION], 0.0, y->w[MSN_BY_KINK]};
    const double slope[4] = {0.0, y->slope[MSN_BY_ROTATION], 1.0, y->slope[MSN_BY_KINK]};
    const double top[4] = {y->moment[MSN_SOLUTION], y->moment[MSN_BY_ROTATION], 0.0,
                           y->moment[MSN_BY_KINK]};
    const double *hinge = walk->kink_moment;
    const double span[4] = {hinge[MSN_SOLUTION], hinge[MSN_BY_ROTATION], 0.0, 0.0};
    const double rotations[3] = {state->rotations[0], -y->slope[MSN_SOLUTION], state->kink};

    for (int c = 0; c < 4; c++) {
        const double moment =
            (slope[c] * y->w[MSN_BY_SHEAR] - w[c] * y->slope[MSN_BY_SHEAR]) * inverse;
        const double shear =
            (w[c] * y->slope[MSN_BY_MOMENT] - slope[c] * y->w[MSN_BY_MOMENT]) * inverse;

        tangent->rows[MSN_ROW_MOMENT][c] = moment + (c == 0 ? state->moments[0] : 0.0);
        tangent->rows[MSN_ROW_MOMENT + 1][c] =
            top[c] + y->moment[MSN_BY_MOMENT] * moment + y->moment[MSN_BY_SHEAR] * shear;
        tangent->rows[MSN_ROW_MOMENT + MSN_IN_SPAN][c] =
            span[c] + hinge[MSN_BY_MOMENT] * moment + hinge[MSN_BY_SHEAR] * shear;
        tangent->rows[MSN_ROW_SHEAR][c] = shear + (c == 0 ? state->shear : 0.0);
        for (int i = 0; i < 3; i++) {
            tangent->rows[MSN_ROW_ROTATION + i][c] = c == 0 ? rotations[i] : (double)(c == i + 1);
        }
    }
    tangent->moment_scale = walk->moment_scale;
    tangent->rotation_scale = walk->rotation_scale;
}

static msn_sweep_end strip_sweep(const msn_member *member, const msn_factors *factors,
                                 const msn_strip_state *state, msn_sweep sweep,
                                 msn_tangent *tangent)
{
    msn_walk walk;

    msn_walk_start(&walk, member, factors, state, sweep, true);
    while (walk.to.x < member->height) {
        if (!msn_walk_step(&walk)) {
            return MSN_SWEEP_FAILED;
        }
        /* A clamped strip needs a whole wave to buckle; short of half a wave, only rounding
         * could turn the sign. */
        if (walk.phase * walk.to.x > MSN_PI && strip_determinant(&walk.to.y) <= 0.0) {
            return MSN_SWEEP_UNSTABLE;
        }
    }
    if (strip_determinant(&walk.to.y) <= 0.0) {
        return MSN_SWEEP_FAILED;
    }
    strip_condense(&walk, tangent);
    return MSN_SWEEP_DONE;
}

msn_sweep_end msn_strip_tangent(const msn_member *member, const msn_factors *factors,
                                const msn_strip_state *state, msn_sweep sweep, msn_tangent *tangent)
{
    const msn_sweep strict = {sweep.linear, 0.5 * MSN_SWEEP_TOLERANCE};
    const msn_sweep_end end = strip_sweep(member, factors, state, sweep, tangent);

    return end == MSN_SWEEP_FAILED && sweep.tolerance > strict.tolerance
               ? strip_sweep(member, factors, state, strict, tangent)
               : end;
}
