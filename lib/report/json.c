/* The whole result as JSON, as doc/report.schema.json describes it. */
#include <math.h>

#include "report/escape.h"
#include "report/wording.h"

/* Rises only when a member is removed or changes its meaning. */
enum {
    JSON_SCHEMA_VERSION = 1
};

static const char *const json_verdicts[] = {[MASONRY_NOT_EVALUATED] = "not_evaluated",
                                            [MASONRY_SATISFIED] = "satisfied",
                                            [MASONRY_NOT_SATISFIED] = "not_satisfied",
                                            [MASONRY_NOT_APPLICABLE] = "not_applicable",
                                            [MASONRY_OUTSIDE_SCOPE] = "outside_scope"};

/* Not null, which many languages would compare as a utilisation of 0. */
static void json_put_number(msn_text *out, double value)
{
    if (isfinite(value)) {
        msn_put_exact(out, value);
    } else {
        msn_put(out, value < 0.0 ? "\"-Infinity\"" : "\"Infinity\"");
    }
}

/* These write a member that is not the first of its object. */
static void json_number(const msn_report *r, const char *name, double value)
{
    msn_print(r->out, ", \"%s\": ", name);
    json_put_number(r->out, value);
}

static void json_string(const msn_report *r, const char *name, const char *value)
{
    msn_print(r->out, ", \"%s\": ", name);
    msn_put_json_string(r->out, value);
}

static void json_id(const msn_report *r, const char *name, masonry_id id)
{
    msn_print(r->out, id != 0 ? ", \"%s\": \"%s\"" : ", \"%s\": null", name,
              masonry_id_identifier(id));
}

static void json_index(const msn_report *r, const char *name, int index)
{
    msn_print(r->out, index >= 0 ? ", \"%s\": %d" : ", \"%s\": null", name, index);
}

static void json_identify(const msn_report *r, masonry_id id)
{
    msn_print(r->out, "\"id\": \"%s\"", masonry_id_identifier(id));
    json_string(r, "name", msn_say(r->language, id));
}

typedef void json_members(const msn_report *r, int index);

/* A member that is an array of objects, one to a line. */
static void json_array(const msn_report *r, const char *indent, const char *name, msn_span span,
                       json_members *members)
{
    msn_print(r->out, ",\n%s\"%s\": [", indent, name);
    for (int i = 0; i < span.count; i++) {
        msn_print(r->out, "%s\n%s  {", i > 0 ? "," : "", indent);
        members(r, span.first + i);
        msn_put(r->out, "}");
    }
    msn_put(r->out, "]");
}

static void json_part(const msn_report *r, int index)
{
    msn_print(r->out, "\"index\": %d", index);
    json_index(r, "case", masonry_result_part_case(r->result, index));
    json_string(r, "case_name", masonry_result_part_case_name(r->result, index));
    json_index(r, "wall", masonry_result_part_wall(r->result, index));
    json_string(r, "wall_name", masonry_result_part_wall_name(r->result, index));
}

static void json_quantity(const msn_report *r, masonry_id id, double value)
{
    json_identify(r, id);
    json_string(r, "symbol", masonry_id_symbol(id));
    if (masonry_id_kind(id) == MASONRY_KIND_CHOICE_KEY) {
        json_id(r, "value", (masonry_choice)value);
    } else {
        json_number(r, "value", value);
    }
    json_string(r, "unit", masonry_id_unit(id));
}

static void json_input(const msn_report *r, int index)
{
    const msn_input *input = msn_result_item(r->result, MSN_INPUTS, index);

    json_quantity(r, input->key, input->value);
    json_id(r, "origin", input->origin);
    json_id(r, "end", input->end);
    json_id(r, "side", input->side);
    json_string(r, "label", msn_input_label(r->result, input));
    json_index(r, "part", input->part);
}

static void json_value(const msn_report *r, int index)
{
    const msn_value_entry *value = msn_result_item(r->result, MSN_VALUES, index);

    json_quantity(r, value->id, value->value);
}

static void json_step(const msn_report *r, int index)
{
    const msn_step_entry *step = msn_result_item(r->result, MSN_STEPS, index);

    msn_put(r->out, "\"symbol\": ");
    msn_put_json_string(r->out, step->symbol);
    json_string(r, "formula", step->formula);
    json_number(r, "value", step->value);
    json_string(r, "unit", msn_unit_of(step->unit)->si);
    json_string(r, "clause", step->clause);
}

static void json_curve(const msn_report *r, int index)
{
    const msn_curve_entry *curve = msn_result_item(r->result, MSN_CURVES, index);

    json_identify(r, curve->id);
    json_string(r, "x_unit", msn_unit_of(msn_row_of(curve->id)->x_unit)->si);
    json_string(r, "y_unit", masonry_id_unit(curve->id));
    msn_put(r->out, ", \"points\": [");
    for (int i = 0; i < curve->points.count; i++) {
        const msn_point *point = msn_result_item(r->result, MSN_POINTS, curve->points.first + i);

        msn_put(r->out, i > 0 ? ", [" : "[");
        json_put_number(r->out, point->x);
        msn_put(r->out, ", ");
        json_put_number(r->out, point->y);
        msn_put(r->out, "]");
    }
    msn_put(r->out, "]");
}

static void json_check(const msn_report *r, int index)
{
    const msn_check_entry *check = msn_result_item(r->result, MSN_CHECKS, index);

    json_identify(r, check->id);
    json_id(r, "place", check->place);
    json_index(r, "part", check->part);
    json_string(r, "clause", check->clause);
    json_string(r, "kind", msn_row_of(check->id)->is_condition ? "condition" : "capacity");
    json_string(r, "verdict", json_verdicts[check->verdict]);
    json_number(r, "utilisation", check->utilisation);
    json_number(r, "demand", check->demand);
    json_number(r, "resistance", check->resistance);
    json_string(r, "unit", masonry_id_unit(check->id));
    json_id(r, "mode", check->mode);
    json_array(r, "    ", "steps", check->steps, json_step);
    json_array(r, "    ", "values", check->values, json_value);
    json_array(r, "    ", "curves", check->curves, json_curve);
}

static void json_note(const msn_report *r, int index)
{
    const msn_note_entry *note = msn_result_item(r->result, MSN_NOTES, index);
    msn_cell cell;

    msn_print(r->out, "\"id\": \"%s\"", masonry_id_identifier(note->id));
    json_string(r, "text", msn_word_note(&cell, r, note));
    json_id(r, "key", note->key);
    json_index(r, "part", note->part);
    json_index(r, "check", note->check);
}

static msn_span json_all(const masonry_result *result, msn_list_id list)
{
    return (msn_span){0, msn_result_count(result, list)};
}

void msn_write_json(const msn_report *report)
{
    const masonry_result *result = report->result;

    msn_print(report->out, "{\"schema_version\": %d", JSON_SCHEMA_VERSION);
    json_string(report, "library_version", masonry_version_text());
    json_string(report, "language", msn_say(report->language, MSN_SAY_LANGUAGE_TAG));
    json_string(report, "project", report->project);
    json_id(report, "standard", result->standard);
    json_string(report, "standard_name", msn_say(report->language, result->standard));
    json_number(report, "edition", result->edition);
    json_string(report, "verdict", json_verdicts[masonry_result_verdict(result)]);
    json_number(report, "utilisation", masonry_result_utilisation(result));
    json_index(report, "governing_check", result->governing);
    json_array(report, "", "parts", json_all(result, MSN_PARTS), json_part);
    json_array(report, "", "inputs", json_all(result, MSN_INPUTS), json_input);
    json_array(report, "", "checks", json_all(result, MSN_CHECKS), json_check);
    json_array(report, "", "notes", json_all(result, MSN_NOTES), json_note);
    msn_put(report->out, "}\n");
}
