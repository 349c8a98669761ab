#include "support/test.h"

#include <string.h>

void check_near(double actual, double expected, double absolute, double relative, const char *what,
                const char *file, int line)
{
    const double tolerance = isinf(expected) ? 0.0 : absolute + relative * fabs(expected);

    if (actual != expected && !(fabs(actual - expected) <= tolerance)) {
        print_error("%s is %.12g, expected %.12g within %.3g\n", what, actual, expected, tolerance);
        _fail(file, line);
    }
}

void check_contains(const char *text, const char *part, const char *file, int line)
{
    if (text == NULL || strstr(text, part) == NULL) {
        print_error("\"%s\" lacks \"%s\"\n", text != NULL ? text : "(null)", part);
        _fail(file, line);
    }
}
