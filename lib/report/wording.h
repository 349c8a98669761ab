/* The cells of a report for people: what a result holds, as words and rounded numbers. */
#ifndef MSN_REPORT_WORDING_H
#define MSN_REPORT_WORDING_H

#include "report/report.h"

/* Room for any cell: the longest holds a note, or the names of a wall and of a load case. */
typedef struct {
    char bytes[2 * MSN_NAME_SIZE + MASONRY_MESSAGE_SIZE];
} msn_cell;

static inline msn_text msn_cell_text(msn_cell *cell)
{
    return msn_text_into(cell->bytes, sizeof cell->bytes);
}

/* Each returns its words, which may be in `cell`. */
const char *msn_word_verdict(const msn_report *report, masonry_verdict verdict);
const char *msn_word_clause(const msn_report *report, const char *clause);
const char *msn_word_formula(msn_cell *cell, const msn_report *report, const char *formula);
const char *msn_word_quantity(msn_cell *cell, double value, msn_unit unit);
const char *msn_word_note(msn_cell *cell, const msn_report *report, const msn_note_entry *note);

/* The part's wall and load case; with its number if the result has several parts. */
const char *msn_word_part(msn_cell *cell, const msn_report *report, int part);

/* The check's name and place. */
void msn_put_check_name(msn_text *text, const msn_report *report, const msn_check_entry *check);

/* Two decimals, and never 1.00 for a check that fails; empty where the ratio means nothing. */
const char *msn_word_utilisation(msn_cell *cell, const msn_check_entry *check);

/* Such as "120 kN ≤ 250 kN"; empty for a check that compares no numbers. */
const char *msn_word_comparison(msn_cell *cell, const msn_check_entry *check);

#endif
