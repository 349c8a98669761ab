/* Times masonry_verify_batch() for each standard: a million rows, their scaling, the memory they
 * take, and two threads. */
#define _POSIX_C_SOURCE 200809L

#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

#include <masonry/masonry.h>

#include "measure.h"
#include "support/random.h"

#define MEMORY_LIMIT 10e6

enum {
    ROWS = 1000000,
    FEW_ROWS = 100000,
    INTEGRATED_ROWS = 1000,
    ROUNDS = 3
};

static double forces[ROWS];
static double eccentricities[ROWS];
static double utilisations[ROWS];
static masonry_verdict verdicts[ROWS];
static masonry_id checks[ROWS];
static masonry_status statuses[ROWS];

typedef struct {
    const char *name;
    masonry_choice standard;
    bool between_slabs; /* else the top's eccentricity is a second column */
} subject;

typedef struct {
    const subject *subject;
    masonry_code *code;
    masonry_wall *wall;
    masonry_load_case *load;
} inputs;

typedef struct {
    const inputs *in;
    int first, count;
} share;

static void attach_slabs(masonry_wall *wall)
{
    masonry_junction *junction = NULL;

    masonry_junction_new(&junction);
    for (masonry_choice side = MASONRY_FRONT; side <= MASONRY_BACK; side++) {
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_SPAN, 4.5);
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_IMPOSED_LOAD, 2.0 * MASONRY_KPA);
    }
    masonry_wall_set_junction(wall, MASONRY_TOP, junction);
    masonry_wall_set_junction(wall, MASONRY_BASE, junction);
    masonry_wall_choose(wall, MASONRY_WALL_POSITION, MASONRY_INNER_WALL);
    masonry_wall_set(wall, MASONRY_WALL_BUILDING_HEIGHT, 10.0);
    masonry_junction_free(junction);
}

/* A value that is refused here fails the verification. */
static inputs describe(const subject *s)
{
    inputs in = {.subject = s};
    masonry_material *material = NULL;

    masonry_code_new(&in.code, s->standard);
    masonry_wall_new(&in.wall);
    masonry_load_case_new(&in.load);
    masonry_material_new(&material);
    if (s->standard == MASONRY_SIA_266) {
        masonry_material_choose(material, MASONRY_MATERIAL_SIA266_TYPE, MASONRY_SIA266_MB);
    } else {
        masonry_material_choose(material, MASONRY_MATERIAL_UNIT, MASONRY_UNIT_CLAY_PERFORATED);
        masonry_material_set(material, MASONRY_MATERIAL_UNIT_CLASS, 12);
        masonry_material_choose(material, MASONRY_MATERIAL_MORTAR, MASONRY_MORTAR_IIA);
    }
    masonry_wall_set_material(in.wall, material);
    masonry_material_free(material);
    masonry_wall_set(in.wall, MASONRY_WALL_THICKNESS, 175 * MASONRY_MM);
    masonry_wall_set(in.wall, MASONRY_WALL_HEIGHT, 2.6);
    masonry_wall_set(in.wall, MASONRY_WALL_LENGTH, 1.0);
    if (s->between_slabs) {
        attach_slabs(in.wall);
    }
    return in;
}

static void release(const inputs *in)
{
    masonry_code_free(in->code);
    masonry_wall_free(in->wall);
    masonry_load_case_free(in->load);
}

static void *verify_share(void *context)
{
    static const masonry_key keys[] = {MASONRY_LOAD_NORMAL_FORCE, MASONRY_LOAD_TOP_ECCENTRICITY};
    const share *s = context;
    const double *const columns[] = {&forces[s->first], &eccentricities[s->first]};
    masonry_result *result = NULL;

    masonry_result_new(&result);
    const masonry_status status = masonry_verify_batch(
        s->in->code, s->in->wall, s->in->load, s->in->subject->between_slabs ? 1 : 2, keys, columns,
        s->count, &utilisations[s->first], &verdicts[s->first], &checks[s->first],
        &statuses[s->first], result);
    require(status == MASONRY_OK, masonry_result_message(result));
    masonry_result_free(result);
    return NULL;
}

static double time_rows(const inputs *in, int count)
{
    share all = {in, 0, count};
    const double start = cpu_time();

    verify_share(&all);
    return cpu_time() - start;
}

/* The threads share the input handles. */
static double time_two_threads(const inputs *in, int count)
{
    share halves[] = {{in, 0, count / 2}, {in, count / 2, count - count / 2}};
    const double start = wall_time();
    pthread_t thread;

    require(pthread_create(&thread, NULL, verify_share, &halves[1]) == 0, "no second thread");
    verify_share(&halves[0]);
    pthread_join(thread, NULL);
    return wall_time() - start;
}

static double satisfied_share(void)
{
    int satisfied = 0;

    for (int i = 0; i < ROWS; i++) {
        require(verdicts[i] == MASONRY_SATISFIED || verdicts[i] == MASONRY_NOT_SATISFIED,
                "a row was not judged");
        satisfied += verdicts[i] == MASONRY_SATISFIED;
    }
    return (double)satisfied / ROWS;
}

static void run(const subject *s)
{
    const inputs in = describe(s);
    double few = HUGE_VAL;
    double alone = HUGE_VAL;
    double paired = HUGE_VAL;

    for (int round = 0; round < ROUNDS; round++) {
        const double start = wall_time();

        few = fmin(few, time_rows(&in, FEW_ROWS));
        alone = fmin(alone, wall_time() - start);
        paired = fmin(paired, time_two_threads(&in, FEW_ROWS));
    }
    const double all = time_rows(&in, ROWS);

    printf("%-22s %8.2f s %12.2f %12.2f %8.0f %%\n", s->name, all, all / few, alone / paired,
           100.0 * satisfied_share());
    fflush(stdout);
    release(&in);
}

/* A pressure leaves no closed form. */
static void run_integrated(const subject *s)
{
    const inputs in = describe(s);

    masonry_load_case_set(in.load, MASONRY_LOAD_PRESSURE, 1.0 * MASONRY_KPA);
    printf("SIA 266 with a pressure, integrated: %.2f ms a row\n",
           1e3 * time_rows(&in, INTEGRATED_ROWS) / INTEGRATED_ROWS);
    release(&in);
}

/* In bytes. */
static double peak_memory(void)
{
    struct rusage usage;

    require(getrusage(RUSAGE_SELF, &usage) == 0, "the memory in use cannot be read");
#ifdef __APPLE__
    return (double)usage.ru_maxrss;
#else
    return 1024.0 * (double)usage.ru_maxrss;
#endif
}

int main(void)
{
    static const subject subjects[] = {{"SIA 266, closed form", MASONRY_SIA_266, false},
                                       {"DIN EN 1996-1-1", MASONRY_DIN_EN_1996_1_1, false},
                                       {"DIN EN 1996-3", MASONRY_DIN_EN_1996_3, true},
                                       {"DIN 1053-100", MASONRY_DIN_1053_100, true}};
    uint64_t seed = 266;

    /* The outputs are written too, so that their pages count before the library runs. */
    for (int i = 0; i < ROWS; i++) {
        forces[i] = random_between(&seed, 50.0, 600.0) * MASONRY_KN;
        eccentricities[i] = random_between(&seed, -50.0, 50.0) * MASONRY_MM;
        utilisations[i] = verdicts[i] = checks[i] = statuses[i] = -1;
    }
    const double before = peak_memory();

    printf("%-22s %10s %12s %12s %10s\n", "standard", "1e6 rows", "1e6 over 1e5", "two threads",
           "satisfied");
    for (size_t i = 0; i < sizeof subjects / sizeof subjects[0]; i++) {
        run(&subjects[i]);
    }
    run_integrated(&subjects[0]);

    const double memory = peak_memory() - before;

    printf("peak memory beyond the caller's arrays: %.1f MB\n", memory / 1e6);
    require(memory < MEMORY_LIMIT, "that is more than 10 MB");
    return EXIT_SUCCESS;
}
