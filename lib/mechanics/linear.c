#include "mechanics/linear.h"

#include "mechanics/numeric.h"

#define LINEAR_FAR_OUTSIDE 1e6

double msn_eccentricity(double moment, double force)
{
    if (moment == 0.0 && force >= 0.0) {
        return 0.0;
    }
    return fabs(moment) < LINEAR_FAR_OUTSIDE * force ? fabs(moment) / force : LINEAR_FAR_OUTSIDE;
}

double msn_block_share(double eccentricity, double depth)
{
    return fmax(1.0 - 2.0 * eccentricity / depth, 0.0);
}

msn_linear_stress msn_linear_stress_of(double force, double eccentricity, double depth)
{
    const double contact = 1.5 * depth * msn_block_share(eccentricity, depth);
    const double m = 6.0 * eccentricity / depth;

    if (contact >= depth) {
        return (msn_linear_stress){depth, force / depth * (1.0 + m), force / depth * (1.0 - m)};
    }
    return (msn_linear_stress){contact, contact > 0.0 ? 2.0 * force / contact : HUGE_VAL, 0.0};
}

double msn_gap_stress(const msn_linear_stress *stress, double depth)
{
    return stress->contact > 0.0 ? stress->greatest * (depth / stress->contact - 1.0) : HUGE_VAL;
}

double msn_shear_peak(double height, double length)
{
    return msn_ramp(height / length, 1.0, 1.0, 2.0, 1.5);
}
