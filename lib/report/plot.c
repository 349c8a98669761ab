#include "report/plot.h"

#include <math.h>

#include "report/escape.h"
#include "report/wording.h"

/* In pixels from the top left corner of a plot. */
enum {
    PLOT_WIDTH = 310,
    PLOT_LEFT = 46,
    PLOT_RIGHT = 290,
    PLOT_TOP = 38,
    PLOT_BOTTOM = 208,
    PLOT_LEGEND = 252,
    PLOT_LINE = 14
};

/* As attributes, since a style sheet or an id would be shared with the page around the drawing. */
static const struct {
    const char *element, *attributes;
} plot_pens[] = {
    [MSN_PEN_SOLID] = {"polyline", "fill=\"none\" stroke-width=\"1.8\""},
    [MSN_PEN_DASHED] = {"polyline", "fill=\"none\" stroke-width=\"1.1\" stroke-dasharray=\"6 3\""},
    [MSN_PEN_DOTTED] = {"polyline", "fill=\"none\" stroke-width=\"1.1\" stroke-dasharray=\"1 2\""},
    [MSN_PEN_LIGHT_AREA] = {"polygon", "fill-opacity=\"0.08\" stroke-width=\"0.7\""},
    [MSN_PEN_DARK_AREA] = {"polygon", "fill-opacity=\"0.4\" stroke-width=\"0.7\""},
    [MSN_PEN_OPEN_AREA] = {"polygon",
                           "fill-opacity=\"0.12\" stroke-width=\"1.1\" stroke-dasharray=\"6 3\""},
    [MSN_PEN_POINT] = {"circle", "r=\"3.5\" fill=\"#fff\" stroke-width=\"1.8\""},
};

/* An axis from `low` to `high`, in SI. */
typedef struct {
    double low, high;
    double from, to; /* the pixels of both */
} plot_scale;

typedef struct {
    msn_text *out;
    const msn_language *language;
    plot_scale across, up;
} plot_canvas;

/* False for a point that is not drawn, such as one infinitely far. */
static bool plot_point(const msn_series *series, int index, msn_point *point)
{
    const double far = 1e100;
    const msn_point given = (series->points != NULL ? series->points : series->own)[index];
    const bool shown = series->sides == NULL || (series->sides[index].y < 0.0) == series->mirrored;
    const double y = series->mirrored ? -given.y : given.y;

    *point = series->upright ? (msn_point){y, given.x} : (msn_point){given.x, y};
    return shown && fabs(given.x) < far && fabs(y) < far;
}

static void plot_include(plot_scale *scale, double value)
{
    scale->low = fmin(scale->low, value);
    scale->high = fmax(scale->high, value);
}

static double plot_per_pixel(const plot_scale *scale)
{
    return (scale->high - scale->low) / fabs(scale->to - scale->from);
}

static void plot_widen(plot_scale *scale, double per_pixel)
{
    const double more = per_pixel * fabs(scale->to - scale->from) - (scale->high - scale->low);

    scale->low -= 0.5 * more;
    scale->high += 0.5 * more;
}

/* Adds a margin. An axis that holds only rounding noise gets one unit each way. */
static void plot_finish_scale(plot_scale *scale, msn_unit unit)
{
    const double size = msn_unit_of(unit)->size;

    if (scale->high - scale->low < 1e-9 * size) {
        scale->low = -size;
        scale->high = size;
    }
    plot_widen(scale, 1.1 * plot_per_pixel(scale));
}

static void plot_fit(plot_canvas *canvas, const msn_plot *plot)
{
    msn_point point;

    canvas->across = (plot_scale){0.0, 0.0, PLOT_LEFT, PLOT_RIGHT};
    canvas->up = (plot_scale){0.0, 0.0, PLOT_BOTTOM, PLOT_TOP};
    for (int s = 0; s < plot->count; s++) {
        for (int i = 0; i < plot->series[s].count; i++) {
            if (plot_point(&plot->series[s], i, &point)) {
                plot_include(&canvas->across, point.x);
                plot_include(&canvas->up, point.y);
            }
        }
    }
    plot_finish_scale(&canvas->across, plot->across.unit);
    plot_finish_scale(&canvas->up, plot->up.unit);
    if (plot->to_scale) {
        const double per_pixel = fmax(plot_per_pixel(&canvas->across), plot_per_pixel(&canvas->up));

        plot_widen(&canvas->across, per_pixel);
        plot_widen(&canvas->up, per_pixel);
    }
}

static double plot_pixel(const plot_scale *scale, double value)
{
    return scale->from +
           (scale->to - scale->from) * (value - scale->low) / (scale->high - scale->low);
}

static void plot_put_text(const plot_canvas *canvas, double x, double y, const char *attributes,
                          const char *words)
{
    msn_print(canvas->out, "<text x=\"%f\" y=\"%f\" %s>", x, y, attributes);
    /* The space of no width takes the baseline back up. */
    msn_put_subscripted(canvas->out, words, "<tspan dy=\"2.5\" font-size=\"8\">",
                        "</tspan><tspan dy=\"-2.5\">&#8203;</tspan>");
    msn_put(canvas->out, "</text>\n");
}

/* 1, 2 or 5 times a power of ten, for at most six steps. */
static double plot_step(double range)
{
    const double least = range / 6.0;
    const double power = pow(10.0, floor(log10(least)));

    return power * (least > 5.0 * power ? 10.0 : least > 2.0 * power ? 5.0 : 2.0);
}

static void plot_put_tick(const plot_canvas *canvas, bool up, double pixel, double number)
{
    msn_cell cell;
    msn_text text = msn_cell_text(&cell);

    if (up) {
        msn_print(canvas->out, "<path d=\"M%d %fH%d\"", PLOT_LEFT, pixel, PLOT_RIGHT);
    } else {
        msn_print(canvas->out, "<path d=\"M%f %dV%d\"", pixel, PLOT_TOP, PLOT_BOTTOM);
    }
    msn_print(canvas->out, " stroke=\"%s\" stroke-width=\"0.5\"/>",
              number == 0.0 ? "#000" : "#ccc");
    msn_put_rounded(&text, number, 4);
    plot_put_text(canvas, up ? PLOT_LEFT - 4.0 : pixel, up ? pixel + 3.5 : PLOT_BOTTOM + 13.0,
                  up ? "text-anchor=\"end\"" : "text-anchor=\"middle\"", cell.bytes);
}

/* Where the numbers would be too long to stand side by side, the unit takes a power of ten. */
static void plot_put_axis(const plot_canvas *canvas, const msn_axis *axis, bool up)
{
    const plot_scale *scale = up ? &canvas->up : &canvas->across;
    const msn_unit_row *unit = msn_unit_of(axis->unit);
    const double step = plot_step((scale->high - scale->low) / unit->size);
    const int exponent =
        step < 0.9e-3 || step > 1.1e4 ? 3 * (int)floor(log10(1.1 * step) / 3.0) : 0;
    const double stride = step * unit->size;
    msn_cell cell;
    msn_text text = msn_cell_text(&cell);

    for (int i = (int)ceil(scale->low / stride); i <= (int)floor(scale->high / stride); i++) {
        plot_put_tick(canvas, up, plot_pixel(scale, i * stride), i * step / pow(10.0, exponent));
    }
    msn_put_formula(&text, canvas->language, axis->symbol);
    msn_print(&text, exponent != 0 ? " [1e%d " : " [", exponent);
    msn_print(&text, "%s]", unit->shown);
    plot_put_text(canvas, up ? PLOT_LEFT : PLOT_RIGHT, up ? PLOT_TOP - 7.0 : PLOT_BOTTOM + 27.0,
                  up ? "text-anchor=\"start\"" : "text-anchor=\"end\"", cell.bytes);
}

static void plot_put_series(const plot_canvas *canvas, const msn_series *series)
{
    const bool is_point = series->pen == MSN_PEN_POINT;
    msn_point point;

    msn_print(canvas->out, "<%s stroke=\"#000\" %s%s", plot_pens[series->pen].element,
              plot_pens[series->pen].attributes, is_point ? "" : " points=\"");
    for (int i = 0; i < series->count; i++) {
        if (plot_point(series, i, &point)) {
            msn_print(canvas->out, is_point ? " cx=\"%f\" cy=\"%f\"" : " %f,%f",
                      plot_pixel(&canvas->across, point.x), plot_pixel(&canvas->up, point.y));
        }
    }
    msn_put(canvas->out, is_point ? "/>\n" : "\"/>\n");
}

static void plot_put_legend(const plot_canvas *canvas, const msn_series *series, int line)
{
    const double y = PLOT_LEGEND + PLOT_LINE * line;
    const plot_canvas key = {
        canvas->out, canvas->language, {-1.0, 1.0, 6.0, 30.0}, {-1.0, 1.0, y + 0.5, y - 7.5}};
    msn_series sample = {.pen = series->pen, .count = 1};

    if (series->pen < MSN_PEN_LIGHT_AREA) {
        sample = (msn_series){.pen = series->pen, .count = 2, .own = {{-1.0, 0.0}, {1.0, 0.0}}};
    } else if (series->pen != MSN_PEN_POINT) {
        sample = (msn_series){.pen = series->pen,
                              .count = 4,
                              .own = {{-1.0, -1.0}, {1.0, -1.0}, {1.0, 1.0}, {-1.0, 1.0}}};
    }
    plot_put_series(&key, &sample);
    plot_put_text(canvas, 36.0, y, "text-anchor=\"start\"",
                  msn_say(canvas->language, series->label));
}

static void plot_put_plot(plot_canvas *canvas, const msn_plot *plot)
{
    msn_cell cell;
    msn_text text = msn_cell_text(&cell);

    plot_fit(canvas, plot);
    msn_put_title(&text, canvas->language, plot->title);
    plot_put_text(canvas, 6.0, 14.0, "font-size=\"11\" font-weight=\"bold\"", cell.bytes);
    plot_put_axis(canvas, &plot->across, false);
    plot_put_axis(canvas, &plot->up, true);
    msn_print(canvas->out, "<path d=\"M%d %dH%dV%dH%dZ\" fill=\"none\" stroke=\"#888\"/>\n",
              PLOT_LEFT, PLOT_TOP, PLOT_RIGHT, PLOT_BOTTOM, PLOT_LEFT);
    msn_put(canvas->out, "<g class=\"series\">\n");
    for (int i = 0; i < plot->count; i++) {
        plot_put_series(canvas, &plot->series[i]);
    }
    msn_put(canvas->out, "</g>\n");
    for (int i = 0, line = 0; i < plot->count; i++) {
        if (plot->series[i].label != 0) {
            plot_put_legend(canvas, &plot->series[i], line++);
        }
    }
}

static int plot_height(const msn_figure *figure)
{
    int most = 0;

    for (int p = 0; p < figure->count; p++) {
        int lines = 0;

        for (int i = 0; i < figure->plots[p].count; i++) {
            lines += figure->plots[p].series[i].label != 0;
        }
        most = lines > most ? lines : most;
    }
    return PLOT_LEGEND + PLOT_LINE * most - PLOT_LINE / 2;
}

void msn_put_figure(msn_text *out, const msn_language *language, const msn_figure *figure)
{
    const int width = PLOT_WIDTH * figure->count;
    const int height = plot_height(figure);
    plot_canvas canvas = {.out = out, .language = language};

    msn_print(out,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%d\" height=\"%d\" "
              "viewBox=\"0 0 %d %d\" font-family=\"Helvetica,Arial,sans-serif\" font-size=\"10\" "
              "stroke-linejoin=\"round\">\n<title>",
              width, height, width, height);
    msn_put_subscripted(out, msn_say(language, figure->plots[0].title), "", "");
    msn_print(out, "</title>\n<rect width=\"%d\" height=\"%d\" fill=\"#fff\"/>\n", width, height);
    for (int i = 0; i < figure->count; i++) {
        msn_print(out, "<g transform=\"translate(%d)\">\n", PLOT_WIDTH * i);
        plot_put_plot(&canvas, &figure->plots[i]);
        msn_put(out, "</g>\n");
    }
    msn_put(out, "</svg>");
}
