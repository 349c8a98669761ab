/* Times the library against shooting with GSL on the same seeded inputs, and compares the answers.
 */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include <masonry/masonry.h>

#include "measure.h"
#include "shoot.h"
#include "support/random.h"

#define STATE_AGREEMENT 1e-8 /* in e/t */
#define WALL_AGREEMENT 1e-6  /* as a share of the thickness */

enum {
    STATES = 6000,
    WALLS = 500,
    ROUNDS = 25
};

static struct {
    masonry_choice systems[STATES];
    double height_ratios[STATES], rotations[STATES];
    double tops[STATES], peaks[STATES], k_rs[STATES];
    masonry_status statuses[STATES];
    state_shooter *shooter;
    chart_state shot[STATES];
} states;

static struct {
    loaded_wall inputs[WALLS];
    masonry_code *code;
    masonry_wall *walls[WALLS];
    masonry_load_case *loads[WALLS];
    masonry_result *result;
    double answers[WALLS][WALL_ANSWERS];
    wall_shooter *shooter;
    double shot[WALLS][WALL_ANSWERS];
} walls;

/* Anywhere on the charts of the ultimate state. */
static void draw_states(uint64_t *seed)
{
    for (int i = 0; i < STATES; i++) {
        const masonry_choice system = MASONRY_SYSTEM_1 + random_below(seed, 3);
        const double ratio = random_between(seed, 0.05, system == MASONRY_SYSTEM_3 ? 1.3 : 0.9);
        double ends[2];

        require(masonry_sia266_curve(system, ratio, 0.375, 2, ends, NULL, NULL, NULL, NULL, 0) ==
                    MASONRY_OK,
                "a curve was refused");
        states.systems[i] = system;
        states.height_ratios[i] = ratio;
        states.rotations[i] = random_between(seed, 0.0, ends[1]);
    }
}

static bool shoot_states(void)
{
    bool solved = true;

    for (int i = 0; i < STATES; i++) {
        solved &= shoot_state(states.shooter, states.systems[i] - MASONRY_SYSTEM_1 + 1,
                              states.height_ratios[i], states.rotations[i], &states.shot[i]);
    }
    return solved;
}

static bool call_states(void)
{
    bool solved = true;

    for (int i = 0; i < STATES; i++) {
        solved &= masonry_sia266_state(states.systems[i], states.height_ratios[i],
                                       states.rotations[i], &states.tops[i], &states.peaks[i],
                                       &states.k_rs[i], NULL, 0) == MASONRY_OK;
    }
    return solved;
}

static bool call_batch(void)
{
    return masonry_sia266_state_batch(states.systems, states.height_ratios, states.rotations,
                                      STATES, states.tops, states.peaks, states.k_rs,
                                      states.statuses, NULL, 0) == MASONRY_OK;
}

/* Unlike fmax(), this lets no NaN pass. */
static double worse(double worst, double difference)
{
    return isnan(difference) ? HUGE_VAL : fmax(worst, fabs(difference));
}

static double state_difference(void)
{
    double worst = 0.0;

    for (int i = 0; i < STATES; i++) {
        worst = worse(worst, states.tops[i] - states.shot[i].top);
        worst = worse(worst, states.peaks[i] - states.shot[i].peak);
        /* On these charts k_r rises by less than 200 per unit of e/t. */
        worst = worse(worst, (states.k_rs[i] - states.shot[i].k_r) / 200.0);
    }
    return worst;
}

static loaded_wall draw_wall(uint64_t *seed)
{
    loaded_wall w = {.modulus = 3.5 * MASONRY_GPA};

    w.t = random_between(seed, 0.125, 0.3);
    w.h = random_between(seed, 2.4, 3.6);
    w.force = random_between(seed, 0.05, 0.4) * w.t * 3.5 * MASONRY_MPA;
    w.weight = random_between(seed, 12.0, 20.0) * MASONRY_KN * w.t;
    w.pressures[0] = random_between(seed, -4.0, 4.0) * MASONRY_KPA;
    w.pressures[1] = random_between(seed, 0.0, 1.0) * w.pressures[0];
    for (int end = 0; end < 2; end++) {
        w.turned[end] = random_below(seed, 2) == 0;
        w.ends[end] = random_between(seed, -1.0, 1.0) * (w.turned[end] ? 0.003 : 0.25 * w.t);
    }
    return w;
}

/* A value that is refused here fails the analysis. */
static void describe_wall(const loaded_wall *w, masonry_wall *wall, masonry_load_case *load)
{
    static const masonry_key keys[2][3] = {
        {MASONRY_WALL_BASE, MASONRY_LOAD_BASE_ECCENTRICITY, MASONRY_LOAD_BASE_ROTATION},
        {MASONRY_WALL_TOP, MASONRY_LOAD_TOP_ECCENTRICITY, MASONRY_LOAD_TOP_ROTATION}};

    masonry_wall_set(wall, MASONRY_WALL_THICKNESS, w->t);
    masonry_wall_set(wall, MASONRY_WALL_HEIGHT, w->h);
    masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0);
    masonry_wall_set(wall, MASONRY_WALL_WEIGHT, w->weight);
    masonry_load_case_set(load, MASONRY_LOAD_PERMANENT_FACTOR, 1.0);
    masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, w->force);
    masonry_load_case_add_pressure(load, 0.0, w->h, w->pressures[0], w->pressures[1]);
    for (int end = 0; end < 2; end++) {
        if (w->turned[end]) {
            masonry_wall_choose(wall, keys[end][0], MASONRY_END_ROTATED);
        }
        masonry_load_case_set(load, keys[end][1 + w->turned[end]], w->ends[end]);
    }
}

static bool analyse_wall(int i)
{
    static const masonry_id ids[WALL_ANSWERS] = {
        [BASE_ECCENTRICITY] = MASONRY_VALUE_BASE_ECCENTRICITY,
        [MID_ECCENTRICITY] = MASONRY_VALUE_MID_ECCENTRICITY,
        [TOP_ECCENTRICITY] = MASONRY_VALUE_TOP_ECCENTRICITY,
        [MAX_ECCENTRICITY] = MASONRY_VALUE_MAX_ECCENTRICITY,
        [MID_DEFLECTION] = MASONRY_VALUE_MID_DEFLECTION};
    bool solved = true;

    require(masonry_analyse(walls.code, walls.walls[i], walls.loads[i], walls.result) == MASONRY_OK,
            masonry_result_message(walls.result));
    for (int k = 0; k < WALL_ANSWERS; k++) {
        solved &= masonry_result_value(walls.result, ids[k], &walls.answers[i][k]) == MASONRY_OK;
    }
    return solved;
}

/* The baseline knows no hinge, so a wall that has one, or that does not stand, is drawn again. */
static void draw_walls(uint64_t *seed)
{
    masonry_material *material = NULL;

    masonry_code_new(&walls.code, MASONRY_SIA_266);
    masonry_result_new(&walls.result);
    masonry_result_set_tracing(walls.result, 0);
    masonry_material_new(&material);
    masonry_material_choose(material, MASONRY_MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB);
    for (int i = 0; i < WALLS;) {
        walls.inputs[i] = draw_wall(seed);
        masonry_wall_new(&walls.walls[i]);
        masonry_load_case_new(&walls.loads[i]);
        masonry_wall_set_material(walls.walls[i], material);
        describe_wall(&walls.inputs[i], walls.walls[i], walls.loads[i]);
        if (analyse_wall(i) && walls.answers[i][MAX_ECCENTRICITY] < 0.37 * walls.inputs[i].t) {
            i++;
        } else {
            masonry_wall_free(walls.walls[i]);
            masonry_load_case_free(walls.loads[i]);
        }
    }
    masonry_material_free(material);
}

static bool shoot_walls(void)
{
    bool solved = true;

    for (int i = 0; i < WALLS; i++) {
        solved &= shoot_wall(walls.shooter, &walls.inputs[i], walls.shot[i]);
    }
    return solved;
}

static bool analyse_walls(void)
{
    bool solved = true;

    for (int i = 0; i < WALLS; i++) {
        solved &= analyse_wall(i);
    }
    return solved;
}

static double wall_difference(void)
{
    double worst = 0.0;

    for (int i = 0; i < WALLS; i++) {
        for (int k = 0; k < WALL_ANSWERS; k++) {
            worst = worse(worst, (walls.answers[i][k] - walls.shot[i][k]) / walls.inputs[i].t);
        }
    }
    return worst;
}

static void aim_at_states(double tolerance)
{
    if (states.shooter != NULL) {
        state_shooter_free(states.shooter);
    }
    states.shooter = state_shooter_new(tolerance);
}

static void aim_at_walls(double tolerance)
{
    if (walls.shooter != NULL) {
        wall_shooter_free(walls.shooter);
    }
    walls.shooter = wall_shooter_new(tolerance);
}

typedef struct {
    const char *name;
    int rows;
    double agreement;
    bool (*library)(void);
    bool (*baseline)(void);
    void (*set_tolerance)(double tolerance);
    double (*difference)(void);
} contest;

/* The baseline gets the loosest power of ten as its tolerance at which the answers agree. */
static double loosest_tolerance(const contest *c)
{
    require(c->library(), "the library refused a row");
    for (int digits = 4; digits <= 12; digits++) {
        c->set_tolerance(pow(10.0, -digits));
        if (c->baseline() && c->difference() <= c->agreement) {
            return pow(10.0, -digits);
        }
    }
    fprintf(stderr, "bench: %s: the answers differ by %g\n", c->name, c->difference());
    exit(EXIT_FAILURE);
}

static double time_of(bool (*work)(void))
{
    const double start = cpu_time();

    require(work(), "a row was not solved");
    return cpu_time() - start;
}

static void run(const contest *c)
{
    const double tolerance = loosest_tolerance(c);
    double library = HUGE_VAL;
    double baseline = HUGE_VAL;

    for (int round = 0; round < ROUNDS; round++) {
        baseline = fmin(baseline, time_of(c->baseline));
        library = fmin(library, time_of(c->library));
    }
    require(c->difference() <= c->agreement, "the answers differ");
    printf("%s: libmasonry %.1f ns, GSL %.0f ns at a tolerance of %g; %d rows agree within %.1e\n",
           c->name, 1e9 * library / c->rows, 1e9 * baseline / c->rows, tolerance, c->rows,
           c->difference());
    printf("ratio %s %.2f\n", c->name, baseline / library);
}

int main(void)
{
    static const contest contests[] = {{"state", STATES, STATE_AGREEMENT, call_states, shoot_states,
                                        aim_at_states, state_difference},
                                       {"batch", STATES, STATE_AGREEMENT, call_batch, shoot_states,
                                        aim_at_states, state_difference},
                                       {"general", WALLS, WALL_AGREEMENT, analyse_walls,
                                        shoot_walls, aim_at_walls, wall_difference}};
    uint64_t seed = 266;

    draw_states(&seed);
    draw_walls(&seed);
    for (size_t i = 0; i < sizeof contests / sizeof contests[0]; i++) {
        run(&contests[i]);
    }
    return EXIT_SUCCESS;
}
