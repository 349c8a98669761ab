/* SIA 266:2015, 4.3.1 and 4.4.1: the normal force and the crack width, by each of the methods.
 * Those that return a number give the largest e/t in the wall, or 1/2 if they found no state. */
#ifndef MSN_SIA266_NORMAL_H
#define MSN_SIA266_NORMAL_H

#include "sia266/resistance.h"
#include "sia266/wall.h"

#define MSN_SIA_NO_STATE 0.5

/* Picks the method. */
double msn_sia_check_normal(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);

/* Records why a wall cannot be analysed at all, if that is so. */
bool msn_sia_is_held_and_pressed(masonry_result *out, const msn_sia_wall *wall);

/* Eq. (7) to (10). */
double msn_sia_check_simple(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);

/* One of the cases of Anhang A, over a height that may be a buckling length. */
typedef struct {
    msn_system system;
    bool rotated;
    double action; /* the top's eccentricity or rotation, with its sign */
    double height;
} msn_sia_case;

double msn_sia_check_case(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                          msn_sia_case chosen);

/* Any wall, by integration. */
double msn_sia_check_general(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);
double msn_sia_check_general_cracks(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);

/* Compares with Tabelle 8. */
void msn_sia_check_crack_width(msn_reader *in, masonry_result *out, masonry_choice place,
                               double width);

/* Eq. (12), and Eq. (4). */
void msn_sia_check_bearings(masonry_result *out, const msn_sia_wall *wall);
void msn_sia_check_pad(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                       const msn_pad *pad);

/* The least e toward a partly bearing slab at which the stress block fits on it; 0 if any does. */
double msn_sia_bearing_eccentricity(const msn_sia_wall *wall, int end);

#endif
