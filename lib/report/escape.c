#include "report/escape.h"

#include <stdint.h>
#include <string.h>

#include "report/language.h"

#define ESCAPE_REPLACEMENT "\xEF\xBF\xBD"

enum {
    ESCAPE_INVALID = 0x110000
};

typedef struct {
    uint32_t code;
    size_t length;
} escape_character;

/* RFC 3629: no overlong form, no surrogate and nothing above U+10FFFF. */
static escape_character escape_decode(const char *string)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const escape_character invalid = {ESCAPE_INVALID, 1};
    const unsigned char *bytes = (const unsigned char *)string;

    if (bytes[0] < 0x80U) {
        return (escape_character){bytes[0], 1};
    }
    if (bytes[0] < 0xC0U || bytes[0] >= 0xF8U) {
        return invalid;
    }
    const size_t length = bytes[0] < 0xE0U ? 2 : bytes[0] < 0xF0U ? 3 : 4;
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0U) != 0x80U) {
            return invalid;
        }
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    return code < least[length] || code >= ESCAPE_INVALID || (code >= 0xD800 && code <= 0xDFFF)
               ? invalid
               : (escape_character){code, length};
}

size_t msn_character_length(const char *string)
{
    return escape_decode(string).length;
}

/* With the line separators, and the overrides of direction that would reverse the digits after a
 * name. */
static bool escape_is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

/* HTML and XML do not allow Unicode's noncharacters. */
static bool escape_is_unprintable(uint32_t code)
{
    return code == ESCAPE_INVALID || escape_is_control(code) ||
           (code >= 0xFDD0 && code <= 0xFDEF) || (code & 0xFFFEU) == 0xFFFEU;
}

/* Writes what stands for a character; false if it stands for itself. */
typedef bool escape_rule(msn_text *text, uint32_t code);

static bool escape_plain(msn_text *text, uint32_t code)
{
    msn_put(text, escape_is_unprintable(code) ? ESCAPE_REPLACEMENT : "");
    return escape_is_unprintable(code);
}

static bool escape_markup(msn_text *text, uint32_t code)
{
    if (code == '<' || code == '>' || code == '&' || code == '"' || code == '\'') {
        msn_print(text, "&#%d;", (int)code);
        return true;
    }
    return escape_plain(text, code);
}

/* With "<", so that the JSON can stand inside a web page. */
static bool escape_json(msn_text *text, uint32_t code)
{
    static const char digits[] = "0123456789abcdef";

    if (code == '"' || code == '\\') {
        msn_put(text, code == '"' ? "\\\"" : "\\\\");
    } else if (code == '<' || escape_is_control(code)) {
        const char hex[] = {digits[code >> 12], digits[code >> 8 & 15], digits[code >> 4 & 15],
                            digits[code & 15], '\0'};

        msn_print(text, "\\u%s", hex);
    } else if (code == ESCAPE_INVALID) {
        msn_put(text, ESCAPE_REPLACEMENT);
    } else {
        return false;
    }
    return true;
}

static void escape_put(msn_text *text, const char *string, size_t length, escape_rule *rule)
{
    size_t written = 0;

    for (size_t at = 0; at < length;) {
        const escape_character next = escape_decode(string + at);
        msn_text nowhere = msn_text_into(NULL, 0);

        if (rule(&nowhere, next.code)) {
            msn_put_bytes(text, string + written, at - written);
            rule(text, next.code);
            written = at + next.length;
        }
        at += next.length;
    }
    msn_put_bytes(text, string + written, length - written);
}

void msn_put_plain(msn_text *text, const char *string, size_t length)
{
    escape_put(text, string, length, escape_plain);
}

void msn_put_markup(msn_text *text, const char *string, size_t length)
{
    escape_put(text, string, length, escape_markup);
}

void msn_put_subscripted(msn_text *text, const char *string, const char *open, const char *close)
{
    for (const char *at = strchr(string, '_'); at != NULL; at = strchr(string, '_')) {
        const size_t length = msn_subscript_length(at + 1);

        msn_put_markup(text, string, (size_t)(at - string));
        msn_put(text, open);
        msn_put_markup(text, at + 1, length);
        msn_put(text, close);
        string = at + 1 + length;
    }
    msn_put_markup(text, string, strlen(string));
}

void msn_put_json_string(msn_text *text, const char *string)
{
    msn_put(text, "\"");
    escape_put(text, string, strlen(string), escape_json);
    msn_put(text, "\"");
}
