#include "mechanics/lateral.h"

#include <math.h>

/* The force of all load up to x, and its moment about x. */
typedef struct {
    double force, moment;
} lateral_resultant;

static lateral_resultant lateral_below(const msn_lateral *lateral, double x)
{
    lateral_resultant sum = {0.0, 0.0};

    for (int i = 0; i < lateral->pressure_count; i++) {
        const msn_pressure *p = &lateral->pressures[i];
        const double end = fmin(x, p->to);
        const double length = end - p->from;

        if (length > 0.0) {
            const double q_end = p->q_from + (p->q_to - p->q_from) * (length / (p->to - p->from));
            const double force = 0.5 * (p->q_from + q_end) * length;

            sum.force += force;
            sum.moment += force * (x - end) + (2.0 * p->q_from + q_end) * length * length / 6.0;
        }
    }
    for (int i = 0; i < lateral->line_count; i++) {
        const msn_line_load *line = &lateral->lines[i];

        if (line->at <= x) {
            sum.force += line->force;
            sum.moment += line->force * (x - line->at);
        }
    }
    return sum;
}

double msn_lateral_moment(const msn_lateral *lateral, double h, double x)
{
    return lateral_below(lateral, h).moment * (x / h) - lateral_below(lateral, x).moment;
}

double msn_lateral_shear(const msn_lateral *lateral, double h, double x)
{
    return lateral_below(lateral, h).moment / h - lateral_below(lateral, x).force;
}

msn_lateral_piece msn_lateral_piece_from(const msn_lateral *lateral, double h, double x)
{
    msn_lateral_piece piece = {h, 0.0, 0.0};

    for (int i = 0; i < lateral->pressure_count; i++) {
        const msn_pressure *p = &lateral->pressures[i];

        if (x < p->from) {
            piece.end = fmin(piece.end, p->from);
        } else if (x < p->to) {
            const double slope = (p->q_to - p->q_from) / (p->to - p->from);

            piece.end = fmin(piece.end, p->to);
            piece.q += p->q_from + slope * (x - p->from);
            piece.slope += slope;
        }
    }
    for (int i = 0; i < lateral->line_count; i++) {
        if (x < lateral->lines[i].at) {
            piece.end = fmin(piece.end, lateral->lines[i].at);
        }
    }
    return piece;
}
