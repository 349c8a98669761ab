/* Chapter 5, and Tabelle 3 and 5. */
#include "support/rig.h"

static void given_wall(void)
{
    GIVEN(SIA_266, MK, SIZE(0.2, 2.5, 3.0), S(LOAD_NORMAL_FORCE, 30e3));
}

static void assert_least(setting least)
{
    rig_apply(&least, 1);
    assert_verdict(SATISFIED);
    least.value *= 0.999;
    rig_apply(&least, 1);
    assert_verdict(NOT_SATISFIED);
    least.value /= 0.999;
    rig_apply(&least, 1);
}

#define LEAST(...) assert_least((setting)__VA_ARGS__)

TEST(the_least_thickness)
{
    given_wall();
    LEAST(S(WALL_THICKNESS, 0.115));
    ALSO(S(WALL_HEIGHT, 3.5));
    LEAST(S(WALL_THICKNESS, 0.125));
    ALSO(S(LOAD_SHEAR_FORCE, 2e3));
    LEAST(S(WALL_THICKNESS, 0.15));
    ALSO(S(WALL_THICKNESS, 0.12), C(CODE_DETAILING, NO));
    assert_verdict(SATISFIED);
}

TEST(a_condition_that_holds_is_not_the_utilisation)
{
    given_wall();
    ALSO(S(WALL_THICKNESS, 0.115));
    verify();
    assert_true(masonry_result_utilisation(rig.result) < 0.1);
}

TEST(the_least_bearing)
{
    given_wall();
    ALSO(C(WALL_TOP, END_HINGED), SLAB(TOP, FRONT, SPAN, 4.0));
    LEAST(J(TOP, BEARING_DEPTH, 0.12));
    ALSO(S(WALL_THICKNESS, 0.15));
    LEAST(J(TOP, BEARING_DEPTH, 0.15));
}

TEST(the_overlaps)
{
    given_wall();
    ALSO(S(MATERIAL_UNIT_LENGTH, 0.3), C(MATERIAL_BONDED, YES));
    LEAST(S(MATERIAL_OVERLAP, 0.06));
    LEAST(S(MATERIAL_TRANSVERSE_OVERLAP, 0.04));
}

TEST(the_covers)
{
    given_wall();
    LEAST(S(WALL_STEEL_COVER, 0.02));
    ALSO(C(WALL_PLASTERED, YES));
    LEAST(S(WALL_STEEL_COVER, 0.01));
    LEAST(S(WALL_BED_JOINT_COVER, 0.015));
    LEAST(S(WALL_BED_JOINT_CLEARANCE, 0.002));
}

TEST(the_anchorage_of_the_three_heavy_masonries)
{
    for (int type = 0; type < 7; type++) {
        given_wall();
        ALSO(S(MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB + type), S(WALL_BAR_DIAMETER, 0.008),
             S(WALL_ANCHORAGE_LENGTH, 2.0));
        if (type == 0 || type == 2 || type == 4) {
            LEAST(S(WALL_ANCHORAGE_LENGTH, 0.68));
        } else {
            assert_verdict(OUTSIDE_SCOPE);
        }
    }
}

TEST(tabelle_3_and_5_cell_by_cell)
{
    const double units[] = {28.0, 8.0, 14.0, 2.5, 22.0, 5.0, 2.5};
    const double mortars[] = {15.0, 5.0, 15.0, 5.0, 15.0};

    for (int type = 0; type < 7; type++) {
        given_wall();
        ALSO(S(MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB + type));
        LEAST(S(MATERIAL_UNIT_STRENGTH, units[type] * 1e6));
        if (type < 5) {
            LEAST(S(MATERIAL_MORTAR_STRENGTH, mortars[type] * 1e6));
        } else {
            ALSO(C(MATERIAL_MORTAR, MORTAR_THIN_BED));
            assert_verdict(SATISFIED);
            ALSO(C(MATERIAL_MORTAR, MORTAR_IIA));
            assert_verdict(NOT_SATISFIED);
        }
    }
    given_wall();
    ALSO(S(MATERIAL_F_XK, 5e6), S(MATERIAL_F_YK, 2e6), S(MATERIAL_E_XK, 5e9));
    LEAST(S(MATERIAL_UNIT_STRENGTH, 2.5e6));
    LEAST(S(MATERIAL_MORTAR_STRENGTH, 5e6));
}
