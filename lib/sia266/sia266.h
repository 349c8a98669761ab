/* SIA 266:2015, as the front door sees it. */
#ifndef MSN_SIA266_SIA266_H
#define MSN_SIA266_SIA266_H

#include "model/building.h"
#include "result/record.h"

void msn_sia_verify(msn_reader *in, masonry_result *out);
void msn_sia_analyse(msn_reader *in, masonry_result *out);
void msn_sia_properties(msn_reader *in, masonry_result *out);

/* False, with nothing done, if the code's methods take one storey at a time. */
bool msn_sia_verify_stack(const masonry_code *code, const msn_storey *storeys, int count,
                          masonry_result *out);

void msn_sia_verify_building(const masonry_code *code, const masonry_building *building,
                             masonry_result *out);

#endif
