/* 4.6. */
#include "support/rig.h"

/* Tabelle 10, line by line as printed. */
static const int printed[24][6] = {
    {115, 125, 175, 250, 300, 350}, {115, 115, 125, 150, 200, 250}, {150, 175, 200, 225, 250, 300},
    {125, 150, 175, 200, 225, 275}, {115, 125, 150, 175, 225, 275}, {115, 115, 125, 150, 200, 250},
    {115, 125, 150, 175, 200, 250}, {115, 115, 125, 150, 175, 200}, {115, 115, 150, 175, 225, 275},
    {115, 115, 115, 125, 175, 225}, {125, 150, 150, 175, 200, 250}, {115, 115, 125, 150, 175, 225},
    {115, 115, 125, 150, 200, 250}, {115, 115, 115, 125, 175, 225}, {115, 115, 125, 150, 175, 225},
    {115, 115, 115, 125, 150, 200}, {60, 100, 115, 125, 175, 200},  {50, 60, 75, 100, 150, 175},
    {75, 75, 100, 115, 150, 175},   {50, 50, 75, 100, 115, 150},    {75, 100, 125, 150, 175, 200},
    {50, 75, 100, 125, 150, 175},   {75, 75, 100, 115, 125, 150},   {50, 50, 75, 100, 115, 125}};

static void given_fire(double t, double l, double force)
{
    GIVEN(SIA_266, MK, C(LOAD_SITUATION, FIRE), C(MATERIAL_FILLED_HEAD_JOINTS, YES),
          SIZE(t, 2.5, l), S(LOAD_NORMAL_FORCE, force), C(WALL_FIRE_ROLE, FIRE_R),
          C(WALL_FIRE_DURATION, FIRE_120));
}

TEST(tabelle_10_cell_by_cell)
{
    static const int line_of_type[] = {0, 0, 2, 2, 4, 6, 6};

    for (int i = 0; i < 3 * 7 * 2 * 6; i++) {
        const int role = i / 84;
        const int type = i / 12 % 7;
        const int plastered = i / 6 % 2;

        given_fire(0.4, 2.0, role == 2 ? 0.0 : 50e3);
        ALSO(S(WALL_FIRE_ROLE, MASONRY_FIRE_R + role),
             S(MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB + type),
             S(WALL_PLASTERED, MASONRY_NO + plastered),
             S(WALL_FIRE_DURATION, MASONRY_FIRE_30 + i % 6));
        assert_verdict(SATISFIED);
        assert_near(demand(CHECK(FIRE_THICKNESS)),
                    1e-3 * printed[8 * role + line_of_type[type] + plastered][i % 6], 1e-15);
    }
}

TEST(a_utilisation_of_0_6_asks_for_the_next_class_or_25_mm)
{
    given_fire(0.175, 1.0, 0.599 * 612.5e3);
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 0.6 * 612.5e3));
    assert_verdict(NOT_SATISFIED);
    assert_close(demand(CHECK(FIRE_THICKNESS)), 0.2, 1e-14);
    ALSO(C(WALL_FIRE_DURATION, FIRE_30));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(FIRE_THICKNESS)), 0.125, 1e-14);
    ALSO(C(WALL_FIRE_DURATION, FIRE_240));
    verify();
    assert_close(demand(CHECK(FIRE_THICKNESS)), 0.3, 1e-14);
}

TEST(the_slenderness_limits)
{
    given_fire(0.2, 2.0, 20e3);
    ALSO(C(CODE_DETAILING, NO), S(WALL_HEIGHT, 5.6));
    assert_verdict(SATISFIED);
    ALSO(S(WALL_HEIGHT, 5.61));
    assert_verdict(OUTSIDE_SCOPE);
    ALSO(C(WALL_FIRE_ROLE, FIRE_EI));
    assert_verdict(OUTSIDE_SCOPE);
    assert_true(HAS_NOTE(LOADED_PARTITION));
    ALSO(S(LOAD_NORMAL_FORCE, 0.0), S(WALL_HEIGHT, 8.0));
    assert_verdict(SATISFIED);
    ALSO(S(WALL_HEIGHT, 8.01));
    assert_verdict(OUTSIDE_SCOPE);
}

TEST(piers)
{
    given_fire(0.25, 0.4375, 20e3);
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(FIRE_PIER_AREA)), 0.5 * 0.175, 1e-14);
    ALSO(S(WALL_LENGTH, 0.437));
    assert_verdict(NOT_SATISFIED);
    given_fire(0.175, 0.6, 20e3);
    ALSO(C(MATERIAL_SIA266_TYPE, SIA266_MP));
    assert_verdict(SATISFIED);
    ALSO(S(WALL_LENGTH, 0.59));
    assert_verdict(NOT_SATISFIED);
    ALSO(C(WALL_PLASTERED, YES));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(FIRE_PIER_AREA)), 0.5 * 0.15, 1e-14);
    ALSO(S(WALL_LENGTH, 1.0));
    verify();
    assert_false(HAS_CHECK(FIRE_PIER_WIDTH));
}

TEST(two_leaves_count_together)
{
    given_fire(0.125, 2.0, 20e3);
    assert_verdict(NOT_SATISFIED);
    ALSO(S(WALL_OTHER_LEAF, 0.125));
    assert_verdict(SATISFIED);
}

TEST(open_head_joints_need_plaster_which_then_does_not_count)
{
    given_fire(0.175, 2.0, 20e3);
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, NO));
    assert_verdict(NOT_SATISFIED);
    ALSO(C(WALL_PLASTERED, YES));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(FIRE_THICKNESS)), 0.175, 1e-14);
}

TEST(other_masonry_is_not_in_the_table)
{
    given_fire(0.3, 2.0, 20e3);
    ALSO(S(MATERIAL_SIA266_TYPE, UNSET), S(MATERIAL_F_XK, 5e6), S(MATERIAL_F_YK, 2e6),
         S(MATERIAL_E_XK, 5e9));
    assert_verdict(OUTSIDE_SCOPE);
}
