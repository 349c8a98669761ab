/* The stack handle, and its storeys as single walls that know their neighbours and their loads. */
#ifndef MSN_MODEL_STOREYS_H
#define MSN_MODEL_STOREYS_H

#include "model/reader.h"

typedef struct {
    masonry_wall wall;
    masonry_load_case load;
} msn_storey;

struct masonry_stack {
    msn_store store;  /* only refusals */
    msn_list storeys; /* of msn_storey, from the lowest up */
};

/* Appends to a list of msn_storey, whose length `count_key` limits; `store` remembers a failure. */
masonry_status msn_store_add_wall(msn_store *store, msn_list *list, masonry_key count_key,
                                  const masonry_wall *wall, const masonry_load_case *load);

/* Joins copies of the storeys: each gets the junction below it, its neighbours, and the force from
 * above. A fault fails `in`, which this opens; the storey is then returned, else -1. */
int msn_join_storeys(msn_reader *in, const masonry_code *code, msn_storey *storeys, int count);

#endif
