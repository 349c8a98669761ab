/* A check's view of the handles. It records what is read, so that nothing given is silently
 * ignored, and it keeps the first error, so that a check need not test each read. */
#ifndef MSN_MODEL_READER_H
#define MSN_MODEL_READER_H

#include "model/handles.h"
#include "model/list.h"

/* The stores: one for each owner, then two junctions, then four slabs. */
enum {
    MSN_FIRST_JUNCTION = MSN_OF_BUILDING + 1,
    MSN_FIRST_SLAB = MSN_FIRST_JUNCTION + 2,
    MSN_SOURCES = MSN_FIRST_SLAB + 4
};

typedef struct {
    masonry_key key;
    masonry_choice end, side, origin;
    int part;
    int label; /* of an action's kind: 1 + the offset of its name among the result's names, or 0 */
    double value;
} msn_input;

typedef struct {
    const masonry_wall *wall;
    const masonry_load_case *load;
    const msn_store *stores[MSN_SOURCES];
    msn_key_set read[MSN_SOURCES];
    bool lateral_read, curve_read[2][2];
    msn_list *log; /* of msn_input; may be NULL */
    int part;
    masonry_status status;
    char message[MASONRY_MESSAGE_SIZE];
} msn_reader;

/* Takes over the handles' refusals. Wall and load case may be NULL. */
void msn_reader_open(msn_reader *in, const masonry_code *code, const masonry_wall *wall,
                     const masonry_load_case *load);
void msn_reader_add(msn_reader *in, const msn_store *store);

void msn_reader_take_refusal(msn_reader *in, const msn_store *store);

/* Logs what was given and not read, as MASONRY_ORIGIN_UNUSED. */
void msn_reader_close(msn_reader *in);

/* The key of a junction or slab, with the end and side that tell which is meant. */
static inline masonry_key msn_at_end(int end, masonry_key key)
{
    return key + 10000 * end;
}

static inline masonry_key msn_at_slab(int end, int side, masonry_key key)
{
    return key + 10000 * (2 * end + side);
}

bool msn_has(const msn_reader *in, masonry_key key);

/* The given value or the table's default. If there is neither, the reader fails and returns a
 * value in the key's range. */
double msn_get(msn_reader *in, masonry_key key);
masonry_choice msn_choice(msn_reader *in, masonry_key key);
bool msn_yes(msn_reader *in, masonry_key key);

/* The given value, or a default that the standard derives. */
double msn_get_or(msn_reader *in, masonry_key key, double fallback);
/* The same for a default that no published source confirms, if `confirmed` is false. */
double msn_get_or_recalled(msn_reader *in, masonry_key key, double fallback, bool confirmed);

/* Log one number of a list that has no key of its own. */
void msn_log_input(msn_reader *in, masonry_key key, masonry_choice origin, double value);
void msn_log_slab_input(msn_reader *in, int end, int side, masonry_key key, double value);

static inline bool msn_reader_ok(const msn_reader *in)
{
    return in->status == MASONRY_OK;
}

/* Fails the reader, unless it has failed before. The format is that of msn_print. */
void msn_reject(msn_reader *in, masonry_status status, const char *format, ...);

/* Fails the reader if a key's value is above a limit set by other inputs, in the same unit. */
void msn_require_at_most(msn_reader *in, masonry_key key, double value, const char *limit_name,
                         double limit);

#endif
