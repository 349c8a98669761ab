/* Draws a chart as SVG, with each curve's label where it is clear of the others. */
#include <ctype.h>
#include <math.h>

#include "chart.h"

enum {
    WIDTH = 1000,
    HEIGHT = 780,
    LEFT = 80,
    RIGHT = 970,
    TOP = 90,
    BOTTOM = 650,
    LABEL_HEIGHT = 14,
    LABEL_TRIALS = 120
};

static const char *const colours[] = {"#111", "#c2410c"};
static const char *const dashes[] = {"none", "7 3"};

typedef struct {
    double x, y;
} point;

typedef struct {
    point centre;
    double width;
} label;

static double share_of(const chart_axis *axis, double value)
{
    if (axis->step > 0.0) {
        return (value - axis->low) / (axis->high - axis->low);
    }
    return log(fmax(value / axis->low, 1e-3)) / log(axis->high / axis->low);
}

static double across(const chart *c, double x)
{
    return LEFT + (RIGHT - LEFT) * share_of(&c->x, x);
}

static double down(const chart *c, double y)
{
    return BOTTOM + (TOP - BOTTOM) * share_of(&c->y, y);
}

static point point_of(const chart *c, const chart_curve *curve, int i)
{
    return (point){across(c, curve->x[i]), down(c, curve->y[i])};
}

static void put_text(FILE *file, double x, double y, const char *attributes, const char *text)
{
    bool lowered = false;

    fprintf(file, "<text x='%.1f' y='%.1f' %s><tspan>", x, y, attributes);
    for (; *text != '\0'; text++) {
        if (lowered && !isalnum((unsigned char)*text)) {
            fputs("</tspan><tspan dy='-3'>", file);
            lowered = false;
        }
        if (*text == '_') {
            fputs("</tspan><tspan dy='3' font-size='75%'>", file);
            lowered = true;
        } else {
            fputc(*text, file);
        }
    }
    fputs("</tspan></text>\n", file);
}

static void put_grid_line(const chart *c, FILE *file, bool vertical, double value, bool numbered)
{
    const double at = vertical ? across(c, value) : down(c, value);
    char number[32];

    fprintf(file, "<path stroke='%s' d='M%.1f %.1f%c%d'/>\n", numbered ? "#aab" : "#e4e4ea",
            vertical ? at : LEFT, vertical ? TOP : at, vertical ? 'V' : 'H',
            vertical ? BOTTOM : RIGHT);
    if (numbered) {
        snprintf(number, sizeof number, "%g", value);
        put_text(file, vertical ? at : LEFT - 8, vertical ? BOTTOM + 20 : at + 5,
                 vertical ? "text-anchor='middle'" : "text-anchor='end'", number);
    }
}

/* The numbered lines, or those between them. */
static void put_grid(const chart *c, FILE *file, bool vertical, bool numbered)
{
    const chart_axis *axis = vertical ? &c->x : &c->y;

    for (int i = 0;; i++) {
        const int digit = i % 9 + 1;
        const int decade = i / 9;
        const bool linear = axis->step > 0.0;
        const double value = linear ? axis->low + i * axis->step / axis->parts
                                    : axis->low * digit * pow(10.0, decade);

        if (value > axis->high * (1.0 + 1e-9)) {
            return;
        }
        if (numbered == (linear ? i % axis->parts == 0 : digit <= 2 || digit == 5)) {
            put_grid_line(c, file, vertical, value, numbered);
        }
    }
}

static void put_curve(const chart *c, const chart_curve *curve, FILE *file)
{
    fprintf(file, "<polyline stroke='%s' stroke-dasharray='%s' points='", colours[curve->family],
            dashes[curve->family]);
    for (int i = 0; i < CHART_POINTS; i++) {
        const point p = point_of(c, curve, i);

        fprintf(file, "%.1f,%.1f ", p.x, p.y);
    }
    fputs("'/>\n", file);
}

static double distance(point a, point b)
{
    return hypot(b.x - a.x, b.y - a.y);
}

/* The point at a share of the curve's length on the page. */
static point point_along(const chart *c, const chart_curve *curve, double share)
{
    double left = 0.0;

    for (int i = 1; i < CHART_POINTS; i++) {
        left += share * distance(point_of(c, curve, i - 1), point_of(c, curve, i));
    }
    for (int i = 1; i < CHART_POINTS; i++) {
        const point a = point_of(c, curve, i - 1);
        const point b = point_of(c, curve, i);
        const double length = distance(a, b);

        if (left < length) {
            return (point){a.x + (b.x - a.x) * left / length, a.y + (b.y - a.y) * left / length};
        }
        left -= length;
    }
    return point_of(c, curve, CHART_POINTS - 1);
}

/* Whether the segment from a to b meets the label's box. */
static bool meets(const label *l, point a, point b)
{
    const point half = {0.5 * l->width + 1.0, 0.5 * LABEL_HEIGHT + 1.0};
    const point reach = {0.5 * (b.x - a.x), 0.5 * (b.y - a.y)};
    const point gap = {a.x + reach.x - l->centre.x, a.y + reach.y - l->centre.y};

    return fabs(gap.x) <= half.x + fabs(reach.x) && fabs(gap.y) <= half.y + fabs(reach.y) &&
           fabs(gap.x * reach.y - gap.y * reach.x) <=
               half.x * fabs(reach.y) + half.y * fabs(reach.x);
}

static bool hides(const chart *c, const label *l, const chart_curve *curve)
{
    for (int i = 1; i < CHART_POINTS; i++) {
        if (meets(l, point_of(c, curve, i - 1), point_of(c, curve, i))) {
            return true;
        }
    }
    return false;
}

/* How much is in the way of labels[own]: the frame and the labels before it count most, and then
 * the curves that it could be taken to name. */
static double clutter(const chart *c, const label *labels, int own)
{
    const label *l = &labels[own];
    double sum = 0.0;

    if (l->centre.x < LEFT + 0.6 * l->width || l->centre.x > RIGHT - 0.6 * l->width ||
        l->centre.y < TOP + 0.6 * LABEL_HEIGHT || l->centre.y > BOTTOM - 0.6 * LABEL_HEIGHT) {
        return HUGE_VAL;
    }
    for (int i = 0; i < c->count; i++) {
        if (i < own &&
            fabs(labels[i].centre.x - l->centre.x) < 0.5 * (labels[i].width + l->width) + 4.0 &&
            fabs(labels[i].centre.y - l->centre.y) < LABEL_HEIGHT + 2.0) {
            sum += 100.0;
        }
        if (i != own && hides(c, l, &c->curves[i])) {
            sum += c->curves[i].family == c->curves[own].family ? 3.0 : 0.5;
        }
    }
    return sum;
}

static void place_label(const chart *c, label *labels, int own)
{
    const chart_curve *curve = &c->curves[own];
    point best = point_along(c, curve, curve->label_share);
    double least = HUGE_VAL;

    for (int i = 0; i <= LABEL_TRIALS; i++) {
        const double share = (double)i / LABEL_TRIALS;

        labels[own].centre = point_along(c, curve, share);
        const double cost = clutter(c, labels, own) + fabs(share - curve->label_share);
        if (cost < least) {
            least = cost;
            best = labels[own].centre;
        }
    }
    labels[own].centre = best;
}

static void put_labels(const chart *c, FILE *file)
{
    label labels[CHART_CURVES];

    for (int i = 0; i < c->count; i++) {
        char text[32];

        labels[i].width = 6.5 * snprintf(text, sizeof text, "%g", c->curves[i].parameter) + 3.0;
        place_label(c, labels, i);
        const point p = labels[i].centre;
        fprintf(file, "<rect x='%.1f' y='%.1f' width='%.1f' height='%d' rx='4' fill='#fff'/>\n",
                p.x - 0.5 * labels[i].width, p.y - 0.5 * LABEL_HEIGHT, labels[i].width,
                LABEL_HEIGHT);
        fprintf(file,
                "<text x='%.1f' y='%.1f' font-size='12' text-anchor='middle' fill='%s'>%s</text>\n",
                p.x, p.y + 4.3, colours[c->curves[i].family], text);
    }
}

static void put_captions(const chart *c, FILE *file)
{
    put_text(file, LEFT, 36, "font-size='19' font-weight='bold'", c->title);
    for (int i = 0; i < 2 && c->families[i].legend != NULL; i++) {
        const int x = LEFT + 330 * i;

        fprintf(file,
                "<path d='M%d 64h37' stroke-width='1.4' stroke='%s' stroke-dasharray='%s'/>\n", x,
                colours[i], dashes[i]);
        put_text(file, x + 46, 69, "", c->families[i].legend);
    }
    put_text(file, 0.5 * (LEFT + RIGHT), BOTTOM + 46, "text-anchor='middle' font-size='16'",
             c->x.title);
    put_text(file, -0.5 * (TOP + BOTTOM), 26,
             "text-anchor='middle' font-size='16' transform='rotate(-90)'", c->y.title);
    for (int i = 0; i < 2; i++) {
        put_text(file, LEFT, BOTTOM + 74 + 19 * i, "font-size='12'", c->remarks[i]);
    }
    put_text(file, LEFT, BOTTOM + 112, "font-size='12' font-style='italic'",
             "Computed by libmasonry from a reconstruction of the method. This is not the "
             "standard's own figure.");
}

void chart_write_svg(const chart *c, FILE *file)
{
    char frame[64];

    snprintf(frame, sizeof frame, "<rect x='%d' y='%d' width='%d' height='%d'", LEFT, TOP,
             RIGHT - LEFT, BOTTOM - TOP);
    fprintf(file,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d' "
            "font-family='Helvetica, Arial, sans-serif' font-size='14' xml:space='preserve'>\n"
            "<rect width='100%%' height='100%%' fill='#fff'/>\n"
            "<clipPath id='frame'>%s/></clipPath>\n",
            WIDTH, HEIGHT, WIDTH, HEIGHT, frame);
    for (int pass = 0; pass < 4; pass++) {
        put_grid(c, file, pass % 2 == 0, pass >= 2);
    }
    fputs("<g fill='none' stroke-width='1.3' clip-path='url(#frame)'>\n", file);
    for (int i = 0; i < c->count; i++) {
        put_curve(c, &c->curves[i], file);
    }
    fprintf(file, "</g>\n%s fill='none' stroke='#111'/>\n", frame);
    put_labels(c, file);
    put_captions(c, file);
    fputs("</svg>\n", file);
}
