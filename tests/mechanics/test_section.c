/* The section laws against a sum over thin fibres. */
#include "support/test.h"

#include "mechanics/section.h"

#define T 0.2
#define F 4e6
#define E 3e9

static msn_section section_of(const msn_law *law, double area)
{
    const msn_bars bars = {0.14, area * 205e9, area * 435e6};

    return (msn_section){law,          T,    E * T * T * T / 12.0, F * T, 0.5,
                         0.25 * F * T, true, {bars, bars}};
}

/* The force and moment of a curvature whose neutral axis lies at this depth. */
static double fibres(const msn_section *s, double strength, double force, double curvature,
                     double depth, double *moment)
{
    const int count = 4000;
    const double tension = fmin(fmax(s->bars[1].stiffness * curvature * (0.14 - depth), 0.0),
                                fmin(s->bars[1].strength, fmax(0.25 * F * T - force, 0.0)));
    double sum = -tension;

    *moment = tension * (0.14 - 0.5 * T);
    for (int i = 0; i < count; i++) {
        const double z = (i + 0.5) * T / count;
        const double part = fmin(fmax(E * curvature * (depth - z), 0.0), strength) * T / count;

        sum += part;
        *moment += part * (0.5 * T - z);
    }
    return sum;
}

/* The curvature of Figur 3 over N t/(E I), at an eccentricity in thicknesses. */
static double figur_3(double e)
{
    const double pi_squared = 9.869604401089358;

    return 4.1 * tan(2.4 * e) / pow(cos(2.4 * e), 2.0) / pi_squared;
}

/* What the reinforced law adds to plane sections: Figur 3 less the linear law, up to e = t/3. */
static double tangent_excess(const msn_section *s, double moment, double force)
{
    if (s->law != msn_reinforced_law() || force == 0.0) {
        return 0.0;
    }
    const double e = fmin(moment / (force * T), 1.0 / 3.0);
    const double linear = e < 1.0 / 6.0 ? e : 1.0 / (54.0 * pow(0.5 - e, 2.0));
    return (figur_3(e) - linear) * force * T / s->stiffness;
}

static void compare_with_fibres(const msn_section *s, double strength, double least_level)
{
    uint64_t seed = 6;

    for (int i = 0; i < 60; i++) {
        const double force =
            i % 6 == 0 ? least_level * F * T : random_between(&seed, 0.02, 0.95) * F * T;
        const double moment = random_between(&seed, 0.02, 0.98) * s->law->yield(s, force, 1);
        const msn_bending bending = msn_section_bend(s, moment, force);
        const double plane = bending.curvature - tangent_excess(s, moment, force);
        double low = 0.0;
        double high = 1e3;
        double summed = 0.0;

        for (int k = 0; k < 45; k++) {
            const double depth = 0.5 * (low + high);

            *(fibres(s, strength, force, plane, depth, &summed) < force ? &low : &high) = depth;
        }
        assert_close(summed, moment, 1e-4);
        assert_near(msn_section_opening(s, -moment, force), bending.curvature * fmax(T - low, 0.0),
                    1e-4 * bending.curvature * T);
        assert_near(msn_section_bend(s, -moment, force).curvature, -bending.curvature, 0.0);
        assert_close(msn_section_bend(s, moment * (1.0 + 1e-6), force).curvature -
                         bending.curvature,
                     bending.flexibility * moment * 1e-6, 2e-3);
    }
}

TEST(linear_without_tension)
{
    const msn_section s = section_of(msn_no_tension_law(), 0.0);

    compare_with_fibres(&s, HUGE_VAL, 0.01);
}

TEST(elastic_plastic)
{
    const msn_section s = section_of(msn_elastic_plastic_law(), 0.0);

    compare_with_fibres(&s, F, 0.01);
}

TEST(reinforced_lightly_and_heavily)
{
    const msn_section light = section_of(msn_reinforced_law(), 100e-6);
    const msn_section heavy = section_of(msn_reinforced_law(), 900e-6);

    compare_with_fibres(&light, F, 0.0);
    compare_with_fibres(&heavy, F, 0.0);
}

/* Up to e = t/3 the section then follows Figur 3, however little it carries. */
TEST(shallow_bars_under_a_force_that_dies_out)
{
    msn_section s = section_of(msn_reinforced_law(), 900e-6);

    s.bars[1].depth = 0.005;
    for (int power = 2; power <= 20; power++) {
        const double force = pow(10.0, -power) * F * T;
        const double figure = figur_3(0.3) * force * T;

        assert_close(msn_section_bend(&s, 0.3 * T * force, force).curvature, figure / s.stiffness,
                     1e-9);
    }
}

/* The cracked elastic section: x from the bars' and the masonry's first moments about the axis. */
TEST(a_trace_of_steel_without_a_force)
{
    for (int power = 5; power <= 17; power++) {
        const msn_section s = section_of(msn_reinforced_law(), pow(10.0, -power));
        const double ratio = s.bars[1].stiffness / E;
        const double x = sqrt(ratio * ratio + 2.0 * ratio * 0.14) - ratio;
        const double stiffness = s.bars[1].stiffness * (0.14 - x) * (0.14 - x / 3.0);
        const double moment = 0.1 * 0.14 * s.bars[1].strength;

        assert_close(msn_section_bend(&s, moment, 0.0).curvature, moment / stiffness, 1e-4);
    }
}
