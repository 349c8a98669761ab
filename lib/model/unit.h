/* The units of values. Values are always in SI; a unit also says how engineers write them. */
#ifndef MSN_MODEL_UNIT_H
#define MSN_MODEL_UNIT_H

typedef enum {
    MSN_ONE,
    MSN_PERCENT,
    MSN_PERMILLE,
    MSN_M,
    MSN_MM,
    MSN_M2,
    MSN_MM2,
    MSN_MM2_PER_M,
    MSN_KN,
    MSN_KN_PER_M,
    MSN_KNM,
    MSN_KNM_PER_M,
    MSN_KNM2,
    MSN_KPA,
    MSN_MPA,
    MSN_KN_PER_M3,
    MSN_RAD,
    MSN_PER_M,
    MSN_PER_K,
    MSN_TONNE,
    MSN_SECOND,
    MSN_M_PER_S2
} msn_unit;

typedef struct {
    const char *si;
    const char *shown;
    double size;      /* of the shown unit, in SI */
    const char *hint; /* for a message on a value that may have been typed in another unit */
    double small;     /* a load below this was probably typed in kN */
} msn_unit_row;

const msn_unit_row *msn_unit_of(msn_unit unit);

#endif
