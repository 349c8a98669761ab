/* What a result holds. The standards write it through record.h; reports read it. */
#ifndef MSN_RESULT_RESULT_H
#define MSN_RESULT_RESULT_H

#include "model/reader.h"

typedef struct {
    const char *symbol, *formula, *clause;
    msn_unit unit;
    double value;
} msn_step_entry;

typedef struct {
    masonry_id id;
    double value;
} msn_value_entry;

typedef struct {
    double x, y;
} msn_point;

/* A run of items in one of the result's lists. */
typedef struct {
    int first, count;
} msn_span;

typedef struct {
    masonry_id id;
    msn_span points;
} msn_curve_entry;

typedef struct {
    masonry_id id;
    masonry_choice place, mode;
    masonry_verdict verdict;
    int part;
    const char *clause;
    double demand, resistance, utilisation;
    msn_span steps, values, curves;
} msn_check_entry;

typedef struct {
    masonry_id id;
    masonry_key key;
    int part, check;
    msn_unit unit;
    double values[2];
} msn_note_entry;

typedef struct {
    int wall, load_case;
    int wall_name, case_name; /* offsets into the result's names */
    int first_check, first_note, first_input;
} msn_part_entry;

typedef enum {
    MSN_CHECKS,
    MSN_STEPS,
    MSN_VALUES,
    MSN_CURVES,
    MSN_POINTS,
    MSN_NOTES,
    MSN_INPUTS,
    MSN_PARTS,
    MSN_NAMES,
    MSN_LISTS
} msn_list_id;

struct masonry_result {
    bool tracing;
    masonry_status status;
    masonry_choice standard;
    int edition;
    int governing;
    masonry_choice next_mode;
    msn_list lists[MSN_LISTS];
    char message[MASONRY_MESSAGE_SIZE];
};

/* 0 and NULL for a NULL result or an index out of range. */
int msn_result_count(const masonry_result *result, msn_list_id list);
const void *msn_result_item(const masonry_result *result, msn_list_id list, int index);

/* Room for `count` more items, or NULL once the result has failed. */
void *msn_result_add(masonry_result *result, msn_list_id list, int count);

void msn_result_clear(masonry_result *result);

/* Fails the result, unless it has failed before. The format is that of msn_print. */
void msn_result_fail(masonry_result *result, masonry_status status, const char *format, ...);

/* Adds " (what index)" to the message of a result that has just failed. */
void msn_blame(masonry_result *result, const char *what, int index);

/* Finds the governing check, or empties a result that has failed. Returns its status. */
masonry_status msn_result_finish(masonry_result *result);

/* Whether `check` governs over `other`, which may be NULL. */
bool msn_check_is_worse(const msn_check_entry *check, const msn_check_entry *other);

/* The points of one of a check's curves, or NULL. */
const msn_point *msn_check_curve(const masonry_result *result, const msn_check_entry *check,
                                 masonry_id id, int *count);

/* The name of the action that this input leads, or an empty one. */
const char *msn_input_label(const masonry_result *result, const msn_input *input);

/* Gives the text of an id in some language. */
typedef const char *msn_words(const void *language, masonry_id id);

/* A key's number with its unit, or its choice in words. */
void msn_put_input(msn_text *text, masonry_key key, double value, msn_words *words,
                   const void *language);
void msn_put_note(msn_text *text, const msn_note_entry *note, msn_words *words,
                  const void *language);

#endif
