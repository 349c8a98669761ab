#include "model/masonry_units.h"

static const double units_classes[MSN_UNIT_CLASSES] = {2, 4, 6, 8, 10, 12, 16, 20, 28, 36, 48, 60};

/* From NM I to thin-bed mortar. Both codes tabulate the same values. */
static const double units_initial_shear[] = {0.02e6, 0.08e6, 0.18e6, 0.22e6,
                                             0.26e6, 0.18e6, 0.18e6, 0.22e6};

int msn_read_unit_class(msn_reader *in)
{
    const double given = msn_get(in, MASONRY_MATERIAL_UNIT_CLASS);

    for (int i = 0; i < MSN_UNIT_CLASSES; i++) {
        if (given == units_classes[i]) {
            return i;
        }
    }
    msn_reject(in, MASONRY_ERROR_RANGE,
               "%s %g is not one of 2, 4, 6, 8, 10, 12, 16, 20, 28, 36, 48 and 60",
               masonry_id_name(MASONRY_MATERIAL_UNIT_CLASS), given);
    return 0;
}

double msn_unit_class_strength(int index)
{
    return units_classes[index] * MASONRY_MPA;
}

masonry_choice msn_read_voids(msn_reader *in)
{
    const masonry_choice unit =
        msn_has(in, MASONRY_MATERIAL_VOIDS) ? 0 : msn_choice(in, MASONRY_MATERIAL_UNIT);
    const bool hollow = unit == MASONRY_UNIT_KS_HOLLOW || unit == MASONRY_UNIT_CONCRETE_HOLLOW ||
                        unit == MASONRY_UNIT_LIGHT_CONCRETE_HOLLOW;

    return (masonry_choice)msn_get_or(in, MASONRY_MATERIAL_VOIDS,
                                      hollow ? MASONRY_VOIDS_HOLLOW : MASONRY_VOIDS_PERFORATED);
}

double msn_read_given_strength(msn_reader *in)
{
    if (msn_has(in, MASONRY_MATERIAL_F_K)) {
        return msn_get(in, MASONRY_MATERIAL_F_K);
    }
    return msn_has(in, MASONRY_MATERIAL_SIGMA_0) ? 3.14 * msn_get(in, MASONRY_MATERIAL_SIGMA_0)
                                                 : 0.0;
}

double msn_read_initial_shear_strength(msn_reader *in, bool eurocode)
{
    const masonry_choice mortar = msn_has(in, MASONRY_MATERIAL_F_VK0)
                                      ? MASONRY_MORTAR_I
                                      : msn_choice(in, MASONRY_MATERIAL_MORTAR);

    return mortar == (eurocode ? MASONRY_MORTAR_I : MASONRY_MORTAR_THIN_BED)
               ? msn_get(in, MASONRY_MATERIAL_F_VK0)
               : msn_get_or(in, MASONRY_MATERIAL_F_VK0,
                            units_initial_shear[mortar - MASONRY_MORTAR_I]);
}
