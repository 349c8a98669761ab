/* CMocka, a comparison of doubles and seeded random numbers, for every test program. */
#ifndef TESTS_SUPPORT_TEST_H
#define TESTS_SUPPORT_TEST_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "support/random.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Defines a CMocka test and enrols it; main() is in test.c. */
#define TEST(name)                                                                                 \
    static void name(void **state);                                                                \
    __attribute__((constructor)) static void enrol_##name(void)                                    \
    {                                                                                              \
        enrol_test(#name, name);                                                                   \
    }                                                                                              \
    static void name(void **state __attribute__((unused)))

void enrol_test(const char *name, CMUnitTestFunction test);

/* Both fail on NaN. assert_near takes an absolute tolerance, assert_close a relative one. */
#define assert_near(actual, expected, tolerance)                                                   \
    check_near((actual), (expected), (tolerance), 0.0, #actual, __FILE__, __LINE__)
#define assert_close(actual, expected, tolerance)                                                  \
    check_near((actual), (expected), 0.0, (tolerance), #actual, __FILE__, __LINE__)

#define assert_contains(text, part) check_contains((text), (part), __FILE__, __LINE__)

void check_near(double actual, double expected, double absolute, double relative, const char *what,
                const char *file, int line);
void check_contains(const char *text, const char *part, const char *file, int line);

#endif
