/* SIA 266:2015, 4.2.1.2 and 4.3.1.5: loads on a part of the section. */
#include "mechanics/numeric.h"
#include "sia266/normal.h"

/* Eq. (4): gain in strength under a centric partial load. */
static double sia_k_m(double loaded_area, double spread_area)
{
    return fmin(0.5 * (1.0 + sqrt(spread_area / loaded_area)), 1.5);
}

static double sia_end_force(const msn_sia_wall *wall, int end)
{
    return (end == MSN_TOP ? wall->force : msn_sia_base_force(wall)) + wall->prestress;
}

double msn_sia_bearing_eccentricity(const msn_sia_wall *wall, int end)
{
    const double n = sia_end_force(wall, end) / msn_sia_section(wall, wall->size.t).squash;
    const msn_bearing *bearing = &wall->ends[end].bearing;

    return bearing->side != 0 ? fmax(0.5 * wall->size.t * (1.0 + n) - bearing->depth, 0.0) : 0.0;
}

void msn_sia_check_bearings(masonry_result *out, const msn_sia_wall *wall)
{
    for (int end = MSN_TOP; end >= MSN_BASE; end--) {
        const msn_bearing *bearing = &wall->ends[end].bearing;

        if (bearing->side == 0) {
            continue;
        }
        msn_note(out, MASONRY_NOTE_PARTLY_BEARING);
        if (!wall->in_service) {
            msn_sia_trace_f_xd(out, &wall->material);
            msn_step(out, "a", bearing->depth, MSN_MM, "", "4.3.1.5");
            msn_step(out, "e_min", msn_sia_bearing_eccentricity(wall, end), MSN_MM,
                     "t/2 − a + n t/2 ≥ 0", MSN_OWN_RULE);
            msn_check(out, MASONRY_CHECK_BEARING, msn_end_place(end), "4.3.1.5 (12)",
                      sia_end_force(wall, end),
                      msn_step(out, "N_xRd",
                               bearing->depth * wall->section_length * wall->material.f_xd, MSN_KN,
                               "a l f_xd", "4.3.1.5 (12)"));
        }
    }
}

void msn_sia_check_pad(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                       const msn_pad *pad)
{
    const double a_0 = pad->length * pad->width;
    const double centred_length = pad->length + 2.0 * pad->distance;
    const double growth = fmin(wall->size.t / pad->width, centred_length / pad->length);
    const double a_1 = msn_get_or(in, MASONRY_WALL_PAD_SPREAD_AREA, a_0 * msn_square(growth));

    msn_require_at_most(in, MASONRY_WALL_PAD_SPREAD_AREA, a_1,
                        "the section of the wall that is centred on the pad",
                        centred_length * wall->size.t);
    if (!msn_at_least(a_1, a_0)) {
        msn_reject(in, MASONRY_ERROR_CONFLICT, "%s %g m² is less than the pad's area, %g m²",
                   masonry_id_name(MASONRY_WALL_PAD_SPREAD_AREA), a_1, a_0);
    }
    msn_sia_trace_f_xd(out, &wall->material);
    msn_step(out, "A_0", a_0, MSN_M2, "l_0 b_0", "4.2.1.2");
    msn_step(out, "A_1", a_1, MSN_M2, "", "4.2.1.2");

    const double k_m = msn_value(out, MASONRY_VALUE_K_M, sia_k_m(a_0, a_1),
                                 "0.5 (1 + √(A_1/A_0)) ≤ 1.5", "4.2.1.2 (4)");
    const double share = fmax(sia_end_force(wall, MSN_TOP), 0.0) * a_0 /
                         (wall->size.l * wall->ends[MSN_TOP].bearing.depth);
    const double demand =
        msn_step(out, "F_d", pad->force + share, MSN_KN, "F + N A_0/(l a)", MSN_OWN_RULE);
    msn_check(
        out, MASONRY_CHECK_CONCENTRATED_LOAD, MASONRY_TOP, "4.2.1.2", demand,
        msn_step(out, "F_Rd", k_m * wall->material.f_xd * a_0, MSN_KN, "k_m f_xd A_0", "4.2.1.2"));
}
