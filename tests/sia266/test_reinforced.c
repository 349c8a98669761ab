/* 4.5. Expected values follow the KSV brochure's scheme by hand. */
#include "support/rig.h"

/* d_d = 110 mm. With 200 mm²/m, Z = 87 kN/m and y = 24.857 mm. */
#define M_RD (87e3 * (0.11 - 0.5 * 87e3 / 3.5e6))

static void given_reinforced(double area, double force, double pressure)
{
    GIVEN(SIA_266, MK, SIZE(0.18, 3.0, 1.0), S(WALL_VERTICAL_STEEL, area * MASONRY_MM2),
          S(WALL_VERTICAL_STEEL_DEPTH, 0.12), S(LOAD_NORMAL_FORCE, force),
          S(LOAD_PRESSURE, pressure));
}

TEST(pure_bending)
{
    given_reinforced(200.0, 0.0, 0.99 * M_RD * 8.0 / 9.0);
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(BENDING)), M_RD, 1e-12);
    assert_close(demand(CHECK(BENDING)), 0.99 * M_RD, 1e-7);
    assert_close(VALUE(LATERAL_FACTOR), 0.995 / 0.99, 1e-5);
    ALSO(S(LOAD_PRESSURE, 1.001 * M_RD * 8.0 / 9.0));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(verdict(CHECK(BENDING)), MASONRY_NOT_SATISFIED);
}

TEST(the_other_sign_has_the_other_depth_unless_mirrored)
{
    given_reinforced(200.0, 0.0, -1e3);
    verify();
    assert_close(resistance(CHECK(BENDING)), M_RD - 87e3 * 0.06, 1e-12);
    ALSO(C(WALL_STEEL_MIRRORED, YES));
    verify();
    assert_close(resistance(CHECK(BENDING)), M_RD, 1e-12);
    ALSO(S(WALL_VERTICAL_STEEL_DEPTH, 0.17));
    assert_refused(CONFLICT, "the wall thickness less 15 mm");
}

TEST(the_compression_zone_stops_at_a_quarter)
{
    given_reinforced(900.0, 0.0, 1e3);
    verify();
    assert_close(VALUE(COMPRESSION_ZONE), 0.045, 1e-12);
    assert_close(resistance(CHECK(BENDING)), 0.045 * 3.5e6 * (0.11 - 0.0225), 1e-12);
}

TEST(the_required_reinforcement)
{
    given_reinforced(0.0, 0.0, M_RD * 8.0 / 9.0);
    assert_verdict(NOT_SATISFIED);
    assert_close(VALUE(REQUIRED_STEEL), 200e-6, 1e-9);
    ALSO(S(LOAD_PRESSURE, 13.79e3 * 8.0 / 9.0));
    verify();
    assert_near(VALUE(REQUIRED_STEEL), INFINITY, 0.0);
    /* With N = 40 kN and Z = 87 kN, y = 36.286 mm. */
    ALSO(S(LOAD_NORMAL_FORCE, 40e3),
         S(LOAD_PRESSURE, (127e3 * (0.09 - 0.5 * 127e3 / 3.5e6) + 87e3 * 0.02) * 8.0 / 9.0));
    verify();
    assert_close(VALUE(REQUIRED_STEEL), 200e-6, 1e-9);
    ALSO(S(LOAD_PRESSURE, 1e3));
    verify();
    assert_near(VALUE(REQUIRED_STEEL), 0.0, 0.0);
}

TEST(a_cracked_wall_deflects_as_its_transformed_section_says)
{
    const double ratio = 205e9 / 3.5e9 * 200e-6;
    const double x = sqrt(ratio * ratio + 2.0 * ratio * 0.11) - ratio;
    const double stiffness = 3.5e9 * (x * x * x / 3.0 + ratio * pow(0.11 - x, 2.0));

    given_reinforced(200.0, 0.0, 2e3);
    analyse();
    assert_close(VALUE(MID_DEFLECTION), 5.0 * 2e3 * 81.0 / (384.0 * stiffness), 1e-6);
}

TEST(a_normal_force_adds_its_second_order_moment)
{
    double m[81];
    double n[81];
    int count = 0;

    given_reinforced(200.0, 40e3, 5e3);
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(BENDING)), 5e3 * 9.0 / 8.0 + 40e3 * VALUE(MID_DEFLECTION), 1e-7);
    assert_close(resistance(CHECK(BENDING)), 127e3 * (0.09 - 0.5 * 127e3 / 3.5e6) + 87e3 * 0.02,
                 1e-12);
    masonry_result_check_curve(rig.result, CHECK(BENDING), MASONRY_CURVE_BENDING_INTERACTION, m, n,
                               81, &count);
    assert_close(n[40], 630e3, 1e-12);
    assert_close(m[60], 630e3 * 0.18 / 8.0, 1e-12);
    assert_close(m[80], M_RD, 1e-12);
    ALSO(S(WALL_VERTICAL_STEEL, UNSET));
    assert_verdict(NOT_SATISFIED);
}

TEST(horizontal_bars)
{
    /* 60 mm²/m: Z = 26.1 kN/m, and y = 16.3 mm at f_yd = 1.6 N/mm². */
    const double m_rd = 26.1e3 * (0.14 - 0.5 * 26.1e3 / 1.6e6);

    GIVEN(SIA_266, MK, C(MATERIAL_FILLED_HEAD_JOINTS, YES), C(WALL_SPANS, SPANS_HORIZONTALLY),
          SIZE(0.18, 2.5, 4.0), S(WALL_HORIZONTAL_STEEL, 60e-6),
          S(WALL_HORIZONTAL_STEEL_DEPTH, 0.15), S(LOAD_NORMAL_FORCE, 0.0),
          S(LOAD_PRESSURE, 0.9999 * m_rd / 2.0));
    assert_verdict(SATISFIED);
    assert_close(VALUE(REQUIRED_STEEL), 60e-6, 2e-4);
    ALSO(S(LOAD_PRESSURE, 1.0001 * m_rd / 2.0));
    assert_verdict(NOT_SATISFIED);

    ALSO(C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT), S(MATERIAL_F_FYK, 0.1e6));
    assert_verdict(NOT_SATISFIED);
    ALSO(S(LOAD_PRESSURE, 500.0), S(MATERIAL_F_FYK, 0.999 * m_rd * 6.0 / 0.0324));
    assert_verdict(SATISFIED);
    ALSO(S(MATERIAL_F_FYK, 1.001 * m_rd * 6.0 / 0.0324));
    assert_verdict(NOT_SATISFIED);
}

TEST(the_least_vertical_reinforcement)
{
    /* m_r = 0.15 × 180²/6 = 810 Nm/m, which 17.0 mm²/m carry. */
    given_reinforced(17.1, 0.0, 10.0);
    ALSO(C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT), S(MATERIAL_COURSE_HEIGHT, 0.2));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(LEAST_REINFORCEMENT)), 810.0, 1e-12);
    ALSO(S(WALL_VERTICAL_STEEL, 16.9e-6));
    assert_verdict(NOT_SATISFIED);
}

TEST(guided_tendons_press_the_section_and_buckle_nothing)
{
    GIVEN(SIA_266, MK, SIZE(0.18, 5.0, 1.0), S(LOAD_NORMAL_FORCE, 0.0), S(LOAD_PRESTRESS, 315e3),
          S(LOAD_PRESSURE, 2e3), C(WALL_TENDONS_GUIDED, YES));
    assert_verdict(SATISFIED);
    assert_close(VALUE(LATERAL_FACTOR) * 2e3 * 25.0 / 8.0, 315e3 * 0.25 * 0.18, 1e-5);
    ALSO(S(LOAD_PRESSURE, 0.0), S(LOAD_PRESTRESS, 629e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_PRESTRESS, 631e3));
    assert_verdict(NOT_SATISFIED);
    ALSO(C(WALL_TENDONS_GUIDED, NO));
    assert_verdict(OUTSIDE_SCOPE);
    assert_true(HAS_NOTE(UNGUIDED_TENDONS));
    ALSO(S(WALL_TENDONS_GUIDED, UNSET));
    assert_refused(MISSING, "MASONRY_WALL_TENDONS_GUIDED");
}

TEST(net_tension_is_outside_the_scope)
{
    given_reinforced(200.0, -1e3, 0.0);
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(a_trace_of_steel_does_not_lift_figur_3_and_4)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 3.5, 1.0), S(LOAD_NORMAL_FORCE, 155e3),
          S(LOAD_TOP_ECCENTRICITY, 0.03), S(LOAD_BASE_ECCENTRICITY, 0.03));
    verify();
    const double plain = resistance(CHECK(NORMAL_FORCE));
    ALSO(S(WALL_VERTICAL_STEEL, 1e-6), S(WALL_VERTICAL_STEEL_DEPTH, 0.075));
    assert_verdict(NOT_SATISFIED);
    assert_close(resistance(CHECK(NORMAL_FORCE)), plain, 1e-3);
    ALSO(S(LOAD_NORMAL_FORCE, 10e3), S(LOAD_TOP_ECCENTRICITY, 0.065));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK(LEAST_REINFORCEMENT));
}

TEST(without_a_moment_the_least_reinforcement_takes_the_deeper_side)
{
    for (int i = 0; i < 2; i++) {
        GIVEN(SIA_266, MK, SIZE(0.3, 3.5, 1.0), S(LOAD_NORMAL_FORCE, 50e3),
              S(MATERIAL_COURSE_HEIGHT, 0.2), C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT),
              S(WALL_VERTICAL_STEEL, 60e-6), S(WALL_VERTICAL_STEEL_DEPTH, 0.05 + 0.2 * i));
        assert_verdict(SATISFIED);
    }
}

TEST(bars_almost_at_the_compressed_face_do_not_count_under_a_normal_force)
{
    /* t = 300 mm leaves d_d = 40 and 240 mm, a ratio of six, at a depth of 50 mm. */
    GIVEN(SIA_266, MK, SIZE(0.3, 2.0, 1.0), S(WALL_VERTICAL_STEEL, 1e-3),
          S(WALL_VERTICAL_STEEL_DEPTH, 0.0501), S(LOAD_NORMAL_FORCE, 20e3),
          S(LOAD_TOP_ECCENTRICITY, 0.1));
    verify();
    assert_close(step(CHECK(BENDING), "Z"), 3.5e6 * 0.0401 - 20e3, 1e-9);
    ALSO(S(WALL_VERTICAL_STEEL_DEPTH, 0.0499));
    assert_verdict(SATISFIED);
    assert_true(step(CHECK(BENDING), "Z") == 0.0);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.113));
    assert_verdict(NOT_SATISFIED);
}
