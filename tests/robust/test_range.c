/* Valid input over the whole range: it converges, raises no floating-point exception and gives a
 * sound result. MASONRY_TEST_SEED picks other walls. */
#define _GNU_SOURCE
#include <fenv.h>
#include <stdlib.h>

#include "support/audit.h"
#include "support/sample.h"
#include "support/stray.h"

#define EXCEPTIONS (FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW)

/* The four codes take turns. A third of the walls are usual, a third have wild sizes and loads,
 * and a third have any keys set on top. */
static const char *run_case(uint64_t number)
{
    const int kind = (int)(number % 3);
    uint64_t seed = number;

    given_sample((sample){MASONRY_SIA_266 + (int)(number % 4), number, kind == 1, 1.0, 1.0, 1.0});
    if (kind == 2) {
        stray(&seed, 1 + random_below(&seed, 12));
    }
    feclearexcept(FE_ALL_EXCEPT);

    const masonry_status status = verify_and_supply(&seed);
    if (fetestexcept(EXCEPTIONS) != 0) {
        return "a floating-point exception";
    }
    /* Keys set at random may contradict each other. */
    if (status == MASONRY_ERROR_CONVERGENCE || (status != MASONRY_OK && kind != 2)) {
        return masonry_result_message(rig.result);
    }
    return audit(rig.result);
}

TEST(every_valid_wall_gets_a_sound_result)
{
    const char *given = getenv("MASONRY_TEST_SEED");
    const uint64_t first = given != NULL ? strtoull(given, NULL, 10) : 0;
    const int count = sample_count(2000);
    int faults = 0;
    int verified = 0;

    for (uint64_t number = first; number < first + (uint64_t)count; number++) {
        const char *fault = run_case(number);

        verified += masonry_result_status(rig.result) == MASONRY_OK;
        if (fault != NULL) {
            print_error("case %.0f: %s\n", (double)number, fault);
            faults++;
        }
    }
    print_message("%d cases, %d verified, %d faults\n", count, verified, faults);
    assert_int_equal(faults, 0);
    assert_true(verified >= count * 2 / 3);
}

#ifdef __GLIBC__
TEST(a_host_may_trap_floating_point_exceptions)
{
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(EXCEPTIONS);
    for (int i = 0; i < 200; i++) {
        given_sample(
            (sample){MASONRY_SIA_266 + i % 4, (uint64_t)i + 5000, i % 3 == 0, 1.0, 1.0, 1.0});
        masonry_result_set_tracing(rig.result, 1);
        verify();
        assert_null(audit(rig.result));
    }
    fedisableexcept(EXCEPTIONS);
}
#endif
