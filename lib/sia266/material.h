/* SIA 266:2015, 3.1 and 4.2: the properties of masonry. */
#ifndef MSN_SIA266_MATERIAL_H
#define MSN_SIA266_MATERIAL_H

#include "result/record.h"

#define MSN_SIA_GAMMA_M 2.0 /* 2.3.2.2 */

typedef struct {
    masonry_choice type;
    bool declared;
    double gamma_m;
    double f_xk, f_yk, e_xk, g_k;
    double f_xd, f_yd, e_xd, g_d;
} msn_sia_material;

msn_sia_material msn_sia_read_material(msn_reader *in);

/* Reads what only some checks need. */
double msn_sia_read_creep(msn_reader *in, const msn_sia_material *material);
double msn_sia_read_f_fxk(msn_reader *in, const msn_sia_material *material);

void msn_sia_trace_f_xd(masonry_result *out, const msn_sia_material *material);
void msn_sia_trace_f_yd(masonry_result *out, const msn_sia_material *material);

#endif
