#include "sia266/profile.h"

#include <math.h>

static double sia_profile_force(const msn_member *member, double x)
{
    const msn_factors design = {1.0, 1.0, 1.0, 1.0};

    return msn_member_section_force(member, &design, x);
}

static double sia_profile_value(const msn_member *member, const msn_station *at, masonry_id curve)
{
    const double force = sia_profile_force(member, at->x);

    switch (curve) {
    case MASONRY_CURVE_ECCENTRICITY:
        return at->moment / force;
    case MASONRY_CURVE_ECCENTRICITY_LIMIT:
        return msn_section_limit(&member->section, force, at->moment < 0.0 ? -1 : 1) / force;
    case MASONRY_CURVE_DEFLECTION:
        return at->deflection;
    case MASONRY_CURVE_MOMENT:
        return at->moment;
    default:
        return msn_section_bend(&member->section, at->moment, force).curvature;
    }
}

static void sia_record_curve(masonry_result *out, const msn_member *member,
                             const msn_sia_state *state, masonry_id curve)
{
    msn_curve(out, curve);
    for (int i = 0; i < state->count && out->tracing; i++) {
        const msn_station *at = &state->stations[i];

        msn_curve_point(out, at->x, sia_profile_value(member, at, curve));
    }
}

void msn_sia_record_state(masonry_result *out, const msn_member *member, const msn_sia_state *state,
                          const char *clause)
{
    const msn_station *base = &state->stations[0];
    const msn_station *middle = &state->stations[state->count / 2];
    const msn_station *top = &state->stations[state->count - 1];

    if (sia_profile_force(member, member->height) > 0.0) {
        msn_value(out, MASONRY_VALUE_TOP_ECCENTRICITY,
                  sia_profile_value(member, top, MASONRY_CURVE_ECCENTRICITY), "", clause);
        msn_value(out, MASONRY_VALUE_MID_ECCENTRICITY,
                  sia_profile_value(member, middle, MASONRY_CURVE_ECCENTRICITY), "", clause);
        msn_value(out, MASONRY_VALUE_BASE_ECCENTRICITY,
                  sia_profile_value(member, base, MASONRY_CURVE_ECCENTRICITY), "", clause);
        msn_value(out, MASONRY_VALUE_MAX_ECCENTRICITY, state->peak, "", clause);
        sia_record_curve(out, member, state, MASONRY_CURVE_ECCENTRICITY);
        sia_record_curve(out, member, state, MASONRY_CURVE_ECCENTRICITY_LIMIT);
    }
    msn_value(out, MASONRY_VALUE_GOVERNING_HEIGHT, state->governing_height, "", clause);
    msn_value(out, MASONRY_VALUE_MID_DEFLECTION, middle->deflection, "", clause);
    msn_value(out, MASONRY_VALUE_TOP_ROTATION, state->rotations[1], "", clause);
    msn_value(out, MASONRY_VALUE_BASE_ROTATION, state->rotations[0], "", clause);
    msn_value(out, MASONRY_VALUE_TOP_MOMENT, top->moment, "", clause);
    msn_value(out, MASONRY_VALUE_BASE_MOMENT, base->moment, "", clause);
    sia_record_curve(out, member, state, MASONRY_CURVE_DEFLECTION);
    sia_record_curve(out, member, state, MASONRY_CURVE_MOMENT);
    sia_record_curve(out, member, state, MASONRY_CURVE_CURVATURE);
}
