/* Computes the design charts of SIA 266:2015 through the public API, as CSV and SVG. */
#include <math.h>
#include <stdlib.h>

#include <masonry/masonry.h>

#include "chart.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define PI 3.14159265358979323846
#define LEAST_HEIGHT_RATIO 0.001

static char message[MASONRY_MESSAGE_SIZE];
#define MESSAGE message, sizeof message

typedef struct {
    masonry_choice id;
    const char *name;
    double buckling_ratio;    /* just below the h/h_E at which the wall buckles */
    double height_ratios[16]; /* up to the first 0 */
} static_system;

static const static_system systems[] = {
    {MASONRY_SYSTEM_1,
     "system 1 (single curvature)",
     1.0,
     {0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9}},
    {MASONRY_SYSTEM_2,
     "system 2 (base hinged)",
     1.0,
     {0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9}},
    {MASONRY_SYSTEM_3,
     "system 3 (base clamped)",
     1.43,
     {0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.1, 1.2, 1.3}},
};

static void need(masonry_status status)
{
    if (status != MASONRY_OK) {
        fprintf(stderr, "charts: %s\n", message);
        exit(EXIT_FAILURE);
    }
}

static chart_curve *add_curve(chart *c, int family, double parameter, double label_share)
{
    chart_curve *curve = &c->curves[c->count++];

    curve->family = family;
    curve->parameter = parameter;
    curve->label_share = label_share;
    return curve;
}

static double share_at(int point)
{
    return point / (CHART_POINTS - 1.0);
}

typedef struct {
    double rotation, top, peak, k_r;
} state;

/* Where a curve of Anhang A has this largest eccentricity, or ends short of it. */
static state state_at_peak(masonry_choice system, double height_ratio, double peak)
{
    double v[4][2];

    need(masonry_sia266_curve(system, height_ratio, peak, 2, v[0], v[1], v[2], v[3], MESSAGE));
    return (state){v[0][1], v[1][1], v[2][1], v[3][1]};
}

/* The e_max/t at which r h_E²/(t² h_0) = k_r π²/12 begins to exceed `width`. */
static double peak_of_crack_width(double width)
{
    double low = 0.0;
    double high = 0.5;

    for (int i = 0; i < 50; i++) {
        const double middle = 0.5 * (low + high);
        const double k_r = state_at_peak(MASONRY_SYSTEM_1, 0.1, middle).k_r;

        *(k_r * PI * PI / 12.0 > width ? &high : &low) = middle;
    }
    return low;
}

/* The line through the points of all curves that have this largest eccentricity. */
static void trace_peak(const static_system *system, double peak, chart_curve *line)
{
    double reaching = LEAST_HEIGHT_RATIO;
    double falling_short = system->buckling_ratio;

    for (int i = 0; i < 50; i++) {
        const double middle = 0.5 * (reaching + falling_short);

        *(state_at_peak(system->id, middle, peak).peak > peak - 1e-12 ? &reaching
                                                                      : &falling_short) = middle;
    }
    for (int i = 0; i < CHART_POINTS; i++) {
        const double ratio = LEAST_HEIGHT_RATIO + (reaching - LEAST_HEIGHT_RATIO) * share_at(i);
        const state s = state_at_peak(system->id, ratio, peak);

        line->x[i] = s.rotation;
        line->y[i] = s.top;
    }
}

static void add_rotation_curves(chart *c, const static_system *system, double peak_limit)
{
    for (const double *ratio = system->height_ratios; *ratio > 0.0; ratio++) {
        chart_curve *curve = add_curve(c, 0, *ratio, 0.75);

        need(masonry_sia266_curve(system->id, *ratio, peak_limit, CHART_POINTS, curve->x, curve->y,
                                  NULL, NULL, MESSAGE));
    }
}

/* Widens the x axis to the next grid line beyond all curves. */
static void fit_width(chart *c)
{
    for (int k = 0; k < c->count; k++) {
        for (int i = 0; i < CHART_POINTS; i++) {
            c->x.high = fmax(c->x.high, c->x.step * ceil(c->curves[k].x[i] / c->x.step));
        }
    }
}

static void ultimate_chart(chart *c, int index)
{
    static const double levels[] = {0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9};

    *c = (chart){
        .remarks =
            {"Follow the wall's curve to its eccentricity (case E) or rotation (case V). The "
             "dashed line through that point gives N_xRd.",
             "h_Ed = π √(B_yd/N_xd), B_yd = E_xd l_w t_w³/12. On the line 0.25, a section "
             "with n ≤ 0.25 turns into a hinge."},
        .x = {"theta_hat", "rotation of the top  θ h_Ed/t_w", 0.0, 0.0, 0.2, 4},
        .y = {"e_over_t", "eccentricity at the top  e_z/t_w", 0.0, 0.4, 0.05, 5},
        .families = {{"h_over_hE", "h_w/h_Ed"}, {"n", "n = N_xRd/(l_w t_w f_xd)"}}};
    snprintf(c->name, sizeof c->name, "figur%d-ultimate", 19 + index);
    snprintf(c->title, sizeof c->title, "After SIA 266, Figur %d: %s, ultimate state", 19 + index,
             systems[index].name);
    add_rotation_curves(c, &systems[index], 0.5 * (1.0 - levels[0]));
    for (int i = 0; i < COUNT(levels); i++) {
        trace_peak(&systems[index], 0.5 * (1.0 - levels[i]), add_curve(c, 1, levels[i], 0.95));
    }
    fit_width(c);
}

static void service_chart(chart *c, int index)
{
    static const double widths[] = {20.0, 15.0, 10.0, 7.0, 5.0, 3.0, 2.0, 1.0, 0.5, 0.2, 0.0};

    *c = (chart){
        .remarks =
            {"Follow the wall's curve to its eccentricity (case E) or rotation (case V). The "
             "dashed line through that point gives the crack width r.",
             "h_E = π √(B_y/N_x), B_y = E_xk l_w t_w³/12, and h_0 is the height of a course. "
             "Inside the line 0 the wall is uncracked."},
        .x = {"theta_hat", "rotation of the top  θ h_E/t_w", 0.0, 0.0, 0.2, 4},
        .y = {"e_over_t", "eccentricity at the top  e_z/t_w", 0.0, 0.5, 0.05, 5},
        .families = {{"h_over_hE", "h_w/h_E"}, {"r_hat", "r h_E²/(t_w² h_0)"}}};
    snprintf(c->name, sizeof c->name, "figur%d-service", 19 + index);
    snprintf(c->title, sizeof c->title, "After SIA 266, Figur %d: %s, service state", 19 + index,
             systems[index].name);
    add_rotation_curves(c, &systems[index], peak_of_crack_width(widths[0]));
    for (int i = 0; i < COUNT(widths); i++) {
        trace_peak(&systems[index], peak_of_crack_width(widths[i]),
                   add_curve(c, 1, widths[i], 0.95));
    }
    fit_width(c);
}

static void k_n_chart(chart *c, int index)
{
    static const double ratios[] = {0.0, 0.025, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35};

    *c = (chart){.name = "figur5",
                 .remarks = {"Eq. (11): N_xd ≤ k_N l_w t_w f_xd.",
                             "The same eccentricity at both ends, and E_xd = 1000 f_xd."},
                 .x = {"h_over_t", "slenderness  h_w/t_w", 0.0, 40.0, 5.0, 5},
                 .y = {"k_N", "k_N", 0.0, 1.05, 0.1, 5},
                 .families = {{"e_over_t", "e_z/t_w"}}};
    snprintf(c->title, sizeof c->title, "After SIA 266, Figur 5: resistance to normal force, %s",
             systems[index].name);
    for (int k = 0; k < COUNT(ratios); k++) {
        chart_curve *curve = add_curve(c, 0, ratios[k], 0.15);

        for (int i = 0; i < CHART_POINTS; i++) {
            curve->x[i] = fmax(c->x.high * share_at(i), 0.01);
            need(masonry_sia266_k_n_eccentric(systems[index].id, MASONRY_LAW_FIGUR_3, curve->x[i],
                                              1000.0, ratios[k], &curve->y[i], MESSAGE));
        }
    }
}

static void k_r_chart(chart *c, int index)
{
    static const double ratios[][8] = {{0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.5},
                                       {0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4},
                                       {0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.7}};

    *c = (chart){
        .remarks = {"Eq. (21): r = k_r N_x h_0/(E_xk l_w t_w), with h_E = π √(E_xk l_w t_w³/(12 "
                    "N_x)) and the height of a course h_0.",
                    "A curve ends where the largest eccentricity reaches t_w/2, or the top's "
                    "returns to zero."},
        .x = {"theta_hat", "rotation of the top  θ h_E/t_w", 0.0, index == 0 ? 3.0 : 2.4, 0.2, 4},
        .y = {"k_r", "k_r", 0.1, 100.0, 0.0, 0},
        .families = {{"h_over_hE", "h_w/h_E"}}};
    snprintf(c->name, sizeof c->name, "figur12-system%d", index + 1);
    snprintf(c->title, sizeof c->title, "After SIA 266, Figur 12: crack width, %s",
             systems[index].name);
    for (int k = 0; k < COUNT(ratios[index]); k++) {
        chart_curve *curve = add_curve(c, 0, ratios[index][k], 0.8);
        const double last = state_at_peak(systems[index].id, curve->parameter, 0.5).peak;

        /* The section cracks at e = t/6, and k_r is steep just beyond. */
        for (int i = 0; i < CHART_POINTS; i++) {
            const double peak = 1.0 / 6.0 + (last - 1.0 / 6.0) * share_at(i);
            const state s = state_at_peak(systems[index].id, curve->parameter, peak);

            curve->x[i] = s.rotation;
            curve->y[i] = s.k_r;
        }
    }
}

static void k_v_chart(chart *c, int index)
{
    static const double strength_ratios[] = {0.3, 0.5, 0.7};
    static const double aspects[] = {0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 3.0, 5.0};

    *c = (chart){.remarks = {"Eq. (16): V_d ≤ k_V l_1 t_w f_yd, with l_1 = l_w − 2 M_z1d/N_xd.",
                             "The best pair of an inclined and a vertical strut, with μ_d = 0.6."},
                 .x = {"n", "N_xd/(l_1 t_w f_xd)", 0.0, 1.0, 0.1, 5},
                 .y = {"k_V", "k_V", 0.0, 0.45, 0.05, 5},
                 .families = {{"h_over_l1", "h_w/l_1"}}};
    snprintf(c->name, sizeof c->name, "figur9-fy%02.0f", 100.0 * strength_ratios[index]);
    snprintf(c->title, sizeof c->title,
             "After SIA 266, Figur 9: resistance to shear, f_yd = %g f_xd", strength_ratios[index]);
    for (int k = 0; k < COUNT(aspects); k++) {
        chart_curve *curve = add_curve(c, 0, aspects[k], 0.5);

        for (int i = 0; i < CHART_POINTS; i++) {
            curve->x[i] = share_at(i);
            need(masonry_sia266_k_v(curve->x[i], aspects[k], strength_ratios[index], 0.6,
                                    &curve->y[i], MESSAGE));
        }
    }
}

static void write_csv(const chart *c, FILE *file)
{
    fprintf(file, "family,value,%s,%s\n", c->x.column, c->y.column);
    for (const chart_curve *curve = c->curves; curve < c->curves + c->count; curve++) {
        for (int i = 0; i < CHART_POINTS; i++) {
            fprintf(file, "%s,%g,%.8f,%.8f\n", c->families[curve->family].column, curve->parameter,
                    curve->x[i], curve->y[i]);
        }
    }
}

static void save(const chart *c, const char *folder, const char *suffix,
                 void (*write)(const chart *, FILE *))
{
    char path[FILENAME_MAX + CHART_TEXT];

    snprintf(path, sizeof path, "%s/%s.%s", folder, c->name, suffix);
    FILE *file = fopen(path, "wb");
    if (file != NULL) {
        write(c, file);
        const bool failed = ferror(file) != 0;
        if (fclose(file) == 0 && !failed) {
            return;
        }
    }
    perror(path);
    exit(EXIT_FAILURE);
}

int main(int argc, char **argv)
{
    static const struct {
        void (*compute)(chart *c, int index);
        int count;
    } kinds[] = {
        {ultimate_chart, 3}, {service_chart, 3}, {k_n_chart, 1}, {k_v_chart, 3}, {k_r_chart, 3}};
    static chart c;

    if (argc != 2) {
        fputs("usage: charts FOLDER\n", stderr);
        return EXIT_FAILURE;
    }
    printf("The design charts of SIA 266 are in %s, each as .svg and .csv:\n", argv[1]);
    for (int k = 0; k < COUNT(kinds); k++) {
        for (int i = 0; i < kinds[k].count; i++) {
            kinds[k].compute(&c, i);
            save(&c, argv[1], "csv", write_csv);
            save(&c, argv[1], "svg", chart_write_svg);
            printf("  %s", c.name);
        }
        putchar('\n');
    }
    return EXIT_SUCCESS;
}
