#include "mechanics/numeric.h"
#include "model/handles.h"

MSN_DEFINE_NEW(load_case, self->store.owner = MSN_OF_LOAD)
MSN_DEFINE_CLONE_AND_FREE(load_case)
MSN_DEFINE_KEYS(load_case)
MSN_DEFINE_STATUS(load_case, msn_store_status(&self->store, &text))

masonry_status masonry_load_case_set_name(masonry_load_case *load, const char *name)
{
    return load == NULL ? MASONRY_ERROR_NULL : msn_set_name(&load->store, load->name, name);
}

masonry_status masonry_load_case_add_pressure(masonry_load_case *load, double from, double to,
                                              double at_from, double at_to)
{
    if (load == NULL) {
        return MASONRY_ERROR_NULL;
    }
    msn_lateral *lateral = &load->lateral;
    const msn_argument arguments[] = {
        {MASONRY_ARGUMENT_PRESSURE_FROM, from},
        {MASONRY_ARGUMENT_PRESSURE_TO, to},
        {MASONRY_ARGUMENT_PRESSURE_AT_FROM, at_from},
        {MASONRY_ARGUMENT_PRESSURE_AT_TO, at_to},
        {MASONRY_ARGUMENT_PRESSURE_EXTENT, to - from},
        {MASONRY_ARGUMENT_PRESSURE_COUNT, lateral->pressure_count + 1}};
    const masonry_status status = msn_store_admit(&load->store, arguments, MSN_COUNT(arguments));

    if (status == MASONRY_OK) {
        lateral->pressures[lateral->pressure_count++] =
            (msn_pressure){msn_flush(from), to, msn_flush(at_from), msn_flush(at_to)};
    }
    return status;
}

masonry_status masonry_load_case_add_line_load(masonry_load_case *load, double height, double force)
{
    if (load == NULL) {
        return MASONRY_ERROR_NULL;
    }
    msn_lateral *lateral = &load->lateral;
    const msn_argument arguments[] = {{MASONRY_ARGUMENT_LINE_LOAD_HEIGHT, height},
                                      {MASONRY_ARGUMENT_LINE_LOAD, force},
                                      {MASONRY_ARGUMENT_LINE_LOAD_COUNT, lateral->line_count + 1}};
    const masonry_status status = msn_store_admit(&load->store, arguments, MSN_COUNT(arguments));

    if (status == MASONRY_OK) {
        lateral->lines[lateral->line_count++] =
            (msn_line_load){msn_flush(height), msn_flush(force)};
    }
    return status;
}

masonry_status masonry_load_case_clear_lateral(masonry_load_case *load)
{
    if (load == NULL) {
        return MASONRY_ERROR_NULL;
    }
    load->lateral.pressure_count = 0;
    load->lateral.line_count = 0;
    msn_store_forgive(&load->store, MASONRY_ARGUMENT_PRESSURE_FROM,
                      MASONRY_ARGUMENT_LINE_LOAD_COUNT);
    return MASONRY_OK;
}
