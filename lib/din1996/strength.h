/* DIN EN 1996/NA: the compressive strength from unit and mortar. */
#ifndef MSN_DIN1996_STRENGTH_H
#define MSN_DIN1996_STRENGTH_H

#include "masonry/masonry.h"

#include <stdbool.h>

typedef struct {
    double f_k; /* 0 if the standard has none */
    bool confirmed;
    const char *clause;
    double k, f_st, alpha, f_m, beta; /* as they count in Eq. (3.1); 0 without it */
} msn_ec6_strength;

/* Eq. (3.1) with Tab. NA.4 to NA.10. */
msn_ec6_strength msn_ec6_strength_by_formula(masonry_choice unit, masonry_choice mortar,
                                             double f_st);

/* The simplified method's tables; the formula where they lack this unit or mortar altogether. */
msn_ec6_strength msn_ec6_strength_by_table(masonry_choice unit, masonry_choice mortar,
                                           int class_index);

#endif
