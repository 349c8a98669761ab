#include "mechanics/walk.h"

#include <string.h>

#include "mechanics/numeric.h"

/* Radians of the buckling wave in one step. The solution's error says nothing of the derivatives'
 * while the wall is straight. */
#define WALK_MAX_PHASE 1.0

/* A step is halved if it is this much softer inside than at its ends, down to a share of the
 * height. */
#define WALK_MAX_SOFTENING 4.0
#define WALK_LEAST_SHARE 1e-5

enum {
    WALK_LEVELS = 4,
    WALK_MAX_STEPS = 2000
};

static double walk_force(const msn_walk *walk, double x)
{
    return walk->base_force - walk->weight * x;
}

static msn_bending walk_bend(const msn_walk *walk, double x, double moment)
{
    if (walk->linear) {
        return (msn_bending){walk->stiffest * moment, walk->stiffest};
    }
    return msn_section_bend(&walk->member->section, moment,
                            msn_member_section_force(walk->member, walk->factors, x));
}

/* M' less N w'. */
static double walk_shear(const msn_walk *walk, double x)
{
    const double d = x - walk->piece_start;
    const double shear = walk->shear[0] + d * (walk->shear[1] + d * walk->shear[2]);

    return walk->bow_slope == 0.0
               ? shear
               : shear + walk_force(walk, x) * walk->bow_slope * cos(walk->bow_rate * x);
}

static void walk_kick(msn_columns *y, msn_bending bending, double length)
{
    y->slope[MSN_SOLUTION] -= length * bending.curvature;
    for (int c = 1; c < MSN_COLUMNS; c++) {
        y->slope[c] -= length * bending.flexibility * y->moment[c];
    }
}

static void walk_drift(const msn_walk *walk, msn_columns *y, double middle, double length)
{
    const double force = length * walk_force(walk, middle);

    for (int c = 0; c < MSN_COLUMNS; c++) {
        y->w[c] += length * y->slope[c];
        y->moment[c] += force * y->slope[c];
    }
    y->moment[MSN_SOLUTION] += length * walk_shear(walk, middle);
    y->moment[MSN_BY_SHEAR] += length;
}

typedef struct {
    double slope[2], moment[2]; /* the errors of the sixth and of the fourth order */
    double flexibility;         /* the largest met */
} walk_estimate;

/* Crosses `length` in 1, 2, 3 and 4 substeps side by side, and extrapolates to a substep of zero.
 */
static walk_estimate walk_cross(const msn_walk *walk, const msn_node *from, double length,
                                msn_columns *to)
{
    static const double eighth[WALK_LEVELS] = {-1.0 / 360.0, 16.0 / 45.0, -729.0 / 280.0,
                                               1024.0 / 315.0};
    static const double sixth[WALK_LEVELS] = {0.0, 4.0 / 15.0, -81.0 / 35.0, 64.0 / 21.0};
    static const double fourth[WALK_LEVELS] = {0.0, 0.0, -9.0 / 7.0, 16.0 / 7.0};
    walk_estimate estimate = {{0.0, 0.0}, {0.0, 0.0}, from->bending.flexibility};
    msn_columns y[WALK_LEVELS];

    for (int level = 0; level < WALK_LEVELS; level++) {
        y[level] = from->y;
        walk_kick(&y[level], from->bending, 0.5 * length / (level + 1));
    }
    for (int substep = 0; substep < WALK_LEVELS; substep++) {
        for (int level = substep; level < WALK_LEVELS; level++) {
            const double d = length / (level + 1);

            walk_drift(walk, &y[level], from->x + (substep + 0.5) * d, d);
            const msn_bending bending =
                walk_bend(walk, from->x + (substep + 1) * d, y[level].moment[MSN_SOLUTION]);
            walk_kick(&y[level], bending, substep == level ? 0.5 * d : d);
            if (bending.flexibility > estimate.flexibility) {
                estimate.flexibility = bending.flexibility;
            }
        }
    }
    /* As differences from the finest level, which keeps the digits of a large rigid rotation. */
    const msn_columns *finest = &y[WALK_LEVELS - 1];
    *to = *finest;
    for (int level = 0; level < WALK_LEVELS - 1; level++) {
        const double excess[] = {eighth[level] - sixth[level], sixth[level] - fourth[level]};

        for (int c = 0; c < MSN_COLUMNS; c++) {
            to->w[c] += eighth[level] * (y[level].w[c] - finest->w[c]);
            to->slope[c] += eighth[level] * (y[level].slope[c] - finest->slope[c]);
            to->moment[c] += eighth[level] * (y[level].moment[c] - finest->moment[c]);
        }
        for (int order = 0; order < 2; order++) {
            estimate.slope[order] += excess[order] * (y[level].slope[0] - finest->slope[0]);
            estimate.moment[order] += excess[order] * (y[level].moment[0] - finest->moment[0]);
        }
    }
    return estimate;
}

void msn_walk_start(msn_walk *walk, const msn_member *member, const msn_factors *factors,
                    const msn_strip_state *state, msn_sweep sweep)
{
    const msn_section *section = &member->section;
    const double h = member->height;
    const double pressed = msn_member_section_force(member, factors, 0.0);

    memset(walk, 0, sizeof *walk);
    walk->member = member;
    walk->factors = factors;
    walk->state = state;
    walk->linear = sweep.linear;
    walk->tolerance = sweep.tolerance;
    walk->base_force = msn_member_force(member, factors, 0.0);
    walk->weight = factors->axial * member->weight;
    walk->bow_rate = MSN_PI / h;
    walk->bow_slope = factors->bending * member->bow * walk->bow_rate;
    walk->stiffest = msn_section_bend(section, 0.0, pressed).flexibility;
    walk->moment_scale =
        fmax(section->law->yield(section, pressed, 1), section->law->yield(section, pressed, -1));
    walk->rotation_scale = walk->stiffest * walk->moment_scale * h + 1e-6 * fabs(state->kink);
    walk->step = 0.5 * h;

    msn_columns *y = &walk->to.y;
    y->slope[MSN_SOLUTION] = state->rotations[0];
    y->slope[MSN_BY_ROTATION] = 1.0;
    y->moment[MSN_SOLUTION] = state->moments[0];
    y->moment[MSN_BY_MOMENT] = 1.0;
    walk->to.bending = walk_bend(walk, 0.0, state->moments[0]);
}

/* At a change of load, or at the hinge. */
static void walk_enter_piece(msn_walk *walk)
{
    const msn_member *member = walk->member;
    const msn_strip_state *state = walk->state;
    const double x = walk->from.x;
    const double load = walk->factors->lateral * member->loaded_length;
    const msn_lateral_piece piece = msn_lateral_piece_from(member->lateral, member->height, x);

    walk->piece_start = x;
    walk->piece_end = piece.end;
    walk->shear[0] = state->shear + load * msn_lateral_shear(member->lateral, member->height, x);
    walk->shear[1] = -load * piece.q;
    walk->shear[2] = -0.5 * load * piece.slope;
    if (state->kink_sign != 0 && x < state->kink_at) {
        walk->piece_end = fmin(piece.end, state->kink_at);
    } else if (state->kink_sign != 0 && x == state->kink_at) {
        memcpy(walk->kink_moment, walk->from.y.moment, sizeof walk->kink_moment);
        walk->from.y.slope[MSN_SOLUTION] -= state->kink;
        walk->from.y.slope[MSN_BY_KINK] = -1.0;
    }
}

/* Across a kink of the law every order is equally wrong, and one estimate can vanish by chance. */
static double walk_error(const msn_walk *walk, const walk_estimate *estimate)
{
    const double weights[] = {1.0, walk->member->section.law->smooth ? 0.0 : 0.2};
    double error = 0.0;

    for (int order = 0; order < 2; order++) {
        error += weights[order] * (fabs(estimate->moment[order]) / walk->moment_scale +
                                   fabs(estimate->slope[order]) / walk->rotation_scale);
    }
    return error;
}

/* Where the force dies out, a coarse level's small error is enough to yield the section. That
 * spoils the derivatives, and the solution's error does not show it. */
static bool walk_met_a_soft_spot(const msn_walk *walk, const walk_estimate *estimate)
{
    return estimate->flexibility > WALK_MAX_SOFTENING * fmax(walk->from.bending.flexibility,
                                                             walk->to.bending.flexibility) &&
           walk->to.x - walk->from.x > WALK_LEAST_SHARE * walk->member->height;
}

bool msn_walk_step(msn_walk *walk)
{
    walk->from = walk->to;
    if (walk->from.x >= walk->piece_end) {
        walk_enter_piece(walk);
    }
    const double rest = walk->piece_end - walk->from.x;

    while (walk->steps++ < WALK_MAX_STEPS) {
        const double length = rest / fmax(ceil(rest / walk->step - 0.05), 1.0);
        const walk_estimate estimate = walk_cross(walk, &walk->from, length, &walk->to.y);
        const double moment = walk->to.y.moment[MSN_SOLUTION];
        /* An iterate far beyond the yield moment needs no more digits than one near it. */
        const double allowed = walk->tolerance * (1.0 + fabs(moment) / walk->moment_scale);
        const double error = walk_error(walk, &estimate) / allowed;
        /* The error grows with the seventh power of the step; the eighth root is cheaper. */
        const double wave = sqrt(walk_force(walk, walk->from.x) * estimate.flexibility);
        const double excess = fmax(sqrt(sqrt(sqrt(error))), wave * length / WALK_MAX_PHASE);

        if (excess > 1.0 || isnan(excess)) {
            walk->step = 0.85 * length / fmin(excess, 8.0);
            continue;
        }
        walk->to.x = length == rest ? walk->piece_end : walk->from.x + length;
        walk->to.bending = walk_bend(walk, walk->to.x, moment);
        if (walk_met_a_soft_spot(walk, &estimate)) {
            walk->step = 0.5 * length;
            continue;
        }
        walk->step = fmax(walk->step * (length == rest), 0.9 * length / fmax(excess, 0.25));
        walk->phase = fmax(walk->phase, wave);
        return true;
    }
    return false;
}

msn_station msn_walk_station(const msn_walk *walk, double x)
{
    msn_columns y = x == walk->to.x ? walk->to.y : walk->from.y;

    if (x != walk->to.x && x != walk->from.x) {
        walk_cross(walk, &walk->from, x - walk->from.x, &y);
    }
    return (msn_station){x, y.w[MSN_SOLUTION], y.moment[MSN_SOLUTION],
                         walk_shear(walk, x) + walk_force(walk, x) * y.slope[MSN_SOLUTION]};
}
