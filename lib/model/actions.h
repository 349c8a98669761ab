/* The actions handle, and the load cases that are combined from it. */
#ifndef MSN_MODEL_ACTIONS_H
#define MSN_MODEL_ACTIONS_H

#include "model/reader.h"

enum {
    MSN_MOST_ACTIONS = 12
};

struct masonry_actions {
    msn_store store;  /* only refusals */
    msn_list actions; /* of masonry_load_case */
};

/* What a standard decides about its combinations. */
typedef struct {
    double gamma_favourable;
    bool favourable_confirmed;
    double simplified_up_to;    /* the greatest q_k for 1.4 (G + Q), or 0 */
    masonry_choice services[2]; /* the service situations that it checks, or 0 */
} msn_combination_rules;

typedef struct {
    masonry_choice situation;
    double factors[MSN_MOST_ACTIONS];
} msn_combination;

/* Appends all combinations to a list of msn_combination. `in` reads the code; it takes any error,
 * and logs the factors that are used. */
void msn_combine(msn_reader *in, const msn_combination_rules *rules, const masonry_wall *wall,
                 const masonry_actions *actions, msn_list *combinations);

/* A sum beyond a key's range is a refusal that the load case remembers. */
void msn_combined_load(const masonry_actions *actions, const msn_combination *combination,
                       masonry_load_case *load);

/* Takes away the keys that only msn_combine reads. */
void msn_forget_combination_keys(masonry_code *code);

static inline const masonry_load_case *msn_action(const masonry_actions *actions, int index)
{
    return (const masonry_load_case *)actions->actions.items + index;
}

/* Whether a key of an action is summed, so that it may be given. */
bool msn_action_key_is_summed(masonry_key key);

bool msn_action_is_horizontal(const masonry_load_case *action);

static inline bool msn_action_is_imposed(masonry_choice kind)
{
    return kind >= MASONRY_ACTION_DWELLING && kind <= MASONRY_ACTION_STORAGE;
}

#endif
