/* SIA 266:2015, 4.3.2 and 4.3.3: the resistance to shear. */
#include "sia266/shear.h"

#include "mechanics/numeric.h"
#include "mechanics/stress_field.h"
#include "sia266/normal.h"

#define SIA_QUARTER 0.25 /* 4.3.3.1 */

enum {
    SIA_INTERACTION_POINTS = 61
};

/* The wall as a plate, turned so that the shear is positive, under each normal force that it sees:
 * the top's, and the base's with a concentrated force on either side. */
typedef struct {
    msn_shear_wall variants[3];
    int count;
    double shear, t_nom;
    bool eccentric;
} sia_plate;

static sia_plate sia_plate_of(msn_reader *in, const msn_sia_wall *wall, const msn_pad *pad,
                              msn_sia_in_plane load)
{
    const double sense = copysign(1.0, load.shear != 0.0 ? load.shear : load.moment);
    const double pad_moment = pad->force * (0.5 * (wall->size.l - pad->length) - pad->distance);
    sia_plate plate = {.count = 1, .shear = fabs(load.shear)};
    const msn_shear_wall top = {.length = wall->size.l,
                                .height = wall->size.h,
                                .friction = msn_get(in, MASONRY_MATERIAL_FRICTION),
                                .force = wall->force + wall->prestress,
                                .moment = sense * load.moment};

    plate.variants[0] = plate.variants[1] = plate.variants[2] = top;
    for (int i = 1; i < 3; i++) {
        plate.variants[i].force += wall->weight * wall->size.h + pad->force;
        plate.variants[i].moment += i == 1 ? pad_moment : -pad_moment;
    }
    plate.count = pad->force > 0.0 ? 3 : wall->weight > 0.0 ? 2 : 1;
    return plate;
}

/* l_1 at the top and l_2 at the base; negative if the resultant is outside the wall. */
static double sia_compressed_length(const msn_shear_wall *w, double shear, int end)
{
    return w->length -
           2.0 * fabs(w->moment + (end == MSN_BASE ? shear * w->height : 0.0)) / w->force;
}

/* Eq. (17) on the shortest compressed length. Returns its largest e/t. */
static double sia_check_reduced_wall(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                     const msn_pad *pad, const sia_plate *plate)
{
    msn_sia_wall reduced = *wall;

    for (int i = plate->count > 1; i < plate->count; i++) {
        for (int end = MSN_BASE; end <= MSN_TOP; end++) {
            reduced.section_length =
                fmin(reduced.section_length,
                     sia_compressed_length(&plate->variants[i], plate->shear, end));
        }
    }
    msn_sia_add_force(&reduced, pad->force);
    reduced.place = MASONRY_COMPRESSED_LENGTH;
    if (reduced.section_length < 1e-6 * wall->size.l) {
        msn_step(out, "l_2", reduced.section_length, MSN_M, "l − 2 |M_z2d|/N_xd", "4.3.3.1");
        msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
        msn_check(out, MASONRY_CHECK_NORMAL_FORCE, reduced.place, "4.3.3.1 (17)",
                  msn_sia_base_force(&reduced), 0.0);
        return msn_sia_is_bent(wall) ? MSN_SIA_HINGE : 0.0;
    }
    return msn_sia_check_normal(in, out, &reduced);
}

static double sia_nominal_thickness(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                    double peak)
{
    const double t = wall->size.t;
    const double bearing =
        fmin(wall->ends[MSN_BASE].bearing.depth, wall->ends[MSN_TOP].bearing.depth);
    /* A first-order arch uses the section up to the hinge. */
    const bool arched = !wall->spans_horizontally && msn_lateral_acts(&wall->arched);

    if (!msn_sia_is_bent(wall) && !arched) {
        return msn_value(out, MASONRY_VALUE_NOMINAL_THICKNESS, t, "t", "4.3.2.3");
    }
    if (arched || msn_choice(in, MASONRY_CODE_NOMINAL_THICKNESS) == MASONRY_NOMINAL_QUARTER) {
        return msn_value(out, MASONRY_VALUE_NOMINAL_THICKNESS, fmin(SIA_QUARTER * t, bearing),
                         "0.25 t ≤ a", "4.3.3.1, 4.3.3.2");
    }
    msn_step(out, "e_z", peak * t, MSN_MM, "", "4.3.3.1");
    return msn_value(out, MASONRY_VALUE_NOMINAL_THICKNESS,
                     fmin(fmax(1.0 - 2.0 * peak, 0.0) * t, bearing), "t − 2 e_z ≤ a",
                     "4.3.3.1, 4.3.3.2");
}

/* Eq. (13). */
static double sia_strut_resistance(const msn_shear_wall *w, double shear, int end)
{
    return w->inclined_strength * sia_compressed_length(w, shear, end) /
           (1.0 + msn_square(shear / w->force));
}

static void sia_check_simple_shear(masonry_result *out, const sia_plate *plate)
{
    const msn_shear_wall *top = &plate->variants[0];

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        const msn_shear_wall *worst = top;

        for (int i = 1; i < plate->count; i++) {
            const msn_shear_wall *w = &plate->variants[i];

            if (sia_strut_resistance(w, plate->shear, end) / w->force <
                sia_strut_resistance(worst, plate->shear, end) / worst->force) {
                worst = w;
            }
        }
        msn_value(out, MASONRY_VALUE_STRUT_SLOPE, plate->shear / worst->force, "V_d/N_xd",
                  "4.3.2.2");
        msn_step(out, end == MSN_BASE ? "l_2" : "l_1",
                 sia_compressed_length(worst, plate->shear, end), MSN_M, "l − 2 |M_zd|/N_xd",
                 "4.3.2.2");
        msn_check(out, MASONRY_CHECK_SHEAR_STRUT, msn_end_place(end), "4.3.2.2 (13)", worst->force,
                  msn_step(out, "N_xRd", sia_strut_resistance(worst, plate->shear, end), MSN_KN,
                           end == MSN_BASE ? "f_yd l_2 t_nom cos²α" : "f_yd l_1 t_nom cos²α",
                           "4.3.2.2 (13)"));
    }
    msn_check(
        out, MASONRY_CHECK_SLIDING, MASONRY_TOP, "4.3.2.2 (14)", plate->shear,
        msn_step(out, "V_Rd", top->friction * top->force, MSN_KN, "μ_d N_xd", "4.3.2.2 (14)"));
}

static void sia_record_strut(masonry_result *out, masonry_id curve, double height, double top,
                             double base, double width)
{
    msn_curve(out, curve);
    msn_curve_point(out, top - 0.5 * width, height);
    msn_curve_point(out, top + 0.5 * width, height);
    msn_curve_point(out, base + 0.5 * width, 0.0);
    msn_curve_point(out, base - 0.5 * width, 0.0);
}

static void sia_record_field(masonry_result *out, const msn_shear_wall *w,
                             const msn_stress_field *field)
{
    const double l_1 = sia_compressed_length(w, 0.0, MSN_TOP);

    msn_value(out, MASONRY_VALUE_STRUT_SLOPE, field->slope, "≤ μ_d", "4.3.2.1");
    msn_value(out, MASONRY_VALUE_STRUT_FORCE, field->force, "", "4.3.2.3");
    msn_value(out, MASONRY_VALUE_STRUT_WIDTH, field->width, "N_a/(t_nom f_yd cos²α)", "4.3.2.3");
    msn_value(out, MASONRY_VALUE_STRUT_POSITION, field->position, "", "4.3.2.3");
    msn_value(out, MASONRY_VALUE_POST_WIDTH, field->post_width, "(N − N_a)/(t_nom (f_xd − f_yd))",
              "4.3.2.3 (15)");
    msn_value(out, MASONRY_VALUE_POST_POSITION, field->post_position, "", "4.3.2.3");
    msn_step(out, "l_1", l_1, MSN_M, "l − 2 |M_z1d|/N_xd", "4.3.2.3");
    msn_value(out, MASONRY_VALUE_K_V, field->shear / (l_1 * w->inclined_strength),
              "N_a tan α/(l_1 t_nom f_yd)", "4.3.2.3 (16)");
    sia_record_strut(out, MASONRY_CURVE_STRUT, w->height, field->position,
                     field->position + field->slope * w->height, field->width);
    sia_record_strut(out, MASONRY_CURVE_POST, w->height, field->post_position, field->post_position,
                     field->post_width);
}

static void sia_check_stress_field(masonry_result *out, const sia_plate *plate)
{
    msn_shear_wall worst = plate->variants[0];
    msn_stress_field field = msn_best_stress_field(&worst);

    for (int i = 1; i < plate->count; i++) {
        const msn_stress_field other = msn_best_stress_field(&plate->variants[i]);

        if (other.shear < field.shear) {
            worst = plate->variants[i];
            field = other;
        }
    }
    msn_value(out, MASONRY_VALUE_LENGTH, worst.length, "", "");
    msn_value(out, MASONRY_VALUE_HEIGHT, worst.height, "", "");
    msn_value(out, MASONRY_VALUE_NORMAL_FORCE, worst.force, "", "");
    msn_value(out, MASONRY_VALUE_MOMENT, worst.moment, "M_z1d sgn V_d", "");
    if (field.exists) {
        sia_record_field(out, &worst, &field);
    }
    msn_curve(out, MASONRY_CURVE_SHEAR_INTERACTION);
    for (int i = 0; i < SIA_INTERACTION_POINTS && out->tracing; i++) {
        worst.force = (worst.inclined_strength + worst.vertical_strength) * worst.length * i /
                      (SIA_INTERACTION_POINTS - 1.0);
        msn_curve_point(out, worst.force, msn_best_stress_field(&worst).shear);
    }
    msn_note(out, MASONRY_NOTE_TWO_STRUTS);
    msn_check(out, MASONRY_CHECK_SHEAR, MASONRY_WHOLE_WALL,
              plate->eccentric ? "4.3.3.1 (18)" : "4.3.2.3 (16)", plate->shear,
              msn_value(out, MASONRY_VALUE_SHEAR_RESISTANCE, field.shear, "k_V l_1 t_nom f_yd",
                        "4.3.2.3 (16)"));
}

void msn_sia_check_shear(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                         const msn_pad *pad, msn_sia_in_plane load)
{
    const bool simple = msn_choice(in, MASONRY_CODE_SHEAR) == MASONRY_SHEAR_SIMPLE;
    sia_plate plate = sia_plate_of(in, wall, pad, load);

    if (plate.variants[0].force <= 0.0) {
        msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
        msn_check(out, MASONRY_CHECK_SHEAR, MASONRY_WHOLE_WALL, "4.1.2", plate.shear, 0.0);
        return;
    }
    const double peak = sia_check_reduced_wall(in, out, wall, pad, &plate);

    msn_sia_trace_f_xd(out, &wall->material);
    msn_sia_trace_f_yd(out, &wall->material);
    plate.t_nom = sia_nominal_thickness(in, out, wall, peak);
    plate.eccentric = plate.t_nom < wall->size.t;
    for (int i = 0; i < plate.count; i++) {
        plate.variants[i].inclined_strength = plate.t_nom * wall->material.f_yd;
        plate.variants[i].vertical_strength =
            plate.t_nom * (wall->material.f_xd - wall->material.f_yd);
    }
    if (plate.count > 1) {
        msn_note(out, MASONRY_NOTE_FORCE_RANGE);
    }
    if (simple) {
        sia_check_simple_shear(out, &plate);
    } else {
        sia_check_stress_field(out, &plate);
    }
}
