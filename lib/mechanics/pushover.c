#include "mechanics/pushover.h"

#include "mechanics/numeric.h"

#define PUSHOVER_PLATEAU 2.5

double msn_spectral_acceleration(const msn_spectrum *spectrum, double period)
{
    const double rising = msn_ramp(period, 0.0, 1.0, spectrum->t_b, PUSHOVER_PLATEAU);

    return spectrum->acceleration * rising * fmin(spectrum->t_c / period, 1.0) *
           fmin(spectrum->t_d / period, 1.0);
}

/* Just before the walls that end at `storey` drop out, or just after. */
static double pushover_shear(const msn_bilinear *walls, int count, double storey, bool after)
{
    double shear = 0.0;

    for (int i = 0; i < count; i++) {
        if (after ? storey < walls[i].ultimate : storey <= walls[i].ultimate) {
            shear += fmin(walls[i].stiffness * storey, walls[i].strength);
        }
    }
    return shear;
}

/* The next displacement at which a wall yields or drops out. */
static double pushover_next(const msn_bilinear *walls, int count, double storey)
{
    double next = HUGE_VAL;

    for (int i = 0; i < count; i++) {
        const double yield = fmin(walls[i].strength / walls[i].stiffness, walls[i].ultimate);

        next = fmin(next, yield > storey               ? yield
                          : walls[i].ultimate > storey ? walls[i].ultimate
                                                       : HUGE_VAL);
    }
    return next;
}

/* When a wall drops out, the upper storeys spring back and the lowest takes up their share. */
static int pushover_curve(const msn_bilinear *walls, int count, double upper, double residual,
                          msn_capacity_point *points)
{
    double stiffness = 0.0;
    double peak = 0.0;
    int n = 1;

    for (int i = 0; i < count; i++) {
        stiffness += walls[i].strength > 0.0 ? walls[i].stiffness : 0.0;
    }
    points[0] = (msn_capacity_point){0.0, 0.0, 0.0};
    while (stiffness > 0.0) {
        const double storey = pushover_next(walls, count, points[n - 1].storey);
        const double before = pushover_shear(walls, count, storey, false);
        const double after = pushover_shear(walls, count, storey, true);
        const double roof = fmax(storey + upper * before / stiffness, points[n - 1].roof);

        points[n++] = (msn_capacity_point){storey, roof, before};
        peak = fmax(peak, before);
        if (after < residual * peak) {
            break;
        }
        if (after < before) {
            points[n++] = (msn_capacity_point){storey, roof, after};
        }
    }
    return n;
}

/* Beyond the curve's end, all further displacement is the lowest storey's. */
static double pushover_storey_at(const msn_capacity_point *points, int count, double roof)
{
    for (int i = 1; i < count; i++) {
        if (roof <= points[i].roof && points[i].roof > points[i - 1].roof) {
            return msn_ramp(roof, points[i - 1].roof, points[i - 1].storey, points[i].roof,
                            points[i].storey);
        }
    }
    return points[count - 1].storey + roof - points[count - 1].roof;
}

msn_pushover msn_push_over(const msn_bilinear *walls, int count, msn_shape shape,
                           const msn_spectrum *spectrum, double residual,
                           msn_capacity_point *points)
{
    msn_pushover p = {.count = pushover_curve(walls, count, shape.upper, residual, points),
                      .target = HUGE_VAL,
                      .storey_target = HUGE_VAL};
    double energy = 0.0;

    for (int i = 1; i < p.count; i++) {
        energy +=
            0.5 * (points[i].shear + points[i - 1].shear) * (points[i].roof - points[i - 1].roof);
        p.strength = fmax(p.strength, points[i].shear);
    }
    if (p.strength == 0.0) {
        return p;
    }
    /* B.3 and B.4; Γ divides force and displacement alike, so it drops out of the period. */
    p.ultimate = points[p.count - 1].roof;
    p.yield = fmax(2.0 * (p.ultimate - energy / p.strength), MSN_ROUNDING * p.ultimate);
    p.period = 2.0 * MSN_PI * sqrt(shape.mass * p.yield / p.strength);
    p.acceleration = msn_spectral_acceleration(spectrum, p.period);

    /* B.5 and B.6: a short period raises the part of the displacement beyond yield. */
    const double elastic =
        shape.participation * p.acceleration * msn_square(p.period / (2.0 * MSN_PI));
    const double gain = fmax(spectrum->t_c / p.period, 1.0);
    p.target = elastic + (gain - 1.0) * fmax(elastic - p.yield, 0.0);
    p.compliance = (p.ultimate - (1.0 - 1.0 / gain) * fmax(p.ultimate - p.yield, 0.0)) / elastic;
    p.storey_target = pushover_storey_at(points, p.count, p.target);
    return p;
}
