/** \file
 * What a verification found.
 *
 * A result holds checks, notes and inputs. Each belongs to a part: one wall under one load case.
 * Indices count from 0. For a NULL result or an index out of range, a function gives 0 for a count
 * or an id, -1 for an index, an empty string, NaN for a value, and infinity for a utilisation. All
 * values are in SI base units.
 */
#ifndef MASONRY_RESULT_H
#define MASONRY_RESULT_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Creates an empty result, which the caller frees. On failure `*result` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_new(masonry_result **result);

/** Creates an independent copy, which the caller frees. On failure `*copy` is NULL.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MEMORY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_clone(masonry_result **copy,
                                                             const masonry_result *result);

/** Frees the handle. Takes NULL.
 * \since 1.0 */
MASONRY_API void MASONRY_CALL masonry_result_free(masonry_result *result);

/** Switches traces and curves on (not 0, the default) or off. Without them a reused result needs no
 * further memory. \return #MASONRY_OK or #MASONRY_ERROR_NULL \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_set_tracing(masonry_result *result, int on);

/** The status of the last call that filled the result. After an error it holds no checks.
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_status(const masonry_result *result);

/** That error in English, naming the input, its value and the limit; else empty. The string lives
 * until the result is reused or freed. \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_message(const masonry_result *result);

/** The verdict on the whole: satisfied only if something was checked, nothing failed and nothing
 * was outside the scope. \since 1.0 */
MASONRY_API masonry_verdict MASONRY_CALL masonry_result_verdict(const masonry_result *result);

/** The utilisation of the governing check. It is at most 1 exactly when the verdict is satisfied,
 * and infinite where there is no resistance or no verdict. \since 1.0 */
MASONRY_API double MASONRY_CALL masonry_result_utilisation(const masonry_result *result);

/** The index of the governing check: the worst that fails, else the first outside the scope, else
 * the most utilised. A condition that holds, such as a least thickness, governs only where nothing
 * else was checked. \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_governing_check(const masonry_result *result);

/** The index of the worst check with this id at this place, or at any place for 0.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_find_check(const masonry_result *result, masonry_id id,
                                                       masonry_choice place);

/** A value of values.h, from the worst check that has it.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_MISSING
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_value(const masonry_result *result,
                                                             masonry_id id, double *value);

/** The number of checks.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_check_count(const masonry_result *result);

/** What the check is: an id of checks.h.
 * \since 1.0 */
MASONRY_API masonry_id MASONRY_CALL masonry_result_check_id(const masonry_result *result,
                                                            int check);

/** Where on the wall it is, such as #MASONRY_TOP.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_result_check_place(const masonry_result *result,
                                                                   int check);

/** The index of its part.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_check_part(const masonry_result *result, int check);

/** Its verdict.
 * \since 1.0 */
MASONRY_API masonry_verdict MASONRY_CALL masonry_result_check_verdict(const masonry_result *result,
                                                                      int check);

/** What ends its resistance, such as #MASONRY_MODE_STABILITY, or 0.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_result_check_mode(const masonry_result *result,
                                                                  int check);

/** Its demand, in the unit that masonry_id_unit() gives for its id.
 * \since 1.0 */
MASONRY_API double MASONRY_CALL masonry_result_check_demand(const masonry_result *result,
                                                            int check);

/** Its resistance or limit, in the same unit. It may be infinite.
 * \since 1.0 */
MASONRY_API double MASONRY_CALL masonry_result_check_resistance(const masonry_result *result,
                                                                int check);

/** Demand over resistance. Infinite without a resistance or a verdict; 0 if not applicable.
 * \since 1.0 */
MASONRY_API double MASONRY_CALL masonry_result_check_utilisation(const masonry_result *result,
                                                                 int check);

/** Its standard, such as #MASONRY_SIA_266.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_result_check_standard(const masonry_result *result,
                                                                      int check);

/** The year of that standard's edition.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_check_edition(const masonry_result *result, int check);

/** Its clause, with the equation in brackets, such as "4.3.1.3 (11)". The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_check_clause(const masonry_result *result,
                                                                 int check);

/** One of its values of values.h.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_RANGE or #MASONRY_ERROR_MISSING
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_check_value(const masonry_result *result,
                                                                   int check, masonry_id id,
                                                                   double *value);

/** Copies one of its curves of values.h into two arrays of `capacity` numbers. `*count` becomes the
 * number of points; pass NULL arrays and a capacity of 0 to ask for it. \return #MASONRY_OK,
 * #MASONRY_ERROR_NULL, #MASONRY_ERROR_RANGE, #MASONRY_ERROR_MISSING or #MASONRY_ERROR_BUFFER
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_check_curve(const masonry_result *result,
                                                                   int check, masonry_id id,
                                                                   double *x, double *y,
                                                                   int capacity, int *count);

/** The number of steps in the check's trace.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_step_count(const masonry_result *result, int check);

/** The step's symbol, in UTF-8. The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_step_symbol(const masonry_result *result,
                                                                int check, int step);

/** Its value.
 * \since 1.0 */
MASONRY_API double MASONRY_CALL masonry_result_step_value(const masonry_result *result, int check,
                                                          int step);

/** Its SI unit, in UTF-8. The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_step_unit(const masonry_result *result,
                                                              int check, int step);

/** Its formula in symbols, in UTF-8; it may be empty. The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_step_formula(const masonry_result *result,
                                                                 int check, int step);

/** Its clause, equation or table; "libmasonry" for a rule of this library, and empty for plain
 * statics. The library owns the string. \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_step_clause(const masonry_result *result,
                                                                int check, int step);

/** The number of notes.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_note_count(const masonry_result *result);

/** What the note is: an id of notes.h.
 * \since 1.0 */
MASONRY_API masonry_id MASONRY_CALL masonry_result_note_id(const masonry_result *result, int note);

/** The input that it speaks of, or 0.
 * \since 1.0 */
MASONRY_API masonry_key MASONRY_CALL masonry_result_note_key(const masonry_result *result,
                                                             int note);

/** The index of the check whose verdict it explains, or -1.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_note_check(const masonry_result *result, int note);

/** The index of its part.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_note_part(const masonry_result *result, int note);

/** Writes it in English into the caller's buffer, in UTF-8 and in engineers' units.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_RANGE or #MASONRY_ERROR_BUFFER
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_result_note_text(const masonry_result *result,
                                                                 int note, char *text, size_t size);

/** The number of inputs: all that were read, and all that were given.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_input_count(const masonry_result *result);

/** The input's key.
 * \since 1.0 */
MASONRY_API masonry_key MASONRY_CALL masonry_result_input_key(const masonry_result *result,
                                                              int input);

/** Its number, or its choice as a number.
 * \since 1.0 */
MASONRY_API double MASONRY_CALL masonry_result_input_value(const masonry_result *result, int input);

/** Where it came from, such as #MASONRY_ORIGIN_DEFAULT.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_result_input_origin(const masonry_result *result,
                                                                    int input);

/** #MASONRY_TOP or #MASONRY_BASE for an input of a junction or slab, else 0.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_result_input_end(const masonry_result *result,
                                                                 int input);

/** #MASONRY_FRONT or #MASONRY_BACK for an input of a slab, else 0.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_result_input_side(const masonry_result *result,
                                                                  int input);

/** The index of its part.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_input_part(const masonry_result *result, int input);

/** The number of parts.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_part_count(const masonry_result *result);

/** The index of the part's wall in its stack or building; 0 for a single wall, and -1 for the
 * whole. \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_part_wall(const masonry_result *result, int part);

/** The index of the part's combination; 0 for a single load case.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_result_part_case(const masonry_result *result, int part);

/** The name of the part's wall. The string lives until the result is reused or freed.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_part_wall_name(const masonry_result *result,
                                                                   int part);

/** The name of the part's load case. The string lives until the result is reused or freed.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_result_part_case_name(const masonry_result *result,
                                                                   int part);

#ifdef __cplusplus
}
#endif

#endif
