/* The rules of case V for any wall with an imposed rotation and no lateral load. */
#ifndef MSN_SIA266_ROTATION_H
#define MSN_SIA266_ROTATION_H

#include "sia266/frame.h"

/* Raises the imposed rotations to `most` times their size, under `axial` times the normal force.
 * Stops at a limit, where the wall would lean on the slab, or at a hinge in the span. For `most` =
 * 1 only that hinge is located exactly. */
msn_outcome msn_sia_impose(masonry_result *out, msn_path *path, double axial, double most);

/* The factor on the imposed rotations that the wall can follow, and what ends it. */
msn_sia_exhaustion msn_sia_rotation_factor(masonry_result *out, msn_sia_frame *frame);

/* The first factor on the normal force, from zero upward, at which it cannot follow them. */
msn_sia_exhaustion msn_sia_first_failure(masonry_result *out, msn_sia_frame *frame);

#endif
