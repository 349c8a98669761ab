/* A reference table being read, row by row. */
#ifndef TESTS_VALIDATE_TABLE_H
#define TESTS_VALIDATE_TABLE_H

#include <stdbool.h>
#include <stdio.h>

enum {
    TABLE_LINE_SIZE = 4096,
    TABLE_COLUMNS = 64
};

typedef struct {
    char text[TABLE_LINE_SIZE];
    const char *cells[TABLE_COLUMNS];
    int count;
} table_line;

typedef struct {
    const char *path;
    FILE *file;
    int line_number;
    table_line header, row;
    bool row_failed;
    bool broken; /* the file cannot be read on */
} table;

/* False at the end of the file, or if it is broken. The first call reads the header too. */
bool table_next(table *t);

const char *table_word(table *t, const char *column);
double table_number(table *t, const char *column);

/* The index of the column's word among `words`, which ends with NULL; 0 if the row has failed. */
int table_pick(table *t, const char *column, const char *const *words);

/* Reports why the row fails. */
void table_fail(table *t, const char *what, const char *detail);
void table_expect(table *t, const char *column, double computed, double tolerance);

/* A function for each kind of table, which runs one row. */
void run_figur5(table *t);
void run_anhang_a(table *t);
void run_kn_eccentric(table *t);
void run_kn_rotated(table *t);
void run_general_wall(table *t);
void run_kv(table *t);
void run_din1996_3(table *t);

#endif
