/* Any bytes as text that cannot break the format around it. What is not UTF-8 becomes U+FFFD. */
#ifndef MSN_REPORT_ESCAPE_H
#define MSN_REPORT_ESCAPE_H

#include "model/text.h"

/* The bytes of the character at the start of a string that is not empty; 1 for an invalid byte. */
size_t msn_character_length(const char *string);

/* These two write `length` bytes of a string. Control characters become U+FFFD too. */
void msn_put_plain(msn_text *text, const char *string, size_t length);
void msn_put_markup(msn_text *text, const char *string, size_t length);

/* The library's own words as HTML or SVG, with each subscript between `open` and `close`. */
void msn_put_subscripted(msn_text *text, const char *string, const char *open, const char *close);

/* With its quotes. Control characters are kept, as escapes. */
void msn_put_json_string(msn_text *text, const char *string);

#endif
