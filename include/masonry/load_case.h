/** \file
 * The forces on a wall in one design situation.
 */
#ifndef MASONRY_LOAD_CASE_H
#define MASONRY_LOAD_CASE_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Creates an empty load case, which the caller frees. On failure `*load` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_new(masonry_load_case **load);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_clone(masonry_load_case **copy,
                                                                const masonry_load_case *load);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_load_case_free(masonry_load_case *load);

/** Sets a number, in the key's SI unit. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_set(masonry_load_case *load,
                                                              masonry_key key, double value);

/** Sets a choice. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_choose(masonry_load_case *load,
                                                                 masonry_key key,
                                                                 masonry_choice choice);

/** Takes a key's value back, and its refusal.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_unset(masonry_load_case *load,
                                                                masonry_key key);

/** Reads a number in the key's SI unit: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_get(const masonry_load_case *load,
                                                              masonry_key key, double *value);

/** Reads a choice: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_get_choice(const masonry_load_case *load,
                                                                     masonry_key key,
                                                                     masonry_choice *choice);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_status(const masonry_load_case *load,
                                                                 char *message, size_t size);

/** Copies a name for reports: UTF-8, at most 255 bytes. NULL takes it back.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_set_name(masonry_load_case *load,
                                                                   const char *name);

/** Adds one of up to 16 lateral pressures, linear from `at_from` to `at_to` in Pa between the
 * heights `from` and `to` in m above the base. Positive on the front face. \return #MASONRY_OK,
 * #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_add_pressure(masonry_load_case *load,
                                                                       double from, double to,
                                                                       double at_from,
                                                                       double at_to);

/** Adds one of up to 16 horizontal line loads, in N per m of wall, at `height` in m above the base.
 * Positive on the front face. \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_add_line_load(masonry_load_case *load,
                                                                        double height,
                                                                        double force);

/** Takes back all added pressures and line loads, and their refusals.
 * \return #MASONRY_OK or #MASONRY_ERROR_NULL
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_clear_lateral(masonry_load_case *load);

#ifdef __cplusplus
}
#endif

#endif
