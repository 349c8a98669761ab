#include "support/test.h"

#include <stdlib.h>
#include <string.h>

#include "support/rig.h"

static struct CMUnitTest enrolled[128];
static size_t enrolled_count;

void enrol_test(const char *name, CMUnitTestFunction test)
{
    if (enrolled_count == COUNT(enrolled)) {
        abort();
    }
    enrolled[enrolled_count++] = (struct CMUnitTest){.name = name, .test_func = test};
}

int main(int argc, char **argv)
{
    const int failed =
        _cmocka_run_group_tests(argc > 0 ? argv[0] : "", enrolled, enrolled_count, NULL, NULL);

    rig_free();
    return failed != 0 || enrolled_count == 0;
}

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
