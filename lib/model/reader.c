#include "model/reader.h"

#include <string.h>

#include "mechanics/numeric.h"

/* Where a key lives. */
typedef struct {
    int source, slot;
} reader_address;

static reader_address reader_locate(masonry_key located)
{
    const masonry_key key = located % 10000;
    const msn_owner owner = msn_owner_of(key);
    reader_address at = {(int)owner, msn_row_index(key)};

    if (owner == MSN_OF_JUNCTION || owner == MSN_OF_SLAB) {
        at.source = (owner == MSN_OF_SLAB ? MSN_FIRST_SLAB : MSN_FIRST_JUNCTION) + located / 10000;
    }
    return at;
}

static void reader_add_wall(msn_reader *in, const masonry_wall *wall)
{
    msn_text text = msn_text_into(in->message, sizeof in->message);

    in->status = msn_wall_status(wall, &text);
    if (!wall->has_material) {
        msn_reject(in, MASONRY_ERROR_MISSING,
                   "the wall has no material; attach one with masonry_wall_set_material");
    }
    in->stores[MSN_OF_WALL] = &wall->store;
    in->stores[MSN_OF_MATERIAL] = &wall->material.store;
    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        if (wall->has_junction[end]) {
            const masonry_junction *junction = &wall->junctions[end];

            in->stores[MSN_FIRST_JUNCTION + end] = &junction->store;
            in->stores[MSN_FIRST_SLAB + 2 * end + MSN_FRONT] = &junction->slabs[MSN_FRONT].store;
            in->stores[MSN_FIRST_SLAB + 2 * end + MSN_BACK] = &junction->slabs[MSN_BACK].store;
        }
    }
}

void msn_reader_open(msn_reader *in, const masonry_code *code, const masonry_wall *wall,
                     const masonry_load_case *load)
{
    memset(in, 0, offsetof(msn_reader, message) + 1);
    in->wall = wall;
    in->load = load;
    if (wall != NULL) {
        reader_add_wall(in, wall);
    }
    if (load != NULL) {
        msn_reader_add(in, &load->store);
    }
    msn_reader_add(in, &code->store);
    /* The front door has read this one. */
    msn_set_put(&in->read[MSN_OF_CODE], MSN_SLOT_MASONRY_CODE_STANDARD, true);
}

void msn_reader_add(msn_reader *in, const msn_store *store)
{
    in->stores[store->owner] = store;
    msn_reader_take_refusal(in, store);
}

void msn_reader_take_refusal(msn_reader *in, const msn_store *store)
{
    if (msn_reader_ok(in)) {
        msn_text text = msn_text_into(in->message, sizeof in->message);

        in->status = msn_store_status(store, &text);
    }
}

static msn_input reader_input(int source, masonry_key key, masonry_choice origin, double value)
{
    const int slab = source - MSN_FIRST_SLAB;
    msn_input input = {.key = key, .origin = origin, .value = value};

    if (source >= MSN_FIRST_JUNCTION) {
        const int end = slab >= 0 ? slab / 2 : source - MSN_FIRST_JUNCTION;

        input.end = end == MSN_TOP ? MASONRY_TOP : MASONRY_BASE;
    }
    if (slab >= 0) {
        input.side = slab % 2 == MSN_FRONT ? MASONRY_FRONT : MASONRY_BACK;
    }
    return input;
}

static void reader_log(msn_reader *in, msn_input input)
{
    if (in->log == NULL) {
        return;
    }
    msn_input *logged = msn_list_add(in->log, sizeof *logged, 1);
    if (logged == NULL) {
        msn_reject(in, MASONRY_ERROR_MEMORY, "out of memory");
        return;
    }
    *logged = input;
    logged->part = in->part;
}

void msn_log_input(msn_reader *in, masonry_key key, masonry_choice origin, double value)
{
    reader_log(in, reader_input(0, key, origin, value));
}

void msn_log_slab_input(msn_reader *in, int end, int side, masonry_key key, double value)
{
    reader_log(in, reader_input(MSN_FIRST_SLAB + 2 * end + side, key, MASONRY_ORIGIN_GIVEN, value));
}

static bool reader_given(const msn_reader *in, reader_address at)
{
    return in->stores[at.source] != NULL && msn_set_has(&in->stores[at.source]->given, at.slot);
}

static double reader_take(msn_reader *in, reader_address at, double fallback, masonry_choice origin)
{
    const bool given = reader_given(in, at);
    const double value = given ? in->stores[at.source]->values[at.slot] : fallback;

    if (!msn_set_has(&in->read[at.source], at.slot)) {
        msn_set_put(&in->read[at.source], at.slot, true);
        reader_log(in, reader_input(at.source, msn_row_at(at.slot)->id,
                                    given ? MASONRY_ORIGIN_GIVEN : origin, value));
    }
    return value;
}

bool msn_has(const msn_reader *in, masonry_key key)
{
    return reader_given(in, reader_locate(key));
}

double msn_get(msn_reader *in, masonry_key key)
{
    const reader_address at = reader_locate(key);
    const msn_row *row = msn_row_at(at.slot);

    if (row->has_default || reader_given(in, at)) {
        return reader_take(in, at, row->fallback, MASONRY_ORIGIN_DEFAULT);
    }
    const msn_input where = reader_input(at.source, row->id, 0, 0.0);
    msn_reject(in, MASONRY_ERROR_MISSING, "%s (%s) is missing%s%s%s%s", row->name, row->identifier,
               where.end != 0 ? " at the " : "", masonry_id_name(where.end),
               where.side != 0 ? ", " : "", masonry_id_name(where.side));
    return row->kind == MASONRY_KIND_CHOICE_KEY ? row->least : 0.5 * (row->least + row->greatest);
}

masonry_choice msn_choice(msn_reader *in, masonry_key key)
{
    return (masonry_choice)msn_get(in, key);
}

bool msn_yes(msn_reader *in, masonry_key key)
{
    return msn_choice(in, key) == MASONRY_YES;
}

double msn_get_or(msn_reader *in, masonry_key key, double fallback)
{
    return msn_get_or_recalled(in, key, fallback, true);
}

double msn_get_or_recalled(msn_reader *in, masonry_key key, double fallback, bool confirmed)
{
    return reader_take(in, reader_locate(key), fallback,
                       confirmed ? MASONRY_ORIGIN_DEFAULT : MASONRY_ORIGIN_UNCONFIRMED);
}

static void reader_log_unread_lateral(msn_reader *in)
{
    const msn_lateral *lateral = &in->load->lateral;

    if (lateral->pressure_count > 0) {
        msn_log_input(in, MASONRY_ARGUMENT_PRESSURE_COUNT, MASONRY_ORIGIN_UNUSED,
                      lateral->pressure_count);
    }
    if (lateral->line_count > 0) {
        msn_log_input(in, MASONRY_ARGUMENT_LINE_LOAD_COUNT, MASONRY_ORIGIN_UNUSED,
                      lateral->line_count);
    }
}

void msn_reader_close(msn_reader *in)
{
    for (int source = 0; source < MSN_SOURCES; source++) {
        const msn_store *store = in->stores[source];

        for (int word = 0; store != NULL && word < (int)MSN_COUNT(store->given.words); word++) {
            uint32_t unread = store->given.words[word] & ~in->read[source].words[word];

            for (int slot = 32 * word; unread != 0; slot++, unread >>= 1U) {
                if ((unread & 1U) != 0) {
                    reader_log(in, reader_input(source, msn_row_at(slot)->id, MASONRY_ORIGIN_UNUSED,
                                                store->values[slot]));
                }
            }
        }
    }
    if (in->load != NULL && !in->lateral_read) {
        reader_log_unread_lateral(in);
    }
    for (int slab = 0; slab < 4; slab++) {
        const int points = in->stores[MSN_FIRST_SLAB + slab] != NULL
                               ? in->wall->junctions[slab / 2].slabs[slab % 2].point_count
                               : 0;

        if (points > 0 && !in->curve_read[slab / 2][slab % 2]) {
            reader_log(in, reader_input(MSN_FIRST_SLAB + slab, MASONRY_ARGUMENT_CURVE_POINTS,
                                        MASONRY_ORIGIN_UNUSED, points));
        }
    }
}

void msn_reject(msn_reader *in, masonry_status status, const char *format, ...)
{
    if (msn_reader_ok(in)) {
        msn_text text = msn_text_into(in->message, sizeof in->message);
        va_list arguments;

        va_start(arguments, format);
        msn_print_list(&text, format, arguments);
        va_end(arguments);
        in->status = status;
    }
}

void msn_require_at_most(msn_reader *in, masonry_key key, double value, const char *limit_name,
                         double limit)
{
    if (!msn_at_most(value, limit)) {
        const char *unit = masonry_id_unit(key);

        msn_reject(in, MASONRY_ERROR_CONFLICT, "%s %g %s is more than %s, %g %s",
                   masonry_id_name(key), value, unit, limit_name, limit, unit);
    }
}
