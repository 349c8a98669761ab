/* The quick solver against the bracketing one, which shares no formula with it. */
#include "support/test.h"

#include <fenv.h>

#include "mechanics/quick_line.h"

enum {
    ROWS = 3000
};

static double lambdas[ROWS];
static double rotations[ROWS];
static msn_quick_line lines[ROWS];

/* Fills `lines` through the array call. */
static void solve_rows(msn_system system)
{
    static int rows[ROWS];

    for (int i = 0; i < ROWS; i++) {
        rows[i] = ROWS - 1 - i;
    }
    msn_quick_lines_of(system, rows, ROWS, lambdas, rotations, lines);
}

/* Whether the line was given; if so, it must be right. */
static bool is_given(msn_system system, int row, msn_quick_line line)
{
    if (line.top < 0.0) {
        return false;
    }
    assert_true(lambdas[row] < msn_buckling_ratio(system));
    const msn_thrust_line last = msn_line_at_end(system, lambdas[row]);
    const msn_thrust_line exact =
        msn_line_of_rotation(system, &last, rotations[row] * lambdas[row]);

    assert_true(rotations[row] * lambdas[row] <= last.rotation * (1.0 + 1e-9));
    assert_near(line.top, exact.top, 1e-9);
    assert_near(line.peak, exact.peak, 1e-9);
    assert_true(line.top <= line.peak);
    if (exact.peak > 1e-5) {
        assert_close(line.peak, exact.peak, 1e-8);
    }
    assert_close(line.curvature, msn_tangent_g(line.peak), 1e-8);
    return true;
}

/* How many rows the single call gives, and how many the array call. */
static void count_given(msn_system system, int given[2])
{
    given[0] = given[1] = 0;
    solve_rows(system);
    for (int i = 0; i < ROWS; i++) {
        given[0] += is_given(system, i, msn_quick_line_of(system, lambdas[i], rotations[i]));
        given[1] += is_given(system, i, lines[i]);
    }
}

static double rotation_of_peak(msn_system system, double lambda, double peak)
{
    bool reached = false;

    return msn_line_of_peak(system, lambda, peak, &reached).rotation / lambda;
}

TEST(it_covers_the_charts)
{
    static const struct {
        double peak, array_share;
    } charts[] = {{0.375, 0.9}, {0.5, 0.7}};
    uint64_t seed = 1;
    int given[2];

    for (size_t k = 0; k < 3 * COUNT(charts); k++) {
        const msn_system system = (msn_system)(k % 3);

        for (int i = 0; i < ROWS; i++) {
            lambdas[i] = random_between(&seed, 0.02, 0.95) * msn_buckling_ratio(system);
            rotations[i] = random_between(&seed, 0.0, 1.0) *
                           rotation_of_peak(system, lambdas[i], charts[k / 3].peak);
        }
        count_given(system, given);
        assert_int_equal(given[0], ROWS);
        assert_in_range(given[1], charts[k / 3].array_share * ROWS, ROWS);
    }
}

TEST(it_is_right_or_declines_on_both_sides_of_every_limit)
{
    uint64_t seed = 2;
    int given[2];

    for (int k = 0; k < 9; k++) {
        const msn_system system = (msn_system)(k % 3);

        for (int i = 0; i < ROWS; i++) {
            const double small = pow(10.0, random_between(&seed, -3.5, 0.0));
            const double near = pow(10.0, random_between(&seed, -14.0, 0.0));
            const double shares[] = {near, 1.0 - near, 1.0 + near};

            lambdas[i] = msn_buckling_ratio(system) * (i % 2 == 0 ? small : 1.0 - small);
            rotations[i] = shares[k / 3] * rotation_of_peak(system, lambdas[i], 0.5);
        }
        count_given(system, given);
        assert_true(given[0] > ROWS / 10 && given[1] > 0);
    }
}

TEST(a_small_rotation_gives_the_linear_solution)
{
    for (int tenths = 1; tenths < 10; tenths++) {
        const double lambda = 0.1 * tenths;
        const double x = sqrt(9.84) * lambda;
        const double tops[] = {1.0 / (x * tan(0.5 * x)), 1.0 / (1.0 - x / tan(x)),
                               (sin(x) - x * cos(x)) / (x * (2.0 - 2.0 * cos(x) - x * sin(x)))};

        for (int system = 0; system < 3; system++) {
            assert_close(msn_quick_line_of((msn_system)system, lambda, 1e-11).top,
                         1e-11 * lambda * tops[system], 1e-8);
        }
    }
}

TEST(no_finite_number_raises_a_flag_or_finds_another_branch)
{
    uint64_t seed = 3;
    int given[2];

    for (int k = 0; k < 30; k++) {
        for (int i = 0; i < ROWS; i++) {
            lambdas[i] = random_between(&seed, -0.1, 1.6);
            rotations[i] = i % 8 == 0 ? pow(10.0, random_between(&seed, -300.0, 300.0))
                                      : random_between(&seed, -0.1, 6.0);
        }
        feclearexcept(FE_ALL_EXCEPT);
        count_given((msn_system)(k % 3), given);
        assert_false(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW));
    }
}
