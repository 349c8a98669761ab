/* DIN EN 1996-1-1/NA, 5.5.1.2: the buckling length. Both methods use it. */
#ifndef MSN_DIN1996_BUCKLING_H
#define MSN_DIN1996_BUCKLING_H

#include "din1996/material.h"

#define MSN_EC6_MOST_SLENDERNESS 27.0

typedef struct {
    masonry_choice held; /* the edges that count */
    double spacing, alpha;
    double given; /* a buckling length, or 0 */
} msn_ec6_edges;

/* False, with that recorded, if the bond is outside the table of α. */
bool msn_ec6_read_edges(msn_reader *in, masonry_result *out, msn_size size, msn_ec6_edges *edges);

double msn_ec6_buckling_length(const msn_ec6_edges *edges, double height, double rho_2);
void msn_ec6_trace_buckling_length(masonry_result *out, const msn_ec6_edges *edges, double length);

#endif
