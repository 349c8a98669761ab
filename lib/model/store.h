/* The keyed values of one handle, and the refusals that it remembers. */
#ifndef MSN_MODEL_STORE_H
#define MSN_MODEL_STORE_H

#include <stdint.h>

#include "model/catalogue.h"

/* A set of keys, by slot. */
typedef struct {
    uint32_t words[(MSN_KEY_COUNT + 31) / 32];
} msn_key_set;

static inline bool msn_set_has(const msn_key_set *set, int slot)
{
    return (set->words[slot / 32] >> (slot % 32) & 1U) != 0;
}

static inline void msn_set_put(msn_key_set *set, int slot, bool member)
{
    const uint32_t bit = UINT32_C(1) << (slot % 32);

    set->words[slot / 32] = member ? set->words[slot / 32] | bit : set->words[slot / 32] & ~bit;
}

typedef enum {
    MSN_NOT_REFUSED,
    MSN_REFUSED_VALUE,
    MSN_REFUSED_KIND, /* a number for a choice key, or the reverse */
    MSN_REFUSED_NULL,
    MSN_REFUSED_MEMORY /* a list would otherwise pass without one of its items */
} msn_refusal;

typedef struct {
    msn_owner owner;
    msn_key_set given;
    double values[MSN_KEY_COUNT]; /* the given value, or the refused one */
    unsigned char refusals[MSN_KEY_COUNT];
    int refusal_count;
    bool has_stray; /* a key that is not this handle's is a fault of the program, and stays */
    masonry_key stray;
} msn_store;

/* `kind` is the kind of key that the caller's function takes. */
masonry_status msn_store_set(msn_store *store, int kind, masonry_key key, double value);
masonry_status msn_store_unset(msn_store *store, masonry_key key);
masonry_status msn_store_get(const msn_store *store, masonry_key key, double *value);
masonry_status msn_store_get_choice(const msn_store *store, masonry_key key,
                                    masonry_choice *choice);

/* Stores a value that the library has derived, whatever its range. */
void msn_store_put(msn_store *store, masonry_key key, double value);

/* Remembers or forgets a refusal; these also take the keys of function arguments. */
masonry_status msn_store_refuse(msn_store *store, masonry_key key, msn_refusal why, double value);
void msn_store_forgive(msn_store *store, masonry_key first, masonry_key last);
masonry_status msn_store_admit(msn_store *store, const msn_argument *arguments, size_t count);

bool msn_store_has(const msn_store *store, masonry_key key);
bool msn_store_is_empty(const msn_store *store);

/* Describes the first remembered refusal and returns its status. */
masonry_status msn_store_status(const msn_store *store, msn_text *text);

#endif
