/* Random sequences of calls with extreme, non-finite and misplaced arguments. The sanitizers watch
 * for crashes and leaks; the test itself, that no refusal gets lost. */
#include <float.h>
#include <limits.h>

#include "support/audit.h"
#include "support/sample.h"
#include "support/stray.h"

static uint64_t seed;
static masonry_stack *stack;
static masonry_building *building;
static masonry_actions *actions;

static int one_in(int count)
{
    return random_below(&seed, count) == 0;
}

#define OR_NULL(pointer) (one_in(30) ? NULL : (pointer))

static double odd_number(void)
{
    static const double odd[] = {0.0,      -0.0,     1.0,       -1.0, 1e-310, DBL_MIN, DBL_MAX,
                                 -DBL_MAX, HUGE_VAL, -HUGE_VAL, NAN,  1e19,   2.5,     1e3};

    return odd[random_below(&seed, (int)COUNT(odd))];
}

static int odd_int(void)
{
    static const int odd[] = {0, 1, -1, 2, 33, 99999, INT_MAX, INT_MIN, MASONRY_TOP, MASONRY_BACK};

    return odd[random_below(&seed, (int)COUNT(odd))];
}

static double number_for(masonry_key key)
{
    return one_in(8) ? odd_number() : random_value(&seed, key);
}

static masonry_choice choice_from(masonry_choice first)
{
    return one_in(20) ? odd_int() : first + random_below(&seed, 2);
}

#define ARG(name) number_for(MASONRY_ARGUMENT_##name)

/* Mostly the right function of the right handle. */
#define KEYED(handle, suffix, ...)                                                                 \
    (one_in(6) ? masonry_##handle##_unset##suffix(__VA_ARGS__, key)                                \
     : takes_choice                                                                                \
         ? masonry_##handle##_choose##suffix(__VA_ARGS__, key, one_in(8) ? odd_int() : (int)valid) \
         : masonry_##handle##_set##suffix(__VA_ARGS__, key, one_in(8) ? odd_number() : valid))

static void call_keyed(void)
{
    const masonry_key real = random_key(&seed);
    const double valid = random_value(&seed, real);
    const masonry_key key = one_in(100) ? odd_int() : real;
    const int takes_choice = masonry_id_kind(real) == MASONRY_KIND_CHOICE_KEY;
    masonry_junction *junction = OR_NULL(rig.junctions[random_below(&seed, 2)]);

    switch (one_in(100) ? 1 + random_below(&seed, 7) : real / 1000) {
    case MASONRY_MATERIAL_F_XK / 1000:
        KEYED(material, , OR_NULL(rig.material));
        break;
    case MASONRY_WALL_HEIGHT / 1000:
        KEYED(wall, , OR_NULL(rig.wall));
        break;
    case MASONRY_JUNCTION_BEARING_DEPTH / 1000:
        KEYED(junction, , junction);
        break;
    case MASONRY_SLAB_SPAN / 1000:
        KEYED(junction, _slab, junction, choice_from(MASONRY_FRONT));
        break;
    case MASONRY_LOAD_SITUATION / 1000:
        KEYED(load_case, , OR_NULL(rig.load));
        break;
    case MASONRY_CODE_STANDARD / 1000:
        KEYED(code, , OR_NULL(rig.code));
        break;
    case MASONRY_BUILDING_CLASS / 1000:
        KEYED(building, , OR_NULL(building));
        break;
    default:
        break;
    }
}

static void call_lists(void)
{
    const double rotations[] = {-fabs(ARG(CURVE_ROTATION)), 0.0, fabs(ARG(CURVE_ROTATION))};
    const double moments[] = {fabs(ARG(CURVE_MOMENT)), 0.0, -fabs(ARG(CURVE_MOMENT))};

    switch (random_below(&seed, 8)) {
    case 0:
        masonry_load_case_add_pressure(OR_NULL(rig.load), 0.1 * ARG(PRESSURE_FROM),
                                       ARG(PRESSURE_TO), ARG(PRESSURE_AT_FROM),
                                       ARG(PRESSURE_AT_TO));
        break;
    case 1:
        masonry_load_case_add_line_load(OR_NULL(rig.load), ARG(LINE_LOAD_HEIGHT), ARG(LINE_LOAD));
        break;
    case 2:
        masonry_load_case_clear_lateral(OR_NULL(rig.load));
        break;
    case 3:
        masonry_junction_set_slab_curve(rig.junctions[random_below(&seed, 2)],
                                        choice_from(MASONRY_FRONT), random_below(&seed, 5) - 1,
                                        OR_NULL(rotations), OR_NULL(moments));
        break;
    case 4:
        masonry_stack_add_storey(OR_NULL(stack), OR_NULL(rig_wall()), OR_NULL(rig.load));
        break;
    case 5:
        masonry_building_add_storey(OR_NULL(building), ARG(STOREY_HEIGHT), ARG(STOREY_MASS));
        break;
    case 6:
        masonry_building_add_wall(OR_NULL(building), OR_NULL(rig_wall()), OR_NULL(rig.load));
        break;
    default:
        masonry_load_case_choose(rig.load, MASONRY_LOAD_ACTION,
                                 MASONRY_ACTION_PERMANENT + 7 * random_below(&seed, 2));
        masonry_actions_add(OR_NULL(actions), OR_NULL(rig.load));
        masonry_load_case_unset(rig.load, MASONRY_LOAD_ACTION);
    }
}

static void call_figures(void)
{
    const masonry_choice system =
        one_in(20) ? odd_int() : MASONRY_SYSTEM_1 + random_below(&seed, 3);
    const masonry_choice law = choice_from(MASONRY_LAW_FIGUR_3);
    double x[4] = {0.0, 0.0, 0.0, 0.0};
    char text[8];

    masonry_sia266_k_n_eccentric(system, law, ARG(SLENDERNESS), ARG(MODULUS_RATIO),
                                 ARG(ECCENTRICITY_RATIO), OR_NULL(x), OR_NULL(text), sizeof text);
    masonry_sia266_k_n_rotated(system, law, ARG(SLENDERNESS), ARG(MODULUS_RATIO), ARG(ROTATION),
                               OR_NULL(x + 1), OR_NULL(text), 0);
    masonry_sia266_k_r(system, ARG(HEIGHT_RATIO), ARG(SCALED_ROTATION), OR_NULL(x + 2), text, 1);
    masonry_sia266_k_v(ARG(LOAD_LEVEL), ARG(ASPECT), ARG(STRENGTH_RATIO), ARG(FRICTION),
                       OR_NULL(x + 3), text, sizeof text);
    assert_false(isnan(x[0]) || isnan(x[1]) || isnan(x[2]) || isnan(x[3]));
}

static void call_readers(void)
{
    const masonry_result *result = OR_NULL(rig.result);
    const int i = odd_int();
    double x[2];
    char text[5];
    int count = 0;

    masonry_result_check_curve(result, i, MASONRY_CURVE_ECCENTRICITY, OR_NULL(x), OR_NULL(x),
                               random_below(&seed, 4) - 1, OR_NULL(&count));
    masonry_result_check_value(result, i, odd_int(), OR_NULL(x));
    masonry_result_note_text(result, i, OR_NULL(text), sizeof text);
    masonry_wall_get(OR_NULL(rig.wall), odd_int(), OR_NULL(x));
    masonry_wall_status(OR_NULL(rig.wall), OR_NULL(text), sizeof text);
    masonry_key_range(odd_int(), OR_NULL(x), OR_NULL(x));
    masonry_key_choice_at(random_key(&seed), odd_int());
    masonry_combination_count(rig.code, rig.wall, OR_NULL(actions), OR_NULL(&count), NULL, 0);
    assert_non_null(masonry_result_step_symbol(result, i, odd_int()));
    assert_non_null(masonry_result_part_wall_name(result, i));
    assert_non_null(masonry_id_name(masonry_id_at(i)));
    assert_non_null(masonry_status_text(i));
    assert_non_null(masonry_verdict_text(i));
}

static void call_verify(void)
{
    const masonry_code *code = OR_NULL(rig.code);
    const int kind = random_below(&seed, 7);
    const masonry_status status =
        kind == 0   ? masonry_verify_stack(code, OR_NULL(stack), rig.result)
        : kind == 1 ? masonry_verify_building(code, OR_NULL(building), rig.result)
        : kind == 2 ? masonry_verify_combinations(code, rig_wall(), OR_NULL(actions), rig.result)
        : kind == 3 ? masonry_material_properties(code, OR_NULL(rig.material), rig.result)
        : kind == 4 ? masonry_analyse(code, rig_wall(), rig.load, rig.result)
                    : masonry_verify(code, rig_wall(), rig.load, rig.result);

    assert_int_equal(status, masonry_result_status(rig.result));
    assert_int_not_equal(status, MASONRY_ERROR_CONVERGENCE);
    if (audit(rig.result) != NULL) {
        fail_msg("call %d: %s", kind, audit(rig.result));
    }
    if (kind > 3 && (masonry_wall_status(rig.wall, NULL, 0) != MASONRY_OK ||
                     masonry_load_case_status(rig.load, NULL, 0) != MASONRY_OK ||
                     masonry_material_status(rig.material, NULL, 0) != MASONRY_OK ||
                     masonry_code_status(rig.code, NULL, 0) != MASONRY_OK)) {
        assert_int_not_equal(status, MASONRY_OK);
    }
}

TEST(no_sequence_of_calls_breaks_the_library)
{
    static void (*const calls[])(void) = {call_keyed,   call_keyed,   call_lists, call_lists,
                                          call_figures, call_readers, call_verify};

    for (int run = 0; run < sample_count(400); run++) {
        seed = (uint64_t)run;
        given_sample((sample){MASONRY_SIA_266 + run % 4, seed, run % 5 == 0, 1.0, 1.0, 1.0});
        masonry_stack_new(&stack);
        masonry_building_new(&building);
        masonry_actions_new(&actions);
        for (int i = 0; i < 30; i++) {
            calls[random_below(&seed, (int)COUNT(calls))]();
        }
        masonry_stack_free(stack);
        masonry_building_free(building);
        masonry_actions_free(actions);
    }
}
