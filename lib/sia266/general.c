/* SIA 266:2015, 4.3.1.3, 4.3.4 and 4.4.1 for any wall, by integration. */
#include "mechanics/numeric.h"
#include "sia266/normal.h"
#include "sia266/reinforced.h"
#include "sia266/rotation.h"
#include "sia266/sia266.h"

/* A lateral load that the wall holds this many times over is no load. */
#define SIA_UNLIMITED_FACTOR 1e9

/* The state under the design loads. */
typedef struct {
    msn_outcome outcome; /* with the sections' limits */
    bool solved;
    double peak; /* e/t */
    msn_peak use;
} sia_design;

static sia_design sia_record_design(masonry_result *out, const msn_sia_wall *wall,
                                    msn_sia_frame *frame)
{
    sia_design design = {
        msn_sia_solve(out, &frame->path), false, MSN_SIA_NO_STATE, {0.0, 0.0, 0.0}};

    design.solved = design.outcome.stop == MSN_REACHED;
    msn_sia_trace_wall(out, wall);
    msn_note(out, MASONRY_NOTE_INTEGRATED);
    if (wall->law <= MASONRY_LAW_FIGUR_3_SOFTENED && !msn_sia_is_reinforced(wall)) {
        msn_note(out, MASONRY_NOTE_RECONSTRUCTED);
    }
    if (design.solved) {
        design.outcome = msn_path_judge(&frame->path);

        const msn_survey survey = msn_sia_record_level(out, &frame->path, frame->own);
        design.peak = survey.eccentricity.ratio / wall->size.t;
        design.use = survey.limit;
    }
    msn_sia_record_joint_curves(out, frame, design.solved);
    return design;
}

static void sia_check_factor(masonry_result *out, const msn_sia_wall *wall, masonry_id id,
                             msn_sia_exhaustion search)
{
    const double force = msn_sia_base_force(wall);

    msn_value(out, MASONRY_VALUE_NORMAL_FORCE_FACTOR, search.factor, "", "4.3.1.3");
    msn_value(out, MASONRY_VALUE_K_N,
              search.factor * force / msn_sia_section(wall, wall->size.t).squash,
              "λ_N N_xd/(l t f_xd)", "4.3.1.3 (11)");
    msn_mode(out, msn_sia_mode(search.outcome));
    msn_check(out, id, wall->place,
              wall->section_length < wall->size.l ? "4.3.3.1 (17)" : "4.3.1.3", force,
              msn_step(out, "N_xRd", search.factor * force, MSN_KN, "λ_N N_xd", "4.3.1.3"));
}

static void sia_check_rotated(masonry_result *out, const msn_sia_wall *wall, msn_sia_frame *frame)
{
    if (msn_sia_base_force(wall) > 0.0) {
        sia_check_factor(out, wall, MASONRY_CHECK_NORMAL_FORCE, msn_sia_first_failure(out, frame));
    }
    const msn_sia_exhaustion search = msn_sia_rotation_factor(out, frame);

    msn_mode(out, msn_sia_mode(search.outcome));
    msn_check(out, MASONRY_CHECK_ROTATION, wall->place, "4.3.1.3, A.2.2",
              fmax(fabs(wall->ends[MSN_BASE].rotation), fabs(wall->ends[MSN_TOP].rotation)),
              msn_step(out, "θ_Rd", search.factor * frame->rotation, MSN_RAD,
                       "θ(e_max = e_lim), θ(e_top = 0)", MSN_OWN_RULE));
    msn_note(out, MASONRY_NOTE_CASE_V);
}

static msn_sia_exhaustion sia_lateral_factor(masonry_result *out, msn_path *path, bool holds)
{
    msn_factors target = msn_sia_design_factors();
    msn_outcome outcome = {MSN_REACHED, -1, 0.0};

    path->rules = (msn_rules){.limits = true};
    if (!holds) {
        msn_path_start(path, 1.0);
        outcome = msn_sia_follow(out, path, (msn_factors){1.0, 1.0, 1.0, 0.0});
        if (outcome.stop == MSN_REACHED) {
            outcome = msn_sia_follow(out, path, target);
        }
        return (msn_sia_exhaustion){fmin(path->at.lateral, MSN_SIA_JUST_SHORT), outcome, true};
    }
    msn_path_restore(path);
    while (outcome.stop == MSN_REACHED && target.lateral < SIA_UNLIMITED_FACTOR) {
        target.lateral *= 8.0;
        outcome = msn_sia_follow(out, path, target);
    }
    return (msn_sia_exhaustion){outcome.stop == MSN_REACHED ? HUGE_VAL : path->at.lateral, outcome,
                                true};
}

/* How far the normal force may fall before the lateral load is too much; 0 if that never is. */
static double sia_least_factor(masonry_result *out, msn_path *path)
{
    path->rules = (msn_rules){.limits = true};
    msn_path_restore(path);
    return msn_sia_follow(out, path, (msn_factors){1e-3, 1.0, 1.0, 1.0}).stop == MSN_REACHED
               ? 0.0
               : path->at.axial;
}

/* Too much and too little normal force. `checked_alone` says that its check without the lateral
 * load is recorded already; else that stands in where no force holds the lateral load. */
static void sia_check_force_with_lateral(masonry_result *out, const msn_sia_wall *wall,
                                         msn_path *path, bool holds, bool checked_alone)
{
    msn_sia_exhaustion search = msn_sia_exhaust(out, path, 1.0, holds);

    if (holds) {
        msn_value(out, MASONRY_VALUE_LEAST_NORMAL_FORCE_FACTOR, sia_least_factor(out, path), "",
                  "4.3.4.2");
    }
    if (search.found) {
        search.factor = holds ? search.factor : fmin(search.factor, MSN_SIA_JUST_SHORT);
        sia_check_factor(out, wall, MASONRY_CHECK_NORMAL_FORCE_WITH_LATERAL, search);
        return;
    }
    msn_note(out, MASONRY_NOTE_NO_LATERAL_RESISTANCE);
    if (!checked_alone) {
        sia_check_factor(out, wall, MASONRY_CHECK_NORMAL_FORCE,
                         msn_sia_exhaust(out, path, 0.0, false));
    }
}

static void sia_check_lateral(masonry_result *out, const msn_sia_wall *wall, msn_sia_frame *frame,
                              bool holds, bool checked_alone)
{
    msn_path *path = &frame->path;

    if (msn_sia_base_force(wall) > 0.0) {
        sia_check_force_with_lateral(out, wall, path, holds, checked_alone);
    }
    const msn_sia_exhaustion search = sia_lateral_factor(out, path, holds);
    if (search.outcome.member == frame->own) {
        msn_value(out, MASONRY_VALUE_FAILURE_HEIGHT, search.outcome.x, "", "4.3.4.4");
    }
    msn_mode(out, msn_sia_mode(search.outcome));
    msn_check(out, MASONRY_CHECK_LATERAL_LOAD, wall->place, "4.3.4.2, 4.3.1.3", 1.0,
              msn_value(out, MASONRY_VALUE_LATERAL_FACTOR, search.factor, "", "4.3.4.4"));
}

/* The search on the normal force has no handle on a wall that carries none. */
static void sia_check_unloaded(masonry_result *out, const msn_sia_wall *wall, sia_design design)
{
    const msn_section section = msn_sia_section(wall, wall->size.t);

    msn_mode(out, msn_sia_mode(design.outcome));
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, wall->place, "4.3.1.3", wall->prestress,
              design.outcome.stop == MSN_REACHED ? section.squash : 0.0);
}

double msn_sia_check_general(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    msn_sia_frame frame;

    msn_sia_build_frame(in, wall, &frame);
    if (!msn_reader_ok(in)) {
        return MSN_SIA_NO_STATE;
    }
    const sia_design design = sia_record_design(out, wall, &frame);
    const bool holds = design.outcome.stop == MSN_REACHED;

    if (design.outcome.stop == MSN_OFF_SLAB_CURVE) {
        msn_outside(out, MASONRY_CHECK_NORMAL_FORCE, "A.2.2", MASONRY_NOTE_SLAB_CURVE_ENDS);
        return MSN_SIA_NO_STATE;
    }
    /* A lateral load may be absent, so it never excuses a wall from following its slabs. */
    const bool pressed = msn_sia_base_force(wall) > 0.0;
    const bool alone =
        frame.rotated || !frame.laterally_loaded || msn_sia_has_slabs(&frame.path.chain);
    if (frame.rotated) {
        sia_check_rotated(out, wall, &frame);
    } else if (alone && pressed) {
        msn_sia_exhaustion search =
            msn_sia_exhaust(out, &frame.path, 0.0, holds && !frame.laterally_loaded);

        search.factor = holds || frame.laterally_loaded ? search.factor
                                                        : fmin(search.factor, MSN_SIA_JUST_SHORT);
        sia_check_factor(out, wall, MASONRY_CHECK_NORMAL_FORCE, search);
    } else if (!frame.laterally_loaded) {
        sia_check_unloaded(out, wall, design);
    }
    if (frame.laterally_loaded) {
        sia_check_lateral(out, wall, &frame, holds, alone);
    }
    msn_sia_check_forces(in, out, wall, &frame.levels[frame.own].saved.strip,
                         design.solved ? &design.use : NULL);
    return design.solved || !frame.rotated ? design.peak : MSN_SIA_HINGE;
}

double msn_sia_check_general_cracks(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    msn_sia_frame frame;
    double span_rotation = 0.0;

    msn_sia_build_frame(in, wall, &frame);
    msn_get(in, MASONRY_MATERIAL_COURSE_HEIGHT);
    if (!msn_reader_ok(in)) {
        return MSN_SIA_NO_STATE;
    }
    const bool case_v = frame.rotated && !frame.laterally_loaded;
    msn_outcome outcome =
        case_v ? msn_sia_impose(out, &frame.path, 1.0, 1.0) : msn_sia_solve(out, &frame.path);

    if (outcome.stop == MSN_SPAN_HINGE && outcome.member == frame.own) {
        span_rotation = (1.0 - frame.path.at.rotation) *
                        (fabs(wall->ends[MSN_BASE].rotation) + fabs(wall->ends[MSN_TOP].rotation));
        outcome.stop = MSN_REACHED;
    } else if (outcome.stop == MSN_REACHED) {
        outcome = msn_path_judge(&frame.path);
    }
    msn_sia_trace_wall(out, wall);
    msn_note(out, MASONRY_NOTE_INTEGRATED);
    if (outcome.stop == MSN_OFF_SLAB_CURVE) {
        msn_outside(out, MASONRY_CHECK_CRACK_WIDTH, "A.3", MASONRY_NOTE_SLAB_CURVE_ENDS);
        return MSN_SIA_NO_STATE;
    }
    if (outcome.stop != MSN_REACHED) {
        msn_mode(out, msn_sia_mode(outcome));
        msn_sia_check_crack_width(in, out, wall->place, HUGE_VAL);
        return MSN_SIA_NO_STATE;
    }
    const msn_survey survey = msn_sia_record_level(out, &frame.path, frame.own);
    const double width =
        msn_sia_crack_width(in, out, &frame.path, frame.own, &survey, span_rotation);

    msn_path_save(&frame.path);
    msn_sia_record_joint_curves(out, &frame, true);
    msn_sia_check_crack_width(in, out, wall->place, width);
    msn_sia_check_forces(in, out, wall, NULL, &survey.limit);
    return survey.eccentricity.ratio / wall->size.t;
}

void msn_sia_analyse(msn_reader *in, masonry_result *out)
{
    msn_sia_wall wall;
    msn_sia_frame frame;

    msn_sia_read_wall(in, &wall);
    msn_sia_build_frame(in, &wall, &frame);
    if (!wall.spans_horizontally && msn_lateral_acts(&wall.arched)) {
        wall.lateral = wall.arched;
    }
    if (!msn_reader_ok(in) || !msn_sia_tendons_are_guided(in, out, &wall) ||
        !msn_sia_is_held_and_pressed(out, &wall)) {
        return;
    }
    const sia_design design = sia_record_design(out, &wall, &frame);

    msn_mode(out, msn_sia_mode(design.outcome));
    msn_verdict(out, MASONRY_CHECK_STATE, MASONRY_WHOLE_WALL, "4.3.1.3",
                design.solved ? MASONRY_NOT_APPLICABLE : MASONRY_NOT_SATISFIED);
}
