/* What a report for people holds, and in which order. */
#include <string.h>

#include "report/wording.h"

static const msn_table document_facts = {2, {{0, 30, MSN_WORDS}, {0, 70, MSN_NAMES_GIVEN}}};
static const msn_table document_findings = {2, {{0, 30, MSN_WORDS}, {0, 70, MSN_WORDS}}};
static const msn_table document_summary = {5,
                                           {{MSN_SAY_NUMBER, 6, MSN_WORDS},
                                            {MSN_SAY_CHECK, 40, MSN_WORDS},
                                            {MSN_SAY_CLAUSE, 19, MSN_WORDS},
                                            {MSN_SAY_UTILISATION, 13, MSN_NUMBERS},
                                            {MSN_SAY_VERDICT, 22, MSN_WORDS}}};
static const msn_table document_steps = {5,
                                         {{MSN_SAY_QUANTITY, 26, MSN_WORDS},
                                          {MSN_SAY_SYMBOL, 14, MSN_SYMBOLS},
                                          {MSN_SAY_FORMULA, 27, MSN_SYMBOLS},
                                          {MSN_SAY_VALUE, 16, MSN_NUMBERS},
                                          {MSN_SAY_CLAUSE, 17, MSN_WORDS}}};
static const msn_table document_notes = {
    2, {{MSN_SAY_NOTE, 86, MSN_WORDS}, {MSN_SAY_PART, 14, MSN_WORDS}}};

static const char *document_say(const msn_report *r, int id)
{
    return msn_say(r->language, id);
}

/* A row of two cells, left out if there is nothing to say. */
static void document_fact(const msn_report *r, const msn_table *table, int label, const char *words,
                          msn_stress stress)
{
    if (words[0] != '\0') {
        r->layout->row(r, table, (const char *[]){document_say(r, label), words}, stress);
    }
}

static void document_verdict(const msn_report *r, masonry_verdict verdict,
                             const msn_check_entry *check)
{
    msn_cell ratio;
    msn_cell cell;
    msn_text text = msn_cell_text(&cell);

    msn_put(&text, msn_word_verdict(r, verdict));
    if (msn_word_utilisation(&ratio, check)[0] != '\0') {
        msn_print(&text, " · %s %s", document_say(r, MSN_SAY_UTILISATION), ratio.bytes);
    }
    document_fact(r, &document_findings, MSN_SAY_RESULT, cell.bytes,
                  msn_is_alarm(verdict) ? MSN_ALARM : MSN_STRONG);
}

static const char *document_check_title(msn_cell *cell, const msn_report *r, int index)
{
    const msn_check_entry *check = msn_result_item(r->result, MSN_CHECKS, index);
    msn_text text = msn_cell_text(cell);

    msn_print(&text, "%d. ", index + 1);
    msn_put_check_name(&text, r, check);
    if (check->clause[0] != '\0') {
        msn_print(&text, " · %s", msn_word_clause(r, check->clause));
    }
    return cell->bytes;
}

/* Empty if there are several walls. */
static const char *document_wall_name(const masonry_result *result)
{
    const char *name = "";

    for (int i = 0; i < masonry_result_part_count(result); i++) {
        if (masonry_result_part_wall(result, i) > 0) {
            return "";
        }
        if (masonry_result_part_wall(result, i) == 0) {
            name = masonry_result_part_wall_name(result, i);
        }
    }
    return name;
}

static void document_write_head(const msn_report *r)
{
    const msn_table *table = &document_facts;
    const masonry_result *result = r->result;
    const masonry_verdict verdict = masonry_result_verdict(result);
    const msn_check_entry *governing = msn_result_item(result, MSN_CHECKS, result->governing);
    msn_cell cell;
    msn_text text = msn_cell_text(&cell);

    r->layout->open_table(r, table);
    document_fact(r, table, MSN_SAY_PROJECT, r->project, MSN_ORDINARY);
    document_fact(r, table, MSN_SAY_WALL, document_wall_name(result), MSN_ORDINARY);
    msn_print(&text, "%s, %s %d", document_say(r, result->standard),
              document_say(r, MSN_SAY_EDITION), result->edition);
    document_fact(r, table, MSN_SAY_STANDARD, cell.bytes, MSN_ORDINARY);
    text = msn_cell_text(&cell);
    msn_print(&text, "libmasonry %s", masonry_version_text());
    document_fact(r, table, MSN_SAY_PROGRAM, cell.bytes, MSN_ORDINARY);
    if (verdict != MASONRY_NOT_EVALUATED) {
        document_fact(r, table, MSN_SAY_GOVERNING,
                      document_check_title(&cell, r, result->governing), MSN_ORDINARY);
        document_fact(r, table, MSN_SAY_GOVERNING_CASE,
                      masonry_result_part_count(result) > 1
                          ? msn_word_part(&cell, r, governing->part)
                          : masonry_result_part_case_name(result, 0),
                      MSN_ORDINARY);
    }
    document_verdict(r, verdict, governing);
    r->layout->close_table(r);
}

static void document_part_heading(const msn_report *r, int part)
{
    msn_cell cell;

    if (masonry_result_part_count(r->result) > 1) {
        r->layout->heading(r, 2, msn_word_part(&cell, r, part));
    }
}

static bool document_starts_part(const masonry_result *result, int check)
{
    return masonry_result_check_part(result, check) != masonry_result_check_part(result, check - 1);
}

static void document_write_summary_row(const msn_report *r, int index)
{
    const msn_check_entry *check = msn_result_item(r->result, MSN_CHECKS, index);
    const bool governs = index == r->result->governing && check->verdict != MASONRY_NOT_APPLICABLE;
    msn_cell number;
    msn_cell name;
    msn_cell ratio;
    msn_text text = msn_cell_text(&number);

    msn_print(&text, "%d", index + 1);
    text = msn_cell_text(&name);
    msn_put_check_name(&text, r, check);
    if (governs) {
        msn_print(&text, " ← %s", document_say(r, MSN_SAY_GOVERNS));
    }
    r->layout->row(r, &document_summary,
                   (const char *[]){number.bytes, name.bytes, msn_word_clause(r, check->clause),
                                    msn_word_utilisation(&ratio, check),
                                    msn_word_verdict(r, check->verdict)},
                   msn_is_alarm(check->verdict) ? MSN_ALARM
                   : governs                    ? MSN_STRONG
                                                : MSN_ORDINARY);
}

static void document_write_summary(const msn_report *r)
{
    msn_cell cell;

    r->layout->open_table(r, &document_summary);
    for (int i = 0; i < masonry_result_check_count(r->result); i++) {
        if (masonry_result_part_count(r->result) > 1 && document_starts_part(r->result, i)) {
            r->layout->group(r, &document_summary,
                             msn_word_part(&cell, r, masonry_result_check_part(r->result, i)));
        }
        document_write_summary_row(r, i);
    }
    r->layout->close_table(r);
}

static void document_write_step(const msn_report *r, masonry_id id, const msn_step_entry *step)
{
    msn_cell symbol;
    msn_cell formula;
    msn_cell value;

    r->layout->row(r, &document_steps,
                   (const char *[]){document_say(r, id), msn_word_formula(&symbol, r, step->symbol),
                                    msn_word_formula(&formula, r, step->formula),
                                    msn_word_quantity(&value, step->value, step->unit),
                                    msn_word_clause(r, step->clause)},
                   MSN_ORDINARY);
}

/* The values are among the steps, in the same order, and lend them their names. Without a trace
 * they are all there is. */
static void document_write_steps(const msn_report *r, const msn_check_entry *check)
{
    int named = 0;

    r->layout->open_table(r, &document_steps);
    for (int i = 0; i < check->steps.count; i++) {
        const msn_step_entry *step = msn_result_item(r->result, MSN_STEPS, check->steps.first + i);
        const msn_value_entry *value =
            msn_result_item(r->result, MSN_VALUES, check->values.first + named);
        const bool is_value = named < check->values.count && value->value == step->value &&
                              strcmp(masonry_id_symbol(value->id), step->symbol) == 0;

        document_write_step(r, is_value ? value->id : 0, step);
        named += is_value;
    }
    for (; named < check->values.count; named++) {
        const msn_value_entry *value =
            msn_result_item(r->result, MSN_VALUES, check->values.first + named);
        const msn_row *row = msn_row_of(value->id);

        document_write_step(r, value->id,
                            &(msn_step_entry){row->symbol, "", "", row->unit, value->value});
    }
    r->layout->close_table(r);
}

static void document_write_check(const msn_report *r, int index)
{
    const msn_table *table = &document_findings;
    const msn_check_entry *check = msn_result_item(r->result, MSN_CHECKS, index);
    const msn_part_entry *part = msn_result_item(r->result, MSN_PARTS, check->part);
    msn_cell cell;

    r->layout->open_check(r, index);
    r->layout->heading(r, 3, document_check_title(&cell, r, index));
    if (check->steps.count + check->values.count > 0) {
        document_write_steps(r, check);
    }
    r->layout->open_table(r, table);
    document_fact(r, table,
                  msn_row_of(check->id)->is_condition ? MSN_SAY_CONDITION : MSN_SAY_COMPARISON,
                  msn_word_comparison(&cell, check), MSN_ORDINARY);
    document_fact(r, table, MSN_SAY_MODE, document_say(r, check->mode), MSN_ORDINARY);
    for (int i = part->first_note; masonry_result_note_part(r->result, i) == check->part; i++) {
        const msn_note_entry *note = msn_result_item(r->result, MSN_NOTES, i);

        if (note->check == index) {
            document_fact(r, table, MSN_SAY_NOTE, msn_word_note(&cell, r, note), MSN_ORDINARY);
        }
    }
    document_verdict(r, check->verdict, check);
    r->layout->close_table(r);
    r->layout->close_check(r, index);
}

/* The others stand with their check, or say what the list of inputs marks. */
static bool document_is_general(const msn_note_entry *note)
{
    return note->check < 0 && note->id != MASONRY_NOTE_DEFAULT && note->id != MASONRY_NOTE_UNUSED;
}

/* The first general note from `from` on that reads like `note`, or -1. */
static int document_find_note(const masonry_result *result, const msn_note_entry *note, int from)
{
    for (int i = from; i < masonry_result_note_count(result); i++) {
        const msn_note_entry *other = msn_result_item(result, MSN_NOTES, i);

        if (other->id == note->id && other->key == note->key && document_is_general(other) &&
            other->values[0] == note->values[0] && other->values[1] == note->values[1]) {
            return i;
        }
    }
    return -1;
}

/* One row for a note and all its repeats, with their parts as in "1–3, 5"; more if they are many.
 */
static void document_write_note(const msn_report *r, const msn_table *table, int index)
{
    const size_t full = 60;
    const msn_note_entry *note = msn_result_item(r->result, MSN_NOTES, index);
    msn_cell words;
    msn_cell parts;
    msn_text text = msn_cell_text(&parts);

    msn_word_note(&words, r, note);
    while (index >= 0) {
        const int first = masonry_result_note_part(r->result, index);
        int last = first;

        while (index >= 0 && masonry_result_note_part(r->result, index) <= last + 1) {
            last = masonry_result_note_part(r->result, index);
            index = document_find_note(r->result, note, index + 1);
        }
        if (first >= 0) {
            msn_print(&text, last > first ? "%s%d–%d" : "%s%d", text.length > 0 ? ", " : "",
                      first + 1, last + 1);
        }
        if (index < 0 || text.length > full) {
            r->layout->row(r, table, (const char *[]){words.bytes, parts.bytes}, MSN_ORDINARY);
            text = msn_cell_text(&parts);
        }
    }
}

static void document_write_notes(const msn_report *r)
{
    static const msn_table one_part = {1, {{0, 100, MSN_WORDS}}};
    const msn_table *table = masonry_result_part_count(r->result) > 1 ? &document_notes : &one_part;
    int written = 0;

    for (int i = 0; i < masonry_result_note_count(r->result); i++) {
        const msn_note_entry *note = msn_result_item(r->result, MSN_NOTES, i);

        if (document_is_general(note) && document_find_note(r->result, note, 0) == i) {
            if (written++ == 0) {
                r->layout->heading(r, 1, document_say(r, MSN_SAY_NOTES));
                r->layout->open_table(r, table);
            }
            document_write_note(r, table, i);
        }
    }
    if (written > 0) {
        r->layout->close_table(r);
    }
}

void msn_write_document(const msn_report *report, const msn_layout *layout)
{
    msn_report laid_out = *report;
    const msn_report *r = &laid_out;

    laid_out.layout = layout;
    layout->open(r);
    document_write_head(r);
    layout->heading(r, 1, document_say(r, MSN_SAY_INPUTS));
    for (int i = 0; i < masonry_result_part_count(r->result); i++) {
        const msn_part_entry *part = msn_result_item(r->result, MSN_PARTS, i);

        if (masonry_result_input_part(r->result, part->first_input) == i) {
            document_part_heading(r, i);
            msn_write_inputs(r, i);
        }
    }
    layout->heading(r, 1, document_say(r, MSN_SAY_SUMMARY));
    document_write_summary(r);
    layout->heading(r, 1, document_say(r, MSN_SAY_CHECKS));
    if (msn_result_count(r->result, MSN_STEPS) < msn_result_count(r->result, MSN_VALUES)) {
        layout->paragraph(r, document_say(r, MSN_SAY_UNTRACED));
    }
    for (int i = 0; i < masonry_result_check_count(r->result); i++) {
        if (document_starts_part(r->result, i)) {
            document_part_heading(r, masonry_result_check_part(r->result, i));
        }
        document_write_check(r, i);
    }
    document_write_notes(r);
    layout->close(r);
}
