/* In the strut's slope the problem has several local maxima. In its two force components, a
 * vertical and V, every condition is convex:
 *
 *     the resultant at the top:    V²/(2A) - M       <= R(a)
 *     the resultant at the base:   V²/(2A) + M + V h <= R(a)
 *     the strut inside the wall:   (a² + V²)/A + V h <= a l
 *     friction:                    V <= μ a
 *
 * with R(a) = N l/2 - a²/(2A) - (N - a)²/(2B), and A and B the two strengths times the thickness.
 * So the greatest V is concave in a, and one search over a finds the global optimum. */
#include "mechanics/stress_field.h"

#include "mechanics/numeric.h"
#include "mechanics/root.h"

static double field_post_width(const msn_shear_wall *w, double a)
{
    return a < w->force ? (w->force - a) / w->vertical_strength : 0.0;
}

static double field_reach(const msn_shear_wall *w, double a)
{
    return 0.5 * (w->force * w->length - a * a / w->inclined_strength -
                  (w->force - a) * field_post_width(w, a));
}

/* The positive root of V²/strength + V h = room. */
static double field_root(double strength, double h, double room)
{
    return room > 0.0 ? 2.0 * room / (h + sqrt(h * h + 4.0 * room / strength)) : 0.0;
}

static double field_shear(double a, void *context)
{
    const msn_shear_wall *w = context;
    const double strength = w->inclined_strength;
    const double reach = field_reach(w, a);
    const double top = sqrt(2.0 * strength * fmax(reach + w->moment, 0.0));
    const double base = field_root(2.0 * strength, w->height, reach - w->moment);
    const double inside = field_root(strength, w->height, a * (w->length - a / strength));

    return fmin(fmin(top, base), fmin(inside, w->friction * a));
}

/* The range of a in which the wall carries force and moment with no shear. */
static bool field_range(const msn_shear_wall *w, double *low, double *high)
{
    const double total = w->inclined_strength + w->vertical_strength;
    const double even = w->force * w->inclined_strength / total;
    const double room = w->force * (w->length - w->force / total) - 2.0 * fabs(w->moment);
    const double spread =
        sqrt(fmax(room, 0.0) * w->inclined_strength * w->vertical_strength / total);

    *low = fmax(fmax(even - spread, w->force - w->vertical_strength * w->length), 0.0);
    *high = fmin(fmin(even + spread, w->inclined_strength * w->length), w->force);
    if (w->vertical_strength == 0.0) {
        *low = *high = w->force;
    }
    return w->force > 0.0 && room >= 0.0;
}

/* Both struts move from their leftmost to their rightmost places alike, until the moment fits. */
static void field_place(const msn_shear_wall *w, msn_stress_field *field)
{
    const double post_force = w->force - field->force;
    const double strut_left = -0.5 * (w->length - field->width);
    const double strut_travel = fmax(-2.0 * strut_left - field->slope * w->height, 0.0);
    const double post_left = -0.5 * (w->length - field->post_width);
    const double travel = field->force * strut_travel - 2.0 * post_force * post_left;
    const double needed = w->moment - field->force * strut_left - post_force * post_left;
    const double share = travel > 0.0 ? fmin(fmax(needed / travel, 0.0), 1.0) : 0.5;

    field->position = strut_left + share * strut_travel;
    field->post_position = post_left * (1.0 - 2.0 * share);
}

msn_stress_field msn_best_stress_field(const msn_shear_wall *wall)
{
    msn_shear_wall w = *wall;
    msn_stress_field field = {.exists = false};
    double low = 0.0;
    double high = 0.0;

    if (w.inclined_strength <= 0.0 || !field_range(&w, &low, &high)) {
        return field;
    }
    double a = low < high ? msn_maximum(field_shear, &w, low, high, 1e-12 * high) : high;
    if (field_shear(high, &w) >= field_shear(a, &w)) {
        a = high;
    }
    field.exists = true;
    field.shear = field_shear(a, &w);
    field.force = a;
    field.slope = field.shear / a;
    field.width = a * (1.0 + msn_square(field.slope)) / w.inclined_strength;
    field.post_width = field_post_width(&w, a);
    field_place(&w, &field);
    return field;
}
