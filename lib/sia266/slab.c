#include "sia266/slab.h"

#include "mechanics/numeric.h"
#include "model/loads.h"

/* The brochure's long-term moduli of concrete. */
#define SIA_SLAB_MODULUS_DESIGN 10e9
#define SIA_SLAB_MODULUS_SERVICE 12e9

/* l_1/l for a slab that runs on at its far end, and for one that runs on over the wall. */
#define SIA_SPAN_CONTINUOUS 0.8
#define SIA_SPAN_INNER_WALL 0.6

typedef struct {
    double load, reference_span;
    double moment, stiffness; /* per length of wall: M_0, and M_0/θ_0 */
    bool by_rule;
} sia_linear_slab;

/* θ_0 = k_1 k_2 p l_1³/(2 E t_D³) and M_0 = k_2 p l_1²/8. */
static sia_linear_slab sia_read_linear_slab(msn_reader *in, int end, int side, bool runs_over_wall)
{
    const masonry_key l_1_key = msn_at_slab(end, side, MASONRY_SLAB_REFERENCE_SPAN);
    const double t_d = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_THICKNESS));
    const double k_1 = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_CRACKING_FACTOR));
    const double k_2 = msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_LOAD_SHARE));
    const double modulus =
        msn_get_or(in, msn_at_slab(end, side, MASONRY_SLAB_MODULUS),
                   msn_in_service(in) ? SIA_SLAB_MODULUS_SERVICE : SIA_SLAB_MODULUS_DESIGN);
    sia_linear_slab slab = {.load = msn_read_slab_load(in, end, side, 1.0)};

    if (!msn_has(in, l_1_key)) {
        double share = SIA_SPAN_INNER_WALL;

        if (!runs_over_wall) {
            const masonry_choice far = msn_choice(in, msn_at_slab(end, side, MASONRY_SLAB_FAR_END));

            share = far == MASONRY_FAR_END_CLAMPED ? SIA_SPAN_CONTINUOUS : 1.0;
        }
        slab.by_rule = share < 1.0;
        slab.reference_span = share * msn_get(in, msn_at_slab(end, side, MASONRY_SLAB_SPAN));
    }
    slab.reference_span = msn_get_or(in, l_1_key, slab.reference_span);
    slab.moment = k_2 * slab.load * msn_square(slab.reference_span) / 8.0;
    slab.stiffness = modulus * msn_cube(t_d) / (4.0 * k_1 * slab.reference_span);
    return slab;
}

static const msn_slab_input *sia_read_slab_curve(msn_reader *in, int end, int side)
{
    const msn_slab_input *slab = &in->wall->junctions[end].slabs[side];

    for (int i = 0; i < slab->point_count && !in->curve_read[end][side]; i++) {
        msn_log_slab_input(in, end, side, MASONRY_ARGUMENT_CURVE_ROTATION, slab->rotations[i]);
        msn_log_slab_input(in, end, side, MASONRY_ARGUMENT_CURVE_MOMENT, slab->moments[i]);
    }
    in->curve_read[end][side] = true;
    return slab->point_count > 0 ? slab : NULL;
}

/* Where the polyline's moment falls to zero. */
static double sia_curve_free_rotation(msn_reader *in, const msn_slab_input *slab)
{
    const double *m = slab->moments;

    for (int i = 1; i < slab->point_count; i++) {
        if (m[i - 1] >= 0.0 && m[i] <= 0.0 && m[i] < m[i - 1]) {
            return msn_ramp(0.0, -m[i - 1], slab->rotations[i - 1], -m[i], slab->rotations[i]);
        }
    }
    msn_reject(in, MASONRY_ERROR_CONFLICT,
               "a slab's curve runs from %g to %g N m/m, but an imposed rotation needs it to pass "
               "through zero",
               m[0], m[slab->point_count - 1]);
    return 0.0;
}

void msn_sia_read_free_slabs(msn_reader *in, int end, msn_sia_free_slab *worst,
                             msn_sia_free_slab *other)
{
    *worst = *other = (msn_sia_free_slab){0};

    for (int side = MSN_FRONT; side <= MSN_BACK; side++) {
        if (!msn_has_slab(in, end, side)) {
            continue;
        }
        const msn_slab_input *curve = sia_read_slab_curve(in, end, side);
        msn_sia_free_slab slab = {.side = msn_side_sign(side), .from_curve = curve != NULL};

        if (curve != NULL) {
            slab.rotation = sia_curve_free_rotation(in, curve);
        } else {
            const sia_linear_slab linear =
                sia_read_linear_slab(in, end, side, msn_slab_count(in, end) == 2);

            slab.load = linear.load;
            slab.reference_span = linear.reference_span;
            slab.by_rule = linear.by_rule;
            slab.rotation = linear.moment / linear.stiffness;
        }
        if (worst->side == 0 || fabs(slab.rotation) > fabs(worst->rotation)) {
            *other = *worst;
            *worst = slab;
        } else {
            *other = slab;
        }
    }
}

void msn_sia_trace_free_slab(masonry_result *out, const msn_sia_free_slab *slab)
{
    if (slab->side == 0) {
        return;
    }
    if (!slab->from_curve) {
        msn_step(out, "p", slab->load, MSN_KPA, "γ_G g_k + γ_Q q_k", "KSV");
        msn_step(out, "l_1", slab->reference_span, MSN_M, "", "KSV");
    }
    if (slab->by_rule) {
        msn_note(out, MASONRY_NOTE_KSV_RULES);
    }
    msn_value(out, MASONRY_VALUE_SLAB_ROTATION, slab->rotation,
              slab->from_curve ? "M_D(θ_0) = 0" : "k_1 k_2 p l_1³/(2 E_c t_D³)", "4.3.1.4, KSV");
}

void msn_sia_read_joint(msn_reader *in, int end, double length, msn_joint *joint)
{
    for (int side = MSN_FRONT; side <= MSN_BACK; side++) {
        if (!msn_has_slab(in, end, side)) {
            continue;
        }
        const msn_slab_input *curve = sia_read_slab_curve(in, end, side);
        msn_slab *slab = &joint->slabs[joint->slab_count++];

        *slab = (msn_slab){.side = msn_side_sign(side), .length = length};
        if (curve != NULL) {
            slab->count = curve->point_count;
            slab->rotations = curve->rotations;
            slab->moments = curve->moments;
        } else {
            const sia_linear_slab linear = sia_read_linear_slab(in, end, side, false);

            slab->moment = linear.moment;
            slab->stiffness = linear.stiffness;
        }
    }
}
