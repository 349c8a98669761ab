#include "model/handles.h"

MSN_DEFINE_CLONE_AND_FREE(code)
MSN_DEFINE_KEYS(code)
MSN_DEFINE_STATUS(code, msn_store_status(&self->store, &text))

masonry_status masonry_code_new(masonry_code **code, masonry_choice standard)
{
    masonry_code fresh = {.store.owner = MSN_OF_CODE};
    const masonry_status status = masonry_code_choose(&fresh, MASONRY_CODE_STANDARD, standard);

    if (code != NULL && status != MASONRY_OK) {
        *code = NULL;
        return status;
    }
    return masonry_code_clone(code, &fresh);
}
