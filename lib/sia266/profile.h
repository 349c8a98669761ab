/* The course of a wall's state along its height, as values and curves of the next check. */
#ifndef MSN_SIA266_PROFILE_H
#define MSN_SIA266_PROFILE_H

#include "mechanics/strip.h"
#include "result/record.h"

enum {
    MSN_SIA_PROFILE_POINTS = 41
};

/* Only a trace needs more than the ends and the middle. */
static inline int msn_sia_station_count(const masonry_result *out)
{
    return out->tracing ? MSN_SIA_PROFILE_POINTS : 3;
}

/* The values of a state. `stations` holds `count` evenly spaced ones, an odd number. */
typedef struct {
    const msn_station *stations;
    int count;
    double rotations[2];
    double peak; /* the largest |e| */
    double governing_height;
} msn_sia_state;

void msn_sia_record_state(masonry_result *out, const msn_member *member, const msn_sia_state *state,
                          const char *clause);

#endif
