#include "verify/standards.h"

#include <string.h>

#include "mechanics/numeric.h"
#include "sia266/sia266.h"

static const msn_standard standards_table[] = {
    {MASONRY_SIA_266, 2015, msn_sia_verify, msn_sia_properties, msn_sia_analyse,
     msn_sia_verify_stack, msn_sia_verify_building},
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

void msn_blame(masonry_result *result, const char *what, int index)
{
    const size_t length = strlen(result->message);
    msn_text text = msn_text_into(result->message + length, sizeof result->message - length);

    if (result->status != MASONRY_OK) {
        msn_print(&text, " (%s %d)", what, index);
    }
}
