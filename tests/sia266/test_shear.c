/* 4.3.2, 4.3.3 and 4.4.2. */
#include "support/rig.h"

#define T 0.2
#define F_X 3.5e6
#define F_Y 1.1e6
#define SIMPLE C(CODE_SHEAR, SHEAR_SIMPLE)

static void given_wall(double h, double l, double force, double shear, double moment)
{
    GIVEN(SIA_266, MK, SIZE(T, h, l), S(LOAD_NORMAL_FORCE, force), S(LOAD_SHEAR_FORCE, shear),
          S(LOAD_IN_PLANE_MOMENT, moment));
}

static int eq_13_and_14_hold(double h, double l, double force, double shear, double moment)
{
    const double reach = fmax(fabs(moment), fabs(moment + shear * h));

    return shear <= 0.6 * force &&
           force * (1.0 + pow(shear / force, 2.0)) <= F_Y * T * (l - 2.0 * reach / force);
}

/* The best of a grid of slopes and forces, straight from the struts' geometry. */
static double best_of_grid(double h, double l, double force, double moment)
{
    double best = 0.0;

    for (int i = 1; i <= 60; i++) {
        for (int k = 1; k <= 60; k++) {
            const double a = force * i / 60.0;
            const double slope = 0.6 * k / 60.0;
            const double play = 0.5 * (l - a * (1.0 + slope * slope) / (T * F_Y));
            const double post = 0.5 * (force - a) * (l - (force - a) / (T * (F_X - F_Y)));

            if (2.0 * play >= slope * h && post >= 0.0 && moment >= -a * play - post &&
                moment <= a * (play - slope * h) + post) {
                best = fmax(best, a * slope);
            }
        }
    }
    return best;
}

static void assert_field_is_admissible(double h, double l, double force, double moment)
{
    const double slack = 1e-9 * l;
    const double a = VALUE(STRUT_FORCE);
    const double slope = VALUE(STRUT_SLOPE);
    const double half = 0.5 * VALUE(STRUT_WIDTH);

    assert_close(a * slope, VALUE(SHEAR_RESISTANCE), 1e-12);
    assert_near(a * VALUE(STRUT_POSITION) + (force - a) * VALUE(POST_POSITION), moment,
                force * slack);
    assert_true(a > 0.0 && a <= force && slope <= 0.6 + 1e-12);
    assert_true(fabs(VALUE(STRUT_POSITION)) + half <= 0.5 * l + slack);
    assert_true(fabs(VALUE(STRUT_POSITION) + slope * h) + half <= 0.5 * l + slack);
    assert_true(fabs(VALUE(POST_POSITION)) + 0.5 * VALUE(POST_WIDTH) <= 0.5 * l + slack);
    assert_true(a * (1.0 + slope * slope) <= F_Y * T * 2.0 * half * (1.0 + 1e-12));
    assert_true(force - a <= (F_X - F_Y) * T * VALUE(POST_WIDTH) * (1.0 + 1e-12));
}

TEST(every_field_is_admissible_and_none_is_better)
{
    uint64_t seed = 7;
    int fields = 0;

    for (int i = 0; i < 3000; i++) {
        const double h = random_between(&seed, 2.0, 4.0);
        const double l = random_between(&seed, 0.6, 8.0);
        const double force = pow(random_between(&seed, 0.05, 1.0), 2.0) * F_X * T * l;
        const double moment = random_between(&seed, -0.45, 0.45) * force * l;

        given_wall(h, l, force, 1.0, moment);
        verify();
        const double v_rd = resistance(CHECK(SHEAR));
        assert_true(v_rd >= best_of_grid(h, l, force, moment) * (1.0 - 1e-9));
        assert_false(eq_13_and_14_hold(h, l, force, v_rd * 1.000001 + 1e-6, moment));
        assert_true(v_rd <= 0.6 * force * (1.0 + 1e-12));
        if (v_rd > 0.0) {
            assert_true(moment + v_rd * h <= 0.5 * force * (l - force / (F_X * T)));
            assert_field_is_admissible(h, l, force, moment);
            fields++;
        }
    }
    assert_true(fields > 1500);
}

TEST(a_squat_wall_slides)
{
    given_wall(1.0, 6.0, 200e3, -119e3, 0.0);
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(SHEAR)), 120e3, 1e-12);
    ALSO(S(LOAD_SHEAR_FORCE, -121e3));
    assert_verdict(NOT_SATISFIED);
    ALSO(S(MATERIAL_FRICTION, 0.61), SIMPLE);
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(SLIDING)), 122e3, 1e-12);
    ALSO(S(MATERIAL_FRICTION, UNSET));
    assert_verdict(NOT_SATISFIED);
}

TEST(a_moment_against_the_shear_helps_and_one_with_it_hurts)
{
    double v_rd[3];

    for (int i = 0; i < 3; i++) {
        given_wall(2.8, 3.0, 400e3, 50e3, (i - 1) * 150e3);
        verify();
        v_rd[i] = resistance(CHECK(SHEAR));
    }
    assert_true(v_rd[0] > v_rd[1] && v_rd[1] > v_rd[2]);
}

TEST(the_simple_check_at_both_ends)
{
    given_wall(2.5, 4.0, 300e3, 90e3, 60e3);
    ALSO(SIMPLE);
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK_AT(SHEAR_STRUT, BASE)), F_Y * T * 2.1 / 1.09, 1e-12);
    assert_close(resistance(CHECK_AT(SHEAR_STRUT, TOP)), F_Y * T * 3.6 / 1.09, 1e-12);
    ALSO(S(LOAD_IN_PLANE_MOMENT, -400e3));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK_AT(SHEAR_STRUT, TOP));
}

TEST(an_eccentric_force_reduces_thickness_and_length)
{
    double k_v = 0.0;

    given_wall(2.5, 4.0, 300e3, 60e3, 0.0);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.04));
    assert_verdict(SATISFIED);
    assert_close(VALUE(NOMINAL_THICKNESS), 0.12, 1e-12);
    assert_close(resistance(CHECK_AT(NORMAL_FORCE, COMPRESSED_LENGTH)), 0.6 * 3.0 * T * F_X, 1e-12);
    masonry_sia266_k_v(300e3 / (4.0 * 0.12 * F_X), 2.5 / 4.0, F_Y / F_X, 0.6, &k_v, NULL, 0);
    assert_close(resistance(CHECK(SHEAR)), k_v * 4.0 * 0.12 * F_Y, 1e-9);
    ALSO(C(CODE_NOMINAL_THICKNESS, NOMINAL_QUARTER), S(LOAD_SHEAR_FORCE, 80e3));
    assert_verdict(NOT_SATISFIED);
    assert_close(VALUE(NOMINAL_THICKNESS), 0.05, 1e-12);

    given_wall(2.5, 4.0, 100e3, 10e3, 0.0);
    ALSO(C(WALL_TOP, END_HINGED), SLAB(TOP, FRONT, SPAN, 4.0), J(TOP, BEARING_DEPTH, 0.13));
    verify();
    assert_close(VALUE(NOMINAL_THICKNESS), 0.13, 1e-12);
}

TEST(weight_and_a_concentrated_force_never_help)
{
    given_wall(2.8, 2.0, 100e3, 10e3, 0.0);
    verify();
    const double bare = resistance(CHECK(SHEAR));
    ALSO(S(WALL_WEIGHT, 4e3), S(LOAD_PERMANENT_FACTOR, 1.0));
    verify();
    assert_close(resistance(CHECK(SHEAR)), bare, 1e-12);

    given_wall(2.8, 2.0, 1000e3, 10e3, 0.0);
    ALSO(S(WALL_PAD_LENGTH, 0.3), S(WALL_PAD_WIDTH, 0.2), S(WALL_PAD_DISTANCE, 0.1),
         S(LOAD_CONCENTRATED_FORCE, 50e3));
    verify();
    const double with_pad = resistance(CHECK(SHEAR));
    given_wall(2.8, 2.0, 1050e3, 10e3, 50e3 * 0.75);
    verify();
    assert_close(with_pad, resistance(CHECK(SHEAR)), 1e-12);
}

TEST(the_interaction_curve_passes_through_the_resistance)
{
    double x[61];
    double y[61];
    int count = 0;

    given_wall(2.8, 3.0, 0.25 * F_X * T * 3.0, 50e3, 20e3);
    verify();
    assert_int_equal(masonry_result_check_curve(rig.result, CHECK(SHEAR),
                                                MASONRY_CURVE_SHEAR_INTERACTION, x, y, 61, &count),
                     MASONRY_OK);
    assert_close(x[15], VALUE(NORMAL_FORCE), 1e-12);
    assert_close(y[15], resistance(CHECK(SHEAR)), 1e-9);
    assert_near(y[0] + y[60], 0.0, 0.0);
}

TEST(k_v_at_its_edges)
{
    char text[MASONRY_MESSAGE_SIZE];
    double k_v = 1.0;

    masonry_sia266_k_v(1.01, 1.0, 0.3, 0.6, &k_v, NULL, 0);
    assert_near(k_v, 0.0, 0.0);
    /* With equal strengths only the inclined strut is left, from the middle to the corner:
     * n (1 + s²)/2 + s = 1/2. */
    masonry_sia266_k_v(0.5, 1.0, 1.0, 0.6, &k_v, NULL, 0);
    assert_close(k_v, 0.5 * (sqrt(5.0) - 2.0), 1e-12);
    assert_int_equal(masonry_sia266_k_v(0.5, 1.0, 1.1, 0.6, &k_v, text, sizeof text),
                     MASONRY_ERROR_RANGE);
    assert_contains(text, "1.1 is outside 0.01 to 1");
    assert_int_equal(masonry_sia266_k_v(0.5, 1.0, 1.0, 0.6, NULL, NULL, 0), MASONRY_ERROR_NULL);
}

#define SERVICE C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT), S(MATERIAL_COURSE_HEIGHT, 0.2)

TEST(drift_and_edge_strain_with_creep)
{
    /* v = (6 × 40 × 9 + 4 × 50 × 27)/(7e6 × 8 × 0.2) + 1.2 × 150/(2.8e6 × 0.4) = 0.83571 mm,
     * ε = (6 × 190/2 - 300)/(7e6 × 0.4) = 0.096429 ‰, each times 1 + 1.5. */
    given_wall(3.0, 2.0, 300e3, 50e3, 40e3);
    ALSO(SERVICE);
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(DRIFT)), 2.5 * 0.83571e-3, 1e-5);
    assert_close(demand(CHECK(EDGE_STRAIN)), 2.5 * 0.096429e-3, 1e-5);
    assert_close(resistance(CHECK(DRIFT)), 3e-3, 1e-14);
    assert_close(resistance(CHECK(EDGE_STRAIN)), 1e-3, 1e-14);
    ALSO(C(CODE_REQUIREMENTS, REQUIREMENTS_HIGH));
    assert_verdict(NOT_SATISFIED);
    assert_close(resistance(CHECK(DRIFT)), 0.9e-3, 1e-14);
    assert_close(resistance(CHECK(EDGE_STRAIN)), 0.1e-3, 1e-14);
    ALSO(S(MATERIAL_CREEP, 0.0));
    assert_verdict(SATISFIED);
}

TEST(a_wall_that_tips_over_fails_in_service_too)
{
    given_wall(3.0, 2.0, 10e3, 3.4e3, 0.0);
    ALSO(SERVICE);
    assert_verdict(NOT_SATISFIED);
    ALSO(S(LOAD_SHEAR_FORCE, 3.3e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_SHEAR_FORCE, 0.0), S(LOAD_IN_PLANE_MOMENT, 11e3), S(WALL_WEIGHT, 4e3));
    assert_verdict(NOT_SATISFIED);
}

TEST(an_imposed_deformation_is_plain_geometry)
{
    given_wall(2.5, 5.0, 300e3, 0.0, 0.0);
    ALSO(SERVICE, S(LOAD_IMPOSED_DRIFT, -1.2e-3));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(DRIFT)), 1.2e-3, 1e-14);
    assert_close(demand(CHECK(EDGE_STRAIN)), 0.96e-3, 1e-14);
    ALSO(S(LOAD_IMPOSED_STRAIN, 1.1e-3));
    assert_verdict(NOT_SATISFIED);
    ALSO(C(LOAD_SITUATION, ULTIMATE));
    assert_verdict(OUTSIDE_SCOPE);
}
