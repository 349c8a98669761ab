/** \file
 * A kind of masonry. One handle can hold the data for several standards; each reads its own keys.
 */
#ifndef MASONRY_MATERIAL_H
#define MASONRY_MATERIAL_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Creates an empty material, which the caller frees. On failure `*material` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_new(masonry_material **material);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_clone(masonry_material **copy,
                                                               const masonry_material *material);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_material_free(masonry_material *material);

/** Creates a standard masonry of SIA 266, such as #MASONRY_SIA266_MK, which the caller frees. On
 * failure `*material` is NULL. \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_MEMORY or
 * #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_new_sia266(masonry_material **material,
                                                                    masonry_choice type);

/** Sets a number, in the key's SI unit. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_set(masonry_material *material,
                                                             masonry_key key, double value);

/** Sets a choice. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_choose(masonry_material *material,
                                                                masonry_key key,
                                                                masonry_choice choice);

/** Takes a key's value back, and its refusal.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_unset(masonry_material *material,
                                                               masonry_key key);

/** Reads a number in the key's SI unit: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_get(const masonry_material *material,
                                                             masonry_key key, double *value);

/** Reads a choice: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_get_choice(
    const masonry_material *material, masonry_key key, masonry_choice *choice);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_material_status(const masonry_material *material,
                                                                char *message, size_t size);

#ifdef __cplusplus
}
#endif

#endif
