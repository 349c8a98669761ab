/* Threads that share const handles, each with a result of its own. */
#define _POSIX_C_SOURCE 200809L
#include <pthread.h>

#include "support/sample.h"

enum {
    THREADS = 4
};

typedef struct {
    const masonry_result *shared;
    double utilisation;
    masonry_status status;
} job;

static void *work(void *context)
{
    job *mine = context;
    masonry_result *result = NULL;
    masonry_wall *wall = NULL;

    masonry_result_clone(&result, mine->shared);
    masonry_wall_clone(&wall, rig.wall);
    mine->status = masonry_verify(rig.code, rig.wall, rig.load, result);
    mine->status |= masonry_verify_batch(rig.code, wall, rig.load, 0, NULL, NULL, 1,
                                         &mine->utilisation, NULL, NULL, NULL, result);
    masonry_wall_free(wall);
    masonry_result_free(result);
    return NULL;
}

TEST(threads_get_what_one_thread_gets)
{
    for (int i = 0; i < 24; i++) {
        pthread_t threads[THREADS];
        job jobs[THREADS];

        given_sample((sample){MASONRY_SIA_266 + i % 4, (uint64_t)i, 0, 1.0, 1.0, 1.0});
        masonry_result_set_tracing(rig.result, 1);
        verify();
        for (int t = 0; t < THREADS; t++) {
            jobs[t] = (job){rig.result, NAN, MASONRY_OK};
            assert_int_equal(pthread_create(&threads[t], NULL, work, &jobs[t]), 0);
        }
        for (int t = 0; t < THREADS; t++) {
            pthread_join(threads[t], NULL);
        }
        for (int t = 0; t < THREADS; t++) {
            assert_int_equal(jobs[t].status, MASONRY_OK);
            assert_true(jobs[t].utilisation == masonry_result_utilisation(rig.result));
        }
    }
}
