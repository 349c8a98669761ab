/* SIA 266:2015, 4.7 and Anhang B for a building with rigid floors. */
#include "mechanics/numeric.h"
#include "sia266/earthquake.h"
#include "sia266/shear.h"
#include "sia266/sia266.h"

/* 4.7.1.3, each on its safe side. */
#define SIA_CRACKED_DISPLACEMENT_BASED 0.2
#define SIA_CRACKED_FORCE_BASED 0.6

/* The share of the peak at which 4.7.2.1 lets a wall's capacity end, used here for the building. */
#define SIA_RESIDUAL 0.8

enum {
    SIA_RESISTANCE_BISECTIONS = 30
};

typedef struct {
    msn_bilinear curve;
    masonry_choice direction;
    double level, drift_capacity, shear_span, shear;
} sia_bracing;

typedef struct {
    const masonry_code *code;
    const masonry_building *building;
    bool by_displacement, needs_capacity;
    double cracked, resultant_height;
    msn_shape shapes[2]; /* linear and uniform */
    double storey_targets[2];
    sia_bracing *walls;
    msn_bilinear *curves;
    msn_capacity_point *points;
} sia_building;

static void sia_find_shapes(sia_building *b)
{
    const masonry_building *in = b->building;
    double moments[3] = {0.0, 0.0, 0.0};
    double z = 0.0;

    for (int i = 0; i < in->storey_count; i++) {
        z += in->heights[i];
        moments[0] += in->masses[i];
        moments[1] += in->masses[i] * z;
        moments[2] += in->masses[i] * z * z;
    }
    b->resultant_height = moments[2] / moments[1];
    b->shapes[0] = (msn_shape){moments[1] / z, z / b->resultant_height, z / in->heights[0] - 1.0};
    b->shapes[1] = (msn_shape){moments[0], 1.0, 0.0};
}

static double sia_read_shear_span(msn_reader *in, const sia_building *b, double h)
{
    const bool fixed =
        !msn_has(in, MASONRY_WALL_SHEAR_SPAN) && msn_yes(in, MASONRY_WALL_FIXED_BY_SLABS);
    const double span =
        msn_get_or(in, MASONRY_WALL_SHEAR_SPAN, fixed ? 0.5 * h : fmax(b->resultant_height, h));

    if (!msn_at_least(span, 0.5 * h)) {
        msn_reject(in, MASONRY_ERROR_CONFLICT, "%s %g m is less than half the wall height, %g m",
                   masonry_id_name(MASONRY_WALL_SHEAR_SPAN), span, 0.5 * h);
    }
    return span;
}

/* B.2.1: the largest shear force with which the checks of 4.3.2 and 4.3.3 pass. */
static double sia_shear_resistance(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                   double shear_span)
{
    const msn_pad pad = msn_read_pad(in, wall->size);
    masonry_result *trial = NULL;
    double holds = 0.0;
    double fails = msn_get(in, MASONRY_MATERIAL_FRICTION) * (wall->force + wall->prestress);

    if (masonry_result_new(&trial) != MASONRY_OK) {
        msn_result_fail(out, MASONRY_ERROR_MEMORY, "out of memory");
        return 0.0;
    }
    trial->tracing = false;
    for (int i = 0; i < SIA_RESISTANCE_BISECTIONS && fails > 0.0 && msn_reader_ok(in); i++) {
        const double shear = 0.5 * (holds + fails);

        msn_result_clear(trial);
        msn_sia_check_shear(in, trial, wall, &pad,
                            (msn_sia_in_plane){shear, shear * (shear_span - wall->size.h)});
        if (msn_result_finish(trial) != MASONRY_OK) {
            msn_result_fail(out, trial->status, "%s", trial->message);
            break;
        }
        *(masonry_result_verdict(trial) == MASONRY_SATISFIED ? &holds : &fails) = shear;
    }
    masonry_result_free(trial);
    return holds;
}

/* Reads a wall as bracing, all but its strength. */
static sia_bracing sia_read_bracing(msn_reader *in, const sia_building *b, msn_sia_wall *wall)
{
    sia_bracing bracing = {.direction = msn_choice(in, MASONRY_WALL_DIRECTION)};

    if (msn_choice(in, MASONRY_LOAD_SITUATION) != MASONRY_SEISMIC) {
        msn_reject(in, MASONRY_ERROR_CONFLICT,
                   "the design situation is \"%s\", but a building needs MASONRY_SEISMIC",
                   masonry_id_name(msn_choice(in, MASONRY_LOAD_SITUATION)));
    }
    msn_sia_read_wall(in, wall);
    bracing.level = msn_sia_seismic_level(in, wall);
    bracing.shear = msn_get(in, MASONRY_LOAD_SHEAR_FORCE);
    bracing.drift_capacity = msn_sia_read_drift_capacity(in);
    bracing.shear_span = sia_read_shear_span(in, b, wall->size.h);
    if (msn_reader_ok(in)) {
        const msn_sia_in_plane unit = {1.0, bracing.shear_span - wall->size.h};

        bracing.curve.stiffness = b->cracked / msn_sia_storey_drift(wall, unit);
    }
    if (b->by_displacement) {
        bracing.curve.ultimate = msn_sia_read_drift_limit(in) * wall->size.h;
    }
    return bracing;
}

static void sia_read_walls(sia_building *b, masonry_result *out)
{
    for (int i = 0; i < b->building->walls.count && out->status == MASONRY_OK; i++) {
        msn_reader in;
        msn_sia_wall wall;

        msn_read_building_wall(&in, b->code, b->building, i);
        b->walls[i] = sia_read_bracing(&in, b, &wall);
        if (b->by_displacement) {
            b->walls[i].curve.strength =
                sia_shear_resistance(&in, out, &wall, b->walls[i].shear_span);
        }
        if (!msn_reader_ok(&in)) {
            msn_result_fail(out, in.status, "%s (wall %d)", in.message, i);
        }
    }
}

/* 4.7.1.5. */
static void sia_record_behaviour_factor(msn_reader *in, masonry_result *out, const sia_building *b)
{
    bool increased = true;
    double level = 0.0;

    for (int i = 0; i < b->building->walls.count; i++) {
        increased = increased && msn_at_least(b->walls[i].drift_capacity, MSN_SIA_INCREASED_DRIFT);
        level = fmax(level, b->walls[i].level);
    }
    const bool light =
        msn_yes(in, MASONRY_BUILDING_REGULAR) && msn_at_most(level, MSN_SIA_SEISMIC_LEVEL);
    msn_step(out, "max n", level, MSN_ONE, "N_xd/(l t f_xd)", "4.7.1.5 (27)");
    msn_value(out, MASONRY_VALUE_BEHAVIOUR_FACTOR,
              increased ? 2.5
              : light   ? 2.0
                        : 1.5,
              "", "4.7.1.5");
    msn_verdict(out, MASONRY_CHECK_BEHAVIOUR_FACTOR, MASONRY_WHOLE_BUILDING, "4.7.1.5",
                MASONRY_NOT_APPLICABLE);
}

static void sia_record_pushover(masonry_result *out, const sia_building *b, msn_shape shape,
                                const msn_pushover *p)
{
    msn_step(out, "m*", shape.mass, MSN_TONNE, shape.upper > 0.0 ? "Σ m_i z_i/H" : "Σ m_i",
             "EN 1998-1, B.2");
    msn_step(out, "Γ", shape.participation, MSN_ONE, "m*/Σ m_i Φ_i²", "EN 1998-1, B.2");
    msn_step(out, "F_y", p->strength, MSN_KN, "max Σ V_i", "B.2.1");
    msn_value(out, MASONRY_VALUE_ULTIMATE_DISPLACEMENT, p->ultimate, "Σ V_i < 0.8 F_y",
              MSN_OWN_RULE);
    if (p->strength > 0.0) {
        msn_step(out, "d_y", p->yield, MSN_MM, "2 (d_u − E_m/F_y)", "EN 1998-1, B.3");
        msn_value(out, MASONRY_VALUE_PERIOD, p->period, "2π √(m* d_y/F_y)", "EN 1998-1, B.4");
        msn_step(out, "S_e", p->acceleration, MSN_M_PER_S2, "", "EN 1998-1, 3.2.2.2");
        msn_value(out, MASONRY_VALUE_TARGET_DISPLACEMENT, p->target,
                  "d_e + (T_C/T* − 1)⁺ (d_e − d_y)⁺, d_e = Γ S_e (T*/2π)²", "EN 1998-1, B.5");
    }
    msn_curve(out, MASONRY_CURVE_CAPACITY);
    for (int i = 0; i < p->count; i++) {
        msn_curve_point(out, b->points[i].roof, b->points[i].shear);
    }
}

/* Both shapes of displacement; the worse counts. */
static void sia_check_direction(masonry_result *out, sia_building *b, const msn_spectrum *spectrum,
                                masonry_choice direction)
{
    double *storey_target = &b->storey_targets[direction - MASONRY_DIRECTION_X];
    double least = HUGE_VAL;
    int count = 0;
    int worse = 0;

    for (int i = 0; i < b->building->walls.count; i++) {
        if (b->walls[i].direction == direction) {
            b->curves[count++] = b->walls[i].curve;
        }
    }
    for (int i = 0; i < 2; i++) {
        const msn_pushover p =
            msn_push_over(b->curves, count, b->shapes[i], spectrum, SIA_RESIDUAL, b->points);

        *storey_target = fmax(*storey_target, p.storey_target);
        worse = p.compliance < least ? i : worse;
        least = fmin(least, p.compliance);
    }
    const msn_pushover p =
        msn_push_over(b->curves, count, b->shapes[worse], spectrum, SIA_RESIDUAL, b->points);
    sia_record_pushover(out, b, b->shapes[worse], &p);
    msn_check(out, MASONRY_CHECK_DISPLACEMENT, direction, "4.7.1.6, B.1.2", p.target, p.ultimate);
    msn_check(out, MASONRY_CHECK_COMPLIANCE, direction, "B.1.2", 1.0,
              msn_value(out, MASONRY_VALUE_COMPLIANCE, p.compliance, "d_t(α_eff S_e) = d_u",
                        MSN_OWN_RULE));
    msn_note(out, MASONRY_NOTE_PUSHOVER);
}

/* The force-based method takes the caller's forces, but there must be some. */
static void sia_require_forces(masonry_result *out, const sia_building *b, masonry_choice direction)
{
    for (int i = 0; i < b->building->walls.count; i++) {
        if (b->walls[i].direction == direction && b->walls[i].shear != 0.0) {
            msn_note(out, MASONRY_NOTE_GIVEN_SEISMIC_FORCES);
            return;
        }
    }
    msn_verdict(out, MASONRY_CHECK_COMPLIANCE, direction, "4.7.1.1", MASONRY_OUTSIDE_SCOPE);
    msn_because(out, MASONRY_NOTE_NO_SEISMIC_FORCE, 0.0, 0.0);
}

static void sia_check_bracing(masonry_result *out, const sia_building *b, int index)
{
    const sia_bracing *bracing = &b->walls[index];
    msn_reader in;
    msn_sia_wall wall;

    msn_read_building_wall(&in, b->code, b->building, index);
    msn_part_open(&in, out, index, 0);
    msn_choice(&in, MASONRY_CODE_SEISMIC);
    sia_read_bracing(&in, b, &wall);
    msn_sia_verify(&in, out);
    if (b->needs_capacity) {
        msn_check(out, MASONRY_CHECK_DEFORMATION_CAPACITY, MASONRY_WHOLE_WALL, "4.7.1.4, 4.7.2.1",
                  MSN_SIA_INCREASED_DRIFT, bracing->drift_capacity);
    }
    msn_value(out, MASONRY_VALUE_STIFFNESS, bracing->curve.stiffness,
              "η/(2 h² (3 h_v − h)/(E_xk l³ t) + 6 h/(5 G_k l t))", "4.7.1.3");
    if (b->by_displacement) {
        msn_get(&in, MASONRY_MATERIAL_FRICTION);
        msn_value(out, MASONRY_VALUE_SHEAR_RESISTANCE, bracing->curve.strength,
                  "M_z1 = V (h_v − h)", "B.2.1, B.2.3");
    }
    msn_verdict(out, MASONRY_CHECK_WALL_STIFFNESS, MASONRY_WHOLE_WALL, "4.7.1.3",
                MASONRY_NOT_APPLICABLE);
    /* A wall that has dropped out may no longer carry its floor (4.7.1.2). */
    if (b->by_displacement && msn_sia_drift_limit_applies(&in, out, &wall)) {
        msn_sia_check_seismic_drift(&in, out, &wall,
                                    b->storey_targets[bracing->direction - MASONRY_DIRECTION_X]);
    }
    msn_part_close(&in, out);
}

static void sia_check_building(sia_building *b, masonry_result *out)
{
    msn_reader in;

    msn_read_building(&in, b->code, b->building);
    msn_part_open(&in, out, -1, 0);
    msn_log_storeys(&in, b->building);
    b->by_displacement =
        msn_choice(&in, MASONRY_CODE_SEISMIC) == MASONRY_SEISMIC_DISPLACEMENT_BASED;
    b->needs_capacity = msn_sia_needs_increased_capacity(&in);
    b->cracked =
        msn_get_or(&in, MASONRY_BUILDING_CRACKED_STIFFNESS,
                   b->by_displacement ? SIA_CRACKED_DISPLACEMENT_BASED : SIA_CRACKED_FORCE_BASED);
    sia_find_shapes(b);
    sia_read_walls(b, out);
    if (out->status == MASONRY_OK) {
        sia_record_behaviour_factor(&in, out, b);
    }
    if (!b->needs_capacity) {
        msn_not_applicable(out, MASONRY_CHECK_DEFORMATION_CAPACITY, "4.7.1.4",
                           MASONRY_NOTE_NOT_REQUIRED);
    }
    if (b->by_displacement && out->status == MASONRY_OK) {
        const msn_spectrum spectrum = msn_sia_read_spectrum(&in);

        sia_check_direction(out, b, &spectrum, MASONRY_DIRECTION_X);
        sia_check_direction(out, b, &spectrum, MASONRY_DIRECTION_Y);
    } else {
        sia_require_forces(out, b, MASONRY_DIRECTION_X);
        sia_require_forces(out, b, MASONRY_DIRECTION_Y);
    }
    msn_part_close(&in, out);
    for (int i = 0; i < b->building->walls.count && out->status == MASONRY_OK; i++) {
        sia_check_bracing(out, b, i);
    }
}

void msn_sia_verify_building(const masonry_code *code, const masonry_building *building,
                             masonry_result *out)
{
    const size_t count = (size_t)building->walls.count;
    sia_building b = {.code = code,
                      .building = building,
                      .walls = calloc(count, sizeof(sia_bracing)),
                      .curves = calloc(count, sizeof(msn_bilinear)),
                      .points = calloc(3 * count + 1, sizeof(msn_capacity_point))};

    if (b.walls == NULL || b.curves == NULL || b.points == NULL) {
        msn_result_fail(out, MASONRY_ERROR_MEMORY, "out of memory");
    } else {
        sia_check_building(&b, out);
    }
    free(b.walls);
    free(b.curves);
    free(b.points);
}
