/* The thrust line of a wall with a constant normal force and no lateral load, in closed form.
 *
 * With ε = e/t and ξ = x/h_E, equilibrium is ε'' = -g(ε). For the tangent law it integrates to
 *
 *     sin(2.4 ε) = sin φ sin(ω ξ + δ),   ω = √9.84 / cos φ,
 *
 * where φ/2.4 is the amplitude, which may lie beyond the wall's end. */
#ifndef MSN_MECHANICS_THRUST_LINE_H
#define MSN_MECHANICS_THRUST_LINE_H

#include "mechanics/numeric.h"
#include "mechanics/section.h"

#define MSN_LINE_OMEGA sqrt(MSN_TANGENT_GAIN *MSN_TANGENT_RATE)

/* The first positive root of tan x = x: the phase over which a propped cantilever buckles. */
#define MSN_CLAMPED_SWEEP 4.493409457909064

typedef enum {
    MSN_SYMMETRIC,
    MSN_BASE_HINGED,
    MSN_BASE_CLAMPED
} msn_system;

typedef struct {
    double lambda;          /* h/h_E */
    double amplitude;       /* tan φ */
    double start, sweep;    /* the phase δ at the base, and its gain ω λ up to the top */
    double top, base, peak; /* ε; the peak is the largest on the wall */
    double rotation;        /* of the top from the chord, θ h/t */
    bool peak_in_span;
} msn_thrust_line;

/* h/h_E at which the straight wall buckles. */
static inline double msn_buckling_ratio(msn_system system)
{
    return (system == MSN_BASE_CLAMPED ? MSN_CLAMPED_SWEEP : MSN_PI) / MSN_LINE_OMEGA;
}

/* The lines of one wall form a curve that starts straight and ends where the top's eccentricity
 * returns to zero. Amplitude, peak and rotation all rise along it. */
msn_thrust_line msn_line_of_amplitude(msn_system system, double lambda, double amplitude);

/* The line whose peak is `peak`, or the curve's end if that comes first; `reached` tells. */
msn_thrust_line msn_line_of_peak(msn_system system, double lambda, double peak, bool *reached);
msn_thrust_line msn_line_at_end(msn_system system, double lambda);

/* The line with this rotation, which is at most that of `last`, a line of the same wall. */
msn_thrust_line msn_line_of_rotation(msn_system system, const msn_thrust_line *last,
                                     double rotation);

/* Lines with a given ε > 0 at the top, of whatever λ. The slope is -2.4 ε'/√9.84 at the top: for a
 * short wall it is very negative, at 0 the peak leaves the end, and λ rises with it up to the
 * stability limit. */
msn_thrust_line msn_line_of_slope(msn_system system, double top, double slope);
double msn_slope_at_stability_limit(msn_system system, double top);
double msn_slope_of_peak(double top, double peak);

/* The stable line with this ε >= 0 at the top; false if the wall has none. */
bool msn_line_of_eccentricity(msn_system system, double lambda, double top, msn_thrust_line *line);

/* ε at x/h = share, and the share at which the peak lies. */
double msn_line_eccentricity(const msn_thrust_line *line, double share);
double msn_line_peak_share(const msn_thrust_line *line);

/* The rotation of the base from the chord, θ h/t. */
double msn_line_base_rotation(const msn_thrust_line *line);

#endif
