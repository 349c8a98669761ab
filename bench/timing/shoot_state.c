/* A state of Anhang A by shooting down from the top: ε'' = -g(ε) over x/h_E. */
#include <math.h>
#include <stdlib.h>

#include <gsl/gsl_errno.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_multiroots.h>
#include <gsl/gsl_odeiv2.h>
#include <gsl/gsl_roots.h>

#include "measure.h"
#include "shoot.h"

enum {
    MAX_ITERATIONS = 60,
    MAX_STAGES = 64
};

struct state_shooter {
    gsl_odeiv2_system equation;
    gsl_odeiv2_driver *driver;
    gsl_root_fsolver *brent;
    gsl_multiroot_fsolver *hybrid;
    double tolerance;
    int system;
    double lambda, rotation;
};

static double law(double tangent)
{
    return 4.1 * tangent * (1.0 + tangent * tangent);
}

static int derivatives(double x, const double y[], double slopes[], void *context)
{
    (void)x;
    (void)context;
    slopes[0] = y[1];
    slopes[1] = -law(tan(2.4 * y[0]));
    return GSL_SUCCESS;
}

state_shooter *state_shooter_new(double tolerance)
{
    state_shooter *s = allocate(1, sizeof *s);

    gsl_set_error_handler_off();
    s->equation = (gsl_odeiv2_system){derivatives, NULL, 2, NULL};
    s->driver =
        gsl_odeiv2_driver_alloc_y_new(&s->equation, gsl_odeiv2_step_rk8pd, 0.1, tolerance, 0.0);
    s->brent = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    s->hybrid = gsl_multiroot_fsolver_alloc(gsl_multiroot_fsolver_hybrids, 2);
    s->tolerance = tolerance;
    require(s->driver != NULL && s->brent != NULL && s->hybrid != NULL, "out of memory");
    gsl_odeiv2_driver_set_nmax(s->driver, 1000);
    return s;
}

void state_shooter_free(state_shooter *shooter)
{
    gsl_odeiv2_driver_free(shooter->driver);
    gsl_root_fsolver_free(shooter->brent);
    gsl_multiroot_fsolver_free(shooter->hybrid);
    free(shooter);
}

/* `y` holds ε and its slope downward. */
static int descend(state_shooter *s, double length, double y[2])
{
    double x = 0.0;

    gsl_odeiv2_driver_reset_hstart(s->driver, fmin(length, 0.15));
    return gsl_odeiv2_driver_apply(s->driver, &x, length, y);
}

static double chord_of(const state_shooter *s, double top)
{
    return s->system == 1 ? 0.0 : top / s->lambda;
}

/* System 1 must be level at mid-height, and system 2 centric at the base. */
static double miss(double top, void *context)
{
    state_shooter *s = context;
    double y[2] = {top, s->rotation - chord_of(s, top)};

    if (descend(s, s->system == 1 ? 0.5 * s->lambda : s->lambda, y) != GSL_SUCCESS) {
        return (double)NAN;
    }
    return y[s->system == 1];
}

/* The law only softens, so the linear solution bounds the top's eccentricity, as does the
 * edge of the charts. */
static bool solve_top(state_shooter *s, double *top)
{
    const double omega = sqrt(9.84);
    const double phase = omega * s->lambda;
    const double linear = s->system == 1 ? s->rotation / (omega * tan(0.5 * phase))
                                         : s->rotation * s->lambda / (1.0 - phase / tan(phase));
    gsl_function function = {miss, s};
    double bound = fmin(1.001 * linear, 0.38);
    int status = GSL_EINVAL;

    /* From too high a bound the line swings through more than a half wave. */
    for (int i = 0; i < MAX_ITERATIONS && status != GSL_SUCCESS; i++) {
        status = gsl_root_fsolver_set(s->brent, &function, 0.0, bound);
        bound *= 0.8;
    }
    for (int i = 0; i < MAX_ITERATIONS && status == GSL_SUCCESS; i++) {
        status = gsl_root_fsolver_iterate(s->brent);
        *top = gsl_root_fsolver_root(s->brent);
        if (gsl_root_test_interval(gsl_root_fsolver_x_lower(s->brent),
                                   gsl_root_fsolver_x_upper(s->brent), s->tolerance,
                                   0.0) == GSL_SUCCESS) {
            return true;
        }
    }
    return false;
}

/* System 3 has both ends' eccentricities as unknowns, and must reach the base along the chord. */
static int clamped_miss(const gsl_vector *ends, void *context, gsl_vector *misses)
{
    state_shooter *s = context;
    const double top = gsl_vector_get(ends, 0);
    const double base = gsl_vector_get(ends, 1);
    const double chord = (top - base) / s->lambda;
    double y[2] = {top, s->rotation - chord};
    const int status = fabs(top) < 0.6 ? descend(s, s->lambda, y) : GSL_EDOM;

    gsl_vector_set(misses, 0, (y[0] - base) / (s->lambda * s->lambda));
    gsl_vector_set(misses, 1, (y[1] + chord) / s->lambda);
    return status;
}

static bool settle_ends(state_shooter *s, double ends[2])
{
    gsl_multiroot_function function = {clamped_miss, 2, s};
    gsl_vector_view start = gsl_vector_view_array(ends, 2);
    int status = gsl_multiroot_fsolver_set(s->hybrid, &function, &start.vector);

    for (int i = 0; i < MAX_ITERATIONS && status == GSL_SUCCESS; i++) {
        status = gsl_multiroot_fsolver_iterate(s->hybrid);
        if (gsl_multiroot_test_residual(s->hybrid->f, s->tolerance) == GSL_SUCCESS) {
            ends[0] = gsl_vector_get(s->hybrid->x, 0);
            ends[1] = gsl_vector_get(s->hybrid->x, 1);
            return ends[0] >= 0.0 && ends[1] <= 0.0;
        }
    }
    return false;
}

/* The whole rotation at once, and in more and more stages if that misses the first branch. */
static bool solve_ends(state_shooter *s, double ends[2])
{
    const double rotation = s->rotation;
    const double phase = sqrt(9.84) * s->lambda;
    const double carry_over = (phase - sin(phase)) / (sin(phase) - phase * cos(phase));
    const double flexibility = phase * (2.0 - 2.0 * cos(phase) - phase * sin(phase)) /
                               (s->lambda * (sin(phase) - phase * cos(phase)));
    bool found = false;

    for (int stages = 1; stages <= MAX_STAGES && !found; stages *= 4) {
        const double linear = rotation / stages / flexibility;

        ends[0] = linear / hypot(1.0, linear * fmax(carry_over, 1.0) / 0.35);
        ends[1] = -carry_over * ends[0];
        found = true;
        for (int i = 1; i <= stages && found; i++) {
            s->rotation = rotation * i / stages;
            found = settle_ends(s, ends);
        }
    }
    s->rotation = rotation;
    return found;
}

bool shoot_state(state_shooter *shooter, int system, double height_ratio, double scaled_rotation,
                 chart_state *state)
{
    double ends[2] = {0.0, 0.0};

    shooter->system = system;
    shooter->lambda = height_ratio;
    shooter->rotation = scaled_rotation;
    if (!(system == 3 ? solve_ends(shooter, ends) : solve_top(shooter, ends))) {
        return false;
    }
    /* The first integral gives a peak in the span without a search. */
    const double slope = fmin(chord_of(shooter, ends[0] - ends[1]) - scaled_rotation, 0.0);
    const double tangent = sqrt(gsl_pow_2(tan(2.4 * ends[0])) + slope * slope * 2.4 / 4.1);

    state->top = ends[0];
    state->peak = atan(tangent) / 2.4;
    state->k_r = 12.0 / (M_PI * M_PI) * law(tangent) * fmax(3.0 * state->peak - 0.5, 0.0);
    return true;
}
