/* The baseline: what one would write with GSL, shooting with rk8pd and its root finders. Every
 * workspace is allocated once, and each search starts from the linear solution. */
#ifndef BENCH_TIMING_SHOOT_H
#define BENCH_TIMING_SHOOT_H

#include <stdbool.h>

/* A state of Anhang A, in the terms of masonry_sia266_state(). `system` is 1, 2 or 3. */
typedef struct {
    double top, peak, k_r;
} chart_state;

typedef struct state_shooter state_shooter;

state_shooter *state_shooter_new(double tolerance);
void state_shooter_free(state_shooter *shooter);
bool shoot_state(state_shooter *shooter, int system, double height_ratio, double scaled_rotation,
                 chart_state *state);

/* A wall 1 m long, in SI units. Index 0 is the base and 1 the top. */
typedef struct {
    double t, h, modulus;
    double force, weight; /* at the top, and per area */
    double pressures[2];
    bool turned[2]; /* the end has a given rotation, not a given eccentricity */
    double ends[2];
} loaded_wall;

enum {
    BASE_ECCENTRICITY,
    MID_ECCENTRICITY,
    TOP_ECCENTRICITY,
    MAX_ECCENTRICITY,
    MID_DEFLECTION,
    WALL_ANSWERS
};

typedef struct wall_shooter wall_shooter;

wall_shooter *wall_shooter_new(double tolerance);
void wall_shooter_free(wall_shooter *shooter);
bool shoot_wall(wall_shooter *shooter, const loaded_wall *wall, double answers[WALL_ANSWERS]);

#endif
