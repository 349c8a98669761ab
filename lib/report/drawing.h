/* The drawings of a check: which of its curves and values each shows. */
#ifndef MSN_REPORT_DRAWING_H
#define MSN_REPORT_DRAWING_H

#include "report/plot.h"

/* MASONRY_OK, MASONRY_ERROR_RANGE for an unknown check or drawing, or MASONRY_ERROR_MISSING. The
 * figure points into the result. */
masonry_status msn_compose_drawing(const masonry_result *result, int check, masonry_choice drawing,
                                   msn_figure *figure);

#endif
