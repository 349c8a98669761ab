/* DIN EN 1996-1-1/NA: the normal force, with joints, buckling and concentrated loads. */
#include "support/german.h"

#define AT(place) CHECK_AT(NORMAL_FORCE, place)
#define CONCRETE(end, side, span)                                                                  \
    DECK(end, side, span, 0.2, 6e3, 2e3), SLAB(end, side, FRAME_MODULUS, 30e9)
#define NEIGHBOUR(end)                                                                             \
    J(end, NEIGHBOUR_THICKNESS, 0.24), J(end, NEIGHBOUR_HEIGHT, 2.75),                             \
        J(end, NEIGHBOUR_FAR_END, MASONRY_FAR_END_CLAMPED)

/* Calcium silicate: E = 4750 N/mm², φ = 1.5 and λ_c = 12. */
static void given_wall(double t, double h, double l, double force)
{
    GIVEN(DIN_EN_1996_1_1, UNITS(KS_SOLID, 12, IIA), S(MATERIAL_F_K, 5e6), SIZE(t, h, l),
          S(LOAD_NORMAL_FORCE, force));
}

static double h_ef(void)
{
    verify();
    return VALUE(EFFECTIVE_HEIGHT);
}

TEST(head_foot_and_mid_height_of_a_hinged_wall)
{
    /* e_m = 10 + 6 mm, e_k = 0.002 · 1.5 · 13.5 √(200 · 16) = 2.291 mm, Φ_m = 0.60748. */
    given_wall(0.2, 2.7, 1.0, 344e3);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.03), S(LOAD_BASE_ECCENTRICITY, -0.01));
    assert_verdict(SATISFIED);
    assert_close(resistance(AT(TOP)), 0.7 * 0.2 * F_D_5, 1e-9);
    assert_close(resistance(AT(BASE)), 0.9 * 0.2 * F_D_5, 1e-9);
    assert_close(step(AT(MID_HEIGHT), "e_k"), 2.291e-3, 1e-4);
    assert_close(resistance(AT(MID_HEIGHT)), 344.24e3, 1e-4);
    ALSO(S(LOAD_NORMAL_FORCE, 345e3));
    assert_fails(AT(MID_HEIGHT));
    ALSO(S(LOAD_NORMAL_FORCE, 200e3), S(LOAD_TOP_ECCENTRICITY, 0.065),
         S(LOAD_BASE_ECCENTRICITY, -0.064));
    assert_fails(AT(TOP));
    assert_int_equal(verdict(AT(BASE)), MASONRY_SATISFIED);
}

TEST(a_stocky_wall_keeps_the_least_eccentricity_and_carries_its_weight)
{
    given_wall(0.5, 2.0, 2.0, 100e3);
    ALSO(S(WALL_WEIGHT, 10e3));
    assert_verdict(SATISFIED);
    assert_close(VALUE_OF(AT(MID_HEIGHT), PHI), 0.9, 1e-12);
    assert_close(demand(AT(MID_HEIGHT)), 127e3, 1e-12);
    assert_close(demand(AT(BASE)), 154e3, 1e-12);
    ALSO(C(LOAD_SITUATION, ACCIDENTAL));
    assert_verdict(SATISFIED);
    assert_close(VALUE(F_D), 5e6 / 1.3, 1e-12);
    assert_close(demand(AT(BASE)), 140e3, 1e-12);
}

TEST(creep_counts_beyond_the_unconfirmed_slenderness_of_tab_na_17)
{
    static const double rows[][2] = {{0.5, 20}, {1.0, 15}, {1.2, 12}, {1.5, 12}, {2.0, 10}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        given_wall(0.2, 0.2 * rows[i][1], 1.0, 100e3);
        ALSO(S(MATERIAL_CREEP, rows[i][0]));
        verify();
        assert_true(step(AT(MID_HEIGHT), "e_k") == 0.0);
        assert_true(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_CREEP_SLENDERNESS));
        ALSO(S(WALL_HEIGHT, 0.201 * rows[i][1]));
        verify();
        assert_true(step(AT(MID_HEIGHT), "e_k") > 0.0);
    }
    ALSO(S(MATERIAL_CREEP_SLENDERNESS, 11));
    verify();
    assert_true(step(AT(MID_HEIGHT), "e_k") == 0.0);
    assert_false(HAS_NOTE(UNCONFIRMED));
}

TEST(small_sections_lose_strength)
{
    given_wall(0.25, 2.0, 0.4, 10e3);
    assert_verdict(SATISFIED);
    assert_close(VALUE(F_D), F_D_5, 1e-12);
    ALSO(S(WALL_LENGTH, 0.24));
    assert_refused(MISSING, "MASONRY_WALL_WEAKENED");
    ALSO(C(WALL_WEAKENED, NO));
    verify();
    assert_close(VALUE(F_D), 0.88 * F_D_5, 1e-12);
    ALSO(C(WALL_WEAKENED, YES));
    verify();
    assert_close(VALUE(F_D), 0.8 * F_D_5, 1e-12);
    assert_limit(LEAST_AREA, S(WALL_LENGTH, 0.16), S(WALL_LENGTH, 0.159));
}

TEST(limits_of_the_general_method)
{
    given_wall(0.2, 2.0, 2.0, 10e3);
    assert_limit(SLENDERNESS, S(WALL_HEIGHT, 5.4), S(WALL_HEIGHT, 5.41));
    ALSO(S(WALL_HEIGHT, 2.0));
    assert_limit(LEAST_THICKNESS, S(WALL_THICKNESS, 0.115), S(WALL_THICKNESS, 0.114));
    ALSO(C(WALL_TOP, END_HINGED), SLAB(TOP, FRONT, SPAN, 4.0));
    assert_limit(LEAST_BEARING, J(TOP, BEARING_DEPTH, 0.1), J(TOP, BEARING_DEPTH, 0.099));
    ALSO(C(LOAD_SITUATION, FIRE));
    assert_outside_because(SITUATION);
    ALSO(C(LOAD_SITUATION, ULTIMATE), C(WALL_BASE, END_ROTATED));
    assert_outside_because(NO_ROTATION);
    ALSO(C(WALL_BASE, END_HINGED), C(WALL_TOP, END_FREE));
    assert_outside_because(NEEDS_CLAMP);
}

/* In MN m. */
#define K_WALL (4.0 * 4750.0 * 0.24 * 0.24 * 0.24 / 12.0 / 2.75)

static double frame_moment(double k_slabs, double unbalanced)
{
    return (1.0 - k_slabs / (2.0 * K_WALL) / 4.0) * K_WALL / (2.0 * K_WALL + k_slabs) * unbalanced;
}

static void given_frame(double force)
{
    given_wall(0.24, 2.75, 1.0, force);
    ALSO(CONCRETE(TOP, FRONT, 5.0), NEIGHBOUR(TOP), CONCRETE(BASE, FRONT, 5.0), NEIGHBOUR(BASE));
}

TEST(an_outer_wall_takes_its_share_of_the_slab_moment)
{
    /* k = 3 · 30000 · 0.2³/(12 · 5) = 12 MN m; q = 11.1 kN/m², and 9.6 with half the imposed. */
    const double moment = frame_moment(12.0, 11.1e3 * 25.0 / 8.0);

    given_frame(300e3);
    assert_verdict(SATISFIED);
    assert_close(VALUE(TOP_MOMENT), moment, 1e-9);
    assert_close(VALUE(BASE_MOMENT), -moment, 1e-9);
    assert_close(resistance(AT(TOP)), (0.24 - 2.0 * moment / 300e3) * F_D_5, 1e-9);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 0.75 * 2.75, 1e-12);
    assert_true(HAS_NOTE(FRAME) && HAS_NOTE_ON(UNCONFIRMED, JUNCTION_REDUCTION));
    ALSO(J(TOP, REDUCTION, 1.0), J(BASE, REDUCTION, 1.0));
    assert_verdict(SATISFIED);
    assert_close(VALUE(TOP_MOMENT), K_WALL / (2.0 * K_WALL + 12.0) * 11.1e3 * 25.0 / 8.0, 1e-9);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, JUNCTION_REDUCTION));
    ALSO(SLAB(TOP, FRONT, FRAME_MODULUS, UNSET));
    assert_refused(MISSING, "MASONRY_SLAB_FRAME_MODULUS");
}

TEST(half_the_imposed_load_stands_in_the_worst_pattern)
{
    given_frame(100e3);
    ALSO(CONCRETE(TOP, BACK, 6.0), SLAB(TOP, BACK, FAR_END, MASONRY_FAR_END_CLAMPED));
    verify();
    assert_close(VALUE(TOP_MOMENT),
                 frame_moment(12.0 + 40.0 / 3.0, 11.1e3 * 25.0 / 8.0 - 9.6e3 * 3.0), 1e-9);
    ALSO(SLAB(TOP, BACK, SPAN, 8.0));
    verify();
    assert_close(VALUE(TOP_MOMENT), frame_moment(22.0, 9.6e3 * 25.0 / 8.0 - 11.1e3 * 64.0 / 12.0),
                 1e-9);
}

TEST(a_two_way_slab_counts_with_two_thirds_of_its_shorter_side)
{
    given_frame(300e3);
    ALSO(SLAB(TOP, FRONT, CROSS_SPAN, 10.0));
    verify();
    assert_close(VALUE(TOP_MOMENT), frame_moment(18.0, 11.1e3 * 100.0 / 72.0), 1e-9);
    ALSO(SLAB(TOP, FRONT, CROSS_SPAN, 10.1));
    verify();
    assert_close(VALUE(TOP_MOMENT), frame_moment(12.0, 11.1e3 * 25.0 / 8.0), 1e-9);
    ALSO(SLAB(TOP, FRONT, THICKNESS, 0.3));
    verify();
    assert_close(step(AT(TOP), "η"), 0.5, 1e-12);
}

TEST(a_lightly_loaded_joint_bears_on_a_block_at_its_edge)
{
    given_frame(30e3);
    assert_verdict(SATISFIED);
    assert_true(HAS_NOTE(EDGE_BLOCK));
    assert_close(resistance(AT(TOP)), 0.08 * F_D_5, 1e-9);
    assert_close(VALUE(TOP_MOMENT), 30e3 * 0.5 * (0.24 - 30e3 / F_D_5), 1e-9);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 2.75, 1e-12);
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK_AT(ECCENTRICITY, TOP)), 0.08, 1e-9);
    assert_true(HAS_NOTE(EDGE_BLOCK));

    /* The block is a third of the thickness at most: 226.7 kN. */
    given_frame(226e3);
    ALSO(SLAB(TOP, FRONT, SPAN, 9.0));
    verify();
    assert_int_equal(verdict(AT(TOP)), MASONRY_SATISFIED);
    ALSO(S(LOAD_NORMAL_FORCE, 227e3));
    assert_fails(AT(TOP));
}

TEST(a_given_eccentricity_gets_no_edge_block_and_is_limited_in_service)
{
    given_wall(0.24, 2.5, 1.0, 10e3);
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.119));
    assert_fails(AT(TOP));
    ALSO(C(LOAD_SITUATION, SERVICE_CHARACTERISTIC), S(LOAD_TOP_ECCENTRICITY, -0.08));
    assert_verdict(SATISFIED);
    ALSO(S(LOAD_TOP_ECCENTRICITY, -0.081));
    assert_fails(CHECK_AT(ECCENTRICITY, TOP));
}

TEST(the_textbook_wall_under_a_partly_bearing_slab)
{
    /* The printed e_mk = 76 mm is (t − a)/2 = 70 mm, e_init = 4.1 mm, and 1.9 mm from moments. */
    given_wall(0.3, 2.51, 1.0, 100e3);
    ALSO(S(MATERIAL_F_K, 2.5e6), C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, 4.25),
         C(WALL_TOP, END_HINGED), SLAB(TOP, FRONT, SPAN, 4.48), J(TOP, BEARING_DEPTH, 0.16),
         S(LOAD_TOP_ECCENTRICITY, 0.0038));
    assert_verdict(SATISFIED);
    assert_close(step(AT(MID_HEIGHT), "e_mk"), 0.076, 0.01);
    assert_close(VALUE(EFFECTIVE_HEIGHT), 1.86, 0.01);
    assert_close(VALUE_OF(AT(MID_HEIGHT), PHI), 0.414, 0.01);
    assert_close(resistance(AT(MID_HEIGHT)), 176.4e3, 0.01);
    assert_close(resistance(AT(TOP)), 0.9 * 0.16 * 0.5 * F_D_5, 1e-9);
}

TEST(rho_2_follows_the_eccentricity_and_the_bearing)
{
    given_wall(0.24, 3.0, 1.0, 100e3);
    ALSO(C(WALL_BASE, END_CLAMPED), C(WALL_TOP, END_HINGED), SLAB(TOP, FRONT, SPAN, 4.0),
         S(LOAD_TOP_ECCENTRICITY, 0.039));
    assert_close(h_ef(), 2.25, 1e-12);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, WALL_RHO_2));
    ALSO(S(LOAD_TOP_ECCENTRICITY, 0.06));
    assert_close(h_ef(), 2.625, 1e-12);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, WALL_RHO_2));
    ALSO(S(WALL_RHO_2, 0.9));
    assert_close(h_ef(), 2.7, 1e-12);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, WALL_RHO_2));
    ALSO(S(WALL_RHO_2, UNSET), S(LOAD_TOP_ECCENTRICITY, 0.0), J(TOP, BEARING_DEPTH, 0.16));
    assert_close(h_ef(), 2.25, 1e-9);
    ALSO(J(TOP, BEARING_DEPTH, 0.159));
    assert_close(h_ef(), 3.0, 1e-12);
    ALSO(J(TOP, BEARING_DEPTH, 0.24), J(TOP, CENTRED, MASONRY_YES));
    assert_close(h_ef(), 3.0, 1e-12);
    ALSO(S(WALL_BUCKLING_LENGTH, 4.0));
    assert_close(h_ef(), 4.0, 1e-12);
}

TEST(held_ends_shorten_the_buckling_length)
{
    given_wall(0.2, 3.0, 1.0, 100e3);
    ALSO(C(WALL_HELD, HELD_THREE_SIDES), S(WALL_SUPPORT_SPACING, 3.0));
    assert_close(h_ef(), 2.7, 1e-12);
    assert_true(HAS_NOTE(REGULAR_BOND));
    ALSO(S(WALL_SUPPORT_SPACING, 3.01));
    assert_close(h_ef(), 3.0, 1e-12);
    assert_true(HAS_NOTE(EDGES_IGNORED));
    ALSO(S(WALL_SUPPORT_SPACING, 0.5));
    assert_close(h_ef(), 0.9, 1e-12);
    ALSO(C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, 6.0));
    assert_close(h_ef(), 2.4, 1e-12);
    ALSO(S(WALL_SUPPORT_SPACING, 6.01));
    assert_close(h_ef(), 3.0, 1e-12);
    ALSO(S(WALL_SUPPORT_SPACING, 2.0), S(WALL_CHASE_REST, 0.115));
    assert_close(h_ef(), 1.0, 1e-12);
    ALSO(S(WALL_CHASE_REST, 0.114));
    assert_close(h_ef(), 3.0, 1e-12);
    ALSO(S(WALL_CHASE_REST, 0.15), S(WALL_SUPPORT_SPACING, 4.6));
    assert_close(h_ef(), 3.0, 1e-12);
}

TEST(a_short_overlap_weakens_the_held_ends)
{
    given_wall(0.2, 3.0, 1.0, 100e3);
    ALSO(C(WALL_HELD, HELD_FOUR_SIDES), S(WALL_SUPPORT_SPACING, 6.0), S(MATERIAL_UNIT_HEIGHT, 0.5),
         S(MATERIAL_UNIT_LENGTH, 0.5), S(MATERIAL_OVERLAP, 0.2));
    assert_close(h_ef(), 2.4, 1e-12);
    assert_limit(OVERLAP_RATIO, S(MATERIAL_OVERLAP, 0.1), S(MATERIAL_OVERLAP, 0.099));
    assert_close(h_ef(), 3.0 / (1.0 + 0.335 * 0.335), 1e-12);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_ALPHA_4));
    ALSO(C(WALL_HELD, HELD_THREE_SIDES), S(WALL_SUPPORT_SPACING, 1.0));
    assert_limit(UNIT_SHAPE, S(MATERIAL_UNIT_LENGTH, 0.25), S(MATERIAL_UNIT_LENGTH, 0.249));
    assert_close(h_ef(), 3.0 / (1.0 + 0.75 * 0.75), 1e-12);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_ALPHA_3));
    ALSO(S(MATERIAL_ALPHA_3, 0.5));
    assert_close(h_ef(), 2.4, 1e-12);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_ALPHA_3));
}

TEST(a_short_thin_wall_must_stand_half_a_kilonewton)
{
    /* h_ef/t = 20 > 20 − 1000 · 0.5/(0.115 · 5000). M = 0.5 · 2.3/4 kN m; e_init = 5.11 mm. */
    const double e = 287.5 / 15e3 + 2.3 / 450.0;

    given_wall(0.115, 2.3, 1.0, 15e3);
    ALSO(S(MATERIAL_CREEP, 0.0));
    assert_verdict(SATISFIED);
    assert_close(resistance(CHECK(ACCIDENTAL_LOAD)),
                 (1.14 * (1.0 - 2.0 * e / 0.115) - 0.48) * 0.115 * 5e6 / 1.3, 1e-9);
    ALSO(S(LOAD_NORMAL_FORCE, 10e3));
    assert_fails(CHECK(ACCIDENTAL_LOAD));
    ALSO(C(LOAD_SITUATION, ACCIDENTAL), S(LOAD_NORMAL_FORCE, 15e3), S(LOAD_PRESSURE, 250.0));
    assert_fails(CHECK(ACCIDENTAL_LOAD));

    static const double exempt[][3] = {{0.115, 2.19, 1.0}, {0.115, 2.6, 2.0}, {0.175, 4.0, 1.0}};
    for (size_t i = 0; i < COUNT(exempt); i++) {
        given_wall(exempt[i][0], exempt[i][1], exempt[i][2], 10e3);
        assert_verdict(SATISFIED);
        assert_false(HAS_CHECK(ACCIDENTAL_LOAD));
        ALSO(SIZE(exempt[i][0] - 0.001 * (i == 2), exempt[i][1] + 0.02, exempt[i][2] - 0.01));
        verify();
        assert_true(HAS_CHECK(ACCIDENTAL_LOAD));
    }
}

static void given_pad(double force, double distance)
{
    given_wall(0.2, 2.5, 4.0, 0.0);
    ALSO(S(MATERIAL_F_K, 1.8e6), S(LOAD_CONCENTRATED_FORCE, force), S(WALL_PAD_LENGTH, 0.15),
         S(WALL_PAD_WIDTH, 0.15), S(WALL_PAD_DISTANCE, distance));
}

static double beta(void)
{
    verify();
    return VALUE(BETA);
}

TEST(the_xella_load_near_an_edge)
{
    given_pad(28.9e3, 0.4);
    ALSO(S(WALL_PAD_ECCENTRICITY, 0.02));
    assert_verdict(SATISFIED);
    assert_close(VALUE(BETA), 1.26, 0.01);
    assert_close(resistance(CHECK(CONCENTRATED_LOAD)), 28.9e3, 0.01);
    ALSO(S(LOAD_CONCENTRATED_FORCE, 29.2e3));
    assert_fails(CHECK(CONCENTRATED_LOAD));
}

TEST(beta_by_unit_distance_and_pad)
{
    given_pad(10e3, 0.0);
    ALSO(C(MATERIAL_VOIDS, VOIDS_NONE));
    assert_close(beta(), 1.25, 1e-12);
    ALSO(S(WALL_PAD_LENGTH, 0.6), S(WALL_PAD_DISTANCE, 0.25));
    assert_close(beta(), 1.03 * (1.5 - 1.1 * 0.09 / (0.2 * (0.85 + 1.25 / sqrt(3.0)))), 1e-12);
    given_pad(10e3, 0.45);
    assert_close(beta(), 1.3, 1e-12);
    ALSO(S(WALL_PAD_DISTANCE, 0.46));
    assert_close(beta(), 1.342, 1e-12);
    ALSO(S(WALL_PAD_DISTANCE, 1.9));
    assert_close(beta(), 1.5, 1e-12);
    /* Without a regular bond the load does not spread, and A_b/A_ef counts as 0.45. */
    ALSO(S(MATERIAL_UNIT_HEIGHT, 0.5), S(MATERIAL_OVERLAP, 0.125));
    assert_close(beta(), 1.228 * 1.005, 1e-12);

    given_pad(10e3, 0.4);
    ALSO(S(WALL_PAD_WIDTH, 0.08), S(WALL_PAD_ECCENTRICITY, 0.034));
    assert_close(beta(), 1.0, 1e-12);
    assert_limit(PAD_ECCENTRICITY, S(WALL_PAD_ECCENTRICITY, -0.05),
                 S(WALL_PAD_ECCENTRICITY, -0.051));
    ALSO(S(WALL_PAD_ECCENTRICITY, 0.0), S(WALL_PAD_WIDTH, 0.2), S(WALL_PAD_LENGTH, 0.4));
    assert_close(beta(), 1.1, 1e-12);
    ALSO(S(WALL_PAD_LENGTH, 0.41));
    assert_close(beta(), 1.0, 1e-12);
    ALSO(C(WALL_PAD_SPREADER, YES));
    assert_close(beta(), 1.5, 1e-12);
}

TEST(the_strip_under_a_pad_is_verified_down_to_its_base)
{
    const double added = 20e3 * 4.0 / (0.15 + 0.4 + 1.25 / sqrt(3.0));

    given_pad(20e3, 0.4);
    ALSO(S(LOAD_NORMAL_FORCE, 40e3));
    assert_verdict(SATISFIED);
    assert_close(demand(CHECK(CONCENTRATED_LOAD)), 20e3 + 50e3 * 0.0225, 1e-12);
    assert_close(demand(AT(UNDER_PAD)), 40e3 + added, 1e-12);
    assert_close(resistance(AT(UNDER_PAD)), (1.14 * 0.9 - 0.3) * 0.8 * 1.02e6, 1e-9);
    /* Φ = 0.1 at the base: enough for N, and not with the pad's load. */
    ALSO(S(LOAD_BASE_ECCENTRICITY, 0.09));
    assert_fails(AT(UNDER_PAD));
    assert_close(resistance(AT(UNDER_PAD)), 0.1 * 0.8 * 1.02e6, 1e-9);
    assert_int_equal(verdict(AT(BASE)), MASONRY_SATISFIED);
    /* e_w = 1 m, with or without the pad's load. */
    ALSO(S(LOAD_BASE_ECCENTRICITY, 0.0), S(LOAD_IN_PLANE_MOMENT, 40e3));
    verify();
    assert_close(step(AT(UNDER_PAD), "Φ_y"), 0.5, 1e-9);
}
