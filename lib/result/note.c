/* Notes as text. */
#include <string.h>

#include "result/result.h"

enum {
    NOTE_DIGITS = 4,
    NOTE_INPUT_DIGITS = 6
};

void msn_put_input(msn_text *text, masonry_key key, double value, msn_words *words,
                   const void *language)
{
    const msn_row *row = msn_row_of(key);

    if (row->kind == MASONRY_KIND_CHOICE_KEY) {
        msn_put(text, words(language, (masonry_id)value));
    } else {
        msn_put_quantity(text, value, row->unit, NOTE_INPUT_DIGITS);
    }
}

void msn_put_note(msn_text *text, const msn_note_entry *note, msn_words *words,
                  const void *language)
{
    const char *rest = words(language, note->id);

    for (const char *at = strchr(rest, '{'); at != NULL; at = strchr(rest, '{')) {
        msn_put_bytes(text, rest, (size_t)(at - rest));
        if (at[1] == 'k') {
            msn_put(text, words(language, note->key));
        } else if (note->key != 0) {
            msn_put_input(text, note->key, note->values[at[1] == '1'], words, language);
        } else {
            msn_put_quantity(text, note->values[at[1] == '1'], note->unit, NOTE_DIGITS);
        }
        rest = at + (at[1] == 'k' ? strlen("{key}") : strlen("{0}"));
    }
    msn_put(text, rest);
}

static const char *note_english(const void *language, masonry_id id)
{
    (void)language;
    return masonry_id_name(id);
}

masonry_status masonry_result_note_text(const masonry_result *result, int note, char *text,
                                        size_t size)
{
    const msn_note_entry *entry = msn_result_item(result, MSN_NOTES, note);
    msn_text into = msn_text_into(text, size);

    if (result == NULL || text == NULL) {
        return MASONRY_ERROR_NULL;
    }
    if (entry == NULL) {
        return MASONRY_ERROR_RANGE;
    }
    msn_put_note(&into, entry, note_english, NULL);
    return into.length < size ? MASONRY_OK : MASONRY_ERROR_BUFFER;
}
