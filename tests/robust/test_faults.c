/* Faults that other wall checkers have shipped, for every standard. */
#include "support/rig.h"

#define EACH_STANDARD(standard)                                                                    \
    for (masonry_choice standard = MASONRY_SIA_266; (standard) <= MASONRY_DIN_1053_100;            \
         (standard)++)

/* An inner wall between slabs, which every standard can verify and finds satisfied. */
static void given_sound_wall(masonry_choice standard)
{
    rig_reset(standard);
    ALSO(MK, S(MATERIAL_F_K, 6e6), C(MATERIAL_UNIT, UNIT_KS_SOLID), S(MATERIAL_UNIT_CLASS, 12.0),
         C(MATERIAL_MORTAR, MORTAR_IIA), S(MATERIAL_UNIT_LENGTH, 0.5),
         S(MATERIAL_UNIT_HEIGHT, 0.25), S(MATERIAL_OVERLAP, 0.125), C(MATERIAL_VOIDS, VOIDS_NONE),
         SIZE(0.24, 2.6, 2.0), C(WALL_POSITION, INNER_WALL), S(WALL_BUILDING_HEIGHT, 9.0),
         S(WALL_TOTAL_HEIGHT, 2.6), C(WALL_WEAKENED, NO), C(CODE_DETAILING, NO),
         S(LOAD_NORMAL_FORCE, 300e3), S(LOAD_PERMANENT_FACTOR, 1.35));
    for (int i = 0; i < 4; i++) {
        const masonry_choice side = MASONRY_FRONT + i % 2;
        masonry_junction *junction = rig_junction(MASONRY_TOP + i / 2);

        masonry_junction_choose(junction, MASONRY_JUNCTION_ROOF, MASONRY_NO);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_SPAN, 4.0);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_THICKNESS, 0.2);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_PERMANENT_LOAD, 6e3);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_IMPOSED_LOAD, 2e3);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_FRAME_MODULUS, 30e9);
    }
    assert_verdict(SATISFIED);
}

static void given_hinged_wall(masonry_choice standard)
{
    given_sound_wall(standard);
    for (int end = 0; end < 2; end++) {
        masonry_junction_free(rig.junctions[end]);
        rig.junctions[end] = NULL;
    }
}

static void assert_no_pass(void)
{
    masonry_verify(rig.code, rig_wall(), rig.load, rig.result);
    assert_int_not_equal(masonry_result_verdict(rig.result), MASONRY_SATISFIED);
    assert_true(masonry_result_utilisation(rig.result) > 1.0);
}

/* With and without slabs, and with each standard's simpler method. */
static void assert_never_passes(const setting *settings, size_t count)
{
    EACH_STANDARD(standard)
    {
        for (int variant = 0; variant < 4; variant++) {
            (variant % 2 ? given_hinged_wall : given_sound_wall)(standard);
            if (variant >= 2) {
                ALSO(C(CODE_ANALYSIS, ANALYSIS_SIMPLE), C(CODE_SHEAR, SHEAR_SIMPLE));
            }
            rig_apply(settings, count);
            assert_no_pass();
        }
    }
}

#define NEVER_PASSES(...)                                                                          \
    assert_never_passes((const setting[]){__VA_ARGS__}, COUNT(((const setting[]){__VA_ARGS__})))

TEST(a_resultant_outside_the_section)
{
    for (int sign = -1; sign <= 1; sign += 2) {
        NEVER_PASSES(S(LOAD_IN_PLANE_MOMENT, sign * 300e3 * 1.2));
        EACH_STANDARD(standard)
        {
            given_hinged_wall(standard);
            ALSO(S(LOAD_TOP_ECCENTRICITY, sign * 0.15));
            assert_no_pass();
            ALSO(S(LOAD_TOP_ECCENTRICITY, 0.0), S(LOAD_BASE_ECCENTRICITY, sign * 2.0));
            assert_no_pass();
        }
    }
}

TEST(a_resistance_of_zero)
{
    NEVER_PASSES(S(LOAD_IN_PLANE_MOMENT, 300e3 * 1.0));
    NEVER_PASSES(S(WALL_HEIGHT, 30.0), S(WALL_THICKNESS, 0.05));
    EACH_STANDARD(standard)
    {
        given_hinged_wall(standard);
        ALSO(S(LOAD_TOP_ECCENTRICITY, 0.12));
        assert_no_pass();
    }
}

TEST(a_moment_or_a_shear_force_without_compression)
{
    for (int tensile = 0; tensile < 2; tensile++) {
        const double force = tensile ? -1e3 : 0.0;

        NEVER_PASSES(S(LOAD_NORMAL_FORCE, force), S(LOAD_SHEAR_FORCE, 1e3));
        NEVER_PASSES(S(LOAD_NORMAL_FORCE, force), S(LOAD_IN_PLANE_MOMENT, -1e3));
        NEVER_PASSES(S(LOAD_NORMAL_FORCE, force), S(LOAD_TOP_MOMENT, 1e3));
        NEVER_PASSES(S(LOAD_NORMAL_FORCE, force), S(LOAD_BASE_MOMENT, -1e3));
    }
    NEVER_PASSES(S(LOAD_NORMAL_FORCE, -1e3));
}

TEST(a_strength_that_is_not_a_number)
{
    const masonry_key strengths[] = {MASONRY_MATERIAL_F_XK, MASONRY_MATERIAL_F_K,
                                     MASONRY_MATERIAL_UNIT_CLASS, MASONRY_MATERIAL_F_ST,
                                     MASONRY_MATERIAL_SIGMA_0};

    EACH_STANDARD(standard)
    {
        for (size_t i = 0; i < COUNT(strengths); i++) {
            given_sound_wall(standard);
            masonry_material_set(rig.material, strengths[i], HUGE_VAL);
            assert_refused(RANGE, masonry_id_name(strengths[i]));
            masonry_material_set(rig.material, strengths[i], NAN);
            assert_refused(RANGE, "not a number");
        }
    }
}

TEST(mirrored_loads_and_an_eccentricity_at_the_base_alone)
{
    EACH_STANDARD(standard)
    {
        double uses[3];

        for (int i = 0; i < 3; i++) {
            given_hinged_wall(standard);
            ALSO(S(LOAD_TOP_ECCENTRICITY, 0.0), S(LOAD_BASE_ECCENTRICITY, 0.07 * (i - 1)));
            verify();
            uses[i] = masonry_result_utilisation(rig.result);
        }
        assert_true(uses[0] == uses[2] || fabs(uses[0] - uses[2]) < 1e-9);
        assert_true(uses[0] > 1.5 * uses[1] || uses[0] == HUGE_VAL);
    }
}

TEST(a_load_that_is_accepted_is_never_ignored)
{
    const setting loads[] = {S(LOAD_TOP_MOMENT, 1e6),       S(LOAD_BASE_MOMENT, 1e6),
                             S(LOAD_TOP_ECCENTRICITY, 1.0), S(LOAD_BASE_ECCENTRICITY, 1.0),
                             S(LOAD_PRESSURE, 500e3),       S(LOAD_CONCENTRATED_FORCE, 5e7),
                             S(LOAD_SHEAR_FORCE, 1e7),      S(LOAD_IN_PLANE_MOMENT, 1e7),
                             S(LOAD_PRESTRESS, 5e7),        S(LOAD_IMPOSED_DRIFT, 0.9),
                             S(LOAD_IMPOSED_STRAIN, 0.04),  S(LOAD_TOP_ROTATION, 0.1),
                             S(LOAD_BASE_ROTATION, 0.1),    S(WALL_BOW, 0.5),
                             S(WALL_FILL_HEIGHT, 25.0),     S(WALL_BUCKLING_LENGTH, 50.0)};

    for (size_t i = 0; i < COUNT(loads); i++) {
        assert_never_passes(&loads[i], 1);
    }
    EACH_STANDARD(standard)
    {
        given_sound_wall(standard);
        masonry_load_case_add_line_load(rig.load, 1.3, 1e6);
        assert_no_pass();
        given_sound_wall(standard);
        masonry_load_case_add_pressure(rig.load, 0.5, 2.0, 0.0, -1e6);
        assert_no_pass();
    }
}

TEST(data_that_no_check_read_is_noted)
{
    EACH_STANDARD(standard)
    {
        given_sound_wall(standard);
        ALSO(S(WALL_DRIFT_LIMIT, 0.004));
        verify();
        assert_true(HAS_NOTE_ON(UNUSED, WALL_DRIFT_LIMIT));
    }
}

/* 0.8 in DIN EN 1996 and k_0 = 1.25 in DIN 1053-100 for cut, perforated units. */
TEST(a_section_under_a_tenth_of_a_square_metre_is_weaker)
{
    for (masonry_choice standard = MASONRY_DIN_EN_1996_1_1; standard <= MASONRY_DIN_1053_100;
         standard++) {
        double per_length[2];

        for (int small = 0; small < 2; small++) {
            const double length = small ? 0.41 : 0.42;

            given_sound_wall(standard);
            ALSO(S(WALL_LENGTH, length), C(WALL_WEAKENED, YES), S(LOAD_NORMAL_FORCE, 1e5 * length));
            verify();
            per_length[small] = resistance(CHECK(NORMAL_FORCE)) / length;
        }
        assert_close(per_length[1], 0.8 * per_length[0], 1e-9);
    }
}

TEST(each_kind_of_bad_input_is_named)
{
    EACH_STANDARD(standard)
    {
        given_sound_wall(standard);
        assert_int_equal(masonry_verify(rig.code, NULL, rig.load, rig.result), MASONRY_ERROR_NULL);
        assert_contains(masonry_result_message(rig.result), "wall is NULL");
        ALSO(S(WALL_THICKNESS, 240.0));
        assert_refused(RANGE, "wall thickness 240 m is outside 0.02 to 3 m");
        ALSO(S(WALL_THICKNESS, UNSET));
        assert_refused(MISSING, "MASONRY_WALL_THICKNESS");
        ALSO(S(WALL_THICKNESS, 0.24));
        masonry_wall_set(rig.wall, MASONRY_LOAD_PRESSURE, 1.0);
        assert_refused(KEY, "MASONRY_LOAD_PRESSURE) is not a key of a wall");
    }
}
