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
