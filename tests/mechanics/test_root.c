#include "support/test.h"

#include "mechanics/root.h"

static double parabola(double x, void *calls)
{
    ++*(int *)calls;
    return x * x - 2.0;
}

static double jump(double x, void *calls)
{
    ++*(int *)calls;
    return x > 0.3 ? HUGE_VAL : -1.0;
}

TEST(a_smooth_root_takes_few_steps)
{
    int calls = 0;
    const double x = msn_root(parabola, &calls, (msn_bracket){0.0, -2.0, 2.0, 2.0}, 1e-13);

    assert_near(x, sqrt(2.0), 1e-13);
    assert_true(x * x <= 2.0);
    assert_in_range(calls, 1, 14);
}

TEST(a_jump_is_approached_from_the_safe_side)
{
    int calls = 0;
    const double x = msn_root(jump, &calls, (msn_bracket){1.0, HUGE_VAL, 0.0, -1.0}, 1e-12);

    assert_near(x, 0.3, 1e-12);
    assert_true(x <= 0.3);
}

TEST(a_zero_tolerance_ends_at_neighbouring_numbers)
{
    int calls = 0;

    assert_near(msn_root(parabola, &calls, (msn_bracket){0.0, -2.0, 2.0, 2.0}, 0.0), sqrt(2.0),
                3e-16);
}
