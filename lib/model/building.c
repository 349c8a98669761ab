#include "model/building.h"

#include "mechanics/numeric.h"

MSN_DEFINE_NEW(building, self->store.owner = MSN_OF_BUILDING)
MSN_DEFINE_CLONE_AND_FREE_WITH_LIST(building, walls, msn_storey)
MSN_DEFINE_KEYS(building)
MSN_DEFINE_STATUS(building, msn_store_status(&self->store, &text))

masonry_status masonry_building_add_storey(masonry_building *building, double height, double mass)
{
    if (building == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const msn_argument arguments[] = {{MASONRY_ARGUMENT_STOREY_HEIGHT, height},
                                      {MASONRY_ARGUMENT_STOREY_MASS, mass},
                                      {MASONRY_ARGUMENT_STOREY_COUNT, building->storey_count + 1}};
    const masonry_status status =
        msn_store_admit(&building->store, arguments, MSN_COUNT(arguments));

    if (status == MASONRY_OK) {
        building->heights[building->storey_count] = height;
        building->masses[building->storey_count++] = mass;
    }
    return status;
}

masonry_status masonry_building_add_wall(masonry_building *building, const masonry_wall *wall,
                                         const masonry_load_case *load)
{
    return building == NULL ? MASONRY_ERROR_NULL
                            : msn_store_add_wall(&building->store, &building->walls,
                                                 MASONRY_ARGUMENT_WALL_COUNT, wall, load);
}

void msn_read_building(msn_reader *in, const masonry_code *code, const masonry_building *building)
{
    msn_reader_open(in, code, NULL, NULL);
    msn_reader_add(in, &building->store);
    /* The walls' parts account for the code's keys. */
    in->read[MSN_OF_CODE] = code->store.given;
}

void msn_read_building_wall(msn_reader *in, const masonry_code *code,
                            const masonry_building *building, int wall)
{
    const msn_storey *walls = building->walls.items;

    msn_reader_open(in, code, &walls[wall].wall, &walls[wall].load);
}

void msn_log_storeys(msn_reader *in, const masonry_building *building)
{
    for (int i = 0; i < building->storey_count; i++) {
        msn_log_input(in, MASONRY_ARGUMENT_STOREY_HEIGHT, MASONRY_ORIGIN_GIVEN,
                      building->heights[i]);
        msn_log_input(in, MASONRY_ARGUMENT_STOREY_MASS, MASONRY_ORIGIN_GIVEN, building->masses[i]);
    }
}
