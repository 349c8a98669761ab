/* Load cases from characteristic actions. */
#include <time.h>

#include "support/german.h"

#define FORCE(value) S(LOAD_NORMAL_FORCE, value)

static const masonry_choice standards[] = {MASONRY_SIA_266, MASONRY_DIN_EN_1996_1_1,
                                           MASONRY_DIN_EN_1996_3, MASONRY_DIN_1053_100};

/* An outer wall that every standard takes, under a permanent action. */
static void given_wall(masonry_choice standard, double permanent)
{
    rig_reset(standard);
    no_actions();
    ALSO(MK, S(MATERIAL_COURSE_HEIGHT, 0.2), UNITS(CLAY_PERFORATED, 12, IIA), SIZE(0.24, 2.5, 2.0),
         C(WALL_POSITION, OUTER_WALL), S(WALL_BUILDING_HEIGHT, 10.0), SLAB(TOP, FRONT, SPAN, 4.0),
         SLAB(TOP, FRONT, IMPOSED_LOAD, 2.5e3), J(TOP, ROOF, MASONRY_NO), C(WALL_TOP, END_HINGED));
    ACTION(PERMANENT, "G", FORCE(permanent));
}

static void given_house(masonry_choice standard)
{
    given_wall(standard, 100e3);
    ACTION(DWELLING, "Q", FORCE(40e3));
    ACTION(SNOW, "S", FORCE(10e3));
    ACTION(WIND, "W", S(LOAD_PRESSURE, 800.0));
}

static double given(masonry_key key)
{
    double value = 0.0;

    assert_int_equal(masonry_load_case_get(rig.load, key, &value), MASONRY_OK);
    return value;
}

#define GOT(key) given(MASONRY_LOAD_##key)

static int counts_as_wind(void)
{
    masonry_choice wind = 0;

    masonry_load_case_get_choice(rig.load, MASONRY_LOAD_WIND, &wind);
    return wind == MASONRY_YES;
}

#define assert_rejected(status, text)                                                              \
    do {                                                                                           \
        assert_int_equal(                                                                          \
            masonry_verify_combinations(rig.code, rig_wall(), rig_actions, rig.result),            \
            MASONRY_ERROR_##status);                                                               \
        assert_contains(masonry_result_message(rig.result), text);                                 \
        assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_EVALUATED);               \
    } while (0)

TEST(each_action_leads_and_wind_blows_both_ways)
{
    for (size_t i = 0; i < COUNT(standards); i++) {
        given_house(standards[i]);
        ALSO(C(CODE_COMBINE_ACCIDENTAL, NO), C(CODE_COMBINE_SERVICE, NO));
        /* For each of two γ_G: G alone, Q and S leading in 6 ways each, and W in 8. */
        assert_int_equal(combination_count(), 42);
        assert_true(TAKE(ULTIMATE, "1.35 G + 1.5 Q + 0.75 S + 0.9 W"));
        assert_close(GOT(NORMAL_FORCE), 202.5e3, 1e-12);
        assert_close(GOT(PRESSURE), 720.0, 1e-12);
        assert_true(TAKE(ULTIMATE, "1.35 G + 1.05 Q + 1.5 S − 0.9 W"));
        assert_close(GOT(NORMAL_FORCE), 192e3, 1e-12);
        assert_close(GOT(PERMANENT_FACTOR), 1.35, 1e-12);
        assert_close(GOT(IMPOSED_FACTOR), 1.05, 1e-12);
        assert_true(TAKE(ULTIMATE, "1.35 G + 1.05 Q + 0.75 S + 1.5 W"));
        assert_true(TAKE(ULTIMATE, i == 0 ? "0.8 G − 1.5 W" : "1 G − 1.5 W"));
        assert_close(GOT(NORMAL_FORCE), i == 0 ? 80e3 : 100e3, 1e-12);
        assert_close(GOT(PRESSURE), -1200.0, 1e-12);
        assert_true(GOT(IMPOSED_FACTOR) == 0.0 && counts_as_wind());
        assert_false(TAKE(ULTIMATE, "1.35 G + 1.5 Q + 1.5 S"));
    }
}

TEST(each_standard_gets_the_situations_that_it_checks)
{
    /* Characteristic, frequent and quasi-permanent. */
    static const int services[][3] = {{0, 0, 1}, {1, 1, 0}, {0, 0, 0}, {1, 0, 0}};

    for (size_t i = 0; i < COUNT(standards); i++) {
        given_house(standards[i]);
        assert_true(TAKE(ACCIDENTAL, "1 G + 0.3 Q − 0.5 W"));
        assert_int_equal(TAKE(SERVICE_CHARACTERISTIC, "1 G + 1 Q + 0.5 S + 0.6 W"), services[i][0]);
        assert_int_equal(TAKE(SERVICE_FREQUENT, "1 G + 0.3 Q + 0.2 S"), services[i][1]);
        assert_int_equal(TAKE(SERVICE_QUASI_PERMANENT, "1 G + 0.3 Q"), services[i][2]);
        assert_int_equal(verify_combinations(), MASONRY_SATISFIED);
    }
}

TEST(psi_comes_from_the_table_or_the_caller)
{
    static const double table[][3] = {{0.7, 0.5, 0.3}, {0.7, 0.7, 0.6}, {1.0, 0.9, 0.8},
                                      {0.5, 0.2, 0.0}, {0.7, 0.5, 0.2}, {0.6, 0.5, 0.0}};

    for (int kind = 0; kind < (int)COUNT(table); kind++) {
        int found = 0;

        given_wall(MASONRY_DIN_1053_100, 100e3);
        ALSO({MASONRY_LOAD_ACTION, MASONRY_ACTION_DWELLING + kind, 0, 0}, FORCE(10e3));
        rig_act(NULL);
        verify_combinations();
        for (int i = 0; i < masonry_result_input_count(rig.result); i++) {
            const int psi = masonry_result_input_key(rig.result, i) - MASONRY_LOAD_PSI_0;

            if (psi >= 0 && psi < 3) {
                assert_near(masonry_result_input_value(rig.result, i), table[kind][psi], 1e-12);
                found++;
            }
        }
        assert_int_equal(found, 3);
    }
    assert_string_equal(case_of(CHECK(NORMAL_FORCE)), "1.35 G + 1.5 W2");
    ACTION(SNOW, "S", FORCE(1e3), S(LOAD_PSI_0, 0.4), S(LOAD_PSI_1, 0.35), S(LOAD_PSI_2, 0.1));
    ALSO(S(CODE_GAMMA_G, 1.2), S(CODE_GAMMA_Q, 1.6));
    assert_true(TAKE(ULTIMATE, "1.2 G + 1.6 W2 + 0.64 S"));
    assert_true(TAKE(ACCIDENTAL, "1 G + 0.5 W2 + 0.1 S"));
    assert_true(TAKE(ACCIDENTAL, "1 G + 0.35 S"));
}

TEST(the_favourable_factor_of_sia_260_is_unconfirmed)
{
    given_wall(MASONRY_SIA_266, 100e3);
    verify_combinations();
    assert_true(HAS_NOTE_ON(UNCONFIRMED, CODE_GAMMA_G_FAVOURABLE));
    ALSO(S(CODE_GAMMA_G_FAVOURABLE, 0.9));
    verify_combinations();
    assert_false(HAS_NOTE_ON(UNCONFIRMED, CODE_GAMMA_G_FAVOURABLE));
    assert_false(HAS_NOTE_ON(UNUSED, CODE_GAMMA_G_FAVOURABLE));
    assert_true(TAKE(ULTIMATE, "0.9 G"));
    given_wall(MASONRY_DIN_EN_1996_1_1, 100e3);
    verify_combinations();
    assert_false(HAS_NOTE_ON(UNCONFIRMED, CODE_GAMMA_G_FAVOURABLE));
}

TEST(each_check_names_its_governing_combination)
{
    given_wall(MASONRY_DIN_EN_1996_3, 14e3);
    ACTION(DWELLING, "Q", FORCE(200e3));
    ACTION(WIND, "W", S(LOAD_PRESSURE, 1e3));
    /* N_min = 3 · 1.5 · 2.5² · 2/(16 (0.24 − 2.5/300)) = 15.175 kN. */
    assert_int_equal(verify_combinations(), MASONRY_NOT_SATISFIED);
    assert_string_equal(case_of(CHECK(WIND_LEAST_FORCE)), "1 G + 1.5 W");
    assert_close(utilisation(CHECK(WIND_LEAST_FORCE)), 15.175 / 14.0, 1e-4);
    assert_string_equal(case_of(CHECK(NORMAL_FORCE)), "1.35 G + 1.5 Q");
    assert_close(demand(CHECK(NORMAL_FORCE)), 318.9e3, 1e-12);
    assert_true(HAS_NOTE(GOVERNING_CASES) && HAS_NOTE_ON(UNCONFIRMED, LOAD_LEAST_FORCE));

    given_wall(MASONRY_DIN_EN_1996_3, 14e3);
    ACTION(WIND, "W", S(LOAD_PRESSURE, 1e3), S(LOAD_LEAST_FORCE, 9e3));
    assert_int_equal(verify_combinations(), MASONRY_SATISFIED);
    assert_close(demand(CHECK(WIND_LEAST_FORCE)), 13.5e3, 1e-12);
    assert_false(HAS_NOTE(UNCONFIRMED));
}

TEST(one_call_finds_what_the_worst_single_case_finds)
{
    for (size_t i = 0; i < COUNT(standards); i++) {
        double worst = 0.0;

        given_house(standards[i]);
        const int count = combination_count();
        for (int k = 0; k < count; k++) {
            masonry_combination_get(rig.code, rig.wall, rig_actions, k, rig.load, NULL, 0);
            verify();
            worst = fmax(worst, masonry_result_utilisation(rig.result));
        }
        verify_combinations();
        assert_true(masonry_result_utilisation(rig.result) == worst);
        assert_int_equal((int)VALUE(CASE_COUNT), count);

        const int part =
            masonry_result_check_part(rig.result, masonry_result_governing_check(rig.result));
        masonry_combination_get(rig.code, rig.wall, rig_actions,
                                masonry_result_part_case(rig.result, part), rig.load, NULL, 0);
        verify();
        assert_true(masonry_result_utilisation(rig.result) == worst);
    }
}

TEST(the_simplified_combination_is_for_light_slabs_and_vertical_loads)
{
    static const double most[] = {0.0, 3e3, 3e3, 2.5e3};

    for (size_t i = 1; i < COUNT(standards); i++) {
        given_house(standards[i]);
        ALSO(C(CODE_COMBINE_SIMPLIFIED, YES), SLAB(TOP, FRONT, IMPOSED_LOAD, most[i]));
        assert_true(TAKE(ULTIMATE, "1.4 G + 1.4 Q + 1.4 S"));
        assert_close(GOT(NORMAL_FORCE), 210e3, 1e-12);
        assert_true(TAKE(ULTIMATE, "1 G + 1.5 W"));
        ALSO(SLAB(TOP, FRONT, IMPOSED_LOAD, most[i] + 1.0));
        assert_rejected(CONFLICT, "1.4 (G + Q) allows");
    }
    given_wall(MASONRY_DIN_EN_1996_1_1, 100e3);
    masonry_load_case_add_line_load(rig.load, 1.0, 500.0);
    ACTION(DWELLING, "Q", FORCE(0.0));
    ALSO(C(CODE_COMBINE_SIMPLIFIED, YES));
    assert_true(TAKE(ULTIMATE, "1 G + 1.5 Q"));
    given_house(MASONRY_SIA_266);
    ALSO(C(CODE_COMBINE_SIMPLIFIED, YES));
    assert_rejected(CONFLICT, "needs a German code");
}

TEST(moments_and_lateral_loads_add_up)
{
    given_wall(MASONRY_DIN_EN_1996_1_1, 0.0);
    no_actions();
    ACTION(PERMANENT, "G", FORCE(100e3), S(LOAD_TOP_ECCENTRICITY, 0.02));
    masonry_load_case_add_pressure(rig.load, 0.0, 2.5, 400.0, 400.0);
    masonry_load_case_add_line_load(rig.load, 1.25, 200.0);
    ACTION(STORAGE, "Q", FORCE(40e3), S(LOAD_TOP_ECCENTRICITY, -0.01), S(LOAD_BASE_MOMENT, 1e3));
    assert_true(TAKE(ULTIMATE, "1.35 G + 1.5 Q"));
    assert_close(VALUE(TOP_MOMENT), 2700.0 - 600.0, 1e-9);
    assert_close(VALUE(BASE_MOMENT), 1500.0, 1e-9);
    assert_close(VALUE_OF(CHECK_AT(NORMAL_FORCE, MID_HEIGHT), MOMENT),
                 1800.0 + 1.5 * 2.0 * (312.5 + 125.0), 1e-9);
}

TEST(the_earth_takes_its_own_factor)
{
    given_wall(MASONRY_DIN_EN_1996_1_1, 100e3);
    ALSO(S(WALL_FILL_HEIGHT, 2.5), S(WALL_FILL_WEIGHT, 18e3), S(WALL_FILL_COEFFICIENT, 0.3));
    ACTION(EARTH, "E", FORCE(0.0));
    assert_true(TAKE(ULTIMATE, "1 G + 1.35 E"));
    assert_close(demand(CHECK_AT(OUT_OF_PLANE_SHEAR, BASE)), 1.35 * 13.5e3 * 2.5 / 3.0 * 2.0, 1e-9);
    assert_true(TAKE(ULTIMATE, "1.35 G + 1 E"));
    assert_close(GOT(EARTH_FACTOR), 1.0, 1e-12);
}

TEST(winds_and_accidents_exclude_each_other)
{
    given_wall(MASONRY_DIN_EN_1996_3, 100e3);
    ACTION(WIND, "P", S(LOAD_PRESSURE, 800.0), C(LOAD_REVERSIBLE, NO));
    ACTION(WIND, "S", S(LOAD_PRESSURE, -500.0), C(LOAD_REVERSIBLE, NO));
    ACTION(ACCIDENTAL, "A", FORCE(50e3));
    ACTION(ACCIDENTAL, "B", FORCE(-50e3));
    /* No wind, P or S: with two γ_G, and with A or B. */
    assert_int_equal(combination_count(), 12);
    assert_true(TAKE(ACCIDENTAL, "1 G + 0.5 S + 1 B"));
    assert_close(GOT(NORMAL_FORCE), 50e3, 1e-12);
    ALSO(C(CODE_COMBINE_ACCIDENTAL, NO));
    assert_rejected(CONFLICT, "an accidental action is given");
}

TEST(another_horizontal_load_does_not_pass_for_wind)
{
    given_wall(MASONRY_DIN_EN_1996_1_1, 200e3);
    ACTION(WIND, "W", S(LOAD_SHEAR_FORCE, 10e3));
    ACTION(PERMANENT, "H", S(LOAD_SHEAR_FORCE, 12e3));
    ACTION(STORAGE, "Q", S(LOAD_PRESSURE, 100.0));
    assert_true(TAKE(ULTIMATE, "1 G + 1.5 W + 1 H") && counts_as_wind());
    assert_true(TAKE(ULTIMATE, "1 G + 1.5 W + 1.35 H") && !counts_as_wind());
    assert_true(TAKE(ULTIMATE, "1 G + 1.5 W + 1 H + 1.5 Q") && !counts_as_wind());
}

TEST(a_load_that_no_check_reads_is_outside_the_scope)
{
    given_wall(MASONRY_DIN_EN_1996_3, 100e3);
    ACTION(WIND, "W", S(LOAD_SHEAR_FORCE, 10e3));
    assert_int_equal(verify_combinations(), MASONRY_OUTSIDE_SCOPE);
    assert_true(HAS_NOTE_ON(NOT_CARRIED, LOAD_SHEAR_FORCE));
}

TEST(too_many_combinations_are_refused_at_once)
{
    given_wall(MASONRY_DIN_EN_1996_3, 100e3);
    ALSO(C(CODE_COMBINE_ACCIDENTAL, NO));
    for (int i = 0; i < 7; i++) {
        ACTION(DWELLING, NULL, FORCE(1e3));
    }
    assert_int_equal(combination_count(), 2 * (1 + 7 * 64));
    ACTION(DWELLING, NULL, FORCE(1e3));
    assert_rejected(RANGE, "9 actions give more than 2000 combinations");
    for (int i = 0; i < 3; i++) {
        ACTION(SNOW, NULL, FORCE(1e3), C(LOAD_REVERSIBLE, YES));
    }
    const clock_t start = clock();
    assert_rejected(RANGE, "12 actions give more than 2000 combinations");
    assert_true(clock() - start < 2 * CLOCKS_PER_SEC);
    assert_int_equal(masonry_actions_add(rig_actions, rig.load), MASONRY_ERROR_RANGE);
    assert_rejected(RANGE, "number of actions");
}

TEST(faulty_actions_are_named)
{
    given_wall(MASONRY_DIN_1053_100, 100e3);
    rig_act("no kind");
    assert_rejected(MISSING, "MASONRY_LOAD_ACTION");
    given_wall(MASONRY_DIN_1053_100, 100e3);
    ACTION(PERMANENT, "G2", S(LOAD_PSI_0, 0.5));
    assert_rejected(CONFLICT, "(MASONRY_LOAD_PSI_0) has no meaning");
    given_wall(MASONRY_DIN_1053_100, 100e3);
    ACTION(SNOW, "S", FORCE(NAN));
    assert_rejected(RANGE, "(action 1)");
    given_wall(MASONRY_DIN_1053_100, 0.9e9);
    assert_rejected(RANGE, "combination 0");
    no_actions();
    ACTION(SNOW, "S", FORCE(1e3));
    assert_rejected(MISSING, "a permanent action is missing");
}

TEST(the_calls_refuse_null_and_a_wrong_index)
{
    char message[MASONRY_MESSAGE_SIZE];
    masonry_actions *copy = NULL;
    int count = 0;

    given_wall(MASONRY_DIN_EN_1996_3, 100e3);
    ALSO(FORCE(7e3));
    assert_int_equal(combination_count(), 3);
    assert_int_equal(masonry_combination_get(rig.code, rig.wall, rig_actions, 3, rig.load, message,
                                             sizeof message),
                     MASONRY_ERROR_RANGE);
    assert_string_equal(message, "index 3 is outside 0 to 2");
    assert_true(GOT(NORMAL_FORCE) == 7e3);
    assert_int_equal(masonry_combination_count(rig.code, rig.wall, rig_actions, NULL, NULL, 0),
                     MASONRY_ERROR_NULL);
    assert_int_equal(masonry_combination_count(rig.code, rig.wall, NULL, &count, NULL, 0),
                     MASONRY_ERROR_NULL);
    assert_int_equal(masonry_verify_combinations(rig.code, rig.wall, rig_actions, NULL),
                     MASONRY_ERROR_NULL);
    assert_int_equal(masonry_actions_add(NULL, rig.load), MASONRY_ERROR_NULL);

    assert_int_equal(masonry_actions_clone(&copy, rig_actions), MASONRY_OK);
    assert_int_equal(masonry_actions_add(rig_actions, NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_actions_status(rig_actions, NULL, 0), MASONRY_ERROR_NULL);
    assert_rejected(NULL, "load case");
    assert_int_equal(masonry_combination_count(rig.code, rig.wall, copy, &count, NULL, 0),
                     MASONRY_OK);
    assert_int_equal(count, 3);
    masonry_actions_free(copy);
}

TEST(a_report_names_each_action_and_lists_its_lateral_loads)
{
    static char text[1 << 16];
    masonry_actions *own = NULL;

    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 100e3),
          C(LOAD_ACTION, ACTION_PERMANENT), C(CODE_COMBINE_SERVICE, NO));
    masonry_actions_new(&own);
    masonry_actions_add(own, rig.load);
    ALSO(C(LOAD_ACTION, ACTION_ASSEMBLY));
    masonry_load_case_set_name(rig.load, "Rail");
    masonry_load_case_add_line_load(rig.load, 1.0, 777.0);
    masonry_actions_add(own, rig.load);
    masonry_verify_combinations(rig.code, rig_wall(), own, rig.result);
    masonry_actions_free(own);
    assert_int_equal(masonry_report(rig.result, MASONRY_FORMAT_TEXT, MASONRY_LANGUAGE_ENGLISH, NULL,
                                    text, sizeof text, NULL),
                     MASONRY_OK);
    assert_contains(text, "Action 2: Rail");
    assert_contains(text, "0.777 kN/m");
}
