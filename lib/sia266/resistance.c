#include "sia266/resistance.h"

#include "mechanics/numeric.h"
#include "mechanics/root.h"
#include "mechanics/section.h"

#define SIA_LEVEL_TOLERANCE 1e-12

/* Below this h/h_E the closed form loses digits, and second-order effects are gone anyway. */
#define SIA_LEAST_HEIGHT_RATIO 1e-4

typedef struct {
    const msn_sia_system *wall;
    double given; /* eccentricity or rotation */
} sia_search;

msn_sia_system msn_sia_system_of(msn_system system, bool softened, double slenderness,
                                 double modulus_ratio)
{
    return (msn_sia_system){system, softened, slenderness * sqrt(12.0 / modulus_ratio) / MSN_PI};
}

double msn_sia_height_ratio(const msn_sia_system *wall, double n)
{
    const double stiffness = wall->softened ? sqrt(1.0 - 0.5 * fmin(n, 1.0)) : 1.0;

    return fmax(wall->squash_ratio * sqrt(n / stiffness), SIA_LEAST_HEIGHT_RATIO);
}

/* The inverse of msn_sia_height_ratio. */
static double sia_level_of(const msn_sia_system *wall, double lambda)
{
    const double gross = msn_square(lambda / wall->squash_ratio);

    return wall->softened ? gross / (hypot(1.0, 0.25 * gross) + 0.25 * gross) : gross;
}

double msn_sia_eccentricity_limit(double n)
{
    return fmax(fmin(MSN_SIA_HINGE, 0.5 * (1.0 - n)), 0.0);
}

static msn_sia_limit sia_buckling_level(const msn_sia_system *wall)
{
    const double n = sia_level_of(wall, msn_buckling_ratio(wall->system));

    return n < 1.0 ? (msn_sia_limit){n, MASONRY_MODE_STABILITY}
                   : (msn_sia_limit){1.0, MASONRY_MODE_MATERIAL};
}

/* By how much the line with this slope at the top passes Figur 4. */
static double sia_peak_excess(double slope, void *context)
{
    const sia_search *search = context;
    const msn_thrust_line line = msn_line_of_slope(search->wall->system, search->given, slope);

    return line.peak - fmin(MSN_SIA_HINGE, 0.5 * (1.0 - sia_level_of(search->wall, line.lambda)));
}

/* A.2.1: the largest n whose curve reaches the eccentricity while it still rises. */
msn_sia_limit msn_sia_k_n_eccentric(const msn_sia_system *wall, double eccentricity)
{
    sia_search search = {wall, fmin(eccentricity, MSN_SIA_HINGE)};

    if (!msn_at_most(eccentricity, MSN_SIA_HINGE)) {
        return (msn_sia_limit){0.0, MASONRY_MODE_MATERIAL};
    }
    if (eccentricity == 0.0) {
        return sia_buckling_level(wall);
    }
    const double at_end = 1.0 - 2.0 * search.given;
    const double leaves_end =
        sia_level_of(wall, msn_line_of_slope(wall->system, search.given, 0.0).lambda);
    if (at_end <= leaves_end) {
        return (msn_sia_limit){at_end, MASONRY_MODE_MATERIAL};
    }
    double slope = msn_slope_at_stability_limit(wall->system, search.given);
    const msn_bracket bracket = {0.0, fmin(sia_peak_excess(0.0, &search), 0.0), slope,
                                 sia_peak_excess(slope, &search)};
    if (bracket.f_b > 0.0) {
        slope = search.given < MSN_SIA_HINGE ? msn_root(sia_peak_excess, &search, bracket,
                                                        SIA_LEVEL_TOLERANCE * search.given)
                                             : 0.0;
    }
    return (msn_sia_limit){
        sia_level_of(wall, msn_line_of_slope(wall->system, search.given, slope).lambda),
        bracket.f_b > 0.0 ? MASONRY_MODE_MATERIAL : MASONRY_MODE_STABILITY};
}

static msn_sia_limit sia_capacity(const msn_sia_system *wall, double n, bool ductile)
{
    const double lambda = msn_sia_height_ratio(wall, n);
    bool reached = false;

    if (lambda >= msn_buckling_ratio(wall->system)) {
        return (msn_sia_limit){0.0, MASONRY_MODE_STABILITY};
    }
    const msn_thrust_line line =
        msn_line_of_peak(wall->system, lambda, msn_sia_eccentricity_limit(n), &reached);
    if (!reached) {
        return (msn_sia_limit){line.rotation, MASONRY_MODE_ROTATION};
    }
    if (!ductile) {
        return (msn_sia_limit){line.rotation, MASONRY_MODE_MATERIAL};
    }
    return line.peak_in_span
               ? (msn_sia_limit){fmax(line.rotation, MSN_SIA_RIGID_ROTATION), MASONRY_MODE_ROTATION}
               : (msn_sia_limit){HUGE_VAL, 0};
}

msn_sia_limit msn_sia_rotation_capacity(const msn_sia_system *wall, double n)
{
    return sia_capacity(wall, n, msn_at_most(n, MSN_SIA_DUCTILE_LEVEL));
}

static double sia_rotation_excess(double n, void *context)
{
    const sia_search *search = context;

    return search->given - sia_capacity(search->wall, n, n <= MSN_SIA_DUCTILE_LEVEL).value;
}

/* The first n from zero at which the capacity falls short. As n rises, the capacity is unlimited
 * while the hinge is at the end, drops to the rigid rotation when the hinge moves into the span,
 * has one hump from there to n = 0.25, drops again, and has one more hump. So each hump can be
 * searched once its start has passed. */
msn_sia_limit msn_sia_k_n_rotated(const msn_sia_system *wall, double rotation)
{
    sia_search search = {wall, rotation};
    const msn_sia_limit last = sia_buckling_level(wall);
    const double in_span =
        sia_level_of(wall, msn_line_of_slope(wall->system, MSN_SIA_HINGE, 0.0).lambda);
    const double ductile_end = fmin(MSN_SIA_DUCTILE_LEVEL, last.value);
    msn_bracket bracket = {in_span, rotation - MSN_SIA_RIGID_ROTATION, ductile_end, 0.0};

    if (rotation == 0.0) {
        return last;
    }
    if (in_span < MSN_SIA_DUCTILE_LEVEL && bracket.f_a > 0.0) {
        return (msn_sia_limit){in_span, MASONRY_MODE_ROTATION};
    }
    bracket.f_b = ductile_end < last.value ? sia_rotation_excess(ductile_end, &search) : rotation;
    if (bracket.f_b <= 0.0) {
        const msn_sia_limit brittle = sia_capacity(wall, MSN_SIA_DUCTILE_LEVEL, false);

        if (brittle.value < rotation) {
            return (msn_sia_limit){MSN_SIA_DUCTILE_LEVEL, brittle.mode};
        }
        bracket =
            (msn_bracket){MSN_SIA_DUCTILE_LEVEL, rotation - brittle.value, last.value, rotation};
    }
    const double n =
        msn_root(sia_rotation_excess, &search, bracket, SIA_LEVEL_TOLERANCE * bracket.b);
    return (msn_sia_limit){n, msn_sia_rotation_capacity(wall, n).mode};
}

/* 4.4.1.3: the edge strain under a triangular stress, χ t (3 ε - 1/2), over one course. */
double msn_sia_k_r(double peak)
{
    return 12.0 / (MSN_PI * MSN_PI) * msn_tangent_g(peak) * fmax(3.0 * peak - 0.5, 0.0);
}
