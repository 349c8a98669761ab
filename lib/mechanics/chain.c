#include "mechanics/chain.h"

#include <stddef.h>

#include "mechanics/numeric.h"

/* The error that may remain in a state, as a share of the yield moment. */
#define CHAIN_TOLERANCE 1e-9

/* A pivot that has lost this much of its stiffness is zero: a mechanism without a normal force. */
#define CHAIN_SINGULAR 1e-10

/* A hinge in the span opens where the moment peaks as it yields, so that state is approached
 * this closely first. */
#define CHAIN_SPAN_OVERSHOOT 1e-3

/* The integration's tolerance for a first guess, which is good enough once it changes this little.
 */
#define CHAIN_ROUGH_TOLERANCE 1e-4
#define CHAIN_ROUGH_CHANGE 3e-2

enum {
    CHAIN_ROUGH_ITERATIONS = 2,
    CHAIN_MAX_ITERATIONS = 25,
    CHAIN_MAX_HINGE_ROUNDS = 16,
    /* A hinge in the span that has to move more often than this stands for a wall that yields over
     * a length, which counts as its limit. */
    CHAIN_MAX_HINGE_MOVES = 120
};

static double chain_polyline(const msn_slab *slab, double rotation, double *stiffness)
{
    int i = 1;

    while (i < slab->count - 1 && slab->rotations[i] < rotation) {
        i++;
    }
    *stiffness =
        (slab->moments[i - 1] - slab->moments[i]) / (slab->rotations[i] - slab->rotations[i - 1]);
    return slab->moments[i - 1] - *stiffness * (rotation - slab->rotations[i - 1]);
}

double msn_slab_moment(const msn_slab *slab, double joint_rotation, double bending,
                       double *stiffness)
{
    const double sag = -slab->side * joint_rotation;
    double moment = bending * slab->moment - slab->stiffness * sag;

    *stiffness = slab->stiffness;
    if (slab->count > 0) {
        const double unloaded = (1.0 - bending) * chain_polyline(slab, 0.0, stiffness);

        moment = chain_polyline(slab, sag, stiffness) - unloaded;
    }
    *stiffness *= slab->length;
    return moment * slab->length;
}

/* The least moment toward the slab at which the stress block fits on its bearing. It is brought
 * in with the other causes of bending. */
static double chain_bearing_moment(const msn_member *member, const msn_factors *factors, int end)
{
    const msn_section *section = &member->section;
    const double force = msn_member_section_force(member, factors, end * member->height);
    const double moment =
        force * (0.5 * section->t * (1.0 + force / section->squash) - member->bearings[end].depth);

    return moment > 0.0 ? factors->bending * moment : moment;
}

static double chain_yield(const msn_member *member, const msn_factors *factors, double x, int sign)
{
    const msn_section *section = &member->section;

    return section->law->yield(section, msn_member_section_force(member, factors, x), sign);
}

bool msn_end_rests_on_bearing(const msn_member *member, const msn_factors *factors, int end,
                              int sign)
{
    return member->bearings[end].side == -sign &&
           -chain_bearing_moment(member, factors, end) <
               chain_yield(member, factors, end * member->height, sign);
}

double msn_end_bound(const msn_member *member, const msn_factors *factors, int end, int sign)
{
    return msn_end_rests_on_bearing(member, factors, end, sign)
               ? -sign * chain_bearing_moment(member, factors, end)
               : sign * chain_yield(member, factors, end * member->height, sign);
}

/* A hinge: its rotation becomes whatever gives this moment. False if the wall is then unstable. */
static bool chain_release(msn_tangent *tangent, const msn_tangent *whole, int where, double moment)
{
    const int column = where + 1;
    const double sense = where == MSN_IN_SPAN ? -1.0 : 1.0;
    double *own = tangent->rows[MSN_ROW_MOMENT + where];
    double solved[4];

    if (sense * own[column] <= CHAIN_SINGULAR * fabs(whole->rows[MSN_ROW_MOMENT + where][column])) {
        return false;
    }
    for (int c = 0; c < 4; c++) {
        solved[c] = ((c == 0 ? moment : 0.0) - own[c]) / own[column];
    }
    for (int r = 0; r < MSN_ROWS; r++) {
        const double share = tangent->rows[r][column];

        for (int c = 0; c < 4; c++) {
            tangent->rows[r][c] = c == column ? 0.0 : tangent->rows[r][c] + share * solved[c];
        }
    }
    for (int c = 0; c < 4; c++) {
        own[c] = c == 0 ? moment : 0.0;
    }
    return true;
}

/* The rotation that a joint gives to this end of a wall. */
static double chain_joint_rotation(const msn_level *level, int end)
{
    return end == 0 ? level[0].trial.joint_rotation : -level[1].trial.joint_rotation;
}

/* Leaves the wall's tangent in terms of the changes of its joints' rotations. `pivot` keeps the
 * stiffness before any release, to judge the joint's pivot by. */
static msn_stop chain_linearise(msn_level *level, const msn_factors *factors, msn_sweep sweep)
{
    const msn_member *member = &level->member;
    const msn_strip_state *strip = &level->trial.strip;
    msn_tangent *tangent = &level->tangent;
    msn_tangent whole;
    const msn_sweep_end swept = msn_strip_tangent(member, factors, strip, sweep, &whole);

    if (swept != MSN_SWEEP_DONE) {
        return swept == MSN_SWEEP_UNSTABLE ? MSN_UNSTABLE : MSN_NOT_CONVERGED;
    }
    *tangent = whole;
    if (strip->kink_sign != 0 &&
        !chain_release(tangent, &whole, MSN_IN_SPAN,
                       strip->kink_sign *
                           chain_yield(member, factors, strip->kink_at, strip->kink_sign))) {
        return MSN_UNSTABLE;
    }
    for (int end = 0; end < 2; end++) {
        const int hinge = level->trial.hinges[end];
        const double gap = chain_joint_rotation(level, end) - whole.rows[MSN_ROW_ROTATION + end][0];

        level[end].pivot += fabs(whole.rows[MSN_ROW_MOMENT + end][end + 1]);
        if (hinge != 0 &&
            !chain_release(tangent, &whole, end, msn_end_bound(member, factors, end, hinge))) {
            return MSN_UNSTABLE;
        }
        for (int r = 0; r < MSN_ROWS; r++) {
            tangent->rows[r][0] += tangent->rows[r][end + 1] * gap;
        }
    }
    return MSN_REACHED;
}

/* The moment that slabs and loads apply to a joint, and its slope. */
static double chain_applied(const msn_chain *chain, int index, const msn_factors *factors,
                            double *stiffness)
{
    const msn_level *level = &chain->levels[index];
    const msn_joint *joint = &level->joint;
    double moment = factors->bending * factors->axial * joint->axial_moment +
                    factors->lateral * joint->lateral_moment;

    *stiffness = 0.0;
    for (int i = 0; i < joint->slab_count; i++) {
        double own = 0.0;

        moment +=
            joint->slabs[i].side *
            msn_slab_moment(&joint->slabs[i], level->trial.joint_rotation, factors->bending, &own);
        *stiffness += own;
    }
    if (joint->slab_count == 0 && (index == 0 || index == chain->count)) {
        /* A given eccentricity that falls short of a partial bearing's bound takes the bound. */
        const int end = index != 0;
        const msn_member *member = &chain->levels[index - end].member;
        const int toward = member->bearings[end].side * (end == 1 ? 1 : -1);

        if (toward != 0) {
            moment = toward * fmax(toward * moment, chain_bearing_moment(member, factors, end));
        }
    }
    return moment;
}

/* Solves the tridiagonal system of the joints for their changes. It is positive definite exactly
 * when the chain is stable. Returns the level at which it is not, or -1. */
static int chain_solve_joints(const msn_chain *chain, const msn_factors *factors)
{
    for (int i = 0; i <= chain->count; i++) {
        msn_level *level = &chain->levels[i];
        double pivot = 0.0;
        double residual = chain_applied(chain, i, factors, &pivot);

        if (i < chain->count) {
            residual += level->tangent.rows[MSN_ROW_MOMENT][0];
            pivot += level->tangent.rows[MSN_ROW_MOMENT][1];
        }
        if (i > 0) {
            const msn_level *below = level - 1;
            const double *top = below->tangent.rows[MSN_ROW_MOMENT + 1];

            residual -= top[0] + top[1] * below->change;
            pivot += top[2] - top[1] * below->tangent.rows[MSN_ROW_MOMENT][2] / below->pivot;
        }
        if (level->joint.fixed) {
            pivot = HUGE_VAL;
        } else if (pivot <= CHAIN_SINGULAR * level->pivot) {
            return i;
        }
        level->pivot = pivot;
        level->change = -residual / pivot;
    }
    for (int i = chain->count - 1; i >= 0; i--) {
        msn_level *level = &chain->levels[i];

        level->change += level->tangent.rows[MSN_ROW_MOMENT][2] * level[1].change / level->pivot;
    }
    return -1;
}

/* Moves a wall to the tangent's solution, and returns how far that was. */
static double chain_update(msn_level *level)
{
    const msn_tangent *tangent = &level->tangent;
    msn_strip_state *strip = &level->trial.strip;
    double values[MSN_ROWS];

    for (int r = 0; r < MSN_ROWS; r++) {
        values[r] = tangent->rows[r][0] + tangent->rows[r][1] * level[0].change -
                    tangent->rows[r][2] * level[1].change;
    }
    const double moments = fabs(values[MSN_ROW_MOMENT] - strip->moments[0]) +
                           fabs(values[MSN_ROW_SHEAR] - strip->shear) * level->member.height;
    const double rotations = fabs(values[MSN_ROW_ROTATION] - strip->rotations[0]) +
                             fabs(values[MSN_ROW_ROTATION + 1] - strip->rotations[1]) +
                             fabs(values[MSN_ROW_ROTATION + MSN_IN_SPAN] - strip->kink);

    for (int end = 0; end < 2; end++) {
        strip->moments[end] = values[MSN_ROW_MOMENT + end];
        strip->rotations[end] = values[MSN_ROW_ROTATION + end];
    }
    strip->kink = values[MSN_ROW_ROTATION + MSN_IN_SPAN];
    strip->shear = values[MSN_ROW_SHEAR];

    /* Measured against the state itself where a linear guess has gone far beyond yield. */
    const double size =
        1.0 + (fabs(strip->moments[0]) + fabs(strip->moments[1])) / tangent->moment_scale;
    const double turn = fabs(strip->rotations[0]) + fabs(strip->rotations[1]);
    return (moments / tangent->moment_scale + rotations / (tangent->rotation_scale + turn)) / size;
}

/* The share of the joints' changes that ends just past the first corner of a slab's polyline. */
static double chain_share_to_corner(const msn_chain *chain)
{
    double share = 1.0;

    for (int i = 0; i <= chain->count; i++) {
        const msn_level *level = &chain->levels[i];

        for (int s = 0; s < level->joint.slab_count; s++) {
            const msn_slab *slab = &level->joint.slabs[s];

            for (int k = 1; k < slab->count - 1; k++) {
                const double gap = -slab->side * slab->rotations[k] - level->trial.joint_rotation;
                const double reach = fabs(gap) + MSN_ROUNDING;

                if (gap * level->change >= 0.0 && reach < share * fabs(level->change)) {
                    share = reach / fabs(level->change);
                }
            }
        }
    }
    return share;
}

/* A `cautious` step passes one corner of a polyline at most, so that it cannot circle round two. */
static msn_outcome chain_iterate(const msn_chain *chain, const msn_factors *factors,
                                 msn_sweep sweep, bool cautious, double *change)
{
    for (int i = 0; i <= chain->count; i++) {
        chain->levels[i].pivot = 0.0;
    }
    for (int i = 0; i < chain->count; i++) {
        const msn_stop stop = chain_linearise(&chain->levels[i], factors, sweep);

        if (stop != MSN_REACHED) {
            return (msn_outcome){stop, i, 0.5 * chain->levels[i].member.height};
        }
    }
    const int unstable = chain_solve_joints(chain, factors);
    if (unstable >= 0) {
        const int member = unstable > 0 ? unstable - 1 : 0;

        return (msn_outcome){MSN_UNSTABLE, member, 0.5 * chain->levels[member].member.height};
    }
    const double share = cautious ? chain_share_to_corner(chain) : 1.0;
    *change = 0.0;
    for (int i = 0; i <= chain->count; i++) {
        chain->levels[i].change *= share;
    }
    for (int i = 0; i <= chain->count; i++) {
        msn_level *level = &chain->levels[i];

        level->trial.joint_rotation += level->change;
        if (i < chain->count) {
            *change = fmax(*change, chain_update(level));
        }
        if (level->joint.slab_count > 0) {
            /* A joint between hinges may still be moving along a slab's polyline. */
            *change = fmax(*change, fabs(level->change) / share);
        }
    }
    return (msn_outcome){MSN_REACHED, -1, 0.0};
}

/* The linear solution, and Newton's method in long steps while it is far from the answer. */
static msn_outcome chain_guess(const msn_chain *chain, const msn_factors *factors)
{
    msn_outcome outcome = {MSN_REACHED, -1, 0.0};
    double change = HUGE_VAL;

    for (int i = 0;
         i <= CHAIN_ROUGH_ITERATIONS && outcome.stop == MSN_REACHED && change > CHAIN_ROUGH_CHANGE;
         i++) {
        outcome = chain_iterate(chain, factors, (msn_sweep){i == 0, CHAIN_ROUGH_TOLERANCE}, false,
                                &change);
    }
    return outcome;
}

/* Every iterate must be stable: that keeps the iteration on the branch where it began. */
static msn_outcome chain_newton(const msn_chain *chain, const msn_factors *factors)
{
    double before = 0.0;

    for (int i = 0; i < CHAIN_MAX_ITERATIONS; i++) {
        double change = 0.0;
        /* An iteration that lingers may be circling in the integration's own error. */
        const msn_sweep sweep = {false, MSN_SWEEP_TOLERANCE * (i < 6 ? 1.0 : i < 12 ? 1e-2 : 1e-4)};
        const msn_outcome outcome = chain_iterate(chain, factors, sweep, i >= 6, &change);

        /* The next change would be smaller again by the same ratio, at the least. */
        if (outcome.stop != MSN_REACHED || change < 10.0 * CHAIN_TOLERANCE ||
            (change < 1e-4 && change * change < CHAIN_TOLERANCE * before)) {
            return outcome;
        }
        if (i > 2 && change > 1e3 * before && change > 1.0) {
            break;
        }
        before = change;
    }
    return (msn_outcome){MSN_NOT_CONVERGED, -1, 0.0};
}

/* By how much of the yield moment an end without a hinge passes a bound; `sign` tells which. */
static double chain_end_excess(const msn_level *level, const msn_factors *factors, int end,
                               int *sign)
{
    const double moment = level->trial.strip.moments[end];
    const double greatest = msn_end_bound(&level->member, factors, end, 1);
    const double least = msn_end_bound(&level->member, factors, end, -1);

    *sign = moment - greatest > least - moment ? 1 : -1;
    return level->trial.hinges[end] != 0
               ? 0.0
               : fmax(moment - greatest, least - moment) /
                     chain_yield(&level->member, factors, end * level->member.height, *sign);
}

/* Closes the hinges that turn against their moment. */
static bool chain_close_hinges(const msn_chain *chain)
{
    bool changed = false;

    for (int i = 0; i < chain->count; i++) {
        msn_level *level = &chain->levels[i];
        msn_strip_state *strip = &level->trial.strip;
        const double slack = -CHAIN_TOLERANCE * level->tangent.rotation_scale;

        for (int end = 0; end < 2; end++) {
            if (level->trial.hinges[end] *
                    (chain_joint_rotation(level, end) - strip->rotations[end]) <
                slack) {
                level->trial.hinges[end] = 0;
                changed = true;
            }
        }
        if (strip->kink_sign * strip->kink < slack) {
            strip->kink_sign = 0;
            strip->kink = 0.0;
            changed = true;
        }
    }
    return changed;
}

/* Opens one hinge at each joint that needs one: the first relieves the wall on the other side.
 * Returns the last place, or no member. */
static msn_outcome chain_open_end_hinges(const msn_chain *chain, const msn_factors *factors)
{
    msn_outcome opened = {MSN_SECTION_LIMIT, -1, 0.0};

    for (int i = 0; i <= chain->count; i++) {
        double worst = MSN_LIMIT_TOLERANCE;
        int worst_end = -1;
        int worst_sign = 0;

        for (int end = i == chain->count; end <= (i > 0); end++) {
            int sign = 0;
            const double excess = chain_end_excess(&chain->levels[i - end], factors, end, &sign);

            if (excess > worst) {
                worst = excess;
                worst_end = end;
                worst_sign = sign;
            }
        }
        if (worst_end >= 0) {
            opened.member = i - worst_end;
            opened.x = worst_end * chain->levels[opened.member].member.height;
            chain->levels[opened.member].trial.hinges[worst_end] = worst_sign;
        }
    }
    return opened;
}

/* A hinge pushes the peak away from itself, so simply following the peak would overshoot. The
 * peak's side tells on which side of the hinge its place lies. */
static double chain_move_hinge(msn_level *level, double peak)
{
    const double hinge = level->trial.strip.kink_at;
    double *range = level->hinge_range;

    range[peak < hinge] = hinge;
    return 0.5 * (hinge + fmin(fmax(peak, range[0]), range[1]));
}

/* Surveys the walls, and opens or moves a hinge where a span has yielded. `opened` gets its place.
 * A wall has one such hinge; a second counts as its limit. */
static msn_outcome chain_survey(const msn_chain *chain, const msn_factors *factors,
                                bool span_hinges, msn_outcome *opened)
{
    for (int i = 0; i < chain->count; i++) {
        msn_level *level = &chain->levels[i];
        msn_strip_state *strip = &level->trial.strip;
        const msn_peak *peak = &level->survey.span_yield;

        if (!msn_strip_survey(&level->member, factors, strip, &level->survey, NULL, 0)) {
            return (msn_outcome){MSN_NOT_CONVERGED, i, 0.0};
        }
        if (peak->ratio <= 1.0 + MSN_LIMIT_TOLERANCE) {
            continue;
        }
        const int sign = peak->moment < 0.0 ? -1 : 1;
        if (!span_hinges) {
            return (msn_outcome){MSN_SPAN_HINGE, i, peak->x};
        }
        if (strip->kink_sign == -sign || ++level->trial.kink_moves > CHAIN_MAX_HINGE_MOVES ||
            (strip->kink_sign == 0 && peak->ratio > 1.0 + CHAIN_SPAN_OVERSHOOT)) {
            return (msn_outcome){MSN_SECTION_LIMIT, i, peak->x};
        }
        strip->kink_at = strip->kink_sign == 0 ? peak->x : chain_move_hinge(level, peak->x);
        strip->kink_sign = sign;
        *opened = (msn_outcome){MSN_SECTION_LIMIT, i, peak->x};
    }
    return (msn_outcome){MSN_REACHED, -1, 0.0};
}

msn_outcome msn_chain_balance(const msn_chain *chain, const msn_factors *factors,
                              bool from_straight, bool span_hinges)
{
    msn_outcome opened = {MSN_NOT_CONVERGED, -1, 0.0};
    msn_outcome outcome = {MSN_REACHED, -1, 0.0};

    for (int i = 0; i <= chain->count; i++) {
        msn_level *level = &chain->levels[i];

        level->hinge_range[0] = 0.0;
        level->hinge_range[1] = level->member.height;
        if (level->joint.fixed) {
            level->trial.joint_rotation = factors->rotation * level->joint.rotation;
        }
    }
    if (from_straight) {
        outcome = chain_guess(chain, factors);
    }
    for (int round = 0; round < CHAIN_MAX_HINGE_ROUNDS && outcome.stop == MSN_REACHED; round++) {
        outcome = chain_newton(chain, factors);
        if (outcome.stop != MSN_REACHED) {
            /* Unstable because of a new hinge: the section's limit has made a mechanism. */
            return outcome.stop == MSN_UNSTABLE && opened.member >= 0 ? opened : outcome;
        }
        if (chain_close_hinges(chain)) {
            continue;
        }
        msn_outcome next = chain_open_end_hinges(chain, factors);
        if (next.member < 0) {
            outcome = chain_survey(chain, factors, span_hinges, &next);
        }
        if (next.member < 0) {
            return outcome;
        }
        opened = next;
    }
    /* Hinges that will not settle have no stable arrangement. */
    return outcome.stop != MSN_REACHED ? outcome : opened;
}
