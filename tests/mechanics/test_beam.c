/* Expected values are the textbook formulas of elastic beams. */
#include "support/test.h"

#include "mechanics/beam.h"

static const msn_lateral uniform = {.pressure_count = 1, .pressures = {{0.0, 3.0, 800.0, 800.0}}};
static const msn_lateral triangle = {.pressure_count = 1, .pressures = {{0.0, 3.0, 800.0, 0.0}}};
static const msn_lateral point = {.line_count = 1, .lines = {{1.0, 900.0}}};

TEST(deflections)
{
    assert_close(msn_beam_deflection(&(msn_beam){&uniform, 3.0, {0.0, 0.0}}, 1.5),
                 5.0 * 800.0 * 81.0 / 384.0, 1e-13);
    assert_close(msn_beam_deflection(&(msn_beam){&point, 3.0, {0.0, 0.0}}, 1.0), 900.0 * 4.0 / 9.0,
                 1e-13);
}

TEST(clamping_moments)
{
    msn_beam both = {&triangle, 3.0, {0.0, 0.0}};
    msn_beam base = {&uniform, 3.0, {0.0, 100.0}};
    msn_beam top = {&point, 3.0, {0.0, 0.0}};

    msn_beam_clamp(&both, true, true);
    msn_beam_clamp(&base, true, false);
    msn_beam_clamp(&top, false, true);
    assert_close(both.moments[0], -7200.0 / 20.0, 1e-13);
    assert_close(both.moments[1], -7200.0 / 30.0, 1e-13);
    assert_close(base.moments[0], -7200.0 / 8.0 - 50.0, 1e-13);
    assert_close(top.moments[1], -900.0 * 1.0 * 8.0 / 18.0, 1e-13);
    assert_close(msn_beam_shear(&base, 0.0), 1500.0 + 50.0, 1e-13);
}

static double moment(double x, void *beam)
{
    return msn_beam_moment(beam, x);
}

TEST(the_worst_section)
{
    msn_beam smooth = {&triangle, 3.0, {0.0, 0.0}};
    msn_beam kinked = {&point, 3.0, {0.0, 0.0}};

    assert_near(msn_beam_worst(&smooth, moment, &smooth), 3.0 - sqrt(3.0), 1e-5);
    assert_near(msn_beam_worst(&kinked, moment, &kinked), 1.0, 1e-8);
}

TEST(the_peak_pressure)
{
    const msn_lateral load = {.pressure_count = 2,
                              .pressures = {{0.0, 3.0, -500.0, -500.0}, {0.0, 2.0, 900.0, 0.0}}};

    assert_near(msn_peak_pressure(&load, 3.0, 0), -500.0, 1e-9);
    assert_near(msn_peak_pressure(&load, 3.0, 1), 400.0, 1e-9);
}
