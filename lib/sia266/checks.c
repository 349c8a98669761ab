/* Which checks of SIA 266 a wall gets. */
#include "sia266/checks.h"

#include <math.h>

#include "sia266/arch.h"
#include "sia266/detailing.h"
#include "sia266/earthquake.h"
#include "sia266/fire.h"
#include "sia266/normal.h"
#include "sia266/reinforced.h"
#include "sia266/shear.h"
#include "sia266/sia266.h"

/* The strip beneath a concentrated force, as a whole wall under the same force per length. */
static void sia_check_under_pad(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                                const msn_pad *pad)
{
    msn_sia_wall strip = *wall;

    if (pad->eccentricity != 0.0) {
        msn_verdict(out, MASONRY_CHECK_CONCENTRATED_LOAD, MASONRY_TOP, "4.2.1.2",
                    MASONRY_OUTSIDE_SCOPE);
        msn_because(out, MASONRY_NOTE_PAD_NOT_CENTRIC, pad->eccentricity, 0.0);
        return;
    }
    if (!wall->in_service) {
        msn_sia_check_pad(in, out, wall, pad);
    }
    /* Only as far as it can spread to both sides, so that the strip stays centred under the force.
     */
    const double spread =
        msn_step(out, "l_ef", fmin(pad->spread, pad->length + 2.0 * pad->distance), MSN_M,
                 "l_0 + 2 min(a_1, (h/2) tan 30°)", MSN_OWN_RULE);
    msn_sia_add_force(&strip, msn_step(out, "ΔN", pad->force * wall->size.l / spread, MSN_KN,
                                       "F l/l_ef", MSN_OWN_RULE));
    strip.place = MASONRY_UNDER_PAD;
    msn_note(out, MASONRY_NOTE_LOAD_SPREAD);
    msn_sia_check_normal(in, out, &strip);
    if (!wall->spans_horizontally && msn_lateral_acts(&wall->arched)) {
        msn_sia_check_vertical_arch(in, out, &strip);
    }
}

static void sia_check_across(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                             const msn_pad *pad)
{
    /* An area of zero asks how much steel is required. */
    if (msn_has(in, MASONRY_WALL_VERTICAL_STEEL) && !msn_sia_is_reinforced(wall) &&
        !wall->in_service && wall->force >= 0.0) {
        msn_sia_check_vertical_bars_alone(in, out, wall);
    }
    if (wall->spans_horizontally) {
        msn_sia_check_horizontal_span(in, out, wall);
    } else if (msn_lateral_acts(&wall->arched)) {
        msn_sia_check_vertical_arch(in, out, wall);
    }
    msn_sia_check_bearings(out, wall);
    if (pad->force > 0.0) {
        sia_check_under_pad(in, out, wall, pad);
    }
}

/* Returns whether it is a shear wall. */
static bool sia_check_in_plane(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                               const msn_pad *pad)
{
    msn_sia_in_plane load;

    load.shear = msn_get(in, MASONRY_LOAD_SHEAR_FORCE);
    load.moment = msn_get(in, MASONRY_LOAD_IN_PLANE_MOMENT);
    if (wall->in_service) {
        msn_sia_check_shear_in_service(in, out, wall, load);
        return false;
    }
    const bool braces = load.shear != 0.0 || msn_has(in, MASONRY_WALL_DIRECTION);
    const double drift = msn_choice(in, MASONRY_LOAD_SITUATION) == MASONRY_SEISMIC
                             ? fabs(msn_get(in, MASONRY_LOAD_IMPOSED_DRIFT))
                             : 0.0;
    if (drift > 0.0) {
        if (msn_sia_drift_limit_applies(in, out, wall)) {
            msn_sia_check_seismic_drift(in, out, wall, drift);
        }
        /* The normal force on the leaning wall acts like more shear. */
        const double leaning = msn_step(out, "ΔV", msn_sia_base_force(wall) * drift / wall->size.h,
                                        MSN_KN, "N_xd |v|/h", "4.7.1.2");
        load.shear += copysign(leaning, load.shear != 0.0 ? load.shear : load.moment);
    }
    if (load.shear != 0.0 || load.moment != 0.0) {
        msn_sia_check_shear(in, out, wall, pad, load);
    }
    return braces;
}

void msn_sia_check_wall(msn_reader *in, masonry_result *out, msn_sia_normal_check *normal,
                        const void *context)
{
    const masonry_choice situation = msn_choice(in, MASONRY_LOAD_SITUATION);
    msn_sia_wall wall;

    if (situation == MASONRY_SERVICE_CHARACTERISTIC || situation == MASONRY_SERVICE_FREQUENT) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.4.1.1", MASONRY_NOTE_SITUATION);
        return;
    }
    msn_sia_read_wall(in, &wall);

    const msn_pad pad = msn_read_pad(in, wall.size);
    if (!msn_reader_ok(in) || !msn_sia_tendons_are_guided(in, out, &wall)) {
        return;
    }
    const bool bearing = wall.force > 0.0 || pad.force > 0.0;
    normal(in, out, &wall, context);
    sia_check_across(in, out, &wall, &pad);

    const bool shear_wall = sia_check_in_plane(in, out, &wall, &pad);
    if (situation == MASONRY_FIRE) {
        msn_sia_check_fire(in, out, &wall, bearing || shear_wall, msn_part_utilisation(out));
    }
    if (!wall.in_service) {
        msn_sia_check_detailing(in, out, &wall, bearing, shear_wall);
    }
}

static void sia_check_alone(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                            const void *context)
{
    (void)context;
    msn_sia_check_normal(in, out, wall);
}

void msn_sia_verify(msn_reader *in, masonry_result *out)
{
    msn_sia_check_wall(in, out, sia_check_alone, NULL);
}
