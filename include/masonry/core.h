/** \file
 * The version, the units, the status codes and the types that every other header uses.
 */
#ifndef MASONRY_CORE_H
#define MASONRY_CORE_H

#include <stddef.h>

#define MASONRY_VERSION_MAJOR 1 /**< Changes only with the soname. */
#define MASONRY_VERSION_MINOR 0 /**< Rises when something is added. */
#define MASONRY_VERSION_PATCH 0 /**< Rises when something is corrected. */

/** The headers' version as major * 1000000 + minor * 1000 + patch. */
#define MASONRY_VERSION                                                                            \
    (MASONRY_VERSION_MAJOR * 1000000 + MASONRY_VERSION_MINOR * 1000 + MASONRY_VERSION_PATCH)

/** \def MASONRY_API
 * Marks what the library exports. Define MASONRY_STATIC to link it statically on Windows. */
/** \def MASONRY_CALL
 * The calling convention of every function and callback. */
#if defined(MASONRY_STATIC)
#define MASONRY_API
#elif defined(_WIN32) && defined(MASONRY_BUILD)
#define MASONRY_API __declspec(dllexport)
#elif defined(_WIN32)
#define MASONRY_API __declspec(dllimport)
#elif defined(__GNUC__)
#define MASONRY_API __attribute__((visibility("default")))
#else
#define MASONRY_API
#endif

#ifdef _WIN32
#define MASONRY_CALL __cdecl
#else
#define MASONRY_CALL
#endif

#define MASONRY_MM 1e-3  /**< A millimetre in m. */
#define MASONRY_MM2 1e-6 /**< A square millimetre in m². */
#define MASONRY_KN 1e3   /**< A kilonewton in N; so also kN m, kN/m and kN/m³. */
#define MASONRY_KPA 1e3  /**< A kN/m² in Pa. */
#define MASONRY_MPA 1e6  /**< A N/mm² in Pa. */
#define MASONRY_GPA 1e9  /**< A kN/mm² in Pa. */

/** A buffer of this many bytes holds any message and any note. */
#define MASONRY_MESSAGE_SIZE 512

#ifdef __cplusplus
extern "C" {
#endif

/** Whether a call worked. An overloaded wall is a successful call: see #masonry_verdict. */
typedef int masonry_status;

/** The values of #masonry_status. */
enum {
    MASONRY_OK = 0,                /**< The call worked. */
    MASONRY_ERROR_NULL = 1,        /**< A pointer was NULL. */
    MASONRY_ERROR_MEMORY = 2,      /**< Memory ran out; the inputs are as they were. */
    MASONRY_ERROR_KEY = 3,         /**< The key or id is unknown, or does not belong there. */
    MASONRY_ERROR_RANGE = 4,       /**< A value, choice or index is outside its limits. */
    MASONRY_ERROR_MISSING = 5,     /**< An input that is needed, or a value asked for, is absent. */
    MASONRY_ERROR_CONFLICT = 6,    /**< Inputs contradict each other. */
    MASONRY_ERROR_CONVERGENCE = 7, /**< The calculation failed; this says nothing of the wall. */
    MASONRY_ERROR_BUFFER = 8,      /**< The caller's buffer is too short. */
    MASONRY_ERROR_WRITE = 9        /**< The caller's write callback failed. */
};

/** What a check, or a whole verification, found. */
typedef int masonry_verdict;

/** The values of #masonry_verdict. Only #MASONRY_SATISFIED is a pass. */
enum {
    MASONRY_NOT_EVALUATED = 0,  /**< Nothing was checked. */
    MASONRY_SATISFIED = 1,      /**< Something was checked, and everything holds. */
    MASONRY_NOT_SATISFIED = 2,  /**< A check fails. */
    MASONRY_NOT_APPLICABLE = 3, /**< The check is not called for. */
    MASONRY_OUTSIDE_SCOPE = 4   /**< The method cannot judge this; a note says why. */
};

/** Any key, choice, check, value, curve or note. Ids are unique across the library, and never 0. */
typedef int masonry_id;
/** An id of keys.h. */
typedef int masonry_key;
/** An id of choices.h. */
typedef int masonry_choice;

/** A kind of masonry: see material.h. */
typedef struct masonry_material masonry_material;
/** Slabs meeting a wall: see junction.h. */
typedef struct masonry_junction masonry_junction;
/** One storey of one wall: see wall.h. */
typedef struct masonry_wall masonry_wall;
/** The forces on a wall in one situation: see load_case.h. */
typedef struct masonry_load_case masonry_load_case;
/** A standard with its methods and factors: see code.h. */
typedef struct masonry_code masonry_code;
/** What a verification found: see result.h. */
typedef struct masonry_result masonry_result;

/** The version of the library that is running, encoded as #MASONRY_VERSION.
 * \since 1.0 */
MASONRY_API int MASONRY_CALL masonry_version(void);

/** The same as text, such as "1.0.0". The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_version_text(void);

/** A few English words for a status, never NULL. The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_status_text(masonry_status status);

/** A few English words for a verdict, never NULL. The library owns the string.
 * \since 1.0 */
MASONRY_API const char *MASONRY_CALL masonry_verdict_text(masonry_verdict verdict);

#ifdef __cplusplus
}
#endif

#endif
