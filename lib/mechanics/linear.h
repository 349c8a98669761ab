/* A rectangular section without tension under an eccentric force, by plain statics. `depth` is its
 * extent along the eccentricity. */
#ifndef MSN_MECHANICS_LINEAR_H
#define MSN_MECHANICS_LINEAR_H

/* |M|/N. Where no compression holds the moment, a length far outside any section. */
double msn_eccentricity(double moment, double force);

/* The share of the depth under a rectangular stress block, 1 - 2 e/depth; 0 if e is outside. */
double msn_block_share(double eccentricity, double depth);

/* Under a linear stress: the depth in contact, and the stresses at its two edges times the width.
 */
typedef struct {
    double contact, greatest, least;
} msn_linear_stress;

msn_linear_stress msn_linear_stress_of(double force, double eccentricity, double depth);

/* The stress that the open edge would have if the section stayed plane, times the width; infinite
 * if nothing is in contact. */
double msn_gap_stress(const msn_linear_stress *stress, double depth);

/* The peak of the shear stress over its mean: 1 in a squat wall, and 1.5 from h = 2 l. */
double msn_shear_peak(double height, double length);

#endif
