/* SIA 266:2015, 4.3.1.2: the simple check of the normal force. */
#include "mechanics/numeric.h"
#include "sia266/normal.h"

/* Tabelle 9. */
#define SIA_ZETA_HINGED 0.3
#define SIA_ZETA_CLAMPED 0.5

enum {
    SIA_TOWARD_FRONT = 1,
    SIA_TOWARD_BACK = 2
};

static int sia_toward(double eccentricity)
{
    return eccentricity > 0.0 ? SIA_TOWARD_FRONT : eccentricity < 0.0 ? SIA_TOWARD_BACK : 0;
}

/* The faces toward which this end may push the thrust line. */
static int sia_end_pushes(const msn_sia_wall *wall, int end)
{
    const msn_sia_end *e = &wall->ends[end];

    return sia_toward(e->moment) | sia_toward(e->rotation) |
           sia_toward(e->bearing.side * msn_sia_bearing_eccentricity(wall, end));
}

/* 0 where the table says to calculate. Double curvature is safer than a hinged base. */
static double sia_zeta(const msn_sia_wall *wall)
{
    const int top = sia_end_pushes(wall, MSN_TOP);
    const int base = sia_end_pushes(wall, MSN_BASE);

    if ((top & base) != 0) {
        return 0.0;
    }
    const msn_sia_end *idle = &wall->ends[top == 0 ? MSN_TOP : MSN_BASE];
    return (top == 0 || base == 0) && idle->kind == MASONRY_END_CLAMPED && idle->bearing.side == 0
               ? SIA_ZETA_CLAMPED
               : SIA_ZETA_HINGED;
}

static void sia_check_centric(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    msn_mode(out, MASONRY_MODE_MATERIAL);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, wall->place, "4.3.1.2 (7)", msn_sia_base_force(wall),
              msn_step(out, "N_xRd", msn_sia_section(wall, wall->size.t).squash, MSN_KN, "l t f_xd",
                       "4.3.1.2 (7)"));

    const double h_cr = msn_sia_euler_length(in, wall);
    msn_value(out, MASONRY_VALUE_BUCKLING_LENGTH, h_cr, "", "4.3.1.2");
    msn_mode(out, MASONRY_MODE_STABILITY);
    msn_check(out, MASONRY_CHECK_BUCKLING, wall->place, "4.3.1.2 (8)", h_cr,
              msn_step(out, "h_Ed", msn_sia_reference_height(wall), MSN_M,
                       "π √(E_xd l t³/(12 N_xd))", "4.3.1.2 (8)"));
}

/* Eq. (9) stands for the hinge at 0.375 t, so it cannot carry a larger given eccentricity. */
static bool sia_ends_within_hinge(const msn_sia_wall *wall)
{
    const double most = MSN_SIA_HINGE * wall->size.t;

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        const double force = end == MSN_TOP ? wall->force : msn_sia_base_force(wall);

        if (!msn_at_most(fabs(wall->ends[end].moment), most * force) ||
            !msn_at_most(msn_sia_bearing_eccentricity(wall, end), most)) {
            return false;
        }
    }
    return true;
}

double msn_sia_check_simple(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    const double zeta = sia_zeta(wall);
    /* Tabelle 9 is for a constant force. */
    const bool weight_dominates =
        msn_sia_is_bent(wall) && 2.0 * wall->force < msn_sia_base_force(wall);

    if (!msn_sia_is_plain(wall) || wall->law != MASONRY_LAW_FIGUR_3 || weight_dominates) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.3.1.2", MASONRY_NOTE_NEEDS_SECOND_ORDER);
        return MSN_SIA_NO_STATE;
    }
    msn_sia_trace_wall(out, wall);
    if (!msn_sia_is_bent(wall)) {
        sia_check_centric(in, out, wall);
        return 0.0;
    }
    const double resistance =
        sia_ends_within_hinge(wall)
            ? msn_step(out, "N_xRd", msn_sia_section(wall, wall->size.t).ductile_force, MSN_KN,
                       "0.25 l t f_xd", "4.3.1.2 (9)")
            : msn_step(out, "N_xRd", 0.0, MSN_KN, "|e| > 0.375 t", "4.3.1.1, Fig. 4");
    msn_mode(out, MASONRY_MODE_MATERIAL);
    msn_check(out, MASONRY_CHECK_NORMAL_FORCE, wall->place, "4.3.1.2 (9)", msn_sia_base_force(wall),
              resistance);
    if (zeta == 0.0) {
        msn_outside(out, MASONRY_CHECK_BUCKLING, "4.3.1.2, Tab. 9", MASONRY_NOTE_SINGLE_CURVATURE);
        return MSN_SIA_NO_STATE;
    }
    msn_step(out, "ζ", zeta, MSN_ONE, "", "4.3.1.2, Tab. 9");
    msn_mode(out, MASONRY_MODE_STABILITY);
    msn_check(
        out, MASONRY_CHECK_BUCKLING, wall->place, "4.3.1.2 (10)", wall->size.h,
        msn_step(out, "ζ h_Ed", zeta * msn_sia_reference_height(wall), MSN_M, "", "4.3.1.2 (10)"));
    return MSN_SIA_HINGE;
}
