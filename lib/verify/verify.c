/* The entry points for one wall and for one material. */
#include "verify/standards.h"

static masonry_status verify_wall(const masonry_code *code, const masonry_wall *wall,
                                  const masonry_load_case *load, bool state_only,
                                  masonry_result *result)
{
    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const msn_standard *standard =
        msn_begin(result, code, (msn_needed){"wall", wall}, (msn_needed){"load case", load});
    if (standard != NULL) {
        msn_run_part(state_only ? standard->analyse : standard->verify, code, wall, load, 0, 0,
                     result);
    }
    return msn_result_finish(result);
}

masonry_status masonry_verify(const masonry_code *code, const masonry_wall *wall,
                              const masonry_load_case *load, masonry_result *result)
{
    return verify_wall(code, wall, load, false, result);
}

masonry_status masonry_analyse(const masonry_code *code, const masonry_wall *wall,
                               const masonry_load_case *load, masonry_result *result)
{
    return verify_wall(code, wall, load, true, result);
}

masonry_status masonry_material_properties(const masonry_code *code,
                                           const masonry_material *material, masonry_result *result)
{
    const msn_needed needed = {"material", material};

    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const msn_standard *standard = msn_begin(result, code, needed, needed);
    if (standard != NULL) {
        msn_reader in;

        msn_reader_open(&in, code, NULL, NULL);
        msn_reader_add(&in, &material->store);
        msn_part_open(&in, result, 0, 0);
        if (msn_reader_ok(&in)) {
            standard->properties(&in, result);
        }
        msn_part_close(&in, result);
    }
    return msn_result_finish(result);
}
