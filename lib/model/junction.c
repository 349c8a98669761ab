#include <string.h>

#include "mechanics/numeric.h"
#include "model/handles.h"

MSN_DEFINE_NEW(junction, msn_junction_init(self))
MSN_DEFINE_CLONE_AND_FREE(junction)
MSN_DEFINE_KEYS(junction)
MSN_DEFINE_STATUS(junction, msn_junction_status(self, &text))

void msn_junction_init(masonry_junction *junction)
{
    memset(junction, 0, sizeof *junction);
    junction->store.owner = MSN_OF_JUNCTION;
    junction->slabs[MSN_FRONT].store.owner = MSN_OF_SLAB;
    junction->slabs[MSN_BACK].store.owner = MSN_OF_SLAB;
}

masonry_status msn_junction_status(const masonry_junction *junction, msn_text *text)
{
    masonry_status status = msn_store_status(&junction->store, text);

    for (int side = MSN_FRONT; side <= MSN_BACK && status == MASONRY_OK; side++) {
        status = msn_store_status(&junction->slabs[side].store, text);
        if (status != MASONRY_OK) {
            msn_put(text, side == MSN_FRONT ? " (front slab)" : " (back slab)");
        }
    }
    return status;
}

static int junction_side(masonry_choice side)
{
    return side == MASONRY_FRONT ? MSN_FRONT : MSN_BACK;
}

static masonry_status junction_readable(const masonry_junction *junction, masonry_choice side)
{
    if (junction == NULL) {
        return MASONRY_ERROR_NULL;
    }
    return msn_key_takes(MASONRY_ARGUMENT_SIDE, side) ? MASONRY_OK : MASONRY_ERROR_RANGE;
}

static masonry_status junction_writable(masonry_junction *junction, masonry_choice side)
{
    const msn_argument argument = {MASONRY_ARGUMENT_SIDE, side};

    return junction == NULL ? MASONRY_ERROR_NULL : msn_store_admit(&junction->store, &argument, 1);
}

masonry_status masonry_junction_set_slab(masonry_junction *junction, masonry_choice side,
                                         masonry_key key, double value)
{
    const masonry_status status = junction_writable(junction, side);

    return status != MASONRY_OK ? status
                                : msn_store_set(&junction->slabs[junction_side(side)].store,
                                                MASONRY_KIND_NUMBER_KEY, key, value);
}

masonry_status masonry_junction_choose_slab(masonry_junction *junction, masonry_choice side,
                                            masonry_key key, masonry_choice choice)
{
    const masonry_status status = junction_writable(junction, side);

    return status != MASONRY_OK ? status
                                : msn_store_set(&junction->slabs[junction_side(side)].store,
                                                MASONRY_KIND_CHOICE_KEY, key, choice);
}

masonry_status masonry_junction_unset_slab(masonry_junction *junction, masonry_choice side,
                                           masonry_key key)
{
    const masonry_status status = junction_writable(junction, side);

    return status != MASONRY_OK ? status
                                : msn_store_unset(&junction->slabs[junction_side(side)].store, key);
}

masonry_status masonry_junction_get_slab(const masonry_junction *junction, masonry_choice side,
                                         masonry_key key, double *value)
{
    const masonry_status status = junction_readable(junction, side);

    return status != MASONRY_OK
               ? status
               : msn_store_get(&junction->slabs[junction_side(side)].store, key, value);
}

masonry_status masonry_junction_get_slab_choice(const masonry_junction *junction,
                                                masonry_choice side, masonry_key key,
                                                masonry_choice *choice)
{
    const masonry_status status = junction_readable(junction, side);

    return status != MASONRY_OK
               ? status
               : msn_store_get_choice(&junction->slabs[junction_side(side)].store, key, choice);
}

static masonry_status junction_admit_curve(msn_store *store, int count, const double *rotations,
                                           const double *moments)
{
    const msn_argument length = {MASONRY_ARGUMENT_CURVE_POINTS, count};
    masonry_status status = msn_store_admit(store, &length, 1);

    if (status != MASONRY_OK) {
        return status;
    }
    if (rotations == NULL || moments == NULL) {
        return msn_store_refuse(store,
                                rotations == NULL ? MASONRY_ARGUMENT_CURVE_ROTATION
                                                  : MASONRY_ARGUMENT_CURVE_MOMENT,
                                MSN_REFUSED_NULL, 0.0);
    }
    for (int i = 0; i < count && status == MASONRY_OK; i++) {
        const msn_argument point[] = {{MASONRY_ARGUMENT_CURVE_ROTATION, rotations[i]},
                                      {MASONRY_ARGUMENT_CURVE_MOMENT, moments[i]}};
        status = msn_store_admit(store, point, MSN_COUNT(point));
    }
    for (int i = 1; i < count && status == MASONRY_OK; i++) {
        const msn_argument shape[] = {
            {MASONRY_ARGUMENT_CURVE_ROTATION_STEP, rotations[i] - rotations[i - 1]},
            {MASONRY_ARGUMENT_CURVE_MOMENT_STEP, moments[i - 1] - moments[i]},
            {MASONRY_ARGUMENT_CURVE_START, rotations[0]},
            {MASONRY_ARGUMENT_CURVE_END, rotations[count - 1]}};
        status = msn_store_admit(store, shape, MSN_COUNT(shape));
    }
    return status;
}

masonry_status masonry_junction_set_slab_curve(masonry_junction *junction, masonry_choice side,
                                               int count, const double *rotations,
                                               const double *moments)
{
    masonry_status status = junction_writable(junction, side);

    if (status != MASONRY_OK) {
        return status;
    }
    msn_slab_input *slab = &junction->slabs[junction_side(side)];
    msn_store_forgive(&slab->store, MASONRY_ARGUMENT_CURVE_POINTS,
                      MASONRY_ARGUMENT_CURVE_MOMENT_STEP);
    if (count != 0) {
        status = junction_admit_curve(&slab->store, count, rotations, moments);
    }
    if (status == MASONRY_OK) {
        slab->point_count = count;
        for (int i = 0; i < count; i++) {
            slab->rotations[i] = rotations[i];
            slab->moments[i] = msn_flush(moments[i]);
        }
    }
    return status;
}
