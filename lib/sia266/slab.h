/* How a concrete slab turns and restrains a wall, after the KSV brochure (Schwartz, 2004). */
#ifndef MSN_SIA266_SLAB_H
#define MSN_SIA266_SLAB_H

#include "mechanics/chain.h"
#include "result/record.h"

typedef struct {
    int side;        /* +1 front, -1 back; 0 if there is no slab */
    bool from_curve; /* then only the rotation is known */
    bool by_rule;    /* l_1 is less than the span by one of the brochure's rules */
    double load, reference_span;
    double rotation; /* θ_0, with no restraint */
} msn_sia_free_slab;

/* The slab that turns this end furthest when the wall does not restrain it, and the other. */
void msn_sia_read_free_slabs(msn_reader *in, int end, msn_sia_free_slab *worst,
                             msn_sia_free_slab *other);

void msn_sia_trace_free_slab(masonry_result *out, const msn_sia_free_slab *slab);

/* The slabs at this end with their restraint, on a wall of this length. */
void msn_sia_read_joint(msn_reader *in, int end, double length, msn_joint *joint);

#endif
