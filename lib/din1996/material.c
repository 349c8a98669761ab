#include "din1996/material.h"

#include "din1996/din1996.h"
#include "mechanics/numeric.h"
#include "model/masonry_units.h"

/* Tab. NA.1 and 2.4.3. */
#define EC6_GAMMA_M 1.5
#define EC6_GAMMA_M_ACCIDENTAL 1.3
#define EC6_ZETA 0.85

#define EC6_BONDED 0.8

/* Tab. NA.12 and NA.13; the second of a pair holds with lightweight mortar. */
typedef struct {
    double k_e, creep[2], moisture[2], expansion;
    bool confirmed;
} ec6_deformation;

static const ec6_deformation ec6_clay = {1100, {1.0, 2.0}, {0.0, 0.0}, 6e-6, false};
static const ec6_deformation ec6_silicate = {950, {1.5, 1.5}, {-0.2e-3, -0.2e-3}, 8e-6, true};
static const ec6_deformation ec6_light = {950, {2.0, 2.0}, {-0.4e-3, -0.5e-3}, 10e-6, false};
static const ec6_deformation ec6_dense = {2400, {1.0, 1.0}, {-0.2e-3, -0.2e-3}, 10e-6, false};
static const ec6_deformation ec6_aerated = {550, {0.5, 0.5}, {-0.1e-3, -0.1e-3}, 8e-6, true};

/* The unit is only asked for if the key is not given. */
static const ec6_deformation *ec6_deformation_for(msn_reader *in, masonry_key key)
{
    const masonry_choice unit = msn_has(in, key) ? 0 : msn_choice(in, MASONRY_MATERIAL_UNIT);

    return unit <= MASONRY_UNIT_CLAY_SOLID              ? &ec6_clay
           : unit <= MASONRY_UNIT_KS_L_P                ? &ec6_silicate
           : unit <= MASONRY_UNIT_LIGHT_CONCRETE_HOLLOW ? &ec6_light
           : unit <= MASONRY_UNIT_CONCRETE_HOLLOW       ? &ec6_dense
                                                        : &ec6_aerated;
}

static double ec6_read_by_mortar(msn_reader *in, masonry_key key, const double *pair,
                                 bool confirmed)
{
    const masonry_choice mortar =
        msn_has(in, key) || pair[0] == pair[1] ? 0 : msn_choice(in, MASONRY_MATERIAL_MORTAR);

    return msn_get_or_recalled(
        in, key, pair[mortar == MASONRY_MORTAR_LM21 || mortar == MASONRY_MORTAR_LM36], confirmed);
}

static double ec6_read_f_st(msn_reader *in)
{
    return msn_get_or(in, MASONRY_MATERIAL_F_ST,
                      msn_has(in, MASONRY_MATERIAL_F_ST)
                          ? 0.0
                          : 1.25 * msn_unit_class_strength(msn_read_unit_class(in)));
}

static msn_ec6_strength ec6_read_strength(msn_reader *in, bool tabulated)
{
    msn_ec6_strength strength = {.f_k = msn_read_given_strength(in), .clause = "3.6.1"};

    if (strength.f_k == 0.0) {
        const masonry_choice unit = msn_choice(in, MASONRY_MATERIAL_UNIT);
        const masonry_choice mortar = msn_choice(in, MASONRY_MATERIAL_MORTAR);

        strength = tabulated ? msn_ec6_strength_by_table(unit, mortar, msn_read_unit_class(in))
                             : msn_ec6_strength_by_formula(unit, mortar, ec6_read_f_st(in));
        if (strength.f_k > 0.0) {
            msn_get_or_recalled(in, MASONRY_MATERIAL_F_K, strength.f_k, strength.confirmed);
        }
    }
    return strength;
}

static double ec6_read_bond(msn_reader *in)
{
    return msn_yes(in, MASONRY_MATERIAL_BONDED) ? EC6_BONDED : 1.0;
}

bool msn_ec6_read_material(msn_reader *in, masonry_result *out, bool tabulated, double area,
                           bool accidental, msn_ec6_material *material)
{
    const msn_ec6_strength strength = ec6_read_strength(in, tabulated);

    *material = (msn_ec6_material){
        .f_k = ec6_read_bond(in) * strength.f_k, .source = strength, .small_section = 1.0};
    material->gamma_m =
        msn_get_or(in, MASONRY_CODE_GAMMA_M, accidental ? EC6_GAMMA_M_ACCIDENTAL : EC6_GAMMA_M);
    material->zeta = msn_get_or(in, MASONRY_CODE_ZETA, accidental ? 1.0 : EC6_ZETA);
    if (!msn_at_least(area, 0.1)) {
        material->small_section =
            fmin(0.7 + 3.0 * area, msn_yes(in, MASONRY_WALL_WEAKENED) ? 0.8 : 1.0);
    }
    if (strength.f_k == 0.0) {
        msn_outside(out, MASONRY_CHECK_SCOPE, strength.clause, MASONRY_NOTE_NO_STRENGTH);
    }
    return strength.f_k > 0.0 && msn_reader_ok(in);
}

msn_ec6_material msn_ec6_as_accidental(const msn_reader *in, msn_ec6_material material)
{
    material.gamma_m =
        msn_has(in, MASONRY_CODE_GAMMA_M) ? material.gamma_m : EC6_GAMMA_M_ACCIDENTAL;
    material.zeta = msn_has(in, MASONRY_CODE_ZETA) ? material.zeta : 1.0;
    return material;
}

void msn_ec6_trace_strength(masonry_result *out, const msn_ec6_material *material)
{
    const msn_ec6_strength *s = &material->source;

    if (s->k > 0.0) {
        msn_step(out, "K", s->k, MSN_ONE, "", s->clause);
        msn_step(out, "f_st", s->f_st, MSN_MPA, "", s->clause);
        msn_step(out, "α", s->alpha, MSN_ONE, "", s->clause);
        if (s->beta > 0.0) {
            msn_step(out, "f_m", s->f_m, MSN_MPA, "", "Tab. NA.2");
            msn_step(out, "β", s->beta, MSN_ONE, "", s->clause);
        }
        msn_step(out, "f_k,0", s->f_k, MSN_MPA, s->beta > 0.0 ? "K f_st^α f_m^β" : "K f_st^α",
                 "3.6.1.2 (3.1)");
    } else if (material->f_k < s->f_k) {
        msn_step(out, "f_k,0", s->f_k, MSN_MPA, "", s->clause);
    }
}

double msn_ec6_trace_f_d(masonry_result *out, const msn_ec6_material *material)
{
    const bool small = material->small_section < 1.0;

    msn_value(out, MASONRY_VALUE_F_K, material->f_k,
              material->f_k < material->source.f_k ? "0.8 f_k,0" : "", material->source.clause);
    if (small) {
        msn_step(out, "k_A", material->small_section, MSN_ONE, "0.7 + 3 A", "6.1.2.1");
    }
    return msn_value(out, MASONRY_VALUE_F_D, msn_ec6_f_d(material),
                     small ? "k_A ζ f_k/γ_M" : "ζ f_k/γ_M", "2.4.1, Tab. NA.1");
}

double msn_ec6_read_modulus(msn_reader *in, const msn_ec6_material *material)
{
    const ec6_deformation *row = ec6_deformation_for(in, MASONRY_MATERIAL_MODULUS_FACTOR);

    return material->f_k *
           msn_get_or_recalled(in, MASONRY_MATERIAL_MODULUS_FACTOR, row->k_e, row->confirmed);
}

double msn_ec6_read_creep(msn_reader *in)
{
    const ec6_deformation *row = ec6_deformation_for(in, MASONRY_MATERIAL_CREEP);

    return ec6_read_by_mortar(in, MASONRY_MATERIAL_CREEP, row->creep, row->confirmed);
}

/* Tab. NA.17. Between its rows the next larger φ counts, and beyond them creep always does. */
double msn_ec6_read_creep_slenderness(msn_reader *in, double creep)
{
    static const double limits[] = {20.0, 20.0, 15.0, 12.0, 10.0};
    const double row = ceil(2.0 * creep - MSN_ROUNDING);

    return msn_get_or_recalled(in, MASONRY_MATERIAL_CREEP_SLENDERNESS,
                               row <= 4.0 ? limits[(int)fmax(row, 0.0)] : 0.0, false);
}

static bool ec6_unit_is_at_least(msn_reader *in, masonry_key key, double least)
{
    return msn_has(in, key) && msn_at_least(msn_get(in, key), least);
}

double msn_ec6_read_unit_tension(msn_reader *in)
{
    if (msn_has(in, MASONRY_MATERIAL_F_BT_CAL)) {
        return msn_get(in, MASONRY_MATERIAL_F_BT_CAL);
    }
    const double f_st = ec6_read_f_st(in);
    const masonry_choice voids = msn_read_voids(in);
    const bool tall = ec6_unit_is_at_least(in, MASONRY_MATERIAL_UNIT_HEIGHT, 0.248);

    if (tall && ec6_unit_is_at_least(in, MASONRY_MATERIAL_UNIT_LENGTH, 0.498) &&
        msn_choice(in, MASONRY_MATERIAL_UNIT) == MASONRY_UNIT_AERATED_CONCRETE) {
        return msn_get_or_recalled(in, MASONRY_MATERIAL_F_BT_CAL,
                                   0.082 / 1.25 * f_st / (0.7 + sqrt(f_st / 25e6)), false);
    }
    const double share = voids == MASONRY_VOIDS_HOLLOW         ? 0.020
                         : voids == MASONRY_VOIDS_NONE && tall ? 0.032
                                                               : 0.026;
    return msn_get_or(in, MASONRY_MATERIAL_F_BT_CAL, share * f_st);
}

/* 3.6.1.2: Eq. (3.1) with the units' strength in that direction, and half of K. */
double msn_ec6_read_parallel_strength(msn_reader *in)
{
    if (!msn_has(in, MASONRY_MATERIAL_F_ST_PARALLEL)) {
        return msn_get(in, MASONRY_MATERIAL_F_K_PARALLEL);
    }
    const masonry_choice unit = msn_choice(in, MASONRY_MATERIAL_UNIT);
    const masonry_choice mortar = msn_choice(in, MASONRY_MATERIAL_MORTAR);
    const msn_ec6_strength strength =
        msn_ec6_strength_by_formula(unit, mortar, msn_get(in, MASONRY_MATERIAL_F_ST_PARALLEL));
    const double bond = ec6_read_bond(in);

    return strength.f_k > 0.0 ? msn_get_or_recalled(in, MASONRY_MATERIAL_F_K_PARALLEL,
                                                    0.5 * bond * strength.f_k, strength.confirmed)
                              : msn_get(in, MASONRY_MATERIAL_F_K_PARALLEL);
}

static double ec6_read_given_overlap(msn_reader *in)
{
    const double overlap = msn_get(in, MASONRY_MATERIAL_OVERLAP);

    return overlap / msn_get(in, MASONRY_MATERIAL_UNIT_HEIGHT);
}

double msn_ec6_read_f_xk2(msn_reader *in, double stress)
{
    const double alpha = msn_yes(in, MASONRY_MATERIAL_FILLED_HEAD_JOINTS) ? 1.0 : 0.5;
    const double friction = alpha * msn_read_initial_shear_strength(in, true) + 0.6 * stress;
    const double in_joints = friction * ec6_read_given_overlap(in);

    return fmin(in_joints, fmin(0.5 * msn_ec6_read_unit_tension(in), 0.7e6));
}

bool msn_ec6_has_elements(msn_reader *in)
{
    const masonry_choice unit =
        msn_has(in, MASONRY_MATERIAL_UNIT) ? msn_choice(in, MASONRY_MATERIAL_UNIT) : 0;

    return unit == MASONRY_UNIT_KS_XL || unit == MASONRY_UNIT_KS_XL_E ||
           ec6_unit_is_at_least(in, MASONRY_MATERIAL_UNIT_HEIGHT, 0.374);
}

double msn_ec6_read_overlap_ratio(msn_reader *in, masonry_result *out)
{
    if (msn_has(in, MASONRY_MATERIAL_OVERLAP) || msn_ec6_has_elements(in)) {
        return ec6_read_given_overlap(in);
    }
    msn_note(out, MASONRY_NOTE_REGULAR_BOND);
    return MSN_EC6_REGULAR_OVERLAP;
}

static void ec6_record_deformation(msn_reader *in, masonry_result *out, const msn_ec6_material *m)
{
    const ec6_deformation *row = ec6_deformation_for(in, MASONRY_MATERIAL_MOISTURE_STRAIN);

    msn_value(out, MASONRY_VALUE_MODULUS, msn_ec6_read_modulus(in, m), "K_E f_k", "Tab. NA.12");
    msn_value(out, MASONRY_VALUE_CREEP, msn_ec6_read_creep(in), "", "Tab. NA.13");
    msn_value(
        out, MASONRY_VALUE_SHRINKAGE,
        ec6_read_by_mortar(in, MASONRY_MATERIAL_MOISTURE_STRAIN, row->moisture, row->confirmed), "",
        "Tab. NA.13");
    row = ec6_deformation_for(in, MASONRY_MATERIAL_THERMAL_EXPANSION);
    msn_value(
        out, MASONRY_VALUE_THERMAL_EXPANSION,
        msn_get_or_recalled(in, MASONRY_MATERIAL_THERMAL_EXPANSION, row->expansion, row->confirmed),
        "", "Tab. NA.13");
}

static void ec6_properties(msn_reader *in, masonry_result *out, bool tabulated)
{
    msn_ec6_material m;

    if (!msn_ec6_read_material(in, out, tabulated, HUGE_VAL, false, &m)) {
        return;
    }
    msn_ec6_trace_strength(out, &m);
    msn_ec6_trace_f_d(out, &m);
    msn_value(out, MASONRY_VALUE_BUCKLING_MODULUS, 700.0 * m.f_k, "700 f_k", "3.7.2");
    if (msn_has(in, MASONRY_MATERIAL_UNIT)) {
        ec6_record_deformation(in, out, &m);
    }
    if (msn_has(in, MASONRY_MATERIAL_OVERLAP) && msn_has(in, MASONRY_MATERIAL_UNIT_HEIGHT)) {
        msn_value(out, MASONRY_VALUE_F_XK2, msn_ec6_read_f_xk2(in, 0.0),
                  "α f_vk0 l_ol/h_u ≤ min(0.5 f_bt,cal, 0.7)", "3.6.4");
    }
    msn_verdict(out, MASONRY_CHECK_PROPERTIES, MASONRY_WHOLE_WALL, "3.6", MASONRY_NOT_APPLICABLE);
}

void msn_ec6_general_properties(msn_reader *in, masonry_result *out)
{
    ec6_properties(in, out, false);
}

void msn_ec6_simplified_properties(msn_reader *in, masonry_result *out)
{
    out->edition = msn_choice(in, MASONRY_CODE_EDITION) == MASONRY_EDITION_2012 ? 2012 : 2019;
    ec6_properties(in, out, true);
}
