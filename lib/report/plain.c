/* The report as plain text, in columns that wrap. */
#include <string.h>

#include "report/escape.h"
#include "report/report.h"

enum {
    PLAIN_WIDTH = 100,
    PLAIN_GAP = 2 /* before each column; before the first it holds the mark of a failure */
};

static void plain_repeat(msn_text *out, const char *character, int count)
{
    for (int i = 0; i < count; i++) {
        msn_put(out, character);
    }
}

typedef struct {
    size_t bytes;
    int characters;
} plain_piece;

/* As much of a string as fits a line: up to a space or comma, or else up to the width. */
static plain_piece plain_fit(const char *string, int width)
{
    plain_piece piece = {0, 0};
    plain_piece words = {0, 0};

    while (string[piece.bytes] != '\0' && piece.characters < width) {
        piece.bytes += msn_character_length(string + piece.bytes);
        piece.characters++;
        if (string[piece.bytes] == ' ' || string[piece.bytes] == '\0' ||
            string[piece.bytes - 1] == ',') {
            words = piece;
        }
    }
    return words.bytes > 0 ? words : piece;
}

/* Writes one line of a row and moves the cells on. False after the last line. */
static bool plain_line(msn_text *out, const msn_table *table, const char **cells, const char *mark)
{
    int column = (int)strlen(mark);
    int left = 0;
    bool more = false;

    msn_put(out, mark);
    for (int i = 0; i < table->count; i++) {
        const int width = table->columns[i].width;
        const plain_piece piece = plain_fit(cells[i], width - PLAIN_GAP);
        const int start =
            left +
            (table->columns[i].content == MSN_NUMBERS ? width - piece.characters : PLAIN_GAP);

        if (piece.bytes > 0) {
            plain_repeat(out, " ", start - column);
            msn_put_plain(out, cells[i], piece.bytes);
            column = start + piece.characters;
        }
        cells[i] += piece.bytes + strspn(cells[i] + piece.bytes, " ");
        more = more || cells[i][0] != '\0';
        left += width;
    }
    msn_put(out, "\n");
    return more;
}

static void plain_row(const msn_report *report, const msn_table *table, const char *const *cells,
                      msn_stress stress)
{
    const char *rest[MSN_MOST_COLUMNS];
    const char *mark = stress == MSN_ALARM ? "!" : "";

    memcpy(rest, cells, (size_t)table->count * sizeof *cells);
    while (plain_line(report->out, table, rest, mark)) {
        mark = "";
    }
}

/* Wrapped lines from the left margin. Returns the length of the longest. */
static int plain_lines(msn_text *out, const char *words)
{
    int longest = 0;

    while (words[0] != '\0') {
        const plain_piece piece = plain_fit(words, PLAIN_WIDTH);

        msn_put_plain(out, words, piece.bytes);
        msn_put(out, "\n");
        words += piece.bytes + strspn(words + piece.bytes, " ");
        longest = piece.characters > longest ? piece.characters : longest;
    }
    return longest;
}

static void plain_heading(const msn_report *report, int level, const char *words)
{
    const int length = plain_lines(report->out, words);

    if (level < 3) {
        plain_repeat(report->out, level == 1 ? "=" : "-", length);
        msn_put(report->out, "\n");
    }
    msn_put(report->out, "\n");
}

static void plain_paragraph(const msn_report *report, const char *words)
{
    plain_lines(report->out, words);
    msn_put(report->out, "\n");
}

static void plain_open(const msn_report *report)
{
    plain_heading(report, 1, msn_say(report->language, MSN_SAY_TITLE));
}

static void plain_open_table(const msn_report *report, const msn_table *table)
{
    const char *titles[MSN_MOST_COLUMNS] = {""};

    if (table->columns[0].title != 0) {
        for (int i = 0; i < table->count; i++) {
            titles[i] = msn_say(report->language, table->columns[i].title);
        }
        plain_row(report, table, titles, MSN_ORDINARY);
        plain_repeat(report->out, " ", PLAIN_GAP);
        plain_repeat(report->out, "-", PLAIN_WIDTH - PLAIN_GAP);
        msn_put(report->out, "\n");
    }
}

static void plain_group(const msn_report *report, const msn_table *table, const char *words)
{
    (void)table;
    plain_lines(report->out, words);
}

static void plain_close_table(const msn_report *report)
{
    msn_put(report->out, "\n");
}

static void plain_close(const msn_report *report)
{
    (void)report;
}

static void plain_around_check(const msn_report *report, int check)
{
    (void)report;
    (void)check;
}

void msn_write_plain(const msn_report *report)
{
    static const msn_layout layout = {.open = plain_open,
                                      .close = plain_close,
                                      .heading = plain_heading,
                                      .paragraph = plain_paragraph,
                                      .open_table = plain_open_table,
                                      .group = plain_group,
                                      .row = plain_row,
                                      .close_table = plain_close_table,
                                      .open_check = plain_around_check,
                                      .close_check = plain_around_check};

    msn_write_document(report, &layout);
}
