/* SIA 266:2015, 4.3.1, 4.4.1 and Anhang A for the three systems, in pure numbers. Rotations are
 * θ h/t, and eccentricities e/t. */
#ifndef MSN_SIA266_RESISTANCE_H
#define MSN_SIA266_RESISTANCE_H

#include "masonry/masonry.h"
#include "mechanics/thrust_line.h"

/* Figur 4: up to this n a section is ductile, and turns into a hinge at this eccentricity. */
#define MSN_SIA_DUCTILE_LEVEL 0.25
#define MSN_SIA_HINGE 0.375

/* In service the law runs on until the thrust line leaves the section. */
#define MSN_SIA_SERVICE_HINGE 0.5

/* With a hinge at mid-height, this rigid rotation brings the end's eccentricity back to zero. */
#define MSN_SIA_RIGID_ROTATION (2.0 * MSN_SIA_HINGE)

typedef struct {
    msn_system system;
    bool softened;
    double squash_ratio; /* h/h_E at n = 1, with the gross stiffness */
} msn_sia_system;

typedef struct {
    double value;
    masonry_choice mode;
} msn_sia_limit;

msn_sia_system msn_sia_system_of(msn_system system, bool softened, double slenderness,
                                 double modulus_ratio);

/* h/h_E under the load level n. */
double msn_sia_height_ratio(const msn_sia_system *wall, double n);

/* Eq. (6) and Figur 4. */
double msn_sia_eccentricity_limit(double n);

msn_sia_limit msn_sia_k_n_eccentric(const msn_sia_system *wall, double eccentricity);
msn_sia_limit msn_sia_k_n_rotated(const msn_sia_system *wall, double rotation);

/* θ_Rd, which is infinite with a hinge at the end. */
msn_sia_limit msn_sia_rotation_capacity(const msn_sia_system *wall, double n);

/* Eq. (21): k_r for the largest eccentricity of a wall. */
double msn_sia_k_r(double peak);

#endif
