/* The capacity curve of bilinear walls that share one displacement, and the target displacement
 * of EN 1998-1, Annex B. */
#ifndef MSN_MECHANICS_PUSHOVER_H
#define MSN_MECHANICS_PUSHOVER_H

typedef struct {
    double stiffness, strength;
    double ultimate; /* the displacement at which the wall drops out */
} msn_bilinear;

typedef struct {
    double storey, roof; /* displacements */
    double shear;
} msn_capacity_point;

/* The elastic spectrum of EN 1998-1, 3.2.2.2, at 5 % damping. */
typedef struct {
    double acceleration; /* at a period of zero */
    double t_b, t_c, t_d;
} msn_spectrum;

/* A shape of displacement, normalised to 1 at the roof. */
typedef struct {
    double mass, participation; /* m* and Γ */
    double upper; /* the upper storeys' elastic displacement over that of the lowest */
} msn_shape;

typedef struct {
    int count;                        /* of the curve's points */
    double strength, yield, ultimate; /* the idealisation, at the roof */
    double period, acceleration;
    double target, storey_target;
    double compliance; /* the factor on the earthquake at which the target is the ultimate */
} msn_pushover;

double msn_spectral_acceleration(const msn_spectrum *spectrum, double period);

/* `points` has room for 3 count + 1. The curve ends when the shear falls below `residual` times its
 * peak. Walls without any strength give a compliance of 0. */
msn_pushover msn_push_over(const msn_bilinear *walls, int count, msn_shape shape,
                           const msn_spectrum *spectrum, double residual,
                           msn_capacity_point *points);

#endif
