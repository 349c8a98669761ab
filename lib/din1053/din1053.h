/* DIN 1053-100:2006, as the front door sees it. Its tables are numbered as in the brochure of the
 * Arge Mauerziegel, "AMz", where the standard's own number is not known. */
#ifndef MSN_DIN1053_DIN1053_H
#define MSN_DIN1053_DIN1053_H

#include "model/building.h"
#include "result/record.h"

void msn_d1053_verify(msn_reader *in, masonry_result *out);
void msn_d1053_properties(msn_reader *in, masonry_result *out);
void msn_d1053_verify_building(const masonry_code *code, const masonry_building *building,
                               masonry_result *out);

#endif
