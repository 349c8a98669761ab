/** \file
 * A result as a calculation report, and its drawings as SVG.
 *
 * All output is UTF-8 with a decimal point, whatever the locale. These calls only read the result,
 * allocate nothing and open no file. Formulas and drawings need a result that was traced, as it is
 * by default.
 */
#ifndef MASONRY_REPORT_H
#define MASONRY_REPORT_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The formats of a report. */
enum {
    MASONRY_FORMAT_TEXT = 60001, /**< Plain text of at most 100 characters a line. */
    MASONRY_FORMAT_HTML = 60002, /**< One page with its drawings and no scripts, for A4. */
    MASONRY_FORMAT_JSON = 60003  /**< The whole result in SI base units: see report.schema.json. */
};

/** The languages of a report or drawing. */
enum {
    MASONRY_LANGUAGE_ENGLISH = 60101, /**< English. */
    MASONRY_LANGUAGE_GERMAN = 60102   /**< German, in the terms of the standards. */
};

/** The drawings that a check can have. */
enum {
    /** The wall's section with its thrust line, the limits of the eccentricity and the deflection.
     */
    MASONRY_DRAWING_SECTION = 60201,
    /** The eccentricity at the top against its rotation, with the working point. */
    MASONRY_DRAWING_END_ROTATION = 60202,
    /** The moments of the walls and of the slabs at the top junction against its rotation. */
    MASONRY_DRAWING_TOP_JUNCTION = 60203,
    /** The same at the base junction. */
    MASONRY_DRAWING_BASE_JUNCTION = 60204,
    /** The struts that carry the shear, in the wall's elevation. */
    MASONRY_DRAWING_STRESS_FIELD = 60205,
    /** The N–V interaction with the load point. */
    MASONRY_DRAWING_SHEAR_INTERACTION = 60206,
    /** The M–N interaction with the load point. */
    MASONRY_DRAWING_BENDING_INTERACTION = 60207,
    /** A building's capacity curve with its target displacement. */
    MASONRY_DRAWING_CAPACITY = 60208
};

/** Takes the next `count` bytes, which are not terminated and live only during the call.
 * \return 0 on success. After any other value it is not called again.
 * \since 1.0 */
typedef int(MASONRY_CALL *masonry_writer)(void *context, const char *bytes, size_t count);

/** Writes the report on a result into the caller's buffer.
 *
 * \param result a result that a call has filled, whatever its verdict
 * \param format such as #MASONRY_FORMAT_HTML
 * \param language such as #MASONRY_LANGUAGE_GERMAN
 * \param project the project's name, of any length; may be NULL
 * \param[out] text the buffer; may be NULL if `size` is 0. It always gets a terminated string: the
 * report, as much of it as fits, or nothing after another error.
 * \param size the buffer's size in bytes
 * \param[out] needed the size that holds the report with its terminator, or 0 if there is no
 * report; may be NULL
 * \return #MASONRY_OK; #MASONRY_ERROR_BUFFER if `size` is less than `*needed`, so also when only
 * asking for it; #MASONRY_ERROR_NULL; #MASONRY_ERROR_RANGE for an unknown format or language;
 * #MASONRY_ERROR_MISSING if the result holds no check, as after a call that failed
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_report(const masonry_result *result,
                                                       masonry_choice format,
                                                       masonry_choice language, const char *project,
                                                       char *text, size_t size, size_t *needed);

/** Passes the same report to `write` in small pieces, without a terminator. `context` is passed on.
 * \return as masonry_report(), with #MASONRY_ERROR_WRITE in place of #MASONRY_ERROR_BUFFER
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_report_write(const masonry_result *result,
                                                             masonry_choice format,
                                                             masonry_choice language,
                                                             const char *project,
                                                             masonry_writer write, void *context);

/** The check's drawing at `index`, counted from 0, such as #MASONRY_DRAWING_SECTION; 0 past the
 * last, and for a NULL result or a check out of range.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_drawing_at(const masonry_result *result, int check,
                                                           int index);

/** Writes one drawing of the check with this index as an SVG file's text. The other arguments are
 * those of masonry_report().
 * \return #MASONRY_OK, #MASONRY_ERROR_BUFFER or #MASONRY_ERROR_NULL; #MASONRY_ERROR_RANGE for an
 * unknown check, drawing or language; #MASONRY_ERROR_MISSING if the check lacks this drawing
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_drawing(const masonry_result *result, int check,
                                                        masonry_choice drawing,
                                                        masonry_choice language, char *text,
                                                        size_t size, size_t *needed);

/** Passes the same drawing to `write` in small pieces, without a terminator.
 * \return as masonry_drawing(), with #MASONRY_ERROR_WRITE in place of #MASONRY_ERROR_BUFFER
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_drawing_write(const masonry_result *result,
                                                              int check, masonry_choice drawing,
                                                              masonry_choice language,
                                                              masonry_writer write, void *context);

#ifdef __cplusplus
}
#endif

#endif
