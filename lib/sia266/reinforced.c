#include "sia266/reinforced.h"

#include "mechanics/beam.h"
#include "mechanics/numeric.h"
#include "sia266/resistance.h"

#define SIA_DEPTH_TOLERANCE 0.010 /* 4.5.2.1 */
#define SIA_LEAST_BAR_DEPTH 0.015 /* what the key allows from the front, asked of the back too */

enum {
    SIA_INTERACTION_STEPS = 40
};

/* The bars per unit width for a negative and a positive moment. A second layer only counts where it
 * is the deeper one. */
static void sia_read_layer(msn_reader *in, masonry_key area_key, masonry_key depth_key, double t,
                           msn_bars *bars)
{
    const double area = msn_get(in, area_key);
    const double from_front = msn_get(in, depth_key);
    const bool mirrored = msn_yes(in, MASONRY_WALL_STEEL_MIRRORED);
    const double f_sd = msn_get(in, MASONRY_MATERIAL_STEEL_STRENGTH);
    const double modulus = msn_get(in, MASONRY_MATERIAL_STEEL_MODULUS);

    msn_require_at_most(in, depth_key, from_front, "the wall thickness less 15 mm",
                        t - SIA_LEAST_BAR_DEPTH);
    for (int positive = 0; positive < 2; positive++) {
        const double depth = mirrored   ? fmax(from_front, t - from_front)
                             : positive ? from_front
                                        : t - from_front;

        bars[positive] = (msn_bars){depth - SIA_DEPTH_TOLERANCE, area * modulus, area * f_sd};
    }
}

void msn_sia_read_steel(msn_reader *in, msn_sia_wall *wall)
{
    wall->prestress = msn_get(in, MASONRY_LOAD_PRESTRESS);
    wall->bars[0] = wall->bars[1] = (msn_bars){0.0, 0.0, 0.0};
    if (msn_has(in, MASONRY_WALL_VERTICAL_STEEL)) {
        sia_read_layer(in, MASONRY_WALL_VERTICAL_STEEL, MASONRY_WALL_VERTICAL_STEEL_DEPTH,
                       wall->size.t, wall->bars);
    }
}

bool msn_sia_tendons_are_guided(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    if (wall->prestress > 0.0 && !msn_yes(in, MASONRY_WALL_TENDONS_GUIDED)) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.5.1.2", MASONRY_NOTE_UNGUIDED_TENDONS);
        return false;
    }
    return true;
}

/* The tension that carries this moment; infinite if the compression zone would pass its limit. */
static double sia_required_tension(const msn_section *s, double force, double moment, int sign)
{
    const double d = s->bars[sign > 0].depth;
    const double per_depth = s->squash / s->t;
    const double square = d * d - 2.0 * (moment + force * (d - 0.5 * s->t)) / per_depth;

    if (moment <= 0.5 * s->t * force * (1.0 - force / s->squash)) {
        return 0.0;
    }
    const double compression =
        square >= 0.0 && msn_bars_count(s, force, sign) ? per_depth * (d - sqrt(square)) : HUGE_VAL;
    return msn_at_most(compression, s->ductile_force) && compression >= force ? compression - force
                                                                              : HUGE_VAL;
}

/* Traces the stress block of a section `width` wide, and returns its moment. */
static double sia_trace_block(msn_reader *in, masonry_result *out, const msn_section *s,
                              double width, double force, double moment, msn_unit force_unit)
{
    const int sign = moment < 0.0 ? -1 : 1;
    const double tension = msn_bars_force(s, force, sign);

    msn_step(out, "d_d", s->bars[sign > 0].depth, MSN_MM, "d − 10 mm", "4.5.2.1");
    msn_step(out, "Z", tension, force_unit, "≤ A_s f_sd",
             msn_bars_count(s, force, sign) ? "4.5.2.2, KSV" : MSN_OWN_RULE);
    msn_value(out, MASONRY_VALUE_COMPRESSION_ZONE, (force + tension) * s->t / s->squash,
              "(N + Z)/(l f_d)", "4.5.2.2, KSV");
    msn_value(out, MASONRY_VALUE_REQUIRED_STEEL,
              sia_required_tension(s, force, fabs(moment), sign) /
                  (width * msn_get(in, MASONRY_MATERIAL_STEEL_STRENGTH)),
              "M_Rd(a_s) = M_d, y ≤ t/4", "KSV");
    return msn_reinforced_law()->block(s, force, sign);
}

/* 4.5.3, as: the section without a normal force carries its cracking moment before the bars yield.
 */
static void sia_check_least_bars(masonry_result *out, const msn_section *s, double width, int sign,
                                 double flexural_strength, masonry_choice place)
{
    const double cracking = msn_step(out, "m_r", flexural_strength * s->t * s->t / 6.0,
                                     MSN_KNM_PER_M, "f_fk t²/6", "4.5.3");

    msn_check(out, MASONRY_CHECK_LEAST_REINFORCEMENT, place, "4.5.3", cracking,
              msn_step(out, "m_y", msn_reinforced_law()->block(s, 0.0, sign) / width, MSN_KNM_PER_M,
                       "a_s f_sd (d_d − y/2)", MSN_OWN_RULE));
}

static void sia_record_interaction(masonry_result *out, const msn_section *s)
{
    msn_curve(out, MASONRY_CURVE_BENDING_INTERACTION);
    for (int i = -SIA_INTERACTION_STEPS; i <= SIA_INTERACTION_STEPS && out->tracing; i++) {
        const int sign = i < 0 ? -1 : 1;
        const double force = s->squash * (SIA_INTERACTION_STEPS - abs(i)) / SIA_INTERACTION_STEPS;

        msn_curve_point(out, sign * msn_reinforced_law()->block(s, force, sign), force);
    }
}

void msn_sia_check_vertical_bars(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                 double x, double moment)
{
    const msn_section section = msn_sia_section(wall, wall->size.t);
    const double force = wall->force + wall->weight * (wall->size.h - x) + wall->prestress;

    const int deeper = wall->bars[1].depth > wall->bars[0].depth ? 1 : -1;

    /* Beyond Figur 4 the wall counts on its bars, so they must be more than a trace. */
    if (wall->in_service || !msn_at_most(fabs(moment), MSN_SIA_HINGE * section.t * force)) {
        sia_check_least_bars(out, &section, wall->section_length,
                             moment == 0.0  ? deeper
                             : moment < 0.0 ? -1
                                            : 1,
                             msn_sia_read_f_fxk(in, &wall->material), wall->place);
    }
    if (wall->in_service) {
        return;
    }
    msn_sia_trace_f_xd(out, &wall->material);
    msn_value(out, MASONRY_VALUE_NORMAL_FORCE, force, "", "");
    msn_value(out, MASONRY_VALUE_MOMENT, moment, "", "");
    sia_record_interaction(out, &section);
    if (force > 0.0) {
        msn_note(out, MASONRY_NOTE_BARS_LIMITED);
    }
    const double block =
        sia_trace_block(in, out, &section, wall->section_length, force, moment, MSN_KN);
    msn_check(out, MASONRY_CHECK_BENDING, wall->place, "4.5.2", fabs(moment),
              msn_step(out, "M_Rd", block, MSN_KNM, "Z (d_d − y/2) + N (t − y)/2", "4.5.1.1, KSV"));
}

static double sia_moment_size(double x, void *context)
{
    return fabs(msn_beam_moment(context, x));
}

void msn_sia_check_vertical_bars_alone(msn_reader *in, masonry_result *out,
                                       const msn_sia_wall *wall)
{
    const double l = wall->size.l;
    msn_beam beam = {
        &wall->lateral, wall->size.h, {wall->ends[0].moment / l, wall->ends[1].moment / l}};

    msn_beam_clamp(&beam, wall->ends[MSN_BASE].kind == MASONRY_END_CLAMPED,
                   wall->ends[MSN_TOP].kind == MASONRY_END_CLAMPED);

    const double x = msn_beam_worst(&beam, sia_moment_size, &beam);
    msn_note(out, MASONRY_NOTE_FIRST_ORDER_MOMENT);
    msn_sia_check_vertical_bars(in, out, wall, x, msn_beam_moment(&beam, x) * l);
}

void msn_sia_check_horizontal_bars(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                   double span)
{
    const double t = wall->size.t;
    msn_section strip = {.t = t, .squash = t * wall->material.f_yd};

    strip.ductile_force = MSN_SIA_DUCTILE_LEVEL * strip.squash;
    sia_read_layer(in, MASONRY_WALL_HORIZONTAL_STEEL, MASONRY_WALL_HORIZONTAL_STEEL_DEPTH, t,
                   strip.bars);
    for (int sign = -1; sign <= 1; sign += 2) {
        const double moment =
            msn_peak_pressure(&wall->arched, wall->size.h, sign) * span * span / 8.0;

        if (moment == 0.0) {
            continue;
        }
        if (wall->in_service) {
            sia_check_least_bars(out, &strip, 1.0, sign, msn_get(in, MASONRY_MATERIAL_F_FYK),
                                 MASONRY_SPAN);
        }
        msn_sia_trace_f_yd(out, &wall->material);
        msn_step(out, "m_d", moment, MSN_KNM_PER_M, "q b²/8", "");

        const double block = sia_trace_block(in, out, &strip, 1.0, 0.0, moment, MSN_KN_PER_M);
        msn_check(out, MASONRY_CHECK_HORIZONTAL_BENDING, MASONRY_SPAN, "4.5.2", fabs(moment),
                  msn_step(out, "m_Rd", block, MSN_KNM_PER_M, "Z (d_d − y/2)", "4.5.1.1, KSV"));
        if (!wall->in_service) {
            /* The bars clamp the head joints; on a strip 1 m high. */
            msn_check(
                out, MASONRY_CHECK_OUT_OF_PLANE_SHEAR, MASONRY_SPAN, "4.3.2.2 (14)",
                4.0 * fabs(moment) / span,
                msn_step(out, "V_Rd",
                         msn_get(in, MASONRY_MATERIAL_FRICTION) * msn_bars_force(&strip, 0.0, sign),
                         MSN_KN, "μ_d Z · 1 m", MSN_OWN_RULE));
        }
    }
}
