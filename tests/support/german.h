/* Additions to the rig for the German codes and for combinations. */
#ifndef TESTS_SUPPORT_GERMAN_H
#define TESTS_SUPPORT_GERMAN_H

#include "support/rig.h"

#define UNITS(unit, strength_class, mortar)                                                        \
    C(MATERIAL_UNIT, UNIT_##unit), S(MATERIAL_UNIT_CLASS, strength_class),                         \
        C(MATERIAL_MORTAR, MORTAR_##mortar)

/* All that a simplified method asks of a slab. */
#define FLOOR(end, side, span) SLAB(end, side, SPAN, span), SLAB(end, side, IMPOSED_LOAD, 2.7e3)

/* f_d of f_k = 5 N/mm². */
#define F_D_5 (0.85 * 5e6 / 1.5)

#define assert_outside(id)                                                                         \
    do {                                                                                           \
        assert_verdict(OUTSIDE_SCOPE);                                                             \
        assert_int_equal(verdict(CHECK(id)), MASONRY_OUTSIDE_SCOPE);                               \
    } while (0)

#define assert_outside_because(note)                                                               \
    do {                                                                                           \
        assert_verdict(OUTSIDE_SCOPE);                                                             \
        assert_true(HAS_NOTE(note));                                                               \
    } while (0)

#define assert_fails(check)                                                                        \
    do {                                                                                           \
        assert_verdict(NOT_SATISFIED);                                                             \
        assert_int_equal(verdict(check), MASONRY_NOT_SATISFIED);                                   \
    } while (0)

/* Takes two settings: the wall is satisfied with the first, which stays, and outside the scope with
 * the second. */
#define assert_limit(id, ...) rig_limit(MASONRY_CHECK_##id, (const setting[2]){__VA_ARGS__})
void rig_limit(masonry_id id, const setting *sides);

#define VALUE_OF(check, id) rig_value_of(check, MASONRY_VALUE_##id)
double rig_value_of(int check, masonry_id id);

extern masonry_actions *rig_actions;

/* Adds the rig's load case, with these settings, as an action, and starts a new load case. */
#define ACTION(kind, name, ...) (ALSO(C(LOAD_ACTION, ACTION_##kind), __VA_ARGS__), rig_act(name))
void rig_act(const char *name);
void no_actions(void);

/* Fails the test on an error. */
masonry_verdict verify_combinations(void);
int combination_count(void);

/* Whether there is a combination of this name, which then becomes the rig's load case. */
#define TAKE(situation, name) rig_take(MASONRY_##situation, name)
int rig_take(masonry_choice situation, const char *name);

/* The name of a check's load case. */
const char *case_of(int check);

#endif
