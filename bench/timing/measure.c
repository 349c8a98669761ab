#define _POSIX_C_SOURCE 200809L

#include "measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double read_clock(clockid_t clock)
{
    struct timespec now;

    require(clock_gettime(clock, &now) == 0, "the clock cannot be read");
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

double cpu_time(void)
{
    return read_clock(CLOCK_PROCESS_CPUTIME_ID);
}

double wall_time(void)
{
    return read_clock(CLOCK_MONOTONIC);
}

void require(bool condition, const char *complaint)
{
    if (!condition) {
        fprintf(stderr, "bench: %s\n", complaint);
        exit(EXIT_FAILURE);
    }
}

void *allocate(size_t count, size_t size)
{
    void *memory = calloc(count, size);

    require(memory != NULL, "out of memory");
    return memory;
}
