/** \file
 * A building with rigid floors and its bracing walls, for earthquake (SIA 266) and sway (DIN
 * 1053-100).
 */
#ifndef MASONRY_BUILDING_H
#define MASONRY_BUILDING_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Storeys and bracing walls. */
typedef struct masonry_building masonry_building;

/** Creates an empty building, which the caller frees. On failure `*building` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_new(masonry_building **building);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_clone(masonry_building **copy,
                                                               const masonry_building *building);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_building_free(masonry_building *building);

/** Sets a number, in the key's SI unit. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_set(masonry_building *building,
                                                             masonry_key key, double value);

/** Sets a choice. A refusal is remembered: see \ref refusals.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_choose(masonry_building *building,
                                                                masonry_key key,
                                                                masonry_choice choice);

/** Takes a key's value back, and its refusal.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_unset(masonry_building *building,
                                                               masonry_key key);

/** Reads a number in the key's SI unit: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_get(const masonry_building *building,
                                                             masonry_key key, double *value);

/** Reads a choice: the given one, or else the table's default.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, #MASONRY_ERROR_MISSING if there is
 * neither, or the status of the key's refusal \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_get_choice(
    const masonry_building *building, masonry_key key, masonry_choice *choice);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_status(const masonry_building *building,
                                                                char *message, size_t size);

/** Adds one of up to 50 storeys on top: its height in m, and the mass in kg that moves with the
 * floor above it. A refusal is remembered. \return #MASONRY_OK, #MASONRY_ERROR_NULL or
 * #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_add_storey(masonry_building *building,
                                                                    double height, double mass);

/** Copies one of up to 500 bracing walls of the lowest storey, which needs #MASONRY_WALL_DIRECTION,
 * with its load case. A refusal is remembered. \return #MASONRY_OK, #MASONRY_ERROR_NULL,
 * #MASONRY_ERROR_MEMORY or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_building_add_wall(masonry_building *building,
                                                                  const masonry_wall *wall,
                                                                  const masonry_load_case *load);

/** Verifies the building in both directions, and each wall under its load case;
 * masonry_result_part_wall() tells the wall. \return as masonry_verify() \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_verify_building(const masonry_code *code,
                                                                const masonry_building *building,
                                                                masonry_result *result);

#ifdef __cplusplus
}
#endif

#endif
