/* A wall with self-weight and lateral load by shooting up from the base. Over s = x/h, with the
 * deflection v = w/t, the moment m = M/(N_top t) and the force n = N/N_top:
 *
 *     v'' = -λ² n g(m/n),   m' = shear(s) + n v'. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include <gsl/gsl_errno.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_multiroots.h>
#include <gsl/gsl_odeiv2.h>
#include <gsl/gsl_roots.h>

#include "measure.h"
#include "shoot.h"

enum {
    DEFLECTION,
    SLOPE,
    MOMENT,
    STATES
};

enum {
    MAX_ITERATIONS = 60,
    PARTS = 4 /* of the height, in each of which a peak is looked for */
};

struct wall_shooter {
    gsl_odeiv2_system equation;
    gsl_odeiv2_driver *driver;
    gsl_root_fsolver *brent;
    gsl_multiroot_fsolver *hybrid;
    double tolerance;
    const loaded_wall *wall;
    double lambda_squared, weight, pressures[2], ends[2]; /* scaled */
    double shear;                                         /* at the base */
    double from, from_y[STATES], peak;                    /* of the search for a peak */
};

static double force_at(const wall_shooter *w, double s)
{
    return 1.0 + w->weight * (1.0 - s);
}

static double moment_slope(const wall_shooter *w, double s, const double y[])
{
    return w->shear - s * (w->pressures[0] + 0.5 * s * (w->pressures[1] - w->pressures[0])) +
           force_at(w, s) * y[SLOPE];
}

static int derivatives(double s, const double y[], double slopes[], void *context)
{
    const wall_shooter *w = context;
    const double force = force_at(w, s);
    const double angle = 2.4 * y[MOMENT] / force;
    /* Past e = 0.4 t the law runs on straight, so that no iterate meets its pole. */
    const double within = angle > 0.96 ? 0.96 : angle < -0.96 ? -0.96 : angle;
    const double tangent = tan(within);
    const double g = 4.1 * (1.0 + tangent * tangent) *
                     (tangent + (1.0 + 3.0 * tangent * tangent) * (angle - within));

    slopes[DEFLECTION] = y[SLOPE];
    slopes[SLOPE] = -w->lambda_squared * force * g;
    slopes[MOMENT] = moment_slope(w, s, y);
    return GSL_SUCCESS;
}

wall_shooter *wall_shooter_new(double tolerance)
{
    wall_shooter *w = allocate(1, sizeof *w);

    gsl_set_error_handler_off();
    w->equation = (gsl_odeiv2_system){derivatives, NULL, STATES, w};
    w->driver =
        gsl_odeiv2_driver_alloc_y_new(&w->equation, gsl_odeiv2_step_rk8pd, 0.5, tolerance, 0.0);
    w->brent = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    w->hybrid = gsl_multiroot_fsolver_alloc(gsl_multiroot_fsolver_hybrids, 2);
    w->tolerance = tolerance;
    require(w->driver != NULL && w->brent != NULL && w->hybrid != NULL, "out of memory");
    gsl_odeiv2_driver_set_nmax(w->driver, 1000);
    return w;
}

void wall_shooter_free(wall_shooter *shooter)
{
    gsl_odeiv2_driver_free(shooter->driver);
    gsl_root_fsolver_free(shooter->brent);
    gsl_multiroot_fsolver_free(shooter->hybrid);
    free(shooter);
}

static int climb(wall_shooter *w, double from, double to, double y[STATES])
{
    gsl_odeiv2_driver_reset_hstart(w->driver, 0.2);
    return gsl_odeiv2_driver_apply(w->driver, &from, to, y);
}

/* The unknowns are the shear and whichever of slope and moment the base leaves open. */
static void leave_base(wall_shooter *w, const gsl_vector *unknowns, double y[STATES])
{
    y[DEFLECTION] = 0.0;
    y[SLOPE] = w->wall->turned[0] ? w->ends[0] : gsl_vector_get(unknowns, 0);
    y[MOMENT] = w->wall->turned[0] ? gsl_vector_get(unknowns, 0) : w->ends[0];
    w->shear = gsl_vector_get(unknowns, 1);
}

/* The slope is of the order of λ² times the moment, and so are the misses but the moment's. */
static int miss(const gsl_vector *unknowns, void *context, gsl_vector *misses)
{
    wall_shooter *w = context;
    double y[STATES];

    leave_base(w, unknowns, y);
    const int status = climb(w, 0.0, 1.0, y);
    gsl_vector_set(misses, 0, y[DEFLECTION] / w->lambda_squared);
    gsl_vector_set(misses, 1,
                   w->wall->turned[1] ? (y[SLOPE] + w->ends[1]) / w->lambda_squared
                                      : y[MOMENT] - w->ends[1]);
    return status;
}

/* The elastic beam in first-order theory. */
static void guess(const wall_shooter *w, double unknowns[2])
{
    const double *q = w->pressures;
    const bool *turned = w->wall->turned;
    const double k = 9.84 * w->lambda_squared;
    const double free[2] = {(8.0 * q[0] + 7.0 * q[1]) / 360.0, (7.0 * q[0] + 8.0 * q[1]) / 360.0};
    /* Each end's moment is own - carried times the other's. */
    double own[2];
    double carried[2];

    for (int end = 0; end < 2; end++) {
        own[end] = turned[end] ? 3.0 * (w->ends[end] / k - free[end]) : w->ends[end];
        carried[end] = turned[end] ? 0.5 : 0.0;
    }
    const double base = (own[0] - carried[0] * own[1]) / (1.0 - carried[0] * carried[1]);
    const double top = own[1] - carried[1] * base;

    unknowns[0] = turned[0] ? base : k * (base / 3.0 + top / 6.0 + free[0]);
    unknowns[1] = top - base + (2.0 * q[0] + q[1]) / 6.0;
}

static bool settle(wall_shooter *w)
{
    double unknowns[2];
    gsl_multiroot_function function = {miss, 2, w};
    gsl_vector_view start = gsl_vector_view_array(unknowns, 2);

    guess(w, unknowns);
    int status = gsl_multiroot_fsolver_set(w->hybrid, &function, &start.vector);
    for (int i = 0; i < MAX_ITERATIONS && status == GSL_SUCCESS; i++) {
        status = gsl_multiroot_fsolver_iterate(w->hybrid);
        if (gsl_multiroot_test_residual(w->hybrid->f, w->tolerance) == GSL_SUCCESS) {
            return true;
        }
    }
    return false;
}

/* Has the sign of the eccentricity's slope, and keeps the largest eccentricity met. */
static double rise(wall_shooter *w, double s, const double y[STATES])
{
    w->peak = fmax(w->peak, fabs(y[MOMENT]) / force_at(w, s));
    return moment_slope(w, s, y) * force_at(w, s) + w->weight * y[MOMENT];
}

static double rise_within(double s, void *context)
{
    wall_shooter *w = context;
    double y[STATES];

    memcpy(y, w->from_y, sizeof y);
    return climb(w, w->from, s, y) == GSL_SUCCESS ? rise(w, s, y) : (double)NAN;
}

/* The eccentricity is flat at a peak, so its place needs only half the digits. */
static void find_peak(wall_shooter *w, double to)
{
    gsl_function function = {rise_within, w};
    int status = gsl_root_fsolver_set(w->brent, &function, w->from, to);

    while (status == GSL_SUCCESS &&
           gsl_root_fsolver_x_upper(w->brent) - gsl_root_fsolver_x_lower(w->brent) >
               sqrt(w->tolerance)) {
        status = gsl_root_fsolver_iterate(w->brent);
    }
}

static bool survey(wall_shooter *w, double answers[WALL_ANSWERS])
{
    const double t = w->wall->t;
    double y[STATES];

    leave_base(w, w->hybrid->x, y);
    answers[BASE_ECCENTRICITY] = t * y[MOMENT] / force_at(w, 0.0);
    w->peak = 0.0;
    for (int part = 1; part <= PARTS; part++) {
        const double to = (double)part / PARTS;

        w->from = (part - 1.0) / PARTS;
        memcpy(w->from_y, y, sizeof y);
        if (climb(w, w->from, to, y) != GSL_SUCCESS) {
            return false;
        }
        if (rise(w, w->from, w->from_y) * rise(w, to, y) < 0.0) {
            find_peak(w, to);
        }
        if (2 * part == PARTS) {
            answers[MID_ECCENTRICITY] = t * y[MOMENT] / force_at(w, to);
            answers[MID_DEFLECTION] = t * y[DEFLECTION];
        }
    }
    answers[TOP_ECCENTRICITY] = t * y[MOMENT];
    answers[MAX_ECCENTRICITY] = t * w->peak;
    return true;
}

bool shoot_wall(wall_shooter *shooter, const loaded_wall *wall, double answers[WALL_ANSWERS])
{
    const double stiffness = wall->modulus * gsl_pow_3(wall->t) / 12.0;

    shooter->wall = wall;
    shooter->lambda_squared = wall->force * gsl_pow_2(wall->h / M_PI) / stiffness;
    shooter->weight = wall->weight * wall->h / wall->force;
    for (int end = 0; end < 2; end++) {
        shooter->pressures[end] =
            wall->pressures[end] * wall->h * wall->h / (wall->force * wall->t);
        shooter->ends[end] =
            wall->ends[end] / wall->t * (wall->turned[end] ? wall->h : force_at(shooter, end));
    }
    return settle(shooter) && survey(shooter, answers);
}
