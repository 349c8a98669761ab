/* The building handle. */
#ifndef MSN_MODEL_BUILDING_H
#define MSN_MODEL_BUILDING_H

#include "model/storeys.h"

enum {
    MSN_MOST_STOREYS = 50
};

struct masonry_building {
    msn_store store;
    int storey_count;
    double heights[MSN_MOST_STOREYS], masses[MSN_MOST_STOREYS];
    msn_list walls; /* of msn_storey */
};

/* Opens a reader on the building itself, or on one of its walls. */
void msn_read_building(msn_reader *in, const masonry_code *code, const masonry_building *building);
void msn_read_building_wall(msn_reader *in, const masonry_code *code,
                            const masonry_building *building, int wall);

/* Logs the storeys as inputs. */
void msn_log_storeys(msn_reader *in, const masonry_building *building);

#endif
