#include "model/catalogue.h"

#include "mechanics/numeric.h"

#define NO_DEFAULT (-1e300)
#define CATALOGUE_DATA false
#define CATALOGUE_LOAD true
#define CATALOGUE_CAPACITY false
#define CATALOGUE_CONDITION true
#define CATALOGUE_HEAD(kind_, id_, identifier_, name_, symbol_)                                    \
    .id = (id_), .kind = MASONRY_KIND_##kind_, .identifier = (identifier_), .name = (name_),       \
    .symbol = (symbol_)

static const msn_row catalogue_rows[] = {
#define NUMBER_ROW(id, symbol, unit_, least_, greatest_, fallback_, role, name)                    \
    {CATALOGUE_HEAD(NUMBER_KEY, id, #id, name, symbol),                                            \
     .unit = (unit_),                                                                              \
     .least = (least_),                                                                            \
     .greatest = (greatest_),                                                                      \
     .fallback = (fallback_),                                                                      \
     .has_default = (fallback_) > -1e299,                                                          \
     .is_load = CATALOGUE_##role},
#define OPTION_ROW(id, first, fallback_, role, name)                                               \
    {CATALOGUE_HEAD(CHOICE_KEY, id, #id, name, ""), .least = (first), .fallback = (fallback_),     \
     .has_default = (fallback_) != 0, .is_load = CATALOGUE_##role},
#define CHOICE_ROW(id, name) {CATALOGUE_HEAD(CHOICE, id, #id, name, "")},
#define CHECK_ROW(id, unit_, kind, name)                                                           \
    {CATALOGUE_HEAD(CHECK, id, #id, name, ""), .unit = (unit_), .is_condition = CATALOGUE_##kind},
#define VALUE_ROW(id, symbol, unit_, name)                                                         \
    {CATALOGUE_HEAD(VALUE, id, #id, name, symbol), .unit = (unit_)},
#define CURVE_ROW(id, x, y, name)                                                                  \
    {CATALOGUE_HEAD(CURVE, id, #id, name, ""), .unit = (y), .x_unit = (x)},
#define NOTE_ROW(id, unit_, text) {CATALOGUE_HEAD(NOTE, id, #id, text, ""), .unit = (unit_)},
#include "model/table/all.def"
    {CATALOGUE_HEAD(UNKNOWN, 0, "", "", "")}};

enum {
#define ROW(id) CATALOGUE_ROW_##id,
#include "model/table/all.def"
    CATALOGUE_ROWS
};

/* As a switch, so that a number used twice does not compile. */
int msn_row_index(masonry_id id)
{
    switch (id) {
#define ROW(id)                                                                                    \
    case id:                                                                                       \
        return CATALOGUE_ROW_##id;
#include "model/table/all.def"
    default:
        return -1;
    }
}

const msn_row *msn_row_at(int index)
{
    return &catalogue_rows[index >= 0 && index < CATALOGUE_ROWS ? index : CATALOGUE_ROWS];
}

const msn_row *msn_row_of(masonry_id id)
{
    return msn_row_at(msn_row_index(id));
}

bool msn_key_takes(masonry_key key, double value)
{
    const msn_row *row = msn_row_of(key);

    if (!isfinite(value)) {
        return false;
    }
    if (row->kind == MASONRY_KIND_CHOICE_KEY) {
        return value >= row->least && value < row->least + 99.0 && value == floor(value) &&
               msn_row_index((masonry_id)value) >= 0;
    }
    return msn_at_least(value, row->least) && msn_at_most(value, row->greatest);
}

void msn_put_refusal(msn_text *text, masonry_key key, double value)
{
    const msn_row *row = msn_row_of(key);
    const msn_unit_row *unit = msn_unit_of(row->unit);
    const char *gap = unit->si[0] != '\0' ? " " : "";

    if (row->kind == MASONRY_KIND_CHOICE_KEY) {
        const bool whole = isfinite(value) && fabs(value) < 1e9 && value == floor(value);
        const char *given = masonry_id_identifier(whole ? (masonry_id)value : 0);
        masonry_choice last = (masonry_choice)row->least;

        while (msn_row_index(last + 1) >= 0) {
            last++;
        }
        msn_print(text, "%s %g%s%s is not one of %s to %s", row->name, value,
                  given[0] != '\0' ? " = " : "", given,
                  masonry_id_identifier((masonry_id)row->least), masonry_id_identifier(last));
        if (msn_owner_of(key) != MSN_OF_FUNCTION) {
            msn_print(text, " (%s)", row->identifier);
        }
    } else if (isfinite(value)) {
        msn_print(text, "%s %g%s%s is outside %g to %g%s%s%s", row->name, value, gap, unit->si,
                  row->least, row->greatest, gap, unit->si, unit->hint);
    } else {
        msn_print(text, "%s is %g, not a number from %g to %g%s%s", row->name, value, row->least,
                  row->greatest, gap, unit->si);
    }
}

masonry_status msn_test_arguments(const msn_argument *arguments, size_t count, char *message,
                                  size_t size)
{
    msn_text text = msn_text_into(message, size);

    for (size_t i = 0; i < count; i++) {
        if (!msn_key_takes(arguments[i].key, arguments[i].value)) {
            msn_put_refusal(&text, arguments[i].key, arguments[i].value);
            return MASONRY_ERROR_RANGE;
        }
    }
    return MASONRY_OK;
}

masonry_id masonry_id_at(int index)
{
    return msn_row_at(index)->id;
}

int masonry_id_kind(masonry_id id)
{
    return msn_row_of(id)->kind;
}

const char *masonry_id_identifier(masonry_id id)
{
    return msn_row_of(id)->identifier;
}

const char *masonry_id_name(masonry_id id)
{
    return msn_row_of(id)->name;
}

const char *masonry_id_symbol(masonry_id id)
{
    return msn_row_of(id)->symbol;
}

const char *masonry_id_unit(masonry_id id)
{
    return msn_unit_of(msn_row_of(id)->unit)->si;
}

masonry_status masonry_key_range(masonry_key key, double *least, double *greatest)
{
    const msn_row *row = msn_row_of(key);

    if (least == NULL || greatest == NULL) {
        return MASONRY_ERROR_NULL;
    }
    if (row->kind != MASONRY_KIND_NUMBER_KEY) {
        return MASONRY_ERROR_KEY;
    }
    *least = row->least;
    *greatest = row->greatest;
    return MASONRY_OK;
}

masonry_status masonry_key_default(masonry_key key, double *value)
{
    const msn_row *row = msn_row_of(key);

    if (value == NULL) {
        return MASONRY_ERROR_NULL;
    }
    if (row->kind != MASONRY_KIND_NUMBER_KEY) {
        return MASONRY_ERROR_KEY;
    }
    if (!row->has_default) {
        return MASONRY_ERROR_MISSING;
    }
    *value = row->fallback;
    return MASONRY_OK;
}

masonry_choice masonry_key_default_choice(masonry_key key)
{
    const msn_row *row = msn_row_of(key);

    return row->kind == MASONRY_KIND_CHOICE_KEY ? (masonry_choice)row->fallback : 0;
}

masonry_choice masonry_key_choice_at(masonry_key key, int index)
{
    const msn_row *row = msn_row_of(key);
    const double choice = row->least + index;

    return row->kind == MASONRY_KIND_CHOICE_KEY && msn_key_takes(key, choice)
               ? (masonry_choice)choice
               : 0;
}
