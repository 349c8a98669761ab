#include "support/sample.h"

#include <stdlib.h>

typedef struct {
    sample s;
    double t, h, l, force, squash;
} draft;

static int chance(draft *d, double probability)
{
    return random_between(&d->s.seed, 0.0, 1.0) < probability;
}

static double within(draft *d, double low, double high)
{
    return exp(random_between(&d->s.seed, log(low), log(high)));
}

/* Between the first two limits, or for a wild sample between the others. */
static double pick(draft *d, double low, double high, double wild_low, double wild_high)
{
    return d->s.wild && chance(d, 0.5) ? within(d, wild_low, wild_high) : within(d, low, high);
}

static double either_sign(draft *d, double size)
{
    return (chance(d, 0.5) ? size : -size) * d->s.mirror;
}

static void put(masonry_key key, double value, masonry_choice end, masonry_choice side)
{
    double least = value;
    double most = value;

    masonry_key_range(key, &least, &most);
    const setting one = {key, fmin(fmax(value, least), most), end, side};
    rig_apply(&one, 1);
}

#define PUT(key, value) put(MASONRY_##key, (value), 0, 0)
#define ONE_OF(key, count)                                                                         \
    PUT(key, masonry_key_choice_at(MASONRY_##key, random_below(&d->s.seed, count)))

static masonry_choice side_of(const draft *d, int back)
{
    return back != (d->s.mirror < 0.0) ? MASONRY_BACK : MASONRY_FRONT;
}

static void draw_slab(draft *d, masonry_choice end, masonry_choice side)
{
    put(MASONRY_SLAB_SPAN, pick(d, 2.0, 6.5, 0.3, 30.0), end, side);
    put(MASONRY_SLAB_THICKNESS, pick(d, 0.16, 0.3, 0.05, 2.0), end, side);
    put(MASONRY_SLAB_PERMANENT_LOAD, pick(d, 4e3, 9e3, 1.0, 200e3), end, side);
    put(MASONRY_SLAB_IMPOSED_LOAD, pick(d, 1e3, 5e3, 1.0, 200e3), end, side);
    put(MASONRY_SLAB_FRAME_MODULUS, pick(d, 25e9, 35e9, 1e9, 100e9), end, side);
    put(MASONRY_SLAB_FAR_END, MASONRY_FAR_END_HINGED + chance(d, 0.5), end, side);
    if (d->s.standard == MASONRY_SIA_266 && chance(d, 0.15)) {
        const double reach = within(d, 0.002, 0.05);
        const double moment = pick(d, 5e3, 50e3, 1.0, 1e6);
        const double rotations[] = {-reach, 0.2 * reach, 0.3 * reach, reach};
        const double moments[] = {1.2 * moment, moment, 0.5 * moment, -0.5 * moment};

        masonry_junction_set_slab_curve(rig_junction(end), side, 4, rotations, moments);
    }
}

static void draw_junction(draft *d, masonry_choice end)
{
    const int back = chance(d, 0.5);

    draw_slab(d, end, side_of(d, back));
    if (d->s.standard != MASONRY_SIA_266) {
        put(MASONRY_JUNCTION_ROOF, MASONRY_NO + (end == MASONRY_TOP && chance(d, 0.2)), end, 0);
    }
    if (chance(d, 0.4)) {
        draw_slab(d, end, side_of(d, !back));
    } else if (chance(d, 0.3)) {
        put(MASONRY_JUNCTION_BEARING_DEPTH, d->t * pick(d, 0.5, 1.0, 0.05, 1.0), end, 0);
    }
    if (chance(d, 0.5) && d->force > 200.0 * d->s.length) {
        put(MASONRY_JUNCTION_NEIGHBOUR_THICKNESS, d->t * pick(d, 0.8, 1.3, 0.2, 5.0), end, 0);
        put(MASONRY_JUNCTION_NEIGHBOUR_HEIGHT, d->h * pick(d, 0.8, 1.2, 0.2, 5.0), end, 0);
        put(MASONRY_JUNCTION_NEIGHBOUR_FAR_END, MASONRY_FAR_END_HINGED + chance(d, 0.5), end, 0);
        put(end == MASONRY_TOP ? MASONRY_LOAD_FORCE_ABOVE : MASONRY_LOAD_FORCE_BELOW,
            d->force * pick(d, 0.5, 1.0, 0.01, 1.0) * (end == MASONRY_TOP ? 1.0 : 2.0), 0, 0);
    }
}

static void draw_end(draft *d, masonry_choice end)
{
    const int top = end == MASONRY_TOP;
    /* The simplified German methods cover only walls between slabs. */
    const int between_slabs = d->s.standard > MASONRY_DIN_EN_1996_1_1 && chance(d, 0.9);
    const int kind = between_slabs ? 4 : random_below(&d->s.seed, 6);
    const masonry_key key = top ? MASONRY_WALL_TOP : MASONRY_WALL_BASE;

    if (kind == 0) {
        put(key, MASONRY_END_CLAMPED, 0, 0);
    } else if (kind == 1 && d->s.standard == MASONRY_SIA_266) {
        put(key, MASONRY_END_ROTATED, 0, 0);
        put(top ? MASONRY_LOAD_TOP_ROTATION : MASONRY_LOAD_BASE_ROTATION,
            either_sign(d, pick(d, 1e-3, 0.02, 1e-9, 0.1)), 0, 0);
    } else if (kind == 2) {
        put(top ? MASONRY_LOAD_TOP_ECCENTRICITY : MASONRY_LOAD_BASE_ECCENTRICITY,
            either_sign(d, d->t * pick(d, 0.02, 0.4, 1e-9, 1.0)), 0, 0);
    } else if (kind != 3) {
        draw_junction(d, end);
    }
}

static void draw_lateral(draft *d)
{
    /* The pressure under which the thrust line of a hinged wall reaches t/8. */
    const double q = (d->force + 0.01 * d->squash) * d->t / (d->l * d->h * d->h);

    if (chance(d, 0.3)) {
        PUT(LOAD_PRESSURE, either_sign(d, q * pick(d, 0.2, 4.0, 1e-6, 100.0)));
    }
    if (chance(d, 0.1)) {
        const double from = d->h * within(d, 0.01, 0.8);
        const double at_from = either_sign(d, fmin(q * within(d, 0.2, 8.0), 1e6));

        masonry_load_case_add_pressure(rig.load, from, from + (d->h - from) * within(d, 0.01, 1.0),
                                       at_from, at_from * random_between(&d->s.seed, -1.0, 1.0));
    }
    for (int i = 0; i < 3 && chance(d, 0.1 + 0.2 * i); i++) {
        const double height = d->h * random_between(&d->s.seed, 0.0, 1.0);

        masonry_load_case_add_line_load(rig.load, height,
                                        either_sign(d, fmin(q * d->h * within(d, 0.1, 3.0), 1e7)));
    }
    if (chance(d, 0.1)) {
        PUT(WALL_FILL_HEIGHT, d->h * within(d, 0.3, 1.2));
        PUT(WALL_FILL_SIDE, side_of(d, chance(d, 0.5)));
        PUT(WALL_FILL_WEIGHT, 19e3);
        PUT(WALL_FILL_COEFFICIENT, within(d, 0.2, 0.5));
        PUT(WALL_FILL_SURCHARGE, within(d, 1e3, 6e3));
    }
}

static void draw_sia(draft *d, double strength)
{
    PUT(MATERIAL_F_XK, strength * d->s.strength);
    PUT(MATERIAL_F_YK, strength * within(d, 0.3, 1.0) * d->s.strength);
    PUT(MATERIAL_E_XK, fmax(strength * pick(d, 700.0, 1200.0, 100.0, 1e4), 1.8e9) * d->s.strength);
    PUT(MATERIAL_F_FXK, 0.15e6);
    PUT(MATERIAL_CREEP, 1.0);
    PUT(MATERIAL_COURSE_HEIGHT, 0.2);
    PUT(CODE_DETAILING, MASONRY_NO);
    ONE_OF(CODE_SECTION_LAW, chance(d, 0.85) ? 1 : 4);
    ONE_OF(CODE_ANALYSIS, chance(d, 0.85) ? 1 : 3);
    ONE_OF(CODE_JOINT, 2);
    ONE_OF(CODE_LATERAL, chance(d, 0.8) ? 1 : 2);
    if (chance(d, 0.1)) {
        PUT(WALL_BOW, either_sign(d, d->h * pick(d, 1e-3, 5e-3, 1e-8, 0.02)));
    }
    if (chance(d, 0.02) && d->t > 0.05) {
        const double depth = 0.02 + (d->t - 0.04) * random_between(&d->s.seed, 0.0, 1.0);

        PUT(WALL_VERTICAL_STEEL, d->t * pick(d, 5e-4, 3e-3, 1e-5, 0.02));
        PUT(WALL_VERTICAL_STEEL_DEPTH, d->s.mirror > 0.0 ? depth : d->t - depth);
        ONE_OF(WALL_STEEL_MIRRORED, 2);
    }
    if (chance(d, 0.05)) {
        PUT(LOAD_PRESTRESS, d->squash * within(d, 0.02, 0.5));
        PUT(WALL_TENDONS_GUIDED, MASONRY_YES);
    }
    if (chance(d, 0.2)) {
        PUT(LOAD_SITUATION, MASONRY_SERVICE_QUASI_PERMANENT);
    }
}

static void draw_din(draft *d, double strength)
{
    const int old = d->s.standard == MASONRY_DIN_1053_100;

    PUT(MATERIAL_F_K, strength * d->s.strength);
    PUT(MATERIAL_UNIT, chance(d, 0.5) ? MASONRY_UNIT_KS_SOLID : MASONRY_UNIT_CLAY_PERFORATED);
    PUT(MATERIAL_UNIT_CLASS, 12.0);
    PUT(MATERIAL_MORTAR, MASONRY_MORTAR_II + random_below(&d->s.seed, old ? 4 : 3));
    PUT(MATERIAL_UNIT_LENGTH, 0.5);
    PUT(MATERIAL_UNIT_HEIGHT, 0.25);
    PUT(MATERIAL_OVERLAP, 0.125);
    ONE_OF(MATERIAL_VOIDS, 3);
    ONE_OF(WALL_POSITION, 3);
    ONE_OF(WALL_WEAKENED, 2);
    ONE_OF(CODE_EDITION, 2);
    PUT(WALL_BUILDING_HEIGHT, pick(d, 6.0, 20.0, 1.0, 200.0));
    PUT(WALL_BUILDING_STOREYS, 2.0);
    PUT(WALL_TOTAL_HEIGHT, d->h * within(d, 1.0, 4.0));
    PUT(LOAD_LEAST_FORCE, d->force * within(d, 0.3, 1.0));
    if (chance(d, 0.2)) {
        ONE_OF(WALL_HELD, 3);
        PUT(WALL_SUPPORT_SPACING, d->h * pick(d, 0.5, 3.0, 0.01, 100.0));
    }
    if (chance(d, 0.15)) {
        PUT(LOAD_SITUATION, MASONRY_SERVICE_CHARACTERISTIC + chance(d, 0.5));
    }
}

static void draw_pad(draft *d)
{
    const double length = d->l / d->s.length * pick(d, 0.05, 0.2, 0.01, 0.3);

    PUT(WALL_PAD_LENGTH, length);
    PUT(WALL_PAD_WIDTH, d->t * pick(d, 0.5, 1.0, 0.05, 1.0));
    PUT(WALL_PAD_DISTANCE, length * within(d, 0.01, 1.0));
    PUT(LOAD_CONCENTRATED_FORCE, d->squash / d->l * length * pick(d, 0.1, 1.5, 1e-6, 10.0));
}

void given_sample(sample s)
{
    draft wall = {s, 0.0, 0.0, 0.0, 0.0, 0.0};
    draft *d = &wall;
    const double strength = pick(d, 2e6, 12e6, 1.8e6, 40e6);

    rig_reset(s.standard);
    masonry_result_set_tracing(rig.result, chance(d, 0.1));
    d->t = pick(d, 0.12, 0.4, 0.02, 3.0);
    d->h = fmin(fmax(d->t * pick(d, 6.0, 28.0, 0.5, 200.0), 0.1), 30.0);
    d->l = pick(d, 1.0, 8.0, 0.05, 50.0) * s.length;
    d->squash = 0.5 * strength * d->t * d->l;
    d->force =
        chance(d, 0.03) ? 0.0 : fmin(d->squash * pick(d, 0.02, 0.8, 1e-6, 2.0), 4e8 * s.length);
    ALSO(SIZE(d->t, d->h, d->l), S(LOAD_NORMAL_FORCE, d->force));
    if (chance(d, 0.6)) {
        PUT(WALL_WEIGHT, d->t * pick(d, 6e3, 20e3, 1.0, 3e4));
    }
    PUT(LOAD_PERMANENT_FACTOR, chance(d, 0.5) ? 1.0 : 1.35);
    draw_end(d, MASONRY_TOP);
    draw_end(d, MASONRY_BASE);
    draw_lateral(d);
    if (chance(d, 0.2)) {
        ONE_OF(CODE_SHEAR, 2);
        PUT(LOAD_SHEAR_FORCE, either_sign(d, (d->force + 1.0) * pick(d, 0.02, 0.4, 1e-6, 2.0)));
        PUT(LOAD_IN_PLANE_MOMENT, either_sign(d, d->force * d->l * within(d, 0.01, 0.4)));
    }
    if (chance(d, 0.05) && d->l > 0.2 * s.length) {
        draw_pad(d);
    }
    (s.standard == MASONRY_SIA_266 ? draw_sia : draw_din)(d, strength);
}

int sample_count(int usual)
{
    const char *scale = getenv("MASONRY_TEST_SCALE");

    return scale != NULL ? (int)ceil(usual * strtod(scale, NULL)) : usual;
}
