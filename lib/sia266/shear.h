/* SIA 266:2015, 4.3.2, 4.3.3 and 4.4.2: forces in the wall's plane. */
#ifndef MSN_SIA266_SHEAR_H
#define MSN_SIA266_SHEAR_H

#include "sia266/wall.h"

/* The moment is that at the top. */
typedef struct {
    double shear, moment;
} msn_sia_in_plane;

void msn_sia_check_shear(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                         const msn_pad *pad, msn_sia_in_plane load);

/* Eq. (22), in m. */
double msn_sia_storey_drift(const msn_sia_wall *wall, msn_sia_in_plane load);

void msn_sia_check_shear_in_service(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                    msn_sia_in_plane load);

#endif
