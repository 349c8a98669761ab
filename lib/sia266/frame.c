/* Building a frame, and solving it. */
#include "sia266/frame.h"

#include <string.h>

#include "mechanics/numeric.h"
#include "sia266/resistance.h"

/* A wall with only its own weight has no force at the very top, where e = M/N would be 0/0. */
#define SIA_LEAST_TOP_SHARE 1e-6

/* An imposed rotation of zero is the limit of a small one: unlike a clamp, it holds nothing. */
#define SIA_TRACE_OF_ROTATION 1e-7

static const msn_lateral sia_no_lateral = {0};

msn_member msn_sia_member(const msn_sia_wall *wall)
{
    return (msn_member){
        .section = msn_sia_section(wall, wall->size.t),
        .height = wall->size.h,
        .force = fmax(wall->force, SIA_LEAST_TOP_SHARE * wall->weight * wall->size.h),
        .weight = wall->weight,
        .prestress = wall->prestress,
        .bow = wall->bow,
        .lateral = &wall->lateral,
        .loaded_length = wall->size.l,
        .bearings = {wall->ends[MSN_BASE].bearing, wall->ends[MSN_TOP].bearing},
    };
}

msn_joint msn_sia_joint(msn_reader *in, const msn_sia_wall *wall, int end)
{
    const msn_sia_end *e = &wall->ends[end];
    const double sense = end == MSN_TOP ? 1.0 : -1.0;
    msn_joint joint = {.fixed = e->kind == MASONRY_END_CLAMPED || e->kind == MASONRY_END_ROTATED,
                       .rotation = -sense * e->rotation};

    if (msn_sia_base_force(wall) > 0.0) {
        joint.axial_moment = sense * e->moment;
    } else {
        joint.lateral_moment = sense * e->moment;
    }
    if (e->kind == MASONRY_END_JUNCTION) {
        msn_sia_read_joint(in, end, wall->size.l, &joint);
    }
    return joint;
}

static bool sia_has_neighbour(const msn_reader *in, const msn_sia_wall *wall, int end)
{
    return wall->ends[end].kind == MASONRY_END_JUNCTION &&
           msn_has(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS));
}

/* The neighbour is plain masonry of the wall's whole length, and shares the slab's bearing. */
static msn_member sia_neighbour(msn_reader *in, const msn_sia_wall *wall, int end, msn_joint *far)
{
    const double t = msn_get(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS));
    msn_sia_wall plain = {.section_length = wall->size.l,
                          .material = wall->material,
                          .in_service = wall->in_service,
                          .law = wall->law};
    msn_member member = {.section = msn_sia_section(&plain, t), .lateral = &sia_no_lateral};

    member.height = msn_get(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_HEIGHT));
    member.force =
        msn_get(in, end == MSN_TOP ? MASONRY_LOAD_FORCE_ABOVE : MASONRY_LOAD_FORCE_BELOW);
    if (end == MSN_TOP) {

        msn_require_at_most(in, MASONRY_LOAD_FORCE_ABOVE, member.force,
                            "the normal force at the top", fmax(wall->force, 1.0));
    }
    if (wall->ends[end].bearing.depth < t) {
        member.bearings[1 - end] = wall->ends[end].bearing;
    }
    far->fixed = msn_choice(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_FAR_END)) ==
                 MASONRY_FAR_END_CLAMPED;
    return member;
}

void msn_sia_build_frame(msn_reader *in, const msn_sia_wall *wall, msn_sia_frame *frame)
{
    const bool below = sia_has_neighbour(in, wall, MSN_BASE);
    const bool above = sia_has_neighbour(in, wall, MSN_TOP);
    const int count = 1 + below + above;
    msn_level *own = &frame->levels[below];

    memset(frame->levels, 0, (size_t)(count + 1) * sizeof frame->levels[0]);
    frame->path = (msn_path){.chain = {count, frame->levels}};
    frame->own = below;
    own->member = msn_sia_member(wall);
    own[0].joint = msn_sia_joint(in, wall, MSN_BASE);
    own[1].joint = msn_sia_joint(in, wall, MSN_TOP);
    if (below) {
        frame->levels[0].member = sia_neighbour(in, wall, MSN_BASE, &frame->levels[0].joint);
    }
    if (above) {
        own[1].member = sia_neighbour(in, wall, MSN_TOP, &own[2].joint);
    }
    frame->rotation = fmax(fabs(own[0].joint.rotation), fabs(own[1].joint.rotation));
    frame->rotated = wall->ends[MSN_BASE].kind == MASONRY_END_ROTATED ||
                     wall->ends[MSN_TOP].kind == MASONRY_END_ROTATED;
    frame->laterally_loaded = msn_lateral_acts(&wall->lateral) ||
                              own[0].joint.lateral_moment != 0.0 ||
                              own[1].joint.lateral_moment != 0.0;
    if (frame->rotated && frame->rotation < SIA_TRACE_OF_ROTATION) {
        for (int end = MSN_BASE; end <= MSN_TOP; end++) {
            const double trace = end == MSN_TOP ? -SIA_TRACE_OF_ROTATION : SIA_TRACE_OF_ROTATION;

            own[end].joint.rotation = wall->ends[end].kind == MASONRY_END_ROTATED ? trace : 0.0;
        }
        frame->rotation = SIA_TRACE_OF_ROTATION;
    }
}

msn_outcome msn_sia_follow(masonry_result *out, msn_path *path, msn_factors target)
{
    msn_outcome outcome = {MSN_NOT_CONVERGED, -1, 0.0};

    if (out->status == MASONRY_OK) {
        outcome = msn_path_follow(path, target);
    }
    if (outcome.stop == MSN_NOT_CONVERGED) {
        msn_result_fail(out, MASONRY_ERROR_CONVERGENCE,
                        "the second-order analysis did not converge at %g times the normal force "
                        "and %g times the bending loads; this says nothing of the wall",
                        path->at.axial, path->at.bending);
    }
    return outcome;
}

msn_outcome msn_sia_solve(masonry_result *out, msn_path *path)
{
    path->rules = (msn_rules){0};
    msn_path_start(path, 1.0);

    const msn_outcome outcome = msn_sia_follow(out, path, msn_sia_design_factors());
    msn_path_save(path);
    return outcome;
}

masonry_choice msn_sia_mode(msn_outcome outcome)
{
    static const masonry_choice modes[] = {[MSN_REACHED] = 0,
                                           [MSN_UNSTABLE] = MASONRY_MODE_STABILITY,
                                           [MSN_SECTION_LIMIT] = MASONRY_MODE_MATERIAL,
                                           [MSN_SPAN_HINGE] = MASONRY_MODE_ROTATION,
                                           [MSN_LEANING] = MASONRY_MODE_ROTATION,
                                           [MSN_OFF_SLAB_CURVE] = MASONRY_MODE_SLAB_CURVE,
                                           [MSN_NOT_CONVERGED] = 0};

    return modes[outcome.stop];
}

double msn_sia_factor_of_level(const msn_chain *chain, double share)
{
    const msn_factors design = msn_sia_design_factors();
    double factor = HUGE_VAL;

    for (int i = 0; i < chain->count; i++) {
        const msn_member *member = &chain->levels[i].member;
        const double force = msn_member_force(member, &design, 0.0);

        if (force > 0.0) {
            factor = fmin(factor, (share * member->section.squash - member->prestress) / force);
        }
    }
    return factor;
}

/* Without a lateral load the search starts where all is ductile, because a hinge that turns brittle
 * can fail a wall that would hold a larger force again. With one, too little force fails too, so
 * it starts at the design load. */
msn_sia_exhaustion msn_sia_exhaust(masonry_result *out, msn_path *path, double lateral,
                                   bool design_holds)
{
    const double ductile = msn_sia_factor_of_level(&path->chain, MSN_SIA_DUCTILE_LEVEL);
    const double shrink = lateral > 0.0 ? 0.7 : 0.2;
    const double crushed = 1.001 * msn_sia_factor_of_level(&path->chain, 1.0);
    double start = lateral == 0.0 && ductile > 0.0 ? fmin(1.0, ductile) : 1.0;
    msn_sia_exhaustion search = {0.0, {MSN_SECTION_LIMIT, 0, 0.0}, false};

    path->rules = (msn_rules){.limits = true, .hasty = true};
    if (start == 1.0 && design_holds) {
        msn_path_restore(path);
        search.found = true;
    }
    start = fmin(start, crushed / 1.002);
    for (int tries = 0; tries < 10 && !search.found && start > 0.0; tries++) {
        msn_path_start(path, start);
        search.outcome = msn_sia_follow(out, path, (msn_factors){start, 1.0, 1.0, lateral});
        search.found = search.outcome.stop == MSN_REACHED;
        start *= shrink;
    }
    path->rules.hasty = false;
    /* In stages, each of which keeps the path's tolerance relative to the factor. */
    while (search.found && search.factor < crushed) {
        search.outcome = msn_sia_follow(
            out, path, (msn_factors){fmin(8.0 * path->at.axial, crushed), 1.0, 1.0, lateral});
        search.factor = path->at.axial;
        if (search.outcome.stop != MSN_REACHED) {
            break;
        }
    }
    return search;
}

bool msn_sia_has_slabs(const msn_chain *chain)
{
    for (int i = 0; i <= chain->count; i++) {
        if (chain->levels[i].joint.slab_count > 0) {
            return true;
        }
    }
    return false;
}
