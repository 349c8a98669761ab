/* The thrust line of a given rotation, by Newton's method from tabulated starting values.
 *
 * This covers the design charts, up to ε = 1/2, at a fraction of the cost of the bracketing in
 * thrust_line.h. It takes any numbers and may decline any of them; what it gives is within 1e-9. */
#ifndef MSN_MECHANICS_QUICK_LINE_H
#define MSN_MECHANICS_QUICK_LINE_H

#include "mechanics/thrust_line.h"

typedef struct {
    double top, peak; /* ε; the top's is negative if the line was declined */
    double curvature; /* g(peak) */
} msn_quick_line;

/* `rotation` is θ h_E/t. */
msn_quick_line msn_quick_line_of(msn_system system, double lambda, double rotation);

/* The same for `count` rows of two columns, listed in `rows`. It declines a little more, because
 * all rows get the same number of steps. */
void msn_quick_lines_of(msn_system system, const int *rows, int count, const double *lambdas,
                        const double *rotations, msn_quick_line *lines);

/* The starting values of one system lie in columns evenly spaced in λ, from 0 to where the wall
 * buckles. A column's nodes are evenly spaced in msn_quick_bend(), from 0 to its reach, and hold
 * the angle 2.4 ε of an end over that bend. */
enum {
    MSN_QUICK_COLUMNS = 33,
    MSN_QUICK_NODES = 17
};

/* A measure of the mean curvature that levels off much as the eccentricities do. */
static inline double msn_quick_bend(double lambda, double rotation)
{
    return rotation / (rotation + 6.0 * lambda);
}

#endif
