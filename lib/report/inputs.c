/* The list of a part's inputs, handle by handle. */
#include <limits.h>

#include "mechanics/numeric.h"
#include "report/wording.h"

static const msn_table inputs_table = {4,
                                       {{MSN_SAY_QUANTITY, 44, MSN_WORDS},
                                        {MSN_SAY_SYMBOL, 10, MSN_SYMBOLS},
                                        {MSN_SAY_VALUE, 28, MSN_WORDS},
                                        {MSN_SAY_ORIGIN, 18, MSN_WORDS}}};

static const msn_input *inputs_at(const masonry_result *result, int part, int index)
{
    const msn_part_entry *entry = msn_result_item(result, MSN_PARTS, part);
    const msn_input *input = msn_result_item(result, MSN_INPUTS, entry->first_input + index);

    return input != NULL && input->part == part ? input : NULL;
}

static bool inputs_is_load(msn_owner owner)
{
    return owner == MSN_OF_LOAD || owner == MSN_OF_FUNCTION;
}

/* Whether an input of the wall, its masonry or the code is the same in an earlier part. */
static bool inputs_is_listed(const masonry_result *result, int earlier, const msn_input *input)
{

    const msn_input *other = NULL;

    if (earlier == input->part || inputs_is_load(msn_owner_of(input->key))) {
        return false;
    }
    for (int i = 0; (other = inputs_at(result, earlier, i)) != NULL; i++) {
        if (other->key == input->key && other->end == input->end && other->side == input->side &&
            other->origin == input->origin && other->value == input->value) {
            return true;
        }
    }
    return false;
}

/* The inputs of one handle. */
typedef struct {
    int title;
    msn_owner owner;
    masonry_choice end, side;
} inputs_group;

static const inputs_group inputs_groups[] = {
    {MSN_SAY_METHOD, MSN_OF_CODE, 0, 0},
    {MSN_SAY_BUILDING, MSN_OF_BUILDING, 0, 0},
    {MSN_SAY_MATERIAL, MSN_OF_MATERIAL, 0, 0},
    {MSN_SAY_WALL, MSN_OF_WALL, 0, 0},
    {MSN_SAY_JUNCTION, MSN_OF_JUNCTION, MASONRY_TOP, 0},
    {MSN_SAY_SLAB, MSN_OF_SLAB, MASONRY_TOP, MASONRY_FRONT},
    {MSN_SAY_SLAB, MSN_OF_SLAB, MASONRY_TOP, MASONRY_BACK},
    {MSN_SAY_JUNCTION, MSN_OF_JUNCTION, MASONRY_BASE, 0},
    {MSN_SAY_SLAB, MSN_OF_SLAB, MASONRY_BASE, MASONRY_FRONT},
    {MSN_SAY_SLAB, MSN_OF_SLAB, MASONRY_BASE, MASONRY_BACK},
    {MSN_SAY_LOADS, MSN_OF_LOAD, 0, 0},
    {MSN_SAY_LISTS, MSN_OF_FUNCTION, 0, 0},
};

static bool inputs_is_in_group(const msn_input *input, const inputs_group *group)
{
    return input->end == group->end && input->side == group->side &&
           (group->end != 0 || msn_owner_of(input->key) == group->owner);
}

static void inputs_write_group_title(const msn_report *r, const inputs_group *group)
{
    msn_cell cell;
    msn_text text = msn_cell_text(&cell);

    msn_put(&text, msn_say(r->language, group->title));
    if (group->end != 0) {
        msn_print(&text, " (%s%s%s)", msn_say(r->language, group->end),
                  group->side != 0 ? ", " : "", msn_say(r->language, group->side));
    }
    r->layout->group(r, &inputs_table, cell.bytes);
}

static void inputs_write_row(const msn_report *r, const msn_input *input)
{
    const bool given = input->origin == MASONRY_ORIGIN_GIVEN;
    msn_cell symbol;
    msn_cell value;
    msn_text text = msn_cell_text(&value);

    msn_put_input(&text, input->key, input->value, msn_say, r->language);
    r->layout->row(r, &inputs_table,
                   (const char *[]){msn_say(r->language, input->key),
                                    msn_word_formula(&symbol, r, masonry_id_symbol(input->key)),
                                    value.bytes, given ? "" : msn_say(r->language, input->origin)},
                   given ? MSN_ORDINARY : MSN_ASSUMED);
}

/* Inputs stand in the order of their keys, not that of reading. Those of a list, such as the points
 * of a curve, share the last rank and so keep their order. */
static int inputs_rank(const msn_input *input)
{
    return msn_owner_of(input->key) == MSN_OF_FUNCTION ? INT_MAX - 1 : input->key;
}

static void inputs_write_group(const msn_report *r, int part, int first, const inputs_group *group)
{
    const msn_input *input = NULL;
    int listed = 0;

    for (int rank = 0, next = INT_MAX; rank < INT_MAX; rank = next, next = INT_MAX) {
        for (int i = 0; (input = inputs_at(r->result, part, i)) != NULL; i++) {
            if (!inputs_is_in_group(input, group)) {
                continue;
            }
            if (inputs_rank(input) > rank && inputs_rank(input) < next) {
                next = inputs_rank(input);
            } else if (inputs_rank(input) == rank && !inputs_is_listed(r->result, first, input)) {
                if (listed++ == 0) {
                    inputs_write_group_title(r, group);
                }
                inputs_write_row(r, input);
            }
        }
    }
}

/* The part for all combinations holds the actions one after the other, each led by its kind. */
static void inputs_write_actions(const msn_report *r, int part)
{
    const msn_input *input = NULL;
    int actions = 0;

    for (int i = 0; (input = inputs_at(r->result, part, i)) != NULL; i++) {
        if (input->key == MASONRY_LOAD_ACTION) {
            msn_cell cell;
            msn_text text = msn_cell_text(&cell);

            msn_print(&text, "%s %d", msn_say(r->language, MSN_SAY_ACTION), ++actions);
            if (input->label != 0) {
                msn_print(&text, ": %s", msn_input_label(r->result, input));
            }
            r->layout->group(r, &inputs_table, cell.bytes);
        }
        if (inputs_is_load(msn_owner_of(input->key)) && input->end == 0) {
            inputs_write_row(r, input);
        }
    }
}

void msn_write_inputs(const msn_report *r, int part)
{
    const int wall = masonry_result_part_wall(r->result, part);
    const bool of_actions = masonry_result_part_case(r->result, part) < 0;
    int first = 0;

    while (masonry_result_part_wall(r->result, first) != wall) {
        first++;
    }
    if (first != part) {
        msn_cell cell;
        msn_text text = msn_cell_text(&cell);

        msn_print(&text, "%s %d.", msn_say(r->language, MSN_SAY_SAME_INPUTS), first + 1);
        r->layout->paragraph(r, cell.bytes);
    }
    r->layout->open_table(r, &inputs_table);
    for (size_t i = 0; i < MSN_COUNT(inputs_groups); i++) {
        if (!of_actions || !inputs_is_load(inputs_groups[i].owner)) {
            inputs_write_group(r, part, first, &inputs_groups[i]);
        }
    }
    if (of_actions) {
        inputs_write_actions(r, part);
    }
    r->layout->close_table(r);
}
