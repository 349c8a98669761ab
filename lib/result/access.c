/* The functions through which a caller reads a result's items. */
#include <math.h>

#include "result/result.h"

/* What an index out of range reads. */
static const msn_check_entry access_no_check = {
    .part = -1, .clause = "", .demand = NAN, .resistance = NAN, .utilisation = INFINITY};
static const msn_step_entry access_no_step = {"", "", "", MSN_ONE, NAN};
static const msn_note_entry access_no_note = {.part = -1, .check = -1};
static const msn_input access_no_input = {.part = -1, .value = NAN};
static const msn_part_entry access_no_part = {
    .wall = -1, .load_case = -1, .wall_name = -1, .case_name = -1};

static const void *access_item(const masonry_result *result, msn_list_id list, int index,
                               const void *none)
{
    const void *item = msn_result_item(result, list, index);

    return item != NULL ? item : none;
}

static const msn_check_entry *access_check(const masonry_result *result, int check)
{
    return access_item(result, MSN_CHECKS, check, &access_no_check);
}

static const msn_step_entry *access_step(const masonry_result *result, int check, int step)
{
    const msn_span steps = access_check(result, check)->steps;

    return access_item(result, MSN_STEPS, step >= 0 && step < steps.count ? steps.first + step : -1,
                       &access_no_step);
}

static const msn_note_entry *access_note(const masonry_result *result, int note)
{
    return access_item(result, MSN_NOTES, note, &access_no_note);
}

static const msn_input *access_input(const masonry_result *result, int input)
{
    return access_item(result, MSN_INPUTS, input, &access_no_input);
}

static const msn_part_entry *access_part(const masonry_result *result, int part)
{
    return access_item(result, MSN_PARTS, part, &access_no_part);
}

masonry_status masonry_result_check_value(const masonry_result *result, int check, masonry_id id,
                                          double *value)
{
    const msn_check_entry *entry = msn_result_item(result, MSN_CHECKS, check);

    if (result == NULL || value == NULL) {
        return MASONRY_ERROR_NULL;
    }
    if (entry == NULL) {
        return MASONRY_ERROR_RANGE;
    }
    for (int i = entry->values.count - 1; i >= 0; i--) {
        const msn_value_entry *found = msn_result_item(result, MSN_VALUES, entry->values.first + i);

        if (found->id == id) {
            *value = found->value;
            return MASONRY_OK;
        }
    }
    return MASONRY_ERROR_MISSING;
}

masonry_status masonry_result_value(const masonry_result *result, masonry_id id, double *value)
{
    const msn_check_entry *worst = NULL;

    if (result == NULL || value == NULL) {
        return MASONRY_ERROR_NULL;
    }
    for (int i = 0; i < msn_result_count(result, MSN_CHECKS); i++) {
        if (msn_check_is_worse(access_check(result, i), worst) &&
            masonry_result_check_value(result, i, id, value) == MASONRY_OK) {
            worst = access_check(result, i);
        }
    }
    return worst != NULL ? MASONRY_OK : MASONRY_ERROR_MISSING;
}

const msn_point *msn_check_curve(const masonry_result *result, const msn_check_entry *check,
                                 masonry_id id, int *count)
{
    for (int i = 0; i < check->curves.count; i++) {
        const msn_curve_entry *curve = msn_result_item(result, MSN_CURVES, check->curves.first + i);

        if (curve->id == id && curve->points.count > 0) {
            *count = curve->points.count;
            return msn_result_item(result, MSN_POINTS, curve->points.first);
        }
    }
    *count = 0;
    return NULL;
}

masonry_status masonry_result_check_curve(const masonry_result *result, int check, masonry_id id,
                                          double *x, double *y, int capacity, int *count)
{
    if (result == NULL || count == NULL || (capacity > 0 && (x == NULL || y == NULL))) {
        return MASONRY_ERROR_NULL;
    }
    const msn_point *points = msn_check_curve(result, access_check(result, check), id, count);
    if (points == NULL) {
        return access_check(result, check)->id == 0 ? MASONRY_ERROR_RANGE : MASONRY_ERROR_MISSING;
    }
    if (capacity < *count) {
        return capacity == 0 ? MASONRY_OK : MASONRY_ERROR_BUFFER;
    }
    for (int i = 0; i < *count; i++) {
        x[i] = points[i].x;
        y[i] = points[i].y;
    }
    return MASONRY_OK;
}

int masonry_result_check_count(const masonry_result *result)
{
    return msn_result_count(result, MSN_CHECKS);
}

int masonry_result_note_count(const masonry_result *result)
{
    return msn_result_count(result, MSN_NOTES);
}

int masonry_result_input_count(const masonry_result *result)
{
    return msn_result_count(result, MSN_INPUTS);
}

int masonry_result_part_count(const masonry_result *result)
{
    return msn_result_count(result, MSN_PARTS);
}

masonry_id masonry_result_check_id(const masonry_result *result, int check)
{
    return access_check(result, check)->id;
}

masonry_choice masonry_result_check_place(const masonry_result *result, int check)
{
    return access_check(result, check)->place;
}

int masonry_result_check_part(const masonry_result *result, int check)
{
    return access_check(result, check)->part;
}

masonry_verdict masonry_result_check_verdict(const masonry_result *result, int check)
{
    return access_check(result, check)->verdict;
}

masonry_choice masonry_result_check_mode(const masonry_result *result, int check)
{
    return access_check(result, check)->mode;
}

double masonry_result_check_demand(const masonry_result *result, int check)
{
    return access_check(result, check)->demand;
}

double masonry_result_check_resistance(const masonry_result *result, int check)
{
    return access_check(result, check)->resistance;
}

double masonry_result_check_utilisation(const masonry_result *result, int check)
{
    return access_check(result, check)->utilisation;
}

const char *masonry_result_check_clause(const masonry_result *result, int check)
{
    return access_check(result, check)->clause;
}

masonry_choice masonry_result_check_standard(const masonry_result *result, int check)
{
    return result != NULL && access_check(result, check)->id != 0 ? result->standard : 0;
}

int masonry_result_check_edition(const masonry_result *result, int check)
{
    return result != NULL && access_check(result, check)->id != 0 ? result->edition : 0;
}

int masonry_result_step_count(const masonry_result *result, int check)
{
    return access_check(result, check)->steps.count;
}

const char *masonry_result_step_symbol(const masonry_result *result, int check, int step)
{
    return access_step(result, check, step)->symbol;
}

double masonry_result_step_value(const masonry_result *result, int check, int step)
{
    return access_step(result, check, step)->value;
}

const char *masonry_result_step_formula(const masonry_result *result, int check, int step)
{
    return access_step(result, check, step)->formula;
}

const char *masonry_result_step_clause(const masonry_result *result, int check, int step)
{
    return access_step(result, check, step)->clause;
}

const char *masonry_result_step_unit(const masonry_result *result, int check, int step)
{
    return msn_unit_of(access_step(result, check, step)->unit)->si;
}

masonry_id masonry_result_note_id(const masonry_result *result, int note)
{
    return access_note(result, note)->id;
}

masonry_key masonry_result_note_key(const masonry_result *result, int note)
{
    return access_note(result, note)->key;
}

int masonry_result_note_check(const masonry_result *result, int note)
{
    return access_note(result, note)->check;
}

int masonry_result_note_part(const masonry_result *result, int note)
{
    return access_note(result, note)->part;
}

masonry_key masonry_result_input_key(const masonry_result *result, int input)
{
    return access_input(result, input)->key;
}

double masonry_result_input_value(const masonry_result *result, int input)
{
    return access_input(result, input)->value;
}

masonry_choice masonry_result_input_origin(const masonry_result *result, int input)
{
    return access_input(result, input)->origin;
}

masonry_choice masonry_result_input_end(const masonry_result *result, int input)
{
    return access_input(result, input)->end;
}

masonry_choice masonry_result_input_side(const masonry_result *result, int input)
{
    return access_input(result, input)->side;
}

int masonry_result_input_part(const masonry_result *result, int input)
{
    return access_input(result, input)->part;
}

int masonry_result_part_wall(const masonry_result *result, int part)
{
    return access_part(result, part)->wall;
}

int masonry_result_part_case(const masonry_result *result, int part)
{
    return access_part(result, part)->load_case;
}

const char *masonry_result_part_wall_name(const masonry_result *result, int part)
{
    return access_item(result, MSN_NAMES, access_part(result, part)->wall_name, "");
}

const char *masonry_result_part_case_name(const masonry_result *result, int part)
{
    return access_item(result, MSN_NAMES, access_part(result, part)->case_name, "");
}

const char *msn_input_label(const masonry_result *result, const msn_input *input)
{
    return access_item(result, MSN_NAMES, input->label - 1, "");
}
