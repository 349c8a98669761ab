/* The table of standards, and what every entry point does first. */
#ifndef MSN_VERIFY_STANDARDS_H
#define MSN_VERIFY_STANDARDS_H

#include "model/actions.h"
#include "model/building.h"
#include "result/record.h"

typedef void msn_checks(msn_reader *in, masonry_result *out);

/* A standard leaves NULL what it does not have. */
typedef struct {
    masonry_choice standard;
    int edition;
    msn_checks *verify, *properties, *analyse;
    bool (*verify_stack)(const masonry_code *code, const msn_storey *storeys, int count,
                         masonry_result *out);
    void (*verify_building)(const masonry_code *code, const masonry_building *building,
                            masonry_result *out);
    msn_combination_rules combinations;
    const char *combinations_clause;
} msn_standard;

/* A pointer argument of an entry point. */
typedef struct {
    const char *name;
    const void *pointer;
} msn_needed;

/* Empties the result and finds the code's standard. NULL, with the result failed, if a pointer is
 * NULL or the code remembers a refusal. */
const msn_standard *msn_begin(masonry_result *result, const masonry_code *code, msn_needed first,
                              msn_needed second);

/* Runs checks on one wall under one load case, as a part of the result. Without checks it is
 * outside the scope. */
void msn_run_part(msn_checks *checks, const masonry_code *code, const masonry_wall *wall,
                  const masonry_load_case *load, int wall_index, int case_index,
                  masonry_result *result);

#endif
