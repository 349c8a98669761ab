#include "model/storeys.h"

#include "mechanics/numeric.h"
#include "model/loads.h"

MSN_DEFINE_NEW(stack, self->store.owner = MSN_OF_FUNCTION)
MSN_DEFINE_CLONE_AND_FREE_WITH_LIST(stack, storeys, msn_storey)
MSN_DEFINE_STATUS(stack, msn_store_status(&self->store, &text))

masonry_status masonry_stack_add_storey(masonry_stack *stack, const masonry_wall *wall,
                                        const masonry_load_case *load)
{
    if (stack == NULL) {
        return MASONRY_ERROR_NULL;
    }
    return msn_store_add_wall(&stack->store, &stack->storeys, MASONRY_ARGUMENT_STOREY_COUNT, wall,
                              load);
}

masonry_status msn_store_add_wall(msn_store *store, msn_list *list, masonry_key count_key,
                                  const masonry_wall *wall, const masonry_load_case *load)
{
    const msn_argument count = {count_key, list->count + 1};

    if (wall == NULL || load == NULL) {
        return msn_store_refuse(store, wall == NULL ? MASONRY_ARGUMENT_WALL : MASONRY_ARGUMENT_LOAD,
                                MSN_REFUSED_NULL, 0.0);
    }
    if (msn_store_admit(store, &count, 1) != MASONRY_OK) {
        return MASONRY_ERROR_RANGE;
    }
    msn_storey *added = msn_list_add(list, sizeof *added, 1);
    if (added == NULL) {
        return msn_store_refuse(store, MASONRY_ARGUMENT_WALL, MSN_REFUSED_MEMORY, 0.0);
    }
    added->wall = *wall;
    added->load = *load;
    return MASONRY_OK;
}

/* The reactions of the slabs at the top, on the whole wall. */
static double storeys_reaction(msn_reader *in, double length)
{
    double reaction = 0.0;

    for (int side = MSN_FRONT; side <= MSN_BACK; side++) {
        if (msn_has_slab(in, MSN_TOP, side)) {
            const double span = msn_get(in, msn_at_slab(MSN_TOP, side, MASONRY_SLAB_SPAN));
            const double share = msn_get(in, msn_at_slab(MSN_TOP, side, MASONRY_SLAB_LOAD_SHARE));

            reaction += share * msn_read_slab_load(in, MSN_TOP, side, 1.0) * 0.5 * span * length;
        }
    }
    return reaction;
}

/* What one storey is to the next. */
typedef struct {
    msn_size size;
    double top_force, base_force;
    double shear, base_moment; /* in its plane */
    masonry_choice situation;
    bool clamped;
} storeys_neighbour;

static void storeys_introduce(msn_storey *storey, int end, const storeys_neighbour *neighbour)
{
    msn_store *junction = &storey->wall.junctions[end].store;

    msn_store_put(junction, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS, neighbour->size.t);
    msn_store_put(junction, MASONRY_JUNCTION_NEIGHBOUR_HEIGHT, neighbour->size.h);
    msn_store_put(junction, MASONRY_JUNCTION_NEIGHBOUR_FAR_END,
                  neighbour->clamped ? MASONRY_FAR_END_CLAMPED : MASONRY_FAR_END_HINGED);
    /* A neighbour in tension fails by itself; here it only needs to restrain next to nothing. */
    msn_store_put(&storey->load.store,
                  end == MSN_TOP ? MASONRY_LOAD_FORCE_ABOVE : MASONRY_LOAD_FORCE_BELOW,
                  fmax(end == MSN_TOP ? neighbour->base_force : neighbour->top_force, 1.0));
}

/* Gives the storey above this one its base, and both their neighbours. */
static void storeys_stand_on(msn_storey *storey, const storeys_neighbour *own,
                             const storeys_neighbour *above)
{
    masonry_junction *junction = &storey->wall.junctions[MSN_TOP];
    masonry_wall *upper = &storey[1].wall;
    double bearing = 0.0;

    upper->junctions[MSN_BASE] = *junction;
    upper->has_junction[MSN_BASE] = true;
    msn_store_put(&junction->store, MASONRY_JUNCTION_ROOF, MASONRY_NO);
    /* A slab that bears on a part of a thicker wall may cover a thinner one entirely. */
    if (msn_store_get(&junction->store, MASONRY_JUNCTION_BEARING_DEPTH, &bearing) == MASONRY_OK &&
        bearing > above->size.t) {
        msn_store_unset(&upper->junctions[MSN_BASE].store, MASONRY_JUNCTION_BEARING_DEPTH);
    }
    storeys_introduce(&storey[1], MSN_BASE, own);
    storeys_introduce(storey, MSN_TOP, above);
}

static void storeys_test_ends(msn_reader *in, bool lowest, bool highest)
{
    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        if (msn_has(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS))) {
            msn_reject(in, MASONRY_ERROR_CONFLICT,
                       "a junction has a neighbouring wall, but in a stack the storeys are the "
                       "neighbours");
        }
    }
    if (!highest && msn_read_end(in, MSN_TOP) != MASONRY_END_JUNCTION) {
        msn_reject(in, MASONRY_ERROR_MISSING, "a wall below another needs a junction at its top");
    }
    if (!lowest && (in->wall->has_junction[MSN_BASE] || msn_has(in, MASONRY_WALL_BASE))) {
        msn_reject(in, MASONRY_ERROR_CONFLICT,
                   "a wall on another has a support at the base, but its base is the junction of "
                   "the wall below");
    }
}

int msn_join_storeys(msn_reader *in, const masonry_code *code, msn_storey *storeys, int count)
{
    storeys_neighbour above = {.base_force = 0.0};

    for (int i = count - 1; i >= 0; i--) {
        msn_storey *storey = &storeys[i];
        storeys_neighbour own;

        msn_reader_open(in, code, &storey->wall, &storey->load);
        storeys_test_ends(in, i == 0, i == count - 1);
        own.size = msn_read_size(in);
        own.situation = msn_choice(in, MASONRY_LOAD_SITUATION);
        own.clamped = i == 0 && msn_read_end(in, MSN_BASE) == MASONRY_END_CLAMPED;
        own.top_force = above.base_force + msn_get_or(in, MASONRY_LOAD_NORMAL_FORCE, 0.0) +
                        storeys_reaction(in, own.size.l);
        own.base_force = own.top_force + msn_read_weight(in, own.size.l) * own.size.h +
                         msn_get(in, MASONRY_LOAD_CONCENTRATED_FORCE);
        own.shear = above.shear + msn_get(in, MASONRY_LOAD_SHEAR_FORCE);

        const double top_moment = above.base_moment + msn_get(in, MASONRY_LOAD_IN_PLANE_MOMENT);
        own.base_moment = top_moment + own.shear * own.size.h;
        if (i < count - 1 &&
            !(msn_at_most(own.size.l, above.size.l) && msn_at_least(own.size.l, above.size.l))) {
            msn_reject(in, MASONRY_ERROR_CONFLICT,
                       "wall length %g m is not that of the storey above, %g m", own.size.l,
                       above.size.l);
        }
        if (i < count - 1 && own.situation != above.situation) {
            msn_reject(in, MASONRY_ERROR_CONFLICT,
                       "the design situation is \"%s\", but \"%s\" in the storey above",
                       masonry_id_name(own.situation), masonry_id_name(above.situation));
        }
        if (!msn_reader_ok(in)) {
            return i;
        }
        msn_store_put(&storey->load.store, MASONRY_LOAD_NORMAL_FORCE, own.top_force);
        if (own.shear != 0.0 || above.shear != 0.0 || above.base_moment != 0.0) {
            msn_store_put(&storey->load.store, MASONRY_LOAD_SHEAR_FORCE, own.shear);
            msn_store_put(&storey->load.store, MASONRY_LOAD_IN_PLANE_MOMENT, top_moment);
        }
        if (i < count - 1) {
            storeys_stand_on(storey, &own, &above);
        }
        above = own;
    }
    return -1;
}
