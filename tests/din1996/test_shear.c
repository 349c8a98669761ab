/* DIN EN 1996-1-1/NA: forces in the wall's plane. */
#include "support/german.h"

#define AT_BASE(id) CHECK_AT(id, BASE)

/* f_vk0 = 0.22 and f_bt,cal = 0.026 · 25 = 0.65 N/mm²; c = 1. */
static void given_shear_wall(double force, double shear)
{
    GIVEN(DIN_EN_1996_1_1, UNITS(KS_P, 20, THIN_BED), S(MATERIAL_F_K, 5e6), SIZE(0.2, 2.5, 3.0),
          S(LOAD_NORMAL_FORCE, force), S(LOAD_SHEAR_FORCE, shear));
}

TEST(the_textbook_shear_wall_under_wind)
{
    given_shear_wall(73.5e3, 44.4e3 / 2.51);
    ALSO(SIZE(0.24, 2.51, 2.0), S(MATERIAL_F_K, 4.1e6), S(MATERIAL_F_BT_CAL, 0.24e6),
         C(LOAD_WIND, YES));
    assert_verdict(SATISFIED);
    assert_close(VALUE_OF(AT_BASE(STRONG_AXIS), PHI), 0.396, 0.01);
    assert_close(resistance(AT_BASE(STRONG_AXIS)), 441.6e3, 0.01);
    assert_close(VALUE_OF(AT_BASE(SHEAR), COMPRESSED_LENGTH), 1.19, 0.01);
    assert_close(step(AT_BASE(SHEAR), "f_vlt1"), 0.213e6, 0.01);
    assert_close(step(AT_BASE(SHEAR), "f_vlt2"), 0.155e6, 0.01);
    assert_close(step(AT_BASE(SHEAR), "c"), 1.128, 0.01);
    assert_close(resistance(AT_BASE(SHEAR)), 35.18e3, 0.01);
    assert_true(HAS_NOTE(NEEDS_SERVICE));
}

TEST(friction_with_open_and_filled_head_joints)
{
    /* e_w = 50 · 2.5/150 = 0.833 m, so l_c = 2 m and V_Rd = (0.11 · 400 + 60)/1.5 = 69.3 kN. */
    given_shear_wall(150e3, 50e3);
    assert_verdict(SATISFIED);
    assert_close(resistance(AT_BASE(SHEAR)), 104e3 / 1.5, 1e-9);
    assert_close(resistance(CHECK_AT(SHEAR, TOP)), 126e3 / 1.5, 1e-9);
    ALSO(C(LOAD_WIND, YES), S(WALL_TOTAL_HEIGHT, 9.0));
    verify();
    assert_close(resistance(AT_BASE(SHEAR)), 1.333 * 104e3 / 2.25, 1e-9);
    assert_close(resistance(CHECK_AT(SHEAR, TOP)), 1.125 * 126e3 / 2.25, 1e-9);
    /* l_c = 1.5 m: (0.11 · 300 + 60)/1.5 = 62 kN, and at 1.4 m 60.5 kN. */
    given_shear_wall(150e3, -60e3);
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_SHEAR_FORCE, -62e3));
    assert_fails(AT_BASE(SHEAR));
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, YES));
    assert_verdict(SATISFIED);
    assert_close(step(AT_BASE(SHEAR), "f_vlt1"), 0.22e6 + 60e3 / 0.28, 1e-9);
}

TEST(f_vk0_by_mortar)
{
    static const double table[] = {0.08e6, 0.18e6, 0.22e6, 0.26e6, 0.18e6, 0.18e6, 0.22e6};

    given_shear_wall(60e3, 1e3);
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, YES));
    for (int i = 0; i < (int)COUNT(table); i++) {
        ALSO({MASONRY_MATERIAL_MORTAR, MASONRY_MORTAR_II + i, 0, 0});
        verify();
        assert_close(step(AT_BASE(SHEAR), "f_vlt1"), table[i] + 0.04e6, 1e-12);
    }
    ALSO(C(MATERIAL_MORTAR, MORTAR_I));
    assert_refused(MISSING, "MASONRY_MATERIAL_F_VK0");
}

TEST(tension_in_the_units_governs_under_a_high_load)
{
    /* σ = 1 N/mm² and f_bt,cal = 0.125: f_vlt2 = 0.45 · 0.125 · 3, and V_Rd = 67.5 kN. */
    given_shear_wall(600e3, 67.4e3);
    ALSO(S(MATERIAL_F_BT_CAL, 0.125e6));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_SHEAR_FORCE, 67.6e3), C(MATERIAL_SMOOTH_FACES, YES),
         C(MATERIAL_FILLED_HEAD_JOINTS, YES));
    assert_fails(CHECK(SHEAR));
    ALSO(C(MATERIAL_UNIT, UNIT_AERATED_CONCRETE));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(SHEAR)), 81e3, 1e-9);
}

TEST(a_resultant_beyond_the_end_leaves_no_resistance)
{
    given_shear_wall(10e3, 6.1e3);
    assert_fails(AT_BASE(SHEAR));
    assert_true(resistance(AT_BASE(SHEAR)) == 0.0 && resistance(AT_BASE(STRONG_AXIS)) == 0.0);
}

TEST(the_two_axes_multiply_unless_the_strong_one_is_neglected)
{
    /* Φ_y = 0.8; Φ_z = 0.9 at the ends and 1.14 · 0.9 − 0.3 = 0.726 between. */
    given_shear_wall(1e6, 0.0);
    ALSO(S(LOAD_IN_PLANE_MOMENT, 300e3));
    assert_fails(CHECK_AT(NORMAL_FORCE, MID_HEIGHT));
    assert_close(resistance(CHECK(NORMAL_FORCE)), 0.8 * 0.726 * 0.6 * F_D_5, 1e-9);
    assert_close(resistance(CHECK(STRONG_AXIS)), 0.8 * 0.6 * F_D_5, 1e-9);
    ALSO(C(CODE_NEGLECT_STRONG_AXIS, YES));
    assert_verdict(SATISFIED);
    assert_close(VALUE_OF(CHECK_AT(NORMAL_FORCE, MID_HEIGHT), PHI), 0.726, 1e-9);
    assert_close(VALUE_OF(AT_BASE(NORMAL_FORCE), PHI), 0.72, 1e-9);
    ALSO(S(LOAD_IN_PLANE_MOMENT, 620e3));
    assert_fails(CHECK(STRONG_AXIS));
}

TEST(elements_with_a_short_overlap_may_crush)
{
    /* l_c = 3 − 2 · 0.25 = 2.5 m: (2.5 · 0.2 · 5/1.5 − 1) MN · 0.2 = 133.3 kN. */
    given_shear_wall(1e6, 100e3);
    ALSO(C(MATERIAL_UNIT, UNIT_KS_XL), S(MATERIAL_F_K, 5e6), S(MATERIAL_UNIT_HEIGHT, 0.5),
         S(MATERIAL_UNIT_LENGTH, 1.0));
    assert_refused(MISSING, "MASONRY_MATERIAL_OVERLAP");
    ALSO(S(MATERIAL_OVERLAP, 0.2));
    assert_verdict(SATISFIED);
    assert_false(HAS_CHECK(SHEAR_CRUSHING));
    assert_limit(OVERLAP_RATIO, S(MATERIAL_OVERLAP, 0.1), S(MATERIAL_OVERLAP, 0.099));
    assert_close(resistance(CHECK(SHEAR_CRUSHING)), 400e3 / 3.0, 1e-9);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, WALL_CRUSHING_LENGTH));
    ALSO(S(WALL_CRUSHING_LENGTH, 2.1));
    assert_fails(CHECK(SHEAR_CRUSHING));
    assert_close(resistance(CHECK(SHEAR_CRUSHING)), 80e3, 1e-9);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, WALL_CRUSHING_LENGTH));
}

TEST(tall_units_overturn_with_the_factors_two_thirds_and_gamma_m)
{
    /* (2/3) (0.4 + 0.1) · 150/1.5 = 33.3 kN. */
    given_shear_wall(150e3, 33.3e3);
    ALSO(S(MATERIAL_UNIT_HEIGHT, 0.625), S(MATERIAL_UNIT_LENGTH, 0.25), S(MATERIAL_OVERLAP, 0.125));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(UNIT_OVERTURNING)), 100e3 / 3.0, 1e-9);
    ALSO(S(LOAD_SHEAR_FORCE, 33.4e3));
    assert_fails(CHECK(UNIT_OVERTURNING));
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, YES));
    assert_verdict(SATISFIED);
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, NO), S(MATERIAL_UNIT_LENGTH, 0.625));
    assert_verdict(SATISFIED);
    assert_false(HAS_CHECK(UNIT_OVERTURNING));
}

TEST(the_edge_strain_of_a_gaping_joint)
{
    /* l_c = 2 m and σ = 0.75 N/mm²: ε = 0.75/5000 · 0.5. At l_c = 1.8 m it is 1.11e-4. */
    given_shear_wall(150e3, 50e3);
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC));
    assert_verdict(SATISFIED);
    assert_close(demand(AT_BASE(EDGE_STRAIN)), 0.75e-4, 1e-9);
    ALSO(S(LOAD_SHEAR_FORCE, 54e3));
    assert_fails(AT_BASE(EDGE_STRAIN));
    ALSO(S(MATERIAL_F_VK0, 0.0));
    assert_verdict(SATISFIED);
    assert_int_equal(verdict(CHECK(EDGE_STRAIN)), MASONRY_NOT_APPLICABLE);
}

TEST(the_edge_strain_may_govern_at_the_less_eccentric_end)
{
    /* Top: 10 kN at 0.95 m. Base: 160 kN at 0.9 m, so ε = 0.889/5000 · 2/3. */
    given_shear_wall(10e3, 53.8e3);
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC), S(LOAD_IN_PLANE_MOMENT, 9.5e3),
         S(WALL_WEIGHT, 20e3));
    assert_fails(AT_BASE(EDGE_STRAIN));
    assert_close(demand(AT_BASE(EDGE_STRAIN)), 1.1852e-4, 1e-4);
}

TEST(a_tall_shear_wall_gapes_at_most_to_its_middle)
{
    given_shear_wall(100e3, 16e3);
    ALSO(C(LOAD_SITUATION, SERVICE_FREQUENT), S(WALL_LENGTH, 1.2));
    assert_verdict(SATISFIED);
    assert_close(utilisation(CHECK(IN_PLANE_ECCENTRICITY)), 1.0, 1e-9);
    ALSO(S(LOAD_SHEAR_FORCE, 20e3));
    assert_fails(CHECK(IN_PLANE_ECCENTRICITY));
    ALSO(S(WALL_LENGTH, 1.25));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_SHEAR_FORCE, 25.1e3));
    assert_fails(CHECK(IN_PLANE_ECCENTRICITY));
}
