/* SIA 266:2015, 4.3.4: lateral load by first-order theory. */
#ifndef MSN_SIA266_ARCH_H
#define MSN_SIA266_ARCH_H

#include "sia266/wall.h"

/* Both carry the wall's `arched` load. */
void msn_sia_check_vertical_arch(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);
void msn_sia_check_horizontal_span(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);

/* Friction in the bed joints under a lateral load and these end moments of the whole wall. */
void msn_sia_check_sliding(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                           const msn_lateral *lateral, const double *moments);

#endif
