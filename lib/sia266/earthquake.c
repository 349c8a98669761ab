#include "sia266/earthquake.h"

#include "mechanics/numeric.h"

#define SIA_GAMMA_D 2.0 /* B.2.4 */

/* 4.7.1.6. */
#define SIA_DRIFT_FIXED 0.002
#define SIA_DRIFT_OTHER 0.004

/* SIA 261:2020 at second hand, and so unconfirmed. */
static const double sia_accelerations[] = {0.6, 0.8, 1.0, 1.3, 1.6};
static const double sia_importances[] = {1.0, 1.2, 1.5};
static const double sia_soil_factors[] = {1.00, 1.20, 1.45, 1.70, 1.70};
static const double sia_periods_b[] = {0.07, 0.08, 0.10, 0.10, 0.09};
static const double sia_periods_c[] = {0.25, 0.35, 0.40, 0.50, 0.25};
static const double sia_periods_d[] = {2.0, 2.0, 2.0, 2.0, 2.0};

double msn_sia_seismic_level(msn_reader *in, const msn_sia_wall *wall)
{
    /* A smaller γ_M, as B.2.4 allows for the analysis, does not relax the condition. */
    const double f_xd = wall->material.f_xd * fmin(wall->material.gamma_m / MSN_SIA_GAMMA_M, 1.0);
    const double force =
        msn_sia_base_force(wall) + wall->prestress + msn_get(in, MASONRY_LOAD_CONCENTRATED_FORCE);

    return fmax(force, 0.0) / (wall->size.l * wall->size.t * f_xd);
}

double msn_sia_read_drift_capacity(msn_reader *in)
{
    return msn_has(in, MASONRY_MATERIAL_DRIFT_CAPACITY)
               ? msn_get(in, MASONRY_MATERIAL_DRIFT_CAPACITY)
               : 0.0;
}

static bool sia_drift_is_known(const msn_reader *in)
{
    return msn_has(in, MASONRY_WALL_DRIFT_LIMIT) || msn_has(in, MASONRY_MATERIAL_DRIFT_CAPACITY);
}

double msn_sia_read_drift_limit(msn_reader *in)
{
    double limit = msn_sia_read_drift_capacity(in) / SIA_GAMMA_D;

    if (!sia_drift_is_known(in)) {
        limit = msn_yes(in, MASONRY_WALL_FIXED_BY_SLABS) ? SIA_DRIFT_FIXED : SIA_DRIFT_OTHER;
    }
    return msn_get_or(in, MASONRY_WALL_DRIFT_LIMIT, limit);
}

bool msn_sia_drift_limit_applies(msn_reader *in, masonry_result *out, const msn_sia_wall *wall)
{
    return sia_drift_is_known(in) ||
           msn_limit(out, MASONRY_CHECK_SEISMIC_LOAD_LEVEL, "4.7.1.6 (27)",
                     msn_sia_seismic_level(in, wall), MSN_SIA_SEISMIC_LEVEL);
}

void msn_sia_check_seismic_drift(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                 double displacement)
{
    const double limit =
        msn_step(out, "δ_ud", msn_sia_read_drift_limit(in), MSN_PERCENT, "", "4.7.1.6, B.2.4");

    msn_check(out, MASONRY_CHECK_DRIFT, MASONRY_TOP, "4.7.1.6", displacement,
              msn_step(out, "v_ud", limit * wall->size.h, MSN_MM, "δ_ud h", "4.7.1.6"));
}

bool msn_sia_needs_increased_capacity(msn_reader *in)
{
    const masonry_choice building_class = msn_choice(in, MASONRY_BUILDING_CLASS);

    return building_class == MASONRY_CLASS_III ||
           (building_class == MASONRY_CLASS_II &&
            msn_choice(in, MASONRY_BUILDING_ZONE) >= MASONRY_ZONE_Z3A);
}

/* A value that is given, or else that of a table's column. */
static double sia_read_tabulated(msn_reader *in, masonry_key key, masonry_key column_key,
                                 const double *table)
{
    const int column =
        msn_has(in, key) ? 0 : msn_choice(in, column_key) - masonry_key_choice_at(column_key, 0);

    return msn_get_or_recalled(in, key, table[column], false);
}

msn_spectrum msn_sia_read_spectrum(msn_reader *in)
{
    const masonry_key ground = MASONRY_BUILDING_GROUND;
    msn_spectrum spectrum;

    spectrum.acceleration = sia_read_tabulated(in, MASONRY_BUILDING_GROUND_ACCELERATION,
                                               MASONRY_BUILDING_ZONE, sia_accelerations);
    spectrum.acceleration *= sia_read_tabulated(in, MASONRY_BUILDING_IMPORTANCE,
                                                MASONRY_BUILDING_CLASS, sia_importances);
    spectrum.acceleration *=
        sia_read_tabulated(in, MASONRY_BUILDING_SOIL_FACTOR, ground, sia_soil_factors);
    spectrum.t_b = sia_read_tabulated(in, MASONRY_BUILDING_PERIOD_B, ground, sia_periods_b);
    spectrum.t_c = sia_read_tabulated(in, MASONRY_BUILDING_PERIOD_C, ground, sia_periods_c);
    spectrum.t_d = sia_read_tabulated(in, MASONRY_BUILDING_PERIOD_D, ground, sia_periods_d);
    msn_require_at_most(in, MASONRY_BUILDING_PERIOD_B, spectrum.t_b, "T_C", spectrum.t_c);
    msn_require_at_most(in, MASONRY_BUILDING_PERIOD_C, spectrum.t_c, "T_D", spectrum.t_d);
    return spectrum;
}
