#include "result/record.h"

#include <string.h>

#include "mechanics/numeric.h"

static int record_last(const masonry_result *out, msn_list_id list)
{
    return out->lists[list].count - 1;
}

/* A NaN would slip through every comparison, so it ends the verification. */
static double record_number(masonry_result *out, const char *what, double value)
{
    if (isnan(value)) {
        msn_result_fail(out, MASONRY_ERROR_CONVERGENCE, "%s could not be calculated", what);
    }
    return value;
}

double msn_step(masonry_result *out, const char *symbol, double value, msn_unit unit,
                const char *formula, const char *clause)
{
    msn_step_entry *step = out->tracing ? msn_result_add(out, MSN_STEPS, 1) : NULL;

    if (step != NULL) {
        *step = (msn_step_entry){symbol, formula, clause, unit, value};
    }
    return record_number(out, symbol, value);
}

double msn_value(masonry_result *out, masonry_id id, double value, const char *formula,
                 const char *clause)
{
    const msn_row *row = msn_row_of(id);
    msn_value_entry *entry = msn_result_add(out, MSN_VALUES, 1);

    if (entry != NULL) {
        *entry = (msn_value_entry){id, value};
    }
    return msn_step(out, row->symbol, value, row->unit, formula, clause);
}

void msn_curve(masonry_result *out, masonry_id id)
{
    msn_curve_entry *curve = out->tracing ? msn_result_add(out, MSN_CURVES, 1) : NULL;

    if (curve != NULL) {
        *curve = (msn_curve_entry){id, {out->lists[MSN_POINTS].count, 0}};
    }
}

void msn_curve_point(masonry_result *out, double x, double y)
{
    msn_point *point = out->tracing ? msn_result_add(out, MSN_POINTS, 1) : NULL;

    if (point != NULL) {
        msn_curve_entry *curves = out->lists[MSN_CURVES].items;

        *point = (msn_point){record_number(out, "a curve", x), record_number(out, "a curve", y)};
        curves[record_last(out, MSN_CURVES)].points.count++;
    }
}

void msn_mode(masonry_result *out, masonry_choice mode)
{
    out->next_mode = mode;
}

/* What a list has gained since the previous check took its share. */
static msn_span record_since(const masonry_result *out, msn_list_id list, msn_span previous)
{
    const int first = previous.first + previous.count;

    return (msn_span){first, out->lists[list].count - first};
}

static void record_check(masonry_result *out, msn_check_entry check)
{
    const msn_check_entry none = {0};
    const msn_check_entry *last = msn_result_item(out, MSN_CHECKS, record_last(out, MSN_CHECKS));

    last = last != NULL ? last : &none;
    check.steps = record_since(out, MSN_STEPS, last->steps);
    check.values = record_since(out, MSN_VALUES, last->values);
    check.curves = record_since(out, MSN_CURVES, last->curves);
    check.part = record_last(out, MSN_PARTS);
    check.mode = out->next_mode;
    out->next_mode = 0;

    msn_check_entry *entry = msn_result_add(out, MSN_CHECKS, 1);
    if (entry != NULL) {
        *entry = check;
    }
}

/* A negative demand is a tension or a fault of sign; neither may pass. */
static double record_utilisation(double demand, double resistance)
{
    if (isnan(demand) || isnan(resistance) || resistance <= 0.0 || demand < 0.0 || isinf(demand) ||
        demand * 1e-100 > resistance) {
        return HUGE_VAL;
    }
    return msn_at_most(demand, resistance) ? fmin(demand / resistance, 1.0) : demand / resistance;
}

void msn_check(masonry_result *out, masonry_id id, masonry_choice place, const char *clause,
               double demand, double resistance)
{
    const double utilisation = record_utilisation(record_number(out, "a demand", demand),
                                                  record_number(out, "a resistance", resistance));

    record_check(out, (msn_check_entry){.id = id,
                                        .place = place,
                                        .clause = clause,
                                        .verdict = utilisation <= 1.0 ? MASONRY_SATISFIED
                                                                      : MASONRY_NOT_SATISFIED,
                                        .demand = demand,
                                        .resistance = fmax(resistance, 0.0),
                                        .utilisation = utilisation});
}

void msn_verdict(masonry_result *out, masonry_id id, masonry_choice place, const char *clause,
                 masonry_verdict verdict)
{
    record_check(
        out, (msn_check_entry){.id = id,
                               .place = place,
                               .clause = clause,
                               .verdict = verdict,
                               .utilisation = verdict == MASONRY_NOT_APPLICABLE ? 0.0 : HUGE_VAL});
}

void msn_require(masonry_result *out, masonry_id id, const char *clause, bool met)
{
    msn_check(out, id, MASONRY_WHOLE_WALL, clause, 1.0, met ? 1.0 : 0.0);
}

double msn_part_utilisation(const masonry_result *out)
{
    const msn_part_entry *part = msn_result_item(out, MSN_PARTS, record_last(out, MSN_PARTS));
    double most = 0.0;

    for (int i = part != NULL ? part->first_check : 0; i < out->lists[MSN_CHECKS].count; i++) {
        const msn_check_entry *check = msn_result_item(out, MSN_CHECKS, i);

        most = msn_row_of(check->id)->is_condition ? most : fmax(most, check->utilisation);
    }
    return most;
}

static void record_note(masonry_result *out, msn_note_entry note)
{
    msn_note_entry *entry = msn_result_add(out, MSN_NOTES, 1);

    if (entry != NULL) {
        *entry = note;
        entry->part = record_last(out, MSN_PARTS);
    }
}

void msn_because(masonry_result *out, masonry_id note, double a, double b)
{
    record_note(out, (msn_note_entry){.id = note,
                                      .check = record_last(out, MSN_CHECKS),
                                      .unit = msn_row_of(note)->unit,
                                      .values = {a, b}});
}

static bool record_limit(masonry_result *out, masonry_id id, const char *clause, double demand,
                         double resistance, msn_note_entry passed)
{
    if (msn_at_most(demand, resistance)) {
        msn_check(out, id, MASONRY_WHOLE_WALL, clause, demand, resistance);
        return true;
    }
    record_check(out, (msn_check_entry){.id = id,
                                        .place = MASONRY_WHOLE_WALL,
                                        .clause = clause,
                                        .verdict = MASONRY_OUTSIDE_SCOPE,
                                        .demand = record_number(out, "a limit", demand),
                                        .resistance = record_number(out, "a limit", resistance),
                                        .utilisation = HUGE_VAL});
    passed.id = MASONRY_NOTE_LIMIT_PASSED;
    passed.check = record_last(out, MSN_CHECKS);
    passed.unit = msn_row_of(id)->unit;
    record_note(out, passed);
    return false;
}

bool msn_limit(masonry_result *out, masonry_id id, const char *clause, double value, double limit)
{
    return record_limit(out, id, clause, value, limit, (msn_note_entry){.values = {value, limit}});
}

bool msn_least(masonry_result *out, masonry_id id, const char *clause, double value, double limit)
{
    return record_limit(out, id, clause, limit, value, (msn_note_entry){.values = {value, limit}});
}

void msn_outside(masonry_result *out, masonry_id id, const char *clause, masonry_id note)
{
    msn_verdict(out, id, MASONRY_WHOLE_WALL, clause, MASONRY_OUTSIDE_SCOPE);
    msn_because(out, note, 0.0, 0.0);
}

void msn_not_applicable(masonry_result *out, masonry_id id, const char *clause, masonry_id note)
{
    msn_verdict(out, id, MASONRY_WHOLE_WALL, clause, MASONRY_NOT_APPLICABLE);
    msn_because(out, note, 0.0, 0.0);
}

void msn_note(masonry_result *out, masonry_id note)
{
    const msn_part_entry *part = msn_result_item(out, MSN_PARTS, record_last(out, MSN_PARTS));

    for (int i = part != NULL ? part->first_note : 0; i < out->lists[MSN_NOTES].count; i++) {
        if (masonry_result_note_id(out, i) == note) {
            return;
        }
    }
    record_note(out, (msn_note_entry){.id = note, .check = -1});
}

static int record_name(masonry_result *out, const char *name)
{
    const int size = (int)strlen(name) + 1;
    char *stored = size > 1 ? msn_result_add(out, MSN_NAMES, size) : NULL;

    if (stored == NULL) {
        return -1;
    }
    memcpy(stored, name, (size_t)size);
    return out->lists[MSN_NAMES].count - size;
}

void msn_part_open(msn_reader *in, masonry_result *out, int wall, int load_case)
{
    msn_part_entry *part = msn_result_add(out, MSN_PARTS, 1);

    if (part != NULL) {
        *part = (msn_part_entry){.wall = wall,
                                 .load_case = load_case,
                                 .first_check = out->lists[MSN_CHECKS].count,
                                 .first_note = out->lists[MSN_NOTES].count,
                                 .first_input = out->lists[MSN_INPUTS].count};
        part->wall_name = record_name(out, in->wall != NULL ? in->wall->name : "");
        part->case_name = record_name(out, in->load != NULL ? in->load->name : "");
        in->log = &out->lists[MSN_INPUTS];
        in->part = record_last(out, MSN_PARTS);
    }
}

void msn_label_action(masonry_result *out, int action, const char *name)
{
    msn_input *inputs = out->lists[MSN_INPUTS].items;

    for (int i = 0; i < out->lists[MSN_INPUTS].count && action >= 0; i++) {
        if (inputs[i].key == MASONRY_LOAD_ACTION && action-- == 0) {
            inputs[i].label = 1 + record_name(out, name);
        }
    }
}

/* The note that an input calls for, or 0. A load that is absent needs none. */
static masonry_id record_input_note(const msn_input *input)
{
    const msn_row *row = msn_row_of(input->key);
    const bool acts = input->value != (row->has_default ? row->fallback : 0.0);

    switch (input->origin) {
    case MASONRY_ORIGIN_UNUSED:
        return row->is_load && acts ? MASONRY_NOTE_NOT_CARRIED : MASONRY_NOTE_UNUSED;
    case MASONRY_ORIGIN_UNCONFIRMED:
        return MASONRY_NOTE_UNCONFIRMED;
    case MASONRY_ORIGIN_DEFAULT:
        return row->is_load ? 0 : MASONRY_NOTE_DEFAULT;
    default:
        return input->value != 0.0 && fabs(input->value) < msn_unit_of(row->unit)->small
                   ? MASONRY_NOTE_SMALL_LOAD
                   : 0;
    }
}

static bool record_already_outside(const masonry_result *out, const msn_part_entry *part)
{
    for (int i = part->first_check; i < out->lists[MSN_CHECKS].count; i++) {
        if (masonry_result_check_verdict(out, i) == MASONRY_OUTSIDE_SCOPE) {
            return true;
        }
    }
    return false;
}

void msn_part_close(msn_reader *in, masonry_result *out)
{
    msn_reader_close(in);
    if (!msn_reader_ok(in)) {
        /* The faulty input is the cause of whatever else went wrong. */
        out->status = MASONRY_OK;
        msn_result_fail(out, in->status, "%s", in->message);
    }
    if (out->status != MASONRY_OK) {
        return;
    }
    const msn_part_entry *part = msn_result_item(out, MSN_PARTS, record_last(out, MSN_PARTS));
    for (int i = part->first_input; i < out->lists[MSN_INPUTS].count; i++) {
        const msn_input *input = msn_result_item(out, MSN_INPUTS, i);
        msn_note_entry note = {.id = record_input_note(input),
                               .key = input->key,
                               .check = -1,
                               .values = {input->value}};

        if (note.id == MASONRY_NOTE_NOT_CARRIED && !record_already_outside(out, part)) {
            msn_verdict(out, MASONRY_CHECK_LOAD_CARRIED, MASONRY_WHOLE_WALL, MSN_OWN_RULE,
                        MASONRY_OUTSIDE_SCOPE);
            note.check = record_last(out, MSN_CHECKS);
        }
        if (note.id != 0) {
            record_note(out, note);
        }
    }
}
