/* Loads across a wall, per unit of its length, and what they do to a simply supported strip.
 * x runs up from the base; a positive load presses on the front face. */
#ifndef MSN_MECHANICS_LATERAL_H
#define MSN_MECHANICS_LATERAL_H

#include <stdbool.h>

/* The caller's 16 of each kind, and room for those that a standard adds. */
enum {
    MSN_LATERAL_MAX = 20
};

/* Linear from q_from at x = from to q_to at x = to, with from < to. In m and Pa. */
typedef struct {
    double from, to, q_from, q_to;
} msn_pressure;

/* A horizontal line load in N/m at x = at. */
typedef struct {
    double at, force;
} msn_line_load;

typedef struct {
    int pressure_count, line_count;
    msn_pressure pressures[MSN_LATERAL_MAX];
    msn_line_load lines[MSN_LATERAL_MAX];
} msn_lateral;

static inline bool msn_lateral_acts(const msn_lateral *lateral)
{
    return lateral->pressure_count + lateral->line_count > 0;
}

/* The bending moment at x in a strip of height h, N m/m: M'' = -q and M(0) = M(h) = 0. */
double msn_lateral_moment(const msn_lateral *lateral, double h, double x);

/* The shear force M' in N/m just above x. */
double msn_lateral_shear(const msn_lateral *lateral, double h, double x);

/* From x up to `end` the load is q + slope (x' - x), with no line load between. */
typedef struct {
    double end, q, slope;
} msn_lateral_piece;

msn_lateral_piece msn_lateral_piece_from(const msn_lateral *lateral, double h, double x);

#endif
