/* The greatest shear force that two straight struts carry through a wall: an inclined one, and a
 * vertical one with what strength is left. Positions run from the wall's middle, with the shear. */
#ifndef MSN_MECHANICS_STRESS_FIELD_H
#define MSN_MECHANICS_STRESS_FIELD_H

#include <stdbool.h>

typedef struct {
    double length, height;
    double inclined_strength, vertical_strength; /* each times the thickness */
    double friction;
    double force;
    double moment; /* at the top; the base has moment + V height */
} msn_shear_wall;

typedef struct {
    bool exists; /* false if the wall does not even carry force and moment */
    double shear;
    double slope, force, width, position; /* of the inclined strut, at the top */
    double post_width, post_position;
} msn_stress_field;

msn_stress_field msn_best_stress_field(const msn_shear_wall *wall);

#endif
