/* DIN 1053-100: the properties of masonry. */
#include "din1053/din1053.h"
#include "din1053/wall.h"
#include "mechanics/numeric.h"
#include "model/masonry_units.h"

/* Clay masonry, in tenths of N/mm²: classes 2 to 60, by mortars NM II to LM 36. */
static const unsigned char d1053_strengths[MSN_UNIT_CLASSES][6] = {
    {0},
    {22, 25, 28, 0, 15, 22},
    {28, 31, 37, 0, 22, 28},
    {31, 37, 44, 0, 25, 31},
    {34, 44, 50, 0, 27, 33},
    {37, 50, 56, 60, 28, 34},
    {44, 55, 66, 77, 0, 0},
    {50, 60, 75, 94, 0, 0},
    {56, 72, 94, 110, 0, 0},
    {0, 0, 110, 125, 0, 0},
};

static double d1053_read_tabulated_strength(msn_reader *in)
{
    const masonry_choice unit = msn_choice(in, MASONRY_MATERIAL_UNIT);
    const masonry_choice mortar = msn_choice(in, MASONRY_MATERIAL_MORTAR);
    const int row = msn_read_unit_class(in);

    if (unit > MASONRY_UNIT_CLAY_SOLID || mortar < MASONRY_MORTAR_II ||
        mortar > MASONRY_MORTAR_LM36) {
        return 0.0;
    }
    return d1053_strengths[row][mortar - MASONRY_MORTAR_II] * 0.1 * MASONRY_MPA;
}

bool msn_d1053_read_material(msn_reader *in, masonry_result *out, double area, bool accidental,
                             msn_d1053_material *material)
{
    const double k_0 = !msn_at_least(area, 0.1) && msn_yes(in, MASONRY_WALL_WEAKENED) ? 1.25 : 1.0;

    material->f_k = msn_read_given_strength(in);
    material->tabulated = material->f_k == 0.0;
    if (material->tabulated) {
        material->f_k = d1053_read_tabulated_strength(in);
    }
    material->eta = msn_get_or(in, MASONRY_CODE_ZETA, 0.85);
    material->gamma_m = k_0 * msn_get_or(in, MASONRY_CODE_GAMMA_M, accidental ? 1.3 : 1.5);
    msn_note(out, MASONRY_NOTE_SUPERSEDED);
    if (material->f_k == 0.0) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "AMz Tab. 5", MASONRY_NOTE_NO_STRENGTH);
    }
    return material->f_k > 0.0 && msn_reader_ok(in);
}

double msn_d1053_trace_f_d(masonry_result *out, const msn_d1053_material *material)
{
    msn_value(out, MASONRY_VALUE_F_K, material->f_k, "", material->tabulated ? "AMz Tab. 5" : "");
    msn_step(out, "k_0 γ_M", material->gamma_m, MSN_ONE, "", "Tab. 1");
    return msn_value(out, MASONRY_VALUE_F_D, material->eta * material->f_k / material->gamma_m,
                     "η f_k/(k_0 γ_M)", "8.9.1");
}

double msn_d1053_read_cohesion(msn_reader *in)
{
    const double share = msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS) ? 1.0 : 0.5;

    return share * msn_read_initial_shear_strength(in, false);
}

void msn_d1053_properties(msn_reader *in, masonry_result *out)
{
    msn_d1053_material material;

    if (msn_d1053_read_material(in, out, HUGE_VAL, false, &material)) {
        msn_d1053_trace_f_d(out, &material);
        msn_verdict(out, MASONRY_CHECK_PROPERTIES, MASONRY_WHOLE_WALL, "8.9",
                    MASONRY_NOT_APPLICABLE);
    }
}
