/* The one table of keys, choices, checks, values, curves and notes; its rows are in table/. */
#ifndef MSN_MODEL_CATALOGUE_H
#define MSN_MODEL_CATALOGUE_H

#include <stdbool.h>

#include "masonry/masonry.h"
#include "model/text.h"
#include "model/unit.h"

/* The keys are the first rows, so a key's row is also its slot in a handle. */
enum {
#define KEYS_ONLY
#define ROW(id) MSN_SLOT_##id,
#include "model/table/all.def"
    MSN_KEY_COUNT
};

/* The thousands digit of a key. */
typedef enum {
    MSN_OF_MATERIAL = 1,
    MSN_OF_WALL = 2,
    MSN_OF_JUNCTION = 3,
    MSN_OF_SLAB = 4,
    MSN_OF_LOAD = 5,
    MSN_OF_CODE = 6,
    MSN_OF_BUILDING = 7,
    MSN_OF_FUNCTION = 9
} msn_owner;

typedef struct {
    masonry_id id;
    int kind;
    const char *identifier, *name, *symbol;
    msn_unit unit, x_unit;
    double least, greatest; /* of a choice key: its first choice */
    double fallback;
    bool has_default;
    bool is_load;      /* a key that some check must read */
    bool is_condition; /* a check whose ratio is no utilisation while it holds */
} msn_row;

/* The index of an id's row, or -1. */
int msn_row_index(masonry_id id);
const msn_row *msn_row_at(int index);
/* An unknown id gives a row of empty strings. */
const msn_row *msn_row_of(masonry_id id);

static inline msn_owner msn_owner_of(masonry_key key)
{
    return (msn_owner)(key / 1000);
}

/* Whether the key takes this number, or this choice given as a number. */
bool msn_key_takes(masonry_key key, double value);

/* Names the key, a value that it does not take, and its limits. */
void msn_put_refusal(msn_text *text, masonry_key key, double value);

/* Tests a function's arguments against their keys; an error goes into the message, else "". */
typedef struct {
    masonry_key key;
    double value;
} msn_argument;

masonry_status msn_test_arguments(const msn_argument *arguments, size_t count, char *message,
                                  size_t size);

#endif
