/* The stable path of a chain of walls as its loads rise from zero: first the normal forces on the
 * straight walls, then whatever bends them. */
#ifndef MSN_MECHANICS_PATH_H
#define MSN_MECHANICS_PATH_H

#include "mechanics/chain.h"

typedef struct {
    bool limits;         /* stop at a section's limit, and at the end of a slab's polyline */
    bool no_span_hinges; /* stop where one would open */
    bool no_leaning;     /* stop where the imposed rotations begin to hold the wall back */
    bool hasty; /* give up at the first state that breaks a rule, without closing in on it */
} msn_rules;

typedef struct {
    msn_chain chain;
    msn_rules rules;
    msn_factors at, saved_at; /* of the levels' current and saved states */
    bool straight;
} msn_path;

/* Starts with straight walls under the axial factor; the first move shows if they are stable. */
void msn_path_start(msn_path *path, double axial);

/* Moves in a straight line to `target`. If something stops it, the path stays at the last good
 * state, which is within a relative 1e-7 of the way to that. The work is bounded. */
msn_outcome msn_path_follow(msn_path *path, msn_factors target);

/* Whether the latest state that was reached respects the limits. */
msn_outcome msn_path_judge(const msn_path *path);

/* Takes the current end moments as those from which leaning is measured. */
void msn_path_mark(msn_path *path);

void msn_path_save(msn_path *path);
void msn_path_restore(msn_path *path);

#endif
