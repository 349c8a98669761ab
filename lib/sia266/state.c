/* Recording what the integrator found. */
#include "mechanics/numeric.h"
#include "sia266/arch.h"
#include "sia266/frame.h"
#include "sia266/profile.h"
#include "sia266/reinforced.h"

static void sia_record_slabs(masonry_result *out, const msn_level *level, int end)
{
    static const masonry_id ids[2][2] = {
        {MASONRY_VALUE_BASE_BACK_SLAB_MOMENT, MASONRY_VALUE_BASE_FRONT_SLAB_MOMENT},
        {MASONRY_VALUE_TOP_BACK_SLAB_MOMENT, MASONRY_VALUE_TOP_FRONT_SLAB_MOMENT}};

    for (int i = 0; i < level->joint.slab_count; i++) {
        const msn_slab *slab = &level->joint.slabs[i];
        double stiffness = 0.0;

        if (slab->count == 0) {
            msn_step(out, "M_0", slab->moment * slab->length, MSN_KNM, "k_2 p l_1² l/8", "A.2.2");
            msn_step(out, "θ_0", slab->moment / slab->stiffness, MSN_RAD,
                     "k_1 k_2 p l_1³/(2 E_c t_D³)", "KSV");
        }
        msn_value(out, ids[end][slab->side > 0],
                  msn_slab_moment(slab, level->current.joint_rotation, 1.0, &stiffness),
                  slab->count == 0 ? "M_0 (1 − θ/θ_0)" : "M_D(θ)", "A.2.2, Fig. 18");
    }
}

msn_survey msn_sia_record_level(masonry_result *out, const msn_path *path, int index)
{
    const msn_level *level = &path->chain.levels[index];
    msn_station stations[MSN_SIA_PROFILE_POINTS];
    msn_sia_state state = {stations,
                           msn_sia_station_count(out),
                           {level[0].current.joint_rotation, -level[1].current.joint_rotation},
                           0.0,
                           0.0};
    msn_survey survey;

    if (!msn_strip_survey(&level->member, &path->at, &level->current.strip, &survey, stations,
                          state.count)) {
        msn_result_fail(out, MASONRY_ERROR_CONVERGENCE, "the wall's state could not be integrated");
        return survey;
    }
    state.peak = survey.eccentricity.ratio;
    state.governing_height = survey.limit.x;
    msn_sia_record_state(out, &level->member, &state, "4.3.1.3");
    sia_record_slabs(out, &level[1], MSN_TOP);
    if (index + 1 < path->chain.count) {
        msn_value(out, MASONRY_VALUE_ABOVE_MOMENT, level[1].current.strip.moments[0], "", "A.2.2");
    }
    sia_record_slabs(out, &level[0], MSN_BASE);
    if (index > 0) {
        msn_value(out, MASONRY_VALUE_BELOW_MOMENT, level[-1].current.strip.moments[1], "", "A.2.2");
    }
    return survey;
}

/* The slabs' side of Figur 18 at a joint's rotation. */
static double sia_slabs_moment(const msn_joint *joint, double rotation, double *stiffness)
{
    double moment = 0.0;

    *stiffness = 0.0;
    for (int i = 0; i < joint->slab_count; i++) {
        double own = 0.0;

        moment += joint->slabs[i].side * msn_slab_moment(&joint->slabs[i], rotation, 1.0, &own);
        *stiffness += own;
    }
    return moment;
}

/* Turns a joint step by step to `reach`, and traces the walls' moment where they keep their limits.
 * A lateral load can overload them near zero, where the joint is a clamp. */
static void sia_trace_walls(masonry_result *out, msn_path *path, int index, double reach,
                            double scale)
{
    msn_level *level = &path->chain.levels[index];
    const msn_joint joint = level->joint;
    int failures = 0;

    level->joint.fixed = true;
    path->rules = (msn_rules){0};
    level->joint.slab_count = 0;
    msn_path_start(path, 1.0);
    for (int i = 0; i < 2 * MSN_SIA_PROFILE_POINTS; i++) {
        /* Closer near zero, where the curve bends most. */
        level->joint.rotation = reach * msn_square(i / (2.0 * MSN_SIA_PROFILE_POINTS - 1.0));
        if (msn_path_follow(path, msn_sia_design_factors()).stop != MSN_REACHED) {
            msn_path_start(path, 1.0);
            if (++failures > 2) {
                break;
            }
            continue;
        }
        if (msn_path_judge(path).stop != MSN_REACHED) {
            continue;
        }
        const double below = index > 0 ? level[-1].current.strip.moments[1] : 0.0;
        const double above = index < path->chain.count ? level->current.strip.moments[0] : 0.0;
        msn_curve_point(out, -level->joint.rotation, scale * (below - above));
    }
    level->joint = joint;
}

void msn_sia_record_joint_curves(masonry_result *out, msn_sia_frame *frame, bool solved)
{
    for (int end = MSN_BASE; end <= MSN_TOP && out->tracing; end++) {
        const int index = frame->own + end;
        const msn_level *level = &frame->levels[index];
        const double found = solved ? level->saved.joint_rotation : level->joint.rotation;
        const double pressed = level[-end].member.force + level[-end].member.prestress;
        double stiffness = 0.0;
        const double restraint = sia_slabs_moment(&level->joint, 0.0, &stiffness);

        if (level->joint.slab_count > 0) {
            const double free = stiffness > 0.0 ? fmin(fabs(restraint) / stiffness, 0.1) : 0.02;
            const double reach =
                copysign(1.2 * fmax(free, fabs(found)), found != 0.0 ? found : -restraint);

            msn_curve(out, end == MSN_TOP ? MASONRY_CURVE_TOP_SLABS : MASONRY_CURVE_BASE_SLABS);
            for (int i = 0; i < MSN_SIA_PROFILE_POINTS; i++) {
                const double rotation = reach * i / (MSN_SIA_PROFILE_POINTS - 1.0);

                msn_curve_point(out, -rotation,
                                sia_slabs_moment(&level->joint, rotation, &stiffness));
            }
            msn_curve(out, end == MSN_TOP ? MASONRY_CURVE_TOP_WALLS : MASONRY_CURVE_BASE_WALLS);
            sia_trace_walls(out, &frame->path, index, reach, 1.0);
        } else if (index == frame->path.chain.count && found != 0.0 && pressed > 0.0) {
            msn_curve(out, MASONRY_CURVE_END_ECCENTRICITY);
            sia_trace_walls(out, &frame->path, index, 2.0 * found, 1.0 / pressed);
        }
    }
}

double msn_sia_crack_width(msn_reader *in, masonry_result *out, const msn_path *path, int index,
                           const msn_survey *survey, double span_rotation)
{
    const msn_level *level = &path->chain.levels[index];
    const msn_member *member = &level->member;
    const msn_strip_state *strip = &level->current.strip;
    const double h_0 = msn_get(in, MASONRY_MATERIAL_COURSE_HEIGHT);
    const double kink = span_rotation + fabs(strip->kink);
    const struct {
        double x, moment, turn;
    } places[] = {{0.0, strip->moments[0],
                   abs(level->current.hinges[0]) *
                       fabs(level[0].current.joint_rotation - strip->rotations[0])},
                  {member->height, strip->moments[1],
                   abs(level->current.hinges[1]) *
                       fabs(level[1].current.joint_rotation + strip->rotations[1])},
                  {survey->span_yield.x, survey->span_yield.moment, kink},
                  {survey->limit.x, survey->limit.moment, 0.0}};
    double strain = 0.0;
    double rigid = 0.0;

    for (size_t i = 0; i < MSN_COUNT(places); i++) {
        const double opening =
            msn_section_opening(&member->section, places[i].moment,
                                msn_member_section_force(member, &path->at, places[i].x));
        const double gap = places[i].turn * member->section.t;

        if (opening * h_0 + gap > strain * h_0 + rigid) {
            strain = opening;
            rigid = gap;
        }
    }
    msn_step(out, "ε_r", strain, MSN_PERMILLE, "χ_max (t − x_c)", "4.4.1.3");
    msn_step(out, "r", strain * h_0, MSN_MM, "ε_r h_0", "4.4.1.3");
    if (rigid > 0.0) {
        msn_step(out, "Δr", rigid, MSN_MM, "Δθ t", MSN_OWN_RULE);
        msn_note(out, MASONRY_NOTE_RIGID_OPENING);
    }
    return strain * h_0 + rigid;
}

void msn_sia_check_forces(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                          const msn_strip_state *state, const msn_peak *peak)
{
    if (msn_sia_is_reinforced(wall) && peak != NULL) {
        msn_sia_check_vertical_bars(in, out, wall, peak->x, peak->moment);
    } else if (msn_sia_is_reinforced(wall)) {
        msn_sia_check_vertical_bars_alone(in, out, wall);
    }
    if (msn_lateral_acts(&wall->lateral) && !wall->in_service && peak != NULL) {
        msn_sia_check_sliding(in, out, wall, &wall->lateral, state->moments);
    }
}
