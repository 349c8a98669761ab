#include "support/rig.h"

#include "mechanics/numeric.h"
#include "sia266/resistance.h"

#define GROSS MASONRY_LAW_FIGUR_3
#define SOFTENED MASONRY_LAW_FIGUR_3_SOFTENED

static double k_n_eccentric(masonry_choice system, masonry_choice law, double slenderness, double e)
{
    double k_n = -1.0;

    assert_int_equal(
        masonry_sia266_k_n_eccentric(system, law, slenderness, 1000.0, e, &k_n, NULL, 0),
        MASONRY_OK);
    return k_n;
}

static double k_n_rotated(masonry_choice system, masonry_choice law, double slenderness,
                          double theta)
{
    double k_n = -1.0;

    assert_int_equal(
        masonry_sia266_k_n_rotated(system, law, slenderness, 1000.0, theta, &k_n, NULL, 0),
        MASONRY_OK);
    return k_n;
}

TEST(tabelle_9_follows_from_the_law)
{
    /* At e = 0.375 t the resistance ends where the peak leaves the end. */
    const double per_root_of_n = 60.0 * sqrt(12.0 / 1000.0) / MSN_PI;

    assert_near(per_root_of_n * sqrt(k_n_eccentric(MASONRY_SYSTEM_2, GROSS, 60.0, 0.375)), 0.311,
                0.0005);
    assert_near(per_root_of_n * sqrt(k_n_eccentric(MASONRY_SYSTEM_3, GROSS, 60.0, 0.375)), 0.483,
                0.0005);
}

TEST(eccentricity_at_its_limits)
{
    assert_near(k_n_eccentric(MASONRY_SYSTEM_2, GROSS, 5.0, 0.375), 0.25, 1e-14);
    assert_near(k_n_eccentric(MASONRY_SYSTEM_2, GROSS, 5.0, 0.37501), 0.0, 0.0);
    assert_near(k_n_eccentric(MASONRY_SYSTEM_1, GROSS, 5.0, 0.375), 0.0, 1e-12);
    assert_near(k_n_eccentric(MASONRY_SYSTEM_1, GROSS, 20.0, 0.0), 1.0, 0.0);
    /* The buckling load of a law whose slope at zero is 9.84 and not π². */
    const double buckling = pow(MSN_PI, 4.0) / 9.84 * 1000.0 / (12.0 * 40.0 * 40.0);
    assert_close(k_n_eccentric(MASONRY_SYSTEM_1, GROSS, 40.0, 0.0), buckling, 1e-13);
    assert_close(k_n_eccentric(MASONRY_SYSTEM_2, GROSS, 40.0, 1e-15), buckling, 1e-7);
    assert_close(k_n_rotated(MASONRY_SYSTEM_2, GROSS, 40.0, 0.0), buckling, 1e-13);
    assert_close(k_n_eccentric(MASONRY_SYSTEM_3, GROSS, 80.0, 0.0),
                 buckling / 4.0 * pow(4.4934094579 / MSN_PI, 2.0), 1e-10);
}

TEST(softening_lowers_case_e_and_raises_case_v)
{
    const double n = k_n_eccentric(MASONRY_SYSTEM_1, SOFTENED, 20.0, 0.15);

    assert_true(n < k_n_eccentric(MASONRY_SYSTEM_1, GROSS, 20.0, 0.15));
    assert_close(k_n_eccentric(MASONRY_SYSTEM_1, GROSS, 20.0 / pow(1.0 - 0.5 * n, 0.25), 0.15), n,
                 1e-10);
    assert_true(k_n_rotated(MASONRY_SYSTEM_2, SOFTENED, 12.0, 0.006) >
                k_n_rotated(MASONRY_SYSTEM_2, GROSS, 12.0, 0.006));
}

TEST(case_v_is_the_first_failure_of_a_fine_scan)
{
    uint64_t seed = 5;

    for (int i = 0; i < 240; i++) {
        const double slenderness = random_between(&seed, 3.0, 70.0);
        const double rotation = random_between(&seed, 0.0, i % 2 == 0 ? 0.5 : 1.3);
        const msn_sia_system wall = msn_sia_system_of(i % 3, i % 4 == 0, slenderness, 1000.0);
        const double k_n = msn_sia_k_n_rotated(&wall, rotation).value;
        int first = 1;

        while (msn_sia_rotation_capacity(&wall, first / 2000.0).value >= rotation) {
            first++;
        }
        assert_near(k_n, (first - 0.5) / 2000.0, 0.500001 / 2000.0);
    }
}

TEST(the_rigid_rotation_is_a_limit_in_single_curvature)
{
    assert_near(k_n_rotated(MASONRY_SYSTEM_1, GROSS, 10.0, 0.0749), 0.25, 0.0);
    assert_near(k_n_rotated(MASONRY_SYSTEM_1, GROSS, 10.0, 0.0751), 0.0, 0.0);
}

TEST(a_curve_runs_from_the_origin_to_its_limit_or_back_to_zero)
{
    double theta[50];
    double top[50];
    double peak[50];
    double k_r[50];

    for (masonry_choice system = MASONRY_SYSTEM_1; system <= MASONRY_SYSTEM_3; system++) {
        assert_int_equal(
            masonry_sia266_curve(system, 0.3, 0.375, 50, theta, top, peak, k_r, NULL, 0),
            MASONRY_OK);
        assert_near(theta[0] + top[0] + peak[0] + k_r[0], 0.0, 0.0);
        assert_near(peak[49], 0.375, 1e-12);
        for (int i = 1; i < 50; i++) {
            double state_top = 0.0;
            double factor = 0.0;

            assert_true(theta[i] > theta[i - 1]);
            masonry_sia266_state(system, 0.3, theta[i], &state_top, NULL, NULL, NULL, 0);
            masonry_sia266_k_r(system, 0.3, theta[i], &factor, NULL, 0);
            assert_near(state_top, top[i], 1e-9);
            assert_near(factor, k_r[i], 1e-8);
        }
        masonry_sia266_curve(system, 0.95, 0.375, 50, NULL, top, peak, NULL, NULL, 0);
        assert_near(top[49], 0.0, 1e-12);
        assert_true(peak[49] < 0.375);
    }
}

TEST(bad_arguments_are_named_and_leave_the_output)
{
    char text[MASONRY_MESSAGE_SIZE];
    double out = 7.0;

#define REFUSED(call, status, part)                                                                \
    assert_int_equal(call, MASONRY_ERROR_##status);                                                \
    assert_contains(text, part)
#define TEXT text, sizeof text
    REFUSED(masonry_sia266_k_n_eccentric(2, GROSS, 20, 1000, 0.1, &out, TEXT), RANGE,
            "static system 2 is not one of MASONRY_SYSTEM_1 to MASONRY_SYSTEM_3");
    REFUSED(masonry_sia266_k_n_eccentric(MASONRY_SYSTEM_1, GROSS, NAN, 1000, 0.1, &out, TEXT),
            RANGE, "slenderness is NaN");
    REFUSED(masonry_sia266_k_n_rotated(MASONRY_SYSTEM_1, MASONRY_LAW_NO_TENSION, 20, 1000, 0.01,
                                       &out, TEXT),
            RANGE, "MASONRY_LAW_NO_TENSION is neither");
    REFUSED(masonry_sia266_k_n_rotated(MASONRY_SYSTEM_1, GROSS, 20, 1000, 0.01, NULL, TEXT), NULL,
            "k_n is NULL");
    REFUSED(masonry_sia266_state(MASONRY_SYSTEM_2, 1.1, 0.1, &out, NULL, NULL, TEXT), RANGE,
            "where the wall buckles");
    REFUSED(masonry_sia266_state(MASONRY_SYSTEM_2, 0.9, 0.7, &out, NULL, NULL, TEXT), RANGE,
            "the curve ends");
    REFUSED(masonry_sia266_k_r(MASONRY_SYSTEM_2, 0.1, 2.0, &out, TEXT), RANGE, "reaches t/2");
    REFUSED(masonry_sia266_k_r(MASONRY_SYSTEM_2, 0.1, 0.1, NULL, TEXT), NULL, "k_r is NULL");
    REFUSED(masonry_sia266_curve(MASONRY_SYSTEM_2, 0.5, 0.3, 1, &out, NULL, NULL, NULL, TEXT),
            RANGE, "number of points 1 is outside 2 to");
    assert_near(out, 7.0, 0.0);
}
