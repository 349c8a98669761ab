/* Lateral load on the integrator: hinges, and the factors that exhaust a wall. */
#include "support/rig.h"

/* So stiff that second-order effects vanish and rigid-plastic statics are exact. */
static void given_rigid(double force)
{
    GIVEN(SIA_266, S(MATERIAL_F_XK, 7e6), S(MATERIAL_F_YK, 2e6), S(MATERIAL_E_XK, 100e9),
          SIZE(0.5, 1.0, 1.0), S(LOAD_NORMAL_FORCE, force), S(LOAD_PRESSURE, 5e3));
}

#define HINGE_MOMENT (0.375 * 0.5 * 10e3)

TEST(a_hinged_wall_fails_with_one_hinge)
{
    given_rigid(10e3);
    assert_verdict(SATISFIED);
    assert_close(VALUE(LATERAL_FACTOR) * 5e3, 8.0 * HINGE_MOMENT, 1e-4);
    assert_close(VALUE(LEAST_NORMAL_FORCE_FACTOR), 5e3 / (8.0 * HINGE_MOMENT), 1e-4);
    assert_near(VALUE(FAILURE_HEIGHT), 0.5, 1e-3);
    assert_int_equal(mode(CHECK(LATERAL_LOAD)), MASONRY_MODE_MATERIAL);
    /* Too much force: N (t/2) (1 - N/S) = q h²/8. */
    assert_close(resistance(CHECK(NORMAL_FORCE_WITH_LATERAL)),
                 875e3 * (1.0 + sqrt(1.0 - 16.0 * 625.0 / 1750e3)), 1e-5);
}

TEST(a_clamped_wall_fails_with_three_hinges)
{
    given_rigid(10e3);
    ALSO(C(WALL_TOP, END_CLAMPED), C(WALL_BASE, END_CLAMPED));
    verify();
    assert_close(VALUE(LATERAL_FACTOR) * 5e3, 16.0 * HINGE_MOMENT, 1e-4);
}

TEST(a_propped_wall_fails_with_two_hinges)
{
    given_rigid(10e3);
    ALSO(C(WALL_BASE, END_CLAMPED));
    verify();
    assert_close(VALUE(LATERAL_FACTOR) * 5e3, (6.0 + 4.0 * sqrt(2.0)) * HINGE_MOMENT, 1e-4);
    assert_near(VALUE(FAILURE_HEIGHT), 2.0 - sqrt(2.0), 1e-3);
}

TEST(a_hinge_in_the_span_can_come_first)
{
    /* Near the hinged top the span yields long before the clamp does. The mechanism has
     * H a b/h = M (1 + b/h), with b = 0.1 above the load. */
    given_rigid(10e3);
    ALSO(C(WALL_BASE, END_CLAMPED), S(LOAD_PRESSURE, 0.0));
    masonry_load_case_add_line_load(rig.load, 0.9, 22.5e3);
    verify();
    assert_int_equal(verdict(CHECK(LATERAL_LOAD)), MASONRY_SATISFIED);
    assert_close(VALUE(MAX_ECCENTRICITY), 0.375 * 0.5, 1e-7);
    assert_true(VALUE(BASE_MOMENT) > -0.9 * HINGE_MOMENT);
    assert_close(VALUE(LATERAL_FACTOR) * 22.5e3, HINGE_MOMENT * 1.1 / 0.09, 1e-4);
}

TEST(above_a_quarter_of_the_squash_load_the_first_hinge_is_the_end)
{
    const double force = 0.26 * 1750e3;

    given_rigid(force);
    ALSO(C(WALL_TOP, END_CLAMPED), C(WALL_BASE, END_CLAMPED));
    verify();
    assert_true(VALUE(LATERAL_FACTOR) * 5e3 < 15.0 * 0.37 * 0.5 * force);
    assert_true(VALUE(LATERAL_FACTOR) * 5e3 > 12.0 * 0.37 * 0.5 * force);
    ALSO(S(LOAD_NORMAL_FORCE, 0.24 * 1750e3));
    verify();
    assert_close(VALUE(LATERAL_FACTOR) * 5e3, 16.0 * 0.375 * 0.5 * 0.24 * 1750e3, 2e-3);
}

TEST(too_little_force_fails_and_says_by_how_much)
{
    given_rigid(2e3);
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK(LATERAL_LOAD));
    assert_close(utilisation(CHECK(LATERAL_LOAD)), 5e3 / (8.0 * HINGE_MOMENT / 5.0), 1e-4);
    assert_true(HAS_NOTE(NO_LATERAL_RESISTANCE));
}

TEST(too_much_force_fails_under_the_same_load)
{
    given_rigid(1749e3);
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(verdict(CHECK(NORMAL_FORCE_WITH_LATERAL)), MASONRY_NOT_SATISFIED);
}

TEST(a_wall_under_its_own_weight_alone_bends_safely_but_slides_at_the_top)
{
    /* At the top e = V/weight, and V = q h/2. */
    given_rigid(0.0);
    ALSO(S(WALL_WEIGHT, 10e3), S(LOAD_PERMANENT_FACTOR, 1.0), S(LOAD_PRESSURE, 1e3));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK(OUT_OF_PLANE_SHEAR));
    assert_close(VALUE(LATERAL_FACTOR) * 1e3, 2.0 * 0.375 * 0.5 * 10e3, 5e-3);
}

TEST(earth_pressure_is_a_trapezoid_with_its_own_factors)
{
    given_rigid(50e3);
    ALSO(S(LOAD_PRESSURE, 0.0));
    masonry_load_case_add_pressure(rig.load, 0.0, 1.0, -0.4 * (1.5 * 5e3 + 1.35 * 20e3 * 1.2),
                                   -0.4 * (1.5 * 5e3 + 1.35 * 20e3 * 0.2));
    analyse();
    const double expected = VALUE(MID_ECCENTRICITY);
    masonry_load_case_clear_lateral(rig.load);
    ALSO(S(WALL_FILL_HEIGHT, 1.2), S(WALL_FILL_WEIGHT, 20e3), S(WALL_FILL_COEFFICIENT, 0.4),
         S(WALL_FILL_SURCHARGE, 5e3), C(WALL_FILL_SIDE, BACK));
    analyse();
    assert_close(VALUE(MID_ECCENTRICITY), expected, 1e-12);
    assert_true(expected < 0.0);
}

TEST(a_breeze_does_not_excuse_a_rotation)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 4.0, 1.0), S(LOAD_NORMAL_FORCE, 20e3), C(WALL_TOP, END_ROTATED),
          C(WALL_BASE, END_ROTATED), S(LOAD_TOP_ROTATION, 0.03), S(LOAD_BASE_ROTATION, 0.03));
    assert_verdict(NOT_SATISFIED);
    ALSO(S(LOAD_PRESSURE, 0.01));
    assert_verdict(NOT_SATISFIED);
}

TEST(the_crack_width_under_a_lateral_load)
{
    const double g = 4.1 * tan(0.6) / pow(cos(0.6), 2.0);

    given_rigid(5e3);
    ALSO(C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT), S(MATERIAL_COURSE_HEIGHT, 0.2));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(CRACK_WIDTH)),
                 0.2 * g * 0.25 * 5e3 * 12.0 / (9.8696044 * 100e9 * 0.5), 1e-5);
}

TEST(the_curves_along_the_height_need_tracing)
{
    double x[64];
    double y[64];
    int count = 0;

    given_rigid(10e3);
    analyse();
    assert_int_equal(
        masonry_result_check_curve(rig.result, 0, MASONRY_CURVE_MOMENT, x, y, 64, &count),
        MASONRY_OK);
    for (int i = 0; i < count; i++) {
        assert_near(y[i], 2.5e3 * x[i] * (1.0 - x[i]), 0.01);
    }
    assert_near(x[count - 1], 1.0, 0.0);
    assert_int_equal(
        masonry_result_check_curve(rig.result, 0, MASONRY_CURVE_CURVATURE, x, y, 3, &count),
        MASONRY_ERROR_BUFFER);
    masonry_result_set_tracing(rig.result, 0);
    analyse();
    assert_int_equal(
        masonry_result_check_curve(rig.result, 0, MASONRY_CURVE_MOMENT, x, y, 64, &count),
        MASONRY_ERROR_MISSING);
}

TEST(a_load_above_the_wall_is_refused)
{
    given_rigid(10e3);
    masonry_load_case_add_line_load(rig.load, 1.01, 100.0);
    assert_refused(CONFLICT, "height of a line load 1.01 m is more than the wall height, 1 m");
    masonry_load_case_clear_lateral(rig.load);
    masonry_load_case_add_pressure(rig.load, 0.5, 1.2, 100.0, 100.0);
    assert_refused(CONFLICT, "upper edge of a pressure 1.2 m");
}

TEST(friction_holds_the_lateral_load)
{
    given_rigid(10e3);
    ALSO(S(LOAD_PRESSURE, 11.99e3));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(OUT_OF_PLANE_SHEAR)), 6e3, 1e-12);
    ALSO(S(LOAD_PRESSURE, 12.01e3));
    assert_verdict(NOT_SATISFIED);
}

TEST(both_shear_forces_share_one_friction)
{
    GIVEN(SIA_266, MK, SIZE(0.3, 2.5, 8.0), S(LOAD_NORMAL_FORCE, 200e3),
          S(LOAD_SHEAR_FORCE, 100e3));
    masonry_load_case_add_line_load(rig.load, 0.1, 10e3);
    assert_verdict(NOT_SATISFIED);
    assert_close(demand(CHECK(OUT_OF_PLANE_SHEAR)), hypot(100e3, 80e3 * 0.96), 1e-9);
}

TEST(weight_under_a_horizontal_load_needs_its_factor_and_a_fill_its_height)
{
    given_rigid(10e3);
    ALSO(S(WALL_WEIGHT, 3e3));
    assert_refused(MISSING, "MASONRY_LOAD_PERMANENT_FACTOR");
    ALSO(S(LOAD_PERMANENT_FACTOR, 1.0), S(WALL_FILL_SURCHARGE, 5e3));
    assert_refused(MISSING, "MASONRY_WALL_FILL_HEIGHT");
    ALSO(S(WALL_FILL_HEIGHT, 0.0));
    assert_verdict(SATISFIED);
}

TEST(an_unloaded_partition_under_wind_converges)
{
    GIVEN(SIA_266, MK, SIZE(0.15965, 2.5255, 1.0), S(LOAD_NORMAL_FORCE, 0.0),
          S(WALL_WEIGHT, 2873.7), S(LOAD_PERMANENT_FACTOR, 1.35), C(WALL_BASE, END_CLAMPED),
          S(LOAD_PRESSURE, -97.843));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(verdict(CHECK(LATERAL_LOAD)), MASONRY_SATISFIED);
}
