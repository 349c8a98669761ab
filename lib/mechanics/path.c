#include "mechanics/path.h"

#include "mechanics/numeric.h"

#define PATH_TOLERANCE 1e-7
#define PATH_LEAST_STEP 1e-12

/* Newton's method fails to settle right at a fold. A failure with a clear cause stands for those
 * without one if its step was no more than this many times the last. */
#define PATH_EVIDENCE_REACH 1024.0

enum {
    PATH_MAX_ATTEMPTS = 600
};

static const msn_outcome path_reached = {MSN_REACHED, -1, 0.0};

void msn_path_start(msn_path *path, double axial)
{
    for (int i = 0; i <= path->chain.count; i++) {
        path->chain.levels[i].current = (msn_level_state){0};
    }
    path->at = (msn_factors){.axial = axial};
    path->straight = true;
}

void msn_path_mark(msn_path *path)
{
    for (int i = 0; i < path->chain.count; i++) {
        msn_level *level = &path->chain.levels[i];

        level->reference[0] = level->current.strip.moments[0];
        level->reference[1] = level->current.strip.moments[1];
    }
}

void msn_path_save(msn_path *path)
{
    for (int i = 0; i <= path->chain.count; i++) {
        path->chain.levels[i].saved = path->chain.levels[i].current;
    }
    path->saved_at = path->at;
}

void msn_path_restore(msn_path *path)
{
    for (int i = 0; i <= path->chain.count; i++) {
        path->chain.levels[i].current = path->chain.levels[i].saved;
    }
    path->at = path->saved_at;
    path->straight = false;
}

/* The place of a hinge at which the section is brittle under these factors, or -1. */
static double path_brittle_hinge(const msn_member *member, const msn_level_state *state,
                                 const msn_factors *factors)
{
    const double places[] = {0.0, member->height, state->strip.kink_at};
    const int signs[] = {state->hinges[0], state->hinges[1], state->strip.kink_sign};

    for (int i = 0; i < 3; i++) {
        if (signs[i] != 0 &&
            (i == MSN_IN_SPAN || !msn_end_rests_on_bearing(member, factors, i, signs[i])) &&
            !msn_at_most(msn_member_section_force(member, factors, places[i]),
                         member->section.ductile_force)) {
            return places[i];
        }
    }
    return -1.0;
}

static bool path_off_slab_curve(const msn_level *level)
{
    for (int i = 0; i < level->joint.slab_count; i++) {
        const msn_slab *slab = &level->joint.slabs[i];
        const double sag = -slab->side * level->trial.joint_rotation;

        if (slab->count > 0 && (sag < slab->rotations[0] - MSN_ROUNDING ||
                                sag > slab->rotations[slab->count - 1] + MSN_ROUNDING)) {
            return true;
        }
    }
    return false;
}

/* Judges the trial states. A hinge that was open before the step counts as well, so that a long
 * step cannot jump over the range of loads in which it is a failure. */
static msn_outcome path_limits(const msn_path *path, const msn_factors *factors)
{
    const msn_chain *chain = &path->chain;

    for (int i = 0; i <= chain->count && factors->bending == 1.0; i++) {
        if (path_off_slab_curve(&chain->levels[i])) {
            return (msn_outcome){MSN_OFF_SLAB_CURVE, i > 0 ? i - 1 : 0, 0.0};
        }
    }
    for (int i = 0; i < chain->count; i++) {
        const msn_level *level = &chain->levels[i];
        const msn_member *member = &level->member;
        const double hinge = fmax(path_brittle_hinge(member, &level->trial, factors),
                                  path_brittle_hinge(member, &level->current, factors));

        if (member->section.crushes &&
            !msn_at_most(msn_member_section_force(member, factors, 0.0), member->section.squash)) {
            return (msn_outcome){MSN_SECTION_LIMIT, i, 0.0};
        }
        if (level->survey.limit.ratio > 1.0 + MSN_LIMIT_TOLERANCE) {
            return (msn_outcome){MSN_SECTION_LIMIT, i, level->survey.limit.x};
        }
        if (hinge >= 0.0) {
            return (msn_outcome){MSN_SECTION_LIMIT, i, hinge};
        }
    }
    return path_reached;
}

msn_outcome msn_path_judge(const msn_path *path)
{
    return path_limits(path, &path->at);
}

/* The work of the imposed rotations on the moments that they have caused is negative. */
static msn_outcome path_leaning(const msn_path *path)
{
    msn_outcome leaning = path_reached;
    double work = 0.0;

    for (int i = 0; i < path->chain.count; i++) {
        const msn_level *level = &path->chain.levels[i];

        for (int end = 0; end < 2; end++) {
            const msn_joint *joint = &level[end].joint;

            if (joint->fixed && joint->rotation != 0.0) {
                work += (end == 0 ? joint->rotation : -joint->rotation) *
                        (level->trial.strip.moments[end] - level->reference[end]);
                leaning = (msn_outcome){MSN_LEANING, i, end * level->member.height};
            }
        }
    }
    return work < 0.0 ? leaning : path_reached;
}

/* state + weight (state - other), in the numbers of the state. */
static msn_level_state path_extrapolate(const msn_level_state *state, const msn_level_state *other,
                                        double weight)
{
    msn_level_state next = *state;

    next.joint_rotation += weight * (state->joint_rotation - other->joint_rotation);
    for (int end = 0; end < 2; end++) {
        next.strip.rotations[end] +=
            weight * (state->strip.rotations[end] - other->strip.rotations[end]);
        next.strip.moments[end] += weight * (state->strip.moments[end] - other->strip.moments[end]);
    }
    next.strip.shear += weight * (state->strip.shear - other->strip.shear);
    next.strip.kink += weight * (state->strip.kink - other->strip.kink);
    return next;
}

/* The guess is the secant through the last two states, `ahead` times their distance on; it is the
 * last state itself if a hinge has changed between them. */
static msn_outcome path_attempt(const msn_path *path, const msn_factors *factors, double ahead)
{
    const msn_chain *chain = &path->chain;

    for (int i = 0; i < chain->count && ahead > 0.0; i++) {
        const msn_level_state *now = &chain->levels[i].current;
        const msn_level_state *before = &chain->levels[i].previous;

        if (now->hinges[0] != before->hinges[0] || now->hinges[1] != before->hinges[1] ||
            now->strip.kink_sign != before->strip.kink_sign) {
            ahead = 0.0;
        }
    }
    for (int i = 0; i <= chain->count; i++) {
        msn_level *level = &chain->levels[i];

        level->trial = ahead > 0.0 ? path_extrapolate(&level->current, &level->previous, ahead)
                                   : level->current;
    }
    return msn_chain_balance(chain, factors, path->straight, !path->rules.no_span_hinges);
}

/* Whether the trial states, which are in equilibrium, keep the rules. */
static msn_outcome path_admit(const msn_path *path, const msn_factors *factors)
{
    const msn_outcome outcome = path->rules.limits ? path_limits(path, factors) : path_reached;

    return outcome.stop == MSN_REACHED && path->rules.no_leaning ? path_leaning(path) : outcome;
}

static void path_accept(msn_path *path, const msn_factors *factors)
{
    for (int i = 0; i <= path->chain.count; i++) {
        msn_level *level = &path->chain.levels[i];

        level->previous = level->current;
        level->current = level->trial;
    }
    path->at = *factors;
    path->straight = false;
}

static msn_factors path_between(const msn_factors *a, const msn_factors *b, double share)
{
    if (share >= 1.0) {
        return *b;
    }
    return (msn_factors){a->axial + share * (b->axial - a->axial),
                         a->bending + share * (b->bending - a->bending),
                         a->rotation + share * (b->rotation - a->rotation),
                         a->lateral + share * (b->lateral - a->lateral)};
}

/* Such a hinge counts against a step, but might close before it turns brittle on a shorter one. */
static bool path_hinge_turns_brittle(const msn_path *path, const msn_factors *factors)
{
    for (int i = 0; i < path->chain.count; i++) {
        const msn_level *level = &path->chain.levels[i];

        if (path_brittle_hinge(&level->member, &level->current, factors) >= 0.0) {
            return true;
        }
    }
    return false;
}

static bool path_has_span_hinge(const msn_path *path)
{
    for (int i = 0; i < path->chain.count; i++) {
        if (path->chain.levels[i].current.strip.kink_sign != 0) {
            return true;
        }
    }
    return false;
}

/* The search for the furthest good state, in shares of the way. */
typedef struct {
    double done, step, last_step;
    double ceiling; /* a share that had a state, and broke a rule */
    int streak;
    msn_outcome evidence; /* the latest failure with a clear cause */
    double evidence_step;
} path_search;

static void path_advance(path_search *search, double share)
{
    search->last_step = share - search->done;
    search->done = share;
    search->step =
        fmin(search->step * (++search->streak > 1 ? 2.0 : 1.0), 0.5 * (search->ceiling - share));
}

/* `certain` says that a smaller step should not make this share good. */
static void path_retreat(path_search *search, double share, msn_outcome outcome, bool certain)
{
    if (outcome.stop != MSN_NOT_CONVERGED) {
        search->evidence = outcome;
        search->evidence_step = search->step;
    }
    search->ceiling = certain ? share : search->ceiling;
    /* Quickly down while nothing has been reached yet. */
    search->step *= search->done == 0.0 && search->step < 0.2 ? 0.125 : 0.5;
    search->streak = 0;
}

msn_outcome msn_path_follow(msn_path *path, msn_factors target)
{
    const msn_factors start = path->at;
    path_search search = {.step = 1.0,
                          .ceiling = HUGE_VAL,
                          .evidence = {MSN_NOT_CONVERGED, -1, 0.0},
                          .evidence_step = HUGE_VAL};

    for (int attempt = 0; attempt < PATH_MAX_ATTEMPTS; attempt++) {
        const double share = fmin(search.done + search.step, 1.0);
        const msn_factors factors = path_between(&start, &target, share);

        search.step = share - search.done;

        const msn_outcome balance = path_attempt(
            path, &factors, search.last_step > 0.0 ? search.step / search.last_step : 0.0);
        const bool balanced = balance.stop == MSN_REACHED;
        const msn_outcome outcome = balanced ? path_admit(path, &factors) : balance;

        if (outcome.stop == MSN_REACHED) {
            path_accept(path, &factors);
            path_advance(&search, share);
        } else {
            path_retreat(&search, share, outcome,
                         (balanced && !path_hinge_turns_brittle(path, &factors)) ||
                             outcome.stop == MSN_SPAN_HINGE);
        }
        if (search.done == 1.0 || (balanced && outcome.stop != MSN_REACHED && path->rules.hasty)) {
            return outcome;
        }
        if (search.step > 0.5 * fmax(PATH_TOLERANCE * search.done, PATH_LEAST_STEP)) {
            continue;
        }
        if (search.evidence_step <= PATH_EVIDENCE_REACH * search.step) {
            return search.evidence;
        }
        if (search.ceiling - search.done > PATH_EVIDENCE_REACH * search.step) {
            return (msn_outcome){MSN_NOT_CONVERGED, -1, 0.0};
        }
        /* The long step that set the ceiling may have left the path, so a short one tries again. */
        search.step = search.evidence_step = search.ceiling - search.done;
        search.ceiling = HUGE_VAL;
    }
    /* A hinge that creeps along the span in ever smaller steps is the limit, like one that moves
     * too often. */
    return search.evidence.stop == MSN_SECTION_LIMIT && path_has_span_hinge(path)
               ? search.evidence
               : (msn_outcome){MSN_NOT_CONVERGED, -1, 0.0};
}
