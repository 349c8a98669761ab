/* The normal force and the crack width, through masonry_verify. */
#include "support/rig.h"

#include "mechanics/numeric.h"

#define KSV_METHOD C(CODE_ANALYSIS, ANALYSIS_BUCKLING_LENGTH)
#define SIMPLE C(CODE_ANALYSIS, ANALYSIS_SIMPLE)
#define SERVICE C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT), S(MATERIAL_COURSE_HEIGHT, 0.2)

static void given_beispiel_1(void)
{
    GIVEN(SIA_266, MK, KSV_METHOD, SIZE(0.145, 2.9, 1.0), C(WALL_BASE, END_CLAMPED),
          DECK(TOP, FRONT, 4.5, 0.2, 7.5e3, 4e3), SLAB(TOP, FRONT, LOAD_SHARE, 0.7),
          S(LOAD_NORMAL_FORCE, 127.6e3));
}

TEST(ksv_beispiel_1)
{
    given_beispiel_1();
    assert_verdict(SATISFIED);
    assert_near(VALUE(BUCKLING_LENGTH), 2.03, 1e-12);
    assert_near(VALUE(SLAB_ROTATION), 0.01286, 0.5e-5);
    assert_near(resistance(CHECK(NORMAL_FORCE)), 194.0e3, 50.0);
    assert_near(resistance(CHECK(ROTATION)), 0.01362, 0.5e-5);
    assert_near(masonry_result_utilisation(rig.result), 0.94, 0.005);
    assert_int_equal(masonry_result_governing_check(rig.result), CHECK(ROTATION));
    assert_int_equal(mode(CHECK(NORMAL_FORCE)), MASONRY_MODE_MATERIAL);
    assert_true(HAS_NOTE(CASE_V) && HAS_NOTE(RECONSTRUCTED) && HAS_NOTE(KSV_RULES));
}

TEST(ksv_beispiel_1_in_service)
{
    given_beispiel_1();
    ALSO(SERVICE, S(LOAD_NORMAL_FORCE, 82.8e3), S(LOAD_IMPOSED_FACTOR, 0.5));
    assert_verdict(NOT_SATISFIED);
    assert_near(VALUE(SLAB_ROTATION), 0.0063, 0.5e-4);
    assert_near(demand(CHECK(CRACK_WIDTH)), 0.39e-3, 0.005e-3);
    assert_near(resistance(CHECK(CRACK_WIDTH)), 0.2e-3, 0.0);
    ALSO(S(CODE_CRACK_WIDTH_LIMIT, 0.4e-3));
    assert_verdict(SATISFIED);
    ALSO(S(CODE_CRACK_WIDTH_LIMIT, UNSET), C(CODE_REQUIREMENTS, REQUIREMENTS_HIGH));
    verify();
    assert_near(resistance(CHECK(CRACK_WIDTH)), 0.05e-3, 0.0);
}

TEST(ksv_beispiel_2)
{
    GIVEN(SIA_266, MK, KSV_METHOD, SIZE(0.18, 2.7, 1.0), C(WALL_BASE, END_CLAMPED),
          DECK(TOP, BACK, 5.0, 0.2, 7.5e3, 4e3), SLAB(TOP, BACK, LOAD_SHARE, 0.8),
          DECK(TOP, FRONT, 3.0, 0.2, 7.5e3, 4e3), SLAB(TOP, FRONT, LOAD_SHARE, 0.8),
          S(LOAD_NORMAL_FORCE, 351.6e3));
    assert_verdict(SATISFIED);
    assert_near(step(CHECK(NORMAL_FORCE), "l_1"), 3.0, 1e-12);
    assert_near(VALUE(SLAB_ROTATION), 0.004354, 0.5e-6);
    assert_near(resistance(CHECK(NORMAL_FORCE)), 482.2e3, 50.0);
    assert_near(resistance(CHECK(ROTATION)), 0.00712, 0.5e-5);
    assert_near(masonry_result_utilisation(rig.result), 0.73, 0.005);
    assert_true(VALUE(TOP_ECCENTRICITY) < 0.0);
}

TEST(the_xella_example)
{
    GIVEN(SIA_266, C(MATERIAL_SIA266_TYPE, SIA266_MB), KSV_METHOD, SIZE(0.15, 2.9, 1.0),
          S(WALL_BUCKLING_LENGTH, 2.05), C(WALL_TOP, END_ROTATED), S(LOAD_TOP_ROTATION, 0.007),
          S(LOAD_NORMAL_FORCE, 300e3));
    assert_verdict(SATISFIED);
    assert_near(resistance(CHECK(NORMAL_FORCE)), 377.7e3, 50.0);
}

TEST(the_brochures_rules_for_span_and_buckling_length)
{
    given_beispiel_1();
    ALSO(SLAB(TOP, FRONT, FAR_END, MASONRY_FAR_END_CLAMPED), C(WALL_BASE, END_HINGED));
    verify();
    assert_close(step(CHECK(NORMAL_FORCE), "l_1"), 0.8 * 4.5, 1e-14);
    assert_close(VALUE(BUCKLING_LENGTH), 2.9, 1e-14);

    /* Between two slabs, both ends of the range are checked. */
    given_beispiel_1();
    ALSO(S(WALL_BASE, UNSET), DECK(BASE, FRONT, 4.5, 0.2, 7.5e3, 4e3));
    verify();
    assert_close(step(0, "h_cr"), 0.6 * 2.9, 1e-14);
    assert_close(step(2, "h_cr"), 0.5 * 2.9, 1e-14);
    ALSO(J(TOP, BEARING_DEPTH, 0.14));
    verify();
    assert_close(step(0, "h_cr"), 2.9, 1e-14);

    /* A slab on the other side below bends the wall one way only. */
    given_beispiel_1();
    ALSO(S(WALL_BASE, UNSET), DECK(BASE, BACK, 4.5, 0.2, 7.5e3, 4e3));
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(a_slabs_polyline_gives_its_free_rotation)
{
    const double rotations[] = {0.0, 0.004, 0.012};
    const double moments[] = {30e3, 10e3, -10e3};

    GIVEN(SIA_266, MK, C(CODE_JOINT, JOINT_IMPOSED), SIZE(0.15, 2.7, 1.0),
          S(LOAD_NORMAL_FORCE, 1e5));
    masonry_junction_set_slab_curve(rig_junction(MASONRY_TOP), MASONRY_FRONT, 3, rotations,
                                    moments);
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(ROTATION)), 0.008, 1e-14);
    masonry_junction_set_slab_curve(rig_junction(MASONRY_TOP), MASONRY_FRONT, 2, rotations,
                                    moments);
    assert_refused(CONFLICT, "pass through zero");
}

/* The force at which h = ζ h_Ed, for t = 0.15 m of MK. */
static double force_of_zeta(double zeta, double h)
{
    return pow(MSN_PI * zeta / h, 2.0) * 3.5e9 * pow(0.15, 3.0) / 12.0;
}

static void assert_limit_force(double force)
{
    ALSO(S(LOAD_NORMAL_FORCE, force * 0.9999));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, force * 1.0001));
    assert_verdict(NOT_SATISFIED);
}

TEST(the_simple_check_of_a_centric_force)
{
    GIVEN(SIA_266, MK, SIMPLE, SIZE(0.15, 2.5, 1.0));
    assert_limit_force(525e3);
    ALSO(S(WALL_BUCKLING_LENGTH, 5.0));
    assert_limit_force(force_of_zeta(1.0, 5.0));
    ALSO(S(WALL_BUCKLING_LENGTH, UNSET), C(WALL_BASE, END_CLAMPED));
    verify();
    assert_close(demand(CHECK(BUCKLING)), 0.7 * 2.5, 1e-14);
    ALSO(C(WALL_TOP, END_CLAMPED), S(WALL_WEIGHT, 2e3));
    assert_limit_force(525e3 - 1.35 * 2e3 * 2.5);
    assert_close(demand(CHECK(BUCKLING)), 0.5 * 2.5, 1e-14);
}

TEST(the_simple_check_of_an_eccentric_force)
{
    GIVEN(SIA_266, MK, SIMPLE, SIZE(0.15, 2.0, 1.0), S(LOAD_TOP_ECCENTRICITY, 0.02));
    assert_limit_force(0.25 * 525e3);
    ALSO(S(WALL_HEIGHT, 4.2));
    assert_limit_force(force_of_zeta(0.3, 4.2));
    ALSO(S(LOAD_BASE_ECCENTRICITY, -0.02));
    assert_limit_force(force_of_zeta(0.3, 4.2));
    ALSO(S(LOAD_BASE_ECCENTRICITY, 0.001), S(LOAD_NORMAL_FORCE, 10e3));
    assert_verdict(OUTSIDE_SCOPE);
    ALSO(S(LOAD_BASE_ECCENTRICITY, UNSET), C(WALL_BASE, END_CLAMPED), S(LOAD_NORMAL_FORCE, 50e3),
         S(LOAD_TOP_ECCENTRICITY, 0.375 * 0.15));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(BUCKLING)), 4.2 * sqrt(force_of_zeta(0.5, 4.2) / 50e3), 1e-13);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.376 * 0.15));
    assert_verdict(NOT_SATISFIED);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.0), S(WALL_BOW, 0.01));
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(case_e_gives_its_state_and_mode)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 1.5, 2.0), S(LOAD_TOP_ECCENTRICITY, -0.03));
    assert_limit_force(0.6 * 1050e3);
    assert_close(VALUE(K_N), 0.6, 1e-14);
    assert_close(VALUE(TOP_ECCENTRICITY), -0.03, 1e-12);
    assert_close(VALUE(MAX_ECCENTRICITY), 0.03, 1e-12);
    assert_near(VALUE(BASE_ECCENTRICITY), 0.0, 0.0);
    assert_true(VALUE(TOP_ROTATION) < 0.0);
    assert_int_equal(mode(CHECK(NORMAL_FORCE)), MASONRY_MODE_MATERIAL);
    ALSO(S(WALL_HEIGHT, 4.0), S(LOAD_BASE_ECCENTRICITY, -0.03));
    verify();
    assert_int_equal(mode(CHECK(NORMAL_FORCE)), MASONRY_MODE_STABILITY);
}

TEST(a_partly_bearing_slab_follows_eq_12_and_its_bound)
{
    GIVEN(SIA_266, MK, SIZE(0.3, 1.0, 1.0), C(WALL_TOP, END_HINGED), SLAB(TOP, BACK, SPAN, 4.0),
          J(TOP, BEARING_DEPTH, 0.12));
    assert_limit_force(0.12 * 3.5e6);
    assert_close(resistance(CHECK_AT(BEARING, TOP)), 0.12 * 3.5e6, 1e-14);
    assert_close(resistance(CHECK(NORMAL_FORCE)), 0.12 * 3.5e6, 1e-6);
    ALSO(S(LOAD_NORMAL_FORCE, 210e3));
    verify();
    assert_close(VALUE(TOP_ECCENTRICITY), -(0.15 - 0.12 + 0.2 * 0.15), 1e-9);
    ALSO(S(LOAD_TOP_ECCENTRICITY, -0.08));
    verify();
    assert_close(VALUE(TOP_ECCENTRICITY), -0.08, 1e-9);

    /* A clamp that would take less than the bound takes the bound. */
    ALSO(S(LOAD_TOP_ECCENTRICITY, UNSET), C(WALL_TOP, END_CLAMPED));
    verify();
    assert_close(VALUE(TOP_ECCENTRICITY), -0.06, 1e-9);
    ALSO(J(TOP, BEARING_DEPTH, 0.31));
    assert_refused(CONFLICT, "bearing depth of the slab 0.31 m is more than the wall thickness");
    ALSO(J(TOP, BEARING_DEPTH, 0.12), SLAB(TOP, FRONT, SPAN, 4.0));
    assert_refused(CONFLICT, "exactly one side");
}

TEST(a_concentrated_load_follows_eq_4)
{
    GIVEN(SIA_266, MK, SIZE(0.2, 2.4, 3.0), S(LOAD_NORMAL_FORCE, 0.0), S(WALL_PAD_LENGTH, 0.2),
          S(WALL_PAD_WIDTH, 0.15), S(WALL_PAD_DISTANCE, 0.5), S(LOAD_CONCENTRATED_FORCE, 122e3));
    assert_verdict(SATISFIED);
    assert_close(VALUE(K_M), 0.5 * (1.0 + 4.0 / 3.0), 1e-14);
    assert_close(resistance(CHECK(CONCENTRATED_LOAD)), 122.5e3, 1e-14);
    assert_close(demand(CHECK_AT(NORMAL_FORCE, UNDER_PAD)), 122e3 * 3.0 / (0.2 + 2.0 * 0.5), 1e-14);
    ALSO(S(WALL_PAD_DISTANCE, 1.0));
    verify();
    assert_close(demand(CHECK_AT(NORMAL_FORCE, UNDER_PAD)),
                 122e3 * 3.0 / (0.2 + 2.4 * tan(MSN_PI / 6.0)), 1e-14);
    ALSO(S(WALL_PAD_DISTANCE, 0.5));
    ALSO(S(LOAD_NORMAL_FORCE, 12e3));
    assert_verdict(NOT_SATISFIED);
    ALSO(S(WALL_PAD_SPREAD_AREA, 0.119));
    verify();
    assert_true(VALUE(K_M) < 1.5);
    ALSO(S(WALL_PAD_SPREAD_AREA, 0.2));
    verify();
    assert_near(VALUE(K_M), 1.5, 0.0);
    ALSO(S(WALL_PAD_SPREAD_AREA, 0.25));
    assert_refused(CONFLICT, "centred on the pad");
    ALSO(S(WALL_PAD_SPREAD_AREA, 0.02));
    assert_refused(CONFLICT, "less than the pad's area");
    ALSO(S(WALL_PAD_SPREAD_AREA, UNSET), S(WALL_PAD_ECCENTRICITY, 0.01));
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(the_crack_width_of_a_given_eccentricity)
{
    /* At the top, ε = 0.3: r = h_0 t g(ε) (3 ε - 1/2) N t/(π² B). */
    const double g = 4.1 * tan(0.72) / pow(cos(0.72), 2.0);

    GIVEN(SIA_266, MK, SERVICE, SIZE(0.15, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 50e3),
          S(LOAD_TOP_ECCENTRICITY, 0.045));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(CRACK_WIDTH)),
                 0.2 * g * 0.4 * 50e3 * 12.0 / (MSN_PI * MSN_PI * 7e9 * 0.15), 1e-10);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.0249));
    verify();
    assert_near(demand(CHECK(CRACK_WIDTH)), 0.0, 0.0);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.076));
    assert_verdict(NOT_SATISFIED);
}

TEST(rotation_beyond_the_section_opens_the_joint)
{
    for (int both = 0; both < 2; both++) {
        double widths[2];

        for (int i = 0; i < 2; i++) {
            GIVEN(SIA_266, MK, SERVICE, SIZE(0.15, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 3e3),
                  C(WALL_TOP, END_ROTATED), S(LOAD_TOP_ROTATION, 0.01 + 0.001 * i));
            if (both) {
                ALSO(C(WALL_BASE, END_ROTATED), S(LOAD_BASE_ROTATION, 0.01 + 0.001 * i));
            }
            verify();
            widths[i] = demand(CHECK(CRACK_WIDTH));
        }
        assert_close(widths[1] - widths[0], (both + 1) * 0.001 * 0.15, 1e-9);
        assert_true(HAS_NOTE(RIGID_OPENING));
    }
}

TEST(what_the_methods_cannot_judge_is_outside_the_scope)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 50e3), C(WALL_TOP, END_FREE));
    assert_verdict(OUTSIDE_SCOPE);
    ALSO(C(WALL_TOP, END_HINGED), C(LOAD_SITUATION, SERVICE_FREQUENT));
    assert_verdict(OUTSIDE_SCOPE);
    ALSO(C(LOAD_SITUATION, ULTIMATE), KSV_METHOD);
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(a_concentrated_force_reaches_the_base_at_its_eccentricity)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 301e3),
          S(LOAD_BASE_ECCENTRICITY, 0.05));
    verify();
    const double whole = masonry_result_utilisation(rig.result);
    ALSO(S(LOAD_NORMAL_FORCE, 1e3), S(LOAD_CONCENTRATED_FORCE, 300e3), S(WALL_PAD_LENGTH, 1.0),
         S(WALL_PAD_WIDTH, 0.15), S(WALL_PAD_DISTANCE, 0.0));
    assert_verdict(NOT_SATISFIED);
    assert_close(masonry_result_utilisation(rig.result), whole, 1e-6);
}

TEST(either_of_two_slabs_may_turn_the_wall)
{
    double uses[2];

    for (int i = 0; i < 2; i++) {
        GIVEN(SIA_266, MK, C(CODE_JOINT, JOINT_IMPOSED), SIZE(0.15, 2.7, 1.0),
              S(LOAD_NORMAL_FORCE, 200e3), DECK(TOP, FRONT, 6.0, 0.2, 7.5e3, 4e3),
              DECK(TOP, BACK, 6.0, 0.2, 7.5e3, 4e3),
              S(LOAD_BASE_ECCENTRICITY, i == 0 ? 0.04 : -0.04));
        assert_verdict(NOT_SATISFIED);
        uses[i] = masonry_result_utilisation(rig.result);
    }
    assert_close(uses[0], uses[1], 1e-6);
}

TEST(a_shorter_bearing_keeps_the_short_buckling_length)
{
    GIVEN(SIA_266, MK, KSV_METHOD, SIZE(0.19, 3.2, 1.0), S(LOAD_NORMAL_FORCE, 227e3),
          C(WALL_BASE, END_ROTATED), S(LOAD_BASE_ROTATION, 0.0),
          DECK(TOP, FRONT, 4.42, 0.2, 6e3, 2e3));
    assert_verdict(NOT_SATISFIED);
    ALSO(J(TOP, BEARING_DEPTH, 0.189));
    assert_verdict(NOT_SATISFIED);
}

TEST(what_a_method_would_ignore_is_outside_its_scope)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.6, 1.0), S(LOAD_NORMAL_FORCE, 60e3),
          S(WALL_BUCKLING_LENGTH, 15.0));
    assert_verdict(OUTSIDE_SCOPE);
    GIVEN(SIA_266, MK, SIMPLE, SIZE(0.144, 3.07, 1.0), S(LOAD_NORMAL_FORCE, 0.0),
          S(WALL_WEIGHT, 2.6e3), S(LOAD_BASE_ECCENTRICITY, 0.053));
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(the_trace_of_an_integrated_crack_width_ends_in_that_width)
{
    GIVEN(SIA_266, MK, SERVICE, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 80e3),
          S(LOAD_TOP_ECCENTRICITY, 0.045), S(WALL_WEIGHT, 1e-6));
    verify();

    /* ε = 0.3: r = 12 N h_0 g(ε) (3 ε - 1/2)/(π² E t), with E_xk = 7 GPa. */
    const double g = 4.1 * tan(0.72) * (1.0 + pow(tan(0.72), 2.0));
    const double width = 12.0 * 80e3 * 0.2 * g * 0.4 / (pow(acos(-1.0), 2.0) * 7e9 * 0.15);
    assert_true(HAS_NOTE(INTEGRATED));
    assert_close(demand(CHECK(CRACK_WIDTH)), width, 1e-7);
    assert_close(step(CHECK(CRACK_WIDTH), "r"), width, 1e-7);
}

TEST(the_curve_of_a_hinged_end_runs_on_past_the_working_point)
{
    double rotations[256];
    double eccentricities[256];
    int count = 0;

    GIVEN(SIA_266, MK, SIZE(0.15, 2.0, 1.0), S(LOAD_NORMAL_FORCE, 20e3), C(WALL_TOP, END_ROTATED),
          S(LOAD_TOP_ROTATION, 0.04));
    verify();
    assert_int_equal(masonry_result_check_curve(rig.result, CHECK(NORMAL_FORCE),
                                                MASONRY_CURVE_END_ECCENTRICITY, rotations,
                                                eccentricities, 256, &count),
                     MASONRY_OK);
    assert_close(rotations[count - 1], 1.25 * 0.04, 1e-12);
    assert_close(eccentricities[count - 1], 0.375 * 0.15, 1e-9);
}
