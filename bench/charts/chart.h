/* A chart of up to two families of curves, and its CSV and SVG forms. */
#ifndef BENCH_CHARTS_CHART_H
#define BENCH_CHARTS_CHART_H

#include <stdbool.h>
#include <stdio.h>

enum {
    CHART_POINTS = 161,
    CHART_CURVES = 32,
    CHART_TEXT = 160
};

/* In every text but a column's name, "_" starts a subscript that runs over letters and digits. */
typedef struct {
    const char *column, *title;
    double low, high;
    double step; /* between the numbered grid lines; 0 makes the axis logarithmic */
    int parts;   /* into which the fine grid divides a step */
} chart_axis;

typedef struct {
    const char *column, *legend;
} chart_family;

typedef struct {
    int family; /* 0 is drawn solid, 1 dashed */
    double parameter;
    double label_share; /* where along the curve its label is best placed, 0 to 1 */
    double x[CHART_POINTS], y[CHART_POINTS];
} chart_curve;

typedef struct {
    char name[CHART_TEXT], title[CHART_TEXT];
    const char *remarks[2];
    chart_axis x, y;
    chart_family families[2];
    int count;
    chart_curve curves[CHART_CURVES];
} chart;

void chart_write_svg(const chart *c, FILE *file);

#endif
