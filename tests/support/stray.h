/* Moves a sample away from the usual: any key, anywhere in its range. */
#ifndef TESTS_SUPPORT_STRAY_H
#define TESTS_SUPPORT_STRAY_H

#include "support/rig.h"

/* Any key of the catalogue, and a value that it takes. */
masonry_key random_key(uint64_t *seed);
double random_value(uint64_t *seed, masonry_key key);

/* Sets `count` random keys of the rig. */
void stray(uint64_t *seed, int count);

/* Verifies the rig, and makes up each input that turns out to be missing. */
masonry_status verify_and_supply(uint64_t *seed);

#endif
