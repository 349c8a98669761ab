/* The figures of SIA 266 as plain functions. */
#include "mechanics/numeric.h"
#include "mechanics/quick_line.h"
#include "mechanics/stress_field.h"
#include "model/catalogue.h"
#include "sia266/resistance.h"

static msn_system figures_system(masonry_choice system)
{
    static const msn_system systems[] = {MSN_SYMMETRIC, MSN_BASE_HINGED, MSN_BASE_CLAMPED};

    return systems[system - MASONRY_SYSTEM_1];
}

static void figures_put(double *array, int index, double value)
{
    if (array != NULL) {
        array[index] = value;
    }
}

/* Tests what both k_N functions take; `action` is the eccentricity or the rotation. */
static masonry_status figures_wall(masonry_choice system, masonry_choice law, double slenderness,
                                   double modulus_ratio, msn_argument action, const double *k_n,
                                   msn_sia_system *wall, char *message, size_t size)
{
    const msn_argument arguments[] = {{MASONRY_ARGUMENT_SYSTEM, system},
                                      {MASONRY_ARGUMENT_LAW, law},
                                      {MASONRY_ARGUMENT_SLENDERNESS, slenderness},
                                      {MASONRY_ARGUMENT_MODULUS_RATIO, modulus_ratio},
                                      action};
    const masonry_status status =
        msn_test_arguments(arguments, MSN_COUNT(arguments), message, size);

    if (status != MASONRY_OK) {
        return status;
    }
    if (k_n == NULL) {
        msn_complain(MASONRY_ERROR_NULL, message, size, "k_n is NULL");
        return MASONRY_ERROR_NULL;
    }
    if (law != MASONRY_LAW_FIGUR_3 && law != MASONRY_LAW_FIGUR_3_SOFTENED) {
        msn_complain(MASONRY_ERROR_RANGE, message, size,
                     "law %s is neither MASONRY_LAW_FIGUR_3 nor MASONRY_LAW_FIGUR_3_SOFTENED",
                     masonry_id_identifier(law));
        return MASONRY_ERROR_RANGE;
    }
    *wall = msn_sia_system_of(figures_system(system), law == MASONRY_LAW_FIGUR_3_SOFTENED,
                              slenderness, modulus_ratio);
    return MASONRY_OK;
}

masonry_status masonry_sia266_k_n_eccentric(masonry_choice system, masonry_choice law,
                                            double slenderness, double modulus_ratio,
                                            double eccentricity_ratio, double *k_n, char *message,
                                            size_t size)
{
    const msn_argument action = {MASONRY_ARGUMENT_ECCENTRICITY_RATIO, eccentricity_ratio};
    msn_sia_system wall;
    const masonry_status status =
        figures_wall(system, law, slenderness, modulus_ratio, action, k_n, &wall, message, size);

    if (status == MASONRY_OK) {
        *k_n = msn_sia_k_n_eccentric(&wall, fabs(msn_flush(eccentricity_ratio))).value;
    }
    return status;
}

masonry_status masonry_sia266_k_n_rotated(masonry_choice system, masonry_choice law,
                                          double slenderness, double modulus_ratio, double rotation,
                                          double *k_n, char *message, size_t size)
{
    const msn_argument action = {MASONRY_ARGUMENT_ROTATION, rotation};
    msn_sia_system wall;
    const masonry_status status =
        figures_wall(system, law, slenderness, modulus_ratio, action, k_n, &wall, message, size);

    if (status == MASONRY_OK) {
        *k_n = msn_sia_k_n_rotated(&wall, fabs(msn_flush(rotation)) * slenderness).value;
    }
    return status;
}

/* Tests a curve's arguments, and that the wall stands. */
static masonry_status figures_curve(masonry_choice system, double height_ratio, msn_argument other,
                                    char *message, size_t size)
{
    const msn_argument arguments[] = {
        {MASONRY_ARGUMENT_SYSTEM, system}, {MASONRY_ARGUMENT_HEIGHT_RATIO, height_ratio}, other};
    const masonry_status status =
        msn_test_arguments(arguments, MSN_COUNT(arguments), message, size);

    if (status == MASONRY_OK && height_ratio >= msn_buckling_ratio(figures_system(system))) {
        return msn_complain(
            MASONRY_ERROR_RANGE, message, size,
            "height over reference height %g is not below %g, where the wall buckles", height_ratio,
            msn_buckling_ratio(figures_system(system)));
    }
    return status;
}

/* The line of a rotation, up to `peak_limit` or the curve's end. */
static masonry_status figures_line(masonry_choice system, double height_ratio,
                                   double scaled_rotation, double peak_limit, msn_thrust_line *line,
                                   char *message, size_t size)
{
    const msn_argument rotation = {MASONRY_ARGUMENT_SCALED_ROTATION, scaled_rotation};
    const masonry_status status = figures_curve(system, height_ratio, rotation, message, size);
    bool reached = false;

    if (status != MASONRY_OK) {
        return status;
    }
    const msn_thrust_line last =
        msn_line_of_peak(figures_system(system), height_ratio, peak_limit, &reached);
    if (!msn_at_most(scaled_rotation * height_ratio, last.rotation)) {
        msn_complain(MASONRY_ERROR_RANGE, message, size,
                     "scaled rotation %g is beyond %g, where %s", scaled_rotation,
                     last.rotation / height_ratio,
                     reached ? "the eccentricity reaches t/2" : "the curve ends");
        return MASONRY_ERROR_RANGE;
    }
    *line = msn_line_of_rotation(figures_system(system), &last,
                                 msn_flush(scaled_rotation) * height_ratio);
    return MASONRY_OK;
}

masonry_status masonry_sia266_k_r(masonry_choice system, double height_ratio,
                                  double scaled_rotation, double *k_r, char *message, size_t size)
{
    msn_thrust_line line;

    if (k_r == NULL) {
        return msn_complain(MASONRY_ERROR_NULL, message, size, "k_r is NULL");
    }
    const masonry_status status = figures_line(system, height_ratio, scaled_rotation,
                                               MSN_SIA_SERVICE_HINGE, &line, message, size);
    if (status == MASONRY_OK) {
        *k_r = msn_sia_k_r(line.peak);
    }
    return status;
}

/* Eq. (21), as msn_sia_k_r() but from a curvature that is already known. */
static double figures_k_r(const msn_quick_line *line)
{
    const double opening = 3.0 * line->peak - 0.5;

    return 6.0 / (MSN_PI * MSN_PI) * line->curvature * (opening + fabs(opening));
}

static bool figures_is_system(masonry_choice system)
{
    return system >= MASONRY_SYSTEM_1 && system <= MASONRY_SYSTEM_3;
}

/* The quick solver takes only valid arguments; the bracketing one explains the others. */
static masonry_status figures_state(masonry_choice system, double height_ratio,
                                    double scaled_rotation, msn_quick_line *state, char *message,
                                    size_t size)
{
    msn_thrust_line line;

    if (figures_is_system(system)) {
        *state = msn_quick_line_of(figures_system(system), height_ratio, scaled_rotation);
        if (state->top >= 0.0) {
            return MASONRY_OK;
        }
    }
    const masonry_status status =
        figures_line(system, height_ratio, scaled_rotation, HUGE_VAL, &line, message, size);
    if (status == MASONRY_OK) {
        *state = (msn_quick_line){fmax(line.top, 0.0), line.peak, msn_tangent_g(line.peak)};
    }
    return status;
}

static void figures_clear(char *message, size_t size)
{
    if (message != NULL && size > 0) {
        message[0] = '\0';
    }
}

masonry_status masonry_sia266_state(masonry_choice system, double height_ratio,
                                    double scaled_rotation, double *top, double *peak, double *k_r,
                                    char *message, size_t size)
{
    msn_quick_line state;
    const masonry_status status =
        figures_state(system, height_ratio, scaled_rotation, &state, message, size);

    if (status == MASONRY_OK) {
        figures_put(top, 0, state.top);
        figures_put(peak, 0, state.peak);
        figures_put(k_r, 0, figures_k_r(&state));
        figures_clear(message, size);
    }
    return status;
}

enum {
    FIGURES_CHUNK = 512
};

/* Solves up to a chunk of rows, system by system, as far as the quick solver takes them. */
static void figures_chunk(int count, const masonry_choice *systems, const double *height_ratios,
                          const double *scaled_rotations, msn_quick_line *states)
{
    int rows[3][FIGURES_CHUNK];
    int found[3] = {0, 0, 0};

    for (int i = 0; i < count; i++) {
        states[i].top = -1.0;
        if (figures_is_system(systems[i])) {
            const msn_system system = figures_system(systems[i]);

            rows[system][found[system]++] = i;
        }
    }
    for (msn_system system = MSN_SYMMETRIC; system <= MSN_BASE_CLAMPED; system++) {
        msn_quick_lines_of(system, rows[system], found[system], height_ratios, scaled_rotations,
                           states);
    }
}

/* Finishes a row that its chunk has left. Only the first bad row writes the message. */
static masonry_status figures_row(int row, masonry_choice system, double height_ratio,
                                  double scaled_rotation, msn_quick_line *state,
                                  masonry_status *first, char *message, size_t size)
{
    char reason[MASONRY_MESSAGE_SIZE];
    const masonry_status status = figures_state(system, height_ratio, scaled_rotation, state,
                                                reason, *first == MASONRY_OK ? sizeof reason : 0);

    if (status != MASONRY_OK) {
        *state = (msn_quick_line){HUGE_VAL, HUGE_VAL, HUGE_VAL};
        if (*first == MASONRY_OK) {
            *first = msn_complain(status, message, size, "row %d: %s", row, reason);
        }
    }
    return status;
}

masonry_status masonry_sia266_state_batch(const masonry_choice *systems,
                                          const double *height_ratios,
                                          const double *scaled_rotations, int row_count,
                                          double *tops, double *peaks, double *k_rs,
                                          masonry_status *statuses, char *message, size_t size)
{
    masonry_status first = MASONRY_OK;
    msn_quick_line states[FIGURES_CHUNK];

    if (row_count < 1) {
        return msn_complain(MASONRY_ERROR_RANGE, message, size, "row_count %d is below 1",
                            row_count);
    }
    if (systems == NULL || height_ratios == NULL || scaled_rotations == NULL) {
        return msn_complain(MASONRY_ERROR_NULL, message, size, "%s is NULL",
                            systems == NULL         ? "systems"
                            : height_ratios == NULL ? "height_ratios"
                                                    : "scaled_rotations");
    }
    figures_clear(message, size);
    for (int row = 0; row < row_count;) {
        const int count = row_count - row < FIGURES_CHUNK ? row_count - row : FIGURES_CHUNK;

        figures_chunk(count, &systems[row], &height_ratios[row], &scaled_rotations[row], states);
        for (msn_quick_line *state = states; state < states + count; state++, row++) {
            const masonry_status status =
                state->top >= 0.0
                    ? MASONRY_OK
                    : figures_row(row, systems[row], height_ratios[row], scaled_rotations[row],
                                  state, &first, message, size);

            figures_put(tops, row, state->top);
            figures_put(peaks, row, state->peak);
            figures_put(k_rs, row, figures_k_r(state));
            if (statuses != NULL) {
                statuses[row] = status;
            }
        }
    }
    return first;
}

masonry_status masonry_sia266_curve(masonry_choice system, double height_ratio, double peak_limit,
                                    int count, double *scaled_rotation, double *top, double *peak,
                                    double *k_r, char *message, size_t size)
{
    const msn_argument limit = {MASONRY_ARGUMENT_PEAK_ECCENTRICITY, peak_limit};
    const msn_argument points = {MASONRY_ARGUMENT_POINT_COUNT, count};
    masonry_status status = msn_test_arguments(&points, 1, message, size);
    bool reached = false;

    if (status == MASONRY_OK) {
        status = figures_curve(system, height_ratio, limit, message, size);
    }
    if (status != MASONRY_OK) {
        return status;
    }
    const msn_thrust_line last =
        msn_line_of_peak(figures_system(system), height_ratio, msn_flush(peak_limit), &reached);
    for (int i = 0; i < count; i++) {
        const msn_thrust_line line = msn_line_of_amplitude(figures_system(system), height_ratio,
                                                           last.amplitude * (i / (count - 1.0)));

        figures_put(scaled_rotation, i, line.rotation / height_ratio);
        figures_put(top, i, fmax(line.top, 0.0));
        figures_put(peak, i, line.peak);
        figures_put(k_r, i, msn_sia_k_r(line.peak));
    }
    return MASONRY_OK;
}

masonry_status masonry_sia266_k_v(double load_level, double aspect, double strength_ratio,
                                  double friction, double *k_v, char *message, size_t size)
{
    const msn_argument arguments[] = {{MASONRY_ARGUMENT_LOAD_LEVEL, load_level},
                                      {MASONRY_ARGUMENT_ASPECT, aspect},
                                      {MASONRY_ARGUMENT_STRENGTH_RATIO, strength_ratio},
                                      {MASONRY_ARGUMENT_FRICTION, friction}};

    if (k_v == NULL) {
        return msn_complain(MASONRY_ERROR_NULL, message, size, "k_v is NULL");
    }
    const masonry_status status =
        msn_test_arguments(arguments, MSN_COUNT(arguments), message, size);
    if (status == MASONRY_OK) {
        const msn_shear_wall wall = {.length = 1.0,
                                     .height = aspect,
                                     .inclined_strength = strength_ratio,
                                     .vertical_strength = fmax(1.0 - strength_ratio, 0.0),
                                     .friction = friction,
                                     .force = msn_flush(load_level)};

        *k_v = msn_best_stress_field(&wall).shear / strength_ratio;
    }
    return status;
}
