/* DIN EN 1996-1-1/NA: wind, earth, horizontal spans and infill. */
#include "support/german.h"

#define AT(place) CHECK_AT(NORMAL_FORCE, place)
#define ACROSS(place) CHECK_AT(OUT_OF_PLANE_SHEAR, place)

/* f_vk0 = 0.18 N/mm², of which open head joints leave 0.12. */
static void given_wall(double t, double h, double force, double pressure)
{
    GIVEN(DIN_EN_1996_1_1, UNITS(KS_SOLID, 12, IIA), S(MATERIAL_F_K, 5e6), SIZE(t, h, 1.0),
          S(LOAD_NORMAL_FORCE, force), S(LOAD_PRESSURE, pressure));
}

static double phi_m(double e, double t, double h_ef)
{
    return 1.14 * (1.0 - 2.0 * (e + h_ef / 450.0) / t) - 0.024 * h_ef / t;
}

TEST(wind_on_a_hinged_wall)
{
    given_wall(0.24, 2.8, 20e3, 1e3);
    assert_verdict(SATISFIED);
    assert_close(resistance(AT(MID_HEIGHT)), phi_m(0.049, 0.24, 2.8) * 0.24 * F_D_5, 1e-9);
    assert_close(demand(ACROSS(TOP)), 1.4e3, 1e-9);
    assert_close(resistance(ACROSS(TOP)), (0.12e6 * 0.24 + 12e3) / 2.25, 1e-9);
    /* Φ_m = 20/680 at q = 1.657 kN/m². */
    ALSO(S(LOAD_PRESSURE, -1.65e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_PRESSURE, -1.66e3));
    assert_fails(AT(MID_HEIGHT));
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC), S(LOAD_PRESSURE, 1.63e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_PRESSURE, 1.64e3));
    assert_fails(CHECK_AT(ECCENTRICITY, MID_HEIGHT));
}

TEST(the_wind_moment_is_redistributed_between_clamped_ends)
{
    /* Fixities of base and top, then the moments of base, middle and top over q h². */
    static const double rows[][5] = {{0.0, 0.0, 0.0, 1.0 / 8.0, 0.0},
                                     {1.0, 1.0, -1.0 / 12.0, 1.0 / 24.0, -1.0 / 12.0},
                                     {0.75, 0.75, -0.0703125, 0.0546875, -0.0703125},
                                     {1.0, 0.0, -1.0 / 8.0, 1.0 / 16.0, 0.0}};
    double least = HUGE_VAL;

    given_wall(0.24, 2.8, 20e3, 2e3);
    ALSO(C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_CLAMPED));
    for (size_t i = 0; i < COUNT(rows); i++) {
        ALSO(S(WALL_BASE_FIXITY, rows[i][0]), S(WALL_TOP_FIXITY, rows[i][1]));
        verify();
        assert_near(VALUE_OF(AT(BASE), MOMENT), rows[i][2] * 15680.0, 1e-6);
        assert_near(VALUE_OF(AT(MID_HEIGHT), MOMENT), rows[i][3] * 15680.0, 1e-6);
        assert_near(VALUE_OF(AT(TOP), MOMENT), rows[i][4] * 15680.0, 1e-6);
        least = fmin(least, masonry_result_utilisation(rig.result));
    }
    ALSO(S(WALL_BASE_FIXITY, UNSET), S(WALL_TOP_FIXITY, UNSET));
    assert_verdict(SATISFIED);
    assert_true(masonry_result_utilisation(rig.result) <= least);
    assert_close(VALUE_OF(AT(MID_HEIGHT), MOMENT) - 0.5 * (VALUE(TOP_MOMENT) + VALUE(BASE_MOMENT)),
                 1960.0, 1e-9);
    /* Not even an arch over the whole thickness holds q h²/8 = 4.9 kN m with 20 kN. */
    ALSO(S(LOAD_PRESSURE, 5e3));
    assert_verdict(NOT_SATISFIED);
}

TEST(wind_adds_to_the_frame_moments_in_every_pattern)
{
    given_wall(0.24, 2.75, 100e3, 1e3);
    ALSO(DECK(TOP, FRONT, 5.0, 0.2, 6e3, 2e3), SLAB(TOP, FRONT, FRAME_MODULUS, 30e9),
         C(WALL_BASE, END_CLAMPED), S(WALL_BASE_FIXITY, 0.0), S(WALL_TOP_FIXITY, 0.0));
    /* The wall's stiffness is 7.959 MN m and the slab's 12, so η = 0.6231 and M = 8.619 kN m. */
    assert_verdict(SATISFIED);
    assert_close(VALUE(TOP_MOMENT), 8619.0, 1e-4);
    assert_close(fabs(VALUE_OF(AT(MID_HEIGHT), MOMENT)), 0.5 * 8619.0 + 945.3, 1e-4);
    assert_close(demand(ACROSS(BASE)), 1375.0 + 8619.0 / 2.75, 1e-4);
}

TEST(a_line_load_is_verified_where_it_acts)
{
    /* M = 8 · 0.3 · 2.5/2.8 kN m, and the base takes 7.14 kN. */
    given_wall(0.24, 2.8, 40e3, 0.0);
    masonry_load_case_add_line_load(rig.load, 0.3, 8e3);
    assert_verdict(SATISFIED);
    assert_close(VALUE_OF(AT(SPAN), GOVERNING_HEIGHT), 0.3, 1e-4);
    assert_close(VALUE_OF(AT(SPAN), MOMENT), 6e3 / 2.8, 1e-4);
    assert_close(demand(ACROSS(BASE)), 20e3 / 2.8, 1e-9);
    ALSO(S(LOAD_NORMAL_FORCE, 20e3));
    assert_fails(AT(SPAN));
}

TEST(shear_across_the_wall_counts_the_compressed_depth)
{
    /* e = 80 mm leaves 120 mm in contact, which count 1.25 times at the base. */
    given_wall(0.24, 1.0, 60e3, 1e3);
    ALSO(S(LOAD_TOP_ECCENTRICITY, -0.08), S(LOAD_BASE_ECCENTRICITY, -0.08),
         C(MATERIAL_FILLED_HEAD_JOINTS, YES), S(LOAD_PRESSURE, 51e3));
    assert_verdict(SATISFIED);
    assert_close(resistance(ACROSS(TOP)), 0.48e6 * 0.12 / 2.25, 1e-9);
    assert_close(resistance(ACROSS(BASE)), 0.48e6 * 0.15 / 2.25, 1e-9);
    ALSO(S(LOAD_PRESSURE, 51.3e3));
    assert_fails(ACROSS(TOP));
    ALSO(S(LOAD_NORMAL_FORCE, 0.0));
    assert_fails(ACROSS(TOP));
    assert_true(resistance(ACROSS(TOP)) == 0.0);
}

TEST(a_free_standing_wall_is_verified_at_its_base)
{
    /* N_ud = 4 + 12 kN, so h_ef = 3 √0.5; M = q h²/2. */
    const double h_ef = 3.0 * sqrt(0.5);

    given_wall(0.365, 1.5, 4e3, 1e3);
    ALSO(C(WALL_TOP, END_FREE), C(WALL_BASE, END_CLAMPED), S(WALL_WEIGHT, 8e3));
    assert_refused(MISSING, "MASONRY_LOAD_PERMANENT_FACTOR");
    ALSO(S(LOAD_PERMANENT_FACTOR, 1.0));
    assert_verdict(SATISFIED);
    assert_close(VALUE(EFFECTIVE_HEIGHT), h_ef, 1e-12);
    assert_close(resistance(AT(WHOLE_WALL)), phi_m(1125.0 / 16e3, 0.365, h_ef) * 0.365 * F_D_5,
                 1e-9);
    assert_close(demand(ACROSS(BASE)), 1.5e3, 1e-9);
    ALSO(S(LOAD_PRESSURE, 2.2e3));
    assert_fails(AT(WHOLE_WALL));
}

static void given_basement(double force, masonry_choice method)
{
    given_wall(0.365, 2.5, force, 0.0);
    ALSO(S(WALL_FILL_HEIGHT, 2.5), S(WALL_FILL_WEIGHT, 18e3), S(WALL_FILL_COEFFICIENT, 1.0 / 3.0),
         S(WALL_FILL_SURCHARGE, 5e3), {MASONRY_CODE_BASEMENT, method, 0, 0});
}

/* The design pressure is 2.5 kN/m² from the surcharge and up to 20.25 from the earth. */
#define BASE_REACTION (2.5e3 * 2.5 / 2.0 + 20.25e3 * 2.5 / 3.0)

TEST(a_basement_wall_with_its_earth_pressure)
{
    const double middle = (2.5e3 / 8.0 + 20.25e3 / 16.0) * 6.25;

    given_basement(100e3, MASONRY_BASEMENT_EXACT);
    assert_verdict(SATISFIED);
    assert_close(resistance(AT(MID_HEIGHT)), phi_m(middle / 100e3, 0.365, 2.5) * 0.365 * F_D_5,
                 1e-9);
    /* The shear vanishes where 4.05 z² + 2.5 z = 11.5625, at z = 1.40897 m below the top. */
    assert_close(VALUE_OF(AT(SPAN), GOVERNING_HEIGHT), 2.5 - 1.40897, 1e-4);
    assert_close(VALUE_OF(AT(SPAN), MOMENT), 10033.7, 1e-4);
    assert_close(demand(ACROSS(BASE)), BASE_REACTION, 1e-9);
    ALSO(S(LOAD_NORMAL_FORCE, 70e3));
    assert_fails(AT(SPAN));
    ALSO(C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_CLAMPED));
    assert_verdict(SATISFIED);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 2.5, 1e-12);
}

TEST(a_basement_wall_by_the_arch_model)
{
    const double least = 6e3 * 2.5 * 6.25 / (7.8 * 0.365);

    given_basement(68e3, MASONRY_BASEMENT_FORMULA);
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(BASEMENT_LEAST_FORCE)), least, 1e-9);
    assert_close(demand(ACROSS(BASE)), BASE_REACTION, 1e-9);
    assert_close(resistance(ACROSS(BASE)), (0.12e6 * 0.0365 + 0.6 * 68e3) / 2.25, 1e-9);
    assert_true(HAS_NOTE(BASEMENT_CONDITIONS));
    ALSO(S(LOAD_NORMAL_FORCE, 67e3));
    assert_fails(ACROSS(BASE));
    ALSO(S(LOAD_NORMAL_FORCE, 32.9e3));
    assert_fails(CHECK(BASEMENT_LEAST_FORCE));
    ALSO(S(LOAD_NORMAL_FORCE, 344e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 345e3));
    assert_fails(CHECK(BASEMENT_GREATEST_FORCE));

    static const double reliefs[][2] = {{2.0, 0.5}, {3.75, 0.75}, {6.0, 1.0}};
    for (size_t i = 0; i < COUNT(reliefs); i++) {
        ALSO(C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, reliefs[i][0]));
        verify();
        assert_close(demand(CHECK(BASEMENT_LEAST_FORCE)), reliefs[i][1] * least, 1e-9);
    }
}

TEST(limits_of_the_arch_model)
{
    given_basement(150e3, MASONRY_BASEMENT_FORMULA);
    assert_limit(FILL_HEIGHT, S(WALL_FILL_HEIGHT, 2.875), S(WALL_FILL_HEIGHT, 2.88));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.24), S(WALL_THICKNESS, 0.239));
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.6), S(WALL_HEIGHT, 2.61));
    assert_limit(SURCHARGE, S(WALL_FILL_SURCHARGE, 5e3), S(WALL_FILL_SURCHARGE, 5.1e3));
    ALSO(S(LOAD_PRESSURE, 1e3));
    assert_outside_because(BASEMENT_METHOD);
    given_basement(150e3, MASONRY_BASEMENT_TABLE);
    assert_outside_because(BASEMENT_METHOD);
}

static void given_span(double pressure)
{
    given_wall(0.24, 2.5, 0.0, pressure);
    ALSO(S(WALL_LENGTH, 4.0), C(WALL_SPANS, SPANS_HORIZONTALLY), S(MATERIAL_F_K_PARALLEL, 2.5e6),
         C(MATERIAL_FILLED_HEAD_JOINTS, YES));
}

TEST(a_horizontal_arch)
{
    /* N_ad = 1.5 · 1.4167 · 24 = 51 kN/m and r = 216 mm: q_Rd = 5.508 kN/m². */
    given_span(5.4e3);
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(HORIZONTAL_ARCH)), 5508.0, 1e-9);
    assert_close(VALUE(ARCH_THRUST), 50e3, 1e-9);
    assert_close(demand(ACROSS(WHOLE_WALL)), 10.8e3, 1e-9);
    assert_close(resistance(ACROSS(WHOLE_WALL)), (0.18e6 * 0.024 + 30e3) / 2.25, 1e-9);
    ALSO(S(LOAD_PRESSURE, -5.6e3));
    assert_fails(CHECK(HORIZONTAL_ARCH));
    ALSO(S(MATERIAL_F_K_PARALLEL, UNSET), S(MATERIAL_F_ST_PARALLEL, 10e6));
    verify();
    assert_close(step(CHECK(HORIZONTAL_ARCH), "f_d,∥"),
                 0.85 / 1.5 * 0.475e6 * pow(10.0, 0.585) * pow(5.0, 0.162), 1e-9);
    ALSO(C(MATERIAL_MORTAR, MORTAR_THIN_BED));
    assert_refused(MISSING, "MASONRY_MATERIAL_F_K_PARALLEL");

    given_span(1e3);
    assert_limit(SLENDERNESS, S(WALL_SUPPORT_SPACING, 6.0), S(WALL_SUPPORT_SPACING, 6.01));
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, NO));
    assert_fails(CHECK(FILLED_HEAD_JOINTS));
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC));
    verify();
    assert_int_equal(verdict(CHECK(HORIZONTAL_ARCH)), MASONRY_NOT_APPLICABLE);
    masonry_load_case_add_line_load(rig.load, 1.0, 1e3);
    assert_outside_because(HORIZONTAL_LINE_LOAD);
}

TEST(a_horizontal_span_in_flexure)
{
    /* f_xk2 = (0.18 + 0.6 · 0.1) · 0.5 = 0.12 N/mm², so m_Rd = 0.768 kN m/m. */
    given_span(383.0);
    ALSO(C(CODE_HORIZONTAL, HORIZONTAL_FLEXURE), S(MATERIAL_UNIT_HEIGHT, 0.24),
         S(MATERIAL_OVERLAP, 0.12), S(LOAD_NORMAL_FORCE, 96e3));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(FLEXURE)), 768.0, 1e-9);
    assert_close(resistance(ACROSS(WHOLE_WALL)), 0.18e6 * 0.24 / 2.25, 1e-9);
    ALSO(S(LOAD_PRESSURE, 385.0));
    assert_fails(CHECK(FLEXURE));
    ALSO(S(LOAD_IN_PLANE_MOMENT, 10e3));
    verify();
    assert_close(VALUE(F_XK2), 0.09e6, 1e-9);
}

TEST(only_unloaded_infill_of_elements_counts_on_f_xk1)
{
    /* m_Rd = 0.2/1.5 · 0.15²/6 = 0.5 kN m/m. */
    static const setting spoilers[] = {S(LOAD_NORMAL_FORCE, 1e3), C(LOAD_WIND, NO),
                                       C(MATERIAL_UNIT, UNIT_KS_P)};

    for (size_t i = 0; i < COUNT(spoilers); i++) {
        given_wall(0.15, 2.0, 0.0, 1001.0);
        ALSO(UNITS(KS_XL, 20, THIN_BED), C(WALL_INFILL, YES), C(LOAD_WIND, YES));
        assert_fails(CHECK(FLEXURE));
        ALSO(S(LOAD_PRESSURE, -999.0));
        assert_verdict(SATISFIED);
        assert_close(resistance(CHECK(FLEXURE)), 500.0, 1e-9);
        ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC));
        verify();
        assert_int_equal(verdict(CHECK(FLEXURE)), MASONRY_NOT_APPLICABLE);
        ALSO(C(LOAD_SITUATION, ULTIMATE), spoilers[i]);
        assert_outside_because(NOT_INFILL);
    }
}
