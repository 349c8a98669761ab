#include "din1996/strength.h"

#include "mechanics/numeric.h"
#include "model/masonry_units.h"

#define EC6_UNIT(name) (1U << (unsigned)(MASONRY_UNIT_##name - MASONRY_UNIT_CLAY_PERFORATED))
#define EC6_MORTAR(name) (1U << (unsigned)(MASONRY_MORTAR_##name - MASONRY_MORTAR_I))

#define EC6_PERFORATED (EC6_UNIT(CLAY_PERFORATED) | EC6_UNIT(KS_PERFORATED) | EC6_UNIT(KS_HOLLOW))
#define EC6_LIGHT_CLAY (EC6_UNIT(CLAY_LIGHT) | EC6_UNIT(CLAY_PANEL))
#define EC6_SOLID (EC6_UNIT(CLAY_SOLID) | EC6_UNIT(KS_SOLID))
#define EC6_CLAY_AND_KS (EC6_PERFORATED | EC6_LIGHT_CLAY | EC6_SOLID)
#define EC6_HOLLOW_CONCRETE (EC6_UNIT(LIGHT_CONCRETE_HOLLOW) | EC6_UNIT(CONCRETE_HOLLOW))
#define EC6_SLOTTED EC6_UNIT(LIGHT_CONCRETE_SLOTTED)
#define EC6_CONCRETE                                                                               \
    (EC6_UNIT(LIGHT_CONCRETE_SOLID) | EC6_SLOTTED | EC6_UNIT(CONCRETE_SOLID) | EC6_HOLLOW_CONCRETE)

#define EC6_WEAK (EC6_MORTAR(II) | EC6_MORTAR(IIA))
#define EC6_STRONG (EC6_MORTAR(III) | EC6_MORTAR(IIIA))
#define EC6_NORMAL (EC6_WEAK | EC6_STRONG)
#define EC6_LIGHTWEIGHT (EC6_MORTAR(LM21) | EC6_MORTAR(LM36))
#define EC6_THIN EC6_MORTAR(THIN_BED)

/* In N/mm². A row holds from `from` up; the last row that fits counts. */
typedef struct {
    unsigned units, mortars;
    double from, k, alpha, beta, counts_up_to;
    double confirmed_from, confirmed_to;
    const char *clause;
} ec6_strength_row;

#define EC6_ALL 0.0, 75.0
#define EC6_NONE 0.0, 0.0

static const ec6_strength_row ec6_strength_rows[] = {
    {EC6_PERFORATED, EC6_WEAK, 5, 0.68, 0.605, 0.189, 75, EC6_ALL, "Tab. NA.4"},
    {EC6_PERFORATED, EC6_STRONG, 5, 0.70, 0.605, 0.189, 75, EC6_ALL, "Tab. NA.4"},
    {EC6_PERFORATED, EC6_MORTAR(II), 10, 0.69, 0.585, 0.162, 25, EC6_ALL, "Tab. NA.4"},
    {EC6_PERFORATED, EC6_MORTAR(IIA), 10, 0.79, 0.585, 0.162, 25, EC6_ALL, "Tab. NA.4"},
    {EC6_PERFORATED, EC6_STRONG, 10, 0.79, 0.585, 0.162, 75, EC6_ALL, "Tab. NA.4"},
    {EC6_LIGHT_CLAY, EC6_WEAK, 5, 0.54, 0.605, 0.189, 25, EC6_ALL, "Tab. NA.5"},
    {EC6_LIGHT_CLAY, EC6_STRONG, 5, 0.56, 0.605, 0.189, 25, EC6_ALL, "Tab. NA.5"},
    {EC6_UNIT(CLAY_LIGHT), EC6_NORMAL, 10, 0.63, 0.585, 0.162, 15, EC6_ALL, "Tab. NA.5"},
    {EC6_UNIT(CLAY_LIGHT), EC6_MORTAR(II), 10, 0.55, 0.585, 0.162, 15, EC6_ALL, "Tab. NA.5"},
    {EC6_UNIT(CLAY_PANEL), EC6_NORMAL, 10, 0.63, 0.585, 0.162, 25, EC6_ALL, "Tab. NA.5"},
    {EC6_UNIT(CLAY_PANEL), EC6_MORTAR(II), 10, 0.55, 0.585, 0.162, 25, EC6_ALL, "Tab. NA.5"},
    {EC6_SOLID, EC6_WEAK, 0, 0.95, 0.585, 0.162, 45, EC6_ALL, "Tab. NA.6"},
    {EC6_SOLID, EC6_STRONG, 0, 0.95, 0.585, 0.162, 60, EC6_ALL, "Tab. NA.6"},
    {EC6_UNIT(KS_XL), EC6_THIN, 0, 1.70, 0.630, 0, 35, 15, 35, "Tab. NA.7"},
    {EC6_UNIT(KS_XL_E), EC6_THIN, 0, 0.80, 0.800, 0, 35, 15, 35, "Tab. NA.7"},
    {EC6_UNIT(KS_P), EC6_THIN, 0, 0.80, 0.800, 0, 45, 15, 35, "Tab. NA.7"},
    {EC6_UNIT(KS_L_P), EC6_THIN, 0, 1.15, 0.585, 0, 25, 12.5, 35, "Tab. NA.7"},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM21), 2.5, 0.74, 0.495, 0, 75, EC6_NONE, "Tab. NA.8"},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM36), 2.5, 0.85, 0.495, 0, 75, EC6_NONE, "Tab. NA.8"},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM36), 5, 1.00, 0.495, 0, 75, EC6_NONE, "Tab. NA.8"},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM21), 7.5, 0.81, 0.495, 0, 12.5, 15, 25, "Tab. NA.8"},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM36), 7.5, 1.05, 0.495, 0, 10, 15, 25, "Tab. NA.8"},
    {EC6_UNIT(LIGHT_CONCRETE_SOLID), EC6_NORMAL, 0, 0.67, 0.74, 0.13, 75, EC6_NONE, "Tab. NA.9"},
    {EC6_SLOTTED, EC6_WEAK, 0, 0.68, 0.605, 0.189, 15, EC6_NONE, "Tab. NA.9"},
    {EC6_SLOTTED, EC6_STRONG, 0, 0.70, 0.605, 0.189, 15, EC6_NONE, "Tab. NA.9"},
    {EC6_SLOTTED, EC6_NORMAL, 10, 0.79, 0.585, 0.162, 15, EC6_NONE, "Tab. NA.9"},
    {EC6_SLOTTED, EC6_MORTAR(II), 10, 0.69, 0.585, 0.162, 15, EC6_NONE, "Tab. NA.9"},
    {EC6_UNIT(CONCRETE_SOLID), EC6_NORMAL, 0, 0.95, 0.585, 0.162, 75, EC6_NONE, "Tab. NA.9"},
    {EC6_HOLLOW_CONCRETE, EC6_NORMAL, 0, 0.74, 0.63, 0.10, 75, EC6_NONE, "Tab. NA.9"},
    {EC6_CONCRETE, EC6_LIGHTWEIGHT, 0, 0.79, 0.66, 0, 10, EC6_NONE, "Tab. NA.9"},
    {EC6_UNIT(AERATED_CONCRETE), EC6_THIN, 2.5, 0.90, 0.76, 0, 10, EC6_ALL, "Tab. NA.10"},
    {EC6_UNIT(AERATED_CONCRETE), EC6_THIN, 5, 0.90, 0.75, 0, 10, EC6_ALL, "Tab. NA.10"},
};

/* Tab. NA.2, from NM I. Where β is 0, f_m does not count. */
static const double ec6_mortar_strengths[] = {1.0, 2.5, 5.0, 10.0, 20.0, 1.0, 1.0, 1.0};

/* Classes 2 to 60 in tenths of N/mm²; 0 where there is no entry. Units stronger than a table's
 * last class take that class's value, as in the formula. */
typedef struct {
    unsigned units, mortar;
    unsigned char f_k[MSN_UNIT_CLASSES];
} ec6_strength_column;

static const ec6_strength_column ec6_strength_columns[] = {
    {EC6_PERFORATED, EC6_MORTAR(II), {0, 21, 27, 31, 35, 39, 46, 53, 53, 53, 53, 53}},
    {EC6_PERFORATED, EC6_MORTAR(IIA), {0, 24, 31, 39, 45, 50, 59, 67, 67, 67, 67, 67}},
    {EC6_PERFORATED, EC6_MORTAR(III), {0, 29, 37, 44, 50, 56, 66, 75, 92, 106, 125, 143}},
    {EC6_PERFORATED, EC6_MORTAR(IIIA), {0, 0, 0, 0, 56, 63, 74, 84, 103, 119, 141, 160}},
    {EC6_UNIT(CLAY_LIGHT), EC6_MORTAR(II), {0, 17, 22, 25, 28, 31, 31, 31, 31, 31, 31, 31}},
    {EC6_UNIT(CLAY_LIGHT), EC6_MORTAR(IIA), {0, 20, 25, 32, 36, 40, 40, 40, 40, 40, 40, 40}},
    {EC6_UNIT(CLAY_LIGHT), EC6_MORTAR(III), {0, 23, 29, 35, 40, 45, 45, 45, 45, 45, 45, 45}},
    {EC6_UNIT(CLAY_LIGHT), EC6_MORTAR(IIIA), {0, 26, 33, 40, 45, 50, 50, 50, 50, 50, 50, 50}},
    {EC6_UNIT(CLAY_PANEL), EC6_MORTAR(II), {0, 17, 22, 25, 28, 31, 37, 42, 42, 42, 42, 42}},
    {EC6_UNIT(CLAY_PANEL), EC6_MORTAR(IIA), {0, 20, 25, 32, 36, 40, 47, 54, 54, 54, 54, 54}},
    {EC6_UNIT(CLAY_PANEL), EC6_MORTAR(III), {0, 23, 29, 35, 40, 45, 53, 60, 60, 60, 60, 60}},
    {EC6_UNIT(CLAY_PANEL), EC6_MORTAR(IIIA), {0, 26, 33, 40, 45, 50, 59, 67, 67, 67, 67, 67}},
    {EC6_SOLID, EC6_MORTAR(II), {0, 28, 36, 42, 48, 54, 64, 72, 88, 102, 102, 102}},
    {EC6_SOLID, EC6_MORTAR(IIA), {0, 0, 40, 47, 54, 60, 71, 81, 99, 114, 114, 114}},
    {EC6_SOLID, EC6_MORTAR(III), {0, 0, 0, 0, 60, 67, 80, 91, 110, 127, 151, 151}},
    {EC6_SOLID, EC6_MORTAR(IIIA), {0, 0, 0, 0, 0, 75, 89, 101, 124, 143, 169, 169}},
    {EC6_UNIT(KS_XL), EC6_THIN, {0, 0, 0, 0, 0, 94, 112, 129, 160, 160, 160, 160}},
    {EC6_UNIT(KS_XL_E) | EC6_UNIT(KS_P),
     EC6_THIN,
     {0, 0, 0, 0, 0, 70, 88, 105, 138, 138, 138, 138}},
    {EC6_UNIT(KS_L_P), EC6_THIN, {0, 0, 0, 0, 0, 56, 66, 76, 76, 76, 76, 76}},
    {EC6_UNIT(AERATED_CONCRETE), EC6_THIN, {18, 30, 41, 51, 51, 51, 51, 51, 51, 51, 51, 51}},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM21), {0, 0, 0, 0, 0, 28, 28, 28, 28, 28, 28, 28}},
    {EC6_CLAY_AND_KS, EC6_MORTAR(LM36), {0, 0, 0, 0, 0, 33, 33, 33, 33, 33, 33, 33}},
};

static bool ec6_fits(unsigned units, unsigned mortars, masonry_choice unit, masonry_choice mortar)
{
    return (units >> (unsigned)(unit - MASONRY_UNIT_CLAY_PERFORATED) & 1U) != 0 &&
           (mortars >> (unsigned)(mortar - MASONRY_MORTAR_I) & 1U) != 0;
}

msn_ec6_strength msn_ec6_strength_by_formula(masonry_choice unit, masonry_choice mortar,
                                             double f_st)
{
    const double given = f_st / MASONRY_MPA;
    const ec6_strength_row *row = NULL;

    for (size_t i = 0; i < MSN_COUNT(ec6_strength_rows); i++) {
        const ec6_strength_row *candidate = &ec6_strength_rows[i];

        if (ec6_fits(candidate->units, candidate->mortars, unit, mortar) &&
            msn_at_least(given, candidate->from)) {
            row = candidate;
        }
    }
    if (row == NULL) {
        return (msn_ec6_strength){.confirmed = true, .clause = "3.6.1.2"};
    }
    double f_m = ec6_mortar_strengths[mortar - MASONRY_MORTAR_I];
    double counted = fmin(given, row->counts_up_to);

    /* Tab. NA.9 limits both strengths of concrete masonry with normal mortar. */
    if (ec6_fits(EC6_CONCRETE, EC6_NORMAL, unit, mortar)) {
        f_m = fmin(f_m, 10.0);
        counted = fmin(counted, 3.0 * f_m);
    }
    return (msn_ec6_strength){.f_k = row->k * pow(counted, row->alpha) * pow(f_m, row->beta) *
                                     MASONRY_MPA,
                              .confirmed = msn_at_least(given, row->confirmed_from) &&
                                           msn_at_most(given, row->confirmed_to),
                              .clause = row->clause,
                              .k = row->k,
                              .f_st = counted * MASONRY_MPA,
                              .alpha = row->alpha,
                              .f_m = f_m * MASONRY_MPA,
                              .beta = row->beta};
}

msn_ec6_strength msn_ec6_strength_by_table(masonry_choice unit, masonry_choice mortar,
                                           int class_index)
{
    for (size_t i = 0; i < MSN_COUNT(ec6_strength_columns); i++) {
        const ec6_strength_column *column = &ec6_strength_columns[i];

        /* With normal mortar the tables are complete, so a gap is a combination not allowed. */
        if (ec6_fits(column->units, column->mortar, unit, mortar) &&
            (column->f_k[class_index] != 0 || (column->mortar & EC6_NORMAL) != 0)) {
            return (msn_ec6_strength){.f_k = column->f_k[class_index] * 0.1 * MASONRY_MPA,
                                      .confirmed = true,
                                      .clause = "NA.D"};
        }
    }
    return msn_ec6_strength_by_formula(unit, mortar, 1.25 * msn_unit_class_strength(class_index));
}
