/* Diagrams as SVG, in black and grey. They know nothing of walls. */
#ifndef MSN_REPORT_PLOT_H
#define MSN_REPORT_PLOT_H

#include "report/language.h"

enum {
    MSN_MOST_SERIES = 5,
    MSN_MOST_PLOTS = 2
};

typedef enum {
    MSN_PEN_SOLID,
    MSN_PEN_DASHED,
    MSN_PEN_DOTTED,
    MSN_PEN_LIGHT_AREA,
    MSN_PEN_DARK_AREA,
    MSN_PEN_OPEN_AREA,
    MSN_PEN_POINT
} msn_pen;

typedef struct {
    int label; /* an id or phrase for the legend, or 0 */
    msn_pen pen;
    const msn_point *points; /* in SI; NULL if they are in `own` */
    int count;
    msn_point own[4];
    bool upright;           /* each point's x is drawn upward, and its y across */
    bool mirrored;          /* each y changes its sign */
    const msn_point *sides; /* if not NULL, a point is drawn only if y here is on its side */
} msn_series;

typedef struct {
    const char *symbol;
    msn_unit unit;
} msn_axis;

typedef struct {
    int title; /* an id or phrase */
    msn_axis across, up;
    bool to_scale;
    int count;
    msn_series series[MSN_MOST_SERIES];
} msn_plot;

/* Plots side by side. */
typedef struct {
    int count;
    msn_plot plots[MSN_MOST_PLOTS];
} msn_figure;

/* One svg element, which is also a whole file. The axes hold the origin and every point. */
void msn_put_figure(msn_text *out, const msn_language *language, const msn_figure *figure);

#endif
