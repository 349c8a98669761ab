/* How a standard writes a result. Steps, values, curves and the mode belong to the next check.
 * Every string must be a literal, and is the same in all languages. */
#ifndef MSN_RESULT_RECORD_H
#define MSN_RESULT_RECORD_H

#include "result/result.h"

/* The clause of a rule that is this library's, not the standard's. */
#define MSN_OWN_RULE "libmasonry"

/* A part is one wall under one load case. Closing it notes its defaults and unused inputs, and
 * puts it outside the scope if a load was given that nothing read. */
void msn_part_open(msn_reader *in, masonry_result *out, int wall, int load_case);
void msn_part_close(msn_reader *in, masonry_result *out);

/* Both return the value. A step is only traced; a value can also be asked for by its id. */
double msn_step(masonry_result *out, const char *symbol, double value, msn_unit unit,
                const char *formula, const char *clause);
double msn_value(masonry_result *out, masonry_id id, double value, const char *formula,
                 const char *clause);

/* Starts a curve, to which points are then added. Both do nothing without tracing. */
void msn_curve(masonry_result *out, masonry_id id);
void msn_curve_point(masonry_result *out, double x, double y);

void msn_mode(masonry_result *out, masonry_choice mode);

/* The one place where a verdict of satisfied is made. Without a positive resistance it fails. */
void msn_check(masonry_result *out, masonry_id id, masonry_choice place, const char *clause,
               double demand, double resistance);

/* A condition that is met or not. */
void msn_require(masonry_result *out, masonry_id id, const char *clause, bool met);

/* The largest utilisation among the current part's checks of a capacity. */
double msn_part_utilisation(const masonry_result *out);

/* A limit of a method: satisfied, and true, if value <= limit; else outside the scope. */
bool msn_limit(masonry_result *out, masonry_id id, const char *clause, double value, double limit);
/* The same for value >= limit. */
bool msn_least(masonry_result *out, masonry_id id, const char *clause, double value, double limit);

/* A record with a verdict that no comparison gave; never MASONRY_SATISFIED. */
void msn_verdict(masonry_result *out, masonry_id id, masonry_choice place, const char *clause,
                 masonry_verdict verdict);

/* A note that explains the latest check. */
void msn_because(masonry_result *out, masonry_id note, double a, double b);

void msn_outside(masonry_result *out, masonry_id id, const char *clause, masonry_id note);
void msn_not_applicable(masonry_result *out, masonry_id id, const char *clause, masonry_id note);

/* A note on the current part; it is kept once. */
void msn_note(masonry_result *out, masonry_id note);

/* Names an action whose inputs are logged, by its place among them. */
void msn_label_action(masonry_result *out, int action, const char *name);

#endif
