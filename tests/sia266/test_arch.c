/* 4.3.4 by first-order theory. */
#include "support/rig.h"

static void given_arch(double force, double pressure)
{
    GIVEN(SIA_266, MK, C(CODE_LATERAL, LATERAL_ARCH), SIZE(0.2, 3.0, 2.0),
          S(LOAD_NORMAL_FORCE, force), S(LOAD_PRESSURE, pressure));
}

TEST(the_vertical_arch_rises_as_far_as_figur_4_allows)
{
    /* q h² l/8 = N e: e = 0.375 t when ductile, else (1 - n) t/2. */
    given_arch(90e3, 2.99e3);
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(VERTICAL_ARCH)), 3e3 / 2.99e3, 1e-9);
    ALSO(S(LOAD_PRESSURE, -3.01e3));
    assert_verdict(NOT_SATISFIED);
    ALSO(C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_CLAMPED));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(VERTICAL_ARCH)), 6e3 / 3.01e3, 1e-9);
    given_arch(700e3, 5e3);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.01), S(LOAD_BASE_ECCENTRICITY, 0.01));
    verify();
    assert_close(resistance(CHECK(VERTICAL_ARCH)) * 5e3 * 9.0 / 4.0, 700e3 * 0.04, 1e-9);
}

TEST(eq_19_and_20_bound_first_order_theory)
{
    /* w = 5 q h⁴/(384 B) reaches 6 mm at q = 13.274 kN/m². */
    given_arch(600e3, 13.27e3);
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_PRESSURE, 13.28e3));
    assert_verdict(OUTSIDE_SCOPE);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK(FIRST_ORDER_DEFLECTION));
    ALSO(S(LOAD_PRESSURE, 1e3), S(WALL_HEIGHT, 3.01));
    assert_verdict(OUTSIDE_SCOPE);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK(SLENDERNESS));
}

TEST(the_arch_does_not_lean_on_a_slab_and_sets_it_aside_only_if_ductile)
{
    given_arch(90e3, 2e3);
    ALSO(C(WALL_TOP, END_ROTATED), S(LOAD_TOP_ROTATION, 0.002));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(VERTICAL_ARCH)), 1.5, 1e-9);
    ALSO(S(LOAD_NORMAL_FORCE, 351e3));
    assert_verdict(OUTSIDE_SCOPE);
    given_arch(0.0, 2e3);
    assert_verdict(NOT_SATISFIED);
}

static void given_horizontal(double span, double pressure)
{
    GIVEN(SIA_266, MK, C(MATERIAL_FILLED_HEAD_JOINTS, YES), C(WALL_SPANS, SPANS_HORIZONTALLY),
          SIZE(0.25, 2.5, span), S(LOAD_NORMAL_FORCE, 0.0), S(LOAD_PRESSURE, pressure));
}

TEST(the_horizontal_arch_and_its_thrust)
{
    /* y = 20 mm gives H = 32 kN/m and M = 32 × 0.23 = 7.36 kNm/m. */
    given_horizontal(3.0, 7.36e3 * 8.0 / 9.0);
    assert_verdict(SATISFIED);
    assert_close(VALUE(ARCH_THRUST), 32e3, 1e-12);
    assert_close(resistance(CHECK(HORIZONTAL_ARCH)), 2.0 * 1.6e6 * 0.0625 / 9.0, 1e-12);
    assert_true(HAS_NOTE(THRUST));
    given_horizontal(1.0, 199e3);
    assert_verdict(SATISFIED);
    assert_close(VALUE(ARCH_THRUST), 0.5 * (1.0 - sqrt(1.0 - 0.995)) * 0.25 * 1.6e6, 1e-10);
    ALSO(S(LOAD_PRESSURE, 201e3));
    assert_verdict(NOT_SATISFIED);
}

TEST(a_short_horizontal_arch_slides)
{
    /* At the limit, q b/2 = μ y f_yd with y = t - μ b/4. */
    given_horizontal(3.0, 100e3);
    ALSO(S(WALL_SUPPORT_SPACING, 0.5));
    verify();
    assert_close(resistance(CHECK(HORIZONTAL_ARCH)) * 0.25, 0.6 * 0.175 * 1.6e6, 1e-12);
    assert_close(VALUE(ARCH_THRUST), 25e3 / 0.6, 1e-12);
}

TEST(what_the_horizontal_arch_needs)
{
    given_horizontal(3.0, 1e3);
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, NO));
    assert_verdict(NOT_SATISFIED);
    given_horizontal(3.76, 1e3);
    assert_verdict(OUTSIDE_SCOPE);
    given_horizontal(3.0, 1e3);
    ALSO(C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT));
    assert_verdict(OUTSIDE_SCOPE);
    given_horizontal(3.0, 1e3);
    masonry_load_case_add_line_load(rig.load, 1.0, 800.0);
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(a_rotation_counts_in_eq_20)
{
    GIVEN(SIA_266, MK, C(CODE_LATERAL, LATERAL_ARCH), SIZE(0.25, 3.0, 1.0),
          S(LOAD_NORMAL_FORCE, 50e3), S(LOAD_PRESSURE, 3.9e3), C(WALL_TOP, END_ROTATED),
          S(LOAD_TOP_ROTATION, 0.018));
    assert_verdict(OUTSIDE_SCOPE);
    assert_close(demand(CHECK(FIRST_ORDER_DEFLECTION)),
                 0.018 * 3.0 * 0.19245 + 5.0 * 3.9e3 * 81.0 / (32.0 * 3.5e9 * pow(0.25, 3.0)),
                 1e-5);
}

TEST(a_horizontal_span_needs_both_supports_and_all_of_f_yd)
{
    given_horizontal(3.0, 1e3);
    ALSO(S(LOAD_NORMAL_FORCE, 100e3), S(LOAD_SHEAR_FORCE, 5e3));
    assert_verdict(OUTSIDE_SCOPE);
    ALSO(C(WALL_HELD, HELD_THREE_SIDES));
    assert_refused(CONFLICT, "spans horizontally");
}

TEST(a_brittle_clamp_takes_no_more_than_figur_4_allows)
{
    /* At n = 0.5 the thrust line runs from -t/4 to t/4. */
    for (int sign = -1; sign <= 1; sign += 2) {
        given_arch(700e3, sign * 5e3);
        ALSO(C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_CLAMPED));
        verify();
        assert_close(resistance(CHECK(VERTICAL_ARCH)) * 5e3 * 9.0 / 4.0, 700e3 * 0.1, 1e-9);
    }
}
