/* Limits of application that the German methods have in common, each recorded under the caller's
 * clause. Every function returns whether all that it tested hold. */
#ifndef MSN_RESULT_LIMITS_H
#define MSN_RESULT_LIMITS_H

#include "model/loads.h"
#include "result/record.h"

/* The slabs at one end, as a simplified method sees them. */
typedef struct {
    int slabs;
    double span, bearing;
    bool centred;
    bool roof; /* only asked of an end support at the top */
} msn_support;

/* A wall of a simplified method. Forces act on its whole length. */
typedef struct {
    msn_size size;
    masonry_choice position;
    msn_support supports[2];
    double imposed; /* the largest q_k of its slabs */
    double force, weight;
} msn_simple_wall;

/* False, with that recorded, if it is free-standing, turned or without a slab at the top. */
bool msn_read_simple_wall(msn_reader *in, masonry_result *out, const char *clause,
                          msn_simple_wall *wall);

static inline double msn_simple_force(const msn_simple_wall *wall, double x)
{
    return wall->force + wall->weight * (wall->size.h - x);
}

/* Building height, spans, clear height, and the two limits given. */
bool msn_limit_simple_wall(msn_reader *in, masonry_result *out, const char *clause,
                           const msn_simple_wall *wall, double least_thickness,
                           double most_imposed);

/* The factor on the clear height that gives the buckling length; 1 unless slabs clamp the wall. */
double msn_simple_buckling_factor(msn_reader *in, const msn_simple_wall *wall, bool earth);

/* Whether a lateral load is wind on an outer wall, which the limits cover. */
bool msn_is_covered_wind(msn_reader *in, const msn_simple_wall *wall, const msn_lateral *lateral);
bool msn_limit_wind(msn_reader *in, masonry_result *out);

bool msn_limit_area(masonry_result *out, const char *clause, msn_size size);

/* Thickness, clear height, surcharge, and the fill's height as a multiple of the wall's. */
bool msn_limit_basement(msn_reader *in, masonry_result *out, const char *clause, msn_size size,
                        double most_fill);

/* For the rules that have no k_e of their own and presume 1/3. True if none is given. */
bool msn_limit_earth_coefficient(msn_reader *in, masonry_result *out, const char *clause);

/* The factor on a basement wall's least force: 0.5 if cross walls are at most h apart, and 1 from
 * 2 h. The method's own curve between is `reciprocal` or linear. */
double msn_basement_relief(msn_reader *in, double height, bool reciprocal);

#endif
