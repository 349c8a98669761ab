/* 4.7 and Anhang B. */
#include "support/rig.h"

#include "mechanics/numeric.h"

static masonry_building *building;

/* A squat wall that slides at 120 kN. */
static void given_wall(void)
{
    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 6.0), C(LOAD_SITUATION, SEISMIC), S(LOAD_NORMAL_FORCE, 200e3),
          C(WALL_FIXED_BY_SLABS, YES));
}

static void given_building(int storeys, double mass)
{
    masonry_building_free(building);
    masonry_building_new(&building);
    masonry_building_choose(building, MASONRY_BUILDING_CLASS, MASONRY_CLASS_I);
    masonry_building_choose(building, MASONRY_BUILDING_ZONE, MASONRY_ZONE_Z1A);
    masonry_building_choose(building, MASONRY_BUILDING_GROUND, MASONRY_GROUND_A);
    for (int i = 0; i < storeys; i++) {
        masonry_building_add_storey(building, 2.5, mass);
    }
    for (int i = 0; i < 4; i++) {
        ALSO(S(WALL_DIRECTION, MASONRY_DIRECTION_X + i % 2));
        masonry_building_add_wall(building, rig_wall(), rig.load);
    }
}

static masonry_verdict verify_building(void)
{
    masonry_building *copy = NULL;

    assert_int_equal(masonry_building_clone(&copy, building), MASONRY_OK);
    const masonry_status status = masonry_verify_building(rig.code, copy, rig.result);
    masonry_building_free(copy);
    if (status != MASONRY_OK) {
        fail_msg("%s", masonry_result_message(rig.result));
    }
    return masonry_result_verdict(rig.result);
}

/* A wall clamped at both ends: h³/(12 E I) + 1.2 h/(G A). */
#define FLEXIBILITY (15.625 / (7e9 * 0.2 * 216.0) + 1.2 * 2.5 / (2.8e9 * 1.2))

TEST(a_single_storey_by_hand)
{
    const double k = 2.0 * 0.2 / FLEXIBILITY;
    const double period = 2.0 * MSN_PI * sqrt(300e3 / k);
    const double q_u = 1.5 * 300e3 / 240e3;
    const double target = 1.5 * 300e3 / k / q_u * (1.0 + (q_u - 1.0) * 0.25 / period);

    given_wall();
    given_building(1, 300e3);
    assert_int_equal(verify_building(), MASONRY_SATISFIED);
    assert_close(VALUE(STIFFNESS), 0.5 * k, 1e-12);
    assert_close(VALUE(SHEAR_RESISTANCE), 120e3, 1e-8);
    assert_close(VALUE(PERIOD), period, 1e-8);
    assert_close(demand(CHECK_AT(DISPLACEMENT, DIRECTION_Y)), target, 1e-7);
    assert_close(resistance(CHECK(DISPLACEMENT)), 0.005, 1e-12);
    assert_close(demand(CHECK(DRIFT)), target, 1e-7);
    assert_close(VALUE(COMPLIANCE), (1.0 + (0.005 * k / 240e3 - 1.0) * period / 0.25) / q_u, 1e-7);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, BUILDING_GROUND_ACCELERATION));

    masonry_building_set(building, MASONRY_BUILDING_GROUND_ACCELERATION,
                         0.6 * VALUE(COMPLIANCE) * 1.001);
    assert_int_equal(verify_building(), MASONRY_NOT_SATISFIED);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, BUILDING_GROUND_ACCELERATION));
}

static double input(masonry_key key)
{
    for (int i = 0; i < masonry_result_input_count(rig.result); i++) {
        if (masonry_result_input_key(rig.result, i) == key) {
            return masonry_result_input_value(rig.result, i);
        }
    }
    return NAN;
}

TEST(the_spectrum_cell_by_cell_and_who_needs_deformation_capacity)
{
    const double zones[] = {0.6, 0.8, 1.0, 1.3, 1.6};
    const double classes[] = {1.0, 1.2, 1.5};
    const double grounds[5][3] = {{1.00, 0.07, 0.25},
                                  {1.20, 0.08, 0.35},
                                  {1.45, 0.10, 0.40},
                                  {1.70, 0.10, 0.50},
                                  {1.70, 0.09, 0.25}};

    given_wall();
    given_building(1, 50e3);
    for (int i = 0; i < 15; i++) {
        masonry_building_choose(building, MASONRY_BUILDING_CLASS, MASONRY_CLASS_I + i / 5);
        masonry_building_choose(building, MASONRY_BUILDING_ZONE, MASONRY_ZONE_Z1A + i % 5);
        masonry_building_choose(building, MASONRY_BUILDING_GROUND, MASONRY_GROUND_A + i % 5);
        verify_building();
        assert_near(input(MASONRY_BUILDING_GROUND_ACCELERATION), zones[i % 5], 0.0);
        assert_near(input(MASONRY_BUILDING_IMPORTANCE), classes[i / 5], 0.0);
        assert_near(input(MASONRY_BUILDING_SOIL_FACTOR), grounds[i % 5][0], 0.0);
        assert_near(input(MASONRY_BUILDING_PERIOD_B), grounds[i % 5][1], 0.0);
        assert_near(input(MASONRY_BUILDING_PERIOD_C), grounds[i % 5][2], 0.0);
        assert_near(input(MASONRY_BUILDING_PERIOD_D), 2.0, 0.0);
        assert_int_equal(verdict(CHECK(DEFORMATION_CAPACITY)),
                         i < 8 ? MASONRY_NOT_APPLICABLE : MASONRY_NOT_SATISFIED);
    }
}

static double behaviour_factor(masonry_choice regular)
{
    given_building(2, 50e3);
    masonry_building_choose(building, MASONRY_BUILDING_REGULAR, regular);
    verify_building();
    return VALUE(BEHAVIOUR_FACTOR);
}

TEST(the_behaviour_factor)
{
    given_wall();
    ALSO(C(CODE_SEISMIC, SEISMIC_FORCE_BASED), S(LOAD_NORMAL_FORCE, 0.2 * 4200e3),
         S(LOAD_SHEAR_FORCE, 50e3));
    assert_near(behaviour_factor(MASONRY_NO), 1.5, 0.0);
    assert_near(behaviour_factor(MASONRY_YES), 2.0, 0.0);
    assert_close(VALUE(STIFFNESS), 0.6 / FLEXIBILITY, 1e-12);
    ALSO(S(LOAD_NORMAL_FORCE, 0.201 * 4200e3), S(CODE_GAMMA_M, 1.0),
         S(MATERIAL_DRIFT_CAPACITY, 0.0199));
    assert_near(behaviour_factor(MASONRY_YES), 1.5, 0.0);
    ALSO(S(MATERIAL_DRIFT_CAPACITY, 0.02));
    assert_near(behaviour_factor(MASONRY_NO), 2.5, 0.0);
    masonry_building_choose(building, MASONRY_BUILDING_CLASS, MASONRY_CLASS_III);
    assert_int_equal(verify_building(), MASONRY_SATISFIED);
}

TEST(the_force_based_method_needs_forces)
{
    given_wall();
    ALSO(C(CODE_SEISMIC, SEISMIC_FORCE_BASED));
    given_building(1, 500e3);
    assert_int_equal(verify_building(), MASONRY_OUTSIDE_SCOPE);
    ALSO(S(LOAD_SHEAR_FORCE, 121e3));
    given_building(1, 500e3);
    assert_int_equal(verify_building(), MASONRY_NOT_SATISFIED);
}

TEST(cantilevers_take_the_moment_of_the_storeys_above)
{
    given_wall();
    ALSO(C(WALL_FIXED_BY_SLABS, NO));
    given_building(3, 40e3);
    verify_building();
    const double v_rd = VALUE(SHEAR_RESISTANCE);
    const double span = 2.5 * 14.0 / 6.0;
    assert_close(input(MASONRY_WALL_SHEAR_SPAN), span, 1e-12);
    assert_close(resistance(CHECK(DRIFT)), 0.01, 1e-12);

    ALSO(S(LOAD_SHEAR_FORCE, v_rd), S(LOAD_IN_PLANE_MOMENT, v_rd * (span - 2.5)));
    verify();
    assert_close(resistance(CHECK(SHEAR)), v_rd, 1e-6);
}

TEST(the_worse_of_the_two_shapes_counts)
{
    given_wall();
    given_building(2, 150e3);
    verify_building();
    const double both = VALUE(COMPLIANCE);
    given_building(1, 300e3);
    verify_building();
    assert_true(both <= VALUE(COMPLIANCE) * (1.0 + 1e-9));
}

TEST(the_drift_limits_of_one_wall)
{
    given_wall();
    ALSO(S(LOAD_IMPOSED_DRIFT, -0.005));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(SHEAR)), 200e3 * 0.002, 1e-12);
    ALSO(S(LOAD_IMPOSED_DRIFT, 0.00501));
    assert_verdict(NOT_SATISFIED);
    ALSO(C(WALL_FIXED_BY_SLABS, NO), S(LOAD_NORMAL_FORCE, 0.2 * 4200e3));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 0.201 * 4200e3));
    assert_verdict(OUTSIDE_SCOPE);
    ALSO(S(MATERIAL_DRIFT_CAPACITY, 0.024));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(DRIFT)), 0.012 * 2.5, 1e-12);
}

TEST(a_direction_without_walls_fails_and_bad_buildings_are_refused)
{
    given_wall();
    masonry_building_free(building);
    masonry_building_new(&building);
    assert_int_equal(masonry_verify_building(rig.code, building, rig.result),
                     MASONRY_ERROR_MISSING);
    masonry_building_add_storey(building, 2.5, 50e3);
    masonry_building_choose(building, MASONRY_BUILDING_CLASS, MASONRY_CLASS_I);
    masonry_building_choose(building, MASONRY_BUILDING_ZONE, MASONRY_ZONE_Z1A);
    masonry_building_choose(building, MASONRY_BUILDING_GROUND, MASONRY_GROUND_A);
    ALSO(C(WALL_DIRECTION, DIRECTION_X));
    masonry_building_add_wall(building, rig_wall(), rig.load);
    assert_int_equal(verify_building(), MASONRY_NOT_SATISFIED);
    assert_int_equal(verdict(CHECK_AT(COMPLIANCE, DIRECTION_X)), MASONRY_SATISFIED);

    ALSO(C(LOAD_SITUATION, ULTIMATE));
    masonry_building_add_wall(building, rig_wall(), rig.load);
    assert_int_equal(masonry_verify_building(rig.code, building, rig.result),
                     MASONRY_ERROR_CONFLICT);
    assert_contains(masonry_result_message(rig.result), "needs MASONRY_SEISMIC (wall 1)");
    assert_int_equal(masonry_building_add_storey(building, 2500.0, 50e3), MASONRY_ERROR_RANGE);
    assert_int_equal(masonry_verify_building(rig.code, building, rig.result), MASONRY_ERROR_RANGE);
    masonry_building_free(building);
    building = NULL;
}
