/* The actions handle, and the sum of its actions under given factors. */
#include "model/actions.h"

#include <string.h>

#include "mechanics/numeric.h"

MSN_DEFINE_NEW(actions, self->store.owner = MSN_OF_FUNCTION)
MSN_DEFINE_CLONE_AND_FREE_WITH_LIST(actions, actions, masonry_load_case)
MSN_DEFINE_STATUS(actions, msn_store_status(&self->store, &text))

masonry_status masonry_actions_add(masonry_actions *actions, const masonry_load_case *action)
{
    if (actions == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const msn_argument count = {MASONRY_ARGUMENT_ACTION_COUNT, actions->actions.count + 1};
    if (action == NULL) {
        return msn_store_refuse(&actions->store, MASONRY_ARGUMENT_LOAD, MSN_REFUSED_NULL, 0.0);
    }
    if (msn_store_admit(&actions->store, &count, 1) != MASONRY_OK) {
        return MASONRY_ERROR_RANGE;
    }
    masonry_load_case *added = msn_list_add(&actions->actions, sizeof *added, 1);
    if (added == NULL) {
        return msn_store_refuse(&actions->store, MASONRY_ARGUMENT_LOAD, MSN_REFUSED_MEMORY, 0.0);
    }
    *added = *action;
    return MASONRY_OK;
}

bool msn_action_key_is_summed(masonry_key key)
{
    return msn_row_of(key)->is_load || key == MASONRY_LOAD_FORCE_ABOVE ||
           key == MASONRY_LOAD_FORCE_BELOW;
}

static double actions_value(const masonry_load_case *action, masonry_key key)
{
    return msn_store_has(&action->store, key) ? action->store.values[msn_row_index(key)] : 0.0;
}

bool msn_action_is_horizontal(const masonry_load_case *action)
{
    return actions_value(action, MASONRY_LOAD_PRESSURE) != 0.0 ||
           actions_value(action, MASONRY_LOAD_SHEAR_FORCE) != 0.0 ||
           msn_lateral_acts(&action->lateral);
}

static masonry_choice actions_kind(const masonry_load_case *action)
{
    return (masonry_choice)actions_value(action, MASONRY_LOAD_ACTION);
}

/* The first action of a kind, any imposed one counting as a dwelling's; or -1. */
static int actions_first(const masonry_actions *actions, masonry_choice kind)
{
    for (int i = 0; i < actions->actions.count; i++) {
        const masonry_choice own = actions_kind(msn_action(actions, i));

        if (own == kind || (msn_action_is_imposed(own) && msn_action_is_imposed(kind))) {
            return i;
        }
    }
    return -1;
}

/* Sets the factored sum of a key, if any action gives it. Eccentricities do not add up, moments do:
 * the sum keeps the eccentricities of the first permanent action, which the wall's weight shares,
 * and the other actions' differences from them become moments. */
static void actions_sum(const masonry_actions *actions, const msn_combination *combination,
                        masonry_key key, masonry_load_case *load)
{
    const masonry_key arm = key == MASONRY_LOAD_TOP_MOMENT    ? MASONRY_LOAD_TOP_ECCENTRICITY
                            : key == MASONRY_LOAD_BASE_MOMENT ? MASONRY_LOAD_BASE_ECCENTRICITY
                                                              : 0;
    const int first = actions_first(actions, MASONRY_ACTION_PERMANENT);
    const double kept =
        arm != 0 && first >= 0 ? actions_value(msn_action(actions, first), arm) : 0.0;
    bool given = key == MASONRY_LOAD_NORMAL_FORCE;
    double sum = 0.0;

    for (int i = 0; i < actions->actions.count; i++) {
        const masonry_load_case *action = msn_action(actions, i);
        const double moment = arm != 0 ? actions_value(action, MASONRY_LOAD_NORMAL_FORCE) *
                                             (actions_value(action, arm) - kept)
                                       : 0.0;

        given = given || msn_store_has(&action->store, key) || moment != 0.0;
        sum += combination->factors[i] * (actions_value(action, key) + moment);
    }
    if (kept != 0.0) {
        masonry_load_case_set(load, arm, kept);
    }
    if (given) {
        masonry_load_case_set(load, key, sum);
    }
}

static void actions_add_lateral(const msn_lateral *lateral, double factor, masonry_load_case *load)
{
    for (int i = 0; i < lateral->pressure_count; i++) {
        const msn_pressure *p = &lateral->pressures[i];

        masonry_load_case_add_pressure(load, p->from, p->to, factor * p->q_from, factor * p->q_to);
    }
    for (int i = 0; i < lateral->line_count; i++) {
        masonry_load_case_add_line_load(load, lateral->lines[i].at,
                                        factor * lateral->lines[i].force);
    }
}

static void actions_name(const masonry_actions *actions, const msn_combination *combination,
                         char *name)
{
    static const char *const letters[] = {"G", "E", "Q", "Q", "Q", "S", "S", "W", "A"};
    msn_text text = msn_text_into(name, MSN_NAME_SIZE);

    for (int i = 0; i < actions->actions.count; i++) {
        const masonry_load_case *action = msn_action(actions, i);
        const double factor = combination->factors[i];

        if (factor == 0.0) {
            continue;
        }
        msn_put(&text, factor < 0.0      ? (text.length > 0 ? " − " : "−")
                       : text.length > 0 ? " + "
                                         : "");
        msn_put_rounded(&text, fabs(factor), 4);
        if (action->name[0] != '\0') {
            msn_print(&text, " %s", action->name);
        } else {
            msn_print(&text, " %s%d", letters[actions_kind(action) - MASONRY_ACTION_PERMANENT],
                      i + 1);
        }
    }
}

/* The factors on what the wall itself holds. */
static void actions_set_factors(const masonry_actions *actions, const msn_combination *combination,
                                masonry_load_case *load)
{
    static const struct {
        masonry_choice kind;
        masonry_key key;
    } followers[] = {{MASONRY_ACTION_PERMANENT, MASONRY_LOAD_PERMANENT_FACTOR},
                     {MASONRY_ACTION_DWELLING, MASONRY_LOAD_IMPOSED_FACTOR},
                     {MASONRY_ACTION_EARTH, MASONRY_LOAD_EARTH_FACTOR}};

    for (size_t k = 0; k < MSN_COUNT(followers); k++) {
        const int first = actions_first(actions, followers[k].kind);

        if (first >= 0) {
            masonry_load_case_set(load, followers[k].key, fabs(combination->factors[first]));
        }
    }
}

/* The German codes grant wind some relief, which another action's horizontal load must not get. */
static void actions_mark_wind(const masonry_actions *actions, const msn_combination *combination,
                              masonry_load_case *load)
{
    bool wind = false;
    bool other_pressure = false;
    double lead = 0.0; /* of the wind's shear force over the others' */

    for (int i = 0; i < actions->actions.count; i++) {
        const masonry_load_case *action = msn_action(actions, i);
        const double factor = fabs(combination->factors[i]);
        const double shear = factor * fabs(actions_value(action, MASONRY_LOAD_SHEAR_FORCE));

        if (actions_kind(action) != MASONRY_ACTION_WIND) {
            other_pressure =
                other_pressure || factor * actions_value(action, MASONRY_LOAD_PRESSURE) != 0.0;
            lead -= shear;
        } else if (factor != 0.0) {
            wind = true;
            lead += shear;
            if (msn_store_has(&action->store, MASONRY_LOAD_LEAST_FORCE)) {
                masonry_load_case_set(load, MASONRY_LOAD_LEAST_FORCE,
                                      factor * actions_value(action, MASONRY_LOAD_LEAST_FORCE));
            }
        }
    }
    if (wind && !other_pressure && lead >= 0.0) {
        masonry_load_case_choose(load, MASONRY_LOAD_WIND, MASONRY_YES);
    }
}

void msn_combined_load(const masonry_actions *actions, const msn_combination *combination,
                       masonry_load_case *load)
{
    const bool in_service = combination->situation >= MASONRY_SERVICE_CHARACTERISTIC;

    memset(load, 0, sizeof *load);
    load->store.owner = MSN_OF_LOAD;
    masonry_load_case_choose(load, MASONRY_LOAD_SITUATION, combination->situation);
    for (masonry_key key = MASONRY_LOAD_SITUATION; msn_row_index(key) >= 0; key++) {
        const bool deformation =
            key == MASONRY_LOAD_IMPOSED_DRIFT || key == MASONRY_LOAD_IMPOSED_STRAIN;

        if (msn_action_key_is_summed(key) && key != MASONRY_LOAD_TOP_ECCENTRICITY &&
            key != MASONRY_LOAD_BASE_ECCENTRICITY && (in_service || !deformation)) {
            actions_sum(actions, combination, key, load);
        }
    }
    for (int i = 0; i < actions->actions.count; i++) {
        if (combination->factors[i] != 0.0) {
            actions_add_lateral(&msn_action(actions, i)->lateral, combination->factors[i], load);
        }
    }
    actions_set_factors(actions, combination, load);
    actions_mark_wind(actions, combination, load);
    actions_name(actions, combination, load->name);
}
