#include "support/rig.h"

#include <string.h>

struct rig rig;

void rig_free(void)
{
    masonry_code_free(rig.code);
    masonry_material_free(rig.material);
    masonry_junction_free(rig.junctions[0]);
    masonry_junction_free(rig.junctions[1]);
    masonry_wall_free(rig.wall);
    masonry_load_case_free(rig.load);
    masonry_result_free(rig.result);
    memset(&rig, 0, sizeof rig);
}

void rig_reset(masonry_choice standard)
{
    rig_free();
    assert_int_equal(masonry_code_new(&rig.code, standard), MASONRY_OK);
    assert_int_equal(masonry_material_new(&rig.material), MASONRY_OK);
    assert_int_equal(masonry_wall_new(&rig.wall), MASONRY_OK);
    assert_int_equal(masonry_load_case_new(&rig.load), MASONRY_OK);
    assert_int_equal(masonry_result_new(&rig.result), MASONRY_OK);
}

masonry_junction *rig_junction(masonry_choice end)
{
    masonry_junction **junction = &rig.junctions[end == MASONRY_BASE];

    if (*junction == NULL) {
        assert_int_equal(masonry_junction_new(junction), MASONRY_OK);
    }
    return *junction;
}

/* Statuses are ignored on purpose: the verification must report what was refused. */
#define APPLY(handle, suffix, ...)                                                                 \
    (s->value == UNSET ? masonry_##handle##_unset##suffix(__VA_ARGS__, s->key)                     \
     : masonry_id_kind(s->key) == MASONRY_KIND_CHOICE_KEY                                          \
         ? masonry_##handle##_choose##suffix(__VA_ARGS__, s->key, (masonry_choice)s->value)        \
         : masonry_##handle##_set##suffix(__VA_ARGS__, s->key, s->value))

static masonry_status apply(const setting *s)
{
    switch (s->key / 1000) {
    case MASONRY_MATERIAL_F_XK / 1000:
        return APPLY(material, , rig.material);
    case MASONRY_WALL_HEIGHT / 1000:
        return APPLY(wall, , rig.wall);
    case MASONRY_JUNCTION_BEARING_DEPTH / 1000:
        return APPLY(junction, , rig_junction(s->end));
    case MASONRY_SLAB_SPAN / 1000:
        return APPLY(junction, _slab, rig_junction(s->end), s->side);
    case MASONRY_LOAD_SITUATION / 1000:
        return APPLY(load_case, , rig.load);
    default:
        return APPLY(code, , rig.code);
    }
}

void rig_apply(const setting *settings, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        apply(&settings[i]);
    }
}

masonry_wall *rig_wall(void)
{
    masonry_wall_set_material(rig.wall, rig.material);
    masonry_wall_set_junction(rig.wall, MASONRY_TOP, rig.junctions[0]);
    masonry_wall_set_junction(rig.wall, MASONRY_BASE, rig.junctions[1]);
    return rig.wall;
}

static masonry_verdict succeeded(masonry_status status)
{
    if (status != MASONRY_OK) {
        fail_msg("%s", masonry_result_message(rig.result));
    }
    return masonry_result_verdict(rig.result);
}

masonry_verdict verify(void)
{
    return succeeded(masonry_verify(rig.code, rig_wall(), rig.load, rig.result));
}

masonry_verdict analyse(void)
{
    return succeeded(masonry_analyse(rig.code, rig_wall(), rig.load, rig.result));
}

void properties(void)
{
    succeeded(masonry_material_properties(rig.code, rig.material, rig.result));
}

masonry_verdict rig_expect(masonry_verdict expected)
{
    const masonry_verdict found = verify();

    for (int i = 0; found != expected && i < masonry_result_check_count(rig.result); i++) {
        print_error("%s, %s: %g of %g, %s\n",
                    masonry_id_name(masonry_result_check_id(rig.result, i)),
                    masonry_id_name(masonry_result_check_place(rig.result, i)), demand(i),
                    resistance(i), masonry_verdict_text(verdict(i)));
    }
    for (int i = 0; found != expected && i < masonry_result_note_count(rig.result); i++) {
        char text[MASONRY_MESSAGE_SIZE];

        masonry_result_note_text(rig.result, i, text, sizeof text);
        if (masonry_result_note_check(rig.result, i) >= 0) {
            print_error("%s\n", text);
        }
    }
    return found;
}

int rig_check(masonry_id id, masonry_choice place)
{
    const int check = masonry_result_find_check(rig.result, id, place);

    if (check < 0) {
        fail_msg("no check %s %s", masonry_id_identifier(id), masonry_id_name(place));
    }
    return check;
}

double rig_value(masonry_id id)
{
    double value = 0.0;

    if (masonry_result_value(rig.result, id, &value) != MASONRY_OK) {
        fail_msg("no value %s", masonry_id_identifier(id));
    }
    return value;
}

double demand(int check)
{
    return masonry_result_check_demand(rig.result, check);
}

double resistance(int check)
{
    return masonry_result_check_resistance(rig.result, check);
}

double utilisation(int check)
{
    return masonry_result_check_utilisation(rig.result, check);
}

masonry_verdict verdict(int check)
{
    return masonry_result_check_verdict(rig.result, check);
}

masonry_choice mode(int check)
{
    return masonry_result_check_mode(rig.result, check);
}

double step(int check, const char *symbol)
{
    for (int i = masonry_result_step_count(rig.result, check) - 1; i >= 0; i--) {
        if (strcmp(masonry_result_step_symbol(rig.result, check, i), symbol) == 0) {
            return masonry_result_step_value(rig.result, check, i);
        }
    }
    fail_msg("no step %s", symbol);
    return NAN;
}

int rig_has_note(masonry_id id, masonry_key key)
{
    for (int i = 0; i < masonry_result_note_count(rig.result); i++) {
        if (masonry_result_note_id(rig.result, i) == id &&
            (key == 0 || masonry_result_note_key(rig.result, i) == key)) {
            return 1;
        }
    }
    return 0;
}
