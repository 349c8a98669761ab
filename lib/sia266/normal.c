/* The choice of a method for the normal force. */
#include "sia266/normal.h"

#include "mechanics/numeric.h"

/* The KSV brochure's h_cr/h. Between two slabs it gives a range, of which both ends are checked: a
 * shorter wall is more stable, but follows a rotation less easily. */
#define SIA_KSV_CLAMPED_BASE 0.7
#define SIA_KSV_BETWEEN_SLABS_LEAST 0.5
#define SIA_KSV_BETWEEN_SLABS_MOST 0.6

/* Tabelle 8. */
#define SIA_CRACK_WIDTH_NORMAL 0.20e-3
#define SIA_CRACK_WIDTH_HIGH 0.05e-3

void msn_sia_check_crack_width(msn_reader *in, masonry_result *out, masonry_choice place,
                               double width)
{
    const bool high = msn_choice(in, MASONRY_CODE_REQUIREMENTS) == MASONRY_REQUIREMENTS_HIGH;

    msn_note(out, MASONRY_NOTE_NO_CREEP);
    msn_check(out, MASONRY_CHECK_CRACK_WIDTH, place, "4.4.1.1, Tab. 8", width,
              msn_get_or(in, MASONRY_CODE_CRACK_WIDTH_LIMIT,
                         high ? SIA_CRACK_WIDTH_HIGH : SIA_CRACK_WIDTH_NORMAL));
}

/* Whether the wall is exactly one of the cases of Anhang A. */
static bool sia_match_case(const msn_sia_wall *wall, msn_sia_case *chosen)
{
    const msn_sia_end *top = &wall->ends[MSN_TOP];
    const msn_sia_end *base = &wall->ends[MSN_BASE];

    if (!msn_sia_is_plain(wall) || wall->weight > 0.0 || top->bearing.side != 0 ||
        base->bearing.side != 0 ||
        (top->kind != MASONRY_END_HINGED && top->kind != MASONRY_END_ROTATED)) {
        return false;
    }
    chosen->rotated = top->kind == MASONRY_END_ROTATED;
    chosen->action = chosen->rotated ? top->rotation : top->moment / wall->force;
    chosen->height = wall->size.h;
    if (base->kind == MASONRY_END_CLAMPED) {
        chosen->system = MSN_BASE_CLAMPED;
    } else if (base->kind == MASONRY_END_HINGED && base->moment == 0.0) {
        chosen->system = MSN_BASE_HINGED;
    } else if (base->kind == top->kind && base->moment == top->moment &&
               base->rotation == top->rotation) {
        chosen->system = MSN_SYMMETRIC;
    } else {
        return false;
    }
    return true;
}

/* The brochure's range of h_cr/h; false if it has no rule for this base. */
static bool sia_ksv_ratios(const msn_sia_wall *wall, double *least, double *most)
{
    const msn_sia_end *base = &wall->ends[MSN_BASE];
    const bool partly = base->bearing.side != 0 || wall->ends[MSN_TOP].bearing.side != 0;

    *least = *most = base->kind == MASONRY_END_CLAMPED ? SIA_KSV_CLAMPED_BASE : 1.0;
    if (base->kind == MASONRY_END_ROTATED) {
        *least = SIA_KSV_BETWEEN_SLABS_LEAST;
        *most = partly ? 1.0 : SIA_KSV_BETWEEN_SLABS_MOST;
    }
    /* Its sketches show inner walls, but no wall that slabs bend in single curvature. */
    const bool inner = base->other_slab.side != 0 && wall->ends[MSN_TOP].other_slab.side != 0;
    const bool mixed = !inner && base->kind == MASONRY_END_ROTATED &&
                       (base->other_slab.side != 0 || wall->ends[MSN_TOP].other_slab.side != 0);
    return base->moment == 0.0 && !mixed &&
           (inner || base->rotation * wall->ends[MSN_TOP].rotation <= 0.0);
}

static double sia_check_ksv(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    const msn_sia_end *top = &wall->ends[MSN_TOP];
    const double base_rotation = wall->ends[MSN_BASE].rotation;
    msn_sia_case chosen = {MSN_BASE_HINGED, true,
                           copysign(fmax(fabs(top->rotation), fabs(base_rotation)), top->rotation),
                           0.0};
    double least = 0.0;
    double most = 0.0;

    if (!msn_sia_is_plain(wall) || top->kind != MASONRY_END_ROTATED ||
        !sia_ksv_ratios(wall, &least, &most)) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "KSV", MASONRY_NOTE_NEEDS_SECOND_ORDER);
        return MSN_SIA_NO_STATE;
    }
    const bool given = msn_has(in, MASONRY_WALL_BUCKLING_LENGTH);
    const double forced = fmax(msn_sia_bearing_eccentricity(wall, MSN_BASE),
                               msn_sia_bearing_eccentricity(wall, MSN_TOP));

    chosen.height = msn_get_or(in, MASONRY_WALL_BUCKLING_LENGTH, most * wall->size.h);
    double peak = msn_sia_check_case(in, out, wall, chosen);
    if (!given) {
        msn_note(out, MASONRY_NOTE_KSV_RULES);
    }
    if (forced > 0.0) {
        /* Between two such slabs the wall is in single curvature. */
        const bool both = msn_sia_bearing_eccentricity(wall, MSN_BASE) > 0.0 &&
                          msn_sia_bearing_eccentricity(wall, MSN_TOP) > 0.0;
        const msn_sia_case bearing = {both ? MSN_SYMMETRIC : MSN_BASE_HINGED, false, forced,
                                      chosen.height};

        peak = fmax(peak, msn_sia_check_case(in, out, wall, bearing));
    }
    if (!given && least < most) {
        chosen.height = least * wall->size.h;
        peak = fmax(peak, msn_sia_check_case(in, out, wall, chosen));
    }
    return peak;
}

bool msn_sia_is_held_and_pressed(masonry_result *out, const msn_sia_wall *wall)
{
    const double force = msn_sia_base_force(wall);
    const bool steel = msn_sia_is_reinforced(wall) || wall->prestress > 0.0;

    if (wall->ends[MSN_TOP].kind == MASONRY_END_FREE) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.1.4", MASONRY_NOTE_FREE_STANDING);
    } else if (wall->force < 0.0 && steel) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.5.1.1", MASONRY_NOTE_TENSION);
    } else if (wall->force < 0.0 || (force == 0.0 && !steel && msn_sia_is_bent(wall))) {
        msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
        msn_check(out, MASONRY_CHECK_NORMAL_FORCE, wall->place, "4.1.2", wall->force, 0.0);
    } else if (force == 0.0 && wall->prestress == 0.0 && !msn_sia_is_bent(wall)) {
        msn_not_applicable(out, MASONRY_CHECK_NORMAL_FORCE, "4.3.1", MASONRY_NOTE_UNLOADED);
    } else {
        return true;
    }
    return false;
}

static double sia_check_as_turned(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    msn_sia_case chosen;

    if (wall->analysis == MASONRY_ANALYSIS_SIMPLE && !wall->in_service) {
        return msn_sia_check_simple(in, out, wall);
    }
    if (sia_match_case(wall, &chosen)) {
        return msn_sia_check_case(in, out, wall, chosen);
    }
    return wall->in_service ? msn_sia_check_general_cracks(in, out, wall)
                            : msn_sia_check_general(in, out, wall);
}

double msn_sia_check_normal(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    if (!msn_reader_ok(in) || !msn_sia_is_held_and_pressed(out, wall)) {
        return MSN_SIA_NO_STATE;
    }
    if (wall->analysis == MASONRY_ANALYSIS_BUCKLING_LENGTH) {
        return sia_check_ksv(in, out, wall);
    }
    double peak = sia_check_as_turned(in, out, wall);

    /* Between two slabs, either may be the one that is loaded and turns the end. */
    for (int swaps = 1; swaps < 4; swaps++) {
        const bool swapped[] = {swaps % 2 == 1, swaps / 2 == 1};

        if ((swapped[0] && wall->ends[0].other_slab.side == 0) ||
            (swapped[1] && wall->ends[1].other_slab.side == 0)) {
            continue;
        }
        msn_sia_wall turned = *wall;
        for (int end = MSN_BASE; end <= MSN_TOP; end++) {
            if (swapped[end]) {
                msn_sia_swap_slabs(&turned, end);
            }
        }
        peak = fmax(peak, sia_check_as_turned(in, out, &turned));
    }
    return peak;
}
