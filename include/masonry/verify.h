/** \file
 * The front door. Each call replaces what the result held, and changes no other handle.
 */
#ifndef MASONRY_VERIFY_H
#define MASONRY_VERIFY_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Runs every check that the code has for this wall in the load case's situation.
 * \return #MASONRY_OK whatever the verdict; else an error, which masonry_result_message() explains
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_verify(const masonry_code *code,
                                                       const masonry_wall *wall,
                                                       const masonry_load_case *load,
                                                       masonry_result *result);

/** Verifies one wall under many load cases, given as columns of numbers. Row `i` is `load` with
 * `keys[k]` set to `columns[k][i]` for each `k`, and gives what masonry_verify() gives for it. A
 * column of a key that takes a choice holds the choices as numbers. A bad row fails alone: it gets
 * its status, #MASONRY_NOT_EVALUATED, an infinite utilisation and the check 0.
 *
 * \param code, wall as for masonry_verify()
 * \param load what all rows have in common
 * \param key_count the length of `keys` and of `columns`
 * \param keys different keys of a load case
 * \param columns one array of `row_count` numbers for each key, in SI base units
 * \param row_count the length of each column and of each output, at least 1
 * \param[out] utilisations, verdicts, checks, statuses for each row; `checks` gets the id of the
 * governing check. Each may be NULL.
 * \param[out] result the verification of the governing row, whose index masonry_result_part_case()
 * gives; or, if a row was bad, the message of the first such row
 * \return #MASONRY_OK if every row was verified; else the status of the first bad row, or of a bad
 * argument, which fails every row
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_verify_batch(
    const masonry_code *code, const masonry_wall *wall, const masonry_load_case *load,
    int key_count, const masonry_key *keys, const double *const *columns, int row_count,
    double *utilisations, masonry_verdict *verdicts, masonry_id *checks, masonry_status *statuses,
    masonry_result *result);

/** Finds the wall's second-order state to SIA 266 under the load case, and verifies nothing. The
 * result holds one record, #MASONRY_CHECK_STATE: not applicable, with the state's values and
 * curves, or not satisfied if there is no stable state. \return as masonry_verify() \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_analyse(const masonry_code *code,
                                                        const masonry_wall *wall,
                                                        const masonry_load_case *load,
                                                        masonry_result *result);

/** Gives the strengths and moduli that the code derives for a material, as the values of one
 * record, #MASONRY_CHECK_PROPERTIES. \return as masonry_verify() \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_properties(
    const masonry_code *code, const masonry_material *material, masonry_result *result);

#ifdef __cplusplus
}
#endif

#endif
