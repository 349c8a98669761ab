/* SIA 266:2015, chapter 5, 3.2 and 3.3: the rules of detailing, and the least units and mortar. */
#ifndef MSN_SIA266_DETAILING_H
#define MSN_SIA266_DETAILING_H

#include "sia266/wall.h"

void msn_sia_check_detailing(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                             bool bearing, bool shear_wall);

#endif
