/* Every allocation fails in turn. The linker sends the library's calls to the wrappers here. */
#include <stdlib.h>

#include "support/sample.h"

static int allocations, doomed = -1, alive;

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names. */
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *old, size_t size);
void __real_free(void *memory);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *old, size_t size);
void __wrap_free(void *memory);

static int granted(int is_new)
{
    const int yes = allocations++ != doomed;

    alive += yes && is_new;
    return yes;
}

void *__wrap_malloc(size_t size)
{
    return granted(1) ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size)
{
    return granted(1) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *old, size_t size)
{
    return granted(old == NULL) ? __real_realloc(old, size) : NULL;
}

void __wrap_free(void *memory)
{
    alive -= memory != NULL;
    __real_free(memory);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */

/* A host's whole use of the library. It ignores statuses up to the last, as a careless one does. */
typedef masonry_status scenario(masonry_result *result);

static void fail_each_allocation(scenario *run)
{
    masonry_result *result = NULL;
    double expected = NAN;

    masonry_result_new(&result);
    assert_int_equal(run(result), MASONRY_OK);
    expected = masonry_result_utilisation(result);
    masonry_result_free(result);

    for (int turn = 0, struck = 1; struck; turn++) {
        const int before = alive;

        masonry_result_new(&result);
        doomed = allocations + turn;
        const masonry_status status = run(result);
        struck = allocations > doomed;
        doomed = -1;

        assert_true(struck || turn > 3);
        /* A handle that could not be made arrives as NULL. */
        assert_true(struck ? status == MASONRY_ERROR_MEMORY || status == MASONRY_ERROR_NULL
                           : status == MASONRY_OK);
        assert_int_equal(masonry_result_verdict(result) == MASONRY_NOT_EVALUATED, struck);
        assert_int_equal(run(result), MASONRY_OK);
        assert_true(masonry_result_utilisation(result) == expected);
        masonry_result_free(result);
        assert_int_equal(alive, before);
    }
}

static masonry_status run_wall(masonry_result *result)
{
    masonry_code *code = NULL;
    masonry_material *material = NULL;
    masonry_wall *wall = NULL;
    masonry_load_case *load = NULL;

    masonry_code_clone(&code, rig.code);
    masonry_material_clone(&material, rig.material);
    masonry_wall_clone(&wall, rig_wall());
    masonry_load_case_clone(&load, rig.load);
    masonry_wall_set_material(wall, material);

    const masonry_status status = masonry_verify(code, wall, load, result);
    masonry_code_free(code);
    masonry_material_free(material);
    masonry_wall_free(wall);
    masonry_load_case_free(load);
    return status;
}

static masonry_status run_stack(masonry_result *result)
{
    masonry_stack *stack = NULL;
    masonry_stack *copy = NULL;

    masonry_stack_new(&stack);
    for (int i = 0; i < 3; i++) {
        masonry_stack_add_storey(stack, rig_wall(), rig.load);
    }
    masonry_stack_clone(&copy, stack);

    const masonry_status status = masonry_verify_stack(rig.code, copy, result);
    masonry_stack_free(stack);
    masonry_stack_free(copy);
    return status;
}

static masonry_status run_building(masonry_result *result)
{
    masonry_building *building = NULL;
    masonry_building *copy = NULL;

    masonry_building_new(&building);
    masonry_building_choose(building, MASONRY_BUILDING_CLASS, MASONRY_CLASS_I);
    masonry_building_choose(building, MASONRY_BUILDING_ZONE, MASONRY_ZONE_Z1A);
    masonry_building_choose(building, MASONRY_BUILDING_GROUND, MASONRY_GROUND_A);
    masonry_building_add_storey(building, 2.5, 100e3);
    for (int i = 0; i < 20; i++) {
        ALSO(S(WALL_DIRECTION, MASONRY_DIRECTION_X + i % 2));
        masonry_building_add_wall(building, rig_wall(), rig.load);
    }
    masonry_building_clone(&copy, building);

    const masonry_status status = masonry_verify_building(rig.code, copy, result);
    masonry_building_free(building);
    masonry_building_free(copy);
    return status;
}

static masonry_status run_combinations(masonry_result *result)
{
    masonry_actions *actions = NULL;
    masonry_actions *copy = NULL;

    masonry_actions_new(&actions);
    ALSO(C(LOAD_ACTION, ACTION_PERMANENT));
    masonry_actions_add(actions, rig.load);
    ALSO(C(LOAD_ACTION, ACTION_DWELLING));
    masonry_actions_add(actions, rig.load);
    masonry_actions_clone(&copy, actions);

    const masonry_status status = masonry_verify_combinations(rig.code, rig_wall(), copy, result);
    masonry_actions_free(actions);
    masonry_actions_free(copy);
    return status;
}

static masonry_status run_batch(masonry_result *result)
{
    const masonry_key key = MASONRY_LOAD_NORMAL_FORCE;
    const double *forces = (const double[]){50e3, 150e3, 100e3};

    return masonry_verify_batch(rig.code, rig_wall(), rig.load, 1, &key, &forces, 3, NULL, NULL,
                                NULL, NULL, result);
}

TEST(a_wall_of_each_code)
{
    for (int i = 0; i < 16; i++) {
        given_sample((sample){MASONRY_SIA_266 + i % 4, (uint64_t)i, 0, 1.0, 1.0, 1.0});
        fail_each_allocation(run_wall);
    }
}

TEST(a_stack_a_building_combinations_and_a_batch)
{
    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 4.0), S(LOAD_NORMAL_FORCE, 100e3),
          S(MATERIAL_COURSE_HEIGHT, 0.2));
    fail_each_allocation(run_batch);
    fail_each_allocation(run_combinations);
    ALSO(S(LOAD_ACTION, UNSET), DECK(TOP, FRONT, 3.0, 0.2, 5e3, 2e3));
    fail_each_allocation(run_stack);
    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 6.0), C(LOAD_SITUATION, SEISMIC), S(LOAD_NORMAL_FORCE, 200e3),
          C(WALL_FIXED_BY_SLABS, YES));
    fail_each_allocation(run_building);
}

TEST(a_failed_copy_of_a_result_leaves_nothing)
{
    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 4.0), S(LOAD_NORMAL_FORCE, 100e3));
    verify();
    for (int turn = 0, struck = 1; struck; turn++) {
        const int before = alive;
        masonry_result *copy = NULL;

        doomed = allocations + turn;
        const masonry_status status = masonry_result_clone(&copy, rig.result);
        struck = allocations > doomed;
        doomed = -1;
        assert_int_equal(status, struck ? MASONRY_ERROR_MEMORY : MASONRY_OK);
        assert_int_equal(copy == NULL, struck);
        masonry_result_free(copy);
        assert_int_equal(alive, before);
    }
}

TEST(a_reused_result_without_traces_allocates_nothing)
{
    for (int i = 0; i < 100; i++) {
        given_sample((sample){MASONRY_SIA_266 + i % 4, (uint64_t)i, 0, 1.0, 1.0, 1.0});
        masonry_result_set_tracing(rig.result, 0);
        verify();

        const int before = allocations;
        verify();
        masonry_verify_batch(rig.code, rig.wall, rig.load, 0, NULL, NULL, 2, NULL, NULL, NULL, NULL,
                             rig.result);
        assert_int_equal(allocations, before);
    }
}
