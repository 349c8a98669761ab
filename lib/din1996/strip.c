#include "din1996/strip.h"

#include "mechanics/numeric.h"

#define EC6_LEAST_ECCENTRICITY 0.05 /* Eq. (6.5) and (6.6) */
#define EC6_IMPERFECTION 450.0      /* 5.5.1.1 */

double msn_ec6_ratio(double demand, double resistance)
{
    return demand >= 0.0 && resistance > 1e-9 * demand ? demand / resistance : 1e9;
}

static double ec6_phi_m(double e_mk, double t, double h_ef)
{
    const double block = msn_block_share(e_mk, t);

    return fmax(fmin(1.14 * block - 0.024 * h_ef / t, block), 0.0);
}

static double ec6_creep_eccentricity(double creep, double h_ef, double t, double e_m)
{
    return 0.002 * creep * h_ef / t * sqrt(t * e_m);
}

static double ec6_free_standing_length(double h, double top_force, double base_force)
{
    return 2.0 * h *
           sqrt((1.0 + 2.0 * (base_force > 0.0 ? fmax(top_force, 0.0) / base_force : 1.0)) / 3.0);
}

/* A frame's moment, cut back where the force may instead run through a block at the edge. In
 * service the cut is at a third of the whole thickness. */
static double ec6_end_moment(const msn_ec6_strip *strip, int end, int pattern, bool *edge_block)
{
    const msn_ec6_wall *wall = strip->wall;
    const msn_ec6_end *e = &wall->ends[end];
    const double force = fmax(msn_ec6_force(wall, end * wall->size.h), 0.0);
    const double moment = e->moments[pattern];
    const double third = strip->in_service
                             ? fmax(wall->size.t / 3.0 - copysign(1.0, moment) * e->offset, 0.0)
                             : e->bearing / 3.0;
    const double block = 0.5 * (e->bearing - force / (wall->size.l * msn_ec6_f_d(&wall->material)));

    *edge_block = e->framed && fabs(moment) > force * third && force > 0.0;
    if (!*edge_block) {
        return moment;
    }
    return copysign(fmin(fabs(moment), force * (strip->in_service ? third : fmax(block, third))),
                    moment);
}

static msn_ec6_section ec6_section_at(const msn_ec6_strip *strip, const msn_beam *beam, double x)
{
    const msn_ec6_wall *wall = strip->wall;
    msn_ec6_section s = {.x = x, .force = msn_ec6_force(wall, x), .depth = wall->size.t};

    s.moment = msn_beam_moment(beam, x) * wall->size.l;
    s.phi_y = msn_block_share(msn_ec6_in_plane_eccentricity(wall, x), wall->size.l);
    return s;
}

static void ec6_resist(const msn_ec6_strip *strip, msn_ec6_section *s)
{
    const msn_ec6_wall *wall = strip->wall;

    if (strip->neglects_strong_axis && s->phi_y > s->phi_z) {
        s->phi_y = 1.0;
    }
    s->demand = s->force;
    s->resistance = s->phi_z * s->phi_y * s->depth * wall->size.l * msn_ec6_f_d(&wall->material);
}

/* 7.2: about the axis of the whole section. */
static msn_ec6_section ec6_in_service(const msn_ec6_strip *strip, const msn_beam *beam, double x)
{
    const msn_ec6_wall *wall = strip->wall;
    msn_ec6_section s = ec6_section_at(strip, beam, x);
    const double offset =
        msn_ramp(x, 0.0, wall->ends[MSN_BASE].offset, wall->size.h, wall->ends[MSN_TOP].offset);

    s.e = s.demand = msn_eccentricity(s.moment + s.force * offset, s.force);
    s.resistance = wall->size.t / 3.0;
    return s;
}

/* Eq. (6.4) and (6.5). The edge block counts only if nothing has been added to the frame's moment.
 */
static msn_ec6_section ec6_at_end(const msn_ec6_strip *strip, const msn_beam *beam, int end,
                                  bool edge_block)
{
    msn_ec6_section s = ec6_section_at(strip, beam, end * strip->wall->size.h);

    s.moment = beam->moments[end] * strip->wall->size.l;
    s.depth = strip->wall->ends[end].bearing;
    s.e = fmax(msn_eccentricity(s.moment, s.force), EC6_LEAST_ECCENTRICITY * s.depth);
    s.edge_block = edge_block && s.e >= s.depth / 3.0 * (1.0 - MSN_ROUNDING);
    s.phi_z = s.edge_block ? 1.0 / 3.0 : msn_block_share(s.e, s.depth);
    ec6_resist(strip, &s);
    return s;
}

static double ec6_largest_offset(const msn_ec6_wall *wall)
{
    return fmax(fabs(wall->ends[MSN_BASE].offset), fabs(wall->ends[MSN_TOP].offset));
}

/* Eq. (6.6) to (6.8), and the NA's Φ_m. */
static msn_ec6_section ec6_in_span(const msn_ec6_strip *strip, const msn_beam *beam, double x)
{
    const msn_ec6_wall *wall = strip->wall;
    const double t = wall->size.t;
    const double at_top = msn_eccentricity(beam->moments[MSN_TOP] * wall->size.l, wall->force) +
                          fabs(wall->ends[MSN_TOP].offset);
    msn_ec6_section s = ec6_section_at(strip, beam, x);

    s.buckles = true;
    s.rho_2 = strip->rho_2 > 0.0   ? strip->rho_2
              : strip->slabs_clamp ? msn_ramp(at_top, t / 6.0, 0.75, t / 3.0, 1.0)
                                   : 1.0;
    s.h_ef = strip->free_standing && wall->edges.given == 0.0
                 ? ec6_free_standing_length(wall->size.h, wall->force, msn_ec6_force(wall, 0.0))
                 : msn_ec6_buckling_length(&wall->edges, wall->size.h, s.rho_2);
    s.e_init = s.h_ef / EC6_IMPERFECTION;

    const double e_m = msn_eccentricity(s.moment, s.force) + ec6_largest_offset(wall) + s.e_init;
    if (!msn_at_most(s.h_ef / t, strip->creep_slenderness)) {
        s.e_k = ec6_creep_eccentricity(strip->creep, s.h_ef, t, e_m);
    }
    s.e = fmax(e_m + s.e_k, EC6_LEAST_ECCENTRICITY * t);
    s.phi_z = ec6_phi_m(s.e, t, s.h_ef);
    ec6_resist(strip, &s);
    return s;
}

/* Any other section, without buckling. */
static msn_ec6_section ec6_anywhere(const msn_ec6_strip *strip, const msn_beam *beam, double x)
{
    msn_ec6_section s = ec6_in_service(strip, beam, x);

    if (!strip->in_service) {
        s.e = fmax(s.e, EC6_LEAST_ECCENTRICITY * s.depth);
        s.phi_z = msn_block_share(s.e, s.depth);
        ec6_resist(strip, &s);
    }
    return s;
}

typedef struct {
    const msn_ec6_strip *strip;
    const msn_beam *beam;
} ec6_search;

/* Where the lateral load bends the wall less than the end moments do, their own checks rule. */
static double ec6_use_anywhere(double x, void *context)
{
    const ec6_search *search = context;
    const msn_beam *beam = search->beam;
    const msn_ec6_section s = ec6_anywhere(search->strip, beam, x);
    const double lateral = msn_lateral_moment(beam->lateral, beam->height, x);

    return lateral * s.moment > 0.0 &&
                   2.0 * fabs(lateral) * search->strip->wall->size.l > fabs(s.moment)
               ? msn_ec6_ratio(s.demand, s.resistance)
               : 0.0;
}

void msn_ec6_keep_worse(msn_ec6_section *kept, msn_ec6_section other)
{
    if (msn_ec6_ratio(other.demand, other.resistance) >
        msn_ec6_ratio(kept->demand, kept->resistance)) {
        *kept = other;
    }
}

static msn_ec6_support_shear ec6_support_shear(const msn_ec6_strip *strip, const msn_beam *beam,
                                               const msn_ec6_section *s, int end)
{
    const msn_ec6_wall *wall = strip->wall;
    const double e = msn_eccentricity(s->moment, s->force);
    msn_ec6_support_shear shear = {.demand = fabs(msn_beam_shear(beam, s->x)) * wall->size.l};

    shear.contact = msn_linear_stress_of(s->force, e, s->depth).contact;
    shear.counted_depth = end == MSN_BASE ? fmin(s->depth, 1.25 * shear.contact) : shear.contact;
    shear.length =
        msn_linear_stress_of(s->force, msn_ec6_in_plane_eccentricity(wall, s->x), wall->size.l)
            .contact;
    shear.friction = msn_ec6_plate_shear(strip->cohesion, wall->material.gamma_m, s->force,
                                         shear.contact, shear.counted_depth, shear.length);
    return shear;
}

/* The end moments, and whether an edge block stands for each. */
static msn_beam ec6_beam_of(const msn_ec6_strip *strip, const int *patterns, const double *fixities,
                            bool *edge_blocks)
{
    const msn_ec6_wall *wall = strip->wall;
    const double weights[] = {fixities[0] * (1.0 - fixities[1]), (1.0 - fixities[0]) * fixities[1],
                              fixities[0] * fixities[1]};
    msn_beam beam = {&wall->lateral, wall->size.h, {0.0, 0.0}};

    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        double added = 0.0;

        for (int i = 0; i < 3; i++) {
            added += weights[i] * strip->clamped[i][end];
        }
        beam.moments[end] =
            ec6_end_moment(strip, end, patterns[end], &edge_blocks[end]) / wall->size.l;
        edge_blocks[end] = edge_blocks[end] && added * beam.moments[end] <= 0.0 &&
                           fabs(added) <= fabs(beam.moments[end]);
        beam.moments[end] += added;
    }
    if (strip->free_standing) {
        /* The base takes what leaves the top without a reaction. */
        beam.moments[MSN_BASE] =
            beam.moments[MSN_TOP] +
            msn_lateral_shear(&wall->lateral, wall->size.h, wall->size.h) * wall->size.h;
    }
    return beam;
}

msn_ec6_arrangement msn_ec6_arrange(const msn_ec6_strip *strip, const int *patterns,
                                    const double *fixities, bool thorough)
{
    const msn_ec6_wall *wall = strip->wall;
    const bool lateral = msn_lateral_acts(&wall->lateral);
    msn_ec6_section (*between)(const msn_ec6_strip *, const msn_beam *, double) =
        strip->in_service ? ec6_in_service : ec6_in_span;
    bool edge_blocks[2];
    msn_ec6_arrangement a = {.beam = ec6_beam_of(strip, patterns, fixities, edge_blocks),
                             .fixities = {fixities[0], fixities[1]}};

    /* A free-standing wall buckles at its base. */
    a.sections[MSN_EC6_MIDDLE] =
        between(strip, &a.beam, strip->free_standing ? 0.0 : 0.5 * wall->size.h);
    a.sections[MSN_EC6_SPAN] = between(strip, &a.beam, strip->span_points[0]);
    msn_ec6_keep_worse(&a.sections[MSN_EC6_SPAN], between(strip, &a.beam, strip->span_points[1]));
    if (thorough && lateral) {
        ec6_search search = {strip, &a.beam};
        const double x = msn_beam_worst(&a.beam, ec6_use_anywhere, &search);

        if (ec6_use_anywhere(x, &search) > 0.0) {
            msn_ec6_keep_worse(&a.sections[MSN_EC6_SPAN], ec6_anywhere(strip, &a.beam, x));
        }
    }
    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        a.sections[end] = strip->in_service ? ec6_in_service(strip, &a.beam, end * wall->size.h)
                                            : ec6_at_end(strip, &a.beam, end, edge_blocks[end]);
        a.sections[end].edge_block |= strip->in_service && edge_blocks[end];
        a.shears[end].friction.resistance = HUGE_VAL;
        if (lateral && !strip->in_service && !(strip->free_standing && end == MSN_TOP)) {
            a.shears[end] = ec6_support_shear(strip, &a.beam, &a.sections[end], end);
            a.worst = fmax(a.worst,
                           msn_ec6_ratio(a.shears[end].demand, a.shears[end].friction.resistance));
        }
    }
    for (int i = 0; i < MSN_EC6_SECTIONS; i++) {
        a.worst = fmax(a.worst, msn_ec6_ratio(a.sections[i].demand, a.sections[i].resistance));
    }
    return a;
}
