/** \file
 * Questions to the table of all ids, from which a host can build its forms. An unknown id gives an
 * empty string.
 */
#ifndef MASONRY_CATALOGUE_H
#define MASONRY_CATALOGUE_H

#include "core.h"

#ifdef __cplusplus
extern "C" {
#endif

/** The kinds of id. */
enum {
    MASONRY_KIND_UNKNOWN = 0,    /**< No id of this library. */
    MASONRY_KIND_NUMBER_KEY = 1, /**< A key that takes a number. */
    MASONRY_KIND_CHOICE_KEY = 2, /**< A key that takes a choice. */
    MASONRY_KIND_CHOICE = 3,     /**< An id of choices.h. */
    MASONRY_KIND_CHECK = 4,      /**< An id of checks.h. */
    MASONRY_KIND_VALUE = 5,      /**< A value of values.h. */
    MASONRY_KIND_CURVE = 6,      /**< A curve of values.h. */
    MASONRY_KIND_NOTE = 7        /**< An id of notes.h. */
};

/** The id at `index`, counted from 0, or 0 past the last. Indices may change between releases; ids
 * do not. \since 1.0 */
MASONRY_API masonry_id MASONRY_CALL masonry_id_at(int index);

/** The id's kind, such as #MASONRY_KIND_CHECK.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_id_kind(masonry_id id);

/** The id's name in C, such as "MASONRY_WALL_HEIGHT". The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_id_identifier(masonry_id id);

/** The id's name in English, in UTF-8, such as "wall height". The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_id_name(masonry_id id);

/** The symbol of a key or value, in UTF-8. The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_id_symbol(masonry_id id);

/** The SI unit of a key, check or value, in UTF-8; empty for a pure number. The library owns the
 * string. \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_id_unit(masonry_id id);

/** The least and the greatest number that the key takes, in its SI unit.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL or #MASONRY_ERROR_KEY
 * \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_key_range(masonry_key key, double *least,
                                                          double *greatest);

/** The key's default number, in its SI unit.
 * \return #MASONRY_OK, #MASONRY_ERROR_NULL, #MASONRY_ERROR_KEY, or #MASONRY_ERROR_MISSING if it has
 * none or the standard derives it \since 1.0 */
MASONRY_API masonry_status MASONRY_CALL masonry_key_default(masonry_key key, double *value);

/** The key's default choice, or 0 if it has no fixed one.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_key_default_choice(masonry_key key);

/** The key's choice at `index`, counted from 0, or 0 past the last.
 * \since 1.0 */
MASONRY_API masonry_choice MASONRY_CALL masonry_key_choice_at(masonry_key key, int index);

#ifdef __cplusplus
}
#endif

#endif
