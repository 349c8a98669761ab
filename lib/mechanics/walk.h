/* The steps of the integration of a strip: Störmer-Verlet, extrapolated to the eighth order. */
#ifndef MSN_MECHANICS_WALK_H
#define MSN_MECHANICS_WALK_H

#include "mechanics/strip.h"

/* The solution, and its derivatives by the four unknowns. */
enum {
    MSN_SOLUTION,
    MSN_BY_ROTATION,
    MSN_BY_MOMENT,
    MSN_BY_SHEAR,
    MSN_BY_KINK,
    MSN_COLUMNS
};

typedef struct {
    double w[MSN_COLUMNS], slope[MSN_COLUMNS], moment[MSN_COLUMNS];
} msn_columns;

typedef struct {
    double x;
    msn_columns y;
    msn_bending bending;
} msn_node;

typedef struct {
    const msn_member *member;
    const msn_factors *factors;
    const msn_strip_state *state;
    bool linear, tangent_law;
    bool derivatives; /* without them only the solution's column means anything */
    double tolerance;
    double base_force, weight;               /* with their factor */
    double bow_slope, bow_rate;              /* w_0' = bow_slope cos(bow_rate x) */
    double piece_start, piece_end, shear[3]; /* V + V_q as a polynomial in x - piece_start */
    double moment_scale, rotation_scale;
    double stiffest; /* the flexibility at zero moment */
    double phase;    /* an upper bound of the largest √(N dχ/dM) so far */
    double step;
    int steps;
    msn_node from, to; /* of the latest step */
    double kink_moment[MSN_COLUMNS];
} msn_walk;

void msn_walk_start(msn_walk *walk, const msn_member *member, const msn_factors *factors,
                    const msn_strip_state *state, msn_sweep sweep, bool derivatives);

/* Takes one step within the tolerance, never across a change of load or the hinge. False if the
 * steps have run out. */
bool msn_walk_step(msn_walk *walk);

/* The section at x within the latest step. */
msn_station msn_walk_station(const msn_walk *walk, double x);

#endif
