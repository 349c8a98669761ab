/* Constants and comparisons that every formula may use. */
#ifndef MSN_MECHANICS_NUMERIC_H
#define MSN_MECHANICS_NUMERIC_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#define MSN_PI 3.14159265358979323846
#define MSN_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* 175 * 0.001 is one rounding step above 0.175, and must still count as "at most 175 mm". */
#define MSN_ROUNDING 1e-12

/* Comparisons with a limit of a standard, forgiving rounding and nothing more. */
static inline bool msn_at_most(double value, double limit)
{
    return value <= limit + MSN_ROUNDING * fabs(limit);
}

static inline bool msn_at_least(double value, double limit)
{
    return value >= limit - MSN_ROUNDING * fabs(limit);
}

/* No input means anything below 1e-20 in SI units, and dividing by less could overflow. */
static inline double msn_flush(double value)
{
    return fabs(value) < 1e-20 ? 0.0 : value;
}

static inline double msn_square(double x)
{
    return x * x;
}

static inline double msn_cube(double x)
{
    return x * x * x;
}

/* y0 up to x0, y1 from x1, and linear between. Needs x0 < x1. */
static inline double msn_ramp(double x, double x0, double y0, double x1, double y1)
{
    return y0 + (y1 - y0) * fmin(fmax((x - x0) / (x1 - x0), 0.0), 1.0);
}

/* Linear between the points of a table whose x rise, and constant beyond its ends. */
static inline double msn_interpolate(double x, const double *xs, const double *ys, size_t count)
{
    size_t i = 1;

    while (i + 1 < count && xs[i] < x) {
        i++;
    }
    return msn_ramp(x, xs[i - 1], ys[i - 1], xs[i], ys[i]);
}

#endif
