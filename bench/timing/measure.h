/* Clocks and checks for the timing programs. */
#ifndef BENCH_TIMING_MEASURE_H
#define BENCH_TIMING_MEASURE_H

#include <stdbool.h>
#include <stddef.h>

/* In seconds. The process's CPU time leaves out what other programs take. */
double cpu_time(void);
double wall_time(void);

/* Each ends the program if it fails. The memory is zeroed. */
void require(bool condition, const char *complaint);
void *allocate(size_t count, size_t size);

#endif
