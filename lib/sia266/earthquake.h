/* SIA 266:2015, 4.7: the rules for one wall, and the earthquake's spectrum. */
#ifndef MSN_SIA266_EARTHQUAKE_H
#define MSN_SIA266_EARTHQUAKE_H

#include "mechanics/pushover.h"
#include "sia266/wall.h"

#define MSN_SIA_SEISMIC_LEVEL 0.20   /* Eq. (27) */
#define MSN_SIA_INCREASED_DRIFT 0.02 /* 4.7.2.1 */

/* The left side of Eq. (27). */
double msn_sia_seismic_level(msn_reader *in, const msn_sia_wall *wall);

/* The tested δ_u, or 0. */
double msn_sia_read_drift_capacity(msn_reader *in);

/* δ_ud. */
double msn_sia_read_drift_limit(msn_reader *in);

/* Records Eq. (27) where the default δ_ud rests on it. */
bool msn_sia_drift_limit_applies(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);

/* Compares a displacement of the top with δ_ud h. */
void msn_sia_check_seismic_drift(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                 double displacement);

/* 4.7.1.4. */
bool msn_sia_needs_increased_capacity(msn_reader *in);

msn_spectrum msn_sia_read_spectrum(msn_reader *in);

#endif
