/* The entry point for a building. */
#include "verify/standards.h"

masonry_status masonry_verify_building(const masonry_code *code, const masonry_building *building,
                                       masonry_result *result)
{
    const msn_needed needed = {"building", building};

    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const msn_standard *standard = msn_begin(result, code, needed, needed);
    if (standard == NULL) {
        return msn_result_finish(result);
    }
    result->status = masonry_building_status(building, result->message, sizeof result->message);
    if (building->storey_count == 0 || building->walls.count == 0) {
        msn_result_fail(result, MASONRY_ERROR_MISSING, "the building has no %s",
                        building->storey_count == 0 ? "storey" : "wall");
    }
    if (result->status == MASONRY_OK && standard->verify_building != NULL) {
        standard->verify_building(code, building, result);
    } else if (result->status == MASONRY_OK) {
        msn_run_part(NULL, code, NULL, NULL, -1, 0, result);
    }
    return msn_result_finish(result);
}
