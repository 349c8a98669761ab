/* The root and the maximum of a scalar function inside a bracket. */
#ifndef MSN_MECHANICS_ROOT_H
#define MSN_MECHANICS_ROOT_H

typedef double msn_function(double x, void *context);

/* An interval with the function's values at its ends: one of them positive, the other not. */
typedef struct {
    double a, f_a;
    double b, f_b;
} msn_bracket;

/* Narrows the bracket to `tolerance` and returns the end at which f <= 0, so that the caller picks
 * the safe side by the sign of f. Values may be infinite and f may jump. Takes at most about three
 * times the steps of bisection. */
double msn_root(msn_function *f, void *context, msn_bracket bracket, double tolerance);

/* Where a function with a single hump between low and high is greatest, by golden section. */
double msn_maximum(msn_function *f, void *context, double low, double high, double tolerance);

#endif
