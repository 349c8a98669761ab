#include "support/german.h"

#include <string.h>

masonry_actions *rig_actions;

__attribute__((destructor)) static void free_actions(void)
{
    masonry_actions_free(rig_actions);
    rig_actions = NULL;
}

void rig_limit(masonry_id id, const setting *sides)
{
    rig_apply(&sides[1], 1);
    verify();
    assert_int_equal(verdict(rig_check(id, 0)), MASONRY_OUTSIDE_SCOPE);
    assert_verdict(OUTSIDE_SCOPE);
    assert_true(HAS_NOTE(LIMIT_PASSED));
    rig_apply(&sides[0], 1);
    assert_verdict(SATISFIED);
}

double rig_value_of(int check, masonry_id id)
{
    double value = 0.0;

    assert_int_equal(masonry_result_check_value(rig.result, check, id, &value), MASONRY_OK);
    return value;
}

void no_actions(void)
{
    free_actions();
    assert_int_equal(masonry_actions_new(&rig_actions), MASONRY_OK);
}

void rig_act(const char *name)
{
    masonry_load_case_set_name(rig.load, name);
    masonry_actions_add(rig_actions, rig.load);
    masonry_load_case_free(rig.load);
    assert_int_equal(masonry_load_case_new(&rig.load), MASONRY_OK);
}

masonry_verdict verify_combinations(void)
{
    if (masonry_verify_combinations(rig.code, rig_wall(), rig_actions, rig.result) != MASONRY_OK) {
        fail_msg("%s", masonry_result_message(rig.result));
    }
    return masonry_result_verdict(rig.result);
}

int combination_count(void)
{
    char message[MASONRY_MESSAGE_SIZE];
    int count = 0;

    if (masonry_combination_count(rig.code, rig_wall(), rig_actions, &count, message,
                                  sizeof message) != MASONRY_OK) {
        fail_msg("%s", message);
    }
    return count;
}

int rig_take(masonry_choice situation, const char *name)
{
    const int count = combination_count();

    for (int i = 0; i < count; i++) {
        masonry_choice own = 0;

        assert_int_equal(
            masonry_combination_get(rig.code, rig.wall, rig_actions, i, rig.load, NULL, 0),
            MASONRY_OK);
        masonry_load_case_get_choice(rig.load, MASONRY_LOAD_SITUATION, &own);
        verify();
        if (own == situation && strcmp(case_of(0), name) == 0) {
            return 1;
        }
    }
    return 0;
}

const char *case_of(int check)
{
    return masonry_result_part_case_name(rig.result, masonry_result_check_part(rig.result, check));
}
