/* The integrator against closed forms. A trace of self-weight sends a wall to it. */
#include "support/sample.h"

#include "mechanics/numeric.h"
#include "mechanics/path.h"

#define T 0.15
#define SQUASH (3.5e6 * T)
#define STIFFNESS (3.5e9 * T * T * T / 12.0)
#define TRACE_OF_WEIGHT S(WALL_WEIGHT, 1e-9)

static double euler(double h)
{
    return MSN_PI * MSN_PI * STIFFNESS / (h * h);
}

static void given_system(int system, int rotated, double h, double action)
{
    GIVEN(SIA_266, MK, SIZE(T, h, 1.0), S(MATERIAL_COURSE_HEIGHT, 0.2), C(CODE_DETAILING, NO));
    masonry_result_set_tracing(rig.result, 0);
    if (rotated) {
        ALSO(C(WALL_TOP, END_ROTATED), S(LOAD_TOP_ROTATION, action));
    } else {
        ALSO(S(LOAD_TOP_ECCENTRICITY, action));
    }
    if (system == 1 && rotated) {
        ALSO(C(WALL_BASE, END_ROTATED), S(LOAD_BASE_ROTATION, action));
    } else if (system == 1) {
        ALSO(S(LOAD_BASE_ECCENTRICITY, action));
    } else if (system == 3) {
        ALSO(C(WALL_BASE, END_CLAMPED));
    }
}

static const masonry_id state_values[] = {
    MASONRY_VALUE_TOP_ECCENTRICITY, MASONRY_VALUE_MID_ECCENTRICITY, MASONRY_VALUE_BASE_ECCENTRICITY,
    MASONRY_VALUE_MAX_ECCENTRICITY, MASONRY_VALUE_MID_DEFLECTION,   MASONRY_VALUE_TOP_ROTATION,
    MASONRY_VALUE_BASE_ROTATION};

/* Verifies in closed form, then by integration, and compares the states if the wall passes. */
static void compare_methods(double k_n_tolerance)
{
    const masonry_verdict exact = verify();
    const double k_n = VALUE(K_N);
    double values[COUNT(state_values)];
    int has_state = exact == MASONRY_SATISFIED;

    assert_true(HAS_NOTE(CLOSED_FORM));
    for (size_t i = 0; i < COUNT(values); i++) {
        has_state &= masonry_result_value(rig.result, state_values[i], &values[i]) == MASONRY_OK;
    }
    ALSO(TRACE_OF_WEIGHT);
    assert_int_equal(verify(), exact);
    assert_true(HAS_NOTE(INTEGRATED));
    assert_near(VALUE(K_N), k_n, k_n_tolerance);
    for (size_t i = 0; i < COUNT(values) && has_state; i++) {
        assert_near(rig_value(state_values[i]), values[i], 1e-6 * T);
    }
}

TEST(case_e_agrees_with_the_closed_form_on_5000_walls)
{
    uint64_t seed = 1;

    for (int i = 0; i < sample_count(5000); i++) {
        const int system = 1 + i % 3;
        const double h = T * random_between(&seed, 4.0, 28.0);
        const double ratio = random_between(&seed, -0.374, 0.374);
        double k_n = 0.0;

        masonry_sia266_k_n_eccentric(MASONRY_SYSTEM_1 + system - 1, MASONRY_LAW_FIGUR_3, h / T,
                                     1000.0, ratio, &k_n, NULL, 0);
        /* Every second wall is within 0.01 % to 10 % of its limit load. */
        const double share = i % 2 == 0 ? random_between(&seed, 0.01, 1.2)
                                        : 1.0 - pow(10.0, random_between(&seed, -4.0, -1.0));
        given_system(system, 0, h, ratio * T);
        ALSO(S(LOAD_NORMAL_FORCE, share * k_n * SQUASH));
        compare_methods(1e-5);
    }
}

TEST(case_v_agrees_with_the_closed_form_on_5000_walls)
{
    uint64_t seed = 2;

    for (int i = 0; i < sample_count(5000); i++) {
        const double h = T * random_between(&seed, 4.0, i % 5 == 0 ? 60.0 : 28.0);

        given_system(1 + i % 3, 1, h, random_between(&seed, -0.02, 0.02));
        ALSO(S(LOAD_NORMAL_FORCE, pow(random_between(&seed, 0.03, 1.0), 2.0) * SQUASH));
        compare_methods(1e-4);
    }
}

TEST(rotation_capacity_and_crack_width_agree_with_the_closed_form)
{
    uint64_t seed = 3;

    for (int i = 0; i < 600; i++) {
        const int cracks = i % 2;

        given_system(1 + i % 3, 1, T * random_between(&seed, 6.0, 40.0),
                     random_between(&seed, 0.0, 0.03));
        ALSO(S(LOAD_NORMAL_FORCE, pow(random_between(&seed, 0.05, 0.95), 2.0) * SQUASH),
             S(LOAD_SITUATION, cracks ? MASONRY_SERVICE_QUASI_PERMANENT : MASONRY_ULTIMATE),
             S(CODE_SECTION_LAW, i % 5 == 0 ? MASONRY_LAW_FIGUR_3_SOFTENED : MASONRY_LAW_FIGUR_3));
        verify();
        const double exact = cracks ? demand(CHECK(CRACK_WIDTH)) : resistance(CHECK(ROTATION));
        ALSO(TRACE_OF_WEIGHT);
        verify();
        assert_near(cracks ? demand(CHECK(CRACK_WIDTH)) : resistance(CHECK(ROTATION)), exact,
                    1e-9 + 1e-4 * exact);
    }
}

TEST(a_real_trace_of_weight_turns_no_verdict_of_case_v)
{
    uint64_t seed = 4;

    for (int i = 0; i < 600; i++) {
        given_system(1 + i % 3, 1, T * random_between(&seed, 6.0, 28.0),
                     random_between(&seed, 0.0, 0.04));
        ALSO(S(LOAD_NORMAL_FORCE, random_between(&seed, 0.01, 0.9) * SQUASH));
        const masonry_verdict exact = verify();
        const double use = masonry_result_utilisation(rig.result);
        ALSO(S(WALL_WEIGHT, 1.0));
        assert_true(verify() == exact || fabs(use - 1.0) < 0.01);
    }
}

TEST(the_no_tension_column_buckles_at_the_exact_load)
{
    const msn_lateral none = {0};

    for (int i = 0; i < 5; i++) {
        const double ratio = 1.0 / 6.0 + 0.06 * i;
        msn_level levels[2] = {{.member = {.section = {.law = msn_no_tension_law(),
                                                       .t = T,
                                                       .stiffness = STIFFNESS,
                                                       .squash = SQUASH,
                                                       .hinge_ratio = 0.5},
                                           .height = 3.0,
                                           .force = euler(3.0),
                                           .lateral = &none}}};
        msn_path path = {.chain = {1, levels}};

        levels[1].joint.axial_moment = ratio * T * euler(3.0);
        levels[0].joint.axial_moment = -levels[1].joint.axial_moment;
        msn_path_start(&path, 1e-4);
        assert_int_equal(msn_path_follow(&path, (msn_factors){1e-4, 1, 1, 1}).stop, MSN_REACHED);
        assert_int_equal(msn_path_follow(&path, (msn_factors){1, 1, 1, 1}).stop, MSN_UNSTABLE);
        assert_close(path.at.axial, 0.283703 * pow(1.5 - 3.0 * ratio, 3.0), 1e-5);
    }
}

TEST(the_same_load_through_the_api)
{
    given_system(1, 0, 4.0, T / 6.0);
    ALSO(C(CODE_SECTION_LAW, LAW_NO_TENSION), S(LOAD_NORMAL_FORCE, 50e3));
    verify();
    assert_close(resistance(CHECK(NORMAL_FORCE)), 0.283703 * euler(4.0), 1e-5);
    assert_int_equal(mode(CHECK(NORMAL_FORCE)), MASONRY_MODE_STABILITY);
}

/* The beam-column formulas, with u = (h/2) √(N/B). */
#define H 3.0
#define N 400e3
#define U (0.5 * H * sqrt(N / STIFFNESS))

static void given_uncracked(void)
{
    GIVEN(SIA_266, MK, SIZE(T, H, 1.0), C(CODE_SECTION_LAW, LAW_NO_TENSION),
          S(LOAD_NORMAL_FORCE, N));
}

TEST(an_uncracked_wall_follows_the_secant_formula)
{
    given_uncracked();
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.01), S(LOAD_BASE_ECCENTRICITY, 0.01));
    analyse();
    assert_close(VALUE(MAX_ECCENTRICITY), 0.01 / cos(U), 1e-8);
    assert_close(VALUE(TOP_ROTATION), 0.01 * 2.0 * U / H * tan(U), 1e-8);
    assert_near(VALUE(GOVERNING_HEIGHT), 0.5 * H, 1e-4);
}

TEST(an_uncracked_wall_under_pressure)
{
    given_uncracked();
    ALSO(S(LOAD_PRESSURE, 2000.0));
    analyse();
    assert_close(VALUE(MID_ECCENTRICITY) * N, 2000.0 * STIFFNESS / N * (1.0 / cos(U) - 1.0), 1e-8);
    ALSO(C(WALL_TOP, END_CLAMPED), C(WALL_BASE, END_CLAMPED));
    analyse();
    assert_close(VALUE(BASE_MOMENT), -2000.0 * H * H / 4.0 * (tan(U) - U) / (U * U * tan(U)), 1e-8);
}

TEST(an_uncracked_wall_under_a_line_load)
{
    given_uncracked();
    masonry_load_case_add_line_load(rig.load, 0.5 * H, -3000.0);
    analyse();
    assert_close(VALUE(MID_ECCENTRICITY) * N, -3000.0 * H / 4.0 * tan(U) / U, 1e-8);
    assert_close(VALUE(MAX_ECCENTRICITY) * N, 3000.0 * H / 4.0 * tan(U) / U, 1e-8);
}

TEST(a_partial_pressure_and_its_mirror_image_make_a_whole_one)
{
    given_uncracked();
    masonry_load_case_add_pressure(rig.load, 0.0, 1.1, 2000.0, 500.0);
    masonry_load_case_add_pressure(rig.load, 0.0, 1.1, 0.0, 1500.0);
    masonry_load_case_add_pressure(rig.load, 1.1, H, 2000.0, 2000.0);
    analyse();
    assert_close(VALUE(MID_ECCENTRICITY) * N, 2000.0 * STIFFNESS / N * (1.0 / cos(U) - 1.0), 1e-8);
}

TEST(a_bow_is_amplified_by_the_euler_load)
{
    given_uncracked();
    ALSO(S(WALL_BOW, 0.005));
    analyse();
    assert_close(VALUE(MID_ECCENTRICITY), 0.005 / (1.0 - N / euler(H)), 1e-8);
}

TEST(a_column_under_its_own_weight_buckles_at_18_57)
{
    /* The first eigenvalue of the hinged column, by shooting with SciPy: q h³/B = 18.5687. */
    GIVEN(SIA_266, MK, SIZE(T, 12.0, 1.0), C(CODE_SECTION_LAW, LAW_NO_TENSION),
          S(LOAD_NORMAL_FORCE, 0.0), S(WALL_WEIGHT, 3000.0), S(LOAD_PERMANENT_FACTOR, 1.0));
    verify();
    assert_close(VALUE(NORMAL_FORCE_FACTOR) * 3000.0 * pow(12.0, 3.0) / STIFFNESS, 18.5687, 2e-5);
}

TEST(exact_double_curvature_fails_at_the_unwinding_load)
{
    /* Once the peaks lie at the ends, the thrust line can slide along the wall without changing the
     * end moments. Half a wave of the closed form then spans it: λ = (π/√9.84) cos(2.4 ε). */
    const double unwinding = euler(6.0) * pow(MSN_PI / sqrt(9.84) * cos(2.4 * 0.2), 2.0);
    double last = 0.0;

    for (int i = 1; i <= 8; i++) {
        GIVEN(SIA_266, MK, C(CODE_DETAILING, NO), SIZE(T, 6.0, 1.0), S(LOAD_NORMAL_FORCE, 50e3),
              S(LOAD_TOP_ECCENTRICITY, 0.2 * T),
              S(LOAD_BASE_ECCENTRICITY, -0.2 * T * (i < 8 ? 1.0 - pow(10.0, -i) : 1.0)));
        verify();
        assert_true(resistance(CHECK(NORMAL_FORCE)) > last);
        assert_int_equal(mode(CHECK(NORMAL_FORCE)), MASONRY_MODE_STABILITY);
        last = resistance(CHECK(NORMAL_FORCE));
        if (i >= 7) {
            assert_close(last, unwinding, i == 7 ? 1e-4 : 1e-5);
        }
    }
    ALSO(S(LOAD_NORMAL_FORCE, 1.001 * unwinding));
    assert_verdict(NOT_SATISFIED);
    assert_int_equal(analyse(), MASONRY_NOT_SATISFIED);
}
