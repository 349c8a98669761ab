#include "model/unit.h"

static const msn_unit_row unit_rows[] = {
    [MSN_ONE] = {"", "", 1.0, "", 0.0},
    [MSN_PERCENT] = {"", "%", 1e-2, "; ratios are pure numbers, not percent", 0.0},
    [MSN_PERMILLE] = {"", "‰", 1e-3, "; strains are pure numbers, not per mille", 0.0},
    [MSN_M] = {"m", "m", 1.0, "; lengths are in metres", 0.0},
    [MSN_MM] = {"m", "mm", 1e-3, "; lengths are in metres", 0.0},
    [MSN_M2] = {"m²", "m²", 1.0, "; areas are in square metres", 0.0},
    [MSN_MM2] = {"m²", "mm²", 1e-6, "; areas are in square metres", 0.0},
    [MSN_MM2_PER_M] = {"m²/m", "mm²/m", 1e-6, "; areas are in square metres", 0.0},
    [MSN_KN] = {"N", "kN", 1e3, "; forces are in newtons", 1000.0},
    [MSN_KN_PER_M] = {"N/m", "kN/m", 1e3, "; forces are in newtons", 0.0},
    [MSN_KNM] = {"N m", "kNm", 1e3, "; moments are in newton metres", 20.0},
    [MSN_KNM_PER_M] = {"N m/m", "kNm/m", 1e3, "; moments are in newton metres", 0.0},
    [MSN_KNM2] = {"N m²", "kNm²", 1e3, "", 0.0},
    [MSN_KPA] = {"Pa", "kN/m²", 1e3, "; pressures are in pascals", 50.0},
    [MSN_MPA] = {"Pa", "N/mm²", 1e6, "; strengths and moduli are in pascals", 0.0},
    [MSN_KN_PER_M3] = {"N/m³", "kN/m³", 1e3, "; forces are in newtons", 0.0},
    [MSN_RAD] = {"rad", "rad", 1.0, "; angles are in radians", 0.0},
    [MSN_PER_M] = {"1/m", "1/m", 1.0, "", 0.0},
    [MSN_PER_K] = {"1/K", "10⁻⁶/K", 1e-6, "", 0.0},
    [MSN_TONNE] = {"kg", "t", 1e3, "; masses are in kilograms", 0.0},
    [MSN_SECOND] = {"s", "s", 1.0, "", 0.0},
    [MSN_M_PER_S2] = {"m/s²", "m/s²", 1.0, "", 0.0},
};

const msn_unit_row *msn_unit_of(msn_unit unit)
{
    return &unit_rows[unit];
}
