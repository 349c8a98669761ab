/* Runs every CSV file of a folder through the public API: see tests/reference/README.md. */
#include <ctype.h>
#include <dirent.h>
#include <string.h>

#include "table.h"

static const struct {
    const char *name;
    void (*run)(table *t);
} kinds[] = {
    {"figur5.csv", run_figur5},
    {"anhang-a.csv", run_anhang_a},
    {"kn-eccentric.csv", run_kn_eccentric},
    {"kn-rotated.csv", run_kn_rotated},
    {"general-wall.csv", run_general_wall},
    {"kv.csv", run_kv},
    {"din1996-3.csv", run_din1996_3},
};

typedef struct {
    int passed, failed;
} tally;

static bool is_csv(const char *name)
{
    const char *dot = strrchr(name, '.');

    return dot != NULL && strlen(dot) == 4 && tolower((unsigned char)dot[1]) == 'c' &&
           tolower((unsigned char)dot[2]) == 's' && tolower((unsigned char)dot[3]) == 'v';
}

static tally run_rows(const char *path, void (*run)(table *t))
{
    table t = {.path = path, .file = fopen(path, "r")};
    tally rows = {0, 0};

    if (t.file == NULL) {
        printf("%s: cannot be opened\n", path);
        return (tally){0, 1};
    }
    while (table_next(&t)) {
        run(&t);
        *(t.row_failed ? &rows.failed : &rows.passed) += 1;
    }
    rows.failed += rows.failed == 0 && (t.broken || ferror(t.file));
    fclose(t.file);
    printf("%s: %d of %d rows within tolerance\n", path, rows.passed, rows.passed + rows.failed);
    return rows;
}

static tally run_file(const char *folder, const char *name)
{
    char path[TABLE_LINE_SIZE];

    snprintf(path, sizeof path, "%s/%s", folder, name);
    for (size_t i = 0; i < sizeof kinds / sizeof kinds[0]; i++) {
        if (strcmp(name, kinds[i].name) == 0) {
            return run_rows(path, kinds[i].run);
        }
    }
    printf("%s: not the name of a known kind of table\n", path);
    return (tally){0, 1};
}

int main(int argc, char **argv)
{
    DIR *folder = argc == 2 ? opendir(argv[1]) : NULL;
    tally total = {0, 0};

    if (folder == NULL) {
        printf("%s: no such folder of reference tables\n", argc == 2 ? argv[1] : "(none named)");
        return 2;
    }
    for (struct dirent *entry = readdir(folder); entry != NULL; entry = readdir(folder)) {
        if (is_csv(entry->d_name)) {
            const tally rows = run_file(argv[1], entry->d_name);

            total.passed += rows.passed;
            total.failed += rows.failed;
        }
    }
    closedir(folder);
    if (total.passed + total.failed == 0) {
        printf("%s: holds no rows\n", argv[1]);
        return 1;
    }
    printf("reference: %d passed, %d failed\n", total.passed, total.failed);
    return total.failed != 0;
}
