#include "support/rig.h"

#include <fenv.h>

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

enum {
    ROWS = 1300 /* more than two chunks, and no multiple of a block */
};

static struct {
    masonry_choice systems[ROWS];
    double ratios[ROWS], rotations[ROWS], tops[ROWS], peaks[ROWS], k_rs[ROWS];
    masonry_status statuses[ROWS];
    char text[MASONRY_MESSAGE_SIZE];
} batch;

/* Valid rows along whole curves, with both their ends and far past e = t/2. */
static void draw_batch(void)
{
    uint64_t seed = 9;

    for (int i = 0; i < ROWS; i++) {
        const int system = random_below(&seed, 3);
        const double share = i % 50 < 2 ? i % 50 : random_between(&seed, 0.0, 1.0);

        batch.systems[i] = MASONRY_SYSTEM_1 + system;
        batch.ratios[i] = random_between(&seed, 0.001, msn_buckling_ratio(system));
        batch.rotations[i] =
            share * msn_line_at_end(system, batch.ratios[i]).rotation / batch.ratios[i];
    }
}

static masonry_status run_batch(int count)
{
    return masonry_sia266_state_batch(batch.systems, batch.ratios, batch.rotations, count,
                                      batch.tops, batch.peaks, batch.k_rs, batch.statuses,
                                      batch.text, sizeof batch.text);
}

static void assert_rows_agree_with_single_calls(int count)
{
    for (int i = 0; i < count; i++) {
        double single[3];
        const masonry_status status =
            masonry_sia266_state(batch.systems[i], batch.ratios[i], batch.rotations[i], &single[0],
                                 &single[1], &single[2], NULL, 0);

        assert_int_equal(batch.statuses[i], status);
        if (status == MASONRY_OK) {
            assert_near(batch.tops[i], single[0], 1e-9);
            assert_near(batch.peaks[i], single[1], 1e-9);
            assert_near(batch.k_rs[i], single[2], 1e-9 * (1.0 + single[2]));
            assert_close(single[2], msn_sia_k_r(single[1]), 1e-8);
        } else {
            assert_true(fmin(fmin(batch.tops[i], batch.peaks[i]), batch.k_rs[i]) == HUGE_VAL);
        }
    }
}

TEST(a_batch_gives_what_single_calls_give_and_no_more_rows)
{
    static const int counts[] = {1, 17, 511, 512, 513, ROWS - 1};

    draw_batch();
    for (size_t k = 0; k < COUNT(counts); k++) {
        batch.tops[counts[k]] = 7.0;
        batch.text[0] = 'x';
        feclearexcept(FE_ALL_EXCEPT);
        assert_int_equal(run_batch(counts[k]), MASONRY_OK);
        assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
        assert_string_equal(batch.text, "");
        assert_rows_agree_with_single_calls(counts[k]);
        assert_near(batch.tops[counts[k]], 7.0, 0.0);
    }
}

TEST(a_bad_row_fails_alone_and_the_first_is_named)
{
    int bad = 0;

    draw_batch();
    batch.ratios[600] = NAN;
    batch.systems[601] = MASONRY_SYSTEM_3 + 1;
    batch.systems[602] = 0;
    batch.ratios[700] = 1.5;
    batch.rotations[701] = -0.1;
    batch.rotations[1024] = INFINITY;
    batch.rotations[1251] *= 1.000001;
    assert_int_equal(run_batch(ROWS), MASONRY_ERROR_RANGE);
    assert_contains(batch.text, "row 600: height over reference height is NaN");
    assert_rows_agree_with_single_calls(ROWS);
    for (int i = 0; i < ROWS; i++) {
        bad += batch.statuses[i] != MASONRY_OK;
    }
    assert_int_equal(bad, 7);
}

TEST(a_batch_needs_its_columns_and_none_of_its_outputs)
{
    const masonry_choice *systems = batch.systems;
    const double *x = batch.ratios;
    char text[MASONRY_MESSAGE_SIZE];
    double out = 7.0;

#define BATCH(a, b, c, count)                                                                      \
    masonry_sia266_state_batch(a, b, c, count, &out, NULL, NULL, NULL, TEXT)
    draw_batch();
    REFUSED(BATCH(NULL, x, x, 1), NULL, "systems is NULL");
    REFUSED(BATCH(systems, NULL, x, 1), NULL, "height_ratios is NULL");
    REFUSED(BATCH(systems, x, NULL, 1), NULL, "scaled_rotations is NULL");
    REFUSED(BATCH(systems, x, x, 0), RANGE, "row_count 0 is below 1");
    assert_near(out, 7.0, 0.0);
    batch.systems[5] = 0;
    assert_int_equal(masonry_sia266_state_batch(systems, x, batch.rotations, ROWS, NULL, NULL, NULL,
                                                NULL, NULL, 0),
                     MASONRY_ERROR_RANGE);
}
