/* What mechanics demands of every code, on seeded random walls. */
#include "support/sample.h"

/* Load factors are searched to 1e-7, and less closely where a hinge travels. */
#define SAME 1e-4

static double use_of(sample s)
{
    given_sample(s);
    verify();
    return masonry_result_utilisation(rig.result);
}

static sample usual(int number)
{
    return (sample){MASONRY_SIA_266 + number % 4, (uint64_t)number, 0, 1.0, 1.0, 1.0};
}

/* Far beyond failure a search ends where its patience does. */
static int differ(double a, double b)
{
    return fabs(fmin(a, 2.0) - fmin(b, 2.0)) > SAME;
}

#define EXPECT(holds, number, a, b)                                                                \
    if (!(holds)) {                                                                                \
        print_error("wall %d: %.9g against %.9g\n", (number), (a), (b));                           \
        faults++;                                                                                  \
    }

TEST(mirroring_changes_nothing)
{
    int faults = 0;

    for (int i = 0; i < sample_count(800); i++) {
        sample s = usual(i);
        const double plain = use_of(s);

        s.mirror = -1.0;
        const double mirrored = use_of(s);
        EXPECT(!differ(plain, mirrored), i, plain, mirrored)
    }
    assert_int_equal(faults, 0);
}

/* Loads in the wall's plane and concentrated forces depend on the length itself. */
static double strip_use(sample s)
{
    given_sample(s);
    ALSO(S(LOAD_SHEAR_FORCE, UNSET), S(LOAD_IN_PLANE_MOMENT, UNSET),
         S(LOAD_CONCENTRATED_FORCE, UNSET), S(WALL_HELD, UNSET));
    verify();
    return masonry_result_utilisation(rig.result);
}

TEST(results_scale_with_the_length)
{
    int faults = 0;

    for (int i = 1000; i < 1000 + sample_count(800); i++) {
        sample s = usual(i);

        s.length = 2.0;
        const double shorter = strip_use(s);
        s.length = 7.0;
        const double longer = strip_use(s);
        EXPECT(!differ(shorter, longer), i, shorter, longer)
    }
    assert_int_equal(faults, 0);
}

/* A stiffer wall draws more moment from a slab or a clamp, so this needs given eccentricities. */
static void given_case_e(sample s, double top, double base)
{
    double t = 0.0;

    given_sample(s);
    masonry_wall_get(rig.wall, MASONRY_WALL_THICKNESS, &t);
    if (s.standard <= MASONRY_DIN_EN_1996_1_1) {
        for (int end = 0; end < 2; end++) {
            masonry_junction_free(rig.junctions[end]);
            rig.junctions[end] = NULL;
        }
        ALSO(S(WALL_TOP, UNSET), S(WALL_BASE, UNSET), S(LOAD_TOP_ROTATION, UNSET),
             S(LOAD_BASE_ROTATION, UNSET), S(LOAD_TOP_ECCENTRICITY, top * t),
             S(LOAD_BASE_ECCENTRICITY, base * t));
    }
    ALSO(S(LOAD_SITUATION, UNSET));
}

TEST(more_strength_never_hurts_under_given_eccentricities)
{
    int faults = 0;

    for (int i = 2000; i < 2000 + sample_count(800); i++) {
        sample s = usual(i);
        double uses[2];

        for (int stronger = 0; stronger < 2; stronger++) {
            s.strength = stronger ? 1.3 : 1.0;
            given_case_e(s, 0.03 * (i % 11), 0.05 * (i % 7 - 3));
            verify();
            uses[stronger] = masonry_result_utilisation(rig.result);
        }
        EXPECT(uses[1] <= uses[0] || !differ(uses[0], uses[1]), i, uses[1], uses[0])
    }
    assert_int_equal(faults, 0);
}

static double case_e_resistance(masonry_choice standard, double height, double top, double base)
{
    rig_reset(standard);
    ALSO(MK, S(MATERIAL_F_K, 6e6), C(MATERIAL_UNIT, UNIT_KS_SOLID), SIZE(0.2, height, 1.0),
         S(LOAD_NORMAL_FORCE, 50e3), S(LOAD_TOP_ECCENTRICITY, top),
         S(LOAD_BASE_ECCENTRICITY, base));
    verify();
    return resistance(CHECK(NORMAL_FORCE));
}

TEST(case_es_resistance_falls_with_eccentricity_and_height)
{
    uint64_t seed = 3;

    for (int i = 0; i < sample_count(200); i++) {
        const masonry_choice standard = i % 2 ? MASONRY_DIN_EN_1996_1_1 : MASONRY_SIA_266;
        const double height = random_between(&seed, 1.0, 3.5);
        const double top = random_between(&seed, 0.0, 0.05);
        const double base = top * (i % 3 == 0 ? 1.0 : random_between(&seed, -1.0, 1.0));
        const double most = case_e_resistance(standard, height, top, base) * (1.0 + 1e-6);

        assert_true(most > 0.0);
        assert_true(case_e_resistance(standard, height, 1.1 * top, 1.1 * base) <= most);
        assert_true(case_e_resistance(standard, 1.1 * height, top, base) <= most);
    }
}

TEST(tracing_changes_no_number)
{
    for (int i = 3000; i < 3000 + sample_count(200); i++) {
        double uses[2];

        given_sample(usual(i));
        for (int on = 0; on < 2; on++) {
            masonry_result_set_tracing(rig.result, on);
            verify();
            uses[on] = masonry_result_utilisation(rig.result);
        }
        assert_true(uses[0] == uses[1]);
    }
}
