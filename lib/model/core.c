#include "masonry/core.h"

#include "mechanics/numeric.h"

#define CORE_QUOTE(number) #number
#define CORE_VERSION(major, minor, patch)                                                          \
    CORE_QUOTE(major) "." CORE_QUOTE(minor) "." CORE_QUOTE(patch)

int masonry_version(void)
{
    return MASONRY_VERSION;
}

const char *masonry_version_text(void)
{
    return CORE_VERSION(MASONRY_VERSION_MAJOR, MASONRY_VERSION_MINOR, MASONRY_VERSION_PATCH);
}

const char *masonry_status_text(masonry_status status)
{
    static const char *const texts[] = {
        [MASONRY_OK] = "success",
        [MASONRY_ERROR_NULL] = "a pointer is NULL",
        [MASONRY_ERROR_MEMORY] = "out of memory",
        [MASONRY_ERROR_KEY] = "wrong key",
        [MASONRY_ERROR_RANGE] = "a value is outside its limits",
        [MASONRY_ERROR_MISSING] = "a value is missing",
        [MASONRY_ERROR_CONFLICT] = "inputs contradict each other",
        [MASONRY_ERROR_CONVERGENCE] = "the calculation did not converge",
        [MASONRY_ERROR_BUFFER] = "the buffer is too short",
        [MASONRY_ERROR_WRITE] = "the write callback failed",
    };

    return (size_t)status < MSN_COUNT(texts) ? texts[status] : "unknown status";
}

const char *masonry_verdict_text(masonry_verdict verdict)
{
    static const char *const texts[] = {
        [MASONRY_NOT_EVALUATED] = "not evaluated",     [MASONRY_SATISFIED] = "satisfied",
        [MASONRY_NOT_SATISFIED] = "not satisfied",     [MASONRY_NOT_APPLICABLE] = "not applicable",
        [MASONRY_OUTSIDE_SCOPE] = "outside the scope",
    };

    return (size_t)verdict < MSN_COUNT(texts) ? texts[verdict] : "unknown verdict";
}
