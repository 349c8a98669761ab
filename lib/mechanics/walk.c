#include "mechanics/walk.h"

#include <string.h>

#include "mechanics/numeric.h"
#include "mechanics/wave.h"

/* Radians of the buckling wave in one step. The solution's error says nothing of the derivatives'
 * while the wall is straight. */
#define WALK_MAX_PHASE 1.0

/* A step is halved if it is this much softer inside than at its ends, down to a share of the
 * height. */
#define WALK_MAX_SOFTENING 4.0
#define WALK_LEAST_SHARE 1e-5

enum {
    WALK_MAX_STEPS = 2000
};

static double walk_force(const msn_walk *walk, double x)
{
    return walk->base_force - walk->weight * x;
}

/* msn_section_bend() for the tangent law, with no call and no branch. */
MSN_INLINE msn_bending walk_tangent_bend(const msn_section *section, double moment, double force)
{
    const double per_moment = MSN_TANGENT_RATE / (force * section->t);
    const double yield = section->hinge_ratio * section->t * force;
    const double within = copysign(msn_min(fabs(moment), yield), moment);
    msn_bending bending = msn_tangent_bending(section, msn_quick_tan(per_moment * within), force);

    bending.curvature += bending.flexibility * (moment - within);
    return bending;
}

/* msn_member_section_force(), inline. */
MSN_INLINE double walk_section_force(const msn_walk *walk, double x)
{
    const msn_member *member = walk->member;

    return walk->factors->axial * (member->force + member->weight * (member->height - x)) +
           member->prestress;
}

static msn_bending walk_bend(const msn_walk *walk, double x, double moment)
{
    const msn_section *section = &walk->member->section;

    if (walk->linear) {
        return (msn_bending){walk->stiffest * moment, walk->stiffest};
    }
    return walk->tangent_law ? walk_tangent_bend(section, moment, walk_section_force(walk, x))
                             : msn_section_bend(section, moment, walk_section_force(walk, x));
}

/* V + V_q. */
MSN_INLINE double walk_load_shear(const msn_walk *walk, double x)
{
    const double d = x - walk->piece_start;

    return walk->shear[0] + d * (walk->shear[1] + d * walk->shear[2]);
}

/* N w_0'. */
static double walk_bow_shear(const msn_walk *walk, double x)
{
    return walk->bow_slope == 0.0 ? 0.0
                                  : walk_force(walk, x) * walk->bow_slope * cos(walk->bow_rate * x);
}

/* The levels cross a step in 1, 2, 3 and 4 substeps. They go in pairs, which fit a vector. */
typedef struct {
    double w[MSN_COLUMNS][2], slope[MSN_COLUMNS][2], moment[MSN_COLUMNS][2];
    double curvature[2], flexibility[2];
} walk_pair;

/* One substep of a pair, in shares of the step: a drift that ends at `end`, then a kick. A level
 * that has arrived waits. */
typedef struct {
    int pair;
    double drift[2], end[2], kick[2];
} walk_stage;

MSN_INLINE void walk_kick(walk_pair *y, int columns, const double shares[2], double length)
{
    double softness[2];

    for (int i = 0; i < 2; i++) {
        y->slope[MSN_SOLUTION][i] -= shares[i] * length * y->curvature[i];
        softness[i] = shares[i] * length * y->flexibility[i];
    }
    for (int c = 1; c < columns; c++) {
        for (int i = 0; i < 2; i++) {
            y->slope[c][i] -= softness[i] * y->moment[c][i];
        }
    }
}

MSN_INLINE void walk_drift(const msn_walk *walk, walk_pair *y, int columns, const walk_stage *stage,
                           double length)
{
    double d[2];
    double middle[2];
    double force[2];

    for (int i = 0; i < 2; i++) {
        d[i] = stage->drift[i] * length;
        middle[i] = walk->from.x + stage->end[i] * length - 0.5 * d[i];
        force[i] = d[i] * walk_force(walk, middle[i]);
        y->moment[MSN_SOLUTION][i] += d[i] * walk_load_shear(walk, middle[i]);
        y->moment[MSN_BY_SHEAR][i] += d[i];
    }
    for (int i = 0; i < 2 && walk->bow_slope != 0.0; i++) {
        y->moment[MSN_SOLUTION][i] += d[i] * walk_bow_shear(walk, middle[i]);
    }
    for (int c = 0; c < columns; c++) {
        for (int i = 0; i < 2; i++) {
            y->w[c][i] += d[i] * y->slope[c][i];
            y->moment[c][i] += force[i] * y->slope[c][i];
        }
    }
}

MSN_INLINE void walk_bend_pair(const msn_walk *walk, walk_pair *y, const walk_stage *stage,
                               double length)
{
    if (walk->tangent_law) {
        for (int i = 0; i < 2; i++) {
            const double force = walk_section_force(walk, walk->from.x + stage->end[i] * length);
            const msn_bending bending =
                walk_tangent_bend(&walk->member->section, y->moment[MSN_SOLUTION][i], force);

            y->curvature[i] = bending.curvature;
            y->flexibility[i] = bending.flexibility;
        }
    } else if (walk->linear) {
        for (int i = 0; i < 2; i++) {
            y->curvature[i] = walk->stiffest * y->moment[MSN_SOLUTION][i];
        }
    } else {
        for (int i = stage->drift[0] == 0.0; i < 2; i++) {
            const msn_bending bending =
                walk_bend(walk, walk->from.x + stage->end[i] * length, y->moment[MSN_SOLUTION][i]);

            y->curvature[i] = bending.curvature;
            y->flexibility[i] = bending.flexibility;
        }
    }
}

MSN_INLINE void walk_leave(const msn_node *from, int columns, walk_pair *y)
{
    for (int c = 0; c < columns; c++) {
        for (int i = 0; i < 2; i++) {
            y->w[c][i] = from->y.w[c];
            y->slope[c][i] = from->y.slope[c];
            y->moment[c][i] = from->y.moment[c];
        }
    }
    for (int i = 0; i < 2; i++) {
        y->moment[MSN_BY_SHEAR][i] = from->y.moment[MSN_BY_SHEAR];
        y->curvature[i] = from->bending.curvature;
        y->flexibility[i] = from->bending.flexibility;
    }
}

/* Weighs the differences of the first three levels from the finest, which keeps the digits of a
 * large rigid rotation. */
MSN_INLINE double walk_blend(const double weights[3], const double coarse[2], const double fine[2])
{
    return weights[0] * (coarse[0] - fine[1]) + weights[1] * (coarse[1] - fine[1]) +
           weights[2] * (fine[0] - fine[1]);
}

typedef struct {
    double slope[2], moment[2]; /* the errors of the sixth and of the fourth order */
    double flexibility;         /* the largest met */
} walk_estimate;

/* Extrapolates the levels to a substep of zero. */
MSN_INLINE void walk_extrapolate(const walk_pair y[2], int columns, msn_columns *to,
                                 walk_estimate *estimate)
{
    static const double eighth[] = {-1.0 / 360.0, 16.0 / 45.0, -729.0 / 280.0};
    /* The eighth order's weights less the sixth's, and the sixth's less the fourth's. */
    static const double excess[2][3] = {
        {-1.0 / 360.0, 16.0 / 45.0 - 4.0 / 15.0, 81.0 / 35.0 - 729.0 / 280.0},
        {0.0, 4.0 / 15.0, 9.0 / 7.0 - 81.0 / 35.0}};

    for (int c = 0; c < columns; c++) {
        to->w[c] = y[1].w[c][1] + walk_blend(eighth, y[0].w[c], y[1].w[c]);
        to->slope[c] = y[1].slope[c][1] + walk_blend(eighth, y[0].slope[c], y[1].slope[c]);
        to->moment[c] = y[1].moment[c][1] + walk_blend(eighth, y[0].moment[c], y[1].moment[c]);
    }
    for (int order = 0; order < 2; order++) {
        estimate->slope[order] = walk_blend(excess[order], y[0].slope[0], y[1].slope[0]);
        estimate->moment[order] = walk_blend(excess[order], y[0].moment[0], y[1].moment[0]);
    }
}

/* Crosses `length` from the step's start, and writes the first `columns` columns. */
MSN_INLINE walk_estimate walk_cross_columns(const msn_walk *walk, int columns, double length,
                                            msn_columns *to)
{
    static const double first_kicks[2][2] = {{1.0 / 2, 1.0 / 4}, {1.0 / 6, 1.0 / 8}};
    static const walk_stage stages[] = {
        {1, {1.0 / 3, 1.0 / 4}, {1.0 / 3, 1.0 / 4}, {1.0 / 3, 1.0 / 4}},
        {0, {1.0, 1.0 / 2}, {1.0, 1.0 / 2}, {1.0 / 2, 1.0 / 2}},
        {1, {1.0 / 3, 1.0 / 4}, {2.0 / 3, 2.0 / 4}, {1.0 / 3, 1.0 / 4}},
        {0, {0.0, 1.0 / 2}, {1.0, 1.0}, {0.0, 1.0 / 4}},
        {1, {1.0 / 3, 1.0 / 4}, {1.0, 3.0 / 4}, {1.0 / 6, 1.0 / 4}},
        {1, {0.0, 1.0 / 4}, {1.0, 1.0}, {0.0, 1.0 / 8}}};
    walk_estimate estimate = {.flexibility = walk->from.bending.flexibility};
    walk_pair y[2];

    for (int pair = 0; pair < 2; pair++) {
        walk_leave(&walk->from, columns, &y[pair]);
        walk_kick(&y[pair], columns, first_kicks[pair], length);
    }
    for (const walk_stage *stage = stages; stage < stages + MSN_COUNT(stages); stage++) {
        walk_pair *pair = &y[stage->pair];

        walk_drift(walk, pair, columns, stage, length);
        walk_bend_pair(walk, pair, stage, length);
        walk_kick(pair, columns, stage->kick, length);
        estimate.flexibility =
            msn_max(msn_max(pair->flexibility[0], pair->flexibility[1]), estimate.flexibility);
    }
    walk_extrapolate(y, columns, to, &estimate);
    return estimate;
}

static walk_estimate walk_cross_solution(const msn_walk *walk, double length, msn_columns *to)
{
    return walk_cross_columns(walk, MSN_SOLUTION + 1, length, to);
}

/* The derivatives by the kink are zero below the hinge. */
static walk_estimate walk_cross(const msn_walk *walk, double length, msn_columns *to)
{
    const bool kinked = walk->state->kink_sign != 0 && walk->from.x >= walk->state->kink_at;

    return walk->derivatives
               ? walk_cross_columns(walk, kinked ? MSN_COLUMNS : MSN_BY_KINK, length, to)
               : walk_cross_solution(walk, length, to);
}

void msn_walk_start(msn_walk *walk, const msn_member *member, const msn_factors *factors,
                    const msn_strip_state *state, msn_sweep sweep, bool derivatives)
{
    const msn_section *section = &member->section;
    const double h = member->height;
    const double pressed = msn_member_section_force(member, factors, 0.0);

    memset(walk, 0, sizeof *walk);
    walk->member = member;
    walk->factors = factors;
    walk->state = state;
    walk->linear = sweep.linear;
    walk->tangent_law = !sweep.linear && section->law == msn_tangent_law();
    walk->derivatives = derivatives;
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
 * spoils the derivatives, and the solution's error does not show it. So does a steep change of
 * stiffness between the step's ends, but only a sweep that is stricter than usual pays for that. */
static bool walk_met_a_soft_spot(const msn_walk *walk, const walk_estimate *estimate)
{
    const double from = walk->from.bending.flexibility;
    const double to = walk->to.bending.flexibility;
    const double usual = walk->tolerance < MSN_SWEEP_TOLERANCE ? fmin(from, to) : fmax(from, to);

    return estimate->flexibility > WALK_MAX_SOFTENING * usual &&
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
        const walk_estimate estimate = walk_cross(walk, length, &walk->to.y);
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
        walk_cross_solution(walk, x - walk->from.x, &y);
    }
    return (msn_station){x, y.w[MSN_SOLUTION], y.moment[MSN_SOLUTION],
                         walk_load_shear(walk, x) + walk_bow_shear(walk, x) +
                             walk_force(walk, x) * y.slope[MSN_SOLUTION]};
}
