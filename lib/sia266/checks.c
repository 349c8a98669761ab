/* Which checks of SIA 266 a wall gets. */
#include "sia266/checks.h"

#include "sia266/normal.h"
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
    msn_step(out, "l_ef", pad->spread, MSN_M, "l_0 + 2 (h/2) tan 30°", MSN_OWN_RULE);
    strip.force = msn_step(out, "N", wall->force + pad->force * wall->size.l / pad->spread, MSN_KN,
                           "N + F l/l_ef", MSN_OWN_RULE);
    strip.place = MASONRY_UNDER_PAD;
    msn_note(out, MASONRY_NOTE_LOAD_SPREAD);
    msn_sia_check_normal(in, out, &strip);
}

void msn_sia_check_wall(msn_reader *in, masonry_result *out, msn_sia_normal_check *normal,
                        const void *context)
{
    const masonry_choice situation = msn_choice(in, MASONRY_LOAD_SITUATION);
    msn_sia_wall wall;

    if (situation == MASONRY_SERVICE_CHARACTERISTIC || situation == MASONRY_SERVICE_FREQUENT ||
        situation == MASONRY_FIRE) {
        msn_outside(out, MASONRY_CHECK_SCOPE, "4.4.1.1", MASONRY_NOTE_SITUATION);
        return;
    }
    msn_sia_read_wall(in, &wall);

    const msn_pad pad = msn_read_pad(in, wall.size);
    if (!msn_reader_ok(in)) {
        return;
    }
    normal(in, out, &wall, context);
    msn_sia_check_bearings(out, &wall);
    if (pad.force > 0.0) {
        sia_check_under_pad(in, out, &wall, &pad);
    }
}

static double sia_check_alone(msn_reader *in, masonry_result *out, const msn_sia_wall *wall,
                              const void *context)
{
    (void)context;
    return msn_sia_check_normal(in, out, wall);
}

void msn_sia_verify(msn_reader *in, masonry_result *out)
{
    msn_sia_check_wall(in, out, sia_check_alone, NULL);
}
