/** \file
 * Characteristic actions on a wall, and the load cases that a code combines from them.
 *
 * The wall's weight and the slabs' permanent load take the factor of the first permanent action,
 * the slabs' imposed load that of the first imposed one, and the earth fill that of the first earth
 * action. Without such an action they take the load case's default. There are at most 12 actions
 * and 2000 combinations.
 */
#ifndef MASONRY_ACTIONS_H
#define MASONRY_ACTIONS_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** A list of characteristic actions. */
typedef struct masonry_actions masonry_actions;

/** Creates an empty list of actions, which the caller frees. On failure `*actions` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_actions_new(masonry_actions **actions);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_actions_clone(masonry_actions **copy,
                                                              const masonry_actions *actions);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_actions_free(masonry_actions *actions);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_actions_status(const masonry_actions *actions,
                                                               char *message, size_t size);

/** Copies a load case of characteristic values, which needs #MASONRY_LOAD_ACTION. Its name stands
 * for it in the names of the combinations. A refusal is remembered.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_MEMORY or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_actions_add(masonry_actions *actions,
                                                            const masonry_load_case *action);

/** The number of combinations. The caller's buffer `message`, which may be NULL, explains an error.
 * \return #MASONRY_OK, or an error of the inputs, such as #MASONRY_ERROR_RANGE for too many
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_combination_count(const masonry_code *code,
                                                                  const masonry_wall *wall,
                                                                  const masonry_actions *actions,
                                                                  int *count, char *message,
                                                                  size_t size);

/** Replaces all that `load` holds with the combination at `index`, named by its factors. On an
 * error `load` stays as it was. \return as masonry_combination_count() \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_combination_get(const masonry_code *code,
                                                                const masonry_wall *wall,
                                                                const masonry_actions *actions,
                                                                int index, masonry_load_case *load,
                                                                char *message, size_t size);

/** Verifies every combination. The result keeps those that govern a check:
 * masonry_result_find_check() gives the worst of a check, and its part names the combination.
 * \return as masonry_verify()
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_verify_combinations(const masonry_code *code,
                                                                    const masonry_wall *wall,
                                                                    const masonry_actions *actions,
                                                                    masonry_result *result);

#ifdef __cplusplus
}
#endif

#endif
