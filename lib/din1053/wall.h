/* A wall under one load case as DIN 1053-100 sees it, and that standard's checks. */
#ifndef MSN_DIN1053_WALL_H
#define MSN_DIN1053_WALL_H

#include "mechanics/linear.h"
#include "result/limits.h"

typedef struct {
    double f_k, eta, gamma_m; /* γ_M with k_0 */
    bool tabulated;
} msn_d1053_material;

typedef struct {
    msn_simple_wall simple;
    msn_d1053_material material;
    double shear, in_plane_moment;
} msn_d1053_wall;

/* False, with that recorded, if the table has no strength for this masonry. */
bool msn_d1053_read_material(msn_reader *in, masonry_result *out, double area, bool accidental,
                             msn_d1053_material *material);

double msn_d1053_trace_f_d(masonry_result *out, const msn_d1053_material *material);

static inline double msn_d1053_in_plane_eccentricity(const msn_d1053_wall *wall, double x)
{
    return msn_eccentricity(wall->in_plane_moment + wall->shear * (wall->simple.size.h - x),
                            msn_simple_force(&wall->simple, x));
}

/* Traces the edge stresses of the section at x, which is `thickness` thick. */
msn_linear_stress msn_d1053_trace_edge_stresses(masonry_result *out, const msn_d1053_wall *wall,
                                                double x, double thickness);

void msn_d1053_check_in_plane(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall);
void msn_d1053_check_edge_strain(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                                 int end);

/* Bending and shear across the wall from end moments and a lateral load. */
void msn_d1053_check_plate(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                           const msn_lateral *lateral, const double *moments, double phi_2);

void msn_d1053_check_basement(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                              bool by_table);

/* f_vk0 for the head joints as they are. */
double msn_d1053_read_cohesion(msn_reader *in);

#endif
