/* One wall between two supports, integrated upward from a guess of its state at the base:
 *
 *     w'' = -χ(M, N),   M' = V + V_q(x) + N(x) (w + w_0)',   N(x) = N_top + weight (h - x),
 *
 * where V_q is the shear of the lateral load on a simply supported strip. Forces and moments act
 * on the wall's whole length. Index 0 is the base and 1 the top. */
#ifndef MSN_MECHANICS_STRIP_H
#define MSN_MECHANICS_STRIP_H

#include "mechanics/lateral.h"
#include "mechanics/section.h"

/* A slab that bears on part of the thickness. */
typedef struct {
    int side; /* +1 front, -1 back, 0 for a full bearing */
    double depth;
} msn_bearing;

typedef struct {
    msn_section section;
    double height;
    double force, weight; /* at the top, and per height */
    double prestress;     /* guided and centric: it presses the section and bends nothing */
    double bow;
    const msn_lateral *lateral;
    double loaded_length; /* over which the lateral load acts */
    msn_bearing bearings[2];
} msn_member;

/* Factors on the groups of actions; the design state has 1 for each. */
typedef struct {
    double axial;    /* normal forces and weight */
    double bending;  /* end moments, the bow and the loads on slabs */
    double rotation; /* imposed rotations */
    double lateral;
} msn_factors;

typedef struct {
    double rotations[2]; /* of the wall's own ends: w'(0) and -w'(h) */
    double moments[2];
    double shear; /* V */
    double kink;  /* of the hinge in the span, with the sign of its moment */
    double kink_at;
    int kink_sign; /* 0 without that hinge */
} msn_strip_state;

/* The strip's tangent: each row is a constant plus multiples of the changes of the two end
 * rotations and of the kink. */
enum {
    MSN_ROW_MOMENT = 0,   /* base, top, hinge in the span */
    MSN_ROW_ROTATION = 3, /* base, top, kink */
    MSN_ROW_SHEAR = 6,
    MSN_ROWS = 7,
    MSN_IN_SPAN = 2
};

typedef struct {
    double rows[MSN_ROWS][4];
    double moment_scale, rotation_scale; /* against which a change counts as small */
} msn_tangent;

typedef enum {
    MSN_SWEEP_DONE,
    MSN_SWEEP_UNSTABLE, /* even with both ends clamped */
    MSN_SWEEP_FAILED
} msn_sweep_end;

double msn_member_force(const msn_member *member, const msn_factors *factors, double x);
/* With the prestress. */
double msn_member_section_force(const msn_member *member, const msn_factors *factors, double x);

/* Of a step's sixth-order estimate, as a share of the yield moment. The eighth-order value that is
 * kept is far better. */
#define MSN_SWEEP_TOLERANCE 1e-8

typedef struct {
    bool linear; /* the law is replaced by its tangent at zero */
    double tolerance;
} msn_sweep;

msn_sweep_end msn_strip_tangent(const msn_member *member, const msn_factors *factors,
                                const msn_strip_state *state, msn_sweep sweep,
                                msn_tangent *tangent);

/* A section of a solved strip. */
typedef struct {
    double x, deflection, moment;
    double shear; /* M' */
} msn_station;

/* The largest of |M| over some capacity. */
typedef struct {
    double ratio, x, moment;
} msn_peak;

typedef struct {
    msn_peak span_yield;   /* over the yield moment, between the ends */
    msn_peak limit;        /* over the section's limit */
    msn_peak eccentricity; /* over the section's normal force; only in a full survey */
} msn_survey;

/* Finds the peaks: exactly if they are near their limits, or if `count` stations, evenly spaced
 * from base to top, are asked for. */
bool msn_strip_survey(const msn_member *member, const msn_factors *factors,
                      const msn_strip_state *state, msn_survey *survey, msn_station *stations,
                      int count);

#endif
