/* DIN 1053-100, 8.9.1 and 8.9.5: forces in the wall's plane. */
#include "din1053/wall.h"
#include "mechanics/numeric.h"
#include "model/masonry_units.h"

#define D1053_EDGE_STRAIN 1e-4

/* Shares of the units' class: hollow, perforated, solid. The exact method has none for hollow. */
static const double d1053_greatest_f_vk[] = {0.012, 0.016, 0.020};
static const double d1053_unit_tension[] = {0.0, 0.033, 0.040};

msn_linear_stress msn_d1053_trace_edge_stresses(masonry_result *out, const msn_d1053_wall *wall,
                                                double x, double thickness)
{
    const double e =
        msn_step(out, "e", msn_d1053_in_plane_eccentricity(wall, x), MSN_M, "|M|/N", "8.9.1.1");
    const msn_linear_stress stress =
        msn_linear_stress_of(msn_simple_force(&wall->simple, x), e, wall->simple.size.l);
    const bool gapes = stress.contact < wall->simple.size.l;

    msn_value(out, MASONRY_VALUE_COMPRESSED_LENGTH, stress.contact, "1.5 (l − 2 e) ≤ l", "8.9.5");
    msn_value(out, MASONRY_VALUE_MAX_EDGE_STRESS, stress.greatest / thickness,
              gapes ? "N/(l t) · 4/(3 − 6 e/l)" : "N/(l t) (1 + 6 e/l)",
              gapes ? "AMz (20)" : "AMz (19)");
    msn_value(out, MASONRY_VALUE_MIN_EDGE_STRESS, stress.least / thickness,
              gapes ? "" : "N/(l t) (1 − 6 e/l)", "AMz (19)");
    return stress;
}

static double d1053_trace_shear_strength(msn_reader *in, masonry_result *out, double stress)
{
    const double f_bk = msn_unit_class_strength(msn_read_unit_class(in));
    const int voids = msn_read_voids(in) - MASONRY_VOIDS_HOLLOW;
    const double f_bz = d1053_unit_tension[voids] * f_bk;
    const bool exact = msn_choice(in, MASONRY_CODE_SHEAR) == MASONRY_SHEAR_EXTENDED && f_bz > 0.0;
    const double friction = msn_step(out, "f_vk,1", msn_d1053_read_cohesion(in) + 0.4 * stress,
                                     MSN_MPA, "f_vk0 + 0.4 σ_Dd", "8.9.5 (25), Tab. 6");
    const double units = exact ? msn_step(out, "f_vk,2", 0.45 * f_bz * sqrt(1.0 + stress / f_bz),
                                          MSN_MPA, "0.45 f_bz √(1 + σ_Dd/f_bz)", "9, AMz (18)")
                               : msn_step(out, "f_vk,2", d1053_greatest_f_vk[voids] * f_bk, MSN_MPA,
                                          "max f_vk", "8.9.5, Tab. 8");

    return msn_value(out, MASONRY_VALUE_F_VK, fmin(friction, units), "min(f_vk,1, f_vk,2)",
                     "8.9.5");
}

static void d1053_check_shear(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                              int end, double contact)
{
    const msn_size s = wall->simple.size;
    const double thickness = wall->simple.supports[end].bearing;
    const double force = msn_simple_force(&wall->simple, end * s.h);

    if (force <= 0.0 || contact == 0.0) {
        msn_mode(out, MASONRY_MODE_NO_COMPRESSION);
        msn_check(out, MASONRY_CHECK_SHEAR, msn_end_place(end), "8.9.5.1", fabs(wall->shear), 0.0);
        return;
    }
    const double stress =
        msn_step(out, "σ_Dd", force / (thickness * contact), MSN_MPA, "N/(a l_c)", "8.9.5");
    const double f_vk = d1053_trace_shear_strength(in, out, stress);
    const double height = msn_get_or(in, MASONRY_WALL_TOTAL_HEIGHT, fmax(s.h, 2.0 * s.l));
    const double c = msn_step(out, "c", msn_shear_peak(height, s.l), MSN_ONE,
                              "1 ≤ 1 + 0.5 (h_w/l − 1) ≤ 1.5", "8.9.5.1");
    /* The brochure shows a length above l_c only for a wall under wind. */
    const double alpha_s = msn_yes(in, MASONRY_LOAD_WIND)
                               ? msn_step(out, "α_s", fmin(1.125 * s.l, 1.333 * contact), MSN_M,
                                          "min(1.125 l, 1.333 l_c)", "8.9.5.1")
                               : msn_step(out, "α_s", contact, MSN_M, "l_c", MSN_OWN_RULE);

    if (contact < s.l) {
        msn_note(out, MASONRY_NOTE_NEEDS_SERVICE);
    }
    msn_check(out, MASONRY_CHECK_SHEAR, msn_end_place(end), "8.9.5.1 (24)", fabs(wall->shear),
              msn_value(out, MASONRY_VALUE_SHEAR_RESISTANCE,
                        alpha_s * f_vk / wall->material.gamma_m * thickness / c,
                        "α_s f_vk a/(k_0 γ_M c)", "8.9.5.1 (24)"));
}

void msn_d1053_check_in_plane(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall)
{
    const msn_size s = wall->simple.size;

    for (int end = MSN_TOP; end >= MSN_BASE && (wall->shear != 0.0 || wall->in_plane_moment != 0.0);
         end--) {
        const double thickness = wall->simple.supports[end].bearing;
        const double e = msn_d1053_in_plane_eccentricity(wall, end * s.h);
        const msn_linear_stress stress =
            msn_d1053_trace_edge_stresses(out, wall, end * s.h, thickness);
        const double phi =
            msn_value(out, MASONRY_VALUE_PHI, msn_block_share(e, s.l), "1 − 2 e/l", "8.9.1.1 (14)");
        const double f_d = msn_d1053_trace_f_d(out, &wall->material);

        msn_check(out, MASONRY_CHECK_STRONG_AXIS, msn_end_place(end), "8.9.1.1 (14)",
                  msn_simple_force(&wall->simple, end * s.h),
                  msn_step(out, "N_Rd", phi * thickness * s.l * f_d, MSN_KN, "Φ a l f_d", "8.9.1"));
        msn_limit(out, MASONRY_CHECK_GAPING, "AMz (20)", e / s.l, 1.0 / 3.0);
        if (wall->shear != 0.0) {
            d1053_check_shear(in, out, wall, end, stress.contact);
        }
    }
}

void msn_d1053_check_edge_strain(msn_reader *in, masonry_result *out, const msn_d1053_wall *wall,
                                 int end)
{
    const msn_size s = wall->simple.size;
    const double thickness = wall->simple.supports[end].bearing;
    const msn_linear_stress stress = msn_d1053_trace_edge_stresses(out, wall, end * s.h, thickness);
    const double modulus =
        msn_value(out, MASONRY_VALUE_MODULUS,
                  msn_get_or(in, MASONRY_MATERIAL_MODULUS_FACTOR, 1000.0) * wall->material.f_k,
                  "K_E f_k", "AMz (24), (25)");

    msn_check(out, MASONRY_CHECK_EDGE_STRAIN, msn_end_place(end), "8.9.1.2",
              msn_step(out, "ε_R", msn_gap_stress(&stress, s.l) / (thickness * modulus),
                       MSN_PERMILLE, "σ_max/E (l/l_c − 1)", "AMz (23)"),
              D1053_EDGE_STRAIN);
}
