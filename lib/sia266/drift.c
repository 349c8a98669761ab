/* SIA 266:2015, 4.4.2: storey drift and edge strain in service. */
#include "mechanics/numeric.h"
#include "sia266/shear.h"

/* Tabelle 8, for normal and for high requirements. */
static const double sia_drift_limits[] = {1e-3, 0.3e-3};
static const double sia_strain_limits[] = {1e-3, 0.1e-3};

double msn_sia_storey_drift(const msn_sia_wall *wall, msn_sia_in_plane load)
{
    const msn_size s = wall->size;

    return (6.0 * load.moment + 4.0 * load.shear * s.h) * s.h * s.h /
               (wall->material.e_xk * msn_cube(s.l) * s.t) +
           1.2 * load.shear * s.h / (wall->material.g_k * s.l * s.t);
}

/* Eq. (23), for the larger moment. A compressed edge has no tensile strain. */
static double sia_edge_strain(const msn_sia_wall *wall, double moment, double force)
{
    const msn_size s = wall->size;

    return fmax(6.0 * moment / s.l - force, 0.0) / (wall->material.e_xk * s.l * s.t);
}

void msn_sia_check_shear_in_service(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                    msn_sia_in_plane load)
{
    const msn_size s = wall->size;
    const double imposed = fabs(msn_get(in, MASONRY_LOAD_IMPOSED_DRIFT));
    const double force = wall->force + wall->prestress;
    const double moment = fmax(fabs(load.moment), fabs(load.moment + load.shear * s.h));

    if (moment == 0.0 && imposed == 0.0 && !msn_has(in, MASONRY_LOAD_IMPOSED_STRAIN)) {
        return;
    }
    const bool high = msn_choice(in, MASONRY_CODE_REQUIREMENTS) == MASONRY_REQUIREMENTS_HIGH;
    const double creep = moment > 0.0 ? 1.0 + msn_sia_read_creep(in, &wall->material) : 1.0;

    msn_value(out, MASONRY_VALUE_E_XK, wall->material.e_xk, "", "3.1.4.1");
    msn_value(out, MASONRY_VALUE_G_K, wall->material.g_k, "0.4 E_xk", "3.1.4.1 (2)");
    msn_step(out, "1 + φ", creep, MSN_ONE, "", "4.2.2.1");
    const double drift =
        msn_step(out, "v_0", fabs(msn_sia_storey_drift(wall, load)), MSN_MM,
                 "(6 M_z1 h² + 4 V h³)/(E_xk l³ t) + 6 V h/(5 G_k l t)", "4.4.2.2 (22)");
    msn_check(out, MASONRY_CHECK_DRIFT, MASONRY_TOP, "4.4.2.1, Tab. 8",
              msn_step(out, "v", creep * drift + imposed, MSN_MM, "(1 + φ) v_0 + |v|", "4.4.2.3"),
              s.h * msn_get_or(in, MASONRY_CODE_DRIFT_RATIO_LIMIT, sia_drift_limits[high]));

    /* The formulas are those of an uncracked wall, and would pass one that tips over. */
    const bool stands =
        moment == 0.0 || (2.0 * fabs(load.moment) < force * s.l &&
                          2.0 * moment < (msn_sia_base_force(wall) + wall->prestress) * s.l);
    const double strain = msn_step(out, "ε_0", sia_edge_strain(wall, moment, force), MSN_PERMILLE,
                                   "6 max|M_z|/(E_xk l² t) − N_x/(E_xk l t) ≥ 0", "4.4.2.2 (23)");
    const double rocking = msn_step(
        out, "ε_v", msn_get_or(in, MASONRY_LOAD_IMPOSED_STRAIN, imposed * s.l / (s.h * s.h)),
        MSN_PERMILLE, msn_has(in, MASONRY_LOAD_IMPOSED_STRAIN) ? "" : "|v| l/h²", MSN_OWN_RULE);
    msn_mode(out, stands ? 0 : MASONRY_MODE_NO_COMPRESSION);
    msn_check(out, MASONRY_CHECK_EDGE_STRAIN, MASONRY_WHOLE_WALL, "4.4.2.1, Tab. 8",
              !stands ? HUGE_VAL
                      : msn_step(out, "ε_x,max", creep * strain + rocking, MSN_PERMILLE,
                                 "(1 + φ) ε_0 + ε_v", "4.4.2.3"),
              msn_get_or(in, MASONRY_CODE_EDGE_STRAIN_LIMIT, sia_strain_limits[high]));
}
