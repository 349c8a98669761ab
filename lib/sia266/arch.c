#include "sia266/arch.h"

#include "mechanics/beam.h"
#include "mechanics/numeric.h"
#include "sia266/frame.h"
#include "sia266/normal.h"
#include "sia266/reinforced.h"

#define SIA_FIRST_ORDER_SLENDERNESS 15.0 /* Eq. (19) */
#define SIA_FIRST_ORDER_DEFLECTION 0.002 /* Eq. (20) */

/* A strip of unit length, with the whole wall as a member. */
typedef struct {
    msn_beam beam;
    msn_member member;
    double length;
    double clamping; /* of the bars, in friction */
    double in_plane; /* the shear force, which uses the same friction */
} sia_arch;

static sia_arch sia_arch_of(const msn_sia_wall *wall, const msn_lateral *lateral)
{
    return (sia_arch){{lateral, wall->size.h, {0.0, 0.0}},
                      msn_sia_member(wall),
                      wall->size.l,
                      fmax(wall->bars[0].strength, wall->bars[1].strength) * wall->size.l,
                      0.0};
}

static double sia_arch_force(const sia_arch *arch, double x)
{
    const msn_factors design = msn_sia_design_factors();

    return msn_member_section_force(&arch->member, &design, x);
}

static double sia_sliding_force(const sia_arch *arch, double x)
{
    return hypot(msn_beam_shear(&arch->beam, x) * arch->length, arch->in_plane);
}

static double sia_sliding_ratio(double x, void *context)
{
    const sia_arch *arch = context;

    return sia_sliding_force(arch, x) / fmax(sia_arch_force(arch, x) + arch->clamping, 1e-9);
}

void msn_sia_check_sliding(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                           const msn_lateral *lateral, const double *moments)
{
    sia_arch arch = sia_arch_of(wall, lateral);

    arch.in_plane = msn_get(in, MASONRY_LOAD_SHEAR_FORCE);
    arch.beam.moments[0] = moments[0] / arch.length;
    arch.beam.moments[1] = moments[1] / arch.length;

    const double x = msn_beam_worst(&arch.beam, sia_sliding_ratio, &arch);
    const double friction = msn_get(in, MASONRY_MATERIAL_FRICTION);
    msn_step(out, "x", x, MSN_M, "", "");
    msn_step(out, "N_xd", sia_arch_force(&arch, x), MSN_KN, "", "");
    msn_check(out, MASONRY_CHECK_OUT_OF_PLANE_SHEAR, wall->place, "4.3.4.4, 4.3.2.2 (14)",
              msn_step(out, "V_res", sia_sliding_force(&arch, x), MSN_KN, "√(V_q² + V²)", ""),
              msn_step(out, "V_Rd", friction * (sia_arch_force(&arch, x) + arch.clamping), MSN_KN,
                       arch.clamping > 0.0 ? "μ_d (N_xd + A_s f_sd)" : "μ_d N_xd",
                       arch.clamping > 0.0 ? MSN_OWN_RULE : "4.3.2.2 (14)"));
}

static double sia_deflection(double x, void *context)
{
    return fabs(msn_beam_deflection(context, x));
}

static bool sia_first_order_allowed(masonry_result *out, double span, double t, double deflection,
                                    double buckling_length)
{
    const bool stocky = msn_limit(out, MASONRY_CHECK_SLENDERNESS, "4.3.4.1 (19)", span / t,
                                  SIA_FIRST_ORDER_SLENDERNESS);

    msn_step(out, "w_d", deflection, MSN_MM, "", "4.3.4.1");
    msn_step(out, "h_cr", buckling_length, MSN_M, "", "4.3.4.1");
    return msn_limit(out, MASONRY_CHECK_FIRST_ORDER_DEFLECTION, "4.3.4.1 (20)", deflection,
                     SIA_FIRST_ORDER_DEFLECTION * buckling_length) &&
           stocky;
}

/* The share of its room within Figur 4 that the lateral load takes at x. */
static double sia_arch_use(double x, void *context)
{
    const sia_arch *arch = context;
    const double load = msn_lateral_moment(arch->beam.lateral, arch->beam.height, x);
    const int sign = load < 0.0 ? -1 : 1;
    const double limit =
        msn_section_limit(&arch->member.section, sia_arch_force(arch, x), sign) / arch->length;
    const double room = limit - sign * (msn_beam_moment(&arch->beam, x) - load);

    return fabs(load) / fmax(room, 1e-9 * (limit + fabs(load)) + 1e-100);
}

/* The moments per length that an end may take: the least, the idle one and the greatest. Only a
 * clamp is leant on; a slab of unknown stiffness is not. */
static void sia_end_options(const msn_sia_wall *wall, const sia_arch *arch, int end,
                            double *options)
{
    const msn_sia_end *e = &wall->ends[end];
    const double force = sia_arch_force(arch, end * wall->size.h);
    const msn_factors design = msn_sia_design_factors();
    const double limit = msn_section_limit(&arch->member.section, force, 1);
    const double least = fmax(msn_end_bound(&arch->member, &design, end, -1), -limit);
    const double greatest = fmin(msn_end_bound(&arch->member, &design, end, 1), limit);
    const double idle = fmin(fmax(e->moment, least), greatest);

    options[0] = (e->kind == MASONRY_END_CLAMPED ? least : idle) / arch->length;
    options[1] = idle / arch->length;
    options[2] = (e->kind == MASONRY_END_CLAMPED ? greatest : idle) / arch->length;
}

/* Leaves the best end moments in the arch, and returns the largest use. */
static double sia_best_arch(const msn_sia_wall *wall, sia_arch *arch)
{
    double options[2][3];
    double least_use = HUGE_VAL;
    msn_beam best = arch->beam;

    sia_end_options(wall, arch, MSN_BASE, options[MSN_BASE]);
    sia_end_options(wall, arch, MSN_TOP, options[MSN_TOP]);
    for (int i = 0; i < 9; i++) {
        arch->beam.moments[MSN_BASE] = options[MSN_BASE][i / 3];
        arch->beam.moments[MSN_TOP] = options[MSN_TOP][i % 3];

        const double use = sia_arch_use(msn_beam_worst(&arch->beam, sia_arch_use, arch), arch);
        if (use < least_use) {
            least_use = use;
            best = arch->beam;
        }
    }
    arch->beam = best;
    return least_use;
}

/* Setting a slab's moment aside takes a ductile section. */
static bool sia_arch_applies(const msn_sia_wall *wall, const sia_arch *arch)
{
    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        const masonry_choice kind = wall->ends[end].kind;

        if ((kind == MASONRY_END_ROTATED || kind == MASONRY_END_JUNCTION) &&
            !msn_at_most(sia_arch_force(arch, 0.0), arch->member.section.ductile_force)) {
            return false;
        }
    }
    return wall->bow == 0.0 && !msn_sia_is_reinforced(wall) &&
           wall->ends[MSN_TOP].kind != MASONRY_END_FREE;
}

/* What the ends' rotations add to w_d at most: each θ h/(3 √3), as with a hinge at the far end. */
static double sia_turned_deflection(msn_reader *in, const msn_sia_wall *wall)
{
    double rotations = 0.0;

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        msn_sia_free_slab slabs[2] = {{0}, {0}};

        if (wall->ends[end].kind == MASONRY_END_JUNCTION) {
            msn_sia_read_free_slabs(in, end, &slabs[0], &slabs[1]);
        }
        rotations += fabs(wall->ends[end].rotation) + fabs(slabs[0].rotation);
    }
    return rotations * wall->size.h / sqrt(27.0);
}

void msn_sia_check_vertical_arch(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    sia_arch arch = sia_arch_of(wall, &wall->arched);
    msn_beam elastic = {&wall->arched,
                        wall->size.h,
                        {wall->ends[0].moment / arch.length, wall->ends[1].moment / arch.length}};

    if (wall->force < 0.0 || sia_arch_force(&arch, 0.0) <= 0.0) {
        msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
        msn_check(out, MASONRY_CHECK_VERTICAL_ARCH, wall->place, "4.1.2", 1.0, 0.0);
        return;
    }
    if (!sia_arch_applies(wall, &arch)) {
        msn_outside(out, MASONRY_CHECK_VERTICAL_ARCH, "4.3.4.2", MASONRY_NOTE_NEEDS_SECOND_ORDER);
        return;
    }
    msn_beam_clamp(&elastic, wall->ends[MSN_BASE].kind == MASONRY_END_CLAMPED,
                   wall->ends[MSN_TOP].kind == MASONRY_END_CLAMPED);
    const double deflection =
        sia_deflection(msn_beam_worst(&elastic, sia_deflection, &elastic), &elastic) * arch.length /
            arch.member.section.stiffness +
        sia_turned_deflection(in, wall);
    if (!sia_first_order_allowed(out, wall->size.h, wall->size.t, deflection,
                                 msn_sia_euler_length(in, wall))) {
        return;
    }
    const double use = sia_best_arch(wall, &arch);
    const double moments[] = {arch.beam.moments[0] * arch.length,
                              arch.beam.moments[1] * arch.length};

    msn_sia_trace_f_xd(out, &wall->material);
    msn_step(out, "e_lim",
             msn_sia_eccentricity_limit(sia_arch_force(&arch, 0.0) / arch.member.section.squash) *
                 wall->size.t,
             MSN_MM, "min(0.375, (1 − n)/2) t", "4.3.1.1 (6), Fig. 4");
    msn_step(out, "M_top", moments[MSN_TOP], MSN_KNM, "", "4.3.4.2");
    msn_step(out, "M_base", moments[MSN_BASE], MSN_KNM, "", "4.3.4.2");
    msn_check(out, MASONRY_CHECK_VERTICAL_ARCH, wall->place, "4.3.4.2, 4.3.4.4", 1.0,
              msn_value(out, MASONRY_VALUE_LATERAL_FACTOR, use > 0.0 ? 1.0 / use : HUGE_VAL,
                        "min (N e_lim − M_ends)/M_q", "4.3.4.4"));
    msn_sia_check_sliding(in, out, wall, &wall->arched, moments);
}

/* A compression zone y at crown and springing leaves a rise of t - y, so q b²/8 = y f_yd (t - y).
 */
static void sia_check_horizontal_arch(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                      double span, double q)
{
    const double t = wall->size.t;
    const double f_yd = wall->material.f_yd;
    const double friction = msn_get(in, MASONRY_MATERIAL_FRICTION);
    /* The standard has no modulus along the bed joints; it is scaled like the strength. */
    const double modulus = msn_step(out, "E_yd", wall->material.e_xd * f_yd / wall->material.f_xd,
                                    MSN_MPA, "E_xd f_yd/f_xd", MSN_OWN_RULE);
    const double deflection = 5.0 * q * msn_square(span * span) / (32.0 * modulus * msn_cube(t));

    if (!sia_first_order_allowed(out, span, t, deflection, span)) {
        return;
    }
    const double moment = q * span * span / 8.0;
    const double needed = 0.5 * t - sqrt(fmax(0.25 * t * t - moment / f_yd, 0.0));
    /* In a short span the thrust must be large enough for friction to hold the ends. */
    const double zone = fmax(0.5 * t, t - 0.25 * friction * span);

    msn_sia_trace_f_yd(out, &wall->material);
    msn_step(out, "M_d", moment, MSN_KNM_PER_M, "q b²/8", "");
    msn_value(out, MASONRY_VALUE_ARCH_THRUST, fmax(needed * f_yd, 0.5 * q * span / friction),
              "M_d/(t − H/f_yd) ≥ q b/(2 μ_d)", "4.3.4.5");
    msn_value(out, MASONRY_VALUE_COMPRESSION_ZONE, zone, "max(t/2, t − μ_d b/4)", "4.3.4.4");
    msn_check(out, MASONRY_CHECK_HORIZONTAL_ARCH, MASONRY_WHOLE_WALL, "4.3.4.2, 4.3.4.4", q,
              msn_step(out, "q_Rd", 8.0 * f_yd * zone * (t - zone) / (span * span), MSN_KPA,
                       "8 f_yd y (t − y)/b²", "4.3.4.4"));
    msn_note(out, MASONRY_NOTE_THRUST);
}

void msn_sia_check_horizontal_span(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    const double span = msn_read_horizontal_span(in, wall->size.l);

    if (wall->arched.line_count > 0) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.3.4.2", MASONRY_NOTE_HORIZONTAL_LINE_LOAD);
        return;
    }
    if (!wall->in_service && msn_get(in, MASONRY_LOAD_SHEAR_FORCE) != 0.0) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.3.4.4", MASONRY_NOTE_ARCH_WITH_SHEAR);
    }
    msn_require(out, MASONRY_CHECK_FILLED_HEAD_JOINTS, "4.3.4.3",
                msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS));
    if (msn_has(in, MASONRY_WALL_HORIZONTAL_STEEL)) {
        msn_sia_check_horizontal_bars(in, out, wall, span);
    } else if (wall->in_service) {
        msn_outside(out, MASONRY_CHECK_CRACK_WIDTH, "4.4.4", MASONRY_NOTE_ARCH_IN_SERVICE);
    } else {
        sia_check_horizontal_arch(in, out, wall, span,
                                  fabs(msn_peak_pressure(&wall->arched, wall->size.h, 0)));
    }
}
