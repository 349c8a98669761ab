/* DIN EN 1996/NA: strengths and deformations. */
#include "support/german.h"

static const double classes[] = {4, 6, 8, 10, 12, 16, 20, 28, 36, 48, 60};

/* The published tables of f_k, by class and by mortars II to IIIa; 0 for a gap. */
static const double perforated[][4] = {
    {2.1, 2.4, 2.9, 0},     {2.7, 3.1, 3.7, 0},     {3.1, 3.9, 4.4, 0},    {3.5, 4.5, 5.0, 5.6},
    {3.9, 5.0, 5.6, 6.3},   {4.6, 5.9, 6.6, 7.4},   {5.3, 6.7, 7.5, 8.4},  {5.3, 6.7, 9.2, 10.3},
    {5.3, 6.7, 10.6, 11.9}, {5.3, 6.7, 12.5, 14.1}, {5.3, 6.7, 14.3, 16.0}};
static const double light[][4] = {{1.7, 2.0, 2.3, 2.6}, {2.2, 2.5, 2.9, 3.3}, {2.5, 3.2, 3.5, 4.0},
                                  {2.8, 3.6, 4.0, 4.5}, {3.1, 4.0, 4.5, 5.0}, {3.7, 4.7, 5.3, 5.9},
                                  {4.2, 5.4, 6.0, 6.7}};
static const double solid[][4] = {
    {2.8, 0, 0, 0},           {3.6, 4.0, 0, 0},        {4.2, 4.7, 0, 0},
    {4.8, 5.4, 6.0, 0},       {5.4, 6.0, 6.7, 7.5},    {6.4, 7.1, 8.0, 8.9},
    {7.2, 8.1, 9.1, 10.1},    {8.8, 9.9, 11.0, 12.4},  {10.2, 11.4, 12.7, 14.3},
    {10.2, 11.4, 15.1, 16.9}, {10.2, 11.4, 15.1, 16.9}};

/* In N/mm², or 0 if the standard has none. */
static double f_k(masonry_choice standard, masonry_choice unit, double strength_class,
                  masonry_choice mortar)
{
    rig_reset(standard);
    ALSO({MASONRY_MATERIAL_UNIT, unit, 0, 0}, S(MATERIAL_UNIT_CLASS, strength_class),
         {MASONRY_MATERIAL_MORTAR, mortar, 0, 0});
    properties();
    return HAS_NOTE(NO_STRENGTH) ? 0.0 : VALUE(F_K) / 1e6;
}

#define FORMULA(unit, strength_class, mortar)                                                      \
    f_k(MASONRY_DIN_EN_1996_1_1, MASONRY_UNIT_##unit, strength_class, MASONRY_MORTAR_##mortar)

/* Part 3 gives the cell, and the formula comes within 0.1. Returns whether it is 0.05 off. */
static int compare_cell(masonry_choice unit, double strength_class, masonry_choice mortar,
                        double cell)
{
    assert_near(f_k(MASONRY_DIN_EN_1996_3, unit, strength_class, mortar), cell, 1e-12);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_F_K));
    if (cell == 0.0) {
        return 0;
    }
    const double by_formula = f_k(MASONRY_DIN_EN_1996_1_1, unit, strength_class, mortar);
    assert_near(by_formula, cell, 0.1);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_F_K));
    return fabs(by_formula - cell) > 0.05;
}

static int compare_table(masonry_choice unit, const double (*table)[4], size_t rows)
{
    int off = 0;

    for (size_t row = 0; row < rows; row++) {
        for (int i = 0; i < 4; i++) {
            off += compare_cell(unit, classes[row], MASONRY_MORTAR_II + i, table[row][i]);
        }
    }
    return off;
}

TEST(f_k_with_normal_mortar_cell_by_cell)
{
    const int off = compare_table(MASONRY_UNIT_CLAY_PERFORATED, perforated, COUNT(perforated)) +
                    compare_table(MASONRY_UNIT_CLAY_PANEL, light, COUNT(light)) +
                    compare_table(MASONRY_UNIT_CLAY_SOLID, solid, COUNT(solid));

    assert_in_range(off, 0, 5);
    compare_table(MASONRY_UNIT_KS_PERFORATED, perforated, COUNT(perforated));
    compare_table(MASONRY_UNIT_KS_HOLLOW, perforated, COUNT(perforated));
    compare_table(MASONRY_UNIT_KS_SOLID, solid, COUNT(solid));
    compare_table(MASONRY_UNIT_CLAY_LIGHT, light, 5);
    /* HLzW and T4 gain nothing beyond class 12. */
    compare_cell(MASONRY_UNIT_CLAY_LIGHT, 20, MASONRY_MORTAR_III, 4.5);
}

TEST(f_k_with_thin_bed_and_lightweight_mortar_cell_by_cell)
{
    static const double thin[][4] = {{9.4, 11.2, 12.9, 16.0},
                                     {7.0, 8.8, 10.5, 13.8},
                                     {7.0, 8.8, 10.5, 13.8},
                                     {5.6, 6.6, 7.6, 7.6}};
    static const double aerated[] = {1.8, 3.0, 4.1, 5.1};

    for (int i = 0; i < 4; i++) {
        for (int unit = 0; unit < 4; unit++) {
            compare_cell(MASONRY_UNIT_KS_XL + unit, classes[4 + i], MASONRY_MORTAR_THIN_BED,
                         thin[unit][i]);
        }
        compare_cell(MASONRY_UNIT_AERATED_CONCRETE, 2 + 2 * i, MASONRY_MORTAR_THIN_BED, aerated[i]);
    }
    for (int i = 4; i <= 6; i++) {
        compare_cell(MASONRY_UNIT_CLAY_PERFORATED, classes[i], MASONRY_MORTAR_LM21, 2.8);
        compare_cell(MASONRY_UNIT_KS_SOLID, classes[i], MASONRY_MORTAR_LM36, 3.3);
    }
}

static void assert_recalled(double found, double expected)
{
    assert_close(found, expected, 1e-12);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_F_K));
}

TEST(unconfirmed_strengths_say_so_and_yield_to_a_given_one)
{
    assert_recalled(FORMULA(CLAY_PERFORATED, 2, LM21), 0.74 * pow(2.5, 0.495));
    assert_recalled(FORMULA(CLAY_PERFORATED, 2, LM36), 0.85 * pow(2.5, 0.495));
    assert_recalled(FORMULA(CLAY_PERFORATED, 4, LM36), pow(5.0, 0.495));
    assert_recalled(FORMULA(CLAY_PERFORATED, 6, LM21), 0.81 * pow(7.5, 0.495));
    assert_recalled(FORMULA(KS_XL, 10, THIN_BED), 1.7 * pow(12.5, 0.63));
    assert_recalled(FORMULA(KS_P, 48, THIN_BED), 0.8 * pow(45.0, 0.8));
    assert_recalled(FORMULA(LIGHT_CONCRETE_SOLID, 4, IIA), 0.67 * pow(5.0, 0.74 + 0.13));
    assert_recalled(FORMULA(LIGHT_CONCRETE_SOLID, 12, II), 0.67 * pow(7.5, 0.74) * pow(2.5, 0.13));
    assert_recalled(FORMULA(LIGHT_CONCRETE_SLOTTED, 20, III),
                    0.79 * pow(15.0, 0.585) * pow(10.0, 0.162));
    assert_recalled(FORMULA(CONCRETE_SOLID, 28, IIIA), 0.95 * pow(30.0, 0.585) * pow(10.0, 0.162));
    assert_recalled(FORMULA(CONCRETE_HOLLOW, 6, IIA), 0.74 * pow(7.5, 0.63) * pow(5.0, 0.1));
    assert_recalled(FORMULA(LIGHT_CONCRETE_HOLLOW, 12, LM21), 0.79 * pow(10.0, 0.66));
    assert_recalled(f_k(MASONRY_DIN_EN_1996_3, MASONRY_UNIT_CLAY_SOLID, 4, MASONRY_MORTAR_LM21),
                    0.74 * pow(5.0, 0.495));
    ALSO(S(MATERIAL_F_K, 1.5e6));
    properties();
    assert_close(VALUE(F_K), 1.5e6, 1e-12);
    assert_false(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_F_K));
}

TEST(masonry_without_a_strength_is_outside_the_scope)
{
    assert_true(FORMULA(CLAY_PERFORATED, 2, II) == 0.0);
    assert_true(FORMULA(CLAY_SOLID, 12, I) == 0.0);
    assert_true(FORMULA(AERATED_CONCRETE, 4, IIA) == 0.0);
    ALSO(SIZE(0.24, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 1e3));
    assert_outside_because(NO_STRENGTH);
    ALSO(UNITS(CLAY_SOLID, 14, II));
    assert_refused(RANGE, "14 is not one of 2, 4");
}

TEST(the_trace_derives_f_k_and_its_modifiers)
{
    const double plain = 0.79 * pow(25.0, 0.585) * pow(5.0, 0.162) * 1e6;

    GIVEN(DIN_EN_1996_1_1, UNITS(CLAY_PERFORATED, 12, IIA), S(MATERIAL_F_ST, 31e6),
          C(MATERIAL_BONDED, YES));
    properties();
    assert_close(step(CHECK(PROPERTIES), "K"), 0.79, 1e-12);
    assert_close(step(CHECK(PROPERTIES), "f_st"), 25e6, 1e-12);
    assert_close(step(CHECK(PROPERTIES), "f_k,0"), plain, 1e-12);
    assert_close(VALUE(F_K), 0.8 * plain, 1e-12);
    ALSO(S(MATERIAL_SIGMA_0, 1.6e6), S(CODE_ZETA, 1.0), S(CODE_GAMMA_M, 2.0));
    properties();
    assert_close(step(CHECK(PROPERTIES), "f_k,0"), 3.14 * 1.6e6, 1e-12);
    assert_close(VALUE(F_D), 0.8 * 3.14 * 1.6e6 / 2.0, 1e-12);
}

TEST(tab_na_12_and_13)
{
    static const struct {
        setting unit, mortar;
        double k_e, creep, moisture, expansion;
        int recalled;
    } rows[] = {
#define ROW(unit, mortar) C(MATERIAL_UNIT, UNIT_##unit), C(MATERIAL_MORTAR, MORTAR_##mortar)
        {ROW(KS_L_P, THIN_BED), 950, 1.5, -0.2, 8, 0},
        {ROW(AERATED_CONCRETE, THIN_BED), 550, 0.5, -0.1, 8, 0},
        {ROW(CLAY_SOLID, II), 1100, 1.0, 0.0, 6, 1},
        {ROW(CLAY_LIGHT, LM36), 1100, 2.0, 0.0, 6, 1},
        {ROW(CONCRETE_HOLLOW, II), 2400, 1.0, -0.2, 10, 1},
        {ROW(LIGHT_CONCRETE_HOLLOW, II), 950, 2.0, -0.4, 10, 1},
        {ROW(LIGHT_CONCRETE_SOLID, LM21), 950, 2.0, -0.5, 10, 1}};

    for (size_t i = 0; i < COUNT(rows); i++) {
        GIVEN(DIN_EN_1996_1_1, rows[i].unit, rows[i].mortar, S(MATERIAL_F_K, 4e6));
        properties();
        assert_close(VALUE(MODULUS), rows[i].k_e * 4e6, 1e-12);
        assert_close(VALUE(BUCKLING_MODULUS), 2.8e9, 1e-12);
        assert_close(VALUE(CREEP), rows[i].creep, 1e-12);
        assert_near(VALUE(SHRINKAGE), rows[i].moisture * 1e-3, 1e-15);
        assert_close(VALUE(THERMAL_EXPANSION), rows[i].expansion * 1e-6, 1e-12);
        assert_int_equal(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_MODULUS_FACTOR) +
                             HAS_NOTE_ON(UNCONFIRMED, MATERIAL_CREEP) +
                             HAS_NOTE_ON(UNCONFIRMED, MATERIAL_MOISTURE_STRAIN) +
                             HAS_NOTE_ON(UNCONFIRMED, MATERIAL_THERMAL_EXPANSION),
                         4 * rows[i].recalled);
    }
    ALSO(S(MATERIAL_MODULUS_FACTOR, 800), S(MATERIAL_CREEP, 1.2), S(MATERIAL_MOISTURE_STRAIN, 1e-4),
         S(MATERIAL_THERMAL_EXPANSION, 9e-6));
    properties();
    assert_false(HAS_NOTE(UNCONFIRMED));
    assert_close(VALUE(MODULUS), 3.2e9, 1e-12);
    assert_close(VALUE(CREEP), 1.2, 1e-12);
    assert_close(VALUE(SHRINKAGE), 1e-4, 1e-12);
    assert_close(VALUE(THERMAL_EXPANSION), 9e-6, 1e-12);
}

static double f_xk2(void)
{
    properties();
    return VALUE(F_XK2);
}

TEST(f_xk2_is_the_least_of_joint_unit_and_cap)
{
    GIVEN(DIN_EN_1996_1_1, UNITS(KS_SOLID, 20, III), S(MATERIAL_UNIT_HEIGHT, 0.25),
          S(MATERIAL_OVERLAP, 0.125));
    assert_close(f_xk2(), 0.5 * 0.22e6 * 0.5, 1e-12);
    ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, YES));
    assert_close(f_xk2(), 0.22e6 * 0.5, 1e-12);
    ALSO(S(MATERIAL_OVERLAP, 1.0));
    assert_close(f_xk2(), 0.5 * 0.026 * 25e6, 1e-12);
    ALSO(C(MATERIAL_VOIDS, VOIDS_NONE));
    assert_close(f_xk2(), 0.5 * 0.032 * 25e6, 1e-12);
    ALSO(S(MATERIAL_UNIT_HEIGHT, 0.247));
    assert_close(f_xk2(), 0.5 * 0.026 * 25e6, 1e-12);
    ALSO(C(MATERIAL_VOIDS, VOIDS_HOLLOW));
    assert_close(f_xk2(), 0.5 * 0.020 * 25e6, 1e-12);
    ALSO(S(MATERIAL_F_BT_CAL, 2e6));
    assert_close(f_xk2(), 0.7e6, 1e-12);
}

TEST(the_tensile_strength_of_large_aerated_units_is_unconfirmed)
{
    GIVEN(DIN_EN_1996_1_1, UNITS(AERATED_CONCRETE, 4, THIN_BED), S(MATERIAL_UNIT_HEIGHT, 0.248),
          S(MATERIAL_UNIT_LENGTH, 0.498), S(MATERIAL_OVERLAP, 0.248),
          C(MATERIAL_FILLED_HEAD_JOINTS, YES));
    assert_close(f_xk2(), 0.5 * 0.0656 * 5e6 / (0.7 + sqrt(0.2)), 1e-12);
    assert_true(HAS_NOTE_ON(UNCONFIRMED, MATERIAL_F_BT_CAL));
    ALSO(S(MATERIAL_UNIT_LENGTH, 0.497));
    assert_close(f_xk2(), 0.5 * 0.026 * 5e6, 1e-12);
    ALSO(S(MATERIAL_UNIT_LENGTH, 0.6), S(MATERIAL_F_BT_CAL, 0.2e6));
    assert_close(f_xk2(), 0.1e6, 1e-12);
    assert_false(HAS_NOTE(UNCONFIRMED));
}
