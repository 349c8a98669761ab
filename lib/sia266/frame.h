/* A wall with its junctions and their neighbouring walls, as a chain for the integrator. */
#ifndef MSN_SIA266_FRAME_H
#define MSN_SIA266_FRAME_H

#include "mechanics/path.h"
#include "sia266/wall.h"

/* Where two paths to the design load disagree about it, the failure counts. */
#define MSN_SIA_JUST_SHORT (1.0 - 1e-6)

/* It points into itself and into the wall, so it stays where it is built. */
typedef struct {
    msn_level levels[4];
    msn_path path;
    int own;         /* the wall's index in the chain */
    double rotation; /* the largest that is imposed, or 0 */
    bool rotated, laterally_loaded;
} msn_sia_frame;

static inline msn_factors msn_sia_design_factors(void)
{
    return (msn_factors){1.0, 1.0, 1.0, 1.0};
}

void msn_sia_build_frame(msn_reader *in, const msn_sia_wall *wall, msn_sia_frame *frame);

/* The pieces, for a longer chain. */
msn_member msn_sia_member(const msn_sia_wall *wall);
msn_joint msn_sia_joint(msn_reader *in, const msn_sia_wall *wall, int end);

/* Follows the path, and fails the result if the solver does. */
msn_outcome msn_sia_follow(masonry_result *out, msn_path *path, msn_factors target);

/* Finds the state under the design loads, whatever the sections' limits, and saves it. */
msn_outcome msn_sia_solve(masonry_result *out, msn_path *path);

masonry_choice msn_sia_mode(msn_outcome outcome);

/* Records the current state of one wall of a chain, with its junctions' moments. */
msn_survey msn_sia_record_level(masonry_result *out, const msn_path *path, int index);

/* Traces the curves of Figur 18 for a junction, or else the top's eccentricity over its rotation.
 * `solved` says whether the saved state exists; the current one is lost. */
void msn_sia_record_joint_curves(masonry_result *out, msn_sia_frame *frame, bool solved);

/* The factor on all normal forces at which a chain first fails, with `lateral` times the lateral
 * loads. It is 0, with `found` false, if no factor that was tried passes. */
typedef struct {
    double factor;
    msn_outcome outcome;
    bool found;
} msn_sia_exhaustion;

msn_sia_exhaustion msn_sia_exhaust(masonry_result *out, msn_path *path, double lateral,
                                   bool design_holds);

/* The factor on the normal forces up to which every section of the chain is ductile (`share`
 * 0.25) or uncrushed (1). */
double msn_sia_factor_of_level(const msn_chain *chain, double share);

/* The crack width of one wall of a chain in its current state, traced. */
double msn_sia_crack_width(msn_reader *in, masonry_result *out, const msn_path *path, int index,
                           const msn_survey *survey, double span_rotation);

/* The checks that need the wall's second-order forces: its bars, and sliding. `peak` is where the
 * section is used most, or NULL if the wall has no state. */
void msn_sia_check_forces(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                          const msn_strip_state *state, const msn_peak *peak);

bool msn_sia_has_slabs(const msn_chain *chain);

#endif
