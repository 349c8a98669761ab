/* Junctions and stacks, A.2.2. */
#include "support/sample.h"

#define B (3.5e9 * 0.15 * 0.15 * 0.15 / 12.0)
#define P (1.35 * 7.5e3 + 1.5 * 4e3)
#define SLAB_STIFFNESS(span) (10e9 * 0.008 / (8.0 * (span)))

static void given_wall(double force)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, force));
}

/* The stiffness of an elastic beam-column whose far end is hinged, or clamped. */
static double end_stiffness(double force, double h, int clamped)
{
    const double u = h * sqrt(force / B);

    return clamped ? B / h * u * (sin(u) - u * cos(u)) / (2.0 - 2.0 * cos(u) - u * sin(u))
                   : B / h * u * u / (1.0 - u / tan(u));
}

TEST(an_uncracked_joint_distributes_the_moment_by_stiffness)
{
    given_wall(300e3);
    ALSO(C(CODE_SECTION_LAW, LAW_NO_TENSION), DECK(TOP, FRONT, 4.0, 0.2, 7.5e3, 4e3),
         DECK(TOP, BACK, 3.0, 0.2, 7.5e3, 4e3), J(TOP, NEIGHBOUR_THICKNESS, 0.15),
         J(TOP, NEIGHBOUR_HEIGHT, 2.5), J(TOP, NEIGHBOUR_FAR_END, MASONRY_FAR_END_CLAMPED),
         S(LOAD_FORCE_ABOVE, 250e3));
    assert_verdict(SATISFIED);

    const double own = end_stiffness(300e3, 2.7, 0);
    const double above = end_stiffness(250e3, 2.5, 1);
    const double theta =
        P * (16.0 - 9.0) / 8.0 / (own + above + SLAB_STIFFNESS(4.0) + SLAB_STIFFNESS(3.0));
    assert_close(VALUE(TOP_ROTATION), theta, 1e-7);
    assert_close(VALUE(TOP_MOMENT), own * theta, 1e-7);
    assert_close(VALUE(ABOVE_MOMENT), -above * theta, 1e-7);
    assert_close(VALUE(TOP_FRONT_SLAB_MOMENT), P * 2.0 - SLAB_STIFFNESS(4.0) * theta, 1e-7);
    assert_close(VALUE(TOP_BACK_SLAB_MOMENT), P * 9.0 / 8.0 + SLAB_STIFFNESS(3.0) * theta, 1e-7);
}

TEST(joint_moments_sum_to_zero_when_cracked_and_hinged)
{
    for (int i = 1; i <= 6; i++) {
        given_wall(25e3 * i);
        ALSO(DECK(TOP, BACK, 6.0, 0.2, 7.5e3, 4e3), DECK(BASE, BACK, 5.0, 0.2, 7.5e3, 4e3),
             J(TOP, NEIGHBOUR_THICKNESS, 0.15), J(TOP, NEIGHBOUR_HEIGHT, 2.7),
             J(BASE, NEIGHBOUR_THICKNESS, 0.2), J(BASE, NEIGHBOUR_HEIGHT, 2.7),
             S(LOAD_FORCE_ABOVE, 10e3 * i), S(LOAD_FORCE_BELOW, 40e3 * i));
        verify();
        assert_near(VALUE(TOP_MOMENT) - VALUE(ABOVE_MOMENT) + VALUE(TOP_BACK_SLAB_MOMENT), 0.0,
                    1e-6);
        assert_near(VALUE(BELOW_MOMENT) - VALUE(BASE_MOMENT) + VALUE(BASE_BACK_SLAB_MOMENT), 0.0,
                    1e-6);
        assert_true(VALUE(TOP_MOMENT) < 0.0 && VALUE(BASE_MOMENT) > 0.0);
    }
}

TEST(a_very_stiff_slab_gives_case_v)
{
    const double rotations[] = {0.0, 0.016};
    const double moments[] = {4e7, -4e7};

    given_wall(200e3);
    ALSO(C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_ROTATED), S(LOAD_TOP_ROTATION, 0.008));
    const masonry_verdict exact = verify();
    const double k_n = VALUE(K_N);
    const double e = VALUE(TOP_ECCENTRICITY);

    ALSO(S(WALL_TOP, UNSET), S(LOAD_TOP_ROTATION, UNSET));
    masonry_junction_set_slab_curve(rig_junction(MASONRY_TOP), MASONRY_FRONT, 2, rotations,
                                    moments);
    assert_int_equal(verify(), exact);
    assert_close(VALUE(K_N), k_n, 1e-3);
    assert_close(VALUE(TOP_ECCENTRICITY), e, 1e-3);
}

TEST(the_first_failure_counts_at_a_junction_too)
{
    /* Just past what the wall follows at n = 0.25, and short of what it follows on the hump. */
    const double rotations[] = {0.0, 2.0 * 0.0239};
    const double moments[] = {4e7, -4e7};

    GIVEN(SIA_266, MK, SIZE(0.15, 0.15 * 28.0, 1.0), S(LOAD_NORMAL_FORCE, 0.29 * 525e3),
          C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_ROTATED), S(LOAD_TOP_ROTATION, 0.0239));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(verdict(CHECK(ROTATION)), MASONRY_SATISFIED);
    ALSO(S(WALL_TOP, UNSET), S(LOAD_TOP_ROTATION, UNSET));
    masonry_junction_set_slab_curve(rig_junction(MASONRY_TOP), MASONRY_FRONT, 2, rotations,
                                    moments);
    assert_verdict(NOT_SATISFIED);
    assert_close(VALUE(K_N), 0.25, 1e-5);
}

TEST(an_empty_junction_is_a_hinge)
{
    given_wall(200e3);
    ALSO(S(LOAD_BASE_ECCENTRICITY, 0.02));
    verify();
    const double k_n = VALUE(K_N);
    rig_junction(MASONRY_TOP);
    verify();
    assert_near(VALUE(K_N), k_n, 0.0);
    assert_near(VALUE(TOP_MOMENT), 0.0, 1e-6);
}

TEST(a_real_slab_may_hold_the_wall_back)
{
    /* Beyond the Euler load of the hinged wall, the end's eccentricity is negative. */
    GIVEN(SIA_266, MK, SIZE(0.125, 5.0, 1.0), S(LOAD_NORMAL_FORCE, 250e3),
          DECK(TOP, FRONT, 3.0, 0.2, 5e3, 0.0));
    analyse();
    assert_true(VALUE(TOP_ECCENTRICITY) < 0.0 && VALUE(TOP_ROTATION) > 0.0);
}

TEST(the_curves_of_figur_18_cross_at_the_joints_rotation)
{
    double x[2][128];
    double y[2][128];
    int counts[2];

    given_wall(150e3);
    ALSO(DECK(TOP, FRONT, 4.0, 0.2, 7.5e3, 4e3));
    verify();
    for (int k = 0; k < 2; k++) {
        int i = 1;

        assert_int_equal(
            masonry_result_check_curve(rig.result, CHECK(NORMAL_FORCE),
                                       k ? MASONRY_CURVE_TOP_SLABS : MASONRY_CURVE_TOP_WALLS, x[k],
                                       y[k], 128, &counts[k]),
            MASONRY_OK);
        while (x[k][i] < VALUE(TOP_ROTATION)) {
            assert_true(++i < counts[k]);
        }
        const double share = (VALUE(TOP_ROTATION) - x[k][i - 1]) / (x[k][i] - x[k][i - 1]);
        assert_close(y[k][i - 1] + share * (y[k][i] - y[k][i - 1]), VALUE(TOP_MOMENT), 1e-3);
    }
}

TEST(no_intersection_is_instability)
{
    GIVEN(SIA_266, MK, SIZE(0.125, 6.0, 1.0), S(LOAD_NORMAL_FORCE, 330e3),
          DECK(TOP, FRONT, 5.0, 0.12, 7.5e3, 4e3));
    assert_verdict(NOT_SATISFIED);
    assert_true(resistance(CHECK(NORMAL_FORCE)) < 330e3);
    assert_int_equal(analyse(), MASONRY_NOT_SATISFIED);
    assert_int_equal(mode(CHECK(STATE)), MASONRY_MODE_STABILITY);
}

TEST(a_polyline_is_never_extrapolated)
{
    const double rotations[] = {0.0, 0.001};
    const double moments[] = {30e3, 28e3};

    given_wall(150e3);
    masonry_junction_set_slab_curve(rig_junction(MASONRY_TOP), MASONRY_FRONT, 2, rotations,
                                    moments);
    assert_verdict(OUTSIDE_SCOPE);
    assert_true(HAS_NOTE(SLAB_CURVE_ENDS));
}

/* Equal storeys of the rig's wall and load case on a clamped base. */
static masonry_status verify_storeys(int count)
{
    masonry_stack *stack = NULL;
    masonry_stack *copy = NULL;

    masonry_stack_new(&stack);
    for (int i = 0; i < count; i++) {
        ALSO(S(WALL_BASE, i == 0 ? MASONRY_END_CLAMPED : UNSET));
        masonry_stack_add_storey(stack, rig_wall(), rig.load);
    }
    assert_int_equal(masonry_stack_clone(&copy, stack), MASONRY_OK);
    masonry_stack_free(stack);
    const masonry_status status = masonry_verify_stack(rig.code, copy, rig.result);
    masonry_stack_free(copy);
    return status;
}

static double storey_value(int storey, masonry_id id)
{
    double value = NAN;

    for (int i = 0; i < masonry_result_check_count(rig.result); i++) {
        if (masonry_result_part_wall(rig.result, masonry_result_check_part(rig.result, i)) ==
            storey) {
            masonry_result_check_value(rig.result, i, id, &value);
        }
    }
    return value;
}

TEST(a_stack_accumulates_loads_and_balances_every_joint)
{
    GIVEN(SIA_266, MK, SIZE(0.145, 2.9, 1.0), S(WALL_WEIGHT, 2e3),
          DECK(TOP, FRONT, 4.5, 0.2, 7.5e3, 4e3), SLAB(TOP, FRONT, LOAD_SHARE, 0.7));
    assert_int_equal(verify_storeys(4), MASONRY_OK);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_SATISFIED);
    for (int i = 0; i < 4; i++) {
        const double above = i < 3 ? storey_value(i + 1, MASONRY_VALUE_BASE_MOMENT) : 0.0;

        assert_close(storey_value(i, MASONRY_VALUE_LOAD_LEVEL) * 0.145 * 3.5e6,
                     (4 - i) * (0.7 * P * 2.25 + 1.35 * 2e3 * 2.9), 1e-12);
        assert_near(storey_value(i, MASONRY_VALUE_TOP_MOMENT) - above,
                    storey_value(i, MASONRY_VALUE_TOP_FRONT_SLAB_MOMENT), 1e-6);
    }
    assert_true(VALUE(NORMAL_FORCE_FACTOR) > 1.0 && VALUE(GOVERNING_STOREY) < 2.0);
    assert_int_equal(verify_storeys(12), MASONRY_OK);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_SATISFIED);
}

TEST(a_stack_of_two_is_a_wall_with_its_neighbour)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 80e3),
          DECK(TOP, FRONT, 4.0, 0.2, 7.5e3, 4e3));
    verify_storeys(2);
    const double moment = storey_value(1, MASONRY_VALUE_BASE_MOMENT);
    const double factor = VALUE(NORMAL_FORCE_FACTOR);

    ALSO(S(LOAD_NORMAL_FORCE, 80e3 + 2.0 * P), DECK(BASE, FRONT, 4.0, 0.2, 7.5e3, 4e3),
         J(BASE, NEIGHBOUR_THICKNESS, 0.15), J(BASE, NEIGHBOUR_HEIGHT, 2.7),
         J(BASE, NEIGHBOUR_FAR_END, MASONRY_FAR_END_CLAMPED), S(LOAD_FORCE_BELOW, 160e3 + 4.0 * P));
    verify();
    assert_close(VALUE(BASE_MOMENT), moment, 1e-8);
    assert_close(VALUE(NORMAL_FORCE_FACTOR), factor, 1e-6);
}

TEST(fifty_storeys_are_the_most)
{
    GIVEN(SIA_266, MK, SIZE(0.5, 2.7, 1.0), DECK(TOP, FRONT, 3.0, 0.2, 6e3, 2e3));
    assert_int_equal(verify_storeys(50), MASONRY_OK);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_SATISFIED);
    assert_int_equal(masonry_result_part_count(rig.result), 51);
    assert_int_equal(verify_storeys(51), MASONRY_ERROR_RANGE);
    assert_contains(masonry_result_message(rig.result), "number of storeys 51 is outside 1 to 50");
    assert_int_equal(verify_storeys(0), MASONRY_ERROR_MISSING);
}

TEST(a_stack_in_service_and_with_imposed_rotations)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), DECK(TOP, FRONT, 3.0, 0.2, 6e3, 2e3),
          C(CODE_JOINT, JOINT_IMPOSED));
    assert_int_equal(verify_storeys(3), MASONRY_OK);
    assert_int_equal(masonry_result_part_count(rig.result), 3);
    assert_close(storey_value(1, MASONRY_VALUE_BASE_ROTATION),
                 -(1.35 * 6e3 + 1.5 * 2e3) * 9.0 / 8.0 / SLAB_STIFFNESS(3.0), 1e-12);
    ALSO(C(CODE_JOINT, JOINT_BALANCED), C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT));
    assert_int_equal(verify_storeys(3), MASONRY_ERROR_MISSING);
    ALSO(S(MATERIAL_COURSE_HEIGHT, 0.2));
    assert_int_equal(verify_storeys(3), MASONRY_OK);
    assert_true(demand(CHECK(CRACK_WIDTH)) > 0.0);
}

TEST(an_unstable_stack_verifies_no_wall)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 4.0, 1.0), DECK(TOP, FRONT, 3.0, 0.2, 6e3, 2e3),
          S(LOAD_NORMAL_FORCE, 1500e3));
    assert_int_equal(verify_storeys(3), MASONRY_OK);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_SATISFIED);
    for (int i = 0; i < masonry_result_check_count(rig.result); i++) {
        assert_true(masonry_result_check_id(rig.result, i) != MASONRY_CHECK_NORMAL_FORCE ||
                    verdict(i) != MASONRY_SATISFIED);
    }
}

TEST(a_stack_refuses_ends_that_it_would_override)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0));
    assert_int_equal(verify_storeys(2), MASONRY_ERROR_MISSING);
    assert_contains(masonry_result_message(rig.result), "needs a junction at its top (storey 0)");
    ALSO(DECK(TOP, FRONT, 3.0, 0.2, 6e3, 2e3), DECK(BASE, FRONT, 3.0, 0.2, 6e3, 2e3));
    assert_int_equal(verify_storeys(2), MASONRY_ERROR_CONFLICT);
    ALSO(J(TOP, NEIGHBOUR_THICKNESS, 0.15));
    assert_int_equal(verify_storeys(1), MASONRY_ERROR_CONFLICT);
}

TEST(a_breeze_does_not_excuse_a_junction)
{
    GIVEN(SIA_266, MK, SIZE(0.226, 2.38, 1.0), S(LOAD_NORMAL_FORCE, 265e3),
          C(WALL_BASE, END_CLAMPED), DECK(TOP, FRONT, 4.68, 0.2, 6e3, 2e3));
    assert_verdict(NOT_SATISFIED);
    ALSO(S(LOAD_PRESSURE, 1.0));
    assert_verdict(NOT_SATISFIED);
    ALSO(J(TOP, NEIGHBOUR_THICKNESS, 0.2), J(TOP, NEIGHBOUR_HEIGHT, 2.5),
         S(LOAD_FORCE_ABOVE, 266e3));
    assert_refused(CONFLICT, "wall above 266000 N is more than the normal force at the top");
}

TEST(a_stack_passes_shear_down_and_has_one_length)
{
    masonry_stack *stack = NULL;
    double shears[2] = {0.0, 0.0};

    GIVEN(SIA_266, MK, SIZE(0.2, 2.7, 4.0), S(LOAD_NORMAL_FORCE, 150e3), S(LOAD_SHEAR_FORCE, 20e3),
          S(LOAD_IN_PLANE_MOMENT, 5e3), DECK(TOP, FRONT, 3.0, 0.2, 5e3, 2e3));
    verify_storeys(2);
    for (int i = 0; i < masonry_result_check_count(rig.result); i++) {
        if (masonry_result_check_id(rig.result, i) == MASONRY_CHECK_SHEAR) {
            shears[masonry_result_part_wall(rig.result, masonry_result_check_part(rig.result, i))] =
                demand(i);
        }
    }
    assert_close(shears[0], 40e3, 1e-14);
    assert_close(shears[1], 20e3, 1e-14);
    assert_close(storey_value(0, MASONRY_VALUE_MOMENT), 10e3 + 20e3 * 2.7, 1e-14);

    masonry_stack_new(&stack);
    masonry_stack_add_storey(stack, rig_wall(), rig.load);
    ALSO(S(WALL_LENGTH, 0.6));
    masonry_stack_add_storey(stack, rig_wall(), rig.load);
    assert_int_equal(masonry_verify_stack(rig.code, stack, rig.result), MASONRY_ERROR_CONFLICT);
    masonry_stack_free(stack);
    assert_contains(masonry_result_message(rig.result),
                    "wall length 4 m is not that of the storey above");
}

TEST(the_walls_curve_of_a_junction_reaches_the_working_point)
{
    double rotations[256];
    double moments[256];
    int drawn = 0;

    for (int i = 0; i < 150; i++) {
        int count = 0;

        given_sample((sample){MASONRY_SIA_266, (uint64_t)i, 0, 1.0, 1.0, 1.0});
        masonry_result_set_tracing(rig.result, 1);
        if (verify() == MASONRY_SATISFIED &&
            masonry_result_check_curve(rig.result, 0, MASONRY_CURVE_TOP_WALLS, rotations, moments,
                                       256, &count) == MASONRY_OK) {
            double found = 0.0;

            masonry_result_check_value(rig.result, 0, MASONRY_VALUE_TOP_ROTATION, &found);
            assert_true(count > 1 && fabs(rotations[count - 1]) >= 0.95 * fabs(found));
            drawn++;
        }
    }
    assert_true(drawn > 10);
}
