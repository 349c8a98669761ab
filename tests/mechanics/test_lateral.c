/* Expected values are the textbook formulas of a simply supported beam. */
#include "support/test.h"

#include "mechanics/lateral.h"

TEST(uniform_pressure)
{
    const msn_lateral load = {.pressure_count = 1, .pressures = {{0.0, 3.0, 800.0, 800.0}}};

    assert_close(msn_lateral_moment(&load, 3.0, 1.5), 800.0 * 9.0 / 8.0, 1e-14);
    assert_close(msn_lateral_shear(&load, 3.0, 0.0), 1200.0, 1e-14);
    assert_close(msn_lateral_shear(&load, 3.0, 3.0), -1200.0, 1e-14);
}

TEST(triangle_over_part_of_the_height)
{
    /* 2000 N/m act at x = 2/3 m, so the top takes 2000 (2/3)/3. */
    const msn_lateral load = {.pressure_count = 1, .pressures = {{0.0, 2.0, 2000.0, 0.0}}};

    assert_close(msn_lateral_shear(&load, 3.0, 2.5), -4000.0 / 9.0, 1e-14);
    assert_close(msn_lateral_moment(&load, 3.0, 2.0), 4000.0 / 9.0, 1e-14);
    assert_close(msn_lateral_moment(&load, 3.0, 1.0), 8000.0 / 9.0 - 500.0 / 3.0, 1e-14);
}

TEST(line_load)
{
    const msn_lateral load = {.line_count = 1, .lines = {{1.0, 600.0}}};

    assert_close(msn_lateral_moment(&load, 3.0, 1.0), 600.0 * 1.0 * 2.0 / 3.0, 1e-14);
    assert_close(msn_lateral_shear(&load, 3.0, 0.5), 400.0, 1e-14);
    assert_close(msn_lateral_shear(&load, 3.0, 1.0), -200.0, 1e-14);
}
