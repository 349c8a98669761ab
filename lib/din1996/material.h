/* DIN EN 1996-1-1/NA, chapter 3: the properties of masonry. */
#ifndef MSN_DIN1996_MATERIAL_H
#define MSN_DIN1996_MATERIAL_H

#include "din1996/strength.h"
#include "model/loads.h"
#include "result/record.h"

typedef struct {
    double f_k;
    msn_ec6_strength source; /* before the factor for the bond */
    double gamma_m, zeta;
    double small_section; /* the factor on f_d */
} msn_ec6_material;

/* For a section of this area, in the accidental situation or not. False, with that recorded, if the
 * standard has no strength for this masonry. */
bool msn_ec6_read_material(msn_reader *in, masonry_result *out, bool tabulated, double area,
                           bool accidental, msn_ec6_material *material);

/* The factors of the accidental situation, as far as the caller has not set them. */
msn_ec6_material msn_ec6_as_accidental(const msn_reader *in, msn_ec6_material material);

static inline double msn_ec6_f_d(const msn_ec6_material *m)
{
    return m->small_section * m->zeta * m->f_k / m->gamma_m;
}

/* How f_k came about; once for a wall is enough. */
void msn_ec6_trace_strength(masonry_result *out, const msn_ec6_material *material);
double msn_ec6_trace_f_d(masonry_result *out, const msn_ec6_material *material);

/* What only some checks read. */
double msn_ec6_read_modulus(msn_reader *in, const msn_ec6_material *material);
double msn_ec6_read_creep(msn_reader *in);
double msn_ec6_read_creep_slenderness(msn_reader *in, double creep);
double msn_ec6_read_unit_tension(msn_reader *in);
double msn_ec6_read_parallel_strength(msn_reader *in);

/* 3.6.4, under the least stress on the bed joints. */
double msn_ec6_read_f_xk2(msn_reader *in, double stress);

/* l_ol/h_u; 0.4, with a note, if small units give none. */
double msn_ec6_read_overlap_ratio(msn_reader *in, masonry_result *out);

bool msn_ec6_has_elements(msn_reader *in);

/* Below this l_ol/h_u a bond is not regular. */
#define MSN_EC6_REGULAR_OVERLAP 0.4

#endif
