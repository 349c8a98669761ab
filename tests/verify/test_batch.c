#include "support/sample.h"

enum {
    ROWS = 12
};

static const masonry_key keys[] = {MASONRY_LOAD_NORMAL_FORCE, MASONRY_LOAD_SITUATION};
static double forces[ROWS], situations[ROWS], utilisations[ROWS];
static const double *const columns[] = {forces, situations};
static masonry_verdict verdicts[ROWS];
static masonry_id checks[ROWS];
static masonry_status statuses[ROWS];

static masonry_status run(int key_count, const masonry_key *some_keys,
                          const double *const *some_columns, int rows)
{
    return masonry_verify_batch(rig.code, rig_wall(), rig.load, key_count, some_keys, some_columns,
                                rows, utilisations, verdicts, checks, statuses, rig.result);
}

static void fill(double most)
{
    for (int row = 0; row < ROWS; row++) {
        forces[row] = most * ((5 * row) % ROWS + 1) / ROWS;
        situations[row] = row % 4 == 1 ? MASONRY_ACCIDENTAL : MASONRY_ULTIMATE;
    }
}

static void given_a_pier(void)
{
    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 1.0), C(WALL_TOP, END_HINGED), C(WALL_BASE, END_HINGED),
          S(LOAD_TOP_ECCENTRICITY, 0.02), C(CODE_DETAILING, NO));
    fill(300e3);
}

TEST(rows_agree_with_single_calls_in_every_code)
{
    for (int i = 0; i < sample_count(40); i++) {
        double force = 0.0;

        given_sample((sample){MASONRY_SIA_266 + i % 4, (uint64_t)i, 0, 1.0, 1.0, 1.0});
        masonry_load_case_get(rig.load, MASONRY_LOAD_NORMAL_FORCE, &force);
        fill(2.0 * force);
        run(2, keys, columns, ROWS);
        for (int row = 0; row < ROWS; row++) {
            ALSO(S(LOAD_NORMAL_FORCE, forces[row]), S(LOAD_SITUATION, situations[row]));
            assert_int_equal(statuses[row],
                             masonry_verify(rig.code, rig.wall, rig.load, rig.result));
            assert_int_equal(verdicts[row], masonry_result_verdict(rig.result));
            assert_true(utilisations[row] == masonry_result_utilisation(rig.result));
            assert_int_equal(
                checks[row],
                masonry_result_check_id(rig.result, masonry_result_governing_check(rig.result)));
        }
    }
}

TEST(the_result_holds_the_governing_row_with_its_trace)
{
    given_a_pier();
    assert_int_equal(run(1, keys, columns, ROWS), MASONRY_OK);
    assert_int_equal(masonry_result_part_case(rig.result, 0), 7);
    assert_true(demand(CHECK(NORMAL_FORCE)) == 300e3);
    assert_true(masonry_result_step_count(rig.result, CHECK(NORMAL_FORCE)) > 0);

    forces[3] = 3000e3;
    assert_int_equal(masonry_verify_batch(rig.code, rig.wall, rig.load, 1, keys, columns, ROWS,
                                          NULL, NULL, NULL, NULL, rig.result),
                     MASONRY_OK);
    assert_int_equal(masonry_result_part_case(rig.result, 0), 3);
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_SATISFIED);
}

TEST(a_bad_row_fails_alone_and_fails_the_result)
{
    const double bad[] = {NAN, HUGE_VAL, 1e300, MASONRY_ULTIMATE + 0.5, MASONRY_YES};

    for (size_t i = 0; i < sizeof bad / sizeof bad[0]; i++) {
        given_a_pier();
        situations[2] = bad[i];
        forces[5] = NAN;
        assert_int_equal(run(2, keys, columns, ROWS), MASONRY_ERROR_RANGE);
        assert_contains(masonry_result_message(rig.result), "is not one of MASONRY_ULTIMATE");
        assert_contains(masonry_result_message(rig.result), "(row 2)");
        assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_EVALUATED);
        for (int row = 0; row < ROWS; row++) {
            const int fails = row == 2 || row == 5;

            assert_int_equal(statuses[row], fails ? MASONRY_ERROR_RANGE : MASONRY_OK);
            assert_int_equal(verdicts[row], fails ? MASONRY_NOT_EVALUATED : MASONRY_SATISFIED);
            assert_int_equal(checks[row] == 0, fails);
            assert_int_equal(utilisations[row] == HUGE_VAL, fails);
        }
    }
}

static void expect_refusal(masonry_status status, masonry_status expected, const char *text)
{
    assert_int_equal(status, expected);
    assert_contains(masonry_result_message(rig.result), text);
}

TEST(a_bad_argument_fails_every_row)
{
    const masonry_key twice[] = {MASONRY_LOAD_NORMAL_FORCE, MASONRY_LOAD_NORMAL_FORCE};
    const masonry_key foreign[] = {MASONRY_WALL_HEIGHT};
    const double *const gap[] = {forces, NULL};

    given_a_pier();
    assert_int_equal(run(2, keys, columns, ROWS), MASONRY_OK);
    expect_refusal(run(2, twice, columns, ROWS), MASONRY_ERROR_CONFLICT, "keys[0] and keys[1]");
    assert_int_equal(verdicts[ROWS - 1], MASONRY_NOT_EVALUATED);
    assert_int_equal(statuses[ROWS - 1], MASONRY_ERROR_CONFLICT);
    expect_refusal(run(1, foreign, columns, ROWS), MASONRY_ERROR_KEY, "not a key of a load case");
    expect_refusal(run(2, keys, gap, ROWS), MASONRY_ERROR_NULL, "columns[1] is NULL");
    expect_refusal(run(2, NULL, columns, ROWS), MASONRY_ERROR_NULL, "keys is NULL");
    expect_refusal(run(2, keys, NULL, ROWS), MASONRY_ERROR_NULL, "columns is NULL");
    expect_refusal(run(-1, keys, columns, ROWS), MASONRY_ERROR_RANGE, "key_count -1");
    expect_refusal(run(2, keys, columns, 0), MASONRY_ERROR_RANGE, "row_count 0");

    assert_int_equal(run(2, keys, columns, 1), MASONRY_OK);
    assert_int_equal(masonry_verify_batch(rig.code, rig.wall, rig.load, 2, keys, columns, ROWS,
                                          utilisations, verdicts, checks, statuses, NULL),
                     MASONRY_ERROR_NULL);
    assert_int_equal(verdicts[0], MASONRY_NOT_EVALUATED);
}
