/** \file
 * Up to 50 storeys of one wall, with the loads accumulating downward.
 */
#ifndef MASONRY_STACK_H
#define MASONRY_STACK_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Walls standing on each other. */
typedef struct masonry_stack masonry_stack;

/** Creates an empty stack, which the caller frees. On failure `*stack` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_stack_new(masonry_stack **stack);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_stack_clone(masonry_stack **copy,
                                                            const masonry_stack *stack);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_stack_free(masonry_stack *stack);

/** Describes a refusal that the handle remembers, in the caller's buffer, which may be NULL.
 * \return the refusal's status, or #MASONRY_OK and an empty text
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_stack_status(const masonry_stack *stack,
                                                             char *message, size_t size);

/** Copies a wall and its load case onto the top of the stack, so the lowest storey comes first.
 *
 * The wall's top junction is the joint to the storey above. Only the lowest wall has a base of its
 * own, and only the highest may have a top that is no junction. The load case's normal force is
 * what arrives at this storey besides the storeys above and the reactions of its slabs, k_2 p l/2
 * each; it is 0 if not given. Shear force and in-plane moment add up downward too. All walls have
 * one length. A refusal is remembered. \return #MASONRY_OK, #MASONRY_ERROR_NULL,
 * #MASONRY_ERROR_MEMORY or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_stack_add_storey(masonry_stack *stack,
                                                                 const masonry_wall *wall,
                                                                 const masonry_load_case *load);

/** Verifies every wall of the stack; masonry_result_part_wall() tells the storey. SIA 266 with
 * balanced junctions solves all storeys together. \return as masonry_verify() \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_verify_stack(const masonry_code *code,
                                                             const masonry_stack *stack,
                                                             masonry_result *result);

#ifdef __cplusplus
}
#endif

#endif
