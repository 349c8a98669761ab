/* DIN EN 1996-1-1/NA, 6.1.2, 6.2 and 7.2 across the wall: the envelope over the patterns of imposed
 * load, each with the most favourable redistribution of the lateral load's moments. */
#include "din1996/strip.h"
#include "mechanics/numeric.h"

enum {
    EC6_FIXITY_STEPS = 8
};

static bool ec6_slabs_clamp(const msn_ec6_wall *wall)
{
    const double t = wall->size.t;

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        const msn_ec6_end *e = &wall->ends[end];

        if (!e->restrains ||
            !msn_at_least(e->bearing, msn_at_least(t, 0.125) ? 2.0 * t / 3.0 : 0.100)) {
            return false;
        }
    }
    /* Earth pressure may use up the clamping. */
    return wall->fill == 0.0;
}

static double ec6_moment_size(double x, void *context)
{
    return fabs(msn_beam_moment(context, x));
}

static void ec6_prepare_lateral(msn_reader *in, msn_ec6_strip *strip)
{
    const msn_ec6_wall *wall = strip->wall;
    msn_beam simple = {&wall->lateral, wall->size.h, {0.0, 0.0}};

    for (int i = 0; i < 3; i++) {
        msn_beam beam = simple;

        msn_beam_clamp(&beam, i != 1, i != 0);
        strip->clamped[i][MSN_BASE] = beam.moments[MSN_BASE];
        strip->clamped[i][MSN_TOP] = beam.moments[MSN_TOP];
    }
    if (!strip->free_standing) {
        strip->span_points[0] = msn_beam_worst(&simple, ec6_moment_size, &simple);
    }
    if (wall->fill > 0.0) {
        strip->span_points[1] = 0.5 * fmin(wall->fill, wall->size.h);
    }
    if (!strip->in_service) {
        strip->cohesion = msn_ec6_read_plate_cohesion(in);
    }
}

static msn_ec6_strip ec6_strip_of(msn_reader *in, const msn_ec6_wall *wall)
{
    msn_ec6_strip strip = {.wall = wall,
                           .in_service = msn_in_service(in),
                           .free_standing = wall->ends[MSN_TOP].kind == MASONRY_END_FREE,
                           .slabs_clamp = ec6_slabs_clamp(wall),
                           .span_points = {0.5 * wall->size.h, 0.5 * wall->size.h}};

    if (!strip.in_service) {
        strip.rho_2 = msn_has(in, MASONRY_WALL_RHO_2) ? msn_get(in, MASONRY_WALL_RHO_2) : 0.0;
        strip.creep = msn_ec6_read_creep(in);
        strip.creep_slenderness = msn_ec6_read_creep_slenderness(in, strip.creep);
        strip.neglects_strong_axis = (wall->shear != 0.0 || wall->in_plane_moment != 0.0) &&
                                     msn_yes(in, MASONRY_CODE_NEGLECT_STRONG_AXIS);
    }
    if (msn_lateral_acts(&wall->lateral)) {
        ec6_prepare_lateral(in, &strip);
    }
    return strip;
}

/* Any state between hinged and clamped ends may be chosen. */
static msn_ec6_arrangement ec6_redistribute(const msn_ec6_strip *strip, const int *patterns)
{
    const msn_ec6_end *ends = strip->wall->ends;
    const bool choice = msn_lateral_acts(&strip->wall->lateral) && !strip->free_standing;
    int steps[2];
    double best[2] = {0.0, 0.0};
    double least = HUGE_VAL;

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        steps[end] = choice && ends[end].fixity < 0.0 ? EC6_FIXITY_STEPS : 0;
    }
    for (int i = 0; choice && i < (steps[0] + 1) * (steps[1] + 1); i++) {
        const int taken[] = {i % (steps[0] + 1), i / (steps[0] + 1)};
        const double fixities[] = {fmax(ends[0].fixity, (double)taken[0] / EC6_FIXITY_STEPS),
                                   fmax(ends[1].fixity, (double)taken[1] / EC6_FIXITY_STEPS)};
        const double worst = msn_ec6_arrange(strip, patterns, fixities, false).worst;

        if (worst < least * (1.0 - 1e-9)) {
            least = worst;
            best[0] = fixities[0];
            best[1] = fixities[1];
        }
    }
    return msn_ec6_arrange(strip, patterns, best, true);
}

/* The worst of each section and each shear. Its beam and fixities are those of the worst whole. */
static msn_ec6_arrangement ec6_envelope(const msn_ec6_strip *strip)
{
    const msn_ec6_end *ends = strip->wall->ends;
    msn_ec6_arrangement envelope = ec6_redistribute(strip, (const int[]){0, 0});

    for (int i = 1; i < 4; i++) {
        const int patterns[] = {i % 2, i / 2};

        if ((patterns[0] == 1 && !ends[0].framed) || (patterns[1] == 1 && !ends[1].framed)) {
            continue;
        }
        msn_ec6_arrangement a = ec6_redistribute(strip, patterns);
        msn_ec6_arrangement other = envelope;

        if (a.worst > envelope.worst) {
            envelope = a;
        } else {
            other = a;
        }
        for (int k = 0; k < MSN_EC6_SECTIONS; k++) {
            msn_ec6_keep_worse(&envelope.sections[k], other.sections[k]);
        }
        for (int end = MSN_BASE; end <= MSN_TOP; end++) {
            const msn_ec6_support_shear *kept = &envelope.shears[end];

            if (msn_ec6_ratio(other.shears[end].demand, other.shears[end].friction.resistance) >
                msn_ec6_ratio(kept->demand, kept->friction.resistance)) {
                envelope.shears[end] = other.shears[end];
            }
        }
    }
    return envelope;
}

static void ec6_trace_end(masonry_result *out, const msn_ec6_wall *wall,
                          const msn_ec6_arrangement *a, int end)
{
    const msn_ec6_end *e = &wall->ends[end];

    if (e->framed) {
        msn_step(out, "k_1/Σk", e->share, MSN_ONE, "k_i = n_i E_i I_i/L_i", "NA.C (NA.C.1)");
        msn_step(out, "η", e->eta, MSN_ONE, "1 − k_m/4, k_m ≤ 2", "NA.C");
        msn_note(out, MASONRY_NOTE_FRAME);
    }
    if (msn_lateral_acts(&wall->lateral) && e->restrains) {
        msn_step(out, "M_q/M_q,fix", a->fixities[end], MSN_ONE, "", "5.5.1.1");
    }
    if (a->sections[end].edge_block) {
        msn_note(out, MASONRY_NOTE_EDGE_BLOCK);
    }
    msn_value(out, end == MSN_TOP ? MASONRY_VALUE_TOP_MOMENT : MASONRY_VALUE_BASE_MOMENT,
              a->sections[end].moment, e->framed ? "η k_1/Σk (M_3 − M_4) + M_q" : "", "NA.C");
}

static void ec6_trace_buckling(msn_reader *in, masonry_result *out, const msn_ec6_strip *strip,
                               const msn_ec6_section *s)
{
    if (strip->free_standing) {
        msn_value(out, MASONRY_VALUE_EFFECTIVE_HEIGHT, s->h_ef, "2 h √((1 + 2 N_od/N_ud)/3)",
                  "5.5.1.2");
    } else {
        if (strip->wall->edges.given == 0.0) {
            msn_get_or_recalled(in, MASONRY_WALL_RHO_2, s->rho_2,
                                s->rho_2 == 0.75 || s->rho_2 == 1.0);
            msn_step(out, "ρ_2", s->rho_2, MSN_ONE, "", "5.5.1.2");
        }
        msn_ec6_trace_buckling_length(out, &strip->wall->edges, s->h_ef);
    }
    msn_step(out, "e_init", s->e_init, MSN_MM, "h_ef/450", "5.5.1.1");
    msn_step(out, "e_k", s->e_k, MSN_MM, "0.002 φ (h_ef/t) √(t e_m); h_ef/t ≤ λ_c: 0",
             "6.1.2.2 (6.8)");
    msn_step(out, "e_mk", s->e, MSN_MM, "|M|/N + (t − a)/2 + e_init + e_k ≥ 0.05 t",
             "6.1.2.2 (6.6)");
    msn_step(out, "Φ_z", s->phi_z, MSN_ONE, "1.14 (1 − 2 e_mk/t) − 0.024 h_ef/t ≤ 1 − 2 e_mk/t",
             "NA.G");
}

static void ec6_record_section(msn_reader *in, masonry_result *out, const msn_ec6_strip *strip,
                               const msn_ec6_section *s, masonry_id id, masonry_choice place)
{
    msn_value(out, MASONRY_VALUE_GOVERNING_HEIGHT, s->x, "", "");
    msn_value(out, MASONRY_VALUE_NORMAL_FORCE, s->force, "", "");
    msn_value(out, MASONRY_VALUE_MOMENT, s->moment, "", "");
    if (strip->in_service) {
        msn_check(out, MASONRY_CHECK_ECCENTRICITY, place, "7.2 (NA.7), (NA.8)", s->demand,
                  msn_step(out, "e_lim", s->resistance, MSN_MM, "t/3", "7.2 (NA.7)"));
        return;
    }
    msn_ec6_trace_f_d(out, &strip->wall->material);
    if (s->buckles) {
        ec6_trace_buckling(in, out, strip, s);
    } else {
        msn_step(out, "a", s->depth, MSN_MM, "", "");
        msn_step(out, "e_i", s->e, MSN_MM, "|M|/N ≥ 0.05 a", "6.1.2.2 (6.5)");
        msn_step(out, "Φ_z", s->phi_z, MSN_ONE, s->edge_block ? "1/3" : "1 − 2 e_i/a",
                 s->edge_block ? "NA.C, Fig. NA.C.2" : "6.1.2.2 (6.4)");
    }
    if (s->phi_y < 1.0) {
        msn_step(out, "Φ_y", s->phi_y, MSN_ONE, "1 − 2 e_w/l", "6.1.2.2 (NA.14)");
    }
    msn_value(out, MASONRY_VALUE_PHI, s->phi_z * s->phi_y, s->phi_y < 1.0 ? "Φ_y Φ_z" : "Φ_z",
              s->phi_y < 1.0 ? "6.1.2.2 (NA.16)" : "6.1.2.2");
    msn_mode(out, s->force < 0.0 ? MASONRY_MODE_NO_COMPRESSION
                  : s->buckles   ? MASONRY_MODE_STABILITY
                                 : MASONRY_MODE_MATERIAL);
    msn_check(out, id, place, "6.1.2.1", s->demand,
              msn_step(out, "N_Rd", s->resistance, MSN_KN, s->buckles ? "Φ t l f_d" : "Φ a l f_d",
                       "6.1.2.1"));
}

static void ec6_record_shear(masonry_result *out, const msn_ec6_support_shear *shear, int end)
{
    msn_step(out, "t_c,lin", shear->contact, MSN_MM, "1.5 (a − 2 e) ≤ a", "6.2");
    msn_step(out, "t_cal", shear->counted_depth, MSN_MM,
             end == MSN_BASE ? "1.25 t_c,lin ≤ a" : "t_c,lin", "6.2");
    msn_value(out, MASONRY_VALUE_F_VK, shear->friction.f_vk, "f_vk0 + 0.6 σ_Dd", "3.6.2");
    msn_check(out, MASONRY_CHECK_OUT_OF_PLANE_SHEAR, msn_end_place(end), "6.2", shear->demand,
              msn_step(out, "V_Rdlt", shear->friction.resistance, MSN_KN,
                       "f_vk t_cal l_c,lin/(1.5 γ_M)", "6.2"));
}

/* The first-order thrust line about the axis, for a drawing. */
static void ec6_record_thrust_line(masonry_result *out, const msn_ec6_wall *wall,
                                   const msn_beam *beam)
{
    const int steps = 20;

    msn_value(out, MASONRY_VALUE_THICKNESS, wall->size.t, "", "");
    msn_value(out, MASONRY_VALUE_HEIGHT, wall->size.h, "", "");
    msn_curve(out, MASONRY_CURVE_ECCENTRICITY);
    for (int i = 0; i <= steps && out->tracing; i++) {
        const double x = wall->size.h * i / steps;
        const double force = msn_ec6_force(wall, x);

        if (force > 0.0) {
            msn_curve_point(
                out, x,
                msn_beam_moment(beam, x) * wall->size.l / force +
                    msn_ramp(x, 0.0, wall->ends[0].offset, wall->size.h, wall->ends[1].offset));
        }
    }
}

double msn_ec6_plain_buckling_length(msn_reader *in, const msn_ec6_wall *wall)
{
    const msn_ec6_strip strip = ec6_strip_of(in, wall);

    return ec6_envelope(&strip).sections[MSN_EC6_MIDDLE].h_ef;
}

void msn_ec6_check_bending(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                           masonry_id only, masonry_choice place)
{
    const msn_ec6_strip strip = ec6_strip_of(in, wall);
    msn_ec6_arrangement a = ec6_envelope(&strip);
    msn_ec6_section *middle = &a.sections[MSN_EC6_MIDDLE];
    const msn_ec6_section *span = &a.sections[MSN_EC6_SPAN];

    if (only != 0) {
        for (int i = 0; i < MSN_EC6_SECTIONS; i++) {
            msn_ec6_keep_worse(middle, a.sections[i]);
        }
        ec6_record_section(in, out, &strip, middle, only, place);
        return;
    }
    if (!strip.in_service) {
        msn_limit(out, MASONRY_CHECK_SLENDERNESS, "5.5.1.4", middle->h_ef / wall->size.t,
                  MSN_EC6_MOST_SLENDERNESS);
    }
    if (!strip.in_service) {
        msn_ec6_trace_strength(out, &wall->material);
    }
    ec6_trace_end(out, wall, &a, MSN_TOP);
    ec6_record_section(in, out, &strip, &a.sections[MSN_TOP], MASONRY_CHECK_NORMAL_FORCE,
                       MASONRY_TOP);
    ec6_record_thrust_line(out, wall, &a.beam);
    ec6_record_section(in, out, &strip, middle, MASONRY_CHECK_NORMAL_FORCE,
                       strip.free_standing ? MASONRY_WHOLE_WALL : MASONRY_MID_HEIGHT);
    if (msn_ec6_ratio(span->demand, span->resistance) >
        (1.0 + 1e-9) * msn_ec6_ratio(middle->demand, middle->resistance)) {
        ec6_record_section(in, out, &strip, span, MASONRY_CHECK_NORMAL_FORCE, MASONRY_SPAN);
    }
    ec6_trace_end(out, wall, &a, MSN_BASE);
    ec6_record_section(in, out, &strip, &a.sections[MSN_BASE], MASONRY_CHECK_NORMAL_FORCE,
                       MASONRY_BASE);
    for (int end = MSN_TOP; end >= MSN_BASE; end--) {
        if (a.shears[end].demand > 0.0) {
            ec6_record_shear(out, &a.shears[end], end);
        }
    }
}
