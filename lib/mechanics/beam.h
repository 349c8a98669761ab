/* First-order statics of an elastic strip under lateral loads, per unit of its length. Index 0 is
 * the base and 1 the top. */
#ifndef MSN_MECHANICS_BEAM_H
#define MSN_MECHANICS_BEAM_H

#include "mechanics/lateral.h"
#include "mechanics/root.h"

typedef struct {
    const msn_lateral *lateral;
    double height;
    double moments[2];
} msn_beam;

double msn_beam_moment(const msn_beam *beam, double x);
double msn_beam_shear(const msn_beam *beam, double x);

/* The deflection times the bending stiffness. */
double msn_beam_deflection(const msn_beam *beam, double x);

/* Changes the moments of the clamped ends so that these do not turn. */
void msn_beam_clamp(msn_beam *beam, bool base, bool top);

/* The height at which a function is greatest that is smooth between the changes of load. */
double msn_beam_worst(const msn_beam *beam, msn_function *f, void *context);

/* The largest magnitude of the pressure, with its sign, among those of one sign if `sign` is not 0.
 */
double msn_peak_pressure(const msn_lateral *lateral, double height, int sign);

#endif
