#include <string.h>

#include "model/handles.h"

MSN_DEFINE_NEW(wall, self->store.owner = MSN_OF_WALL)
MSN_DEFINE_CLONE_AND_FREE(wall)
MSN_DEFINE_KEYS(wall)
MSN_DEFINE_STATUS(wall, msn_wall_status(self, &text))

masonry_status msn_wall_status(const masonry_wall *wall, msn_text *text)
{
    masonry_status status = msn_store_status(&wall->store, text);

    if (status == MASONRY_OK && wall->has_material) {
        status = msn_store_status(&wall->material.store, text);
    }
    for (int end = MSN_BASE; end <= MSN_TOP && status == MASONRY_OK; end++) {
        if (wall->has_junction[end]) {
            status = msn_junction_status(&wall->junctions[end], text);
        }
        if (status != MASONRY_OK) {
            msn_put(text, end == MSN_TOP ? " (top junction)" : " (base junction)");
        }
    }
    return status;
}

masonry_status msn_set_name(msn_store *store, char *target, const char *name)
{
    const size_t length = name != NULL ? strlen(name) : 0;
    const msn_argument argument = {MASONRY_ARGUMENT_NAME_LENGTH, (double)length};

    msn_store_forgive(store, argument.key, argument.key);
    const masonry_status status = msn_store_admit(store, &argument, 1);
    if (status == MASONRY_OK) {
        memcpy(target, name != NULL ? name : "", length + 1);
    }
    return status;
}

masonry_status masonry_wall_set_name(masonry_wall *wall, const char *name)
{
    return wall == NULL ? MASONRY_ERROR_NULL : msn_set_name(&wall->store, wall->name, name);
}

masonry_status masonry_wall_set_material(masonry_wall *wall, const masonry_material *material)
{
    if (wall == NULL) {
        return MASONRY_ERROR_NULL;
    }
    if (material == NULL) {
        return msn_store_refuse(&wall->store, MASONRY_ARGUMENT_MATERIAL, MSN_REFUSED_NULL, 0.0);
    }
    msn_store_forgive(&wall->store, MASONRY_ARGUMENT_MATERIAL, MASONRY_ARGUMENT_MATERIAL);
    wall->material = *material;
    wall->has_material = true;
    return masonry_material_status(material, NULL, 0);
}

masonry_status masonry_wall_set_junction(masonry_wall *wall, masonry_choice end,
                                         const masonry_junction *junction)
{
    const msn_argument argument = {MASONRY_ARGUMENT_END, end};
    const int index = end == MASONRY_TOP ? MSN_TOP : MSN_BASE;

    if (wall == NULL) {
        return MASONRY_ERROR_NULL;
    }
    if (msn_store_admit(&wall->store, &argument, 1) != MASONRY_OK) {
        return MASONRY_ERROR_RANGE;
    }
    wall->has_junction[index] = junction != NULL;
    if (junction == NULL) {
        return MASONRY_OK;
    }
    wall->junctions[index] = *junction;
    return masonry_junction_status(junction, NULL, 0);
}
