#include "mechanics/thrust_line.h"

#include "mechanics/root.h"

#define LINE_TOLERANCE 1e-14

/* A line under construction; which fields are known depends on the function. */
typedef struct {
    msn_system system;
    double lambda, amplitude, sweep, end, top, tangent, target;
} line_problem;

/* A point of the line as the angle u = 2.4 ε, with u' h. */
typedef struct {
    double angle, slope;
} line_point;

/* No amplitude comes near overflow, so this needs no hypot(). */
static double line_secant(double tangent)
{
    return sqrt(1.0 + tangent * tangent);
}

static double line_lambda(double amplitude, double sweep)
{
    return sweep / (MSN_LINE_OMEGA * line_secant(amplitude));
}

static line_point line_at_phase(double amplitude, double sweep, double phase)
{
    const double cosine = cos(phase);
    /* cos u / cos φ, in a form that keeps its digits as the amplitude grows. */
    const double across = line_secant(amplitude * cosine);

    return (line_point){atan(amplitude * sin(phase) / across), sweep * amplitude * cosine / across};
}

/* A clamped base leaves along the chord. */
static double line_clamp_gap(double amplitude, double start, double end)
{
    const line_point base = line_at_phase(amplitude, end - start, start);

    return (base.slope - line_at_phase(amplitude, end - start, end).angle + base.angle) / amplitude;
}

static double line_clamp_of_sweep(double start, void *context)
{
    const line_problem *p = context;

    return line_clamp_gap(p->amplitude, start, start + p->sweep);
}

static double line_clamp_of_end(double start, void *context)
{
    const line_problem *p = context;

    return line_clamp_gap(p->amplitude, start, p->end);
}

/* The base's phase lies between `lowest` and 0. */
static double line_clamped_start(msn_function *clamp, line_problem *p, double lowest)
{
    const msn_bracket bracket = {lowest, fmin(clamp(lowest, p), 0.0), 0.0, clamp(0.0, p)};

    return bracket.f_b > 0.0 ? msn_root(clamp, p, bracket, LINE_TOLERANCE * -lowest) : 0.0;
}

static msn_thrust_line line_complete(double amplitude, double start, double sweep)
{
    const line_point top = line_at_phase(amplitude, sweep, start + sweep);
    const double base = line_at_phase(amplitude, sweep, start).angle;
    const bool in_span = start + sweep > 0.5 * MSN_PI;

    return (msn_thrust_line){
        .lambda = line_lambda(amplitude, sweep),
        .amplitude = amplitude,
        .start = start,
        .sweep = sweep,
        .top = top.angle / MSN_TANGENT_RATE,
        .base = base / MSN_TANGENT_RATE,
        .peak = (in_span ? atan(amplitude) : top.angle) / MSN_TANGENT_RATE,
        .rotation = (top.angle - base - top.slope) / MSN_TANGENT_RATE,
        .peak_in_span = in_span,
    };
}

msn_thrust_line msn_line_of_amplitude(msn_system system, double lambda, double amplitude)
{
    line_problem p = {.amplitude = amplitude,
                      .sweep = MSN_LINE_OMEGA * lambda * line_secant(amplitude)};
    double start = system == MSN_SYMMETRIC ? 0.5 * (MSN_PI - p.sweep) : 0.0;

    if (system == MSN_BASE_CLAMPED && amplitude > 0.0) {
        start = line_clamped_start(line_clamp_of_sweep, &p, -0.5 * fmin(p.sweep, MSN_PI));
    }
    return line_complete(amplitude, start, p.sweep);
}

/* The base's phase in the line that has this phase at the top. */
static double line_start_of_end(msn_system system, double amplitude, double end)
{
    line_problem p = {.amplitude = amplitude, .end = end};

    if (system == MSN_BASE_CLAMPED) {
        return line_clamped_start(line_clamp_of_end, &p, -fmin(end, 0.5 * MSN_PI));
    }
    return system == MSN_SYMMETRIC ? MSN_PI - end : 0.0;
}

static double line_end_excess(double amplitude, void *context)
{
    const line_problem *p = context;

    return p->lambda -
           line_lambda(amplitude, MSN_PI - line_start_of_end(p->system, amplitude, MSN_PI));
}

static double line_amplitude_of_sweep(double lambda, double sweep)
{
    return sqrt(fmax(msn_square(sweep / (MSN_LINE_OMEGA * lambda)) - 1.0, 0.0));
}

msn_thrust_line msn_line_at_end(msn_system system, double lambda)
{
    line_problem p = {.system = system, .lambda = lambda};
    double amplitude = line_amplitude_of_sweep(lambda, MSN_PI);

    if (system == MSN_BASE_CLAMPED && lambda < msn_buckling_ratio(system)) {
        const double most = line_amplitude_of_sweep(lambda, 1.5 * MSN_PI);
        const msn_bracket bracket = {0.0, lambda - msn_buckling_ratio(system), most,
                                     line_end_excess(most, &p)};

        amplitude = msn_root(line_end_excess, &p, bracket, LINE_TOLERANCE * most);
    }
    return msn_line_of_amplitude(system, lambda, amplitude);
}

static double line_peak_excess(double amplitude, void *context)
{
    const line_problem *p = context;

    return msn_line_of_amplitude(p->system, p->lambda, amplitude).peak - p->target;
}

msn_thrust_line msn_line_of_peak(msn_system system, double lambda, double peak, bool *reached)
{
    const msn_thrust_line end = msn_line_at_end(system, lambda);
    line_problem p = {.system = system, .lambda = lambda, .target = peak};

    *reached = end.peak >= peak && end.amplitude > 0.0;
    if (!*reached) {
        return end;
    }
    const msn_thrust_line line =
        msn_line_of_amplitude(system, lambda, tan(MSN_TANGENT_RATE * peak));
    if (line.peak_in_span || peak == 0.0) {
        return line;
    }
    const msn_bracket bracket = {line.amplitude, fmin(line.peak - peak, 0.0), end.amplitude,
                                 fmax(end.peak - peak, LINE_TOLERANCE)};
    return msn_line_of_amplitude(
        system, lambda, msn_root(line_peak_excess, &p, bracket, LINE_TOLERANCE * end.amplitude));
}

static double line_rotation_excess(double amplitude, void *context)
{
    const line_problem *p = context;

    return msn_line_of_amplitude(p->system, p->lambda, amplitude).rotation - p->target;
}

msn_thrust_line msn_line_of_rotation(msn_system system, const msn_thrust_line *last,
                                     double rotation)
{
    line_problem p = {.system = system, .lambda = last->lambda, .target = rotation};
    const msn_bracket bracket = {0.0, -rotation, last->amplitude, last->rotation - rotation};

    if (rotation >= last->rotation) {
        return *last;
    }
    return msn_line_of_amplitude(system, p.lambda,
                                 rotation > 0.0 ? msn_root(line_rotation_excess, &p, bracket,
                                                           LINE_TOLERANCE * last->amplitude)
                                                : 0.0);
}

/* Enough of a line to give its λ, which is all that a search needs. */
typedef struct {
    double amplitude, start, sweep;
} line_outline;

static line_outline line_outline_of_slope(msn_system system, double tangent, double slope)
{
    const double amplitude = hypot(tangent, slope);
    const double end = atan2(tangent * line_secant(amplitude), -slope);
    const double start = line_start_of_end(system, amplitude, end);

    return (line_outline){amplitude, start, end - start};
}

static double line_lambda_of_slope(const line_problem *p, double slope)
{
    const line_outline line = line_outline_of_slope(p->system, p->tangent, slope);

    return line_lambda(line.amplitude, line.sweep);
}

msn_thrust_line msn_line_of_slope(msn_system system, double top, double slope)
{
    const line_outline line = line_outline_of_slope(system, tan(MSN_TANGENT_RATE * top), slope);

    return line_complete(line.amplitude, line.start, line.sweep);
}

double msn_slope_of_peak(double top, double peak)
{
    return sqrt(fmax(
        msn_square(tan(MSN_TANGENT_RATE * peak)) - msn_square(tan(MSN_TANGENT_RATE * top)), 0.0));
}

static double line_lambda_of_log_slope(double log_slope, void *context)
{
    return line_lambda_of_slope(context, exp(log_slope));
}

double msn_slope_at_stability_limit(msn_system system, double top)
{
    line_problem p = {.system = system, .top = top, .tangent = tan(MSN_TANGENT_RATE * top)};

    /* The slope lies near the cube root of a small ε. λ is flat there, so 1e-7 gives it 1e-14. */
    return exp(msn_maximum(line_lambda_of_log_slope, &p, log(top), log(20.0), 1e-7));
}

/* In asinh, because the slope spans many decades on both sides of zero. */
static double line_lambda_excess(double stretched, void *context)
{
    const line_problem *p = context;

    return line_lambda_of_slope(p, p->top * sinh(stretched)) - p->lambda;
}

bool msn_line_of_eccentricity(msn_system system, double lambda, double top, msn_thrust_line *line)
{
    line_problem p = {
        .system = system, .lambda = lambda, .top = top, .tangent = tan(MSN_TANGENT_RATE * top)};

    if (top == 0.0) {
        *line = msn_line_of_amplitude(system, lambda, 0.0);
        return lambda <= msn_buckling_ratio(system);
    }
    const double high = asinh(msn_slope_at_stability_limit(system, top) / top);
    const double low = system == MSN_SYMMETRIC ? 0.0 : -asinh(10.0 / lambda);
    const msn_bracket bracket = {low, fmin(line_lambda_excess(low, &p), 0.0), high,
                                 line_lambda_excess(high, &p)};

    if (bracket.f_b <= 0.0) {
        *line = msn_line_of_slope(system, top, top * sinh(high));
        return msn_at_most(lambda, line->lambda);
    }
    *line = msn_line_of_slope(
        system, top, top * sinh(msn_root(line_lambda_excess, &p, bracket, LINE_TOLERANCE)));
    return true;
}

double msn_line_eccentricity(const msn_thrust_line *line, double share)
{
    return line_at_phase(line->amplitude, line->sweep, line->start + share * line->sweep).angle /
           MSN_TANGENT_RATE;
}

double msn_line_peak_share(const msn_thrust_line *line)
{
    return line->peak_in_span ? (0.5 * MSN_PI - line->start) / line->sweep : 1.0;
}

double msn_line_base_rotation(const msn_thrust_line *line)
{
    return line_at_phase(line->amplitude, line->sweep, line->start).slope / MSN_TANGENT_RATE -
           (line->top - line->base);
}
