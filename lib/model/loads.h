/* What every standard reads from the handles in the same way: sizes, ends, slabs and loads. */
#ifndef MSN_MODEL_LOADS_H
#define MSN_MODEL_LOADS_H

#include "model/reader.h"

typedef struct {
    double t, h, l;
} msn_size;

/* A concentrated force and the pad that it bears on. */
typedef struct {
    double force, length, width, distance, eccentricity;
    double spread; /* the length of wall that carries it at mid-height */
} msn_pad;

static inline masonry_choice msn_end_place(int end)
{
    return end == MSN_TOP ? MASONRY_TOP : MASONRY_BASE;
}

/* +1 for the front, -1 for the back. */
static inline int msn_side_sign(int side)
{
    return side == MSN_FRONT ? 1 : -1;
}

msn_size msn_read_size(msn_reader *in);

bool msn_in_service(msn_reader *in);

/* A factor of the load case, with its default for the situation. */
double msn_read_factor(msn_reader *in, masonry_key key);

/* The design weight per height of the whole wall, N/m. */
double msn_read_weight(msn_reader *in, double length);

/* MASONRY_END_HINGED and so on. */
masonry_choice msn_read_end(msn_reader *in, int end);

double msn_read_end_eccentricity(msn_reader *in, int end);

/* N e + M at a hinged end that carries the normal force `force`. */
double msn_read_end_moment(msn_reader *in, int end, double force);

bool msn_has_slab(const msn_reader *in, int end, int side);
int msn_slab_count(const msn_reader *in, int end);

/* γ_G g_k + imposed_share γ_Q q_k, in Pa. */
double msn_read_slab_load(msn_reader *in, int end, int side, double imposed_share);

/* The bearing depth a; the thickness at an end with no junction. */
double msn_read_bearing(msn_reader *in, int end, double thickness);

void msn_log_lateral(msn_reader *in, const msn_lateral *given);

/* The load case's pressures and line loads, without those that are zero. */
void msn_read_lateral(msn_reader *in, double height, msn_lateral *lateral);

/* Adds the design earth pressure of the wall's fill. */
void msn_read_earth(msn_reader *in, double height, msn_lateral *lateral);

/* The force is 0 if there is none. */
msn_pad msn_read_pad(msn_reader *in, msn_size size);

/* It needs a support at both ends. */
double msn_read_horizontal_span(msn_reader *in, double length);

/* 0 without a fill; the other data of a fill are no use without it. */
double msn_read_fill_height(msn_reader *in);

#endif
