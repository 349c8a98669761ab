#include "model/loads.h"

#include "mechanics/numeric.h"

msn_size msn_read_size(msn_reader *in)
{
    msn_size size;

    size.t = msn_get(in, MASONRY_WALL_THICKNESS);
    size.h = msn_get(in, MASONRY_WALL_HEIGHT);
    size.l = msn_get(in, MASONRY_WALL_LENGTH);
    return size;
}

bool msn_in_service(msn_reader *in)
{
    const masonry_choice situation = msn_choice(in, MASONRY_LOAD_SITUATION);

    return situation == MASONRY_SERVICE_CHARACTERISTIC || situation == MASONRY_SERVICE_FREQUENT ||
           situation == MASONRY_SERVICE_QUASI_PERMANENT;
}

double msn_read_factor(msn_reader *in, masonry_key key)
{
    const bool permanent = key == MASONRY_LOAD_PERMANENT_FACTOR || key == MASONRY_LOAD_EARTH_FACTOR;
    const double ultimate = permanent ? 1.35 : 1.5;

    return msn_get_or(in, key,
                      msn_choice(in, MASONRY_LOAD_SITUATION) == MASONRY_ULTIMATE ? ultimate : 1.0);
}

/* Looks without reading: these loads are still some check's to carry. */
static bool loads_push_sideways(const msn_reader *in)
{
    double pressure = 0.0;
    double shear = 0.0;
    double fill = 0.0;

    msn_store_get(&in->load->store, MASONRY_LOAD_PRESSURE, &pressure);
    msn_store_get(&in->load->store, MASONRY_LOAD_SHEAR_FORCE, &shear);
    msn_store_get(&in->wall->store, MASONRY_WALL_FILL_HEIGHT, &fill);
    return pressure != 0.0 || shear != 0.0 || fill > 0.0 || msn_lateral_acts(&in->load->lateral);
}

double msn_read_weight(msn_reader *in, double length)
{
    const double weight = msn_get(in, MASONRY_WALL_WEIGHT);

    if (weight == 0.0) {
        return 0.0;
    }
    if (!msn_has(in, MASONRY_LOAD_PERMANENT_FACTOR) &&
        msn_choice(in, MASONRY_LOAD_SITUATION) == MASONRY_ULTIMATE && loads_push_sideways(in)) {
        msn_reject(in, MASONRY_ERROR_MISSING,
                   "MASONRY_LOAD_PERMANENT_FACTOR is missing: under a horizontal load the wall's "
                   "weight may help or "
                   "harm, so it has no default");
    }
    return msn_read_factor(in, MASONRY_LOAD_PERMANENT_FACTOR) * weight * length;
}

masonry_choice msn_read_end(msn_reader *in, int end)
{
    const bool attached = in->wall->has_junction[end];
    const masonry_key key = end == MSN_TOP ? MASONRY_WALL_TOP : MASONRY_WALL_BASE;
    const masonry_choice kind =
        (masonry_choice)msn_get_or(in, key, attached ? MASONRY_END_JUNCTION : MASONRY_END_HINGED);

    if (kind == MASONRY_END_JUNCTION && !attached) {
        msn_reject(in, MASONRY_ERROR_MISSING,
                   "%s is a junction, but none is attached; use masonry_wall_set_junction",
                   masonry_id_name(key));
        return MASONRY_END_HINGED;
    }
    if (kind == MASONRY_END_FREE && end == MSN_BASE) {
        msn_reject(in, MASONRY_ERROR_CONFLICT, "%s is free, which only the top can be",
                   masonry_id_name(key));
    }
    return kind;
}

double msn_read_end_eccentricity(msn_reader *in, int end)
{
    return msn_get(in,
                   end == MSN_TOP ? MASONRY_LOAD_TOP_ECCENTRICITY : MASONRY_LOAD_BASE_ECCENTRICITY);
}

double msn_read_end_moment(msn_reader *in, int end, double force)
{
    const double moment = force * msn_read_end_eccentricity(in, end);

    return moment +
           msn_get(in, end == MSN_TOP ? MASONRY_LOAD_TOP_MOMENT : MASONRY_LOAD_BASE_MOMENT);
}

bool msn_has_slab(const msn_reader *in, int end, int side)
{
    const msn_slab_input *slab = &in->wall->junctions[end].slabs[side];

    return in->wall->has_junction[end] &&
           (slab->point_count > 0 || !msn_store_is_empty(&slab->store));
}

int msn_slab_count(const msn_reader *in, int end)
{
    return msn_has_slab(in, end, MSN_FRONT) + msn_has_slab(in, end, MSN_BACK);
}

double msn_read_slab_load(msn_reader *in, int end, int side, double imposed_share)
{
    const double g = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_PERMANENT_LOAD));
    const double q = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_IMPOSED_LOAD));
    const double gamma_g = msn_read_factor(in, MASONRY_LOAD_PERMANENT_FACTOR);

    return gamma_g * g + imposed_share * msn_read_factor(in, MASONRY_LOAD_IMPOSED_FACTOR) * q;
}

double msn_read_bearing(msn_reader *in, int end, double thickness)
{
    if (!in->wall->has_junction[end]) {
        return thickness;
    }
    const double a = msn_get_or(in, msn_at_end(end, MASONRY_JUNCTION_BEARING_DEPTH), thickness);

    msn_require_at_most(in, MASONRY_JUNCTION_BEARING_DEPTH, a, "the wall thickness", thickness);
    if (msn_at_least(a, thickness)) {
        return thickness;
    }
    if (msn_slab_count(in, end) != 1) {
        msn_reject(in, MASONRY_ERROR_CONFLICT,
                   "a bearing depth of %g m in a wall of %g m needs a slab on exactly one side, "
                   "but the junction at the %s has %d",
                   a, thickness, masonry_id_name(msn_end_place(end)), msn_slab_count(in, end));
    }
    return a;
}

void msn_log_lateral(msn_reader *in, const msn_lateral *given)
{
    for (int i = 0; i < given->pressure_count; i++) {
        const msn_pressure *p = &given->pressures[i];

        msn_log_input(in, MASONRY_ARGUMENT_PRESSURE_FROM, MASONRY_ORIGIN_GIVEN, p->from);
        msn_log_input(in, MASONRY_ARGUMENT_PRESSURE_TO, MASONRY_ORIGIN_GIVEN, p->to);
        msn_log_input(in, MASONRY_ARGUMENT_PRESSURE_AT_FROM, MASONRY_ORIGIN_GIVEN, p->q_from);
        msn_log_input(in, MASONRY_ARGUMENT_PRESSURE_AT_TO, MASONRY_ORIGIN_GIVEN, p->q_to);
    }
    for (int i = 0; i < given->line_count; i++) {
        const msn_line_load *line = &given->lines[i];

        msn_log_input(in, MASONRY_ARGUMENT_LINE_LOAD_HEIGHT, MASONRY_ORIGIN_GIVEN, line->at);
        msn_log_input(in, MASONRY_ARGUMENT_LINE_LOAD, MASONRY_ORIGIN_GIVEN, line->force);
    }
}

static void loads_add_pressure(msn_lateral *lateral, msn_pressure pressure)
{
    if (pressure.q_from != 0.0 || pressure.q_to != 0.0) {
        lateral->pressures[lateral->pressure_count++] = pressure;
    }
}

void msn_read_lateral(msn_reader *in, double height, msn_lateral *lateral)
{
    const msn_lateral *given = &in->load->lateral;
    const double uniform = msn_get(in, MASONRY_LOAD_PRESSURE);

    if (!in->lateral_read) {
        msn_log_lateral(in, given);
        in->lateral_read = true;
    }
    lateral->pressure_count = 0;
    lateral->line_count = 0;
    loads_add_pressure(lateral, (msn_pressure){0.0, height, uniform, uniform});
    for (int i = 0; i < given->pressure_count; i++) {
        msn_require_at_most(in, MASONRY_ARGUMENT_PRESSURE_TO, given->pressures[i].to,
                            "the wall height", height);
        loads_add_pressure(lateral, given->pressures[i]);
    }
    for (int i = 0; i < given->line_count; i++) {
        const msn_line_load line = given->lines[i];

        msn_require_at_most(in, MASONRY_ARGUMENT_LINE_LOAD_HEIGHT, line.at, "the wall height",
                            height);
        if (line.force != 0.0) {
            lateral->lines[lateral->line_count++] =
                (msn_line_load){fmin(line.at, height), line.force};
        }
    }
}

void msn_read_earth(msn_reader *in, double height, msn_lateral *lateral)
{
    const double fill = msn_read_fill_height(in);

    if (fill == 0.0) {
        return;
    }
    const double sign = msn_choice(in, MASONRY_WALL_FILL_SIDE) == MASONRY_FRONT ? 1.0 : -1.0;
    const double k = sign * msn_get(in, MASONRY_WALL_FILL_COEFFICIENT);
    const double unit_weight = msn_get(in, MASONRY_WALL_FILL_WEIGHT);
    const double per_depth = k * unit_weight * msn_read_factor(in, MASONRY_LOAD_EARTH_FACTOR);
    const double surcharge = msn_get(in, MASONRY_WALL_FILL_SURCHARGE);
    const double at_ground =
        surcharge > 0.0 ? k * surcharge * msn_read_factor(in, MASONRY_LOAD_SURCHARGE_FACTOR) : 0.0;
    const double to = fmin(fill, height);

    loads_add_pressure(lateral, (msn_pressure){0.0, to, at_ground + per_depth * fill,
                                               at_ground + per_depth * (fill - to)});
}

msn_pad msn_read_pad(msn_reader *in, msn_size size)
{
    msn_pad pad = {.force = msn_get(in, MASONRY_LOAD_CONCENTRATED_FORCE), .spread = size.l};

    if (pad.force == 0.0) {
        return pad;
    }
    pad.length = msn_get(in, MASONRY_WALL_PAD_LENGTH);
    pad.width = msn_get(in, MASONRY_WALL_PAD_WIDTH);
    pad.distance = msn_get(in, MASONRY_WALL_PAD_DISTANCE);
    pad.eccentricity = msn_get(in, MASONRY_WALL_PAD_ECCENTRICITY);
    msn_require_at_most(in, MASONRY_WALL_PAD_WIDTH, pad.width,
                        "the wall thickness less twice the pad's eccentricity",
                        size.t - 2.0 * fabs(pad.eccentricity));
    msn_require_at_most(in, MASONRY_WALL_PAD_LENGTH, pad.length,
                        "the wall length less twice the distance to the nearer end",
                        size.l - 2.0 * pad.distance);

    /* At 60 degrees to the horizontal, down to mid-height, as far as the wall reaches. */
    const double reach = 0.5 * size.h / sqrt(3.0);
    pad.spread = pad.length + fmin(reach, pad.distance) +
                 fmin(reach, fmax(size.l - pad.length - pad.distance, 0.0));
    return pad;
}

double msn_read_horizontal_span(msn_reader *in, double length)
{
    if (msn_has(in, MASONRY_WALL_HELD) &&
        msn_choice(in, MASONRY_WALL_HELD) != MASONRY_HELD_FOUR_SIDES) {
        msn_reject(in, MASONRY_ERROR_CONFLICT,
                   "the wall spans horizontally, but is held at \"%s\" only",
                   masonry_id_name(msn_choice(in, MASONRY_WALL_HELD)));
    }
    return msn_get_or(in, MASONRY_WALL_SUPPORT_SPACING, length);
}

double msn_read_fill_height(msn_reader *in)
{
    if (!msn_has(in, MASONRY_WALL_FILL_HEIGHT) &&
        (msn_has(in, MASONRY_WALL_FILL_WEIGHT) || msn_has(in, MASONRY_WALL_FILL_COEFFICIENT) ||
         msn_has(in, MASONRY_WALL_FILL_SURCHARGE))) {
        msn_reject(in, MASONRY_ERROR_MISSING,
                   "height of the earth fill (MASONRY_WALL_FILL_HEIGHT) is missing, but other data "
                   "of a fill are given");
    }
    return msn_get(in, MASONRY_WALL_FILL_HEIGHT);
}
