/* A wall under one load case, as the checks of SIA 266 see it. Forces act on its whole length. */
#ifndef MSN_SIA266_WALL_H
#define MSN_SIA266_WALL_H

#include "model/loads.h"
#include "sia266/material.h"
#include "sia266/slab.h"

typedef struct {
    /* A junction that imposes its slab's rotation is MASONRY_END_ROTATED, and one with neither slab
     * nor neighbour is hinged. */
    masonry_choice kind;
    double moment, rotation;
    double eccentricity; /* the part of the moment that grows with the normal force */
    msn_sia_free_slab slab, other_slab; /* the cause of the rotation, and the slab opposite it */
    msn_bearing bearing;
} msn_sia_end;

typedef struct {
    msn_size size;
    double section_length; /* l, or the l_2 that a shear force leaves */
    msn_sia_material material;
    bool in_service;
    masonry_choice analysis, law;
    double force, weight; /* at the top, and per height */
    double prestress, bow;
    msn_bars bars[2];    /* per length of wall; see msn_section */
    msn_lateral lateral; /* what second-order theory carries */
    msn_lateral arched;  /* what a first-order arch or a horizontal span carries instead */
    bool spans_horizontally;
    msn_sia_end ends[2];
    masonry_choice place; /* of its checks */
} msn_sia_wall;

void msn_sia_read_wall(msn_reader *in, msn_sia_wall *wall);

static inline double msn_sia_base_force(const msn_sia_wall *wall)
{
    return wall->force + wall->weight * wall->size.h;
}

static inline bool msn_sia_is_reinforced(const msn_sia_wall *wall)
{
    return wall->bars[0].strength > 0.0 || wall->bars[1].strength > 0.0;
}

/* Whether anything bends it out of its plane. */
bool msn_sia_is_bent(const msn_sia_wall *wall);

/* Whether it has only what the three systems of Anhang A know, apart from ends and weight. */
bool msn_sia_is_plain(const msn_sia_wall *wall);

/* With the design values, or with the characteristic ones in service. */
msn_section msn_sia_section(const msn_sia_wall *wall, double thickness);

/* Eq. (8) and (21). */
double msn_sia_reference_height(const msn_sia_wall *wall);

/* The steps with which a check of the normal force begins. */
void msn_sia_trace_wall(masonry_result *out, const msn_sia_wall *wall);

/* The given buckling length, or that of the wall with its clamps. */
double msn_sia_euler_length(msn_reader *in, const msn_sia_wall *wall);

/* Adds a centric force at the top, which reaches the base at that end's eccentricity. */
void msn_sia_add_force(msn_sia_wall *wall, double force);

/* Lets the opposite slab turn this end. */
void msn_sia_swap_slabs(msn_sia_wall *wall, int end);

#endif
