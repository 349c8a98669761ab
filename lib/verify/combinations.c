/* The entry points for load combinations. */
#include "verify/standards.h"

/* The combination that is worst so far for one check at one place. */
typedef struct {
    msn_check_entry check;
    int index;
} combinations_record;

/* Fills the list, in a part of the result that belongs to no single case. */
static const msn_standard *combinations_generate(const masonry_code *code, const masonry_wall *wall,
                                                 const masonry_actions *actions, msn_list *list,
                                                 masonry_result *result)
{
    const msn_standard *standard =
        msn_begin(result, code, (msn_needed){"wall", wall}, (msn_needed){"actions", actions});
    msn_reader in;

    if (standard == NULL) {
        return NULL;
    }
    msn_reader_open(&in, code, NULL, NULL);
    msn_part_open(&in, result, -1, -1);
    msn_combine(&in, &standard->combinations, wall, actions, list);
    for (int i = 0; i < actions->actions.count; i++) {
        msn_label_action(result, i, ((const masonry_load_case *)actions->actions.items)[i].name);
    }
    /* The cases' parts account for the code's other keys. */
    in.read[MSN_OF_CODE] = code->store.given;
    msn_value(result, MASONRY_VALUE_CASE_COUNT, list->count, "", "");
    msn_verdict(result, MASONRY_CHECK_COMBINATIONS, MASONRY_WHOLE_WALL,
                standard->combinations_clause, MASONRY_NOT_APPLICABLE);
    msn_part_close(&in, result);
    return result->status == MASONRY_OK ? standard : NULL;
}

/* The index is ignored without a load case. */
static masonry_status combinations_query(const masonry_code *code, const masonry_wall *wall,
                                         const masonry_actions *actions, int index, int *count,
                                         masonry_load_case *load, char *message, size_t size)
{
    masonry_result *scratch = NULL;
    msn_list list = {NULL, 0, 0};

    if (count == NULL && load == NULL) {
        return msn_complain(MASONRY_ERROR_NULL, message, size, "the output is NULL");
    }
    if (masonry_result_new(&scratch) != MASONRY_OK) {
        return msn_complain(MASONRY_ERROR_MEMORY, message, size, "out of memory");
    }
    if (combinations_generate(code, wall, actions, &list, scratch) != NULL) {
        if (load == NULL) {
            *count = list.count;
        } else if (index >= 0 && index < list.count) {
            msn_combined_load(actions, (const msn_combination *)list.items + index, load);
        } else {
            msn_result_fail(scratch, MASONRY_ERROR_RANGE, "index %d is outside 0 to %d", index,
                            list.count - 1);
        }
    }
    const masonry_status status =
        msn_complain(scratch->status, message, size, "%s", scratch->message);
    masonry_result_free(scratch);
    msn_list_free(&list);
    return status;
}

masonry_status masonry_combination_count(const masonry_code *code, const masonry_wall *wall,
                                         const masonry_actions *actions, int *count, char *message,
                                         size_t size)
{
    return combinations_query(code, wall, actions, 0, count, NULL, message, size);
}

masonry_status masonry_combination_get(const masonry_code *code, const masonry_wall *wall,
                                       const masonry_actions *actions, int index,
                                       masonry_load_case *load, char *message, size_t size)
{
    return combinations_query(code, wall, actions, index, NULL, load, message, size);
}

static bool combinations_record_check(msn_list *records, combinations_record record)
{
    combinations_record *known = records->items;

    for (int i = 0; i < records->count; i++) {
        if (known[i].check.id == record.check.id && known[i].check.place == record.check.place) {
            known[i] = msn_check_is_worse(&record.check, &known[i].check) ? record : known[i];
            return true;
        }
    }
    known = msn_list_add(records, sizeof *known, 1);
    if (known != NULL) {
        *known = record;
    }
    return known != NULL;
}

static bool combinations_governs(const msn_list *records, int index)
{
    const combinations_record *known = records->items;

    for (int i = 0; i < records->count; i++) {
        if (known[i].index == index) {
            return true;
        }
    }
    return false;
}

typedef struct {
    const msn_standard *standard;
    masonry_code code;
    const masonry_wall *wall;
    const masonry_actions *actions;
    msn_list list;
} combinations_job;

static void combinations_run(const combinations_job *job, int index, masonry_result *result)
{
    masonry_load_case load;

    msn_combined_load(job->actions, (const msn_combination *)job->list.items + index, &load);
    msn_run_part(job->standard->verify, &job->code, job->wall, &load, 0, index, result);
    msn_blame(result, "combination", index);
}

/* Runs all cases without traces to find those that govern, and then those again into the result. */
static void combinations_verify(const combinations_job *job, masonry_result *scratch,
                                masonry_result *result)
{
    msn_list records = {NULL, 0, 0};

    scratch->tracing = false;
    for (int index = 0; index < job->list.count && result->status == MASONRY_OK; index++) {
        msn_result_clear(scratch);
        combinations_run(job, index, scratch);
        if (scratch->status != MASONRY_OK) {
            msn_result_fail(result, scratch->status, "%s", scratch->message);
        }
        for (int i = 0; i < msn_result_count(scratch, MSN_CHECKS); i++) {
            const msn_check_entry *check = msn_result_item(scratch, MSN_CHECKS, i);

            if (!combinations_record_check(&records, (combinations_record){*check, index})) {
                msn_result_fail(result, MASONRY_ERROR_MEMORY, "out of memory");
            }
        }
    }
    msn_note(result, MASONRY_NOTE_GOVERNING_CASES);
    for (int index = 0; index < job->list.count && result->status == MASONRY_OK; index++) {
        if (combinations_governs(&records, index)) {
            combinations_run(job, index, result);
        }
    }
    msn_list_free(&records);
}

masonry_status masonry_verify_combinations(const masonry_code *code, const masonry_wall *wall,
                                           const masonry_actions *actions, masonry_result *result)
{
    combinations_job job = {.wall = wall, .actions = actions};
    masonry_result *scratch = NULL;

    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    job.standard = combinations_generate(code, wall, actions, &job.list, result);
    if (job.standard != NULL && masonry_result_new(&scratch) != MASONRY_OK) {
        msn_result_fail(result, MASONRY_ERROR_MEMORY, "out of memory");
    } else if (job.standard != NULL) {
        job.code = *code;
        msn_forget_combination_keys(&job.code);
        combinations_verify(&job, scratch, result);
    }
    masonry_result_free(scratch);
    msn_list_free(&job.list);
    return msn_result_finish(result);
}
