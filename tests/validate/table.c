#include "table.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void table_fail(table *t, const char *what, const char *detail)
{
    if (!t->row_failed) {
        printf("%s:%d: %s%s\n", t->path, t->line_number, what, detail);
    }
    t->row_failed = true;
}

static char *trim(char *cell)
{
    size_t length = strlen(cell);

    while (length > 0 && (isspace((unsigned char)cell[length - 1]) || cell[length - 1] == '"')) {
        cell[--length] = '\0';
    }
    return cell + strspn(cell, " \t\"");
}

/* Returns whether any cell holds something. */
static bool split(table_line *line)
{
    static const char byte_order_mark[] = "\xEF\xBB\xBF";
    char *cell = line->text;
    bool filled = false;

    if (strncmp(cell, byte_order_mark, strlen(byte_order_mark)) == 0) {
        cell += strlen(byte_order_mark);
    }
    for (line->count = 0; cell != NULL && line->count < TABLE_COLUMNS; line->count++) {
        char *comma = strchr(cell, ',');

        if (comma != NULL) {
            *comma = '\0';
        }
        line->cells[line->count] = trim(cell);
        filled = filled || line->cells[line->count][0] != '\0';
        cell = comma != NULL ? comma + 1 : NULL;
    }
    return filled;
}

/* Skips empty lines. */
static bool read_line(table *t, table_line *line)
{
    while (fgets(line->text, sizeof line->text, t->file) != NULL) {
        t->line_number++;
        if (strchr(line->text, '\n') == NULL && !feof(t->file)) {
            table_fail(t, "the line is too long, or the file is not UTF-8 text", "");
            t->broken = true;
            return false;
        }
        if (split(line)) {
            return true;
        }
    }
    return false;
}

bool table_next(table *t)
{
    t->row_failed = false;
    if (t->broken || (t->line_number == 0 && !read_line(t, &t->header)) || !read_line(t, &t->row)) {
        return false;
    }
    if (t->row.count != t->header.count) {
        table_fail(t, "the row and the header differ in their number of comma-separated cells", "");
    }
    return true;
}

const char *table_word(table *t, const char *column)
{
    for (int i = 0; i < t->header.count; i++) {
        if (strcmp(t->header.cells[i], column) == 0) {
            return i < t->row.count ? t->row.cells[i] : "";
        }
    }
    table_fail(t, "the header has no comma-separated column ", column);
    t->broken = true;
    return "";
}

double table_number(table *t, const char *column)
{
    const char *word = table_word(t, column);
    char *end = NULL;
    const double number = strtod(word, &end);

    if (end == word || *end != '\0' || !isfinite(number)) {
        table_fail(t, "no number with a decimal point in column ", column);
        return 0.0;
    }
    return number;
}

int table_pick(table *t, const char *column, const char *const *words)
{
    const char *word = table_word(t, column);

    for (int i = 0; words[i] != NULL; i++) {
        if (strcmp(words[i], word) == 0) {
            return i;
        }
    }
    table_fail(t, "unknown entry in column ", column);
    return 0;
}

void table_expect(table *t, const char *column, double computed, double tolerance)
{
    const double expected = table_number(t, column);
    char detail[128];

    if (!(fabs(computed - expected) <= tolerance)) {
        snprintf(detail, sizeof detail, " is %.10g, expected %.10g within %.3g", computed, expected,
                 tolerance);
        table_fail(t, column, detail);
    }
}
