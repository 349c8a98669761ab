#include "mechanics/section.h"

#include "mechanics/numeric.h"
#include "mechanics/root.h"

/* The no-tension law has its pole at e = t/2 and the plastic laws at the stress block's moment,
 * so they end a little earlier. */
#define SECTION_NO_TENSION_END 0.49
#define SECTION_PLASTIC_END 0.995

#define SECTION_SHALLOW_RATIO 6.0

double msn_tangent_g(double ratio)
{
    const double tangent = tan(MSN_TANGENT_RATE * ratio);

    return MSN_TANGENT_GAIN * tangent * (1.0 + tangent * tangent);
}

static msn_bending section_tangent(const msn_section *s, double moment, double force, int sign)
{
    (void)sign;
    return msn_tangent_bending(s, tan(MSN_TANGENT_RATE * moment / (force * s->t)), force);
}

static msn_bending section_softened(const msn_section *s, double moment, double force, int sign)
{
    const msn_bending gross = section_tangent(s, moment, force, sign);
    const double factor = 1.0 / sqrt(1.0 - 0.5 * fmin(force / s->squash, 1.0));

    return (msn_bending){factor * gross.curvature, factor * gross.flexibility};
}

static msn_bending section_no_tension(const msn_section *s, double moment, double force, int sign)
{
    const double gap = 0.5 - moment / (force * s->t);

    (void)sign;
    if (gap >= 1.0 / 3.0) {
        return (msn_bending){moment / s->stiffness, 1.0 / s->stiffness};
    }
    return (msn_bending){force * s->t / (54.0 * gap * gap * s->stiffness),
                         1.0 / (27.0 * msn_cube(gap) * s->stiffness)};
}

static double section_plain_yield(const msn_section *s, double force, int sign)
{
    (void)sign;
    return s->hinge_ratio * s->t * force;
}

static double section_no_tension_yield(const msn_section *s, double force, int sign)
{
    return fmin(section_plain_yield(s, force, sign), SECTION_NO_TENSION_END * s->t * force);
}

static double section_plain_block(const msn_section *s, double force, int sign)
{
    (void)sign;
    return 0.5 * s->t * force * (1.0 - force / s->squash);
}

/* Under a triangular stress. */
static double section_linear_contact(const msn_section *s, double moment, double force, int sign)
{
    (void)sign;
    return 3.0 * (0.5 * s->t - moment / force);
}

/* A rectangle of elastic-plastic masonry without tension. */
typedef struct {
    msn_bending bending;
    double contact; /* more than t if nothing opens */
} section_plastic_state;

/* The law keeps a trace of bending resistance at the squash load, where the limit has none. */
static double section_level(const msn_section *s, double force)
{
    return fmin(force / s->squash, 1.0 - 1e-6);
}

/* In n = N/(l t f), m = M/(l t² f) and k = χ t E/f. Needs m below n (1 - n)/2. */
static section_plastic_state section_plastic(const msn_section *s, double moment, double force)
{
    const double n = section_level(s, force);
    const double m = moment / (s->squash * s->t);
    /* Yielding under n mirrors cracking under 1 - n. */
    const double lesser = fmin(n, 1.0 - n);
    const double triangle = 3.0 * (0.5 - m / lesser);
    double k = 12.0 * m;
    double slope = 12.0;
    double contact = 2.0;

    if (triangle < 2.0 * lesser) {
        k = 1.0 / sqrt(24.0 * (0.5 * n * (1.0 - n) - m));
        slope = 12.0 * msn_cube(k);
        contact = n + 0.5 / k;
    } else if (triangle < 1.0) {
        k = 2.0 * lesser / msn_square(triangle);
        slope = 6.0 * k / (lesser * triangle);
        contact = n < 0.5 ? triangle : contact;
    }
    return (section_plastic_state){
        {k * s->squash * s->t / (12.0 * s->stiffness), slope / (12.0 * s->stiffness)},
        contact * s->t};
}

static msn_bending section_plastic_bend(const msn_section *s, double moment, double force, int sign)
{
    (void)sign;
    return section_plastic(s, moment, force).bending;
}

static double section_plastic_contact(const msn_section *s, double moment, double force, int sign)
{
    (void)sign;
    return section_plastic(s, moment, force).contact;
}

static double section_plastic_yield(const msn_section *s, double force, int sign)
{
    return fmin(section_plain_yield(s, force, sign),
                SECTION_PLASTIC_END *
                    section_plain_block(s, section_level(s, force) * s->squash, sign));
}

/* Bars that lie almost at the compressed face. They would make the section a hinge in all but name,
 * a thousand times softer than under the other sign, and carry next to nothing. */
static bool section_bars_are_shallow(const msn_section *s, int sign)
{
    return SECTION_SHALLOW_RATIO * s->bars[sign > 0].depth < s->bars[sign < 0].depth;
}

bool msn_bars_count(const msn_section *section, double force, int sign)
{
    return force <= 0.0 || !section_bars_are_shallow(section, sign);
}

/* The bars may deepen the stress block up to the ductile depth, and never beyond themselves. */
double msn_bars_force(const msn_section *section, double force, int sign)
{
    const msn_bars *bars = &section->bars[sign > 0];
    const double most = fmin(section->ductile_force, section->squash * bars->depth / section->t);

    return msn_bars_count(section, force, sign) ? fmax(fmin(bars->strength, most - force), 0.0)
                                                : 0.0;
}

static double section_bars_moment(const msn_section *s, double tension, int sign)
{
    return tension * (s->bars[sign > 0].depth - 0.5 * s->t);
}

static double section_reinforced_block(const msn_section *s, double force, int sign)
{
    const double tension = msn_bars_force(s, force, sign);

    return section_plain_block(s, force + tension, sign) + section_bars_moment(s, tension, sign);
}

static double section_reinforced_yield(const msn_section *s, double force, int sign)
{
    if (!msn_bars_count(s, force, sign)) {
        return section_plastic_yield(s, force, sign);
    }
    return SECTION_PLASTIC_END *
           section_reinforced_block(s, section_level(s, force) * s->squash, sign);
}

typedef struct {
    const msn_section *section;
    double moment, force;
    int sign;
} section_forces;

/* The masonry's share of the forces, when the bars carry this tension. */
static section_plastic_state section_masonry(const section_forces *f, double tension)
{
    return section_plastic(f->section,
                           fmax(f->moment - section_bars_moment(f->section, tension, f->sign), 0.0),
                           f->force + tension);
}

/* The tension that the masonry's strain gives the bars less the tension assumed, over their sum. It
 * is 1 where the masonry could not carry the rest. */
static double section_tension_excess(double tension, void *context)
{
    const section_forces *f = context;
    const msn_section *s = f->section;
    const msn_bars *bars = &s->bars[f->sign > 0];
    const double moment = f->moment - section_bars_moment(s, tension, f->sign);

    if (moment >= (1.0 - MSN_ROUNDING) * section_plain_block(s, f->force + tension, f->sign)) {
        return 1.0;
    }
    const section_plastic_state state = section_masonry(f, tension);
    const double strained =
        bars->stiffness * state.bending.curvature * (bars->depth - state.contact);
    return strained > 0.0 ? (strained - tension) / (strained + tension) : -1.0;
}

/* `elastic` tells whether the tension lies between nothing and the most. */
static double section_tension(section_forces *f, bool *elastic)
{
    const msn_section *s = f->section;
    /* The lever arm is at least half the bars' depth. */
    const double most =
        fmin(msn_bars_force(s, f->force, f->sign), 2.0 * f->moment / s->bars[f->sign > 0].depth);

    *elastic = false;
    if (most <= 0.0 || section_tension_excess(0.0, f) <= 0.0) {
        return 0.0;
    }
    const msn_bracket bracket = {0.0, 1.0, most, section_tension_excess(most, f)};
    *elastic = bracket.f_b <= 0.0;
    return *elastic ? msn_root(section_tension_excess, f, bracket, 1e-12 * most) : most;
}

/* What the tangent law bends more than linear masonry under the normal force alone. It peaks near
 * e = t/3 and is held there. With it, a trace of steel leaves a wall as soft as it was. */
static msn_bending section_tangent_excess(const msn_section *s, double moment, double force)
{
    const double within = fmin(moment, force * s->t / 3.0);

    if (force <= 0.0) {
        return (msn_bending){0.0, 0.0};
    }
    const msn_bending tangent = section_tangent(s, within, force, 1);
    const msn_bending linear = section_no_tension(s, within, force, 1);
    return (msn_bending){tangent.curvature - linear.curvature,
                         within < moment ? 0.0 : tangent.flexibility - linear.flexibility};
}

static msn_bending section_reinforced_bend(const msn_section *s, double moment, double force,
                                           int sign)
{
    /* Without a normal force the section cracks under any moment, so its tangent at zero is that
     * of a trace of one. The trace must stay far below what the section carries. */
    const double least =
        fmin(1e-12 * s->squash * s->t, 1e-6 * section_reinforced_yield(s, force, sign));
    section_forces f = {s, fmax(moment, least), force, sign};
    bool elastic = false;
    const double tension = section_tension(&f, &elastic);
    const section_plastic_state state = section_masonry(&f, tension);
    const msn_bars *bars = &s->bars[sign > 0];
    msn_bending bending = {state.bending.curvature * (moment / f.moment),
                           state.bending.flexibility};

    if (elastic) {
        /* The bars stiffen the masonry's elastic zone, at their distance from its middle. */
        const double zone = cbrt(msn_cube(s->t) / (s->stiffness * state.bending.flexibility));
        const double axial = 12.0 * s->stiffness * zone / msn_cube(s->t);
        const double lever = bars->depth - state.contact + 0.5 * zone;

        bending.flexibility =
            1.0 / (1.0 / bending.flexibility +
                   lever * lever * axial * bars->stiffness / (axial + bars->stiffness));
    }
    const msn_bending excess = section_tangent_excess(s, moment, force);
    return (msn_bending){bending.curvature + excess.curvature,
                         bending.flexibility + excess.flexibility};
}

static double section_reinforced_contact(const msn_section *s, double moment, double force,
                                         int sign)
{
    section_forces f = {s, moment, force, sign};
    bool elastic = false;

    return moment > 0.0 ? section_masonry(&f, section_tension(&f, &elastic)).contact : s->t;
}

const msn_law *msn_tangent_law(void)
{
    static const msn_law law = {section_tangent, section_plain_yield, section_plain_block,
                                section_linear_contact, true};
    return &law;
}

const msn_law *msn_softened_tangent_law(void)
{
    static const msn_law law = {section_softened, section_plain_yield, section_plain_block,
                                section_linear_contact, true};
    return &law;
}

const msn_law *msn_no_tension_law(void)
{
    static const msn_law law = {section_no_tension, section_no_tension_yield, section_plain_block,
                                section_linear_contact, false};
    return &law;
}

const msn_law *msn_elastic_plastic_law(void)
{
    static const msn_law law = {section_plastic_bend, section_plastic_yield, section_plain_block,
                                section_plastic_contact, false};
    return &law;
}

const msn_law *msn_reinforced_law(void)
{
    static const msn_law law = {section_reinforced_bend, section_reinforced_yield,
                                section_reinforced_block, section_reinforced_contact, false};
    return &law;
}

msn_bending msn_section_bend(const msn_section *section, double moment, double force)
{
    const int sign = moment < 0.0 ? -1 : 1;
    const double size = fabs(moment);
    const double yield = section->law->yield(section, force, sign);
    const double within = size < yield ? size : yield;
    /* Without a force nothing is of second order, so shallow bars may be stiff up to their hinge.
     */
    const int like = force <= 0.0 && section_bars_are_shallow(section, sign) ? -sign : sign;
    msn_bending bending = section->law->bend(section, within, force, like);

    bending.curvature = sign * (bending.curvature + bending.flexibility * (size - within));
    return bending;
}

double msn_section_limit(const msn_section *section, double force, int sign)
{
    const double yield = section->law->yield(section, force, sign);

    return section->crushes ? fmax(fmin(yield, section->law->block(section, force, sign)), 0.0)
                            : yield;
}

double msn_section_opening(const msn_section *section, double moment, double force)
{
    const int sign = moment < 0.0 ? -1 : 1;
    const double size = fmin(fabs(moment), section->law->yield(section, force, sign));
    const double open = section->t - section->law->contact(section, size, force, sign);

    return section->law->bend(section, size, force, sign).curvature * fmax(open, 0.0);
}
