/* SIA 266:2015, Anhang A: the cases E1 to E3 and V1 to V3, in closed form. */
#include "mechanics/numeric.h"
#include "sia266/normal.h"
#include "sia266/profile.h"

typedef struct {
    const msn_sia_wall *wall;
    msn_sia_case chosen;
    msn_sia_system system;
    msn_section section;
    double n, lambda;
    double action; /* e/t or θ h/t, as a magnitude */
} sia_case_wall;

static const char *sia_case_clause(const msn_sia_case *chosen)
{
    static const char *const clauses[2][3] = {
        {"A.2.1, Fig. 19 (E1)", "A.2.1, Fig. 20 (E2)", "A.2.1, Fig. 21 (E3)"},
        {"A.2.2, Fig. 19 (V1)", "A.2.2, Fig. 20 (V2)", "A.2.2, Fig. 21 (V3)"}};

    return clauses[chosen->rotated][chosen->system];
}

/* The wall's curve of Anhang A in real units, with the plateau of a hinge at the end. */
static void sia_record_end_curve(masonry_result *out, const sia_case_wall *c)
{
    const double t = copysign(c->section.t, c->chosen.action);
    const double h = c->chosen.height;
    const double limit =
        c->wall->in_service ? MSN_SIA_SERVICE_HINGE : msn_sia_eccentricity_limit(c->n);
    bool reached = false;

    if (!out->tracing || c->lambda >= msn_buckling_ratio(c->system.system)) {
        return;
    }
    const msn_thrust_line last = msn_line_of_peak(c->system.system, c->lambda, limit, &reached);
    msn_curve(out, MASONRY_CURVE_END_ECCENTRICITY);
    for (int i = 0; i < MSN_SIA_PROFILE_POINTS; i++) {
        const msn_thrust_line line = msn_line_of_amplitude(
            c->system.system, c->lambda, last.amplitude * i / (MSN_SIA_PROFILE_POINTS - 1));

        msn_curve_point(out, line.rotation * t / h, line.top * t);
    }
    if (reached && !last.peak_in_span && limit >= MSN_SIA_HINGE) {
        msn_curve_point(out, 1.25 * fmax(last.rotation, c->chosen.rotated * c->action) * t / h,
                        last.top * t);
    }
}

static void sia_record_line(masonry_result *out, const sia_case_wall *c,
                            const msn_thrust_line *line)
{
    const double t = copysign(c->section.t, c->chosen.action);
    const double h = c->chosen.height;
    const msn_member member = {
        .section = c->section, .height = h, .force = msn_sia_base_force(c->wall)};
    const double turned = c->chosen.rotated ? c->action : line->rotation;
    const double free_base =
        c->system.system == MSN_SYMMETRIC ? turned : msn_line_base_rotation(line);
    msn_station stations[MSN_SIA_PROFILE_POINTS];
    const msn_sia_state state = {
        stations,
        msn_sia_station_count(out),
        {c->system.system == MSN_BASE_CLAMPED ? 0.0 : free_base * t / h, turned * t / h},
        line->peak * c->section.t,
        msn_line_peak_share(line) * h};

    for (int i = 0; i < state.count; i++) {
        const double share = i / (state.count - 1.0);
        const double e = msn_line_eccentricity(line, share);
        const double chord = line->base + share * (line->top - line->base);

        stations[i] = (msn_station){share * h, (e - chord) * t, e * t * member.force, 0.0};
    }
    msn_sia_record_state(out, &member, &state, sia_case_clause(&c->chosen));
}

/* The line under the action, up to a hinge at the eccentricity `hinge`. `beyond` gets the rotation
 * that the line does not take. False if the wall has no such line. */
static bool sia_find_line(const sia_case_wall *c, double hinge, msn_thrust_line *line,
                          double *beyond)
{
    bool reached = false;

    *beyond = 0.0;
    if (c->lambda >= msn_buckling_ratio(c->system.system)) {
        return false;
    }
    if (!c->chosen.rotated) {
        return c->action <= MSN_SIA_SERVICE_HINGE &&
               msn_line_of_eccentricity(c->system.system, c->lambda, c->action, line) &&
               line->peak <= MSN_SIA_SERVICE_HINGE;
    }
    const msn_thrust_line last = msn_line_of_peak(c->system.system, c->lambda, hinge, &reached);
    *line = msn_line_of_rotation(c->system.system, &last, c->action);
    *beyond = fmax(c->action - last.rotation, 0.0);
    return reached || *beyond == 0.0;
}

static double sia_case_cracks(msn_reader *in, masonry_result *out, const sia_case_wall *c)
{
    const double h_0 = msn_get(in, MASONRY_MATERIAL_COURSE_HEIGHT);
    const double t = c->section.t;
    double beyond = 0.0;
    msn_thrust_line line;

    if (!sia_find_line(c, MSN_SIA_SERVICE_HINGE, &line, &beyond)) {
        msn_mode(out, beyond > 0.0 ? MASONRY_MODE_ROTATION : MASONRY_MODE_STABILITY);
        msn_sia_check_crack_width(in, out, c->wall->place, HUGE_VAL);
        return MSN_SIA_NO_STATE;
    }
    sia_record_line(out, c, &line);

    /* The softened law bends more by the factor by which it raises (h/h_E)². */
    const double softening = c->system.softened ? 1.0 / sqrt(1.0 - 0.5 * fmin(c->n, 1.0)) : 1.0;
    const double k_r = msn_value(out, MASONRY_VALUE_K_R, softening * msn_sia_k_r(line.peak),
                                 "(12/π²) g(e_max/t) (3 e_max/t − 1/2) ≥ 0", "4.4.1.3, Fig. 12");
    double width = msn_step(out, "r",
                            k_r * msn_sia_base_force(c->wall) * h_0 /
                                (c->wall->material.e_xk * c->wall->section_length * t),
                            MSN_MM, "k_r N_x h_0/(E_xk l t)", "4.4.1.5 (21)");
    if (beyond > 0.0) {
        const bool both = c->system.system == MSN_SYMMETRIC;

        width += msn_step(out, "Δr", (both ? 2.0 : 1.0) * beyond * t * t / c->chosen.height, MSN_MM,
                          both ? "2 (θ − θ_0.5) t" : "(θ − θ_0.5) t", MSN_OWN_RULE);
        msn_note(out, MASONRY_NOTE_RIGID_OPENING);
    }
    msn_sia_check_crack_width(in, out, c->wall->place, width);
    return line.peak;
}

static void sia_case_rotation(masonry_result *out, const sia_case_wall *c)
{
    const msn_sia_limit capacity = msn_sia_rotation_capacity(&c->system, c->n);

    msn_step(out, "e_lim", msn_sia_eccentricity_limit(c->n) * c->section.t, MSN_MM,
             "min(0.375, (1 − n)/2) t", "4.3.1.1 (6), Fig. 4");
    msn_mode(out, capacity.mode);
    msn_check(out, MASONRY_CHECK_ROTATION, c->wall->place, "4.3.1.3, A.2.2", fabs(c->chosen.action),
              msn_step(out, "θ_Rd", capacity.value * c->section.t / c->chosen.height, MSN_RAD,
                       "θ(e_max = e_lim), θ(e_top = 0)", MSN_OWN_RULE));
    msn_note(out, MASONRY_NOTE_CASE_V);
}

static double sia_case_ultimate(masonry_result *out, const sia_case_wall *c)
{
    const bool ductile = msn_at_most(c->n, MSN_SIA_DUCTILE_LEVEL);
    const msn_sia_limit k_n = c->chosen.rotated ? msn_sia_k_n_rotated(&c->system, c->action)
                                                : msn_sia_k_n_eccentric(&c->system, c->action);
    double beyond = 0.0;
    msn_thrust_line line;
    const bool found =
        sia_find_line(c, ductile ? MSN_SIA_HINGE : MSN_SIA_SERVICE_HINGE, &line, &beyond);

    /* With a hinge in the span, the rule for case V stands in for a state. */
    if (found && (beyond == 0.0 || !line.peak_in_span)) {
        sia_record_line(out, c, &line);
    }
    msn_value(out, MASONRY_VALUE_K_N, k_n.value, "", sia_case_clause(&c->chosen));
    msn_mode(out, k_n.mode);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, c->wall->place,
              c->wall->section_length < c->wall->size.l ? "4.3.3.1 (17)" : "4.3.1.3 (11)",
              msn_sia_base_force(c->wall),
              msn_step(out, "N_xRd", k_n.value * c->section.squash, MSN_KN, "k_N l t f_xd",
                       "4.3.1.3 (11)"));
    if (c->chosen.rotated) {
        sia_case_rotation(out, c);
    }
    return found ? line.peak : MSN_SIA_NO_STATE;
}

double msn_sia_check_case(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                          msn_sia_case chosen)
{
    const double t = wall->size.t;
    sia_case_wall c = {.wall = wall, .chosen = chosen, .section = msn_sia_section(wall, t)};

    c.system = msn_sia_system_of(chosen.system, wall->law == MASONRY_LAW_FIGUR_3_SOFTENED,
                                 chosen.height / t,
                                 12.0 * c.section.stiffness / (c.section.squash * t * t));
    c.n = msn_sia_base_force(wall) / c.section.squash;
    c.lambda = msn_sia_height_ratio(&c.system, c.n);
    c.action = msn_flush(fabs(chosen.action) * (chosen.rotated ? chosen.height : 1.0) / t);

    msn_sia_trace_wall(out, wall);
    if (wall->analysis == MASONRY_ANALYSIS_BUCKLING_LENGTH) {
        msn_value(out, MASONRY_VALUE_BUCKLING_LENGTH, chosen.height, "", "KSV");
    }
    msn_step(out, "λ", c.lambda, MSN_ONE,
             wall->analysis == MASONRY_ANALYSIS_BUCKLING_LENGTH ? "h_cr/h_E" : "h/h_E", "A.2");
    msn_step(out, chosen.rotated ? "θ h_E/t" : "e/t", c.action / (chosen.rotated ? c.lambda : 1.0),
             MSN_ONE, "", sia_case_clause(&chosen));
    sia_record_end_curve(out, &c);
    msn_note(out, MASONRY_NOTE_CLOSED_FORM);
    msn_note(out, MASONRY_NOTE_RECONSTRUCTED);
    return wall->in_service ? sia_case_cracks(in, out, &c) : sia_case_ultimate(out, &c);
}
