/** \file
 * Where slabs meet a wall. The slab functions take #MASONRY_FRONT or #MASONRY_BACK; a side has a
 * slab once something is given for it.
 */
#ifndef MASONRY_JUNCTION_H
#define MASONRY_JUNCTION_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Creates an empty junction, which the caller frees. On failure `*junction` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_new(masonry_junction **junction);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_clone(masonry_junction **copy,
                                                               const masonry_junction *junction);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_junction_free(masonry_junction *junction);

/** Sets a number, in the key's SI unit. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_set(masonry_junction *junction,
                                                             masonry_key key, double value);

/** Sets a choice. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_choose(masonry_junction *junction,
                                                                masonry_key key,
                                                                masonry_choice choice);

/** Takes a key's value back, and its refusal.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_unset(masonry_junction *junction,
                                                               masonry_key key);

/** Reads a number in the key's SI unit: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get(const masonry_junction *junction,
                                                             masonry_key key, double *value);

/** Reads a choice: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get_choice(
    const masonry_junction *junction, masonry_key key, masonry_choice *choice);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_status(const masonry_junction *junction,
                                                                char *message, size_t size);

/** As masonry_junction_set(), for a key of the slab on one side.
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_set_slab(masonry_junction *junction,
                                                                  masonry_choice side,
                                                                  masonry_key key, double value);

/** As masonry_junction_choose(), for a key of the slab on one side.
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_choose_slab(masonry_junction *junction,
                                                                     masonry_choice side,
                                                                     masonry_key key,
                                                                     masonry_choice choice);

/** As masonry_junction_unset(), for a key of the slab on one side.
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_unset_slab(masonry_junction *junction,
                                                                    masonry_choice side,
                                                                    masonry_key key);

/** As masonry_junction_get(), for a key of the slab on one side.
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get_slab(const masonry_junction *junction,
                                                                  masonry_choice side,
                                                                  masonry_key key, double *value);

/** As masonry_junction_get_choice(), for a key of the slab on one side.
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get_slab_choice(
    const masonry_junction *junction, masonry_choice side, masonry_key key, masonry_choice *choice);

/** Copies the slab's restraint moment M_D(θ) of SIA 266, Figur 18, as a polyline of 2 to 32 points;
 * a count of 0 takes it back.
 *
 * The rotations, in rad and positive as the slab sags, rise and enclose 0. The moments, in N m per
 * m of wall, do not rise. They are design values: no factor of a load case changes them. \return
 * #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_junction_set_slab_curve(masonry_junction *junction,
                                                                        masonry_choice side,
                                                                        int count,
                                                                        const double *rotations,
                                                                        const double *moments);

#ifdef __cplusplus
}
#endif

#endif
