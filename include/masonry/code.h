/** \file
 * A standard, with the methods and partial factors to use. The defaults are the most exact methods.
 */
#ifndef MASONRY_CODE_H
#define MASONRY_CODE_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Creates a code for a standard such as #MASONRY_SIA_266, which the caller frees. On failure
 * `*code` is NULL. \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_MEMORY or
 * #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_new(masonry_code **code,
                                                         masonry_choice standard);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_clone(masonry_code **copy,
                                                           const masonry_code *code);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_code_free(masonry_code *code);

/** Sets a number, in the key's SI unit. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_set(masonry_code *code, masonry_key key,
                                                         double value);

/** Sets a choice. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_choose(masonry_code *code, masonry_key key,
                                                            masonry_choice choice);

/** Takes a key's value back, and its refusal.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_unset(masonry_code *code, masonry_key key);

/** Reads a number in the key's SI unit: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_get(const masonry_code *code, masonry_key key,
                                                         double *value);

/** Reads a choice: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_get_choice(const masonry_code *code,
                                                                masonry_key key,
                                                                masonry_choice *choice);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_code_status(const masonry_code *code, char *message,
                                                            size_t size);

#ifdef __cplusplus
}
#endif

#endif
