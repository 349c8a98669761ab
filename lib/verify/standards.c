#include "verify/standards.h"

#include "din1053/din1053.h"
#include "din1996/din1996.h"
#include "mechanics/numeric.h"
#include "sia266/sia266.h"

static const msn_standard standards_table[] = {
    {.standard = MASONRY_SIA_266,
     .edition = 2015,
     .verify = msn_sia_verify,
     .properties = msn_sia_properties,
     .analyse = msn_sia_analyse,
     .verify_stack = msn_sia_verify_stack,
     .verify_building = msn_sia_verify_building,
     .combinations = {0.8, false, 0.0, {MASONRY_SERVICE_QUASI_PERMANENT}},
     .combinations_clause = "SIA 260"},
    {.standard = MASONRY_DIN_EN_1996_1_1,
     .edition = 2012,
     .verify = msn_ec6_verify_general,
     .properties = msn_ec6_general_properties,
     .combinations = {1.0, true, 3e3, {MASONRY_SERVICE_CHARACTERISTIC, MASONRY_SERVICE_FREQUENT}},
     .combinations_clause = "DIN EN 1990/NA"},
    {.standard = MASONRY_DIN_EN_1996_3,
     .edition = 2019,
     .verify = msn_ec6_verify_simplified,
     .properties = msn_ec6_simplified_properties,
     .combinations = {1.0, true, 3e3, {0}},
     .combinations_clause = "DIN EN 1990/NA"},
    {.standard = MASONRY_DIN_1053_100,
     .edition = 2006,
     .verify = msn_d1053_verify,
     .properties = msn_d1053_properties,
     .verify_building = msn_d1053_verify_building,
     .combinations = {1.0, true, 2.5e3, {MASONRY_SERVICE_CHARACTERISTIC}},
     .combinations_clause = "Anhang A"},
};

const msn_standard *msn_begin(masonry_result *result, const masonry_code *code, msn_needed first,
                              msn_needed second)
{
    const msn_needed needed[] = {{"code", code}, first, second};
    masonry_choice standard = 0;

    msn_result_clear(result);
    for (size_t i = 0; i < MSN_COUNT(needed); i++) {
        if (needed[i].pointer == NULL) {
            msn_result_fail(result, MASONRY_ERROR_NULL, "%s is NULL", needed[i].name);
            return NULL;
        }
    }
    result->status = masonry_code_status(code, result->message, sizeof result->message);
    masonry_code_get_choice(code, MASONRY_CODE_STANDARD, &standard);
    for (size_t i = 0; i < MSN_COUNT(standards_table) && result->status == MASONRY_OK; i++) {
        if (standards_table[i].standard == standard) {
            result->standard = standard;
            result->edition = standards_table[i].edition;
            return &standards_table[i];
        }
    }
    msn_result_fail(result, MASONRY_ERROR_MISSING, "standard (MASONRY_CODE_STANDARD) is missing");
    return NULL;
}

void msn_run_part(msn_checks *checks, const masonry_code *code, const masonry_wall *wall,
                  const masonry_load_case *load, int wall_index, int case_index,
                  masonry_result *result)
{
    msn_reader in;

    msn_reader_open(&in, code, wall, load);
    msn_part_open(&in, result, wall_index, case_index);
    if (checks == NULL) {
        msn_outside(result, MASONRY_CHECK_SCOPE, MSN_OWN_RULE, MASONRY_NOTE_OTHER_STANDARD);
    } else if (msn_reader_ok(&in) && result->status == MASONRY_OK) {
        checks(&in, result);
    }
    msn_part_close(&in, result);
}
