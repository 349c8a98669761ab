/* One wall under one load case, set up through the public API in few words:
 *
 *     GIVEN(SIA_266, C(MATERIAL_SIA266_TYPE, SIA266_MK), SIZE(0.15, 2.7, 1.0),
 *           S(LOAD_NORMAL_FORCE, 100e3));
 *     assert_verdict(SATISFIED);
 *
 * Names are those of the API without MASONRY_. */
#ifndef TESTS_SUPPORT_RIG_H
#define TESTS_SUPPORT_RIG_H

#include <masonry/masonry.h>

#include "support/test.h"

typedef struct {
    masonry_key key;
    double value; /* UNSET takes the key back */
    masonry_choice end, side;
} setting;

#define UNSET (-12345.0)

/* clang-format off */
#define S(key, value) {MASONRY_##key, (value), 0, 0}
#define C(key, choice) {MASONRY_##key, MASONRY_##choice, 0, 0}
#define J(end, key, value) {MASONRY_JUNCTION_##key, (value), MASONRY_##end, 0}
#define SLAB(end, side, key, value) {MASONRY_SLAB_##key, (value), MASONRY_##end, MASONRY_##side}
/* clang-format on */
#define SIZE(t, h, l) S(WALL_THICKNESS, t), S(WALL_HEIGHT, h), S(WALL_LENGTH, l)
#define DECK(end, side, span, thickness, g, q)                                                     \
    SLAB(end, side, SPAN, span), SLAB(end, side, THICKNESS, thickness),                            \
        SLAB(end, side, PERMANENT_LOAD, g), SLAB(end, side, IMPOSED_LOAD, q)
#define MK C(MATERIAL_SIA266_TYPE, SIA266_MK)

#define ALSO(...)                                                                                  \
    rig_apply((const setting[]){__VA_ARGS__}, sizeof((setting[]){__VA_ARGS__}) / sizeof(setting))
#define GIVEN(standard, ...) (rig_reset(MASONRY_##standard), ALSO(__VA_ARGS__))

extern struct rig {
    masonry_code *code;
    masonry_material *material;
    masonry_junction *junctions[2]; /* top, base; NULL until something is set */
    masonry_wall *wall;
    masonry_load_case *load;
    masonry_result *result;
} rig;

void rig_reset(masonry_choice standard);
void rig_free(void);
void rig_apply(const setting *settings, size_t count);
masonry_junction *rig_junction(masonry_choice end);

/* The wall with its material and junctions attached. */
masonry_wall *rig_wall(void);

/* Each fails the test on an error, and returns the verdict. */
masonry_verdict verify(void);
masonry_verdict analyse(void);
void properties(void);

#define assert_verdict(verdict) assert_int_equal(rig_expect(MASONRY_##verdict), MASONRY_##verdict)
masonry_verdict rig_expect(masonry_verdict expected);

#define assert_refused(status, text)                                                               \
    do {                                                                                           \
        assert_int_equal(masonry_verify(rig.code, rig_wall(), rig.load, rig.result),               \
                         MASONRY_ERROR_##status);                                                  \
        assert_contains(masonry_result_message(rig.result), text);                                 \
        assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_EVALUATED);               \
    } while (0)

/* These read the latest result, and fail the test if it lacks what is asked for. */
#define CHECK(id) rig_check(MASONRY_CHECK_##id, 0)
#define CHECK_AT(id, place) rig_check(MASONRY_CHECK_##id, MASONRY_##place)
#define VALUE(id) rig_value(MASONRY_VALUE_##id)
int rig_check(masonry_id id, masonry_choice place);
double rig_value(masonry_id id);
double demand(int check);
double resistance(int check);
double utilisation(int check);
double step(int check, const char *symbol);
masonry_verdict verdict(int check);
masonry_choice mode(int check);

#define HAS_CHECK(id) (masonry_result_find_check(rig.result, MASONRY_CHECK_##id, 0) >= 0)
#define HAS_NOTE(id) rig_has_note(MASONRY_NOTE_##id, 0)
#define HAS_NOTE_ON(id, key) rig_has_note(MASONRY_NOTE_##id, MASONRY_##key)
int rig_has_note(masonry_id id, masonry_key key);

#endif
