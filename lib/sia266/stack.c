/* SIA 266:2015, A.2.2 for storeys standing on each other, solved together. */
#include "mechanics/numeric.h"
#include "sia266/checks.h"
#include "sia266/frame.h"
#include "sia266/normal.h"
#include "sia266/sia266.h"

typedef struct {
    msn_path path;
    msn_outcome solved, judged;
    int index; /* of the wall being recorded */
} sia_stack;

/* A.2.2 takes N_xRd from the line of n through the working point, so Eq. (6) at the worst section.
 */
static void sia_check_section(masonry_result *out, const msn_member *member, const msn_peak *peak)
{
    const msn_factors design = msn_sia_design_factors();
    const double force = msn_member_section_force(member, &design, peak->x);

    const double k_n = 1.0 - 2.0 * fabs(peak->moment) / (force * member->section.t);
    msn_value(out, MASONRY_VALUE_K_N, k_n, "1 − 2 |e(x)|/t", "4.3.1.1 (6)");
    msn_mode(out, MASONRY_MODE_MATERIAL);
    msn_check(
        out, MASONRY_CHECK_NORMAL_FORCE, MASONRY_WHOLE_WALL, "4.3.1.3, A.2.2", force,
        msn_step(out, "N_xRd", k_n * member->section.squash, MSN_KN, "k_N l t f_xd", "A.2.2"));
}

static void sia_check_storey(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                             const void *context)
{
    const sia_stack *stack = context;
    const msn_level *level = &stack->path.chain.levels[stack->index];
    const masonry_id id = wall->in_service ? MASONRY_CHECK_CRACK_WIDTH : MASONRY_CHECK_NORMAL_FORCE;
    msn_sia_frame frame;

    /* Reads the junctions into this part's inputs. */
    msn_sia_build_frame(in, wall, &frame);
    msn_sia_trace_wall(out, wall);
    msn_note(out, MASONRY_NOTE_INTEGRATED);
    if (stack->solved.stop != MSN_REACHED) {
        const bool here = stack->solved.member == stack->index;

        msn_mode(out, here ? msn_sia_mode(stack->solved) : 0);
        msn_verdict(out, id, MASONRY_WHOLE_WALL, "A.2.2",
                    here ? MASONRY_NOT_SATISFIED : MASONRY_NOT_EVALUATED);
        msn_because(out, MASONRY_NOTE_NO_STATE, 0.0, 0.0);
        return;
    }
    const msn_survey survey = msn_sia_record_level(out, &stack->path, stack->index);
    if (wall->in_service) {
        msn_sia_check_crack_width(
            in, out, wall->place,
            msn_sia_crack_width(in, out, &stack->path, stack->index, &survey, 0.0));
    } else if (!msn_sia_is_reinforced(wall)) {
        sia_check_section(out, &level->member, &survey.limit);
    }
    msn_sia_check_forces(in, out, wall, &level->current.strip, &survey.limit);
}

/* The verdict on the stack as a whole, in a part of its own. */
static void sia_check_together(const masonry_code *code, masonry_result *out, sia_stack *stack,
                               bool in_service, bool lateral)
{
    const bool holds = stack->judged.stop == MSN_REACHED;
    msn_reader in;

    msn_reader_open(&in, code, NULL, NULL);
    msn_part_open(&in, out, -1, 0);
    if (stack->judged.stop == MSN_OFF_SLAB_CURVE) {
        msn_outside(out, MASONRY_CHECK_STACK, "A.2.2", MASONRY_NOTE_SLAB_CURVE_ENDS);
    } else if (!in_service) {
        msn_sia_exhaustion search = msn_sia_exhaust(out, &stack->path, lateral, holds);

        /* A lateral load may be absent, so it never excuses a wall from following its slabs. */
        if (lateral && search.found) {
            const msn_sia_exhaustion calm = msn_sia_exhaust(out, &stack->path, 0.0, false);

            search = calm.factor < search.factor ? calm : search;
        }
        const msn_outcome cause = holds || search.found ? search.outcome : stack->judged;

        msn_value(out, MASONRY_VALUE_GOVERNING_STOREY, cause.member, "", "A.2.2");
        msn_mode(out, msn_sia_mode(cause));
        msn_check(out, MASONRY_CHECK_STACK, MASONRY_WHOLE_WALL, "4.3.1.3, A.2.2", 1.0,
                  msn_value(out, MASONRY_VALUE_NORMAL_FORCE_FACTOR,
                            holds ? search.factor : fmin(search.factor, MSN_SIA_JUST_SHORT), "",
                            "4.3.1.3"));
    }
}

/* Reads the storeys into a chain. False if one of them needs a method of its own: a fault in its
 * inputs, no compression, a free top, or a rotation that is imposed. */
static bool sia_build_stack(const masonry_code *code, const msn_storey *storeys,
                            msn_sia_wall *walls, const msn_chain *chain)
{
    for (int i = 0; i < chain->count; i++) {
        msn_sia_wall *wall = &walls[i];
        msn_reader in;

        msn_reader_open(&in, code, &storeys[i].wall, &storeys[i].load);
        msn_sia_read_wall(&in, wall);
        chain->levels[i].member = msn_sia_member(wall);
        chain->levels[i + 1].joint = msn_sia_joint(&in, wall, MSN_TOP);
        if (i == 0) {
            chain->levels[0].joint = msn_sia_joint(&in, wall, MSN_BASE);
        }
        if (!msn_reader_ok(&in) || wall->analysis != MASONRY_ANALYSIS_SECOND_ORDER ||
            msn_choice(&in, MASONRY_CODE_JOINT) != MASONRY_JOINT_BALANCED ||
            msn_choice(&in, MASONRY_LOAD_SITUATION) == MASONRY_FIRE || wall->force < 0.0 ||
            msn_sia_base_force(wall) == 0.0 || wall->ends[MSN_TOP].kind == MASONRY_END_FREE ||
            wall->ends[MSN_TOP].kind == MASONRY_END_ROTATED ||
            wall->ends[MSN_BASE].kind == MASONRY_END_ROTATED) {
            return false;
        }
    }
    return true;
}

static void sia_verify_together(const masonry_code *code, const msn_storey *storeys,
                                const msn_sia_wall *walls, sia_stack *stack, masonry_result *out)
{
    bool lateral = false;

    stack->solved = msn_sia_solve(out, &stack->path);
    stack->judged =
        stack->solved.stop == MSN_REACHED ? msn_path_judge(&stack->path) : stack->solved;
    for (int i = 0; i < stack->path.chain.count && out->status == MASONRY_OK; i++) {
        msn_reader in;

        stack->index = i;
        lateral = lateral || msn_lateral_acts(&walls[i].lateral);
        msn_reader_open(&in, code, &storeys[i].wall, &storeys[i].load);
        msn_part_open(&in, out, i, 0);
        msn_sia_check_wall(&in, out, sia_check_storey, stack);
        msn_part_close(&in, out);
    }
    sia_check_together(code, out, stack, walls[0].in_service, lateral);
}

bool msn_sia_verify_stack(const masonry_code *code, const msn_storey *storeys, int count,
                          masonry_result *out)
{
    msn_sia_wall *walls = calloc((size_t)count, sizeof *walls);
    sia_stack stack = {.path.chain = {count, calloc((size_t)count + 1, sizeof(msn_level))}};
    bool done = true;

    if (walls == NULL || stack.path.chain.levels == NULL) {
        msn_result_fail(out, MASONRY_ERROR_MEMORY, "out of memory");
    } else if (sia_build_stack(code, storeys, walls, &stack.path.chain)) {
        sia_verify_together(code, storeys, walls, &stack, out);
    } else {
        done = false;
    }
    free(stack.path.chain.levels);
    free(walls);
    return done;
}
