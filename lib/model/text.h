/* Text that goes into a caller's buffer or callback, with a decimal point in every locale. */
#ifndef MSN_MODEL_TEXT_H
#define MSN_MODEL_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#include "masonry/core.h"
#include "model/unit.h"

typedef struct {
    char *buffer;
    size_t size;
    size_t length; /* of all that was written, whether it fitted or not */
    int(MASONRY_CALL *write)(void *context, const char *bytes, size_t count);
    void *context;
    bool failed; /* the callback refused, and is not called again */
} msn_text;

/* The buffer may be NULL. It always holds a terminated string of whole characters. */
msn_text msn_text_into(char *buffer, size_t size);

void msn_put_bytes(msn_text *text, const char *bytes, size_t count);
void msn_put(msn_text *text, const char *string);

/* Knows %s, %d, %g (up to 12 digits), %f (two decimals) and %% only. */
void msn_print(msn_text *text, const char *format, ...);
void msn_print_list(msn_text *text, const char *format, va_list arguments);

void msn_put_fixed(msn_text *text, double value, int decimals);
/* With as many digits as it takes to read back the same double. */
void msn_put_exact(msn_text *text, double value);
/* To `digits` significant digits, with no exponent and no trailing zeros after the point. */
void msn_put_rounded(msn_text *text, double value, int digits);
/* An SI value in the unit that engineers expect, with that unit. */
void msn_put_quantity(msn_text *text, double value, msn_unit unit, int digits);

/* Writes a message into a buffer that may be NULL, and returns the status. */
masonry_status msn_complain(masonry_status status, char *buffer, size_t size, const char *format,
                            ...);

#endif
