/* With u = 2.4 ε and ' the derivative by x/h, sin u is harmonic over the phase √z, where
 *
 *     z = u'² + L² (1 + tan² u),   L² = 9.84 λ²,
 *
 * is the same at every section, and a section's own phase ψ has tan ψ = √z tan u / u'. The unknowns
 * are the ends' angles, which with the rotation R = 2.4 θ h/t give the ends' slopes. The ends'
 * phases must then differ by √z. All of it is rational in z and tan u, so a step has no branch and
 * no call, and compilers vectorise the loops over lanes. */
#include "mechanics/quick_line.h"

#include "mechanics/numeric.h"
#include "mechanics/section.h"
#include "mechanics/wave.h"

#include "mechanics/quick_line.def"

/* glibc knows what the processor has, so the library needs no state of its own to choose the AVX2
 * build of the array loop. That build does the same operations, four at a time. */
#if defined(__x86_64__) && defined(__GNUC__) && defined(__GLIBC__) && __GLIBC_MINOR__ >= 33
#include <sys/platform/x86.h>
#define QUICK_WIDE __attribute__((target("avx2")))
#define QUICK_RUNS_WIDE CPU_FEATURE_ACTIVE(AVX2)
#else
#define QUICK_WIDE
#define QUICK_RUNS_WIDE false
#endif

/* A step this small leaves about its square as the error. */
#define QUICK_SETTLED 1e-5

/* Iterates stay short of the tangent's pole, and a singular step stays finite. */
#define QUICK_MAX_ANGLE 1.4
#define QUICK_TINY 1e-200

/* Below these, rounding or underflow would decide a step. */
#define QUICK_LEAST_LAMBDA 0.005
#define QUICK_LEAST_ROTATION 1e-12

/* How far past a column's reach its last two nodes still give a start. */
#define QUICK_MAX_REACH 1.1

enum {
    QUICK_LANES = 16,
    QUICK_BLOCK_STEPS = 2,
    QUICK_MAX_STEPS = 8
};

typedef struct {
    double length[QUICK_LANES]; /* L² */
    double rotation[QUICK_LANES];
    double top[QUICK_LANES], base[QUICK_LANES];
    double tangent[QUICK_LANES]; /* of the top, and in the end of the peak */
    double base_tangent[QUICK_LANES];
    double change[QUICK_LANES]; /* by the latest step */
    double branch[QUICK_LANES]; /* positive unless the phases differ by a further half wave */
    double peak[QUICK_LANES];
} quick_lanes;

/* From the half angle, and so up to √z = 3π/2. */
MSN_INLINE msn_wave quick_long_wave_of(double z)
{
    const msn_wave half = msn_wave_of(0.25 * z);

    return (msn_wave){half.sine * half.cosine,
                      half.cosine * half.cosine - 0.25 * z * (half.sine * half.sine)};
}

/* For x >= 0: a guess within 0.02, and the series of the arctangent for what is left. */
MSN_INLINE double quick_atan(double x)
{
    const double guess = x * (1.0 + 0.5 * MSN_PI * x) / (1.0 + x * (4.0 / MSN_PI + x));
    const msn_wave wave = msn_wave_of(guess * guess);
    const double sine = guess * wave.sine;
    const double rest = (x * wave.cosine - sine) / (wave.cosine + x * sine);
    const double square = rest * rest;

    return guess + rest * (1.0 - square * (1.0 / 3.0 - 0.2 * square));
}

MSN_INLINE double quick_bounded(double angle)
{
    return copysign(msn_min(fabs(angle), QUICK_MAX_ANGLE), angle);
}

MSN_INLINE double quick_between(const float *pair, double share)
{
    return (double)pair[0] + share * (double)(pair[1] - pair[0]);
}

MSN_INLINE double quick_look_up(const float (*columns)[MSN_QUICK_NODES], double across, int node,
                                double along)
{
    const double first = quick_between(&columns[0][node], along);

    return first + across * (quick_between(&columns[1][node], along) - first);
}

/* Fills a lane from the table. False, with the lane as it was, if the wall is outside it. */
MSN_INLINE bool quick_start(msn_system system, double lambda, double rotation, quick_lanes *q,
                            int i)
{
    const double columns_per_lambda = (MSN_QUICK_COLUMNS - 1) / msn_buckling_ratio(system);

    if (!(lambda >= QUICK_LEAST_LAMBDA && lambda < 0.999 * msn_buckling_ratio(system) &&
          rotation >= QUICK_LEAST_ROTATION && rotation < 10.0)) {
        return false;
    }
    const int column = (int)(lambda * columns_per_lambda);
    const double across = lambda * columns_per_lambda - column;
    const double bend = msn_quick_bend(lambda, rotation);
    const double place =
        (MSN_QUICK_NODES - 1) * bend / quick_between(&quick_reaches[system][column], across);

    if (place > QUICK_MAX_REACH * (MSN_QUICK_NODES - 1)) {
        return false;
    }
    const int node = (int)place < MSN_QUICK_NODES - 2 ? (int)place : MSN_QUICK_NODES - 2;

    q->length[i] = MSN_TANGENT_GAIN * MSN_TANGENT_RATE * lambda * lambda;
    q->rotation[i] = MSN_TANGENT_RATE * lambda * rotation;
    q->top[i] = bend * quick_look_up(&quick_tops[system][column], across, node, place - node);
    q->base[i] = system != MSN_BASE_CLAMPED ? 0.0
                                            : bend * quick_look_up(&quick_clamped_bases[column],
                                                                   across, node, place - node);
    return true;
}

/* Takes the top back by `step`. Its tangent follows to second order, which counts only in a step
 * that settles. */
MSN_INLINE void quick_move_top(quick_lanes *q, int i, double tangent, double step)
{
    const double move = quick_bounded(step);

    q->top[i] = quick_bounded(q->top[i] - step);
    q->tangent[i] = tangent - move * (1.0 + tangent * tangent) * (1.0 - move * tangent);
    q->change[i] = fabs(step);
}

/* The upper half of the wall, whose slope is 0 at mid-height and -R/2 at the top. */
MSN_INLINE void quick_step_symmetric(quick_lanes *q, int i)
{
    const double length = 0.25 * q->length[i];
    const double r = 0.5 * q->rotation[i];
    const double t = q->tangent[i];
    const double secant = 1.0 + t * t;
    const double z = r * r + length * secant;
    const msn_wave w = msn_wave_of(z);
    const double gap = t * z * w.sine - r * w.cosine;
    const double by_top = z * w.sine + length * t * (t * (w.sine + w.cosine) + r * w.sine);

    quick_move_top(q, i, t, gap / (secant * by_top + QUICK_TINY));
    q->branch[i] = 0.25 * MSN_PI * MSN_PI - z;
}

/* The base's phase is 0. */
MSN_INLINE void quick_step_hinged(quick_lanes *q, int i)
{
    const double slope = q->top[i] - q->rotation[i];
    const double t = q->tangent[i];
    const double secant = 1.0 + t * t;
    const double z = slope * slope + q->length[i] * secant;
    const msn_wave w = quick_long_wave_of(z);
    /* Both times z. */
    const double gap = z * (t * w.cosine - slope * w.sine);
    const double by_top =
        z * (secant * w.cosine - w.sine) -
        (z * t * w.sine + slope * (w.cosine - w.sine)) * (slope + q->length[i] * t * secant);

    quick_move_top(q, i, t, gap / (by_top + QUICK_TINY));
    q->branch[i] = MSN_PI * MSN_PI - z;
}

/* The base leaves along the chord. Its angle is the second unknown, and that both ends have the
 * same z is the second equation. */
MSN_INLINE void quick_step_clamped(quick_lanes *q, int i)
{
    const double length = q->length[i];
    const double r = q->rotation[i];
    const double chord = q->top[i] - q->base[i];
    const double slope = chord - r;
    const double t = q->tangent[i];
    const double b = q->base_tangent[i];
    const double top_secant = 1.0 + t * t;
    const double base_secant = 1.0 + b * b;
    const double z = chord * chord + length * base_secant;
    const msn_wave w = quick_long_wave_of(z);
    /* The wave from the base's phase to the top's. */
    const msn_wave ends = {t * chord - b * slope, chord * slope + z * (t * b)};

    const double gap = w.sine * ends.cosine - w.cosine * ends.sine;
    const double by_z = /* twice */
        (w.cosine - w.sine) * (ends.cosine / z) + w.sine * (2.0 * (t * b) + ends.sine);
    const double by_chord = w.sine * (chord + slope) - w.cosine * (t - b) + chord * by_z;
    const double by_top = top_secant * (w.sine * z * b - w.cosine * chord) + by_chord;
    const double by_base =
        base_secant * (w.sine * z * t + w.cosine * slope + length * b * by_z) - by_chord;

    const double excess = 0.5 * (length * (t * t - b * b) - r * (chord + slope));
    const double excess_by_top = length * t * top_secant - r;
    const double excess_by_base = r - length * b * base_secant;

    const double inverse = 1.0 / (by_top * excess_by_base - by_base * excess_by_top + QUICK_TINY);
    const double base_step = (by_top * excess - excess_by_top * gap) * inverse;

    quick_move_top(q, i, t, (excess_by_base * gap - by_base * excess) * inverse);
    q->base[i] = quick_bounded(q->base[i] - base_step);
    /* Both equations are of second order in the angles, so only a relative step says anything. */
    q->change[i] = (q->change[i] + fabs(base_step)) / (fabs(chord) + 0.1 * r);
    q->branch[i] = msn_min(msn_min(2.25 * MSN_PI * MSN_PI - z, -b),
                           w.cosine * ends.cosine + z * w.sine * ends.sine);
}

MSN_INLINE void quick_find_tangents(msn_system system, quick_lanes *q, int i)
{
    q->tangent[i] = msn_quick_tan(q->top[i]);
    if (system == MSN_BASE_CLAMPED) {
        q->base_tangent[i] = msn_quick_tan(q->base[i]);
    }
}

MSN_INLINE void quick_step(msn_system system, quick_lanes *q, int i)
{
    if (system == MSN_SYMMETRIC) {
        quick_step_symmetric(q, i);
    } else if (system == MSN_BASE_HINGED) {
        quick_step_hinged(q, i);
    } else {
        quick_step_clamped(q, i);
    }
}

MSN_INLINE bool quick_settled(const quick_lanes *q, int i)
{
    return q->change[i] <= QUICK_SETTLED;
}

/* Leaves the square of the peak's tangent. The peak is in the span if the line falls at the top. */
MSN_INLINE void quick_find_peak(msn_system system, quick_lanes *q, int i)
{
    const double slope = (system == MSN_SYMMETRIC ? 0.0 : q->top[i] - q->base[i]) - q->rotation[i];

    q->tangent[i] =
        msn_square(q->tangent[i]) + msn_square(slope - fabs(slope)) / (4.0 * q->length[i]);
}

MSN_INLINE msn_quick_line quick_finish(const quick_lanes *q, int i)
{
    const double tangent = q->tangent[i];
    const bool found = quick_settled(q, i) && q->branch[i] > 0.0;

    return (msn_quick_line){found ? q->top[i] * (1.0 / MSN_TANGENT_RATE) : -1.0,
                            (q->peak[i] > q->top[i] ? q->peak[i] : q->top[i]) *
                                (1.0 / MSN_TANGENT_RATE),
                            MSN_TANGENT_GAIN * tangent * (1.0 + tangent * tangent)};
}

MSN_INLINE msn_quick_line quick_one(msn_system system, double lambda, double rotation)
{
    quick_lanes q;
    int steps = 1;

    if (!quick_start(system, lambda, rotation, &q, 0)) {
        return (msn_quick_line){-1.0, 0.0, 0.0};
    }
    do {
        quick_find_tangents(system, &q, 0);
        quick_step(system, &q, 0);
    } while (steps++ < QUICK_BLOCK_STEPS || (!quick_settled(&q, 0) && steps <= QUICK_MAX_STEPS));
    quick_find_peak(system, &q, 0);
    q.tangent[0] = sqrt(q.tangent[0]);
    q.peak[0] = quick_atan(q.tangent[0]);
    return quick_finish(&q, 0);
}

MSN_INLINE void quick_solve_lanes(msn_system system, quick_lanes *q)
{
    for (int step = 0; step < QUICK_BLOCK_STEPS; step++) {
        for (int i = 0; i < QUICK_LANES; i++) {
            quick_find_tangents(system, q, i);
        }
        for (int i = 0; i < QUICK_LANES; i++) {
            quick_step(system, q, i);
        }
    }
    for (int i = 0; i < QUICK_LANES; i++) {
        quick_find_peak(system, q, i);
    }
    /* Apart, because a call that may set errno keeps its loop from being vectorised. */
    for (int i = 0; i < QUICK_LANES; i++) {
        q->tangent[i] = sqrt(q->tangent[i]);
    }
    for (int i = 0; i < QUICK_LANES; i++) {
        q->peak[i] = quick_atan(q->tangent[i]);
    }
}

MSN_INLINE void quick_many(msn_system system, const int *rows, int count, const double *lambdas,
                           const double *rotations, msn_quick_line *lines)
{
    for (int next = 0; next < count;) {
        quick_lanes q;
        int taken[QUICK_LANES];
        int used = 0;

        for (; used < QUICK_LANES && next < count; next++) {
            const int row = rows[next];

            lines[row].top = -1.0;
            if (quick_start(system, lambdas[row], rotations[row], &q, used)) {
                taken[used++] = row;
            }
        }
        /* Any wall will do for the idle lanes. */
        for (int i = used; i < QUICK_LANES; i++) {
            quick_start(system, 0.5, 0.5, &q, i);
        }
        quick_solve_lanes(system, &q);
        for (int i = 0; i < used; i++) {
            lines[taken[i]] = quick_finish(&q, i);
        }
    }
}

/* The system is spelt out in each call below, so that each gets code of its own. */
msn_quick_line msn_quick_line_of(msn_system system, double lambda, double rotation)
{
    return system == MSN_SYMMETRIC     ? quick_one(MSN_SYMMETRIC, lambda, rotation)
           : system == MSN_BASE_HINGED ? quick_one(MSN_BASE_HINGED, lambda, rotation)
                                       : quick_one(MSN_BASE_CLAMPED, lambda, rotation);
}

MSN_INLINE void quick_lines(msn_system system, const int *rows, int count, const double *lambdas,
                            const double *rotations, msn_quick_line *lines)
{
    if (system == MSN_SYMMETRIC) {
        quick_many(MSN_SYMMETRIC, rows, count, lambdas, rotations, lines);
    } else if (system == MSN_BASE_HINGED) {
        quick_many(MSN_BASE_HINGED, rows, count, lambdas, rotations, lines);
    } else {
        quick_many(MSN_BASE_CLAMPED, rows, count, lambdas, rotations, lines);
    }
}

QUICK_WIDE static void quick_lines_wide(msn_system system, const int *rows, int count,
                                        const double *lambdas, const double *rotations,
                                        msn_quick_line *lines)
{
    quick_lines(system, rows, count, lambdas, rotations, lines);
}

void msn_quick_lines_of(msn_system system, const int *rows, int count, const double *lambdas,
                        const double *rotations, msn_quick_line *lines)
{
    if (QUICK_RUNS_WIDE) {
        quick_lines_wide(system, rows, count, lambdas, rotations, lines);
    } else {
        quick_lines(system, rows, count, lambdas, rotations, lines);
    }
}
