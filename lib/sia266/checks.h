/* The checks of one wall, of which a stack supplies that of the normal force itself. */
#ifndef MSN_SIA266_CHECKS_H
#define MSN_SIA266_CHECKS_H

#include "sia266/wall.h"

typedef void msn_sia_normal_check(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                  const void *context);

void msn_sia_check_wall(msn_reader *in, masonry_result *out, msn_sia_normal_check *normal,
                        const void *context);

#endif
