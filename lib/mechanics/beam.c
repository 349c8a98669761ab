#include "mechanics/beam.h"

#include "mechanics/numeric.h"

enum {
    BEAM_SAMPLES = 16
};

double msn_beam_moment(const msn_beam *beam, double x)
{
    return msn_lateral_moment(beam->lateral, beam->height, x) + beam->moments[0] +
           (beam->moments[1] - beam->moments[0]) * (x / beam->height);
}

double msn_beam_shear(const msn_beam *beam, double x)
{
    return msn_lateral_shear(beam->lateral, beam->height, x) +
           (beam->moments[1] - beam->moments[0]) / beam->height;
}

/* The integral of M (at_zero + slope x) from `from` to `to`. M is cubic between the changes of
 * load, for which three Gauss points are exact. */
static double beam_work(const msn_beam *beam, double from, double to, double at_zero, double slope)
{
    const double offset = sqrt(0.15);
    double work = 0.0;

    while (from < to) {
        const double end = fmin(msn_lateral_piece_from(beam->lateral, beam->height, from).end, to);

        for (int i = -1; i <= 1; i++) {
            const double x = from + (0.5 + i * offset) * (end - from);

            work += (i == 0 ? 8.0 : 5.0) / 18.0 * (end - from) * msn_beam_moment(beam, x) *
                    (at_zero + slope * x);
        }
        from = end;
    }
    return work;
}

double msn_beam_deflection(const msn_beam *beam, double x)
{
    const double h = beam->height;

    return beam_work(beam, 0.0, x, 0.0, 1.0 - x / h) + beam_work(beam, x, h, x, -x / h);
}

void msn_beam_clamp(msn_beam *beam, bool base, bool top)
{
    const double h = beam->height;
    /* The end rotations times B/h. */
    const double at_base = beam_work(beam, 0.0, h, 1.0, -1.0 / h) / h;
    const double at_top = beam_work(beam, 0.0, h, 0.0, 1.0 / h) / h;

    if (base) {
        beam->moments[0] -= top ? 4.0 * at_base - 2.0 * at_top : 3.0 * at_base;
    }
    if (top) {
        beam->moments[1] -= base ? 4.0 * at_top - 2.0 * at_base : 3.0 * at_top;
    }
}

double msn_beam_worst(const msn_beam *beam, msn_function *f, void *context)
{
    const double margin = 1e-9 * beam->height;
    double worst = 0.0;
    double f_worst = f(0.0, context);
    double from = 0.0;

    while (from < beam->height) {
        const double end = msn_lateral_piece_from(beam->lateral, beam->height, from).end;
        /* Just short of the end, where a line load makes the shear jump. */
        const double last = end - fmin(margin, 0.5 * (end - from));
        const double spacing = (last - from) / BEAM_SAMPLES;
        double before = -HUGE_VAL;
        double here = f(from, context);

        for (int i = 0; i <= BEAM_SAMPLES; i++) {
            const double x = from + i * spacing;
            const double after = i < BEAM_SAMPLES ? f(x + spacing, context) : -HUGE_VAL;

            if (here > before && here >= after) {
                const double near = msn_maximum(f, context, fmax(x - spacing, from),
                                                fmin(x + spacing, last), 1e3 * margin);
                const double f_near = f(near, context);

                if (fmax(f_near, here) > f_worst) {
                    worst = f_near > here ? near : x;
                    f_worst = fmax(f_near, here);
                }
            }
            before = here;
            here = after;
        }
        from = end;
    }
    return worst;
}

double msn_peak_pressure(const msn_lateral *lateral, double height, int sign)
{
    double peak = 0.0;
    double from = 0.0;

    while (from < height) {
        const msn_lateral_piece piece = msn_lateral_piece_from(lateral, height, from);
        const double ends[] = {piece.q, piece.q + piece.slope * (piece.end - from)};

        for (int i = 0; i < 2; i++) {
            peak = sign * ends[i] >= 0.0 && fabs(ends[i]) > fabs(peak) ? ends[i] : peak;
        }
        from = piece.end;
    }
    return peak;
}
