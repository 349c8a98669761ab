#include "model/text.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    TEXT_NUMBER_SIZE = 64
};

msn_text msn_text_into(char *buffer, size_t size)
{
    const msn_text text = {.buffer = buffer, .size = buffer != NULL ? size : 0};

    if (text.size > 0) {
        buffer[0] = '\0';
    }
    return text;
}

void msn_put_bytes(msn_text *text, const char *bytes, size_t count)
{
    if (text->write != NULL) {
        text->failed = text->failed || (count > 0 && text->write(text->context, bytes, count) != 0);
    } else if (text->length < text->size) {
        const size_t room = text->size - 1 - text->length;
        size_t fits = count < room ? count : room;

        while (fits > 0 && fits < count && ((unsigned char)bytes[fits] & 0xC0U) == 0x80U) {
            fits--;
        }
        memcpy(text->buffer + text->length, bytes, fits);
        text->buffer[text->length + fits] = '\0';
    }
    text->length += count;
}

void msn_put(msn_text *text, const char *string)
{
    msn_put_bytes(text, string, strlen(string));
}

/* Whatever the locale put between the digits, in however many bytes, becomes a point. */
static void text_put_printed(msn_text *text, const char *printed)
{
    const size_t whole = strspn(printed, "-0123456789");
    const size_t separator = strcspn(printed + whole, "0123456789e");

    msn_put_bytes(text, printed, whole);
    msn_put(text, separator > 0 ? "." : "");
    msn_put(text, printed + whole + separator);
}

static void text_put_general(msn_text *text, double value, int digits)
{
    char printed[TEXT_NUMBER_SIZE];

    if (isnan(value)) {
        msn_put(text, "NaN");
    } else if (isinf(value)) {
        msn_put(text, value > 0.0 ? "infinity" : "-infinity");
    } else {
        snprintf(printed, sizeof printed, "%.*g", digits, value == 0.0 ? 0.0 : value);
        text_put_printed(text, printed);
    }
}

void msn_put_fixed(msn_text *text, double value, int decimals)
{
    char printed[TEXT_NUMBER_SIZE];

    if (!isfinite(value) || fabs(value) >= 1e12) {
        text_put_general(text, value, 4);
        return;
    }
    snprintf(printed, sizeof printed, "%.*f", decimals, value);
    const bool negative_zero = printed[0] == '-' && strpbrk(printed, "123456789") == NULL;
    text_put_printed(text, negative_zero ? printed + 1 : printed);
}

void msn_put_exact(msn_text *text, double value)
{
    char printed[TEXT_NUMBER_SIZE];

    snprintf(printed, sizeof printed, "%.15g", value);
    text_put_general(text, value, strtod(printed, NULL) == value ? 15 : 17);
}

void msn_put_rounded(msn_text *text, double value, int digits)
{
    const int most_decimals = 7;
    char number[TEXT_NUMBER_SIZE];
    msn_text scratch = msn_text_into(number, sizeof number);

    if (isinf(value)) {
        msn_put(text, value > 0.0 ? "∞" : "-∞");
        return;
    }
    const int magnitude = isnormal(value) ? (int)floor(log10(fabs(value))) : 0;
    const int wanted = digits - 1 - magnitude;
    msn_put_fixed(&scratch, value,
                  wanted < 0               ? 0
                  : wanted > most_decimals ? most_decimals
                                           : wanted);

    size_t length = strlen(number);
    if (strchr(number, '.') != NULL && strchr(number, 'e') == NULL) {
        while (number[length - 1] == '0') {
            length--;
        }
        length -= number[length - 1] == '.';
    }
    msn_put_bytes(text, number, length);
}

void msn_put_quantity(msn_text *text, double value, msn_unit unit, int digits)
{
    const msn_unit_row *row = msn_unit_of(unit);

    msn_put_rounded(text, value / row->size, digits);
    if (row->shown[0] != '\0') {
        msn_print(text, " %s", row->shown);
    }
}

void msn_print_list(msn_text *text, const char *format, va_list arguments)
{
    for (const char *at = strchr(format, '%'); at != NULL; at = strchr(format, '%')) {
        msn_put_bytes(text, format, (size_t)(at - format));
        if (at[1] == 's') {
            msn_put(text, va_arg(arguments, const char *));
        } else if (at[1] == 'd') {
            msn_put_fixed(text, va_arg(arguments, int), 0);
        } else if (at[1] == 'f') {
            msn_put_fixed(text, va_arg(arguments, double), 2);
        } else if (at[1] == 'g') {
            text_put_general(text, va_arg(arguments, double), 12);
        } else {
            msn_put(text, "%");
        }
        format = at + 2;
    }
    msn_put(text, format);
}

void msn_print(msn_text *text, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    msn_print_list(text, format, arguments);
    va_end(arguments);
}

masonry_status msn_complain(masonry_status status, char *buffer, size_t size, const char *format,
                            ...)
{
    msn_text text = msn_text_into(buffer, size);
    va_list arguments;

    va_start(arguments, format);
    msn_print_list(&text, format, arguments);
    va_end(arguments);
    return status;
}
