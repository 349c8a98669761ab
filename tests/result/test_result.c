/* How verdicts are made, and how a result is read. */
#include "support/rig.h"

#include "result/record.h"

static masonry_verdict judge(double demand_, double resistance_)
{
    rig_reset(MASONRY_SIA_266);
    msn_check(rig.result, MASONRY_CHECK_NORMAL_FORCE, MASONRY_TOP, "", demand_, resistance_);
    msn_result_finish(rig.result);
    return masonry_result_verdict(rig.result);
}

TEST(only_a_demand_within_a_positive_resistance_passes)
{
    assert_int_equal(judge(1.0, 1.0), MASONRY_SATISFIED);
    assert_int_equal(judge(175 * MASONRY_MM, 0.175), MASONRY_SATISFIED);
    assert_near(masonry_result_utilisation(rig.result), 1.0, 0.0);
    assert_int_equal(judge(1.0, INFINITY), MASONRY_SATISFIED);
    assert_int_equal(judge(1.0 + 1e-10, 1.0), MASONRY_NOT_SATISFIED);
    assert_int_equal(judge(1.0, -2.0), MASONRY_NOT_SATISFIED);
    assert_int_equal(judge(-1.0, -2.0), MASONRY_NOT_SATISFIED);
    assert_int_equal(judge(-1.0, 2.0), MASONRY_NOT_SATISFIED);
    assert_int_equal(judge(INFINITY, INFINITY), MASONRY_NOT_SATISFIED);
    assert_int_equal(judge(0.0, 0.0), MASONRY_NOT_SATISFIED);
    assert_near(masonry_result_utilisation(rig.result), INFINITY, 0.0);
    assert_int_equal(judge(1.0, NAN), MASONRY_NOT_EVALUATED);
    assert_int_equal(masonry_result_status(rig.result), MASONRY_ERROR_CONVERGENCE);
    assert_int_equal(judge(NAN, 1.0), MASONRY_NOT_EVALUATED);
}

TEST(the_whole_is_as_bad_as_its_worst_part)
{
    rig_reset(MASONRY_SIA_266);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_EVALUATED);
    msn_not_applicable(rig.result, MASONRY_CHECK_BEARING, "", MASONRY_NOTE_UNLOADED);
    msn_result_finish(rig.result);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_EVALUATED);
    assert_near(masonry_result_utilisation(rig.result), INFINITY, 0.0);

    msn_limit(rig.result, MASONRY_CHECK_SCOPE, "", 0.9, 1.0);
    msn_check(rig.result, MASONRY_CHECK_NORMAL_FORCE, MASONRY_TOP, "", 1.0, 2.0);
    msn_result_finish(rig.result);
    assert_near(masonry_result_utilisation(rig.result), 0.5, 0.0);

    msn_least(rig.result, MASONRY_CHECK_SCOPE, "", 0.9, 1.0);
    msn_result_finish(rig.result);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_OUTSIDE_SCOPE);
    assert_near(masonry_result_utilisation(rig.result), INFINITY, 0.0);

    msn_check(rig.result, MASONRY_CHECK_NORMAL_FORCE, MASONRY_BASE, "", 3.0, 2.0);
    msn_result_finish(rig.result);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_SATISFIED);
    assert_int_equal(masonry_result_governing_check(rig.result), 4);
    assert_int_equal(CHECK_AT(NORMAL_FORCE, TOP), 2);
}

static int input_index(masonry_key key)
{
    int i = 0;

    while (masonry_result_input_key(rig.result, i) != key) {
        assert_true(++i < masonry_result_input_count(rig.result));
    }
    return i;
}

TEST(a_result_explains_itself_and_survives_its_inputs)
{
    masonry_result *copy = NULL;
    char text[MASONRY_MESSAGE_SIZE];
    int i = 0;

    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 100e3), S(WALL_PAD_WIDTH, 0.1),
          DECK(TOP, BACK, 4.0, 0.2, 6e3, 2e3));
    masonry_load_case_set_name(rig.load, "snow");
    verify();
    assert_int_equal(masonry_result_clone(&copy, rig.result), MASONRY_OK);
    rig_free();
    rig.result = copy;

    const int check = CHECK(NORMAL_FORCE);
    assert_string_equal(masonry_result_check_clause(copy, check), "4.3.1.3");
    assert_int_equal(masonry_result_check_standard(copy, check), MASONRY_SIA_266);
    assert_int_equal(masonry_result_check_edition(copy, check), 2015);
    assert_string_equal(masonry_result_part_case_name(copy, 0), "snow");
    assert_int_equal(masonry_result_part_case(copy, 0), 0);
    while (masonry_result_step_symbol(copy, check, i)[0] != 'h' ||
           masonry_result_step_formula(copy, check, i)[0] == '\0') {
        assert_true(++i < masonry_result_step_count(copy, check));
    }
    assert_string_equal(masonry_result_step_unit(copy, check, i), "m");
    assert_string_equal(masonry_result_step_clause(copy, check, i), "4.3.1.2 (8)");

    i = input_index(MASONRY_SLAB_CRACKING_FACTOR);
    assert_int_equal(masonry_result_input_origin(copy, i), MASONRY_ORIGIN_DEFAULT);
    assert_int_equal(masonry_result_input_end(copy, i), MASONRY_TOP);
    assert_int_equal(masonry_result_input_side(copy, i), MASONRY_BACK);
    assert_int_equal(masonry_result_input_part(copy, i), 0);
    assert_near(masonry_result_input_value(copy, i), 2.0, 0.0);
    assert_int_equal(masonry_result_input_origin(copy, input_index(MASONRY_WALL_PAD_WIDTH)),
                     MASONRY_ORIGIN_UNUSED);
    assert_true(HAS_NOTE_ON(UNUSED, WALL_PAD_WIDTH));

    for (i = 0; masonry_result_note_key(copy, i) != MASONRY_SLAB_MODULUS; i++) {
        assert_int_equal(masonry_result_note_part(copy, i), 0);
    }
    assert_int_equal(masonry_result_note_text(copy, i, text, sizeof text), MASONRY_OK);
    assert_string_equal(text, "Default used for modulus of the slab: 10000 N/mm².");
    assert_int_equal(masonry_result_note_text(copy, i, text, 10), MASONRY_ERROR_BUFFER);
}

TEST(an_index_out_of_range_reads_as_nothing)
{
    double value = 0.0;
    int count = 0;

    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 100e3));
    verify();
    for (int k = 0; k < 2; k++) {
        const masonry_result *result = k == 0 ? rig.result : NULL;

        assert_int_equal(masonry_result_check_verdict(result, 99), MASONRY_NOT_EVALUATED);
        assert_near(masonry_result_check_utilisation(result, -1), INFINITY, 0.0);
        assert_true(isnan(masonry_result_step_value(result, 0, 999)));
        assert_string_equal(masonry_result_check_clause(result, 99), "");
        assert_int_equal(masonry_result_note_check(result, 999), -1);
        assert_int_equal(masonry_result_check_value(result, 99, MASONRY_VALUE_K_N, &value),
                         k == 0 ? MASONRY_ERROR_RANGE : MASONRY_ERROR_NULL);
        assert_int_equal(masonry_result_value(result, MASONRY_VALUE_K_M, &value),
                         k == 0 ? MASONRY_ERROR_MISSING : MASONRY_ERROR_NULL);
        assert_int_equal(
            masonry_result_check_curve(result, 99, MASONRY_CURVE_MOMENT, NULL, NULL, 0, &count),
            k == 0 ? MASONRY_ERROR_RANGE : MASONRY_ERROR_NULL);
    }
    assert_int_equal(
        masonry_result_check_curve(rig.result, 0, MASONRY_CURVE_MOMENT, NULL, NULL, 0, &count),
        MASONRY_OK);
    assert_int_equal(count, 41);
}
