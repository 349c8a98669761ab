#include "mechanics/root.h"

#include <math.h>

enum {
    ROOT_MAX_STEPS = 600
};

/* The secant's zero, kept half a tolerance inside so that the far end closes in at last. */
static double root_secant(const msn_bracket *in, double tolerance)
{
    const double margin = 0.5 * tolerance / fabs(in->b - in->a);
    const double share = in->f_a / (in->f_a - in->f_b);

    return in->a + (in->b - in->a) * fmin(fmax(share, margin), 1.0 - margin);
}

/* Anderson and Bjorck's weight for the end that stays, which keeps regula falsi superlinear. */
static double root_weight(double f_new, double f_old)
{
    return isfinite(f_old) && fabs(f_new) < fabs(f_old) ? 1.0 - f_new / f_old : 0.5;
}

double msn_root(msn_function *f, void *context, msn_bracket bracket, double tolerance)
{
    msn_bracket in = bracket;
    double earlier_width = fabs(in.b - in.a);

    for (int step = 1; step <= ROOT_MAX_STEPS && fabs(in.b - in.a) > tolerance; step++) {
        const double width = fabs(in.b - in.a);
        int bisect = !isfinite(in.f_a) || !isfinite(in.f_b);

        if (step % 3 == 0) {
            bisect = bisect || width > 0.5 * earlier_width;
            earlier_width = bisect ? 0.5 * width : width;
        }
        double x = bisect ? 0.5 * (in.a + in.b) : root_secant(&in, tolerance);
        if (x == in.a || x == in.b) {
            x = 0.5 * (in.a + in.b);
        }
        if (x == in.a || x == in.b) {
            break;
        }
        const double f_x = f(x, context);
        if ((f_x > 0.0) != (in.f_b > 0.0)) {
            in.a = in.b;
            in.f_a = in.f_b;
        } else if (!bisect) {
            const double weighted = in.f_a * root_weight(f_x, in.f_b);
            in.f_a = weighted != 0.0 ? weighted : in.f_a;
        }
        in.b = x;
        in.f_b = f_x;
    }
    return in.f_b > 0.0 ? in.a : in.b;
}

double msn_maximum(msn_function *f, void *context, double low, double high, double tolerance)
{
    const double golden = 0.5 * (3.0 - sqrt(5.0));
    double near = low;
    double far = high;
    double best = near + golden * (far - near);
    double f_best = f(best, context);

    for (int step = 0; step < ROOT_MAX_STEPS && fabs(far - near) > tolerance; step++) {
        const double x = best + golden * (far - best);
        const double f_x = f(x, context);

        if (f_x > f_best) {
            near = best;
            best = x;
            f_best = f_x;
        } else {
            far = near;
            near = x;
        }
    }
    return best;
}
