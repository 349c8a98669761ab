/* The factors of all combinations, in the format that EN 1990, DIN 1055-100 and SIA 260 share. */
#include "mechanics/numeric.h"
#include "model/actions.h"
#include "model/loads.h"

#define COMBINE_SIMPLIFIED 1.4

/* ψ_0, ψ_1 and ψ_2 of DIN 1055-100, from dwellings to wind. */
static const double combine_psi[][3] = {{0.7, 0.5, 0.3}, {0.7, 0.7, 0.6}, {1.0, 0.9, 0.8},
                                        {0.5, 0.2, 0.0}, {0.7, 0.5, 0.2}, {0.6, 0.5, 0.0}};

typedef struct {
    masonry_choice kind;
    bool reversible, horizontal;
    double psi[3];
} combine_action;

typedef struct {
    msn_reader *in;
    msn_list *combinations;
    int count;
    combine_action actions[MSN_MOST_ACTIONS];
    double gamma_g, gamma_favourable, gamma_q;
    bool simplified, has_accidental;
} combine_plan;

/* The factors that one action may take while another leads. */
typedef struct {
    int count;
    double factors[4];
} combine_options;

static bool combine_is_variable(masonry_choice kind)
{
    return kind >= MASONRY_ACTION_DWELLING && kind <= MASONRY_ACTION_WIND;
}

static void combine_offer(combine_options *options, const combine_action *action, double factor)
{
    for (int i = 0; i < options->count; i++) {
        if (options->factors[i] == factor) {
            return;
        }
    }
    options->factors[options->count++] = factor;
    if (action->reversible && factor != 0.0) {
        options->factors[options->count++] = -factor;
    }
}

static double combine_variable_factor(const combine_plan *plan, const combine_action *action,
                                      masonry_choice situation, bool leads)
{
    switch (situation) {
    case MASONRY_ULTIMATE:
        /* 1.4 (G + Q) is a rule for the normal force. */
        if (plan->simplified && action->kind != MASONRY_ACTION_WIND && !action->horizontal) {
            return COMBINE_SIMPLIFIED;
        }
        return plan->gamma_q * (leads ? 1.0 : action->psi[0]);
    case MASONRY_SERVICE_CHARACTERISTIC:
        return leads ? 1.0 : action->psi[0];
    case MASONRY_SERVICE_QUASI_PERMANENT:
        return action->psi[2];
    default:
        return action->psi[leads ? 1 : 2];
    }
}

/* `leader` is -1 where no variable action acts. */
static combine_options combine_options_of(const combine_plan *plan, int index,
                                          masonry_choice situation, int leader)
{
    const combine_action *action = &plan->actions[index];
    combine_options options = {0, {0.0}};

    if (combine_is_variable(action->kind)) {
        if (index != leader) {
            combine_offer(&options, action, 0.0);
        }
        if (leader >= 0) {
            combine_offer(&options, action,
                          combine_variable_factor(plan, action, situation, index == leader));
        }
    } else if (action->kind == MASONRY_ACTION_ACCIDENTAL) {
        combine_offer(&options, action, 0.0);
        combine_offer(&options, action, situation == MASONRY_ACCIDENTAL ? 1.0 : 0.0);
    } else {
        const bool simplified = plan->simplified && action->kind == MASONRY_ACTION_PERMANENT;

        combine_offer(&options, action,
                      situation != MASONRY_ULTIMATE ? 1.0
                      : simplified                  ? COMBINE_SIMPLIFIED
                                                    : plan->gamma_g);
        combine_offer(&options, action,
                      situation != MASONRY_ULTIMATE ? 1.0 : plan->gamma_favourable);
    }
    return options;
}

/* At most one wind acts, and exactly one accidental action where there are any. */
static bool combine_is_possible(const combine_plan *plan, const msn_combination *combination)
{
    int winds = 0;
    int accidents = 0;

    for (int i = 0; i < plan->count; i++) {
        winds += plan->actions[i].kind == MASONRY_ACTION_WIND && combination->factors[i] != 0.0;
        accidents +=
            plan->actions[i].kind == MASONRY_ACTION_ACCIDENTAL && combination->factors[i] != 0.0;
    }
    return winds <= 1 &&
           accidents == (plan->has_accidental && combination->situation == MASONRY_ACCIDENTAL);
}

static bool combine_is_known(const combine_plan *plan, const msn_combination *combination)
{
    const msn_combination *known = plan->combinations->items;

    for (int i = plan->combinations->count - 1;
         i >= 0 && known[i].situation == combination->situation; i--) {
        int same = 0;

        while (same < plan->count && known[i].factors[same] == combination->factors[same]) {
            same++;
        }
        if (same == plan->count) {
            return true;
        }
    }
    return false;
}

static void combine_keep(const combine_plan *plan, const msn_combination *combination)
{
    const double most = msn_row_of(MASONRY_ARGUMENT_CASE_COUNT)->greatest;

    if (!combine_is_possible(plan, combination) || combine_is_known(plan, combination)) {
        return;
    }
    if (plan->combinations->count >= most) {
        msn_reject(plan->in, MASONRY_ERROR_RANGE,
                   "%d actions give more than %g combinations; merge those that act together",
                   plan->count, most);
        return;
    }
    msn_combination *added = msn_list_add(plan->combinations, sizeof *added, 1);
    if (added == NULL) {
        msn_reject(plan->in, MASONRY_ERROR_MEMORY, "out of memory");
    } else {
        *added = *combination;
    }
}

/* Counts through the options of all actions like an odometer. */
static void combine_led_by(const combine_plan *plan, masonry_choice situation, int leader)
{
    combine_options options[MSN_MOST_ACTIONS];
    int taken[MSN_MOST_ACTIONS] = {0};
    int carry = 0;

    for (int i = 0; i < plan->count; i++) {
        options[i] = combine_options_of(plan, i, situation, leader);
    }
    while (carry < plan->count && msn_reader_ok(plan->in)) {
        msn_combination combination = {.situation = situation};

        for (int i = 0; i < plan->count; i++) {
            combination.factors[i] = options[i].factors[taken[i]];
        }
        combine_keep(plan, &combination);
        for (carry = 0; carry < plan->count && ++taken[carry] == options[carry].count; carry++) {
            taken[carry] = 0;
        }
    }
}

static void combine_situation(const combine_plan *plan, masonry_choice situation)
{
    for (int leader = -1; leader < plan->count && situation != 0; leader++) {
        if (leader < 0 || combine_is_variable(plan->actions[leader].kind)) {
            combine_led_by(plan, situation, leader);
        }
    }
}

/* Reads what describes an action, through a reader of its own that logs into the same part. */
static combine_action combine_read_action(msn_reader *in, const masonry_load_case *load, int index)
{
    msn_reader own = {.log = in->log, .part = in->part};
    combine_action action = {.horizontal = msn_action_is_horizontal(load)};

    msn_reader_add(&own, &load->store);
    action.kind = msn_choice(&own, MASONRY_LOAD_ACTION);
    action.reversible =
        msn_get_or(&own, MASONRY_LOAD_REVERSIBLE,
                   action.kind == MASONRY_ACTION_WIND ? MASONRY_YES : MASONRY_NO) == MASONRY_YES;
    for (int i = 0; i < 3 && combine_is_variable(action.kind); i++) {
        action.psi[i] = msn_get_or(&own, MASONRY_LOAD_PSI_0 + i,
                                   combine_psi[action.kind - MASONRY_ACTION_DWELLING][i]);
    }
    for (masonry_key key = MASONRY_LOAD_SITUATION; msn_row_index(key) >= 0; key++) {
        const bool of_wind = key == MASONRY_LOAD_LEAST_FORCE && action.kind == MASONRY_ACTION_WIND;

        if (msn_has(&own, key) && (msn_action_key_is_summed(key) || of_wind)) {
            msn_get(&own, key);
        } else if (msn_has(&own, key) && !msn_set_has(&own.read[MSN_OF_LOAD], msn_row_index(key))) {
            msn_reject(&own, MASONRY_ERROR_CONFLICT,
                       "%s (%s) has no meaning for this kind of action", masonry_id_name(key),
                       masonry_id_identifier(key));
        }
    }
    msn_log_lateral(&own, &load->lateral);
    if (!msn_reader_ok(&own)) {
        msn_reject(in, own.status, "%s (action %d)", own.message, index);
    }
    return action;
}

static void combine_allow_simplified(msn_reader *in, const msn_combination_rules *rules,
                                     const masonry_wall *wall)
{
    double imposed = -1.0;

    for (int slab = 0; slab < 4; slab++) {
        double q_k = -1.0;

        if (wall->has_junction[slab / 2]) {
            msn_store_get(&wall->junctions[slab / 2].slabs[slab % 2].store,
                          MASONRY_SLAB_IMPOSED_LOAD, &q_k);
        }
        imposed = fmax(imposed, q_k);
    }
    if (rules->simplified_up_to == 0.0 || imposed < 0.0) {
        msn_reject(in, MASONRY_ERROR_CONFLICT,
                   "1.4 (G + Q) needs a German code and a wall whose slabs have an imposed load");
    }
    msn_require_at_most(in, MASONRY_SLAB_IMPOSED_LOAD, imposed, "1.4 (G + Q) allows",
                        rules->simplified_up_to);
}

void msn_combine(msn_reader *in, const msn_combination_rules *rules, const masonry_wall *wall,
                 const masonry_actions *actions, msn_list *combinations)
{
    combine_plan plan = {.in = in, .combinations = combinations, .count = actions->actions.count};
    bool has_permanent = false;

    msn_reader_take_refusal(in, &actions->store);
    for (int i = 0; i < plan.count; i++) {
        plan.actions[i] = combine_read_action(in, msn_action(actions, i), i);
        plan.has_accidental =
            plan.has_accidental || plan.actions[i].kind == MASONRY_ACTION_ACCIDENTAL;
        has_permanent = has_permanent || plan.actions[i].kind == MASONRY_ACTION_PERMANENT;
    }
    if (!has_permanent) {
        msn_reject(in, MASONRY_ERROR_MISSING,
                   "a permanent action is missing; the wall's weight takes its factors");
    }
    plan.gamma_g = msn_get(in, MASONRY_CODE_GAMMA_G);
    plan.gamma_favourable = msn_get_or_recalled(
        in, MASONRY_CODE_GAMMA_G_FAVOURABLE, rules->gamma_favourable, rules->favourable_confirmed);
    plan.gamma_q = msn_get(in, MASONRY_CODE_GAMMA_Q);
    plan.simplified = msn_yes(in, MASONRY_CODE_COMBINE_SIMPLIFIED);
    if (plan.simplified) {
        combine_allow_simplified(in, rules, wall);
    }
    combine_situation(&plan, MASONRY_ULTIMATE);
    if (msn_yes(in, MASONRY_CODE_COMBINE_ACCIDENTAL)) {
        combine_situation(&plan, MASONRY_ACCIDENTAL);
    } else if (plan.has_accidental) {
        msn_reject(in, MASONRY_ERROR_CONFLICT,
                   "an accidental action is given, but no accidental combination wanted");
    }
    if (msn_yes(in, MASONRY_CODE_COMBINE_SERVICE)) {
        combine_situation(&plan, rules->services[0]);
        combine_situation(&plan, rules->services[1]);
    }
}

void msn_forget_combination_keys(masonry_code *code)
{
    msn_store_forgive(&code->store, MASONRY_CODE_GAMMA_G, MASONRY_CODE_COMBINE_SERVICE);
}
