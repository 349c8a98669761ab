/* The law of a cross-section: its curvature χ(M, N) with the tangent, and its limits. Forces and
 * moments act on the whole section; compression is positive, and so is a moment that compresses
 * the front. */
#ifndef MSN_MECHANICS_SECTION_H
#define MSN_MECHANICS_SECTION_H

#include "mechanics/numeric.h"

/* The tangent law, χ h_E²/t = g(ε) = 4.1 tan(2.4 ε) (1 + tan²(2.4 ε)). */
#define MSN_TANGENT_GAIN 4.1
#define MSN_TANGENT_RATE 2.4

typedef struct msn_section msn_section;

typedef struct {
    double curvature;
    double flexibility; /* dχ/dM */
} msn_bending;

/* Each function takes the magnitude of the moment and its sign, +1 or -1, apart. */
typedef struct {
    /* Up to the yield moment. */
    msn_bending (*bend)(const msn_section *section, double moment, double force, int sign);
    /* Where the law ends and a hinge takes over. */
    double (*yield)(const msn_section *section, double force, int sign);
    /* The stress block's moment, which may lie above or below the yield moment. */
    double (*block)(const msn_section *section, double force, int sign);
    /* The depth that stays in contact. */
    double (*contact)(const msn_section *section, double moment, double force, int sign);
    /* No kink in the curvature or its first derivatives. */
    bool smooth;
} msn_law;

/* Bars in tension. */
typedef struct {
    double depth;     /* from the compressed face */
    double stiffness; /* E_s A_s */
    double strength;  /* f_sd A_s */
} msn_bars;

struct msn_section {
    const msn_law *law;
    double t;
    double stiffness;     /* E l t³/12 */
    double squash;        /* l t f */
    double hinge_ratio;   /* e/t at which plain masonry yields */
    double ductile_force; /* a hinge is a failure above this; bars only count below it */
    bool crushes;         /* the stress block is a limit; it is none in service */
    msn_bars bars[2];     /* for a negative and a positive moment */
};

const msn_law *msn_tangent_law(void);
const msn_law *msn_softened_tangent_law(void); /* the stiffness times √(1 - n/2) */
const msn_law *msn_no_tension_law(void);
const msn_law *msn_elastic_plastic_law(void);
const msn_law *
msn_reinforced_law(void); /* elastic-plastic bars, and masonry no stiffer than the tangent law */

double msn_tangent_g(double ratio);

/* The tangent law where tan(2.4 ε) is known. */
static inline msn_bending msn_tangent_bending(const msn_section *s, double tangent, double force)
{
    const double square = tangent * tangent;
    const double scale = MSN_TANGENT_GAIN / (MSN_PI * MSN_PI * s->stiffness) * (1.0 + square);

    return (msn_bending){scale * tangent * force * s->t,
                         scale * MSN_TANGENT_RATE * (1.0 + 3.0 * square)};
}

/* The law for either sign, carried on along its tangent beyond the yield moment so that an
 * iteration may stray there. */
msn_bending msn_section_bend(const msn_section *section, double moment, double force);

/* The magnitude that no moment of this sign may exceed. */
double msn_section_limit(const msn_section *section, double force, int sign);

/* The strain by which the face away from the compression opens. */
double msn_section_opening(const msn_section *section, double moment, double force);

/* The force in the bars under the stress block's moment. */
double msn_bars_force(const msn_section *section, double force, int sign);

/* False under a normal force for bars that lie almost at the compressed face. */
bool msn_bars_count(const msn_section *section, double force, int sign);

#endif
