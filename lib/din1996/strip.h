/* DIN EN 1996-1-1/NA, 6.1.2 and 6.2: the sections of a vertical strip under one arrangement of its
 * end moments. These are the formulas; bending.c chooses the arrangement and records it. */
#ifndef MSN_DIN1996_STRIP_H
#define MSN_DIN1996_STRIP_H

#include "din1996/wall.h"
#include "mechanics/beam.h"

/* What stays the same for all arrangements. */
typedef struct {
    const msn_ec6_wall *wall;
    bool in_service, free_standing, neglects_strong_axis;
    bool slabs_clamp; /* ρ_2 may fall below 1 */
    double rho_2;     /* if given, else 0 */
    double creep, creep_slenderness, cohesion;
    double clamped[3][2];  /* the lateral load's end moments: base, top, and both clamped */
    double span_points[2]; /* besides mid-height */
} msn_ec6_strip;

/* A section. In service, `demand` and `resistance` are eccentricities. */
typedef struct {
    double x, force, moment;
    double e, e_init, e_k; /* e is the whole, with its least value */
    double rho_2, h_ef;
    double phi_z, phi_y, depth;
    bool edge_block, buckles;
    double demand, resistance;
} msn_ec6_section;

typedef struct {
    double demand, contact, counted_depth, length;
    msn_ec6_friction friction;
} msn_ec6_support_shear;

enum {
    MSN_EC6_MIDDLE = 2,
    MSN_EC6_SPAN = 3,
    MSN_EC6_SECTIONS = 4
};

/* Base, top, mid-height, and the worst other section under a lateral load. */
typedef struct {
    msn_beam beam; /* per length of wall, about the bearings */
    double fixities[2];
    msn_ec6_section sections[MSN_EC6_SECTIONS];
    msn_ec6_support_shear shears[2];
    double worst; /* utilisation */
} msn_ec6_arrangement;

/* Demand over resistance, finite so that failing arrangements can be compared. */
double msn_ec6_ratio(double demand, double resistance);

void msn_ec6_keep_worse(msn_ec6_section *kept, msn_ec6_section other);

/* `patterns` and `fixities` are those of base and top. With `thorough`, the whole span is searched.
 */
msn_ec6_arrangement msn_ec6_arrange(const msn_ec6_strip *strip, const int *patterns,
                                    const double *fixities, bool thorough);

#endif
