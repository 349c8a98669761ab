/* A report being written. document.c says what a report for people holds, and a layout how that
 * looks as plain text or as HTML. */
#ifndef MSN_REPORT_REPORT_H
#define MSN_REPORT_REPORT_H

#include "report/language.h"

enum {
    MSN_MOST_COLUMNS = 5
};

typedef enum {
    MSN_WORDS,
    MSN_NAMES_GIVEN, /* the caller's words, in which an underscore starts no subscript */
    MSN_SYMBOLS,
    MSN_NUMBERS
} msn_content;

typedef struct {
    int title; /* a phrase; a table whose first column has none has no head */
    int width; /* in characters; the widths of a table add up to 100 */
    msn_content content;
} msn_column;

typedef struct {
    int count;
    msn_column columns[MSN_MOST_COLUMNS];
} msn_table;

typedef enum {
    MSN_ORDINARY,
    MSN_ASSUMED, /* an input that was not given, or not used */
    MSN_STRONG,
    MSN_ALARM /* a verdict that is no pass */
} msn_stress;

typedef struct msn_layout msn_layout;

typedef struct {
    msn_text *out;
    const masonry_result *result;
    const msn_language *language;
    const char *project;
    const msn_layout *layout;
} msn_report;

struct msn_layout {
    void (*open)(const msn_report *report);
    void (*close)(const msn_report *report);
    /* Level 1 is a chapter, 2 a part and 3 a check. */
    void (*heading)(const msn_report *report, int level, const char *words);
    void (*paragraph)(const msn_report *report, const char *words);
    void (*open_table)(const msn_report *report, const msn_table *table);
    /* A row across all columns that names the rows below it. */
    void (*group)(const msn_report *report, const msn_table *table, const char *words);
    void (*row)(const msn_report *report, const msn_table *table, const char *const *cells,
                msn_stress stress);
    void (*close_table)(const msn_report *report);
    /* Around each check. Closing it adds its drawings. */
    void (*open_check)(const msn_report *report, int check);
    void (*close_check)(const msn_report *report, int check);
};

void msn_write_plain(const msn_report *report);
void msn_write_html(const msn_report *report);
void msn_write_json(const msn_report *report);

void msn_write_document(const msn_report *report, const msn_layout *layout);
void msn_write_inputs(const msn_report *r, int part);

/* Whether the verdict stands in the way of a pass. */
static inline bool msn_is_alarm(masonry_verdict verdict)
{
    return verdict != MASONRY_SATISFIED && verdict != MASONRY_NOT_APPLICABLE;
}

#endif
