#include "sia266/rotation.h"

#include "mechanics/numeric.h"
#include "sia266/resistance.h"

#define SIA_FACTOR_TOLERANCE 1e-7

/* A wall that follows this rotation has a hinge at its end. */
#define SIA_UNLIMITED_ROTATION 1.0

/* Beyond the rigid rotation a wall fails while its hinge is in the span. That range of loads starts
 * at h/h_E = 0.31 or, in single curvature, at zero, and is wider than this step. */
#define SIA_SCAN_START 0.15
#define SIA_SCAN_STEP 1.15

msn_outcome msn_sia_impose(masonry_result *out, msn_path *path, double axial, double most)
{
    path->rules = (msn_rules){.limits = true, .no_span_hinges = true, .hasty = most == 1.0};
    msn_path_start(path, axial);

    msn_outcome outcome = msn_sia_follow(out, path, (msn_factors){axial, 1.0, 0.0, 0.0});
    if (outcome.stop == MSN_SPAN_HINGE) {
        outcome.stop = MSN_SECTION_LIMIT;
    }
    if (outcome.stop == MSN_REACHED) {
        msn_path_mark(path);
        path->rules.no_leaning = true;
        outcome = msn_sia_follow(out, path, (msn_factors){axial, 1.0, most, 0.0});
    }
    return outcome;
}

/* The factor at which a rigid rotation about the hinge brings the end's eccentricity to zero. A
 * hinge further from a single rotated end than mid-height allows less than 0.75 t/h. */
static double sia_rigid_factor(const msn_sia_frame *frame, double hinge_height)
{
    const msn_level *own = &frame->levels[frame->own];
    const double h = own->member.height;
    double arm = 0.5 * h;

    if (own[0].joint.rotation == 0.0 || own[1].joint.rotation == 0.0) {
        arm = fmax(arm, own[0].joint.rotation == 0.0 ? h - hinge_height : hinge_height);
    }
    return MSN_SIA_HINGE * own->member.section.t / (arm * frame->rotation);
}

static msn_sia_exhaustion sia_rotation_factor(masonry_result *out, msn_sia_frame *frame,
                                              double axial, double most)
{
    const msn_member *member = &frame->levels[frame->own].member;
    const msn_outcome outcome = msn_sia_impose(out, &frame->path, axial, most);
    msn_sia_exhaustion search = {frame->path.at.rotation, outcome, true};

    if (outcome.stop == MSN_SPAN_HINGE && outcome.member == frame->own &&
        msn_at_most(msn_member_section_force(member, &frame->path.at, outcome.x),
                    member->section.ductile_force)) {
        search.factor = fmax(search.factor, sia_rigid_factor(frame, outcome.x));
    }
    return search;
}

msn_sia_exhaustion msn_sia_rotation_factor(masonry_result *out, msn_sia_frame *frame)
{
    msn_sia_exhaustion search =
        sia_rotation_factor(out, frame, 1.0, fmax(SIA_UNLIMITED_ROTATION / frame->rotation, 2.0));

    search.factor = search.outcome.stop == MSN_REACHED ? HUGE_VAL : search.factor;
    return search;
}

/* The factors that have passed and failed. */
typedef struct {
    double passed, failed;
    msn_outcome cause;
} sia_scan;

static void sia_try(masonry_result *out, msn_sia_frame *frame, sia_scan *scan, double axial)
{
    if (axial <= scan->passed || axial >= scan->failed) {
        return;
    }
    const msn_sia_exhaustion search = sia_rotation_factor(out, frame, axial, 1.0);
    if (msn_at_least(search.factor, 1.0)) {
        scan->passed = axial;
    } else {
        scan->failed = axial;
        scan->cause = search.outcome;
    }
}

/* Tries the design load on the way, so that the factor agrees with the verdict on it. */
static void sia_try_in_order(masonry_result *out, msn_sia_frame *frame, sia_scan *scan,
                             double axial)
{
    sia_try(out, frame, scan, fmin(axial, 1.0));
    sia_try(out, frame, scan, axial);
}

msn_sia_exhaustion msn_sia_first_failure(masonry_result *out, msn_sia_frame *frame)
{
    const msn_member *member = &frame->levels[frame->own].member;
    const msn_section *section = &member->section;
    const double base_force = member->force + member->weight * member->height;
    const double ductile = (section->ductile_force - member->prestress) / base_force;
    const double crushed = msn_sia_factor_of_level(&frame->path.chain, 1.0);
    const double euler = msn_square(MSN_PI / member->height) * section->stiffness / base_force;
    const double past = 1.0 + SIA_FACTOR_TOLERANCE;
    sia_scan scan = {0.0, crushed * past, {MSN_SECTION_LIMIT, frame->own, 0.0}};

    if (sia_rigid_factor(frame, 0.0) < 1.0 || sia_rigid_factor(frame, member->height) < 1.0) {
        double axial = fmin(msn_square(SIA_SCAN_START) * euler, 0.5 * ductile);

        while (axial > 0.0 && axial < fmin(ductile, scan.failed) && out->status == MASONRY_OK) {
            sia_try_in_order(out, frame, &scan, axial);
            axial *= SIA_SCAN_STEP;
        }
    }
    /* The capacity drops where a hinge at the base, or at the top, turns brittle. */
    sia_try_in_order(out, frame, &scan, ductile);
    sia_try_in_order(out, frame, &scan, ductile * past);
    if (member->force > 0.0) {
        sia_try_in_order(out, frame, &scan, ductile * base_force / member->force);
        sia_try_in_order(out, frame, &scan, ductile * base_force / member->force * past);
    }
    sia_try(out, frame, &scan, 1.0);
    for (int tries = 0; tries < 8 && scan.passed == 0.0; tries++) {
        sia_try(out, frame, &scan, 0.2 * scan.failed);
    }
    while (scan.passed > 0.0 && scan.failed > scan.passed * msn_square(past) &&
           out->status == MASONRY_OK) {
        sia_try(out, frame, &scan, sqrt(scan.passed * scan.failed));
    }
    return (msn_sia_exhaustion){scan.passed, scan.cause, scan.passed > 0.0};
}
