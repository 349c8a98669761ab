/* Prints the starting values of lib/mechanics/quick_line.c, from the bracketing solver. */
#include <math.h>
#include <stdio.h>

#include "mechanics/quick_line.h"
#include "mechanics/section.h"

/* The first and the last column, and the first node, are limits: this share stands for them. */
#define NEAR_LIMIT 1e-3

static msn_thrust_line last_line(msn_system system, int column)
{
    const double share = fmin(fmax(column / (MSN_QUICK_COLUMNS - 1.0), NEAR_LIMIT), 1 - NEAR_LIMIT);
    bool reached = false;

    return msn_line_of_peak(system, share * msn_buckling_ratio(system), 0.5, &reached);
}

static double bend_of(const msn_thrust_line *line)
{
    return msn_quick_bend(line->lambda, line->rotation / line->lambda);
}

static void print_nodes(msn_system system, bool base)
{
    for (int column = 0; column < MSN_QUICK_COLUMNS; column++) {
        const msn_thrust_line last = last_line(system, column);
        const double rotation_per_odds = last.rotation * (1.0 / bend_of(&last) - 1.0);

        for (int node = 0; node < MSN_QUICK_NODES; node++) {
            const double bend = bend_of(&last) * fmax(node / (MSN_QUICK_NODES - 1.0), NEAR_LIMIT);
            const msn_thrust_line line =
                msn_line_of_rotation(system, &last, rotation_per_odds * bend / (1.0 - bend));
            const double angle = MSN_TANGENT_RATE * (base ? line.base : fmax(line.top, 0.0));

            printf("%s%.4fF", node == 0 ? "{" : node % 9 == 0 ? ",\n " : ", ", angle / bend);
        }
        puts("},");
    }
}

int main(void)
{
    puts("/* Written by `make line-starts`; quick_line.h explains the layout. */");
    puts("static const float quick_reaches[3][MSN_QUICK_COLUMNS] = {");
    for (msn_system system = MSN_SYMMETRIC; system <= MSN_BASE_CLAMPED; system++) {
        for (int column = 0; column < MSN_QUICK_COLUMNS; column++) {
            const msn_thrust_line last = last_line(system, column);

            printf("%s%.5fF", column == 0 ? "{" : column % 9 == 0 ? ",\n " : ", ", bend_of(&last));
        }
        puts("},");
    }
    puts("};\nstatic const float quick_tops[3][MSN_QUICK_COLUMNS][MSN_QUICK_NODES] = {");
    for (msn_system system = MSN_SYMMETRIC; system <= MSN_BASE_CLAMPED; system++) {
        puts("{");
        print_nodes(system, false);
        puts("},");
    }
    puts("};\nstatic const float quick_clamped_bases[MSN_QUICK_COLUMNS][MSN_QUICK_NODES] = {");
    print_nodes(MSN_BASE_CLAMPED, true);
    puts("};");
    return 0;
}
