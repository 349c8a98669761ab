/* An array that grows. It keeps its memory when emptied, so a reused result allocates nothing. */
#ifndef MSN_MODEL_LIST_H
#define MSN_MODEL_LIST_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    void *items;
    int count, capacity;
} msn_list;

/* Room for `count` more items at the end, or NULL with the list unchanged. */
void *msn_list_add(msn_list *list, size_t item_size, int count);

/* Fills an empty list. */
bool msn_list_copy(msn_list *copy, const msn_list *list, size_t item_size);

void msn_list_free(msn_list *list);

#endif
