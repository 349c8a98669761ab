#include "sia266/material.h"

#include "sia266/sia266.h"

#define SIA_BONDED 0.85     /* 4.2.1.1 */
#define SIA_E_OVER_F 1000.0 /* 3.1.4.1 */
#define SIA_G_OVER_E 0.4    /* Eq. (2) */

/* Tabelle 2. */
typedef struct {
    double creep, shrinkage, expansion;
} sia_deformation;

enum {
    SIA_FIRED,
    SIA_CEMENT_BOUND,
    SIA_AUTOCLAVED
};

static const sia_deformation sia_tabelle_2[] = {
    [SIA_FIRED] = {1.0, 0.0, 6e-6},
    [SIA_CEMENT_BOUND] = {1.5, -0.2e-3, 10e-6},
    [SIA_AUTOCLAVED] = {1.5, -0.2e-3, 9e-6},
};

/* Tabelle 1 and 7, from MB to MPL. Tabelle 7's f_xd and E_xd follow from f_xk; the rest of it is
 * rounded and stands here as printed. */
typedef struct {
    double f_xk, f_fxk;
    double f_yd, f_yd_filled, g_d;
    int binder;
} sia_standard_masonry;

static const sia_standard_masonry sia_standard_masonries[] = {
    {7.0e6, 0.15e6, 1.1e6, 1.6e6, 1.4e9, SIA_FIRED},
    {1.8e6, 0.10e6, 0.3e6, 0.5e6, 0.4e9, SIA_FIRED},
    {7.0e6, 0.25e6, 1.8e6, 2.6e6, 1.4e9, SIA_CEMENT_BOUND},
    {1.8e6, 0.10e6, 0.5e6, 0.7e6, 0.4e9, SIA_CEMENT_BOUND},
    {7.0e6, 0.15e6, 1.1e6, 1.6e6, 1.4e9, SIA_AUTOCLAVED},
    {3.0e6, 0.25e6, 0.5e6, 0.7e6, 0.6e9, SIA_AUTOCLAVED},
    {1.8e6, 0.15e6, 0.3e6, 0.4e6, 0.4e9, SIA_AUTOCLAVED},
};

static const sia_standard_masonry *sia_standard_row(const msn_sia_material *material)
{
    return material->type == MASONRY_SIA266_OTHER
               ? NULL
               : &sia_standard_masonries[material->type - MASONRY_SIA266_MB];
}

msn_sia_material msn_sia_read_material(msn_reader *in)
{
    msn_sia_material m = {.declared = msn_has(in, MASONRY_MATERIAL_F_XK) ||
                                      msn_has(in, MASONRY_MATERIAL_F_YK) ||
                                      msn_has(in, MASONRY_MATERIAL_E_XK)};

    m.type = m.declared ? (masonry_choice)msn_get_or(in, MASONRY_MATERIAL_SIA266_TYPE,
                                                     MASONRY_SIA266_OTHER)
                        : msn_choice(in, MASONRY_MATERIAL_SIA266_TYPE);

    const sia_standard_masonry *row = sia_standard_row(&m);
    const double gamma_m = msn_get_or(in, MASONRY_CODE_GAMMA_M, MSN_SIA_GAMMA_M);
    const double bond = msn_yes(in, MASONRY_MATERIAL_BONDED) ? SIA_BONDED : 1.0;

    if (m.declared || row == NULL) {
        m.declared = true;
        m.f_xk = msn_get(in, MASONRY_MATERIAL_F_XK);
        m.f_yk = msn_get(in, MASONRY_MATERIAL_F_YK);
        m.e_xk = msn_get(in, MASONRY_MATERIAL_E_XK);
        msn_require_at_most(in, MASONRY_MATERIAL_F_YK, m.f_yk, "f_xk", m.f_xk);
        /* The 0.85 covers Tabelle 7 and Eq. (3), so not a declared modulus. */
        m.e_xd = m.e_xk / gamma_m;
        m.g_d = SIA_G_OVER_E * m.e_xd;
    } else {
        const bool filled = msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS);

        m.f_xk = row->f_xk;
        m.f_yk = MSN_SIA_GAMMA_M * (filled ? row->f_yd_filled : row->f_yd);
        m.e_xk = SIA_E_OVER_F * m.f_xk;
        m.e_xd = bond * m.e_xk / gamma_m;
        m.g_d = bond * MSN_SIA_GAMMA_M * row->g_d / gamma_m;
    }
    m.gamma_m = gamma_m;
    m.g_k = SIA_G_OVER_E * m.e_xk;
    m.f_xd = bond * m.f_xk / gamma_m;
    m.f_yd = bond * m.f_yk / gamma_m;
    return m;
}

double msn_sia_read_creep(msn_reader *in, const msn_sia_material *material)
{
    const sia_standard_masonry *row = sia_standard_row(material);

    return row != NULL ? msn_get_or(in, MASONRY_MATERIAL_CREEP, sia_tabelle_2[row->binder].creep)
                       : msn_get(in, MASONRY_MATERIAL_CREEP);
}

double msn_sia_read_f_fxk(msn_reader *in, const msn_sia_material *material)
{
    const sia_standard_masonry *row = sia_standard_row(material);

    return row != NULL && !material->declared ? msn_get_or(in, MASONRY_MATERIAL_F_FXK, row->f_fxk)
                                              : msn_get(in, MASONRY_MATERIAL_F_FXK);
}

void msn_sia_trace_f_xd(masonry_result *out, const msn_sia_material *material)
{
    msn_value(out, MASONRY_VALUE_F_XD, material->f_xd, "",
              material->declared ? "4.2.1.1 (3)" : "4.2.1.1, Tab. 7");
}

void msn_sia_trace_f_yd(masonry_result *out, const msn_sia_material *material)
{
    msn_value(out, MASONRY_VALUE_F_YD, material->f_yd, "",
              material->declared ? "4.2.1.1 (3)" : "4.2.1.1, Tab. 7");
}

void msn_sia_properties(msn_reader *in, masonry_result *out)
{
    const msn_sia_material m = msn_sia_read_material(in);
    const sia_standard_masonry *row = sia_standard_row(&m);
    const char *characteristic = m.declared ? "3.1.3.2" : "3.1.3.3, Tab. 1";

    msn_value(out, MASONRY_VALUE_F_XK, m.f_xk, "", characteristic);
    if (!m.declared || msn_has(in, MASONRY_MATERIAL_F_FXK)) {
        msn_value(out, MASONRY_VALUE_F_FXK, msn_sia_read_f_fxk(in, &m), "", characteristic);
    }
    msn_value(out, MASONRY_VALUE_E_XK, m.e_xk, "", m.declared ? "3.1.3.2" : "3.1.4.1");
    msn_value(out, MASONRY_VALUE_G_K, m.g_k, "0.4 E_xk", "3.1.4.1 (2)");
    msn_sia_trace_f_xd(out, &m);
    msn_sia_trace_f_yd(out, &m);
    msn_value(out, MASONRY_VALUE_E_XD, m.e_xd, "", "4.2.1.4 (5)");
    msn_value(out, MASONRY_VALUE_G_D, m.g_d, "", m.declared ? "3.1.4.1 (2)" : "4.2.1.1, Tab. 7");
    if (row != NULL || msn_has(in, MASONRY_MATERIAL_CREEP)) {
        msn_value(out, MASONRY_VALUE_CREEP, msn_sia_read_creep(in, &m), "", "3.1.4.2, Tab. 2");
    }
    if (row != NULL) {
        const sia_deformation *guide = &sia_tabelle_2[row->binder];

        msn_value(out, MASONRY_VALUE_SHRINKAGE, guide->shrinkage, "", "3.1.4.2, Tab. 2");
        msn_value(out, MASONRY_VALUE_THERMAL_EXPANSION, guide->expansion, "", "3.1.4.2, Tab. 2");
    }
    msn_verdict(out, MASONRY_CHECK_PROPERTIES, MASONRY_WHOLE_WALL, "3.1", MASONRY_NOT_APPLICABLE);
}
