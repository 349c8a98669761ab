/* Sine, cosine and tangent of a moderate angle as polynomials, and what else the innermost loops
 * need without a call. */
#ifndef MSN_MECHANICS_WAVE_H
#define MSN_MECHANICS_WAVE_H

/* A loop is vectorised only if every call in it is inlined. */
#ifdef __GNUC__
#define MSN_INLINE static inline __attribute__((always_inline))
#else
#define MSN_INLINE static inline
#endif

/* For numbers that are not NaN; fmin() and fmax() are calls. */
MSN_INLINE double msn_min(double a, double b)
{
    return a < b ? a : b;
}

MSN_INLINE double msn_max(double a, double b)
{
    return a > b ? a : b;
}

/* sin √z / √z and cos √z, both times some positive factor. */
typedef struct {
    double sine, cosine;
} msn_wave;

/* Lambert's continued fraction of the tangent, to 11 terms: within 2e-13 up to √z = 3π/4. */
MSN_INLINE msn_wave msn_wave_of(double z)
{
    const double zz = z * z;

    return (msn_wave){(13749310575.0 - 1964187225.0 * z) +
                          zz * ((64324260.0 - 675675.0 * z) + zz * (2145.0 - z)),
                      (13749310575.0 - 6547290750.0 * z) +
                          zz * ((413513100.0 - 7567560.0 * z) + zz * (45045.0 - 66.0 * z))};
}

/* For angles up to 3π/4, at a fraction of the cost of tan(). */
MSN_INLINE double msn_quick_tan(double angle)
{
    const msn_wave wave = msn_wave_of(angle * angle);

    return angle * wave.sine / wave.cosine;
}

#endif
