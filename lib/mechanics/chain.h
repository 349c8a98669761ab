/* Walls standing on each other, with a joint below, between and above them, and their equilibrium
 * by Newton's method. The work grows linearly with the number of walls. */
#ifndef MSN_MECHANICS_CHAIN_H
#define MSN_MECHANICS_CHAIN_H

#include "mechanics/strip.h"

/* The restraint moment M_D(θ) of a slab, θ being positive as it sags: the polyline, if it has
 * points, or else moment - stiffness θ. Both count `length` times. */
typedef struct {
    int side; /* +1 front, -1 back */
    double moment, stiffness, length;
    int count;
    const double *rotations, *moments;
} msn_slab;

/* A joint's rotation is the slope w'. It is either fixed, or turns until the top moment of the wall
 * below, less the base moment of the wall above, equals what slabs and applied moments give. */
typedef struct {
    bool fixed;
    double rotation;
    double axial_moment;   /* of an eccentric force, so it grows with the axial factor */
    double lateral_moment; /* grows with the lateral factor */
    int slab_count;
    msn_slab slabs[2];
} msn_joint;

/* A joint and the wall on it. */
typedef struct {
    double joint_rotation;
    msn_strip_state strip;
    int hinges[2]; /* +1 at the end's greatest moment, -1 at its least, else 0 */
    int kink_moves;
} msn_level_state;

typedef struct {
    msn_joint joint;
    msn_member member; /* the topmost level has none */

    msn_level_state trial, current, previous, saved;
    double reference[2]; /* the end moments before a rotation was imposed */
    msn_tangent tangent;
    msn_survey survey;
    double pivot, change;
    double hinge_range[2]; /* within which the hinge in the span is sought */
} msn_level;

typedef struct {
    int count;         /* of walls */
    msn_level *levels; /* one more than that */
} msn_chain;

/* Why a state is not reached. */
typedef enum {
    MSN_REACHED,
    MSN_UNSTABLE,
    MSN_SECTION_LIMIT, /* exceeded, or hinges form a mechanism */
    MSN_SPAN_HINGE,    /* only if hinges in the span are ruled out */
    MSN_LEANING,       /* only if leaning is ruled out */
    MSN_OFF_SLAB_CURVE,
    MSN_NOT_CONVERGED /* the solver's own failure, which says nothing of the wall */
} msn_stop;

typedef struct {
    msn_stop stop;
    int member; /* where it happens, or -1 */
    double x;
} msn_outcome;

/* How far a moment may pass a limit through the error of the solution. */
#define MSN_LIMIT_TOLERANCE 1e-7

/* M_D at a joint's rotation, on the whole length. `bending` scales the slab's load. */
double msn_slab_moment(const msn_slab *slab, double joint_rotation, double bending,
                       double *stiffness);

/* The greatest (sign +1) or least (-1) moment of a wall's end. */
double msn_end_bound(const msn_member *member, const msn_factors *factors, int end, int sign);

/* Whether a hinge of this sign is the bound of a partial bearing, not the section's own. */
bool msn_end_rests_on_bearing(const msn_member *member, const msn_factors *factors, int end,
                              int sign);

/* Takes the levels' trial states, as a first guess, to a stable equilibrium, opening and closing
 * hinges, and surveys it. With `from_straight`, the guess is the linear solution. */
msn_outcome msn_chain_balance(const msn_chain *chain, const msn_factors *factors,
                              bool from_straight, bool span_hinges);

#endif
