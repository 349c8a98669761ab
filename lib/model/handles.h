/* The input handles. None holds a pointer, so attaching and cloning are plain copies. */
#ifndef MSN_MODEL_HANDLES_H
#define MSN_MODEL_HANDLES_H

#include <stdlib.h>

#include "mechanics/lateral.h"
#include "model/store.h"

enum {
    MSN_NAME_SIZE = 256,
    MSN_CURVE_POINTS = 32
};

/* Indices of a wall's ends and of a junction's sides. */
enum {
    MSN_BASE = 0,
    MSN_TOP = 1
};
enum {
    MSN_FRONT = 0,
    MSN_BACK = 1
};

struct masonry_material {
    msn_store store;
};

typedef struct {
    msn_store store;
    int point_count;
    double rotations[MSN_CURVE_POINTS], moments[MSN_CURVE_POINTS];
} msn_slab_input;

struct masonry_junction {
    msn_store store;
    msn_slab_input slabs[2];
};

struct masonry_wall {
    msn_store store;
    char name[MSN_NAME_SIZE];
    bool has_material, has_junction[2];
    masonry_material material;
    masonry_junction junctions[2];
};

struct masonry_load_case {
    msn_store store;
    char name[MSN_NAME_SIZE];
    msn_lateral lateral;
};

struct masonry_code {
    msn_store store;
};

/* Describe the first refusal in a handle or in what is attached to it. */
masonry_status msn_junction_status(const masonry_junction *junction, msn_text *text);
masonry_status msn_wall_status(const masonry_wall *wall, msn_text *text);

void msn_junction_init(masonry_junction *junction);
masonry_status msn_set_name(msn_store *store, char *target, const char *name);

/* Defines masonry_<handle>_clone and _free for a handle that holds no pointer. */
#define MSN_DEFINE_CLONE_AND_FREE(handle)                                                          \
    masonry_status masonry_##handle##_clone(masonry_##handle **copy, const masonry_##handle *self) \
    {                                                                                              \
        if (copy != NULL) {                                                                        \
            *copy = NULL;                                                                          \
        }                                                                                          \
        if (copy == NULL || self == NULL) {                                                        \
            return MASONRY_ERROR_NULL;                                                             \
        }                                                                                          \
        *copy = malloc(sizeof **copy);                                                             \
        if (*copy == NULL) {                                                                       \
            return MASONRY_ERROR_MEMORY;                                                           \
        }                                                                                          \
        **copy = *self;                                                                            \
        return MASONRY_OK;                                                                         \
    }                                                                                              \
    void masonry_##handle##_free(masonry_##handle *self)                                           \
    {                                                                                              \
        free(self);                                                                                \
    }

/* The same for a handle that owns one msn_list. */
#define MSN_DEFINE_CLONE_AND_FREE_WITH_LIST(handle, list, item)                                    \
    masonry_status masonry_##handle##_clone(masonry_##handle **copy, const masonry_##handle *self) \
    {                                                                                              \
        const masonry_status status = masonry_##handle##_new(copy);                                \
        if (status != MASONRY_OK) {                                                                \
            return status;                                                                         \
        }                                                                                          \
        msn_list items = {NULL, 0, 0};                                                             \
        if (self == NULL || !msn_list_copy(&items, &self->list, sizeof(item))) {                   \
            free(*copy);                                                                           \
            *copy = NULL;                                                                          \
            return self == NULL ? MASONRY_ERROR_NULL : MASONRY_ERROR_MEMORY;                       \
        }                                                                                          \
        **copy = *self;                                                                            \
        (*copy)->list = items;                                                                     \
        return MASONRY_OK;                                                                         \
    }                                                                                              \
    void masonry_##handle##_free(masonry_##handle *self)                                           \
    {                                                                                              \
        if (self != NULL) {                                                                        \
            msn_list_free(&self->list);                                                            \
        }                                                                                          \
        free(self);                                                                                \
    }

/* Defines masonry_<handle>_new; `init` prepares the zeroed handle `self`. */
#define MSN_DEFINE_NEW(handle, init)                                                               \
    masonry_status masonry_##handle##_new(masonry_##handle **created)                              \
    {                                                                                              \
        if (created == NULL) {                                                                     \
            return MASONRY_ERROR_NULL;                                                             \
        }                                                                                          \
        masonry_##handle *self = *created = calloc(1, sizeof **created);                           \
        if (self == NULL) {                                                                        \
            return MASONRY_ERROR_MEMORY;                                                           \
        }                                                                                          \
        (init);                                                                                    \
        return MASONRY_OK;                                                                         \
    }

/* Defines masonry_<handle>_status; `describe` writes the refusal of `self` to `text`. */
#define MSN_DEFINE_STATUS(handle, describe)                                                        \
    masonry_status masonry_##handle##_status(const masonry_##handle *self, char *message,          \
                                             size_t size)                                          \
    {                                                                                              \
        msn_text text = msn_text_into(message, size);                                              \
        return self != NULL ? (describe)                                                           \
                            : msn_complain(MASONRY_ERROR_NULL, message, size, #handle " is NULL"); \
    }

/* Defines masonry_<handle>_set, _choose, _unset, _get and _get_choice. */
#define MSN_DEFINE_KEYS(handle)                                                                    \
    masonry_status masonry_##handle##_set(masonry_##handle *self, masonry_key key, double value)   \
    {                                                                                              \
        return self == NULL ? MASONRY_ERROR_NULL                                                   \
                            : msn_store_set(&self->store, MASONRY_KIND_NUMBER_KEY, key, value);    \
    }                                                                                              \
    masonry_status masonry_##handle##_choose(masonry_##handle *self, masonry_key key,              \
                                             masonry_choice choice)                                \
    {                                                                                              \
        return self == NULL ? MASONRY_ERROR_NULL                                                   \
                            : msn_store_set(&self->store, MASONRY_KIND_CHOICE_KEY, key, choice);   \
    }                                                                                              \
    masonry_status masonry_##handle##_unset(masonry_##handle *self, masonry_key key)               \
    {                                                                                              \
        return self == NULL ? MASONRY_ERROR_NULL : msn_store_unset(&self->store, key);             \
    }                                                                                              \
    masonry_status masonry_##handle##_get(const masonry_##handle *self, masonry_key key,           \
                                          double *value)                                           \
    {                                                                                              \
        return self == NULL ? MASONRY_ERROR_NULL : msn_store_get(&self->store, key, value);        \
    }                                                                                              \
    masonry_status masonry_##handle##_get_choice(const masonry_##handle *self, masonry_key key,    \
                                                 masonry_choice *choice)                           \
    {                                                                                              \
        return self == NULL ? MASONRY_ERROR_NULL                                                   \
                            : msn_store_get_choice(&self->store, key, choice);                     \
    }

#endif
