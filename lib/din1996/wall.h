/* A wall under one load case, as the general method sees it, and that method's checks. Forces act
 * on the wall's whole length. */
#ifndef MSN_DIN1996_WALL_H
#define MSN_DIN1996_WALL_H

#include "din1996/buckling.h"
#include "mechanics/linear.h"

typedef struct {
    masonry_choice kind;
    double bearing;
    double moments[2]; /* about the bearing's middle, under the two patterns of imposed load */
    double offset;     /* of that middle from the axis, toward the front */
    bool framed;       /* the moments are the frame's, so an edge block may replace them */
    bool restrains;    /* a slab or a clamp */
    double share, eta; /* of the frame's moment, for the trace */
    double fixity;     /* against lateral load; negative if it is free to choose */
} msn_ec6_end;

typedef struct {
    msn_size size;
    msn_ec6_material material;
    msn_ec6_edges edges;
    masonry_choice situation;
    double force, weight; /* at the top, and per height */
    double pad_share;     /* of `force`; it does not centre the in-plane moment */
    double shear, in_plane_moment;
    msn_lateral lateral;
    double fill; /* of the earth that `lateral` holds */
    msn_ec6_end ends[2];
} msn_ec6_wall;

static inline double msn_ec6_force(const msn_ec6_wall *wall, double x)
{
    return wall->force + wall->weight * (wall->size.h - x);
}

static inline double msn_ec6_in_plane_eccentricity(const msn_ec6_wall *wall, double x)
{
    return msn_eccentricity(wall->in_plane_moment + wall->shear * (wall->size.h - x),
                            msn_ec6_force(wall, x) - wall->pad_share);
}

/* Annex NA.C. */
void msn_ec6_read_joint(msn_reader *in, const msn_ec6_wall *wall, int end, msn_ec6_end *joint);

/* Head, foot and mid-height, and shear across the wall; in service, the eccentricity. If `only` is
 * not 0, just the worst section is recorded, as that check at that place. */
void msn_ec6_check_bending(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                           masonry_id only, masonry_choice place);

/* The buckling length that those checks would use without a lateral load. */
double msn_ec6_plain_buckling_length(msn_reader *in, const msn_ec6_wall *wall);

void msn_ec6_check_in_plane(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall);

/* 6.2: friction across the wall, on a contact of this depth and length. */
typedef struct {
    double f_vk, resistance;
} msn_ec6_friction;

double msn_ec6_read_plate_cohesion(msn_reader *in);
msn_ec6_friction msn_ec6_plate_shear(double cohesion, double gamma_m, double force, double contact,
                                     double counted_depth, double length);

void msn_ec6_check_pad(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall, msn_pad pad);

/* Lateral load that the vertical strip does not carry by its normal force. */
void msn_ec6_check_basement_arch(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall);
void msn_ec6_check_horizontal_span(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                                   const msn_lateral *lateral);
void msn_ec6_check_infill(msn_reader *in, masonry_result *out, const msn_ec6_wall *wall,
                          const msn_lateral *lateral);

#endif
