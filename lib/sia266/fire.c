#include "sia266/fire.h"

#include "mechanics/numeric.h"

#define SIA_FIRE_UTILISATION 0.6     /* 4.6.2.2 */
#define SIA_FIRE_SURCHARGE 0.025     /* 4.6.2.2 */
#define SIA_FIRE_SLENDER_LOADED 28.0 /* 4.6.2.3 */
#define SIA_FIRE_SLENDER_UNLOADED 40.0
#define SIA_FIRE_PIER 1.0 /* 4.6.2.5 */

enum {
    SIA_FIRE_CLASSES = 6
};

/* Tabelle 10 in mm: R, REI, EI; MB, MC, MK, MP; bare, plastered; 30 to 240 minutes. */
static const short sia_tabelle_10[3][4][2][SIA_FIRE_CLASSES] = {
    {{{115, 125, 175, 250, 300, 350}, {115, 115, 125, 150, 200, 250}},
     {{150, 175, 200, 225, 250, 300}, {125, 150, 175, 200, 225, 275}},
     {{115, 125, 150, 175, 225, 275}, {115, 115, 125, 150, 200, 250}},
     {{115, 125, 150, 175, 200, 250}, {115, 115, 125, 150, 175, 200}}},
    {{{115, 115, 150, 175, 225, 275}, {115, 115, 115, 125, 175, 225}},
     {{125, 150, 150, 175, 200, 250}, {115, 115, 125, 150, 175, 225}},
     {{115, 115, 125, 150, 200, 250}, {115, 115, 115, 125, 175, 225}},
     {{115, 115, 125, 150, 175, 225}, {115, 115, 115, 125, 150, 200}}},
    {{{60, 100, 115, 125, 175, 200}, {50, 60, 75, 100, 150, 175}},
     {{75, 75, 100, 115, 150, 175}, {50, 50, 75, 100, 115, 150}},
     {{75, 100, 125, 150, 175, 200}, {50, 75, 100, 125, 150, 175}},
     {{75, 75, 100, 115, 125, 150}, {50, 50, 75, 100, 115, 125}}},
};

/* The table's row for MB to MPL. */
static const int sia_fire_rows[] = {0, 0, 1, 1, 2, 3, 3};

static void sia_check_pier(masonry_result *out, const msn_sia_wall *wall, double t_f,
                           bool plastered)
{
    const double b_f = plastered || wall->material.type == MASONRY_SIA266_MK ? 0.5 : 0.6;

    msn_check(out, MASONRY_CHECK_FIRE_PIER_WIDTH, MASONRY_WHOLE_WALL, "4.6.2.5 (25)",
              msn_step(out, "b_min", 2.5 * t_f, MSN_MM, "2.5 t_F", "4.6.2.5 (25)"), wall->size.l);
    msn_step(out, "b_F", b_f, MSN_MM, "", "4.6.2.5");
    msn_check(out, MASONRY_CHECK_FIRE_PIER_AREA, MASONRY_WHOLE_WALL, "4.6.2.5 (26)",
              msn_step(out, "A_min", b_f * t_f, MSN_M2, "b_F t_F", "4.6.2.5 (26)"),
              wall->size.l * wall->size.t);
}

void msn_sia_check_fire(msn_reader *in, masonry_result *out, const msn_sia_wall *wall, bool loaded,
                        double utilisation)
{
    const masonry_choice role = msn_choice(in, MASONRY_WALL_FIRE_ROLE);
    const int column = msn_choice(in, MASONRY_WALL_FIRE_DURATION) - MASONRY_FIRE_30;
    const bool bearing = role != MASONRY_FIRE_EI;
    const bool plaster = msn_yes(in, MASONRY_WALL_PLASTERED);
    const bool filled = msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS);

    if (wall->material.type == MASONRY_SIA266_OTHER || (loaded && !bearing)) {
        msn_outside(out, MASONRY_CHECK_FIRE_THICKNESS, "4.6.2.1, Tab. 10",
                    loaded && !bearing ? MASONRY_NOTE_LOADED_PARTITION
                                       : MASONRY_NOTE_NOT_TABULATED);
        return;
    }
    msn_limit(out, MASONRY_CHECK_SLENDERNESS, "4.6.2.3", wall->size.h / wall->size.t,
              bearing ? SIA_FIRE_SLENDER_LOADED : SIA_FIRE_SLENDER_UNLOADED);
    if (!plaster) {
        msn_require(out, MASONRY_CHECK_FILLED_HEAD_JOINTS, "6.2.6", filled);
    } else if (!filled) {
        msn_note(out, MASONRY_NOTE_PLASTER_IGNORED);
    }
    const short *row =
        sia_tabelle_10[role - MASONRY_FIRE_R]
                      [sia_fire_rows[wall->material.type - MASONRY_SIA266_MB]][plaster && filled];
    double t_f = msn_step(out, "t_F", row[column] * MASONRY_MM, MSN_MM, "", "4.6.2.1, Tab. 10");

    if (bearing && msn_at_least(msn_step(out, "E_d/R_d", utilisation, MSN_ONE, "", "4.6.2.2"),
                                SIA_FIRE_UTILISATION)) {
        const double next = column + 1 < SIA_FIRE_CLASSES ? row[column + 1] * MASONRY_MM : HUGE_VAL;

        t_f = msn_step(out, "t_F", fmin(next, t_f + SIA_FIRE_SURCHARGE), MSN_MM,
                       "min(t_F,next, t_F + 25 mm)", "4.6.2.2");
    }
    msn_check(out, MASONRY_CHECK_FIRE_THICKNESS, MASONRY_WHOLE_WALL, "4.6.2.1 (24)", t_f,
              msn_step(out, "t", wall->size.t + msn_get(in, MASONRY_WALL_OTHER_LEAF), MSN_MM,
                       "t + t_2", "4.6.2.6"));
    if (bearing && !msn_at_least(wall->size.l, SIA_FIRE_PIER)) {
        sia_check_pier(out, wall, t_f, plaster && filled);
    }
}
