/* The words of a report. A language is one table of ids and phrases, such as german.def. */
#ifndef MSN_REPORT_LANGUAGE_H
#define MSN_REPORT_LANGUAGE_H

#include "result/result.h"

/* Phrases are numbered apart from all ids, so that one table holds both. */
enum {
    MSN_BEFORE_PHRASES = 1000000,
#define SAY(phrase, text) phrase,
#include "report/english.def"
#undef SAY
    MSN_AFTER_PHRASES
};

typedef struct {
    int id;
    const char *text;
} msn_saying;

typedef struct {
    masonry_choice id;
    const msn_saying *sayings;
    size_t count;
} msn_language;

/* NULL for an unknown language. */
const msn_language *msn_language_of(masonry_choice id);

/* The text of an id or phrase, in English if the language lacks it. It is a msn_words. */
const char *msn_say(const void *language, int id);

/* The same with a capital first letter. */
void msn_put_title(msn_text *text, const msn_language *language, int id);

/* The length of the subscript that starts here, after an underscore: "bt,cal" of "f_bt,cal)". */
size_t msn_subscript_length(const char *subscript);

/* A symbol or formula, with the words in its subscripts translated. */
void msn_put_formula(msn_text *text, const msn_language *language, const char *formula);

#endif
