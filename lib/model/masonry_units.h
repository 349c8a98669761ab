/* What both German codes read of the units. */
#ifndef MSN_MODEL_MASONRY_UNITS_H
#define MSN_MODEL_MASONRY_UNITS_H

#include "model/reader.h"

enum {
    MSN_UNIT_CLASSES = 12
};

/* The index of the strength class, from 0 for class 2 to 11 for class 60. */
int msn_read_unit_class(msn_reader *in);

/* The class in Pa. */
double msn_unit_class_strength(int index);

masonry_choice msn_read_voids(msn_reader *in);

/* The strength that is given, directly or as σ_0; else 0. */
double msn_read_given_strength(msn_reader *in);

/* f_vk0 with filled head joints. It must be given for NM I in the Eurocode, and for thin-bed mortar
 * in DIN 1053-100. */
double msn_read_initial_shear_strength(msn_reader *in, bool eurocode);

#endif
