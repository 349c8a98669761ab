/* DIN EN 1996-3/NA. */
#include "support/german.h"

#define AT(place) CHECK_AT(NORMAL_FORCE, place)

/* An end support of a floor, on a clamped base. */
static void given_wall(double f_k, double t, double h, double span)
{
    GIVEN(DIN_EN_1996_3, S(MATERIAL_F_K, f_k), SIZE(t, h, 1.0), C(WALL_POSITION, OUTER_WALL),
          S(WALL_BUILDING_HEIGHT, 10.0), FLOOR(TOP, FRONT, span), J(TOP, ROOF, MASONRY_NO),
          C(WALL_BASE, END_CLAMPED), S(LOAD_NORMAL_FORCE, 20e3));
}

static double phi_1(void)
{
    verify();
    return VALUE_OF(AT(TOP), PHI);
}

static double rho_2(void)
{
    verify();
    return step(AT(MID_HEIGHT), "ρ_2");
}

TEST(the_xella_wall)
{
    given_wall(1.8e6, 0.175, 2.63, 4.5);
    ALSO(C(CODE_EDITION, EDITION_2012), S(LOAD_NORMAL_FORCE, 126e3));
    assert_verdict(SATISFIED);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 1.97, 0.01);
    assert_close(VALUE_OF(AT(TOP), PHI), 0.85, 0.01);
    assert_close(VALUE_OF(AT(MID_HEIGHT), PHI), 0.710, 0.01);
    assert_close(VALUE(F_D), 1.02e6, 0.01);
    assert_int_equal(masonry_result_check_edition(rig.result, AT(TOP)), 2012);
    ALSO(S(LOAD_NORMAL_FORCE, 127e3));
    assert_fails(AT(MID_HEIGHT));
}

TEST(the_textbook_wall_of_2019)
{
    given_wall(2.5e6, 0.3, 2.51, 4.48);
    ALSO(J(TOP, BEARING_DEPTH, 0.16), C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, 4.25));
    assert_verdict(SATISFIED);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 1.86, 0.01);
    assert_close(VALUE_OF(AT(TOP), PHI), 0.455, 0.01);
    assert_close(VALUE_OF(AT(MID_HEIGHT), PHI), 0.411, 0.01);
    assert_close(resistance(CHECK(NORMAL_FORCE)), 175e3, 0.01);
    assert_int_equal(masonry_result_check_edition(rig.result, AT(TOP)), 2019);
    assert_true(HAS_NOTE(LIMITS_OF_2012));
    assert_false(HAS_NOTE(UNCONFIRMED));
}

TEST(phi_1_of_both_editions)
{
    /* With a/t = 0.75: f_k, span, roof, Φ_1 of 2012 and 2019, whether the latter is unconfirmed. */
    static const double rows[][6] = {{5e6, 4.0, MASONRY_NO, 0.675, 0.675, 0},
                                     {1.8e6, 6.0, MASONRY_NO, 0.6, 0.45, 0},
                                     {1.79e6, 6.0, MASONRY_NO, 0.4, 0.3, 1},
                                     {5e6, 4.0, MASONRY_YES, 0.333, 0.24975, 1}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        given_wall(rows[i][0], 0.24, 2.5, rows[i][1]);
        ALSO(J(TOP, BEARING_DEPTH, 0.18), J(TOP, ROOF, rows[i][2]), C(CODE_EDITION, EDITION_2012));
        assert_close(phi_1(), rows[i][3], 1e-12);
        assert_false(HAS_NOTE(UNCONFIRMED));
        ALSO(C(CODE_EDITION, EDITION_2019));
        assert_close(phi_1(), rows[i][4], 1e-12);
        assert_int_equal(HAS_NOTE_ON(UNCONFIRMED, JUNCTION_PHI_1), (int)rows[i][5]);
    }
    ALSO(J(TOP, PHI_1, 0.2), S(LOAD_NORMAL_FORCE, 135e3));
    assert_verdict(SATISFIED);
    assert_false(HAS_NOTE(UNCONFIRMED));
    ALSO(S(LOAD_NORMAL_FORCE, 137e3));
    assert_fails(AT(TOP));
    given_wall(5e6, 0.24, 2.5, 6.0);
    ALSO(FLOOR(TOP, BACK, 3.0));
    assert_close(phi_1(), 0.9, 1e-12);
}

TEST(rho_2_by_thickness_and_bearing)
{
    /* t, a, ρ_2. */
    static const double rows[][3] = {{0.175, 0.175, 0.75}, {0.176, 0.176, 0.9}, {0.25, 0.25, 0.9},
                                     {0.251, 0.251, 1.0},  {0.2, 0.199, 1.0},   {0.24, 0.175, 0.9},
                                     {0.24, 0.174, 1.0}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        given_wall(5e6, rows[i][0], 2.5, 4.0);
        ALSO(J(TOP, BEARING_DEPTH, rows[i][1]));
        assert_close(rho_2(), rows[i][2], 1e-12);
    }
    given_wall(5e6, 0.175, 2.5, 4.0);
    ALSO(C(WALL_BASE, END_HINGED));
    assert_close(rho_2(), 1.0, 1e-12);
}

TEST(limits_of_building_slab_and_bearing)
{
    given_wall(5e6, 0.24, 2.5, 4.0);
    assert_limit(BUILDING_HEIGHT, S(WALL_BUILDING_HEIGHT, 20.0), S(WALL_BUILDING_HEIGHT, 20.1));
    assert_limit(SLAB_SPAN, SLAB(TOP, FRONT, SPAN, 6.0), SLAB(TOP, FRONT, SPAN, 6.01));
    assert_limit(IMPOSED_LOAD, SLAB(TOP, FRONT, IMPOSED_LOAD, 5e3),
                 SLAB(TOP, FRONT, IMPOSED_LOAD, 5.01e3));
    assert_limit(LEAST_BEARING, J(TOP, BEARING_DEPTH, 0.12), J(TOP, BEARING_DEPTH, 0.119));
    ALSO(S(WALL_THICKNESS, 0.365));
    assert_limit(LEAST_BEARING, J(TOP, BEARING_DEPTH, 0.16425), J(TOP, BEARING_DEPTH, 0.164));
    ALSO(S(WALL_THICKNESS, 0.175));
    assert_limit(LEAST_BEARING, J(TOP, BEARING_DEPTH, 0.101), J(TOP, BEARING_DEPTH, 0.1));
    ALSO(SLAB(TOP, FRONT, SPAN, 7.0));
    assert_limit(SLAB_SPAN, J(TOP, CENTRED, MASONRY_YES), J(TOP, CENTRED, MASONRY_NO));
}

TEST(limits_of_thickness_and_height)
{
    given_wall(5e6, 0.24, 2.5, 4.0);
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.88), S(WALL_HEIGHT, 2.89));
    ALSO(S(WALL_THICKNESS, 0.239));
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.75), S(WALL_HEIGHT, 2.76));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.175), S(WALL_THICKNESS, 0.174));
    ALSO(C(WALL_POSITION, INNER_WALL));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.115), S(WALL_THICKNESS, 0.114));
    ALSO(S(WALL_THICKNESS, 0.24));
    assert_limit(SLENDERNESS, S(WALL_HEIGHT, 7.2), S(WALL_HEIGHT, 7.21));

    given_wall(5e6, 0.174, 2.5, 4.0);
    ALSO(C(WALL_POSITION, CAVITY_WALL_LEAF));
    assert_limit(BUILDING_STOREYS, S(WALL_BUILDING_STOREYS, 2), S(WALL_BUILDING_STOREYS, 3));
    assert_limit(IMPOSED_LOAD, SLAB(TOP, FRONT, IMPOSED_LOAD, 3e3),
                 SLAB(TOP, FRONT, IMPOSED_LOAD, 3.01e3));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.115), S(WALL_THICKNESS, 0.114));
    ALSO(S(WALL_THICKNESS, 0.175), S(WALL_BUILDING_STOREYS, 5),
         SLAB(TOP, FRONT, IMPOSED_LOAD, 5e3));
    assert_verdict(SATISFIED);
}

TEST(what_the_method_does_not_cover)
{
    static const struct {
        setting given;
        masonry_id note;
    } rows[] = {{C(LOAD_SITUATION, SERVICE_FREQUENT), MASONRY_NOTE_SITUATION},
                {C(WALL_TOP, END_FREE), MASONRY_NOTE_NEEDS_SLAB},
                {C(WALL_BASE, END_ROTATED), MASONRY_NOTE_NO_ROTATION},
                {S(LOAD_PRESSURE, 500.0), MASONRY_NOTE_NOT_WIND},
                {S(LOAD_SHEAR_FORCE, 1e3), MASONRY_NOTE_NOT_CARRIED},
                {S(LOAD_CONCENTRATED_FORCE, 1e3), MASONRY_NOTE_NOT_CARRIED},
                {S(LOAD_TOP_ECCENTRICITY, 0.01), MASONRY_NOTE_NOT_CARRIED}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        given_wall(5e6, 0.24, 2.5, 4.0);
        ALSO(rows[i].given);
        assert_verdict(OUTSIDE_SCOPE);
        assert_true(rig_has_note(rows[i].note, 0));
    }
}

TEST(the_least_force_under_wind)
{
    /* 3 · 1 · 2.7²/(16 · (0.18 − 0.009)) = 7.993 kN. */
    given_wall(5e6, 0.24, 2.7, 4.0);
    ALSO(J(TOP, BEARING_DEPTH, 0.18), S(LOAD_PRESSURE, -1e3), C(LOAD_WIND, YES),
         S(LOAD_NORMAL_FORCE, 8e3));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(WIND_LEAST_FORCE)), 7993.4, 1e-5);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, LOAD_LEAST_FORCE));
    ALSO(S(LOAD_NORMAL_FORCE, 7.9e3));
    assert_fails(CHECK(WIND_LEAST_FORCE));
    ALSO(S(LOAD_LEAST_FORCE, 7e3));
    assert_verdict(SATISFIED);
    assert_false(HAS_NOTE(UNCONFIRMED));
    ALSO(C(CODE_EDITION, EDITION_2012));
    assert_limit(WIND_PRESSURE, S(LOAD_PRESSURE, 3.5e3), S(LOAD_PRESSURE, -3.51e3));
    assert_false(HAS_CHECK(WIND_LEAST_FORCE));
    ALSO(S(LOAD_NORMAL_FORCE, 0.0));
    assert_fails(CHECK(WIND_LEAST_FORCE));
    ALSO(C(WALL_POSITION, INNER_WALL));
    assert_outside_because(NOT_WIND);
}

static void given_basement(double force)
{
    given_wall(3e6, 0.365, 2.25, 4.0);
    ALSO(S(WALL_FILL_HEIGHT, 2.25), S(WALL_FILL_WEIGHT, 20e3), C(WALL_HELD, HELD_FOUR_SIDES),
         S(WALL_SUPPORT_SPACING, 5.0), S(LOAD_NORMAL_FORCE, force));
}

TEST(the_xella_basement_wall)
{
    given_basement(31.3e3);
    assert_verdict(SATISFIED);
    assert_close(step(CHECK(BASEMENT_LEAST_FORCE), "β"), 20.0, 0.01);
    assert_close(demand(CHECK(BASEMENT_LEAST_FORCE)), 31.2e3, 0.01);
    assert_close(resistance(CHECK(BASEMENT_GREATEST_FORCE)), 207e3, 0.01);
    ALSO(S(LOAD_NORMAL_FORCE, 31.1e3));
    assert_fails(CHECK(BASEMENT_LEAST_FORCE));
    ALSO(S(LOAD_NORMAL_FORCE, 207e3), S(WALL_SUPPORT_SPACING, 3.375));
    assert_fails(CHECK(BASEMENT_GREATEST_FORCE));
    assert_close(step(CHECK(BASEMENT_LEAST_FORCE), "β"), 30.0, 1e-12);
    ALSO(S(LOAD_NORMAL_FORCE, 206e3), S(WALL_SUPPORT_SPACING, 2.0));
    assert_verdict(SATISFIED);
    assert_close(step(CHECK(BASEMENT_LEAST_FORCE), "β"), 40.0, 1e-12);
}

TEST(limits_of_the_basement_rule)
{
    given_basement(100e3);
    assert_limit(FILL_HEIGHT, S(WALL_FILL_HEIGHT, 2.5875), S(WALL_FILL_HEIGHT, 2.59));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.24), S(WALL_THICKNESS, 0.239));
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.6), S(WALL_HEIGHT, 2.61));
    assert_limit(SURCHARGE, S(WALL_FILL_SURCHARGE, 5e3), S(WALL_FILL_SURCHARGE, 5.1e3));
    assert_limit(FILL_COEFFICIENT, S(WALL_FILL_COEFFICIENT, 1.0 / 3.0),
                 S(WALL_FILL_COEFFICIENT, 0.34));
    ALSO(C(CODE_BASEMENT, BASEMENT_EXACT));
    assert_outside_because(BASEMENT_METHOD);
}
