/* DIN EN 1996-1-1/NA and DIN EN 1996-3/NA, as the front door sees them. */
#ifndef MSN_DIN1996_DIN1996_H
#define MSN_DIN1996_DIN1996_H

#include "result/record.h"

void msn_ec6_verify_general(msn_reader *in, masonry_result *out);
void msn_ec6_general_properties(msn_reader *in, masonry_result *out);

void msn_ec6_verify_simplified(msn_reader *in, masonry_result *out);
void msn_ec6_simplified_properties(msn_reader *in, masonry_result *out);

#endif
