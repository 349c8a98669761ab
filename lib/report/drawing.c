#include "report/drawing.h"

#include "mechanics/numeric.h"

typedef struct {
    const masonry_result *result;
    int index;
    const msn_check_entry *check;
    msn_figure *figure;
} drawing_job;

static bool drawing_value(const drawing_job *job, masonry_id id, double *value)
{
    return masonry_result_check_value(job->result, job->index, id, value) == MASONRY_OK;
}

/* A wall's size is recorded once, with this check or with an earlier one of its part. */
static double drawing_size(const drawing_job *job, masonry_id id)
{
    double value = 0.0;

    for (int i = job->index; masonry_result_check_part(job->result, i) == job->check->part; i--) {
        if (masonry_result_check_value(job->result, i, id, &value) == MASONRY_OK) {
            return value;
        }
    }
    return 0.0;
}

static msn_series drawing_curve(const drawing_job *job, masonry_id id, msn_pen pen)
{
    msn_series series = {.label = id, .pen = pen};

    series.points = msn_check_curve(job->result, job->check, id, &series.count);
    series.count = series.points != NULL ? series.count : 0;
    return series;
}

static msn_series drawing_upright(const drawing_job *job, masonry_id id, msn_pen pen)
{
    msn_series series = drawing_curve(job, id, pen);

    series.upright = true;
    return series;
}

static msn_series drawing_outline(int label, double width, double height)
{
    const double half = 0.5 * width;

    return (msn_series){.label = label,
                        .pen = MSN_PEN_LIGHT_AREA,
                        .count = 4,
                        .own = {{-half, 0.0}, {half, 0.0}, {half, height}, {-half, height}}};
}

static msn_series drawing_point(int label, double x, double y)
{
    return (msn_series){.label = label, .pen = MSN_PEN_POINT, .count = 1, .own = {{x, y}}};
}

static msn_plot *drawing_plot(const drawing_job *job, int title, msn_axis across, msn_axis up)
{
    msn_plot *plot = &job->figure->plots[job->figure->count++];

    *plot = (msn_plot){.title = title, .across = across, .up = up};
    return plot;
}

static void drawing_add(msn_plot *plot, msn_series series)
{
    if (series.count > 0) {
        plot->series[plot->count++] = series;
    }
}

static bool drawing_is_reinforced(const drawing_job *job)
{
    const msn_part_entry *part = msn_result_item(job->result, MSN_PARTS, job->check->part);

    for (int i = part->first_input; masonry_result_input_part(job->result, i) == job->check->part;
         i++) {
        if (masonry_result_input_key(job->result, i) == MASONRY_WALL_VERTICAL_STEEL &&
            masonry_result_input_value(job->result, i) > 0.0) {
            return true;
        }
    }
    return false;
}

/* The recorded limit is that of the thrust line's side. With bars, the other side's may differ. */
static void drawing_add_limits(const drawing_job *job, msn_plot *plot, const msn_series *line)
{
    msn_series limit = drawing_upright(job, MASONRY_CURVE_ECCENTRICITY_LIMIT, MSN_PEN_DASHED);

    if (drawing_is_reinforced(job) && limit.count == line->count) {
        limit.sides = line->points;
    }
    drawing_add(plot, limit);
    limit.label = 0;
    limit.mirrored = true;
    drawing_add(plot, limit);
}

static void drawing_section(const drawing_job *job)
{
    const msn_axis height = {"x", MSN_M};
    const msn_series line = drawing_upright(job, MASONRY_CURVE_ECCENTRICITY, MSN_PEN_SOLID);
    const msn_series shape = drawing_upright(job, MASONRY_CURVE_DEFLECTION, MSN_PEN_SOLID);

    if (line.count > 0) {
        msn_plot *plot =
            drawing_plot(job, MASONRY_DRAWING_SECTION, (msn_axis){"e", MSN_MM}, height);
        /* A wall that is analysed over its buckling length is drawn with that height. */
        const double top = shape.count > 0 ? shape.points[shape.count - 1].x
                                           : drawing_size(job, MASONRY_VALUE_HEIGHT);

        drawing_add(plot, drawing_outline(MSN_SAY_SECTION_OUTLINE,
                                          drawing_size(job, MASONRY_VALUE_THICKNESS), top));
        drawing_add(plot, line);
        drawing_add_limits(job, plot, &line);
    }
    if (shape.count > 0) {
        drawing_add(drawing_plot(job, MASONRY_CURVE_DEFLECTION, (msn_axis){"w", MSN_MM}, height),
                    shape);
    }
}

/* A plot of one curve in the units of its row; NULL if the check lacks the curve. */
static msn_plot *drawing_graph(const drawing_job *job, int title, masonry_id curve,
                               const char *across, const char *up)
{
    const msn_row *row = msn_row_of(curve);
    const msn_series series = drawing_curve(job, curve, MSN_PEN_SOLID);
    msn_plot *plot = NULL;

    if (series.count > 0) {
        plot = drawing_plot(job, title, (msn_axis){across, row->x_unit}, (msn_axis){up, row->unit});
        drawing_add(plot, series);
    }
    return plot;
}

static void drawing_add_values(const drawing_job *job, msn_plot *plot, int label, masonry_id across,
                               masonry_id up)
{
    msn_point point;

    if (plot != NULL && drawing_value(job, across, &point.x) && drawing_value(job, up, &point.y)) {
        drawing_add(plot, drawing_point(label, point.x, point.y));
    }
}

static void drawing_end_rotation(const drawing_job *job)
{
    drawing_add_values(job,
                       drawing_graph(job, MASONRY_DRAWING_END_ROTATION,
                                     MASONRY_CURVE_END_ECCENTRICITY, "θ_top", "e_top"),
                       MSN_SAY_WORKING_POINT, MASONRY_VALUE_TOP_ROTATION,
                       MASONRY_VALUE_TOP_ECCENTRICITY);
}

/* 0 for a neighbouring wall that is not there. */
static double drawing_moment(const drawing_job *job, masonry_id id)
{
    double moment = 0.0;

    return drawing_value(job, id, &moment) ? moment : 0.0;
}

/* Figur 18. The walls' moment is that of the wall below the joint less that of the wall above. */
typedef struct {
    int title;
    masonry_id slabs, walls, rotation, below, above;
    const char *symbol;
    double sign;
} drawing_joint;

static void drawing_junction(const drawing_job *job, const drawing_joint *joint)
{
    msn_plot *plot = drawing_graph(job, joint->title, joint->slabs, joint->symbol, "M");
    double rotation = 0.0;

    if (plot == NULL) {
        return;
    }
    plot->series[0].pen = MSN_PEN_DASHED;
    drawing_add(plot, drawing_curve(job, joint->walls, MSN_PEN_SOLID));
    if (drawing_value(job, joint->rotation, &rotation)) {
        drawing_add(plot, drawing_point(MSN_SAY_WORKING_POINT, joint->sign * rotation,
                                        drawing_moment(job, joint->below) -
                                            drawing_moment(job, joint->above)));
    }
}

static void drawing_top_junction(const drawing_job *job)
{
    drawing_junction(job, &(drawing_joint){MASONRY_DRAWING_TOP_JUNCTION, MASONRY_CURVE_TOP_SLABS,
                                           MASONRY_CURVE_TOP_WALLS, MASONRY_VALUE_TOP_ROTATION,
                                           MASONRY_VALUE_TOP_MOMENT, MASONRY_VALUE_ABOVE_MOMENT,
                                           "θ_top", 1.0});
}

static void drawing_base_junction(const drawing_job *job)
{
    drawing_junction(job, &(drawing_joint){MASONRY_DRAWING_BASE_JUNCTION, MASONRY_CURVE_BASE_SLABS,
                                           MASONRY_CURVE_BASE_WALLS, MASONRY_VALUE_BASE_ROTATION,
                                           MASONRY_VALUE_BELOW_MOMENT, MASONRY_VALUE_BASE_MOMENT,
                                           "−θ_base", -1.0});
}

static void drawing_stress_field(const drawing_job *job)
{
    const msn_series strut = drawing_curve(job, MASONRY_CURVE_STRUT, MSN_PEN_DARK_AREA);

    if (strut.count > 0) {
        msn_plot *plot = drawing_plot(job, MASONRY_DRAWING_STRESS_FIELD, (msn_axis){"y", MSN_M},
                                      (msn_axis){"x", MSN_M});

        plot->to_scale = true;
        drawing_add(plot, drawing_outline(MSN_SAY_OUTLINE, drawing_size(job, MASONRY_VALUE_LENGTH),
                                          drawing_size(job, MASONRY_VALUE_HEIGHT)));
        drawing_add(plot, strut);
        drawing_add(plot, drawing_curve(job, MASONRY_CURVE_POST, MSN_PEN_OPEN_AREA));
    }
}

static void drawing_shear_interaction(const drawing_job *job)
{
    const masonry_id curve = MASONRY_CURVE_SHEAR_INTERACTION;
    msn_plot *plot = drawing_graph(job, curve, curve, "N", "V");
    double force = 0.0;

    if (plot != NULL && drawing_value(job, MASONRY_VALUE_NORMAL_FORCE, &force)) {
        drawing_add(plot, drawing_point(MSN_SAY_LOAD_POINT, force, job->check->demand));
    }
}

static void drawing_bending_interaction(const drawing_job *job)
{
    const masonry_id curve = MASONRY_CURVE_BENDING_INTERACTION;

    drawing_add_values(job, drawing_graph(job, curve, curve, "M", "N"), MSN_SAY_LOAD_POINT,
                       MASONRY_VALUE_MOMENT, MASONRY_VALUE_NORMAL_FORCE);
}

/* A vertical line at a value, as high as the plot's first curve. */
static void drawing_add_marker(const drawing_job *job, msn_plot *plot, masonry_id id, msn_pen pen)
{
    msn_series line = {.label = id, .pen = pen, .count = 2};

    if (plot != NULL && drawing_value(job, id, &line.own[0].x)) {
        line.own[1].x = line.own[0].x;
        for (int i = 0; i < plot->series[0].count; i++) {
            line.own[1].y = fmax(line.own[1].y, plot->series[0].points[i].y);
        }
        drawing_add(plot, line);
    }
}

static void drawing_capacity(const drawing_job *job)
{
    msn_plot *plot = drawing_graph(job, MASONRY_CURVE_CAPACITY, MASONRY_CURVE_CAPACITY, "d", "V");

    drawing_add_marker(job, plot, MASONRY_VALUE_TARGET_DISPLACEMENT, MSN_PEN_DASHED);
    drawing_add_marker(job, plot, MASONRY_VALUE_ULTIMATE_DISPLACEMENT, MSN_PEN_DOTTED);
}

static const struct {
    masonry_choice id;
    void (*compose)(const drawing_job *job);
} drawing_table[] = {
    {MASONRY_DRAWING_SECTION, drawing_section},
    {MASONRY_DRAWING_END_ROTATION, drawing_end_rotation},
    {MASONRY_DRAWING_TOP_JUNCTION, drawing_top_junction},
    {MASONRY_DRAWING_BASE_JUNCTION, drawing_base_junction},
    {MASONRY_DRAWING_STRESS_FIELD, drawing_stress_field},
    {MASONRY_DRAWING_SHEAR_INTERACTION, drawing_shear_interaction},
    {MASONRY_DRAWING_BENDING_INTERACTION, drawing_bending_interaction},
    {MASONRY_DRAWING_CAPACITY, drawing_capacity},
};

masonry_status msn_compose_drawing(const masonry_result *result, int check, masonry_choice drawing,
                                   msn_figure *figure)
{
    const drawing_job job = {result, check, msn_result_item(result, MSN_CHECKS, check), figure};

    figure->count = 0;
    for (size_t i = 0; i < MSN_COUNT(drawing_table) && job.check != NULL; i++) {
        if (drawing_table[i].id == drawing) {
            drawing_table[i].compose(&job);
            return figure->count > 0 ? MASONRY_OK : MASONRY_ERROR_MISSING;
        }
    }
    return MASONRY_ERROR_RANGE;
}

masonry_choice masonry_drawing_at(const masonry_result *result, int check, int index)
{
    int found = 0;
    msn_figure figure;

    for (size_t i = 0; i < MSN_COUNT(drawing_table); i++) {
        if (msn_compose_drawing(result, check, drawing_table[i].id, &figure) == MASONRY_OK &&
            found++ == index) {
            return drawing_table[i].id;
        }
    }
    return 0;
}
