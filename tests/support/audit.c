#include "support/audit.h"

#include <math.h>

enum {
    MOST_POINTS = 2048
};

/* A demand that equals its resistance but for rounding is satisfied. */
#define ROUNDING 1e-9

static int has_nan(const masonry_result *result, int check, masonry_id id)
{
    double x[MOST_POINTS];
    double y[MOST_POINTS];
    int count = 0;

    if (masonry_id_kind(id) == MASONRY_KIND_VALUE) {
        return masonry_result_check_value(result, check, id, x) == MASONRY_OK && isnan(x[0]);
    }
    if (masonry_id_kind(id) != MASONRY_KIND_CURVE ||
        masonry_result_check_curve(result, check, id, x, y, MOST_POINTS, &count) != MASONRY_OK) {
        return 0;
    }
    while (count > 0 && isfinite(x[count - 1]) && isfinite(y[count - 1])) {
        count--;
    }
    return count > 0;
}

static const char *audit_check(const masonry_result *result, int check)
{
    static const masonry_id first_ids[] = {MASONRY_VALUE_F_XK, MASONRY_CURVE_ECCENTRICITY};
    const masonry_verdict verdict = masonry_result_check_verdict(result, check);
    const double use = masonry_result_check_utilisation(result, check);

    if (isnan(use) || use < 0.0 || isnan(masonry_result_check_demand(result, check)) ||
        isnan(masonry_result_check_resistance(result, check))) {
        return "a check has a NaN or a negative utilisation";
    }
    if ((verdict == MASONRY_SATISFIED && use > 1.0 + ROUNDING) ||
        (verdict == MASONRY_NOT_SATISFIED && use <= 1.0)) {
        return "a verdict disagrees with its utilisation";
    }
    if (masonry_result_verdict(result) == MASONRY_SATISFIED && verdict != MASONRY_SATISFIED &&
        verdict != MASONRY_NOT_APPLICABLE) {
        return "the whole is satisfied and a check is not";
    }
    if (masonry_result_check_clause(result, check)[0] == '\0') {
        return "a check has no clause";
    }
    for (int i = 0; i < masonry_result_step_count(result, check); i++) {
        if (isnan(masonry_result_step_value(result, check, i))) {
            return masonry_result_step_symbol(result, check, i);
        }
    }
    for (int i = 0; i < 2; i++) {
        for (masonry_id id = first_ids[i]; masonry_id_kind(id) != MASONRY_KIND_UNKNOWN; id++) {
            if (has_nan(result, check, id)) {
                return masonry_id_identifier(id);
            }
        }
    }
    return NULL;
}

const char *audit(const masonry_result *result)
{
    const masonry_verdict verdict = masonry_result_verdict(result);
    const char *fault = NULL;

    if (masonry_result_status(result) != MASONRY_OK) {
        return verdict != MASONRY_NOT_EVALUATED || masonry_result_message(result)[0] == '\0'
                   ? "an error has a verdict or no message"
                   : NULL;
    }
    if ((verdict == MASONRY_SATISFIED) != (masonry_result_utilisation(result) <= 1.0 + ROUNDING) &&
        verdict != MASONRY_NOT_SATISFIED) {
        return "the verdict disagrees with the utilisation";
    }
    for (int i = 0; i < masonry_result_check_count(result) && fault == NULL; i++) {
        fault = audit_check(result, i);
    }
    return fault;
}
