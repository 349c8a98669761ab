/* What must hold for every result, whatever the input. */
#ifndef TESTS_SUPPORT_AUDIT_H
#define TESTS_SUPPORT_AUDIT_H

#include <masonry/masonry.h>

/* Reads all that the result holds. NULL if it is sound, else what is wrong. */
const char *audit(const masonry_result *result);

#endif
