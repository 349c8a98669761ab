#include "report/language.h"

#include <string.h>

#include "mechanics/numeric.h"

#define SAY(id, text) {(id), (text)},
static const msn_saying language_english[] = {
#include "report/english.def"
};
static const msn_saying language_german[] = {
#include "report/german.def"
};
#undef SAY

static const msn_language language_table[] = {
    {MASONRY_LANGUAGE_ENGLISH, language_english, MSN_COUNT(language_english)},
    {MASONRY_LANGUAGE_GERMAN, language_german, MSN_COUNT(language_german)},
};

const msn_language *msn_language_of(masonry_choice id)
{
    for (size_t i = 0; i < MSN_COUNT(language_table); i++) {
        if (language_table[i].id == id) {
            return &language_table[i];
        }
    }
    return NULL;
}

static const char *language_english_of(int id)
{
    return id > MSN_BEFORE_PHRASES && id < MSN_AFTER_PHRASES
               ? language_english[id - MSN_BEFORE_PHRASES - 1].text
               : masonry_id_name(id);
}

const char *msn_say(const void *language, int id)
{
    const msn_language *table = language;

    for (size_t i = 0; i < table->count; i++) {
        if (table->sayings[i].id == id) {
            return table->sayings[i].text;
        }
    }
    return language_english_of(id);
}

void msn_put_title(msn_text *text, const msn_language *language, int id)
{
    const char *words = msn_say(language, id);

    /* Not toupper, which follows the locale. */
    if (words[0] >= 'a' && words[0] <= 'z') {
        const char capital = (char)(words[0] - 'a' + 'A');

        msn_put_bytes(text, &capital, 1);
        words++;
    }
    msn_put(text, words);
}

/* The bytes of the letter or digit here, or 0: Latin with its accents, Greek, and ∥. */
static size_t language_letter_length(const char *at)
{
    const unsigned char first = (unsigned char)at[0];

    if ((first >= '0' && first <= '9') || (first >= 'A' && first <= 'Z') ||
        (first >= 'a' && first <= 'z')) {
        return 1;
    }
    if (first == 0xC3U || first == 0xCEU || first == 0xCFU) {
        return at[1] != '\0' ? 2 : 0;
    }
    return strncmp(at, "∥", strlen("∥")) == 0 ? strlen("∥") : 0;
}

static size_t language_word_length(const char *word)
{
    size_t length = 0;

    while (language_letter_length(word + length) > 0) {
        length += language_letter_length(word + length);
    }
    return length;
}

size_t msn_subscript_length(const char *subscript)
{
    size_t length = language_word_length(subscript);

    while ((subscript[length] == ',' || subscript[length] == '.') &&
           language_letter_length(subscript + length + 1) > 0) {
        length += 1 + language_word_length(subscript + length + 1);
    }
    return length;
}

static void language_put_index(msn_text *text, const msn_language *language, const char *word,
                               size_t length)
{
    for (int phrase = MSN_SAY_INDEX_TOP; phrase < MSN_AFTER_PHRASES; phrase++) {
        const char *english = language_english_of(phrase);

        if (strlen(english) == length && memcmp(english, word, length) == 0) {
            msn_put(text, msn_say(language, phrase));
            return;
        }
    }
    msn_put_bytes(text, word, length);
}

void msn_put_formula(msn_text *text, const msn_language *language, const char *formula)
{
    for (const char *at = strchr(formula, '_'); at != NULL; at = strchr(formula, '_')) {
        const char *end = at + 1 + msn_subscript_length(at + 1);

        msn_put_bytes(text, formula, (size_t)(at - formula));
        while (at < end) {
            const size_t length = language_word_length(at + 1);

            msn_put_bytes(text, at, 1);
            language_put_index(text, language, at + 1, length);
            at += 1 + length;
        }
        formula = end;
    }
    msn_put(text, formula);
}
