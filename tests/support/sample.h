/* Seeded random walls for the property tests. */
#ifndef TESTS_SUPPORT_SAMPLE_H
#define TESTS_SUPPORT_SAMPLE_H

#include "support/rig.h"

typedef struct {
    masonry_choice standard;
    uint64_t seed;
    int wild;        /* sizes and loads over the whole valid range, not only those of real walls */
    double mirror;   /* -1 swaps front and back, and the sense of the shear */
    double length;   /* factor on the wall's length and on the forces */
    double strength; /* factor on the strengths and the modulus */
} sample;

/* Sets up the rig with valid inputs. The seed alone decides which. */
void given_sample(sample s);

/* How many cases a property test runs: `usual`, times the environment's MASONRY_TEST_SCALE. */
int sample_count(int usual);

#endif
