/* Handles and their messages. */
#include "support/rig.h"

#include <string.h>

static void given_wall(void)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 100e3));
}

TEST(millimetres_for_metres)
{
    given_wall();
    assert_int_equal(masonry_wall_set(rig.wall, MASONRY_WALL_THICKNESS, 145.0),
                     MASONRY_ERROR_RANGE);
    assert_refused(RANGE, "wall thickness 145 m is outside 0.02 to 3 m; lengths are in metres");
    ALSO(S(WALL_THICKNESS, 145 * MASONRY_MM));
    assert_verdict(SATISFIED);
}

TEST(kilonewtons_for_newtons_get_a_note)
{
    given_wall();
    verify();
    assert_false(HAS_NOTE(SMALL_LOAD));
    ALSO(S(LOAD_NORMAL_FORCE, 127.6));
    verify();
    assert_true(HAS_NOTE_ON(SMALL_LOAD, LOAD_NORMAL_FORCE));
}

TEST(nan_and_infinity)
{
    given_wall();
    ALSO(S(LOAD_NORMAL_FORCE, NAN));
    assert_refused(RANGE, "normal force at the top is NaN, not a number from -1000000000 to");
    ALSO(S(LOAD_NORMAL_FORCE, -INFINITY));
    assert_refused(RANGE, "is -infinity");
}

TEST(a_wrong_key_stays_wrong)
{
    given_wall();
    assert_int_equal(masonry_wall_set(rig.wall, MASONRY_LOAD_PRESSURE, 500.0), MASONRY_ERROR_KEY);
    assert_refused(KEY, "(MASONRY_LOAD_PRESSURE) is not a key of a wall but of a load case");
    given_wall();
    assert_int_equal(masonry_load_case_unset(rig.load, 0), MASONRY_ERROR_KEY);
    assert_refused(KEY, "0 (unknown) is not a key of a load case");
}

TEST(numbers_and_choices_do_not_mix)
{
    given_wall();
    assert_int_equal(masonry_wall_set(rig.wall, MASONRY_WALL_BASE, MASONRY_END_CLAMPED),
                     MASONRY_ERROR_KEY);
    assert_refused(KEY, "takes a choice, so pass it to _choose");
    assert_int_equal(masonry_wall_choose(rig.wall, MASONRY_WALL_BASE, MASONRY_YES),
                     MASONRY_ERROR_RANGE);
    assert_refused(RANGE, "= MASONRY_YES is not one of MASONRY_END_HINGED to MASONRY_END_FREE");
    assert_refused(RANGE, "(MASONRY_WALL_BASE)");
    ALSO(S(WALL_BASE, UNSET));
    assert_verdict(SATISFIED);
    masonry_wall_choose(rig.wall, MASONRY_WALL_HEIGHT, 3);
    assert_refused(KEY, "takes a number");
}

TEST(missing_inputs_are_named)
{
    given_wall();
    ALSO(S(WALL_LENGTH, UNSET));
    assert_refused(MISSING, "wall length (MASONRY_WALL_LENGTH) is missing");
    ALSO(S(WALL_LENGTH, 1.0), SLAB(BASE, BACK, SPAN, 4.0));
    assert_refused(MISSING, "(MASONRY_SLAB_THICKNESS) is missing at the base, back");
    given_wall();
    ALSO(C(WALL_TOP, END_JUNCTION));
    assert_refused(MISSING, "none is attached");
    ALSO(C(WALL_TOP, END_HINGED), C(WALL_BASE, END_FREE));
    assert_refused(CONFLICT, "only the top");
    given_wall();
    assert_int_equal(masonry_verify(rig.code, rig.wall, rig.load, rig.result),
                     MASONRY_ERROR_MISSING);
    assert_contains(masonry_result_message(rig.result), "no material");
    ALSO(S(CODE_STANDARD, UNSET));
    assert_refused(MISSING, "MASONRY_CODE_STANDARD");
}

TEST(null_pointers)
{
    char text[64];
    double value = 0.0;
    masonry_wall *wall = NULL;

    given_wall();
    assert_int_equal(masonry_verify(rig.code, NULL, rig.load, rig.result), MASONRY_ERROR_NULL);
    assert_string_equal(masonry_result_message(rig.result), "wall is NULL");
    assert_int_equal(masonry_verify(rig.code, rig.wall, rig.load, NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_wall_new(NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_wall_clone(&wall, NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_wall_set(NULL, MASONRY_WALL_HEIGHT, 2.0), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_wall_get(NULL, MASONRY_WALL_HEIGHT, &value), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_wall_get(rig.wall, MASONRY_WALL_HEIGHT, NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_wall_status(NULL, text, sizeof text), MASONRY_ERROR_NULL);
    assert_string_equal(text, "wall is NULL");
    masonry_wall_free(NULL);

    /* The old material must not stand in for one that failed to arrive. */
    assert_int_equal(masonry_wall_set_material(rig_wall(), NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_verify(rig.code, rig.wall, rig.load, rig.result), MASONRY_ERROR_NULL);
    assert_string_equal(masonry_result_message(rig.result), "NULL was passed for the material");
}

TEST(creation_refuses_a_wrong_choice)
{
    masonry_material *material = NULL;
    masonry_code *code = NULL;

    assert_int_equal(masonry_material_new_sia266(&material, MASONRY_TOP), MASONRY_ERROR_RANGE);
    assert_int_equal(masonry_code_new(&code, 266), MASONRY_ERROR_RANGE);
    assert_true(material == NULL && code == NULL);
}

TEST(values_read_back_with_their_defaults)
{
    double value = 0.0;
    masonry_choice choice = 0;

    given_wall();
    assert_int_equal(masonry_wall_get(rig.wall, MASONRY_WALL_HEIGHT, &value), MASONRY_OK);
    assert_near(value, 2.7, 0.0);
    assert_int_equal(masonry_wall_get(rig.wall, MASONRY_WALL_PAD_WIDTH, &value),
                     MASONRY_ERROR_MISSING);
    assert_int_equal(masonry_wall_get(rig.wall, MASONRY_WALL_TOP, &value), MASONRY_ERROR_KEY);
    assert_int_equal(masonry_code_get_choice(rig.code, MASONRY_CODE_JOINT, &choice), MASONRY_OK);
    assert_int_equal(choice, MASONRY_JOINT_BALANCED);
    ALSO(S(WALL_HEIGHT, 2700.0), SLAB(TOP, BACK, FAR_END, MASONRY_FAR_END_CLAMPED));
    assert_int_equal(masonry_wall_get(rig.wall, MASONRY_WALL_HEIGHT, &value), MASONRY_ERROR_RANGE);
    masonry_junction_get_slab(rig.junctions[0], MASONRY_FRONT, MASONRY_SLAB_CRACKING_FACTOR,
                              &value);
    assert_near(value, 2.0, 0.0);
    masonry_junction_get_slab_choice(rig.junctions[0], MASONRY_BACK, MASONRY_SLAB_FAR_END, &choice);
    assert_int_equal(choice, MASONRY_FAR_END_CLAMPED);
}

TEST(attaching_and_cloning_copy)
{
    masonry_wall *copy = NULL;

    given_wall();
    assert_int_equal(masonry_wall_clone(&copy, rig_wall()), MASONRY_OK);
    ALSO(S(MATERIAL_F_XK, NAN), S(WALL_HEIGHT, -1.0));
    assert_int_equal(masonry_verify(rig.code, copy, rig.load, rig.result), MASONRY_OK);
    masonry_wall_free(copy);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_SATISFIED);
}

TEST(a_refusal_travels_with_what_is_attached)
{
    given_wall();
    ALSO(SLAB(TOP, BACK, THICKNESS, 200.0));
    assert_refused(RANGE, "200 m is outside 0.05 to 2 m; lengths are in metres (back slab) (top");
    given_wall();
    masonry_junction_set_slab(rig_junction(MASONRY_TOP), MASONRY_TOP, MASONRY_SLAB_SPAN, 4.0);
    assert_refused(RANGE, "side of the slab");
    given_wall();
    masonry_wall_set_junction(rig.wall, MASONRY_FRONT, NULL);
    assert_refused(RANGE, "end of the wall");
}

TEST(lists_have_limits)
{
    const double rising[] = {0.0, 0.01, 0.02};
    const double late[] = {0.001, 0.01};
    char name[257];

    given_wall();
    for (int i = 0; i <= 16; i++) {
        assert_int_equal(masonry_load_case_add_line_load(rig.load, 1.0, 1.0),
                         i < 16 ? MASONRY_OK : MASONRY_ERROR_RANGE);
    }
    assert_refused(RANGE, "number of line loads 17 is outside 0 to 16");
    masonry_load_case_clear_lateral(rig.load);
    masonry_load_case_add_pressure(rig.load, 2.0, 1.0, 100.0, 100.0);
    assert_refused(RANGE, "upper edge less lower edge -1 m");
    masonry_load_case_clear_lateral(rig.load);

    masonry_junction *top = rig_junction(MASONRY_TOP);
    masonry_junction_set_slab_curve(top, MASONRY_FRONT, 3, rising, rising);
    assert_refused(RANGE, "fall of the moment");
    masonry_junction_set_slab_curve(top, MASONRY_FRONT, 2, late, (const double[]){1.0, 0.0});
    assert_refused(RANGE, "first rotation");
    masonry_junction_set_slab_curve(top, MASONRY_FRONT, 2, NULL, rising);
    assert_refused(NULL, "NULL was passed for the rotation");
    masonry_junction_set_slab_curve(top, MASONRY_FRONT, 0, NULL, NULL);

    memset(name, 'x', 256);
    name[256] = '\0';
    assert_int_equal(masonry_wall_set_name(rig.wall, name), MASONRY_ERROR_RANGE);
    assert_refused(RANGE, "length of the name in bytes 256");
    assert_int_equal(masonry_wall_set_name(rig.wall, name + 1), MASONRY_OK);
    assert_verdict(SATISFIED);
    assert_string_equal(masonry_result_part_wall_name(rig.result, 0), name + 1);
}

TEST(a_short_buffer_keeps_whole_characters)
{
    char text[MASONRY_MESSAGE_SIZE];

    given_wall();
    ALSO(S(WALL_PAD_SPREAD_AREA, 400.0));
    masonry_wall_status(rig.wall, text, sizeof text);
    const size_t before = (size_t)(strstr(text, "²") - text);
    masonry_wall_status(rig.wall, text, before + 2);
    assert_int_equal(strlen(text), before);
}
