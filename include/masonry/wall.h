/** \file
 * One storey of one wall, with what is always there: its masonry, its weight, its slabs and its
 * earth fill.
 */
#ifndef MASONRY_WALL_H
#define MASONRY_WALL_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Creates an empty wall, which the caller frees. On failure `*wall` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_new(masonry_wall **wall);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_clone(masonry_wall **copy,
                                                           const masonry_wall *wall);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_wall_free(masonry_wall *wall);

/** Sets a number, in the key's SI unit. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set(masonry_wall *wall, masonry_key key,
                                                         double value);

/** Sets a choice. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_choose(masonry_wall *wall, masonry_key key,
                                                            masonry_choice choice);

/** Takes a key's value back, and its refusal.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_unset(masonry_wall *wall, masonry_key key);

/** Reads a number in the key's SI unit: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_get(const masonry_wall *wall, masonry_key key,
                                                         double *value);

/** Reads a choice: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_get_choice(const masonry_wall *wall,
                                                                masonry_key key,
                                                                masonry_choice *choice);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_status(const masonry_wall *wall, char *message,
                                                            size_t size);

/** Copies a name for reports: UTF-8, at most 255 bytes. NULL takes it back.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set_name(masonry_wall *wall, const char *name);

/** Copies the material into the wall; later changes to it do not reach the wall.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, or the status of a refusal that the material remembers
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set_material(masonry_wall *wall,
                                                                  const masonry_material *material);

/** Copies the junction to #MASONRY_TOP or #MASONRY_BASE. NULL takes it away.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_RANGE, or the status of a refusal that
 * the junction remembers \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set_junction(masonry_wall *wall,
                                                                  masonry_choice end,
                                                                  const masonry_junction *junction);

#ifdef __cplusplus
}
#endif

#endif
