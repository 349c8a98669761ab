/* SIA 266:2015, 4.6: fire resistance by Tabelle 10. */
#ifndef MSN_SIA266_FIRE_H
#define MSN_SIA266_FIRE_H

#include "sia266/wall.h"

/* `utilisation` is E_d/R_d under the loads of the fire situation. */
void msn_sia_check_fire(msn_reader *in, masonry_result *out, const msn_sia_wall *wall, bool loaded,
                        double utilisation);

#endif
