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

TEST(walls_with_a_steep_change_of_stiffness_converge)
{
    /* Bars 15 mm from a face with and without a normal force; a hinge where the force dies out;
     * shallow bars where it does. */
    static const uint64_t hard[] = {357368, 374600, 531520, 927836};

    for (size_t i = 0; i < COUNT(hard); i++) {
        assert_null(run_case(hard[i]));
        assert_int_equal(masonry_result_status(rig.result), MASONRY_OK);
    }
}

/* Storeys of one length, whose slabs and loads are random. */
static masonry_stack *random_stack(int number)
{
    masonry_stack *stack = NULL;

    masonry_stack_new(&stack);
    for (int storey = 0; storey < 2 + number % 3; storey++) {
        uint64_t seed = 8 * (uint64_t)number + (uint64_t)storey;
        const masonry_choice side = MASONRY_FRONT + random_below(&seed, 2);
        const setting slab[] = {
            {MASONRY_SLAB_SPAN, random_between(&seed, 2.0, 7.0), MASONRY_TOP, side},
            {MASONRY_SLAB_THICKNESS, random_between(&seed, 0.14, 0.3), MASONRY_TOP, side},
            {MASONRY_SLAB_PERMANENT_LOAD, random_between(&seed, 3e3, 9e3), MASONRY_TOP, side},
            {MASONRY_SLAB_IMPOSED_LOAD, random_between(&seed, 0.0, 5e3), MASONRY_TOP, side}};
        const double t = random_between(&seed, 0.12, 0.3);
        const double h = random_between(&seed, 2.3, 4.0);
        const double wind = random_between(&seed, -2e3, 2e3);

        GIVEN(SIA_266, S(MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB + number % 7), SIZE(t, h, 1.0),
              S(WALL_WEIGHT, 15e3 * t), S(LOAD_PERMANENT_FACTOR, 1.35),
              S(LOAD_PRESSURE, number % 2 * wind));
        rig_apply(slab, COUNT(slab));
        masonry_stack_add_storey(stack, rig_wall(), rig.load);
    }
    return stack;
}

TEST(every_valid_stack_gets_a_sound_result)
{
    for (int number = 0; number < sample_count(20); number++) {
        masonry_stack *stack = random_stack(number);

        feclearexcept(FE_ALL_EXCEPT);
        const masonry_status status = masonry_verify_stack(rig.code, stack, rig.result);
        masonry_stack_free(stack);
        if (status != MASONRY_OK) {
            fail_msg("stack %d: %s", number, masonry_result_message(rig.result));
        }
        assert_int_equal(fetestexcept(EXCEPTIONS), 0);
        assert_null(audit(rig.result));
    }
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
