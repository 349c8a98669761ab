#include "report/wording.h"

#include <math.h>
#include <string.h>

#include "result/record.h"

enum {
    WORDING_DIGITS = 4,
    WORDING_MOST_DIGITS = 12
};

const char *msn_word_verdict(const msn_report *report, masonry_verdict verdict)
{
    static const int phrases[] = {[MASONRY_NOT_EVALUATED] = MSN_SAY_NOT_EVALUATED,
                                  [MASONRY_SATISFIED] = MSN_SAY_SATISFIED,
                                  [MASONRY_NOT_SATISFIED] = MSN_SAY_NOT_SATISFIED,
                                  [MASONRY_NOT_APPLICABLE] = MSN_SAY_NOT_APPLICABLE,
                                  [MASONRY_OUTSIDE_SCOPE] = MSN_SAY_OUTSIDE_SCOPE};

    return msn_say(report->language, phrases[verdict]);
}

const char *msn_word_clause(const msn_report *report, const char *clause)
{
    return strcmp(clause, MSN_OWN_RULE) == 0 ? msn_say(report->language, MSN_SAY_OWN_RULE) : clause;
}

const char *msn_word_formula(msn_cell *cell, const msn_report *report, const char *formula)
{
    msn_text text = msn_cell_text(cell);

    msn_put_formula(&text, report->language, formula);
    return cell->bytes;
}

static const char *wording_quantity(msn_cell *cell, double value, msn_unit unit, int digits)
{
    msn_text text = msn_cell_text(cell);

    msn_put_quantity(&text, value, unit, digits);
    return cell->bytes;
}

const char *msn_word_quantity(msn_cell *cell, double value, msn_unit unit)
{
    return wording_quantity(cell, value, unit, WORDING_DIGITS);
}

const char *msn_word_note(msn_cell *cell, const msn_report *report, const msn_note_entry *note)
{
    msn_text text = msn_cell_text(cell);

    msn_put_note(&text, note, msn_say, report->language);
    return cell->bytes;
}

static void wording_put_name(msn_text *text, const char *kind, const char *name, int index)
{
    if (name[0] != '\0') {
        msn_print(text, "%s: %s", kind, name);
    } else {
        msn_print(text, "%s %d", kind, index + 1);
    }
}

const char *msn_word_part(msn_cell *cell, const msn_report *report, int part)
{
    const masonry_result *result = report->result;
    const int wall = masonry_result_part_wall(result, part);
    msn_text text = msn_cell_text(cell);

    if (masonry_result_part_count(result) > 1) {
        msn_print(&text, "%s %d · ", msn_say(report->language, MSN_SAY_PART), part + 1);
    }
    if (wall < 0) {
        msn_put(&text, msn_say(report->language, masonry_result_part_case(result, part) < 0
                                                     ? MSN_SAY_ALL_CASES
                                                     : MSN_SAY_ALL_WALLS));
    } else {
        wording_put_name(&text, msn_say(report->language, MSN_SAY_WALL),
                         masonry_result_part_wall_name(result, part), wall);
        msn_put(&text, " · ");
        wording_put_name(&text, msn_say(report->language, MSN_SAY_CASE),
                         masonry_result_part_case_name(result, part),
                         masonry_result_part_case(result, part));
    }
    return cell->bytes;
}

void msn_put_check_name(msn_text *text, const msn_report *report, const msn_check_entry *check)
{
    msn_put_title(text, report->language, check->id);
    if (check->place != MASONRY_WHOLE_WALL) {
        msn_print(text, " (%s)", msn_say(report->language, check->place));
    }
}

/* Not so for a bare verdict, or for a condition that is met or not: see msn_require. */
static bool wording_compares(const msn_check_entry *check)
{
    const msn_row *row = msn_row_of(check->id);
    const bool yes_or_no = row->is_condition && row->unit == MSN_ONE && check->demand == 1.0 &&
                           (check->resistance == 0.0 || check->resistance == 1.0);

    return !yes_or_no && (check->demand != 0.0 || check->resistance != 0.0);
}

const char *msn_word_utilisation(msn_cell *cell, const msn_check_entry *check)
{
    const bool is_condition = msn_row_of(check->id)->is_condition;
    msn_text text = msn_cell_text(cell);

    if (check->verdict == MASONRY_SATISFIED && !is_condition) {
        msn_put_fixed(&text, check->utilisation, 2);
    } else if (check->verdict == MASONRY_NOT_SATISFIED && isfinite(check->utilisation)) {
        msn_put_fixed(&text, fmax(check->utilisation, 1.01), 2);
    } else if (check->verdict == MASONRY_NOT_SATISFIED) {
        msn_put(&text, "∞");
    }
    return cell->bytes;
}

const char *msn_word_comparison(msn_cell *cell, const msn_check_entry *check)
{
    const msn_unit unit = msn_row_of(check->id)->unit;
    const bool holds = check->verdict == MASONRY_SATISFIED;
    const bool exceeds = !holds && check->demand > check->resistance;
    msn_text text = msn_cell_text(cell);
    msn_cell demand;
    msn_cell resistance;
    int digits = WORDING_DIGITS;

    /* A demand that is too great must not read the same as its resistance. */
    do {
        wording_quantity(&demand, check->demand, unit, digits);
        wording_quantity(&resistance, check->resistance, unit, digits);
    } while (exceeds && strcmp(demand.bytes, resistance.bytes) == 0 &&
             ++digits <= WORDING_MOST_DIGITS);
    if (wording_compares(check)) {
        msn_print(&text, "%s %s %s", demand.bytes,
                  holds     ? "≤"
                  : exceeds ? ">"
                            : "/",
                  resistance.bytes);
    }
    return cell->bytes;
}
