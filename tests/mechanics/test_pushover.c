/* Expected values follow EN 1998-1, Annex B step by step in its own variables. */
#include "support/test.h"

#include "mechanics/numeric.h"
#include "mechanics/pushover.h"

static const msn_spectrum spectrum = {2.0, 0.1, 0.4, 2.0};

TEST(the_four_branches_of_the_spectrum)
{
    assert_close(msn_spectral_acceleration(&spectrum, 0.04), 2.0 * (1.0 + 1.5 * 0.4), 1e-14);
    assert_close(msn_spectral_acceleration(&spectrum, 0.3), 5.0, 1e-14);
    assert_close(msn_spectral_acceleration(&spectrum, 1.0), 2.0, 1e-14);
    assert_close(msn_spectral_acceleration(&spectrum, 4.0), 5.0 * 0.4 * 2.0 / 16.0, 1e-14);
}

TEST(a_short_period_raises_the_target)
{
    const msn_bilinear wall = {1e8, 2e5, 0.012};
    const msn_shape shape = {1e5, 1.2, 1.0};
    msn_capacity_point points[4];
    const msn_pushover p = msn_push_over(&wall, 1, shape, &spectrum, 0.8, points);

    const double f_y = 2e5 / 1.2;
    const double d_y = 0.004 / 1.2;
    const double period = 2.0 * MSN_PI * sqrt(1e5 * d_y / f_y);
    const double d_et = 5.0 * pow(period / (2.0 * MSN_PI), 2.0);
    const double q_u = 5.0 * 1e5 / f_y;
    assert_close(p.period, period, 1e-13);
    assert_close(p.ultimate, 0.014, 1e-13);
    assert_close(p.target, 1.2 * d_et / q_u * (1.0 + (q_u - 1.0) * 0.4 / period), 1e-13);
    assert_close(p.storey_target, p.target - 0.002, 1e-13);

    const msn_spectrum scaled = {2.0 * p.compliance, 0.1, 0.4, 2.0};
    assert_close(msn_push_over(&wall, 1, shape, &scaled, 0.8, points).target, 0.014, 1e-13);
}

TEST(an_elastic_or_a_long_period_building_keeps_the_elastic_target)
{
    const msn_bilinear strong = {1e8, 9e5, 0.012};
    const msn_bilinear soft = {1e7, 1e5, 0.05};
    const msn_shape shape = {1e5, 1.0, 0.0};
    msn_capacity_point points[4];

    assert_close(msn_push_over(&strong, 1, shape, &spectrum, 0.8, points).target, 5e-3, 1e-13);
    assert_close(msn_push_over(&soft, 1, shape, &spectrum, 0.8, points).target,
                 5.0 * 0.4 / (0.2 * MSN_PI) * 0.01, 1e-13);
}

TEST(the_curve_outlasts_a_small_wall_and_not_a_large_one)
{
    msn_bilinear walls[] = {{1e8, 4e5, 0.012}, {1e8, 0.99e5, 0.006}, {1e8, 0.0, 0.003}};
    const msn_shape shape = {1e5, 1.0, 0.0};
    msn_capacity_point points[10];
    const msn_pushover p = msn_push_over(walls, 3, shape, &spectrum, 0.8, points);
    const double energy = 4e5 * (0.012 - 0.002) + 0.99e5 * (0.006 - 0.99e-3 / 2.0);

    assert_close(p.ultimate, 0.012, 1e-14);
    assert_close(p.yield, 2.0 * (0.012 - energy / 4.99e5), 1e-13);
    assert_close(points[p.count - 1].shear, 4e5, 1e-14);
    walls[1].strength = 1.01e5;
    assert_close(msn_push_over(walls, 3, shape, &spectrum, 0.8, points).ultimate, 0.006, 1e-14);
    assert_near(msn_push_over(walls + 2, 1, shape, &spectrum, 0.8, points).compliance, 0.0, 0.0);
}
