#include "result/limits.h"

#include "mechanics/numeric.h"

/* The simplified methods name no wind pressure, only a building height. A caller's pressure above
 * this is not taken for the wind that they mean. */
#define LIMITS_MOST_WIND 3.5e3

static msn_support limits_read_support(msn_reader *in, msn_simple_wall *wall, int end)
{
    msn_support support = {.slabs = msn_slab_count(in, end),
                           .bearing = msn_read_bearing(in, end, wall->size.t)};

    for (int side = MSN_FRONT; side <= MSN_BACK; side++) {
        if (msn_has_slab(in, end, side)) {
            support.span =
                fmax(support.span, msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_SPAN)));
            wall->imposed =
                fmax(wall->imposed, msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_IMPOSED_LOAD)));
        }
    }
    support.centred = support.slabs > 0 && msn_yes(in, msn_at_end(end, MASONRY_JUNCTION_CENTRED));
    support.roof =
        end == MSN_TOP && support.slabs == 1 && msn_yes(in, msn_at_end(end, MASONRY_JUNCTION_ROOF));
    return support;
}

bool msn_read_simple_wall(msn_reader *in, masonry_result *out, const char *clause,
                          msn_simple_wall *wall)
{
    const masonry_choice top = msn_read_end(in, MSN_TOP);
    const masonry_choice base = msn_read_end(in, MSN_BASE);

    *wall = (msn_simple_wall){.size = msn_read_size(in)};
    wall->force = msn_get(in, MASONRY_LOAD_NORMAL_FORCE);
    wall->weight = msn_read_weight(in, wall->size.l);
    if (top == MASONRY_END_FREE || msn_slab_count(in, MSN_TOP) == 0) {
        msn_outside(out, MASONRY_CHECK_SCOPE, clause, MASONRY_NOTE_NEEDS_SLAB);
        return false;
    }
    if (top == MASONRY_END_ROTATED || base == MASONRY_END_ROTATED) {
        msn_outside(out, MASONRY_CHECK_SCOPE, clause, MASONRY_NOTE_NO_ROTATION);
        return false;
    }
    wall->position = msn_choice(in, MASONRY_WALL_POSITION);
    wall->supports[MSN_TOP] = limits_read_support(in, wall, MSN_TOP);
    wall->supports[MSN_BASE] = limits_read_support(in, wall, MSN_BASE);
    return msn_reader_ok(in);
}

bool msn_limit_simple_wall(msn_reader *in, masonry_result *out, const char *clause,
                           const msn_simple_wall *wall, double least_thickness, double most_imposed)
{
    const bool thick = msn_at_least(wall->size.t, 0.240);
    double span = 0.0;
    bool holds = msn_limit(out, MASONRY_CHECK_BUILDING_HEIGHT, clause,
                           msn_get(in, MASONRY_WALL_BUILDING_HEIGHT), 20.0);

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        span = wall->supports[end].centred ? span : fmax(span, wall->supports[end].span);
    }
    holds &= msn_limit(out, MASONRY_CHECK_SLAB_SPAN, clause, span, 6.0);
    holds &= msn_limit(out, MASONRY_CHECK_IMPOSED_LOAD, clause, wall->imposed, most_imposed);
    holds &= msn_least(out, MASONRY_CHECK_LEAST_THICKNESS, clause, wall->size.t, least_thickness);
    if (!thick || wall->position != MASONRY_INNER_WALL) {
        holds &= msn_limit(out, MASONRY_CHECK_WALL_HEIGHT, clause, wall->size.h,
                           thick ? 12.0 * wall->size.t : 2.75);
    }
    return msn_limit_area(out, clause, wall->size) && holds;
}

double msn_simple_buckling_factor(msn_reader *in, const msn_simple_wall *wall, bool earth)
{
    const double t = wall->size.t;
    double factor = msn_at_most(t, 0.175) ? 0.75 : msn_at_most(t, 0.250) ? 0.90 : 1.0;

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        const msn_support *support = &wall->supports[end];
        const masonry_choice kind = msn_read_end(in, end);
        const bool clamps = support->slabs > 0 ? !support->centred : kind == MASONRY_END_CLAMPED;

        if (earth || !clamps ||
            !msn_at_least(support->bearing, msn_at_least(t, 0.240) ? 0.175 : t)) {
            factor = 1.0;
        }
    }
    return msn_get_or(in, MASONRY_WALL_RHO_2, factor);
}

bool msn_is_covered_wind(msn_reader *in, const msn_simple_wall *wall, const msn_lateral *lateral)
{
    return lateral->line_count == 0 && lateral->pressure_count == 1 &&
           msn_get(in, MASONRY_LOAD_PRESSURE) != 0.0 && msn_yes(in, MASONRY_LOAD_WIND) &&
           wall->position != MASONRY_INNER_WALL;
}

bool msn_limit_wind(msn_reader *in, masonry_result *out)
{
    msn_note(out, MASONRY_NOTE_WIND_COVERED);
    return msn_limit(out, MASONRY_CHECK_WIND_PRESSURE, MSN_OWN_RULE,
                     fabs(msn_get(in, MASONRY_LOAD_PRESSURE)), LIMITS_MOST_WIND);
}

bool msn_limit_area(masonry_result *out, const char *clause, msn_size size)
{
    return msn_at_least(size.t * size.l, 0.1) ||
           msn_least(out, MASONRY_CHECK_LEAST_AREA, clause, size.t * size.l, 0.04);
}

bool msn_limit_basement(msn_reader *in, masonry_result *out, const char *clause, msn_size size,
                        double most_fill)
{
    bool holds = msn_least(out, MASONRY_CHECK_LEAST_THICKNESS, clause, size.t, 0.240);

    holds &= msn_limit(out, MASONRY_CHECK_WALL_HEIGHT, clause, size.h, 2.6);
    holds &= msn_limit(out, MASONRY_CHECK_FILL_HEIGHT, clause,
                       msn_get(in, MASONRY_WALL_FILL_HEIGHT), most_fill * size.h);
    holds &= msn_limit(out, MASONRY_CHECK_SURCHARGE, clause,
                       msn_get(in, MASONRY_WALL_FILL_SURCHARGE), 5e3);
    msn_note(out, MASONRY_NOTE_BASEMENT_CONDITIONS);
    return holds;
}

bool msn_limit_earth_coefficient(msn_reader *in, masonry_result *out, const char *clause)
{
    return !msn_has(in, MASONRY_WALL_FILL_COEFFICIENT) ||
           msn_limit(out, MASONRY_CHECK_FILL_COEFFICIENT, clause,
                     msn_get(in, MASONRY_WALL_FILL_COEFFICIENT), 1.0 / 3.0);
}

double msn_basement_relief(msn_reader *in, double height, bool reciprocal)
{
    if (msn_choice(in, MASONRY_WALL_HELD) != MASONRY_HELD_FOUR_SIDES) {
        return 1.0;
    }
    const double spacing = msn_get(in, MASONRY_WALL_SUPPORT_SPACING) / height;
    return reciprocal ? 1.0 / msn_ramp(spacing, 1.0, 2.0, 2.0, 1.0)
                      : msn_ramp(spacing, 1.0, 0.5, 2.0, 1.0);
}
