/* The peaks and the stations of a solved strip. */
#include "mechanics/numeric.h"
#include "mechanics/strip.h"
#include "mechanics/walk.h"

/* Below this ratio a peak decides nothing, and its estimate will do. */
#define SURVEY_NEAR_LIMIT 0.95

enum {
    SURVEY_PARTS = 4
};

typedef double survey_capacity(const msn_section *section, double force, int sign);

/* The latest step, with the cubic through its ends' moments and shears, in s from 0 to 1. */
typedef struct {
    const msn_walk *walk;
    double start, length;
    double cubic[4];
} survey_step;

static double survey_yield(const msn_section *section, double force, int sign)
{
    return section->law->yield(section, force, sign);
}

static double survey_force(const msn_section *section, double force, int sign)
{
    (void)section;
    (void)sign;
    return force;
}

static double survey_capacity_at(const msn_walk *walk, survey_capacity *capacity, double x,
                                 int sign)
{
    const msn_member *member = walk->member;

    return capacity(&member->section, msn_member_section_force(member, walk->factors, x), sign);
}

static void survey_offer(const msn_walk *walk, survey_capacity *capacity, double x, double moment,
                         msn_peak *peak)
{
    const double most = survey_capacity_at(walk, capacity, x, moment < 0.0 ? -1 : 1);
    const double ratio = fabs(moment) / fmax(most, 1e-9 * walk->moment_scale);

    if (ratio > peak->ratio) {
        *peak = (msn_peak){ratio, x, moment};
    }
}

static double survey_moment(const survey_step *step, double s)
{
    return step->cubic[0] + s * (step->cubic[1] + s * (step->cubic[2] + s * step->cubic[3]));
}

/* Has the sign of the slope of M/C, where C = c + c_slope s. */
static double survey_rise(const survey_step *step, double s, double c, double c_slope)
{
    const double slope = step->cubic[1] + s * (2.0 * step->cubic[2] + 3.0 * s * step->cubic[3]);

    return slope * (c + c_slope * s) - survey_moment(step, s) * c_slope;
}

/* Finds the greatest sign M/C inside the step, if it has one. */
static void survey_within(const survey_step *step, survey_capacity *capacity, int sign, bool exact,
                          msn_peak *peak)
{
    const msn_walk *walk = step->walk;
    const double c = survey_capacity_at(walk, capacity, step->start, sign);
    const double c_slope = survey_capacity_at(walk, capacity, walk->to.x, sign) - c;

    for (int part = 0; part < SURVEY_PARTS; part++) {
        double low = (double)part / SURVEY_PARTS;
        double width = 1.0 / SURVEY_PARTS;

        if (sign * survey_rise(step, low, c, c_slope) <= 0.0 ||
            sign * survey_rise(step, low + width, c, c_slope) > 0.0) {
            continue;
        }
        for (int i = 0; i < 12; i++) {
            width *= 0.5;
            low += sign * survey_rise(step, low + width, c, c_slope) > 0.0 ? width : 0.0;
        }
        if (!exact && sign * survey_moment(step, low) < SURVEY_NEAR_LIMIT * (c + c_slope * low)) {
            survey_offer(walk, capacity, step->start + low * step->length, survey_moment(step, low),
                         peak);
            continue;
        }
        /* One Newton step on the true shear puts the cubic's estimate right. */
        const msn_station first = msn_walk_station(walk, step->start + low * step->length);
        const double rise =
            first.shear * step->length * (c + c_slope * low) - first.moment * c_slope;
        const double bend =
            (2.0 * step->cubic[2] + 6.0 * low * step->cubic[3]) * (c + c_slope * low);
        const double s = fabs(rise) < 0.25 * fabs(bend) ? low - rise / bend : low;

        survey_offer(walk, capacity, first.x, first.moment, peak);
        if (fabs(s - low) > 1e-5 && s > 0.0 && s < 1.0) {
            const msn_station second = msn_walk_station(walk, step->start + s * step->length);

            survey_offer(walk, capacity, second.x, second.moment, peak);
        }
    }
}

static void survey_peak(const survey_step *step, survey_capacity *capacity, bool exact,
                        msn_peak *peak)
{
    const msn_walk *walk = step->walk;
    const msn_strip_state *state = walk->state;
    const bool at_kink = state->kink_sign != 0 && walk->to.x == state->kink_at;

    if (survey_moment(step, 0.5) > 0.0 || step->cubic[0] > 0.0 || survey_moment(step, 1.0) > 0.0) {
        survey_within(step, capacity, 1, exact, peak);
    }
    if (survey_moment(step, 0.5) < 0.0 || step->cubic[0] < 0.0 || survey_moment(step, 1.0) < 0.0) {
        survey_within(step, capacity, -1, exact, peak);
    }
    if (at_kink) {
        survey_offer(walk, capacity, walk->to.x,
                     state->kink_sign *
                         survey_capacity_at(walk, survey_yield, walk->to.x, state->kink_sign),
                     peak);
    } else if (walk->to.x < walk->member->height) {
        survey_offer(walk, capacity, walk->to.x, walk->to.y.moment[MSN_SOLUTION], peak);
    }
}

static survey_step survey_latest_step(const msn_walk *walk)
{
    const msn_station a = msn_walk_station(walk, walk->from.x);
    const msn_station b = msn_walk_station(walk, walk->to.x);
    const double length = b.x - a.x;
    const double gain = b.moment - a.moment;

    return (survey_step){walk,
                         a.x,
                         length,
                         {a.moment, length * a.shear,
                          3.0 * gain - length * (2.0 * a.shear + b.shear),
                          length * (a.shear + b.shear) - 2.0 * gain}};
}

bool msn_strip_survey(const msn_member *member, const msn_factors *factors,
                      const msn_strip_state *state, msn_survey *survey, msn_station *stations,
                      int count)
{
    const double h = member->height;
    const bool pressed = msn_member_section_force(member, factors, h) > 0.0;
    int next = 0;
    msn_walk walk;

    *survey = (msn_survey){{0.0, h, 0.0}, {0.0, h, 0.0}, {0.0, h, 0.0}};
    msn_walk_start(&walk, member, factors, state, (msn_sweep){false, MSN_SWEEP_TOLERANCE}, false);
    while (walk.to.x < h) {
        if (!msn_walk_step(&walk)) {
            return false;
        }
        const survey_step step = survey_latest_step(&walk);
        survey_peak(&step, survey_yield, false, &survey->span_yield);
        survey_peak(&step, msn_section_limit, count > 0, &survey->limit);
        if (count > 0 && pressed) {
            survey_peak(&step, survey_force, true, &survey->eccentricity);
        }
        for (; next < count && h * (next / (count - 1.0)) <= walk.to.x; next++) {
            stations[next] = msn_walk_station(&walk, h * (next / (count - 1.0)));
        }
    }
    /* The ends' moments are known better than the integration reproduces them. */
    for (int end = 1; end >= 0; end--) {
        survey_offer(&walk, msn_section_limit, end * h, state->moments[end], &survey->limit);
        if (count > 0 && pressed) {
            survey_offer(&walk, survey_force, end * h, state->moments[end], &survey->eccentricity);
        }
    }
    if (count > 0) {
        stations[count - 1].moment = state->moments[1];
        stations[count - 1].deflection = 0.0;
    }
    return true;
}
