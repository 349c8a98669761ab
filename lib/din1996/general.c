/* DIN EN 1996-1-1/NA: which checks a wall gets. */
#include "din1996/din1996.h"
#include "din1996/wall.h"
#include "mechanics/numeric.h"
#include "result/limits.h"

#define EC6_ACCIDENTAL_FORCE 500.0

#define EC6_LEAST_THICKNESS 0.115
#define EC6_LEAST_BEARING 0.100

static bool ec6_is_centred(msn_reader *in, int end)
{
    const masonry_key key = msn_at_end(end, MASONRY_JUNCTION_CENTRED);

    return msn_has(in, key) && msn_yes(in, key);
}

/* Of a wall that bears more than its weight. Recorded only where they are not met. */
static bool ec6_has_least_sizes(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall)
{
    const double t = wall->size.t;
    const double a = fmin(wall->ends[MSN_BASE].bearing, wall->ends[MSN_TOP].bearing);

    if (wall->force <= 0.0 && msn_get(in, MASONRY_LOAD_CONCENTRATED_FORCE) == 0.0) {
        return true;
    }
    return (msn_at_least(t, EC6_LEAST_THICKNESS) ||
            msn_least(out, MASONRY_CHECK_LEAST_THICKNESS, MSN_OWN_RULE, t, EC6_LEAST_THICKNESS)) &&
           (msn_at_least(a, EC6_LEAST_BEARING) ||
            msn_least(out, MASONRY_CHECK_LEAST_BEARING, "5.5.1.2", a, EC6_LEAST_BEARING));
}

static msn_ec6_end ec6_read_end(msn_reader *in, const msn_ec6_wall *wall, int end)
{
    const int slabs = msn_slab_count(in, end);
    msn_ec6_end e = {.kind = msn_read_end(in, end),
                     .bearing = msn_read_bearing(in, end, wall->size.t)};

    e.offset = (msn_has_slab(in, end, MSN_FRONT) ? 0.5 : -0.5) * (wall->size.t - e.bearing);
    e.restrains = e.kind == MASONRY_END_CLAMPED ||
                  (slabs > 0 && e.kind != MASONRY_END_FREE && !ec6_is_centred(in, end));
    if (e.kind == MASONRY_END_JUNCTION && slabs > 0) {
        msn_ec6_read_joint(in, wall, end, &e);
    } else if (e.kind != MASONRY_END_CLAMPED) {
        e.moments[0] = e.moments[1] =
            msn_read_end_moment(in, end, msn_ec6_force(wall, end * wall->size.h));
    }
    /* The moment of a hinged end is the caller's, and none is added to it. */
    if (e.restrains && e.kind != MASONRY_END_HINGED) {
        const masonry_key key = end == MSN_TOP ? MASONRY_WALL_TOP_FIXITY : MASONRY_WALL_BASE_FIXITY;

        e.fixity = msn_has(in, key) ? msn_get(in, key) : -1.0;
    }
    return e;
}

static bool ec6_read_wall(msn_reader *in, masonry_result *out, msn_ec6_wall *wall)
{
    wall->size = msn_read_size(in);
    wall->force = msn_get(in, MASONRY_LOAD_NORMAL_FORCE);
    wall->weight = msn_read_weight(in, wall->size.l);
    wall->shear = msn_get(in, MASONRY_LOAD_SHEAR_FORCE);
    wall->in_plane_moment = msn_get(in, MASONRY_LOAD_IN_PLANE_MOMENT);
    wall->fill = wall->pad_share = 0.0;
    msn_read_lateral(in, wall->size.h, &wall->lateral);
    if (!msn_ec6_read_material(in, out, false, wall->size.t * wall->size.l,
                               wall->situation == MASONRY_ACCIDENTAL, &wall->material) ||
        !msn_limit_area(out, "8.1.3", wall->size)) {
        return false;
    }
    wall->ends[MSN_TOP] = ec6_read_end(in, wall, MSN_TOP);
    wall->ends[MSN_BASE] = ec6_read_end(in, wall, MSN_BASE);
    if (wall->ends[MSN_TOP].kind == MASONRY_END_ROTATED ||
        wall->ends[MSN_BASE].kind == MASONRY_END_ROTATED) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "5.5.1.1", MASONRY_NOTE_NO_ROTATION);
        return false;
    }
    if (wall->ends[MSN_TOP].kind == MASONRY_END_FREE &&
        wall->ends[MSN_BASE].kind != MASONRY_END_CLAMPED) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "5.5.1.2", MASONRY_NOTE_NEEDS_CLAMP);
        return false;
    }
    return ec6_has_least_sizes(in, out, wall) &&
           msn_ec6_read_edges(in, out, wall->size, &wall->edges) && msn_reader_ok(in);
}

/* Adds the earth pressure to the wall, or checks it by the arch model. */
static void ec6_take_earth(msn_reader *in, masonry_result *out, msn_ec6_wall *wall)
{
    const double fill = msn_read_fill_height(in);

    if (fill == 0.0) {
        return;
    }
    const masonry_choice method =
        (masonry_choice)msn_get_or(in, MASONRY_CODE_BASEMENT, MASONRY_BASEMENT_EXACT);
    wall->fill = fill;
    if (method == MASONRY_BASEMENT_EXACT) {
        msn_read_earth(in, wall->size.h, &wall->lateral);
    } else if (method == MASONRY_BASEMENT_TABLE || msn_lateral_acts(&wall->lateral) ||
               wall->ends[MSN_TOP].kind == MASONRY_END_FREE) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "6.3.4", MASONRY_NOTE_BASEMENT_METHOD);
    } else if (!msn_in_service(in)) {
        msn_ec6_check_basement_arch(in, out, wall);
    }
}

/* A short, thin and slender wall held on two sides must stand a push at mid-height. Outside the
 * accidental situation the push acts alone, since the other lateral loads are design values of a
 * different combination. */
static void ec6_check_accidental_push(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall)
{
    const msn_size s = wall->size;

    if (msn_at_least(s.t, 0.175) || msn_at_least(s.l, 2.0) ||
        wall->edges.held != MASONRY_HELD_TWO_SIDES || wall->force <= 0.0) {
        return;
    }
    const double slenderness = msn_ec6_plain_buckling_length(in, wall) / s.t;
    const double exempt = 20.0 - 1000.0 * EC6_ACCIDENTAL_FORCE / (s.t * s.l * wall->material.f_k);
    if (msn_at_most(slenderness, fmax(exempt, 12.0))) {
        return;
    }
    for (int sign = -1; sign <= 1; sign += 2) {
        msn_ec6_wall pushed = *wall;

        if (wall->situation != MASONRY_ACCIDENTAL) {
            pushed.lateral.pressure_count = pushed.lateral.line_count = 0;
        }
        pushed.material = msn_ec6_as_accidental(in, wall->material);
        pushed.lateral.lines[pushed.lateral.line_count++] =
            (msn_line_load){0.5 * s.h, sign * EC6_ACCIDENTAL_FORCE / s.l};
        msn_step(out, "λ_lim", exempt, MSN_ONE, "20 − 1000 H/(t l f_k) < h_ef/t", "6.1.2");
        msn_step(out, "H", sign * EC6_ACCIDENTAL_FORCE, MSN_KN, "", "6.1.2");
        msn_ec6_check_bending(in, out, &pushed, MASONRY_CHECK_ACCIDENTAL_LOAD, MASONRY_WHOLE_WALL);
    }
}

void msn_ec6_verify_general(msn_reader *in, masonry_result *out)
{
    msn_ec6_wall wall;

    wall.situation = msn_choice(in, MASONRY_LOAD_SITUATION);
    if (wall.situation == MASONRY_SEISMIC || wall.situation == MASONRY_FIRE ||
        wall.situation == MASONRY_SERVICE_QUASI_PERMANENT) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "2.4", MASONRY_NOTE_SITUATION);
        return;
    }
    if (!ec6_read_wall(in, out, &wall)) {
        return;
    }
    const msn_pad pad = msn_read_pad(in, wall.size);
    ec6_take_earth(in, out, &wall);
    if (!msn_reader_ok(in)) {
        return;
    }
    if (msn_lateral_acts(&wall.lateral)) {
        const bool horizontal = msn_choice(in, MASONRY_WALL_SPANS) == MASONRY_SPANS_HORIZONTALLY;

        if (horizontal || msn_yes(in, MASONRY_WALL_INFILL)) {
            (horizontal ? msn_ec6_check_horizontal_span : msn_ec6_check_infill)(in, out, &wall,
                                                                                &wall.lateral);
            wall.lateral.pressure_count = wall.lateral.line_count = 0;
        }
    }
    msn_ec6_check_bending(in, out, &wall, 0, 0);
    msn_ec6_check_in_plane(in, out, &wall);
    if (pad.force > 0.0) {
        msn_ec6_check_pad(in, out, &wall, pad);
    }
    if (!msn_in_service(in)) {
        ec6_check_accidental_push(in, out, &wall);
    }
}
