/* Writes reports and drawings of every kind into the folder $GALLERY, in the environment's locale.
 * Beside each goes a file of facts, taken from the result's own functions, for parse.py. */
#include "support/sample.h"

#include <inttypes.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "result/record.h"

/* Markup, quotes, controls, an override of direction, a noncharacter, and bytes that are no UTF-8:
 * stray, overlong, a surrogate, beyond U+10FFFF and cut short. */
#define HOSTILE                                                                                    \
    "</title></td><script>a_b&amp;\"'\\%s{0}]]>--> \x01\n\t\x7f\xc2\x85\xe2\x80\xae\xe2\x80\xac"   \
    "\xef\xbf\xbf \xff\x80\xc0\xaf\xed\xa0\x80\xf4\x90\x80\x80 ä€\xf0\x9f\xa7\xb1 \xe2\x82"

static const char *project = "Haus am Hang";
static char seen[MASONRY_CURVE_ECCENTRICITY][MASONRY_OUTSIDE_SCOPE + 1];

static FILE *create(const char *name, const char *suffix)
{
    char path[4096];

    assert_non_null(getenv("GALLERY"));
    snprintf(path, sizeof path, "%s/%s%s", getenv("GALLERY"), name, suffix);
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    return file;
}

static int MASONRY_CALL to_file(void *file, const char *bytes, size_t count)
{
    return fwrite(bytes, 1, count, file) != count;
}

static uint64_t bits(double value)
{
    uint64_t pattern = 0;

    memcpy(&pattern, &value, sizeof pattern);
    return pattern;
}

static void put_name(FILE *file, const char *kind, const char *name)
{
    fprintf(file, "%s x", kind);
    for (; *name != '\0'; name++) {
        fprintf(file, "%02x", (unsigned char)*name);
    }
    fputc('\n', file);
}

static void write_facts(const char *name)
{
    const masonry_result *r = rig.result;
    FILE *file = create(name, ".facts");

    put_name(file, "project", project);
    fprintf(file, "whole %d %d %016" PRIx64 "\n", masonry_result_verdict(r),
            masonry_result_governing_check(r), bits(masonry_result_utilisation(r)));
    for (int i = 0; i < masonry_result_part_count(r); i++) {
        put_name(file, "wall_name", masonry_result_part_wall_name(r, i));
        put_name(file, "case_name", masonry_result_part_case_name(r, i));
    }
    for (int i = 0; i < masonry_result_check_count(r); i++) {
        fprintf(file, "check %s %d %016" PRIx64 " %016" PRIx64 " %016" PRIx64 "\n",
                masonry_id_identifier(masonry_result_check_id(r, i)), verdict(i),
                bits(utilisation(i)), bits(demand(i)), bits(resistance(i)));
        for (int step = 0; step < masonry_result_step_count(r, i); step++) {
            fprintf(file, "step %016" PRIx64 "\n", bits(masonry_result_step_value(r, i, step)));
        }
    }
    fprintf(file, "counts %d %d\n", masonry_result_input_count(r), masonry_result_note_count(r));
    assert_int_equal(fclose(file), 0);
}

static void write_language(const char *name, masonry_choice language, const char *tag)
{
    static const char *const endings[] = {"txt", "html", "json"};
    char suffix[64];

    for (int i = 0; i < 3; i++) {
        snprintf(suffix, sizeof suffix, ".%s.%s", tag, endings[i]);
        FILE *file = create(name, suffix);
        assert_int_equal(masonry_report_write(rig.result, MASONRY_FORMAT_TEXT + i, language,
                                              project, to_file, file),
                         MASONRY_OK);
        assert_int_equal(fclose(file), 0);
    }
    for (int check = 0; check < masonry_result_check_count(rig.result); check++) {
        for (int i = 0; masonry_drawing_at(rig.result, check, i) != 0; i++) {
            const masonry_choice drawing = masonry_drawing_at(rig.result, check, i);

            snprintf(suffix, sizeof suffix, ".%s.%d.%d.svg", tag, check, drawing);
            FILE *file = create(name, suffix);
            assert_int_equal(
                masonry_drawing_write(rig.result, check, drawing, language, to_file, file),
                MASONRY_OK);
            assert_int_equal(fclose(file), 0);
        }
    }
}

static void show_result(const char *name)
{
    if (masonry_result_status(rig.result) != MASONRY_OK) {
        fail_msg("%s: %s", name, masonry_result_message(rig.result));
    }
    write_facts(name);
    write_language(name, MASONRY_LANGUAGE_ENGLISH, "en");
    write_language(name, MASONRY_LANGUAGE_GERMAN, "de");
}

static void show(const char *name)
{
    verify();
    show_result(name);
}

TEST(the_locale)
{
    FILE *file = create("separator", "");

    assert_non_null(setlocale(LC_ALL, ""));
    fputs(localeconv()->decimal_point, file);
    assert_int_equal(fclose(file), 0);
}

TEST(sia_walls)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 150e3),
          DECK(TOP, FRONT, 4.5, 0.22, 7e3, 2e3), DECK(BASE, FRONT, 4.0, 0.22, 7e3, 2e3),
          J(TOP, NEIGHBOUR_THICKNESS, 0.15), J(TOP, NEIGHBOUR_HEIGHT, 2.7),
          S(LOAD_FORCE_ABOVE, 120e3), J(BASE, NEIGHBOUR_THICKNESS, 0.2),
          J(BASE, NEIGHBOUR_HEIGHT, 2.5), S(LOAD_FORCE_BELOW, 200e3));
    masonry_wall_set_name(rig.wall, "W1");
    show("junctions");
    analyse();
    show_result("state");
    masonry_result_set_tracing(rig.result, 0);
    show("untraced");
    properties();
    show_result("properties");
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 250e3), C(WALL_TOP, END_ROTATED),
          S(LOAD_TOP_ROTATION, 0.008));
    show("rotated");
    GIVEN(SIA_266, MK, SIZE(0.175, 2.7, 4.0), S(LOAD_NORMAL_FORCE, 600e3),
          S(LOAD_SHEAR_FORCE, 260e3));
    show("shear");
    ALSO(C(LOAD_SITUATION, SERVICE_QUASI_PERMANENT), S(MATERIAL_COURSE_HEIGHT, 0.2));
    show("drift");
    GIVEN(SIA_266, MK, SIZE(0.18, 3.0, 1.0), S(WALL_VERTICAL_STEEL, 200e-6),
          S(WALL_VERTICAL_STEEL_DEPTH, 0.12), S(LOAD_NORMAL_FORCE, 30e3), S(LOAD_PRESSURE, 5e3),
          S(WALL_STEEL_COVER, 0.02), S(WALL_BED_JOINT_COVER, 0.01), S(WALL_BAR_DIAMETER, 0.008),
          S(WALL_BED_JOINT_CLEARANCE, 0.002), S(WALL_ANCHORAGE_LENGTH, 0.7),
          C(MATERIAL_BONDED, YES), S(MATERIAL_UNIT_LENGTH, 0.3), S(MATERIAL_OVERLAP, 0.1),
          S(MATERIAL_TRANSVERSE_OVERLAP, 0.05), S(MATERIAL_UNIT_STRENGTH, 25e6),
          S(MATERIAL_MORTAR_STRENGTH, 15e6));
    show("reinforced");
    GIVEN(SIA_266, MK, C(MATERIAL_FILLED_HEAD_JOINTS, YES), C(WALL_SPANS, SPANS_HORIZONTALLY),
          SIZE(0.25, 2.5, 3.5), S(LOAD_NORMAL_FORCE, 0.0), S(LOAD_PRESSURE, 1e3));
    show("arch");
    ALSO(S(WALL_HORIZONTAL_STEEL, 60e-6), S(WALL_HORIZONTAL_STEEL_DEPTH, 0.2));
    show("bed-joint-bars");
    GIVEN(SIA_266, C(MATERIAL_SIA266_TYPE, SIA266_MP), C(MATERIAL_MORTAR, MORTAR_IIA),
          SIZE(0.2, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 30e3));
    show("aerated");
    GIVEN(SIA_266, MK, C(LOAD_SITUATION, FIRE), C(MATERIAL_FILLED_HEAD_JOINTS, YES),
          SIZE(0.2, 2.5, 0.4), S(LOAD_NORMAL_FORCE, 30e3), C(WALL_FIRE_ROLE, FIRE_R),
          C(WALL_FIRE_DURATION, FIRE_120));
    show("fire");
}

static void show_building(const char *name, masonry_choice standard)
{
    masonry_building *building = NULL;

    masonry_building_new(&building);
    if (standard == MASONRY_SIA_266) {
        masonry_building_choose(building, MASONRY_BUILDING_CLASS, MASONRY_CLASS_II);
        masonry_building_choose(building, MASONRY_BUILDING_ZONE, MASONRY_ZONE_Z1A);
        masonry_building_choose(building, MASONRY_BUILDING_GROUND, MASONRY_GROUND_A);
    }
    masonry_building_add_storey(building, 2.5, 120e3);
    masonry_building_add_storey(building, 2.5, 100e3);
    for (int i = 0; i < 4; i++) {
        ALSO(S(WALL_DIRECTION, MASONRY_DIRECTION_X + i % 2), S(WALL_LENGTH, 3.0 + i));
        masonry_building_add_wall(building, rig_wall(), rig.load);
    }
    masonry_verify_building(rig.code, building, rig.result);
    masonry_building_free(building);
    show_result(name);
}

static void given_german_wall(masonry_choice standard)
{
    rig_reset(standard);
    ALSO(C(MATERIAL_UNIT, UNIT_KS_SOLID), S(MATERIAL_UNIT_CLASS, 12.0),
         C(MATERIAL_MORTAR, MORTAR_IIA), C(MATERIAL_VOIDS, VOIDS_NONE), SIZE(0.24, 2.6, 2.0),
         C(WALL_POSITION, INNER_WALL), S(WALL_BUILDING_HEIGHT, 9.0), S(WALL_WEIGHT, 4e3),
         DECK(TOP, FRONT, 4.5, 0.2, 6e3, 2e3), SLAB(TOP, FRONT, FRAME_MODULUS, 31e9),
         J(TOP, ROOF, MASONRY_NO), S(LOAD_NORMAL_FORCE, 300e3));
}

TEST(german_walls)
{
    given_german_wall(MASONRY_DIN_EN_1996_1_1);
    ALSO(S(LOAD_PERMANENT_FACTOR, 1.0));
    show("general");
    ALSO(C(MATERIAL_UNIT, UNIT_KS_XL), C(MATERIAL_MORTAR, MORTAR_THIN_BED),
         S(MATERIAL_UNIT_LENGTH, 0.5), S(MATERIAL_UNIT_HEIGHT, 0.625), S(MATERIAL_OVERLAP, 0.15),
         C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, 3.0), S(WALL_TOTAL_HEIGHT, 5.2),
         S(LOAD_SHEAR_FORCE, 30e3));
    show("elements");
    given_german_wall(MASONRY_DIN_EN_1996_1_1);
    ALSO(C(WALL_INFILL, YES), S(LOAD_PRESSURE, 500.0), S(LOAD_PERMANENT_FACTOR, 1.0));
    show("infill");
    given_german_wall(MASONRY_DIN_EN_1996_3);
    ALSO(C(WALL_POSITION, OUTER_WALL), C(LOAD_WIND, YES), S(LOAD_PRESSURE, 800.0),
         S(LOAD_PERMANENT_FACTOR, 1.0));
    show("wind");
    given_german_wall(MASONRY_DIN_1053_100);
    ALSO(S(MATERIAL_F_K, 5e6), C(CODE_BASEMENT, BASEMENT_TABLE), S(WALL_FILL_HEIGHT, 2.0),
         S(WALL_FILL_WEIGHT, 19e3), S(WALL_FILL_COEFFICIENT, 0.3), S(WALL_FILL_SURCHARGE, 5e3),
         S(LOAD_PERMANENT_FACTOR, 1.0));
    show("basement");
}

TEST(buildings_and_stacks)
{
    masonry_stack *stack = NULL;

    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 6.0), C(LOAD_SITUATION, SEISMIC), S(LOAD_NORMAL_FORCE, 300e3),
          C(WALL_FIXED_BY_SLABS, YES));
    show_building("pushover", MASONRY_SIA_266);
    ALSO(C(CODE_SEISMIC, SEISMIC_FORCE_BASED), S(LOAD_SHEAR_FORCE, 50e3));
    show_building("forces", MASONRY_SIA_266);
    given_german_wall(MASONRY_DIN_1053_100);
    ALSO(S(MATERIAL_F_K, 5e6), S(MATERIAL_MODULUS_FACTOR, 950.0));
    show_building("sway", MASONRY_DIN_1053_100);

    masonry_stack_new(&stack);
    for (int i = 1; i <= 3; i++) {
        GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 50e3 * i),
              DECK(TOP, FRONT, 4.5, 0.22, 7e3, 2e3));
        masonry_stack_add_storey(stack, rig_wall(), rig.load);
    }
    masonry_verify_stack(rig.code, stack, rig.result);
    masonry_stack_free(stack);
    show_result("stack");
}

static void show_combinations(const char *name, const char *wall, const char *action)
{
    masonry_actions *actions = NULL;

    given_german_wall(MASONRY_DIN_EN_1996_1_1);
    masonry_wall_set_name(rig.wall, wall);
    masonry_actions_new(&actions);
    ALSO(C(LOAD_ACTION, ACTION_PERMANENT));
    masonry_actions_add(actions, rig.load);
    masonry_load_case_set_name(rig.load, action);
    ALSO(C(LOAD_ACTION, ACTION_DWELLING), S(LOAD_NORMAL_FORCE, 350e3));
    masonry_actions_add(actions, rig.load);
    masonry_verify_combinations(rig.code, rig_wall(), actions, rig.result);
    masonry_actions_free(actions);
    show_result(name);
}

TEST(combinations_and_hostile_names)
{
    static char long_name[5001];
    const char *usual = project;

    show_combinations("combinations", "W2", "");
    project = HOSTILE;
    show_combinations("hostile", HOSTILE, HOSTILE);
    project = memset(long_name, 'W', sizeof long_name - 1);
    show_combinations("long", long_name + sizeof long_name - MSN_NAME_SIZE, "Q");
    project = usual;
}

/* Whether the result has a check, or a verdict of it, that no earlier sample had. */
static int is_new(void)
{
    int found = 0;

    for (int i = 0; i < masonry_result_check_count(rig.result); i++) {
        char *flag = &seen[masonry_result_check_id(rig.result, i)][verdict(i)];

        found |= !*flag;
        *flag = 1;
    }
    return found;
}

TEST(random_walls_of_every_standard)
{
    char name[32];

    for (int i = 0; i < 1000; i++) {
        given_sample((sample){MASONRY_SIA_266 + i % 4, (uint64_t)i, i % 5 == 0, 1.0, 1.0, 1.0});
        masonry_result_set_tracing(rig.result, 0);
        if (masonry_verify(rig.code, rig_wall(), rig.load, rig.result) == MASONRY_OK && is_new()) {
            snprintf(name, sizeof name, "sample-%d", i);
            masonry_result_set_tracing(rig.result, 1);
            show(name);
        }
    }
}

/* No wall has them all, and an id that is added later is covered at once. */
TEST(every_id_in_one_result)
{
    msn_reader in;

    GIVEN(SIA_266, MK);
    properties();
    msn_reader_open(&in, rig.code, NULL, NULL);
    msn_part_open(&in, rig.result, 1, 0);
    for (int i = 0; masonry_id_at(i) != 0; i++) {
        const masonry_id id = masonry_id_at(i);

        if (masonry_id_kind(id) == MASONRY_KIND_CHECK) {
            msn_check(rig.result, id, MASONRY_TOP, MSN_OWN_RULE, 2.0, 1.0 + i % 3);
        } else if (masonry_id_kind(id) == MASONRY_KIND_NOTE) {
            msn_because(rig.result, id, 1.0, 2.0);
        } else if (masonry_id_kind(id) == MASONRY_KIND_VALUE) {
            msn_value(rig.result, id, -HUGE_VAL, "", "");
        }
    }
    msn_check(rig.result, MASONRY_CHECK_STATE, MASONRY_TOP, "", 1.0, 0.0);
    msn_result_finish(rig.result);
    show_result("catalogue");
}
