/* The life of a result, and the verdict on the whole. */
#include "result/result.h"

#include <math.h>
#include <string.h>

static const size_t result_item_sizes[MSN_LISTS] = {
    [MSN_CHECKS] = sizeof(msn_check_entry),
    [MSN_STEPS] = sizeof(msn_step_entry),
    [MSN_VALUES] = sizeof(msn_value_entry),
    [MSN_CURVES] = sizeof(msn_curve_entry),
    [MSN_POINTS] = sizeof(msn_point),
    [MSN_NOTES] = sizeof(msn_note_entry),
    [MSN_INPUTS] = sizeof(msn_input),
    [MSN_PARTS] = sizeof(msn_part_entry),
    [MSN_NAMES] = 1,
};

MSN_DEFINE_NEW(result, (self->tracing = true, self->governing = -1))

masonry_status masonry_result_clone(masonry_result **copy, const masonry_result *result)
{
    if (result == NULL && copy != NULL) {
        *copy = NULL;
    }
    masonry_status status = result == NULL ? MASONRY_ERROR_NULL : masonry_result_new(copy);
    if (status != MASONRY_OK) {
        return status;
    }
    **copy = *result;
    memset((*copy)->lists, 0, sizeof result->lists);
    for (int i = 0; i < MSN_LISTS && status == MASONRY_OK; i++) {
        if (!msn_list_copy(&(*copy)->lists[i], &result->lists[i], result_item_sizes[i])) {
            masonry_result_free(*copy);
            *copy = NULL;
            status = MASONRY_ERROR_MEMORY;
        }
    }
    return status;
}

void masonry_result_free(masonry_result *result)
{
    for (int i = 0; result != NULL && i < MSN_LISTS; i++) {
        msn_list_free(&result->lists[i]);
    }
    free(result);
}

masonry_status masonry_result_set_tracing(masonry_result *result, int on)
{
    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    result->tracing = on != 0;
    return MASONRY_OK;
}

int msn_result_count(const masonry_result *result, msn_list_id list)
{
    return result != NULL ? result->lists[list].count : 0;
}

const void *msn_result_item(const masonry_result *result, msn_list_id list, int index)
{
    if (result == NULL || index < 0 || index >= result->lists[list].count) {
        return NULL;
    }
    return (const char *)result->lists[list].items + (size_t)index * result_item_sizes[list];
}

void *msn_result_add(masonry_result *result, msn_list_id list, int count)
{
    void *items = result->status == MASONRY_OK
                      ? msn_list_add(&result->lists[list], result_item_sizes[list], count)
                      : NULL;

    if (items == NULL) {
        msn_result_fail(result, MASONRY_ERROR_MEMORY, "out of memory");
    }
    return items;
}

static void result_empty(masonry_result *result)
{
    for (int i = 0; i < MSN_LISTS; i++) {
        result->lists[i].count = 0;
    }
    result->governing = -1;
    result->next_mode = 0;
}

void msn_result_clear(masonry_result *result)
{
    result_empty(result);
    result->status = MASONRY_OK;
    result->message[0] = '\0';
    result->standard = 0;
    result->edition = 0;
}

void msn_result_fail(masonry_result *result, masonry_status status, const char *format, ...)
{
    if (result->status == MASONRY_OK) {
        msn_text text = msn_text_into(result->message, sizeof result->message);
        va_list arguments;

        va_start(arguments, format);
        msn_print_list(&text, format, arguments);
        va_end(arguments);
        result->status = status;
    }
}

void msn_blame(masonry_result *result, const char *what, int index)
{
    const size_t length = strlen(result->message);
    msn_text text = msn_text_into(result->message + length, sizeof result->message - length);

    if (result->status != MASONRY_OK) {
        msn_print(&text, " (%s %d)", what, index);
    }
}

static int result_rank(const msn_check_entry *check)
{
    static const int ranks[] = {[MASONRY_NOT_APPLICABLE] = 0,
                                [MASONRY_SATISFIED] = 2,
                                [MASONRY_NOT_EVALUATED] = 3,
                                [MASONRY_OUTSIDE_SCOPE] = 4,
                                [MASONRY_NOT_SATISFIED] = 5};

    return ranks[check->verdict] -
           (check->verdict == MASONRY_SATISFIED && msn_row_of(check->id)->is_condition);
}

bool msn_check_is_worse(const msn_check_entry *check, const msn_check_entry *other)
{
    if (other == NULL) {
        return true;
    }
    const int lead = result_rank(check) - result_rank(other);
    return lead > 0 || (lead == 0 && check->utilisation > other->utilisation);
}

masonry_status msn_result_finish(masonry_result *result)
{
    if (result->status != MASONRY_OK) {
        result_empty(result);
    }
    result->governing = masonry_result_find_check(result, 0, 0);
    return result->status;
}

int masonry_result_find_check(const masonry_result *result, masonry_id id, masonry_choice place)
{
    int worst = -1;

    for (int i = 0; i < msn_result_count(result, MSN_CHECKS); i++) {
        const msn_check_entry *check = msn_result_item(result, MSN_CHECKS, i);

        if ((id == 0 || check->id == id) && (place == 0 || check->place == place) &&
            msn_check_is_worse(check, msn_result_item(result, MSN_CHECKS, worst))) {
            worst = i;
        }
    }
    return worst;
}

masonry_status masonry_result_status(const masonry_result *result)
{
    return result != NULL ? result->status : MASONRY_ERROR_NULL;
}

const char *masonry_result_message(const masonry_result *result)
{
    return result != NULL ? result->message : "result is NULL";
}

int masonry_result_governing_check(const masonry_result *result)
{
    return result != NULL ? result->governing : -1;
}

masonry_verdict masonry_result_verdict(const masonry_result *result)
{
    const masonry_verdict verdict =
        masonry_result_check_verdict(result, masonry_result_governing_check(result));

    return verdict == MASONRY_NOT_APPLICABLE ? MASONRY_NOT_EVALUATED : verdict;
}

double masonry_result_utilisation(const masonry_result *result)
{
    return masonry_result_verdict(result) == MASONRY_NOT_EVALUATED
               ? HUGE_VAL
               : masonry_result_check_utilisation(result, result->governing);
}
