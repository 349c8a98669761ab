/* One wall under load cases that are given as columns. */
#include "verify/standards.h"

typedef struct {
    const masonry_code *code;
    const masonry_wall *wall;
    int key_count;
    const masonry_key *keys;
    const double *const *columns;
    masonry_load_case load; /* of the latest row */
} batch_inputs;

typedef struct {
    double *utilisations;
    masonry_verdict *verdicts;
    masonry_id *checks;
    masonry_status *statuses;
} batch_outputs;

static void batch_check_columns(const batch_inputs *in, int row_count, masonry_result *result)
{
    if (row_count < 1) {
        msn_result_fail(result, MASONRY_ERROR_RANGE, "row_count %d is less than 1", row_count);
    } else if (in->key_count < 0) {
        msn_result_fail(result, MASONRY_ERROR_RANGE, "key_count %d is less than 0", in->key_count);
    } else if (in->key_count > 0 && (in->keys == NULL || in->columns == NULL)) {
        msn_result_fail(result, MASONRY_ERROR_NULL, "%s is NULL",
                        in->keys == NULL ? "keys" : "columns");
        return;
    }
    for (int k = 0; k < in->key_count && result->status == MASONRY_OK; k++) {
        const masonry_key key = in->keys[k];

        if (msn_owner_of(key) != MSN_OF_LOAD || msn_row_index(key) < 0) {
            msn_result_fail(result, MASONRY_ERROR_KEY, "keys[%d], %d, is not a key of a load case",
                            k, key);
        } else if (in->columns[k] == NULL) {
            msn_result_fail(result, MASONRY_ERROR_NULL, "columns[%d] is NULL", k);
        }
        for (int other = 0; other < k; other++) {
            if (in->keys[other] == key) {
                msn_result_fail(result, MASONRY_ERROR_CONFLICT, "keys[%d] and keys[%d] are both %s",
                                other, k, masonry_id_identifier(key));
            }
        }
    }
}

static void batch_run_row(const msn_standard *standard, batch_inputs *in, int row,
                          masonry_result *result)
{
    for (int k = 0; k < in->key_count; k++) {
        msn_store_set(&in->load.store, masonry_id_kind(in->keys[k]), in->keys[k],
                      in->columns[k][row]);
    }
    msn_result_clear(result);
    result->standard = standard->standard;
    result->edition = standard->edition;
    msn_run_part(standard->verify, in->code, in->wall, &in->load, 0, row, result);
    msn_result_finish(result);
}

static void batch_write_row(const batch_outputs *out, int row, const masonry_result *result)
{
    if (out->utilisations != NULL) {
        out->utilisations[row] = masonry_result_utilisation(result);
    }
    if (out->verdicts != NULL) {
        out->verdicts[row] = masonry_result_verdict(result);
    }
    if (out->checks != NULL) {
        out->checks[row] = masonry_result_check_id(result, masonry_result_governing_check(result));
    }
    if (out->statuses != NULL) {
        out->statuses[row] = masonry_result_status(result);
    }
}

/* Runs the rows without traces, then the first bad row or the governing one again as asked. */
static void batch_run(const msn_standard *standard, batch_inputs *in, int row_count,
                      const batch_outputs *out, masonry_result *result)
{
    const bool tracing = result->tracing;
    msn_check_entry worst = {0};
    masonry_status failure = MASONRY_OK;
    int shown = -1;

    result->tracing = false;
    for (int row = 0; row < row_count; row++) {
        batch_run_row(standard, in, row, result);
        batch_write_row(out, row, result);

        const msn_check_entry *check = msn_result_item(result, MSN_CHECKS, result->governing);
        msn_check_entry standing = {.id = MASONRY_CHECK_SCOPE};

        /* A row in which nothing was checked must not hide behind satisfied ones. */
        if (check != NULL && check->verdict != MASONRY_NOT_APPLICABLE) {
            standing = *check;
        }
        if (failure == MASONRY_OK && (result->status != MASONRY_OK ||
                                      msn_check_is_worse(&standing, shown < 0 ? NULL : &worst))) {
            failure = result->status;
            worst = standing;
            shown = row;
        }
    }
    result->tracing = tracing;
    batch_run_row(standard, in, shown, result);
    if (failure == MASONRY_ERROR_MEMORY) {
        msn_result_fail(result, failure, "out of memory");
    }
    msn_blame(result, "row", shown);
}

/* NOLINTBEGIN(readability-non-const-parameter): the outputs are written through `out`. */
masonry_status masonry_verify_batch(const masonry_code *code, const masonry_wall *wall,
                                    const masonry_load_case *load, int key_count,
                                    const masonry_key *keys, const double *const *columns,
                                    int row_count, double *utilisations, masonry_verdict *verdicts,
                                    masonry_id *checks, masonry_status *statuses,
                                    masonry_result *result)
/* NOLINTEND(readability-non-const-parameter) */
{
    const batch_outputs out = {utilisations, verdicts, checks, statuses};
    const msn_standard *standard =
        result == NULL
            ? NULL
            : msn_begin(result, code, (msn_needed){"wall", wall}, (msn_needed){"load case", load});

    if (standard != NULL) {
        batch_inputs in = {code, wall, key_count, keys, columns, *load};

        batch_check_columns(&in, row_count, result);
        if (result->status == MASONRY_OK) {
            batch_run(standard, &in, row_count, &out, result);
            return msn_result_finish(result);
        }
    }
    for (int row = 0; row < row_count; row++) {
        batch_write_row(&out, row, result);
    }
    return masonry_result_status(result);
}
