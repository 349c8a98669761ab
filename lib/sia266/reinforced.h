/* SIA 266:2015, 4.5, with the KSV brochure's scheme: reinforced and prestressed masonry. */
#ifndef MSN_SIA266_REINFORCED_H
#define MSN_SIA266_REINFORCED_H

#include "sia266/wall.h"

/* Fills the wall's vertical bars and its prestress. */
void msn_sia_read_steel(msn_reader *in, msn_sia_wall *wall);

/* Records 4.5.1.2 as outside the scope, if they are not. */
bool msn_sia_tendons_are_guided(msn_reader *in, masonry_result *out, const msn_sia_wall *wall);

/* The section at height x under the moment of the whole wall. In service, the least reinforcement.
 */
void msn_sia_check_vertical_bars(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                 double x, double moment);

/* The same under the first-order moment, for a wall that has no second-order state. */
void msn_sia_check_vertical_bars_alone(msn_reader *in, masonry_result *out,
                                       const msn_sia_wall *wall);

void msn_sia_check_horizontal_bars(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                   double span);

#endif
