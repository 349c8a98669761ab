#include "model/handles.h"

MSN_DEFINE_NEW(material, self->store.owner = MSN_OF_MATERIAL)
MSN_DEFINE_CLONE_AND_FREE(material)
MSN_DEFINE_KEYS(material)
MSN_DEFINE_STATUS(material, msn_store_status(&self->store, &text))

masonry_status masonry_material_new_sia266(masonry_material **material, masonry_choice type)
{
    masonry_status status = masonry_material_new(material);

    if (status == MASONRY_OK) {
        status = masonry_material_choose(*material, MASONRY_MATERIAL_SIA266_TYPE, type);
    }
    if (status == MASONRY_ERROR_RANGE) {
        masonry_material_free(*material);
        *material = NULL;
    }
    return status;
}
