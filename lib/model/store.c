#include "model/store.h"

#include "mechanics/numeric.h"

static const char *const store_owner_names[] = {
    [MSN_OF_MATERIAL] = "material", [MSN_OF_WALL] = "wall",         [MSN_OF_JUNCTION] = "junction",
    [MSN_OF_SLAB] = "slab",         [MSN_OF_LOAD] = "load case",    [MSN_OF_CODE] = "code",
    [MSN_OF_BUILDING] = "building", [MSN_OF_FUNCTION] = "function",
};

static const masonry_status store_statuses[] = {
    [MSN_NOT_REFUSED] = MASONRY_OK,
    [MSN_REFUSED_VALUE] = MASONRY_ERROR_RANGE,
    [MSN_REFUSED_KIND] = MASONRY_ERROR_KEY,
    [MSN_REFUSED_NULL] = MASONRY_ERROR_NULL,
    [MSN_REFUSED_MEMORY] = MASONRY_ERROR_MEMORY,
};

static bool store_owns(const msn_store *store, masonry_key key)
{
    return msn_owner_of(key) == store->owner && msn_row_index(key) >= 0;
}

static masonry_status store_stray(msn_store *store, masonry_key key)
{
    if (!store->has_stray) {
        store->has_stray = true;
        store->stray = key;
    }
    return MASONRY_ERROR_KEY;
}

static void store_write(msn_store *store, masonry_key key, bool given, msn_refusal why,
                        double value)
{
    const int slot = msn_row_index(key);

    store->refusal_count += (why != MSN_NOT_REFUSED) - (store->refusals[slot] != MSN_NOT_REFUSED);
    store->refusals[slot] = (unsigned char)why;
    store->values[slot] = value;
    msn_set_put(&store->given, slot, given);
}

void msn_store_put(msn_store *store, masonry_key key, double value)
{
    store_write(store, key, true, MSN_NOT_REFUSED, msn_flush(value));
}

masonry_status msn_store_refuse(msn_store *store, masonry_key key, msn_refusal why, double value)
{
    store_write(store, key, false, why, value);
    return store_statuses[why];
}

void msn_store_forgive(msn_store *store, masonry_key first, masonry_key last)
{
    for (masonry_key key = first; key <= last; key++) {
        store_write(store, key, false, MSN_NOT_REFUSED, 0.0);
    }
}

masonry_status msn_store_admit(msn_store *store, const msn_argument *arguments, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (!msn_key_takes(arguments[i].key, arguments[i].value)) {
            return msn_store_refuse(store, arguments[i].key, MSN_REFUSED_VALUE, arguments[i].value);
        }
    }
    return MASONRY_OK;
}

masonry_status msn_store_set(msn_store *store, int kind, masonry_key key, double value)
{
    if (!store_owns(store, key)) {
        return store_stray(store, key);
    }
    if (msn_row_of(key)->kind != kind) {
        return msn_store_refuse(store, key, MSN_REFUSED_KIND, value);
    }
    if (!msn_key_takes(key, value)) {
        return msn_store_refuse(store, key, MSN_REFUSED_VALUE, value);
    }
    msn_store_put(store, key, value);
    return MASONRY_OK;
}

masonry_status msn_store_unset(msn_store *store, masonry_key key)
{
    if (!store_owns(store, key)) {
        return store_stray(store, key);
    }
    msn_store_forgive(store, key, key);
    return MASONRY_OK;
}

static masonry_status store_read(const msn_store *store, int kind, masonry_key key, double *value)
{
    const msn_row *row = msn_row_of(key);
    const int slot = msn_row_index(key);

    if (!store_owns(store, key) || row->kind != kind) {
        return MASONRY_ERROR_KEY;
    }
    if (store->refusals[slot] != MSN_NOT_REFUSED) {
        return store_statuses[store->refusals[slot]];
    }
    if (!msn_set_has(&store->given, slot) && !row->has_default) {
        return MASONRY_ERROR_MISSING;
    }
    *value = msn_set_has(&store->given, slot) ? store->values[slot] : row->fallback;
    return MASONRY_OK;
}

masonry_status msn_store_get(const msn_store *store, masonry_key key, double *value)
{
    return value == NULL ? MASONRY_ERROR_NULL
                         : store_read(store, MASONRY_KIND_NUMBER_KEY, key, value);
}

masonry_status msn_store_get_choice(const msn_store *store, masonry_key key, masonry_choice *choice)
{
    double value = 0.0;

    if (choice == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const masonry_status status = store_read(store, MASONRY_KIND_CHOICE_KEY, key, &value);
    if (status == MASONRY_OK) {
        *choice = (masonry_choice)value;
    }
    return status;
}

bool msn_store_has(const msn_store *store, masonry_key key)
{
    return msn_set_has(&store->given, msn_row_index(key));
}

bool msn_store_is_empty(const msn_store *store)
{
    uint32_t any = 0;

    for (size_t i = 0; i < MSN_COUNT(store->given.words); i++) {
        any |= store->given.words[i];
    }
    return any == 0;
}

static void store_put_refusal(const msn_store *store, int slot, msn_text *text)
{
    const msn_row *row = msn_row_at(slot);

    if (store->refusals[slot] == MSN_REFUSED_VALUE) {
        msn_put_refusal(text, row->id, store->values[slot]);
    } else if (store->refusals[slot] == MSN_REFUSED_NULL) {
        msn_print(text, "NULL was passed for the %s", row->name);
    } else if (store->refusals[slot] == MSN_REFUSED_MEMORY) {
        msn_print(text, "a %s could not be added: out of memory", row->name);
    } else {
        const bool choice = row->kind == MASONRY_KIND_CHOICE_KEY;

        msn_print(text, "%s (%s) takes a %s, so pass it to _%s; it got %g through _%s", row->name,
                  row->identifier, choice ? "choice" : "number", choice ? "choose" : "set",
                  store->values[slot], choice ? "set" : "choose");
    }
}

masonry_status msn_store_status(const msn_store *store, msn_text *text)
{
    if (store->has_stray) {
        const char *identifier = masonry_id_identifier(store->stray);

        msn_print(text, "%d (%s) is not a key of a %s", store->stray,
                  identifier[0] != '\0' ? identifier : "unknown", store_owner_names[store->owner]);
        if (msn_row_index(store->stray) >= 0 && msn_row_index(store->stray) < MSN_KEY_COUNT) {
            msn_print(text, " but of a %s", store_owner_names[msn_owner_of(store->stray)]);
        }
        return MASONRY_ERROR_KEY;
    }
    for (int slot = 0; store->refusal_count > 0 && slot < MSN_KEY_COUNT; slot++) {
        if (store->refusals[slot] != MSN_NOT_REFUSED) {
            store_put_refusal(store, slot, text);
            return store_statuses[store->refusals[slot]];
        }
    }
    return MASONRY_OK;
}
