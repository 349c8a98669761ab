#include "din1996/buckling.h"

#include "mechanics/numeric.h"

/* α_3 and α_4 for 0.2 <= l_ol/h_u < 0.4, by h_u/l_u. */
static const double ec6_unit_shapes[] = {0.5, 0.625, 1.0, 2.0};
static const double ec6_alphas[2][4] = {{1.0, 0.90, 0.83, 0.75}, {1.0, 0.75, 0.67, 0.60}};

static bool ec6_read_alpha(msn_reader *in, masonry_result *out, msn_ec6_edges *edges)
{
    const bool four = edges->held == MASONRY_HELD_FOUR_SIDES;
    const masonry_key key = four ? MASONRY_MATERIAL_ALPHA_4 : MASONRY_MATERIAL_ALPHA_3;
    const double overlap = msn_has(in, key) ? HUGE_VAL : msn_ec6_read_overlap_ratio(in, out);

    if (msn_at_least(overlap, MSN_EC6_REGULAR_OVERLAP)) {
        edges->alpha = msn_get_or(in, key, 1.0);
        return true;
    }
    const double shape =
        msn_get(in, MASONRY_MATERIAL_UNIT_HEIGHT) / msn_get(in, MASONRY_MATERIAL_UNIT_LENGTH);
    edges->alpha = msn_get_or_recalled(
        in, key,
        msn_interpolate(shape, ec6_unit_shapes, ec6_alphas[four], MSN_COUNT(ec6_unit_shapes)),
        false);
    return msn_least(out, MASONRY_CHECK_OVERLAP_RATIO, "5.5.1.2", overlap, 0.2) &&
           msn_limit(out, MASONRY_CHECK_UNIT_SHAPE, "5.5.1.2", shape, 2.0);
}

bool msn_ec6_read_edges(msn_reader *in, masonry_result *out, msn_size size, msn_ec6_edges *edges)
{
    *edges = (msn_ec6_edges){MASONRY_HELD_TWO_SIDES, 0.0, 1.0, 0.0};
    if (msn_has(in, MASONRY_WALL_BUCKLING_LENGTH)) {
        edges->given = msn_get(in, MASONRY_WALL_BUCKLING_LENGTH);
        return true;
    }
    const masonry_choice held = msn_choice(in, MASONRY_WALL_HELD);
    if (held == MASONRY_HELD_TWO_SIDES) {
        return true;
    }
    const double spacing = msn_get(in, MASONRY_WALL_SUPPORT_SPACING);
    const double rest = msn_get_or(in, MASONRY_WALL_CHASE_REST, size.t);

    msn_require_at_most(in, MASONRY_WALL_CHASE_REST, rest, "the wall thickness", size.t);
    /* A deep chase is a free edge. Where it lies is not known, so no end counts. */
    if ((rest < size.t && !msn_at_least(rest, fmax(0.5 * size.t, 0.115))) ||
        !msn_at_most(spacing, (held == MASONRY_HELD_FOUR_SIDES ? 30.0 : 15.0) * rest)) {
        msn_note(out, MASONRY_NOTE_EDGES_IGNORED);
        return true;
    }
    edges->held = held;
    edges->spacing = spacing;
    return ec6_read_alpha(in, out, edges);
}

double msn_ec6_buckling_length(const msn_ec6_edges *edges, double height, double rho_2)
{
    const double two_sided = rho_2 * height;

    switch (edges->held) {
    case MASONRY_HELD_THREE_SIDES:
        return fmax(two_sided /
                        (1.0 + msn_square(edges->alpha * two_sided / (3.0 * edges->spacing))),
                    0.3 * height);
    case MASONRY_HELD_FOUR_SIDES:
        return msn_at_most(height, edges->alpha * edges->spacing)
                   ? two_sided / (1.0 + msn_square(edges->alpha * two_sided / edges->spacing))
                   : 0.5 * edges->alpha * edges->spacing;
    default:
        return edges->given > 0.0 ? edges->given : two_sided;
    }
}

void msn_ec6_trace_buckling_length(masonry_result *out, const msn_ec6_edges *edges, double length)
{
    static const char *const formulas[] = {"ρ_2 h", "ρ_2 h/(1 + (α_3 ρ_2 h/(3 b))²) ≥ 0.3 h",
                                           "ρ_2 h/(1 + (α_4 ρ_2 h/b)²); h > α_4 b: α_4 b/2"};

    msn_value(out, MASONRY_VALUE_EFFECTIVE_HEIGHT, length,
              edges->given > 0.0 ? "" : formulas[edges->held - MASONRY_HELD_TWO_SIDES], "5.5.1.2");
}
