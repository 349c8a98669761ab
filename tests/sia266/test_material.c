/* Expected values are SIA 266's Tabelle 1, 2 and 7 as printed. */
#include "support/rig.h"

static const struct {
    double f_xk, f_fxk, f_xd, f_yd, f_yd_filled, e_xd, g_d, creep, shrinkage, expansion;
} printed[] = {
    {7.0, 0.15, 3.5, 1.1, 1.6, 3.5, 1.4, 1.0, 0.0, 6},
    {1.8, 0.10, 0.9, 0.3, 0.5, 0.9, 0.4, 1.0, 0.0, 6},
    {7.0, 0.25, 3.5, 1.8, 2.6, 3.5, 1.4, 1.5, -0.2, 10},
    {1.8, 0.10, 0.9, 0.5, 0.7, 0.9, 0.4, 1.5, -0.2, 10},
    {7.0, 0.15, 3.5, 1.1, 1.6, 3.5, 1.4, 1.5, -0.2, 9},
    {3.0, 0.25, 1.5, 0.5, 0.7, 1.5, 0.6, 1.5, -0.2, 9},
    {1.8, 0.15, 0.9, 0.3, 0.4, 0.9, 0.4, 1.5, -0.2, 9},
};

TEST(the_tables_cell_by_cell_plain_and_bonded)
{
    for (int i = 0; i < 14; i++) {
        const double bond = i < 7 ? 1.0 : 0.85;
        const int row = i % 7;

        GIVEN(SIA_266, S(MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB + row),
              S(MATERIAL_BONDED, i < 7 ? MASONRY_NO : MASONRY_YES));
        properties();
        assert_close(VALUE(F_XK), printed[row].f_xk * 1e6, 1e-14);
        assert_close(VALUE(F_FXK), printed[row].f_fxk * 1e6, 1e-14);
        assert_close(VALUE(E_XK), printed[row].f_xk * 1e9, 1e-14);
        assert_close(VALUE(G_K), 0.4 * printed[row].f_xk * 1e9, 1e-14);
        assert_close(VALUE(F_XD), bond * printed[row].f_xd * 1e6, 1e-14);
        assert_close(VALUE(F_YD), bond * printed[row].f_yd * 1e6, 1e-14);
        assert_close(VALUE(E_XD), bond * printed[row].e_xd * 1e9, 1e-14);
        assert_close(VALUE(G_D), bond * printed[row].g_d * 1e9, 1e-14);
        assert_close(VALUE(CREEP), printed[row].creep, 1e-14);
        assert_close(VALUE(SHRINKAGE), printed[row].shrinkage * 1e-3, 1e-14);
        assert_close(VALUE(THERMAL_EXPANSION), printed[row].expansion * 1e-6, 1e-14);
        ALSO(C(MATERIAL_FILLED_HEAD_JOINTS, YES));
        properties();
        assert_close(VALUE(F_YD), bond * printed[row].f_yd_filled * 1e6, 1e-14);
    }
    assert_int_equal(masonry_result_verdict(rig.result), MASONRY_NOT_EVALUATED);
}

#define DECLARED(f_x, f_y, e) S(MATERIAL_F_XK, f_x), S(MATERIAL_F_YK, f_y), S(MATERIAL_E_XK, e)

TEST(declared_masonry_follows_eq_3_and_5)
{
    GIVEN(SIA_266, DECLARED(10e6, 3e6, 8e9), C(MATERIAL_BONDED, YES), S(MATERIAL_CREEP, 1.2));
    properties();
    assert_close(VALUE(F_XD), 4.25e6, 1e-14);
    assert_close(VALUE(F_YD), 1.275e6, 1e-14);
    assert_close(VALUE(E_XD), 4e9, 1e-14);
    assert_close(VALUE(G_D), 1.6e9, 1e-14);
    assert_close(VALUE(CREEP), 1.2, 1e-14);
    ALSO(S(CODE_GAMMA_M, 2.5));
    properties();
    assert_close(VALUE(F_XD), 3.4e6, 1e-14);
}

TEST(declared_masonry_keeps_the_minimums_of_3_1_3_1)
{
    GIVEN(SIA_266, DECLARED(1.8e6, 0.5e6, 1.8e9), SIZE(0.2, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 50e3));
    assert_verdict(SATISFIED);
    ALSO(DECLARED(1.79e6, 0.5e6, 1.8e9));
    assert_refused(RANGE, "bed joints 1790000 Pa is outside 1800000 to");
    ALSO(DECLARED(1.8e6, 0.49e6, 1.8e9));
    assert_refused(RANGE, "head joints 490000 Pa is outside 500000 to");
    ALSO(DECLARED(1.8e6, 0.5e6, 1.79e9));
    assert_refused(RANGE, "is outside 1800000000 to");
    ALSO(DECLARED(2e6, 2.1e6, 2e9));
    assert_refused(CONFLICT, "is more than f_xk");
}

TEST(a_declaration_is_never_completed_from_the_table)
{
    GIVEN(SIA_266, MK, S(MATERIAL_F_XK, 12e6), SIZE(0.2, 2.5, 1.0), S(LOAD_NORMAL_FORCE, 50e3));
    assert_refused(MISSING, "MASONRY_MATERIAL_F_YK");
    ALSO(S(MATERIAL_F_XK, UNSET), C(MATERIAL_SIA266_TYPE, SIA266_OTHER));
    assert_refused(MISSING, "MASONRY_MATERIAL_F_XK");
}
