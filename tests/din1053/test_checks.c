/* DIN 1053-100: tables, limits and checks. Tables are numbered as in the Arge Mauerziegel's
 * brochure. */
#include "support/german.h"

#define AT(place) CHECK_AT(NORMAL_FORCE, place)

/* f_k = 5 and f_vk0 = 0.09 N/mm², with Φ_3 = 0.9. */
static void given_wall(double t, double h, double l, double force)
{
    GIVEN(DIN_1053_100, UNITS(CLAY_PERFORATED, 12, IIA), SIZE(t, h, l),
          C(WALL_POSITION, INNER_WALL), S(WALL_BUILDING_HEIGHT, 10.0), FLOOR(TOP, FRONT, 4.0),
          J(TOP, ROOF, MASONRY_NO), C(WALL_BASE, END_CLAMPED), S(LOAD_NORMAL_FORCE, force));
}

TEST(tabelle_5_cell_by_cell)
{
    /* The class, then mortars II, IIa, III, IIIa, LM 21 and LM 36. */
    static const double rows[][7] = {{2},
                                     {4, 2.2, 2.5, 2.8, 0, 1.5, 2.2},
                                     {6, 2.8, 3.1, 3.7, 0, 2.2, 2.8},
                                     {8, 3.1, 3.7, 4.4, 0, 2.5, 3.1},
                                     {10, 3.4, 4.4, 5.0, 0, 2.7, 3.3},
                                     {12, 3.7, 5.0, 5.6, 6.0, 2.8, 3.4},
                                     {16, 4.4, 5.5, 6.6, 7.7},
                                     {20, 5.0, 6.0, 7.5, 9.4},
                                     {28, 5.6, 7.2, 9.4, 11.0},
                                     {36, 0, 0, 11.0, 12.5},
                                     {48},
                                     {60}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        for (int k = 0; k < 6; k++) {
            GIVEN(DIN_1053_100, UNITS(CLAY_SOLID, rows[i][0], II),
                  {MASONRY_MATERIAL_MORTAR, MASONRY_MORTAR_II + k, 0, 0});
            properties();
            assert_near(HAS_NOTE(NO_STRENGTH) ? 0.0 : VALUE(F_K), rows[i][k + 1] * 1e6, 1e-6);
        }
    }
    given_wall(0.24, 2.5, 1.0, 100e3);
    ALSO(C(MATERIAL_UNIT, UNIT_KS_SOLID));
    assert_outside_because(NO_STRENGTH);
    ALSO(S(MATERIAL_SIGMA_0, 1e6));
    assert_verdict(SATISFIED);
    assert_close(VALUE(F_K), 3.14e6, 1e-12);
}

TEST(tabelle_6_cell_by_cell)
{
    static const double heights[] = {2.5, 2.625, 2.75, 3.0, 3.5};
    /* The thickness, then Φ_2; 0 where the method does not apply. */
    static const double rows[][6] = {{0.115, 0.558, 0.528, 0.496},
                                     {0.175, 0.724, 0.711, 0.697},
                                     {0.240, 0.753, 0.743, 0.733, 0.711, 0.661},
                                     {0.300, 0.774, 0.766, 0.758, 0.740, 0.700},
                                     {0.365, 0.798, 0.793, 0.788, 0.776, 0.749},
                                     {0.425, 0.812, 0.808, 0.804, 0.795, 0.775},
                                     {0.490, 0.821, 0.818, 0.815, 0.809, 0.794}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        for (size_t k = 0; k < COUNT(heights); k++) {
            given_wall(rows[i][0], heights[k], 1.0, 10e3);
            if (rows[i][k + 1] == 0.0) {
                assert_outside(WALL_HEIGHT);
            } else {
                assert_verdict(SATISFIED);
                assert_near(VALUE_OF(AT(MID_HEIGHT), PHI), rows[i][k + 1], 0.0005);
            }
        }
    }
    /* 0.74 · 0.3 m · 2.833 N/mm² = 629 kN. */
    given_wall(0.3, 3.0, 1.0, 628e3);
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 630e3));
    assert_fails(AT(MID_HEIGHT));
}

TEST(tabelle_7_and_the_roof)
{
    /* f_k, span, Φ_3. */
    static const double rows[][3] = {{1.5e6, 4.2, 0.9},
                                     {1.5e6, 4.25, 0.75},
                                     {1.79e6, 6.0, 0.4},
                                     {1.8e6, 6.0, 0.6},
                                     {5e6, 4.5, 0.85}};

    given_wall(0.24, 2.5, 1.0, 10e3);
    for (size_t i = 0; i < COUNT(rows); i++) {
        ALSO(S(MATERIAL_F_K, rows[i][0]), SLAB(TOP, FRONT, SPAN, rows[i][1]));
        verify();
        assert_close(VALUE_OF(AT(TOP), PHI), rows[i][2], 1e-12);
    }
    ALSO(J(TOP, ROOF, MASONRY_YES), S(LOAD_NORMAL_FORCE, 226e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 227e3));
    assert_fails(AT(TOP));
    ALSO(J(TOP, CENTRED, MASONRY_YES));
    assert_verdict(SATISFIED);
    assert_close(VALUE_OF(AT(TOP), PHI), 1.0, 1e-12);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 2.5, 1e-12);
}

TEST(k_0_and_the_accidental_situation)
{
    given_wall(0.25, 2.5, 0.4, 10e3);
    ALSO(C(WALL_WEAKENED, YES));
    verify();
    assert_close(VALUE(F_D), F_D_5, 1e-12);
    ALSO(S(WALL_LENGTH, 0.399));
    verify();
    assert_close(VALUE(F_D), F_D_5 / 1.25, 1e-12);
    ALSO(C(WALL_WEAKENED, NO), C(LOAD_SITUATION, ACCIDENTAL));
    assert_limit(LEAST_AREA, S(WALL_LENGTH, 0.16), S(WALL_LENGTH, 0.159));
    assert_close(VALUE(F_D), 0.85 * 5e6 / 1.3, 1e-12);
    ALSO(C(LOAD_SITUATION, SEISMIC));
    assert_outside_because(SITUATION);
}

TEST(limits_of_tabelle_4)
{
    given_wall(0.239, 2.5, 1.0, 10e3);
    assert_limit(BUILDING_HEIGHT, S(WALL_BUILDING_HEIGHT, 20.0), S(WALL_BUILDING_HEIGHT, 20.1));
    assert_limit(SLAB_SPAN, SLAB(TOP, FRONT, SPAN, 6.0), SLAB(TOP, FRONT, SPAN, 6.01));
    assert_limit(IMPOSED_LOAD, SLAB(TOP, FRONT, IMPOSED_LOAD, 5e3),
                 SLAB(TOP, FRONT, IMPOSED_LOAD, 5.01e3));
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.75), S(WALL_HEIGHT, 2.76));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.115), S(WALL_THICKNESS, 0.114));
    ALSO(C(WALL_POSITION, OUTER_WALL));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.175), S(WALL_THICKNESS, 0.174));
    ALSO(C(WALL_POSITION, CAVITY_WALL_LEAF));
    assert_limit(IMPOSED_LOAD, S(WALL_THICKNESS, 0.24), S(WALL_THICKNESS, 0.239));
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.88), S(WALL_HEIGHT, 2.89));
    ALSO(C(WALL_POSITION, INNER_WALL), S(WALL_THICKNESS, 0.3));
    assert_limit(SLENDERNESS, S(WALL_HEIGHT, 7.5), S(WALL_HEIGHT, 7.51));
    ALSO(S(LOAD_CONCENTRATED_FORCE, 1e3));
    assert_outside(LOAD_CARRIED);
}

static double f_vk(void)
{
    verify();
    return VALUE_OF(CHECK_AT(SHEAR, BASE), F_VK);
}

TEST(tabelle_8_and_both_methods_for_shear)
{
    static const double open[] = {0.01e6, 0.04e6, 0.09e6, 0.11e6, 0.13e6, 0.09e6, 0.09e6};

    /* σ_Dd = 0.1 N/mm². */
    given_wall(0.2, 2.5, 3.0, 60e3);
    ALSO(S(LOAD_SHEAR_FORCE, 1e3), S(MATERIAL_F_K, 5e6), S(MATERIAL_UNIT_CLASS, 28));
    for (int i = 0; i < (int)COUNT(open); i++) {
        ALSO({MASONRY_MATERIAL_MORTAR, MASONRY_MORTAR_I + i, 0, 0},
             C(MATERIAL_FILLED_HEAD_JOINTS, NO));
        assert_close(f_vk(), open[i] + 0.04e6, 1e-12);
        ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, YES));
        assert_close(f_vk(), 2.0 * open[i] + 0.04e6, 1e-12);
    }
    ALSO(C(MATERIAL_MORTAR, MORTAR_THIN_BED));
    assert_refused(MISSING, "MASONRY_MATERIAL_F_VK0");

    /* σ_Dd = 1 N/mm². */
    given_wall(0.2, 2.5, 3.0, 600e3);
    ALSO(S(LOAD_SHEAR_FORCE, 100e3));
    assert_close(f_vk(), 0.45 * 0.396e6 * sqrt(1.0 + 1.0 / 0.396), 1e-12);
    ALSO(C(MATERIAL_VOIDS, VOIDS_NONE));
    assert_close(f_vk(), 0.45 * 0.48e6 * sqrt(1.0 + 1.0 / 0.48), 1e-12);
    ALSO(C(MATERIAL_VOIDS, VOIDS_HOLLOW));
    assert_close(f_vk(), 0.144e6, 1e-12);
    /* 1.125 · 3 · 0.2 · 0.24/1.5 = 108 kN with c = 1, and 72 kN with the default c = 1.5. */
    ALSO(C(MATERIAL_VOIDS, VOIDS_NONE), C(CODE_SHEAR, SHEAR_SIMPLE), C(LOAD_WIND, YES));
    assert_fails(CHECK(SHEAR));
    assert_close(resistance(CHECK(SHEAR)), 72e3, 1e-9);
    ALSO(S(WALL_TOTAL_HEIGHT, 2.5));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(SHEAR)), 108e3, 1e-9);
    /* Any other shear has α_s = l_c = 3 m. */
    ALSO(C(LOAD_WIND, NO));
    assert_fails(CHECK(SHEAR));
    assert_close(resistance(CHECK(SHEAR)), 96e3, 1e-9);
}

TEST(a_shear_wall_gapes_at_most_to_its_middle)
{
    given_wall(0.2, 2.5, 3.0, 100e3);
    assert_limit(GAPING, S(LOAD_IN_PLANE_MOMENT, -100e3), S(LOAD_IN_PLANE_MOMENT, -101e3));
    assert_close(resistance(CHECK(STRONG_AXIS)), 0.2 * F_D_5, 1e-9);
    assert_close(resistance(AT(MID_HEIGHT)), (0.85 - 0.0011 * 11.25 * 11.25) * 0.3 * F_D_5, 1e-9);
    ALSO(S(LOAD_NORMAL_FORCE, 570e3), S(LOAD_IN_PLANE_MOMENT, 570e3));
    assert_fails(CHECK(STRONG_AXIS));
    ALSO(S(LOAD_NORMAL_FORCE, 0.0), S(LOAD_IN_PLANE_MOMENT, 0.0), S(LOAD_SHEAR_FORCE, 1e3));
    assert_fails(CHECK_AT(SHEAR, TOP));
}

TEST(the_edge_strain_at_both_ends)
{
    /* l_c = 2 m and σ = 0.75 N/mm²: ε = 0.75/5000 · 0.5. */
    given_wall(0.2, 2.5, 3.0, 150e3);
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC), S(LOAD_SHEAR_FORCE, 50e3));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(EDGE_STRAIN)), 0.75e-4, 1e-9);
    ALSO(S(MATERIAL_MODULUS_FACTOR, 700));
    assert_fails(CHECK_AT(EDGE_STRAIN, BASE));
    /* The top is more eccentric, 0.95 against 0.9 m, but bears only 10 of 160 kN. */
    ALSO(S(MATERIAL_MODULUS_FACTOR, UNSET), S(LOAD_NORMAL_FORCE, 10e3), S(LOAD_SHEAR_FORCE, 53.8e3),
         S(LOAD_IN_PLANE_MOMENT, 9.5e3), S(WALL_WEIGHT, 20e3));
    assert_fails(CHECK_AT(EDGE_STRAIN, BASE));
}

TEST(wind_on_an_outer_wall_is_covered_and_other_pressure_is_calculated)
{
    /* e = 2 · 2.4²/8/24 = 60 mm; Φ_2 = 0.74 with β = 1. */
    given_wall(0.24, 2.4, 1.0, 24e3);
    ALSO(C(WALL_POSITION, OUTER_WALL), C(LOAD_WIND, YES));
    assert_limit(WIND_PRESSURE, S(LOAD_PRESSURE, 3.5e3), S(LOAD_PRESSURE, 3.51e3));
    assert_true(HAS_NOTE(WIND_COVERED));
    ALSO(C(LOAD_WIND, NO));
    assert_limit(GAPING, S(LOAD_PRESSURE, 2.66e3), S(LOAD_PRESSURE, 2.67e3));
    ALSO(S(LOAD_PRESSURE, -2e3));
    assert_verdict(SATISFIED);
    assert_close(resistance(AT(SPAN)), 0.5 * 0.74 * 0.24 * F_D_5, 1e-6);
    assert_close(demand(CHECK(OUT_OF_PLANE_SHEAR)), 2.4e3, 1e-9);
    assert_close(resistance(CHECK(OUT_OF_PLANE_SHEAR)), (0.09e6 * 0.24 + 14.4e3) / 2.25, 1e-9);
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(GAPING)), 0.25, 1e-6);

    /* The base takes 16.1 kN, and resists 16. */
    given_wall(0.24, 2.4, 1.0, 24e3);
    masonry_load_case_add_line_load(rig.load, 0.1, 16.8e3);
    assert_fails(CHECK_AT(OUT_OF_PLANE_SHEAR, BASE));
    given_wall(0.24, 2.4, 1.0, 252e3);
    ALSO(C(WALL_TOP, END_HINGED), S(LOAD_TOP_ECCENTRICITY, 0.06));
    assert_fails(AT(SPAN));
}

static void given_basement(double t, double fill, double force, masonry_choice method)
{
    given_wall(t, 2.5, 1.0, force);
    ALSO(C(WALL_POSITION, OUTER_WALL), S(WALL_FILL_HEIGHT, fill), S(WALL_FILL_WEIGHT, 18e3),
         {MASONRY_CODE_BASEMENT, method, 0, 0});
}

static double least_force(void)
{
    verify();
    return demand(CHECK(BASEMENT_LEAST_FORCE));
}

TEST(tabelle_9_and_11_cell_by_cell)
{
    static const double rows[][5] = {
        {0.24, 6, 20, 45, 75}, {0.3, 3, 15, 30, 50}, {0.365, 0, 10, 25, 40}, {0.49, 0, 5, 15, 30}};
    static const double reliefs[] = {0.5, 0.5, 0.625, 0.75, 0.875, 1.0, 1.0};

    for (size_t i = 0; i < COUNT(rows); i++) {
        for (int k = 1; k <= 4; k++) {
            given_basement(rows[i][0], 0.5 + 0.5 * k, 100e3, MASONRY_BASEMENT_TABLE);
            assert_near(least_force(), rows[i][k] * 1e3, 1e-6);
        }
    }
    given_basement(0.27, 1.75, 27.4e3, MASONRY_BASEMENT_TABLE);
    assert_close(least_force(), 27.5e3, 1e-9);
    assert_fails(CHECK(BASEMENT_LEAST_FORCE));
    for (int i = 0; i < (int)COUNT(reliefs); i++) {
        ALSO(C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, 2.5 * (0.75 + 0.25 * i)));
        assert_close(least_force(), reliefs[i] * 27.5e3, 1e-9);
    }
}

TEST(the_force_of_a_basement_wall_lies_between_two_bounds)
{
    /* 18 · 2.5 · 4/(20 · 0.3) = 30 kN, and 0.33 · 0.3 · 2.833 = 280.5 kN. */
    given_basement(0.3, 2.0, 29.9e3, MASONRY_BASEMENT_FORMULA);
    assert_fails(CHECK(BASEMENT_LEAST_FORCE));
    ALSO(S(LOAD_NORMAL_FORCE, 30.1e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 280e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 281e3));
    assert_fails(CHECK(BASEMENT_GREATEST_FORCE));
    ALSO(S(WALL_LENGTH, 4.0));
    assert_close(least_force(), 4.0 * 30e3, 1e-9);
    assert_close(resistance(CHECK(BASEMENT_GREATEST_FORCE)), 4.0 * 280.5e3, 1e-9);
}

TEST(limits_of_section_10)
{
    given_basement(0.3, 2.0, 100e3, MASONRY_BASEMENT_FORMULA);
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.24), S(WALL_THICKNESS, 0.239));
    assert_limit(WALL_HEIGHT, S(WALL_HEIGHT, 2.6), S(WALL_HEIGHT, 2.61));
    assert_limit(FILL_HEIGHT, S(WALL_FILL_HEIGHT, 2.6), S(WALL_FILL_HEIGHT, 2.61));
    assert_limit(SURCHARGE, S(WALL_FILL_SURCHARGE, 5e3), S(WALL_FILL_SURCHARGE, 5.1e3));
    assert_limit(FILL_COEFFICIENT, S(WALL_FILL_COEFFICIENT, 1.0 / 3.0),
                 S(WALL_FILL_COEFFICIENT, 0.34));
    ALSO(C(CODE_BASEMENT, BASEMENT_TABLE));
    assert_limit(FILL_HEIGHT, S(WALL_FILL_HEIGHT, 2.5), S(WALL_FILL_HEIGHT, 2.51));
    assert_limit(FILL_WEIGHT, S(WALL_FILL_WEIGHT, 20e3), S(WALL_FILL_WEIGHT, 20.1e3));
    ALSO(S(LOAD_PRESSURE, 1e3));
    assert_outside_because(BASEMENT_METHOD);
}

TEST(a_basement_wall_with_its_earth_pressure)
{
    /* A triangle of 1.35 · 0.5 · 18 · 2.5 kN/m² gives q h²/(9 √3). */
    given_basement(0.365, 2.5, 150e3, MASONRY_BASEMENT_EXACT);
    ALSO(S(WALL_FILL_COEFFICIENT, 0.5));
    assert_verdict(SATISFIED);
    assert_close(VALUE(MAX_ECCENTRICITY), 30375.0 * 6.25 / (9.0 * sqrt(3.0)) / 150e3, 1e-6);
}

TEST(sway_takes_height_and_load_from_the_storeys)
{
    masonry_building *house = NULL;

    given_wall(0.24, 2.5, 2.0, 100e3);
    ALSO(C(WALL_DIRECTION, DIRECTION_X), S(MATERIAL_MODULUS_FACTOR, 1000));
    masonry_building_new(&house);
    masonry_building_add_storey(house, 3.0, 50e3);
    masonry_building_add_storey(house, 3.0, 50e3);
    masonry_building_add_wall(house, rig_wall(), rig.load);
    assert_int_equal(masonry_verify_building(rig.code, house, rig.result), MASONRY_OK);
    masonry_building_free(house);
    assert_close(demand(CHECK_AT(SWAY, DIRECTION_X)), 6.0 * sqrt(981e3 / 800e6), 1e-9);
    assert_close(resistance(CHECK_AT(SWAY, DIRECTION_X)), 0.4, 1e-12);
    assert_int_equal(verdict(CHECK_AT(SWAY, DIRECTION_X)), MASONRY_SATISFIED);
    assert_int_equal(verdict(CHECK_AT(SWAY, DIRECTION_Y)), MASONRY_NOT_SATISFIED);
}
