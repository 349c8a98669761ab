/** \file
 * The figures of SIA 266 as plain functions of pure numbers.
 *
 * `system` is #MASONRY_SYSTEM_1 to #MASONRY_SYSTEM_3, and `law` is #MASONRY_LAW_FIGUR_3 or
 * #MASONRY_LAW_FIGUR_3_SOFTENED. `height_ratio` is h/h_E, and a `scaled_rotation` is θ h_E/t. On an
 * error the outputs stay as they were, and the caller's buffer `message` of `size` bytes, which may
 * be NULL, says why.
 */
#ifndef MASONRY_FIGURES_H
#define MASONRY_FIGURES_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** k_N for a given eccentricity e/t at the top: cases E1 to E3, and Figur 5 for system 1.
 * `slenderness` is h/t and `modulus_ratio` is E_xd/f_xd. \return #MASONRY_OK, #MASONRY_ERROR_NULL
 * or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_n_eccentric(
    masonry_choice system, masonry_choice law, double slenderness, double modulus_ratio,
    double eccentricity_ratio, double *k_n, char *message, size_t size);

/** k_N for a given rotation of the top in rad: cases V1 to V3.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_n_rotated(
    masonry_choice system, masonry_choice law, double slenderness, double modulus_ratio,
    double rotation, double *k_n, char *message, size_t size);

/** k_r of Eq. 21 and Figur 12. The rotation must lie on the curve, and must not take the
 * eccentricity past t/2. \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_r(masonry_choice system,
                                                           double height_ratio,
                                                           double scaled_rotation, double *k_r,
                                                           char *message, size_t size);

/** A point of a curve of Anhang A, with no hinge: e/t at the top, the largest e/t, and k_r. The
 * rotation must lie on the curve, which ends where the top's eccentricity returns to zero. Any
 * output may be NULL. \return #MASONRY_OK or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_state(masonry_choice system,
                                                             double height_ratio,
                                                             double scaled_rotation, double *top,
                                                             double *peak, double *k_r,
                                                             char *message, size_t size);

/** masonry_sia266_state() for many rows, and several times faster; the two agree within 1e-9 t.
 * A bad row fails alone: it gets its status and infinite outputs.
 *
 * \param systems, height_ratios, scaled_rotations one array of `row_count` numbers each
 * \param row_count the length of each column and of each output, at least 1
 * \param[out] tops, peaks, k_rs, statuses for each row. Each may be NULL.
 * \param[out] message, size names the first bad row, counted from 0, and says what is wrong
 * \return #MASONRY_OK if every row was solved; else the status of the first bad row; or
 * #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE for a bad argument, which leaves every output as it
 * was \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_state_batch(
    const masonry_choice *systems, const double *height_ratios, const double *scaled_rotations,
    int row_count, double *tops, double *peaks, double *k_rs, masonry_status *statuses,
    char *message, size_t size);

/** `count` points of a curve of Anhang A, from the origin until the top's eccentricity returns to
 * zero or the largest e/t reaches `peak_limit`. Each array takes `count` numbers and may be NULL.
 * The last point lies on the chart's line n = 1 − 2 `peak_limit`, if the curve gets there. \return
 * #MASONRY_OK or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_curve(masonry_choice system,
                                                             double height_ratio, double peak_limit,
                                                             int count, double *scaled_rotation,
                                                             double *top, double *peak, double *k_r,
                                                             char *message, size_t size);

/** k_V of Eq. 16 and Figur 9, for a wall of length l_1 loaded at its middle. `load_level` is N/(l_1
 * t f_xd), `aspect` is h/l_1 and `strength_ratio` is f_yd/f_xd. \return #MASONRY_OK,
 * #MASONRY_ERROR_NULL or #MASONRY_ERROR_RANGE \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_v(double load_level, double aspect,
                                                           double strength_ratio, double friction,
                                                           double *k_v, char *message, size_t size);

#ifdef __cplusplus
}
#endif

#endif
