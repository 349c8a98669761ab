/* The three worked examples of the Arge Mauerziegel's brochure, from their characteristic loads.
 * Values agree within 1 %; those printed with two digits, within their rounding. */
#include "support/german.h"

#define AT(place) CHECK_AT(NORMAL_FORCE, place)
#define assert_printed(actual, printed) assert_close(actual, printed, 0.01)
#define assert_rounded(actual, printed) assert_near(actual, printed, 0.005)

static void given_house(masonry_choice position)
{
    GIVEN(DIN_1053_100, {MASONRY_WALL_POSITION, position, 0, 0}, S(WALL_BUILDING_HEIGHT, 10.955));
    no_actions();
}

/* Φ, then demand and resistance in kN/m. */
static void assert_row(int check, double length, double phi, double n_ed, double n_rd)
{
    assert_rounded(VALUE_OF(check, PHI), phi);
    assert_printed(demand(check) / length, n_ed * 1e3);
    assert_printed(resistance(check) / length, n_rd * 1e3);
}

TEST(position_1_the_outer_wall_under_the_roof)
{
    given_house(MASONRY_OUTER_WALL);
    ALSO(UNITS(CLAY_PERFORATED, 8, LM21), SIZE(0.365, 2.625, 5.375), S(WALL_WEIGHT, 4e3),
         FLOOR(TOP, FRONT, 5.345), J(TOP, BEARING_DEPTH, 0.18), J(TOP, ROOF, MASONRY_YES),
         FLOOR(BASE, FRONT, 5.345), J(BASE, BEARING_DEPTH, 0.18));
    ACTION(PERMANENT, "G", S(LOAD_NORMAL_FORCE, 18.14e3 * 5.375));
    ACTION(DWELLING, "Q", S(LOAD_NORMAL_FORCE, 8.27e3 * 5.375));
    assert_int_equal(verify_combinations(), MASONRY_SATISFIED);
    assert_string_equal(case_of(AT(TOP)), "1.35 G + 1.5 Q");
    assert_printed(VALUE(F_K), 2.5e6);
    assert_printed(VALUE(F_D), 1.42e6);
    assert_printed(VALUE(EFFECTIVE_HEIGHT), 2.625);
    assert_printed(demand(CHECK(SLENDERNESS)), 7.2);
    assert_printed(resistance(CHECK(WALL_HEIGHT)), 4.38);
    assert_row(AT(TOP), 5.375, 0.33, 36.9, 84.3);
    assert_row(AT(MID_HEIGHT), 5.375, 0.79, 44.0, 409.5);
    assert_row(AT(BASE), 5.375, 0.71, 51.1, 181.5);
    assert_printed(utilisation(AT(TOP)), 0.438);
    assert_printed(utilisation(AT(MID_HEIGHT)), 0.107);
    assert_printed(utilisation(AT(BASE)), 0.282);
    assert_true(HAS_NOTE(SUPERSEDED));
}

/* The brochure adds imposed load and wind in full, so ψ_0 = 1. */
static void given_position_2(void)
{
    given_house(MASONRY_INNER_WALL);
    ALSO(UNITS(CLAY_PERFORATED, 12, IIA), SIZE(0.24, 2.625, 3.375), S(WALL_WEIGHT, 3.71e3),
         S(WALL_TOTAL_HEIGHT, 8.24), FLOOR(TOP, FRONT, 5.345), FLOOR(TOP, BACK, 3.38),
         FLOOR(BASE, FRONT, 5.345), FLOOR(BASE, BACK, 3.38), C(CODE_SHEAR, SHEAR_SIMPLE));
    ACTION(PERMANENT, "G", S(LOAD_NORMAL_FORCE, 389.03e3));
    ACTION(PERMANENT, "H", S(LOAD_SHEAR_FORCE, 4.8e3), S(LOAD_IN_PLANE_MOMENT, 4.8e3 * 3.22));
    ACTION(DWELLING, "Q", S(LOAD_NORMAL_FORCE, 143.07e3), S(LOAD_PSI_0, 1.0));
    ACTION(WIND, "W", S(LOAD_SHEAR_FORCE, 28.2e3), S(LOAD_IN_PLANE_MOMENT, 28.2e3 * 3.22),
           S(LOAD_PSI_0, 1.0));
}

/* The brochure rounds 6 e/l to two digits first, which moves the smaller stress by up to 0.01. */
static void assert_section(int check, double force, double e, double greatest, double least)
{
    assert_printed(demand(check), force * 1e3);
    assert_printed(step(check, "e"), e);
    assert_printed(VALUE_OF(check, MAX_EDGE_STRESS), greatest * 1e6);
    assert_near(VALUE_OF(check, MIN_EDGE_STRESS), least * 1e6, 0.01e6);
}

TEST(position_2_under_the_greatest_force)
{
    given_position_2();
    assert_true(TAKE(ULTIMATE, "1.35 G + 1.35 H + 1.5 Q + 1.5 W"));
    assert_printed(VALUE(F_D), 2.83e6);
    assert_printed(VALUE(EFFECTIVE_HEIGHT), 2.36);
    assert_printed(demand(CHECK(SLENDERNESS)), 9.8);
    assert_row(AT(TOP), 3.375, 0.71, 219.2, 482.2);
    assert_row(AT(MID_HEIGHT), 3.375, 0.74, 225.77, 502.6);
    assert_row(AT(BASE), 3.375, 0.71, 232.35, 482.2);
    assert_rounded(utilisation(AT(TOP)), 0.45);
    assert_rounded(utilisation(AT(MID_HEIGHT)), 0.45);
    assert_rounded(utilisation(AT(BASE)), 0.48);
    assert_section(CHECK_AT(STRONG_AXIS, TOP), 739.8, 0.212, 1.26, 0.57);
    /* In places the brochure has 756.2 kN for its own 762 kN. */
    assert_section(AT(MID_HEIGHT), 762.0, 0.292, 1.43, 0.45);
    assert_section(CHECK_AT(STRONG_AXIS, BASE), 784.2, 0.364, 1.60, 0.34);
    assert_rounded(VALUE_OF(CHECK_AT(STRONG_AXIS, BASE), PHI), 0.78);
    assert_printed(resistance(CHECK_AT(STRONG_AXIS, BASE)), 1788.0e3);
    assert_printed(resistance(AT(MID_HEIGHT)), 1696.3e3);
}

TEST(position_2_under_the_least_force)
{
    given_position_2();
    assert_true(TAKE(ULTIMATE, "1 G + 1.35 H + 1.5 W"));
    assert_section(CHECK_AT(STRONG_AXIS, TOP), 389.0, 0.404, 0.83, 0.13);
    /* Printed: 0.03, but the brochure's own expression, 0.50 (1 − 0.97), gives 0.015. */
    assert_section(AT(MID_HEIGHT), 405.5, 0.545, 0.99, 0.015);
    assert_section(CHECK_AT(STRONG_AXIS, BASE), 421.9, 0.676, 1.16, 0.0);
    assert_rounded(VALUE_OF(CHECK_AT(STRONG_AXIS, BASE), PHI), 0.60);
    /* Printed: 1238.9 kN, with Φ_1 and l_c together, which counts the eccentricity twice. */
    assert_printed(resistance(CHECK_AT(STRONG_AXIS, BASE)), 1375.6e3);
    assert_printed(resistance(AT(MID_HEIGHT)), 1696.3e3);

    const int shear = CHECK_AT(SHEAR, BASE);
    assert_printed(VALUE_OF(CHECK_AT(STRONG_AXIS, BASE), COMPRESSED_LENGTH), 3.04);
    assert_printed(step(shear, "σ_Dd"), 0.58e6);
    assert_printed(step(shear, "f_vk,1"), 0.32e6);
    assert_printed(VALUE_OF(shear, F_VK), 0.192e6);
    assert_printed(step(shear, "c"), 1.5);
    assert_printed(step(shear, "α_s"), 3.80);
    assert_printed(demand(shear), 48.78e3);
    assert_printed(resistance(shear), 77.8e3);

    assert_true(TAKE(SERVICE_CHARACTERISTIC, "1 G + 1 H + 1 W"));
    assert_printed(step(CHECK_AT(EDGE_STRAIN, BASE), "e"), 0.457);
    assert_true(demand(CHECK(EDGE_STRAIN)) == 0.0);
    assert_int_equal(verify_combinations(), MASONRY_SATISFIED);
    assert_printed(masonry_result_utilisation(rig.result), 48.78 / 77.8);
}

/* The brochure's three bracing walls, in each direction. */
static masonry_verdict verify_house(double vertical_load)
{
    masonry_building *house = NULL;

    given_position_2();
    ALSO(S(LOAD_NORMAL_FORCE, 739.8e3));
    masonry_building_new(&house);
    masonry_building_set(house, MASONRY_BUILDING_HEIGHT, 15.175);
    masonry_building_set(house, MASONRY_BUILDING_VERTICAL_LOAD, vertical_load);
    for (int i = 0; i < 6; i++) {
        ALSO({MASONRY_WALL_DIRECTION, MASONRY_DIRECTION_X + i % 2, 0, 0});
        masonry_building_add_wall(house, rig_wall(), rig.load);
    }
    for (int i = 0; i < 4; i++) {
        masonry_building_add_storey(house, 2.8, 250e3);
    }
    assert_int_equal(masonry_verify_building(rig.code, house, rig.result), MASONRY_OK);
    masonry_building_free(house);
    return masonry_result_verdict(rig.result);
}

TEST(position_2_sway_and_out_of_plumb)
{
    assert_int_equal(verify_house(10491e3), MASONRY_SATISFIED);
    assert_printed(demand(CHECK(SWAY)), 0.44);
    assert_printed(resistance(CHECK(SWAY)), 0.6);
    assert_printed(VALUE(OUT_OF_PLUMB), 0.00257);
    /* The weight above the middle of the ground floor. */
    verify_house((219.3 + 122.8 + 361.4 + 3828.2 + 1374.0 + 994.0 + 343.5 + 248.5) * 1e3);
    assert_printed(VALUE(OUT_OF_PLUMB_FORCE), 19.2e3);
    /* α = 0.6 at 19.83 MN. */
    assert_int_equal(verify_house(19.8e6), MASONRY_SATISFIED);
    assert_int_equal(verify_house(19.9e6), MASONRY_NOT_SATISFIED);
}

TEST(position_3_the_basement_wall)
{
    given_house(MASONRY_OUTER_WALL);
    ALSO(UNITS(CLAY_PERFORATED, 12, IIA), SIZE(0.365, 2.5, 1.0), S(WALL_WEIGHT, 3.65e3),
         FLOOR(TOP, BACK, 3.1875), J(TOP, BEARING_DEPTH, 0.18), J(TOP, ROOF, MASONRY_NO),
         S(WALL_FILL_HEIGHT, 2.5), S(WALL_FILL_WEIGHT, 18e3), S(WALL_FILL_SURCHARGE, 5e3));
    ACTION(PERMANENT, "G", S(LOAD_NORMAL_FORCE, 67.92e3));
    ACTION(DWELLING, "Q", S(LOAD_NORMAL_FORCE, 15.42e3));
    assert_int_equal(verify_combinations(), MASONRY_SATISFIED);
    assert_string_equal(case_of(CHECK(BASEMENT_LEAST_FORCE)), "1 G");
    assert_printed(demand(CHECK(BASEMENT_LEAST_FORCE)), 38.5e3);
    assert_printed(resistance(CHECK(BASEMENT_LEAST_FORCE)), 72.5e3);
    assert_printed(demand(CHECK(BASEMENT_GREATEST_FORCE)), 121.0e3);
    assert_printed(resistance(CHECK(BASEMENT_GREATEST_FORCE)), 340.9e3);
    ALSO(C(CODE_BASEMENT, BASEMENT_TABLE));
    assert_int_equal(verify_combinations(), MASONRY_SATISFIED);
    assert_printed(demand(CHECK(BASEMENT_LEAST_FORCE)), 40e3);
    assert_printed(resistance(CHECK(BASEMENT_LEAST_FORCE)), 68e3);
    assert_printed(demand(CHECK(BASEMENT_GREATEST_FORCE)), 114.8e3);
    assert_printed(resistance(CHECK(BASEMENT_GREATEST_FORCE)), 340.9e3);
}
