#include "model/list.h"

#include <limits.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

void *msn_list_add(msn_list *list, size_t item_size, int count)
{
    if (count > INT_MAX / 2 - list->count) {
        return NULL;
    }
    if (list->items == NULL || list->count + count > list->capacity) {
        const int capacity = 2 * (list->count + count) + 1;
        void *items = (size_t)capacity <= SIZE_MAX / item_size
                          ? realloc(list->items, (size_t)capacity * item_size)
                          : NULL;

        if (items == NULL) {
            return NULL;
        }
        list->items = items;
        list->capacity = capacity;
    }
    list->count += count;
    return (char *)list->items + (size_t)(list->count - count) * item_size;
}

bool msn_list_copy(msn_list *copy, const msn_list *list, size_t item_size)
{
    if (list->count == 0) {
        return true;
    }
    void *items = msn_list_add(copy, item_size, list->count);
    if (items != NULL) {
        memcpy(items, list->items, (size_t)list->count * item_size);
    }
    return items != NULL;
}

void msn_list_free(msn_list *list)
{
    free(list->items);
    *list = (msn_list){NULL, 0, 0};
}
