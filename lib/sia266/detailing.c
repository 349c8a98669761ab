#include "sia266/detailing.h"

#include "mechanics/numeric.h"

/* Tabelle 3 and 5, from MB to MPL, then the minimums of 3.2.1 and 3.3.1 for declared masonry.
 * Aerated concrete has no least mortar strength. */
static const double sia_least_f_bk[] = {28e6, 8e6, 14e6, 2.5e6, 22e6, 5e6, 2.5e6, 2.5e6};
static const double sia_least_f_mk[] = {15e6, 5e6, 15e6, 5e6, 15e6, 0.0, 0.0, 5e6};

/* A least value of an input, checked if that input is given. */
static void sia_check_least(msn_reader *in, masonry_result *out, masonry_id id, const char *clause,
                            masonry_key key, double least)
{
    if (msn_has(in, key)) {
        msn_check(out, id, MASONRY_WHOLE_WALL, clause, least, msn_get(in, key));
    }
}

static void sia_check_components(msn_reader *in, masonry_result *out, const msn_sia_material *m)
{
    const int row = (m->declared ? MASONRY_SIA266_OTHER : m->type) - MASONRY_SIA266_MB;

    sia_check_least(in, out, MASONRY_CHECK_UNIT_STRENGTH, m->declared ? "3.2.1" : "3.2.5, Tab. 3",
                    MASONRY_MATERIAL_UNIT_STRENGTH, sia_least_f_bk[row]);
    if (m->type != MASONRY_SIA266_MP && m->type != MASONRY_SIA266_MPL) {
        sia_check_least(in, out, MASONRY_CHECK_MORTAR_STRENGTH,
                        m->declared ? "3.3.1" : "3.3.5, Tab. 5", MASONRY_MATERIAL_MORTAR_STRENGTH,
                        sia_least_f_mk[row]);
    } else if (msn_has(in, MASONRY_MATERIAL_MORTAR)) {
        msn_require(out, MASONRY_CHECK_THIN_BED_MORTAR, "3.3.5",
                    msn_choice(in, MASONRY_MATERIAL_MORTAR) == MASONRY_MORTAR_THIN_BED);
    }
    if (msn_has(in, MASONRY_MATERIAL_UNIT_LENGTH) && msn_has(in, MASONRY_MATERIAL_OVERLAP)) {
        sia_check_least(in, out, MASONRY_CHECK_OVERLAP, "5.1.1.2", MASONRY_MATERIAL_OVERLAP,
                        msn_step(out, "l_ol,min", msn_get(in, MASONRY_MATERIAL_UNIT_LENGTH) / 5.0,
                                 MSN_MM, "l_u/5", "5.1.1.2"));
    }
    if (msn_yes(in, MASONRY_MATERIAL_BONDED)) {
        sia_check_least(in, out, MASONRY_CHECK_TRANSVERSE_OVERLAP, "5.1.1.3",
                        MASONRY_MATERIAL_TRANSVERSE_OVERLAP, 0.040);
    }
}

static void sia_check_bar_details(msn_reader *in, masonry_result *out, const msn_sia_material *m)
{
    if (msn_has(in, MASONRY_WALL_STEEL_COVER)) {
        sia_check_least(in, out, MASONRY_CHECK_STEEL_COVER, "5.2.2.2", MASONRY_WALL_STEEL_COVER,
                        msn_yes(in, MASONRY_WALL_PLASTERED) ? 0.010 : 0.020);
    }
    sia_check_least(in, out, MASONRY_CHECK_BED_JOINT_COVER, "5.2.2.3", MASONRY_WALL_BED_JOINT_COVER,
                    0.015);
    sia_check_least(in, out, MASONRY_CHECK_BED_JOINT_CLEARANCE, "5.2.2.3",
                    MASONRY_WALL_BED_JOINT_CLEARANCE, 0.002);
    if (!msn_has(in, MASONRY_WALL_ANCHORAGE_LENGTH)) {
        return;
    }
    if (m->declared || (m->type != MASONRY_SIA266_MB && m->type != MASONRY_SIA266_MC &&
                        m->type != MASONRY_SIA266_MK)) {
        msn_outside(out, MASONRY_CHECK_ANCHORAGE, "5.2.2.4", MASONRY_NOTE_NOT_TABULATED);
        return;
    }
    sia_check_least(in, out, MASONRY_CHECK_ANCHORAGE, "5.2.2.4", MASONRY_WALL_ANCHORAGE_LENGTH,
                    msn_step(out, "l_bd,min", 85.0 * msn_get(in, MASONRY_WALL_BAR_DIAMETER), MSN_MM,
                             "85 Ø", "5.2.2.4"));
}

void msn_sia_check_detailing(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                             bool bearing, bool shear_wall)
{
    const double t = wall->size.t;

    if (!msn_yes(in, MASONRY_CODE_DETAILING)) {
        return;
    }
    if (bearing || shear_wall) {
        msn_check(out, MASONRY_CHECK_LEAST_THICKNESS, MASONRY_WHOLE_WALL, "5.1.3.1",
                  msn_step(out, "t_min", fmax(wall->size.h / 28.0, shear_wall ? 0.150 : 0.115),
                           MSN_MM, shear_wall ? "max(h/28, 150 mm)" : "max(h/28, 115 mm)",
                           "5.1.3.1"),
                  t);
    }
    for (int end = MSN_TOP; end >= MSN_BASE; end--) {
        /* Only an outer wall has a slab that bears on a part of it. */
        if (wall->ends[end].bearing.side != 0) {
            msn_check(out, MASONRY_CHECK_LEAST_BEARING, msn_end_place(end), "5.1.3.4",
                      msn_at_most(t, 0.150) ? t : 0.120, wall->ends[end].bearing.depth);
        }
    }
    sia_check_components(in, out, &wall->material);
    sia_check_bar_details(in, out, &wall->material);
    msn_note(out, MASONRY_NOTE_DETAILING_PARTIAL);
}
