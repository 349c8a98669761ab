/* The tables of SIA 266's figures. */
#include <masonry/masonry.h>
#include <math.h>

#include "table.h"

static masonry_choice system_of(table *t)
{
    static const char *const numbers[] = {"1", "2", "3", NULL};
    static const masonry_choice systems[] = {MASONRY_SYSTEM_1, MASONRY_SYSTEM_2, MASONRY_SYSTEM_3};

    return systems[table_pick(t, "system", numbers)];
}

static void expect_success(table *t, masonry_status status, const char *message)
{
    if (status != MASONRY_OK) {
        table_fail(t, "refused: ", message);
    }
}

static void expect_eccentric(table *t, masonry_choice system, double modulus_ratio,
                             double tolerance)
{
    char message[MASONRY_MESSAGE_SIZE];
    double k_n = 0.0;

    expect_success(t,
                   masonry_sia266_k_n_eccentric(
                       system, MASONRY_LAW_FIGUR_3, table_number(t, "h_over_t"), modulus_ratio,
                       table_number(t, "e_over_t"), &k_n, message, sizeof message),
                   message);
    table_expect(t, "k_N", k_n, tolerance);
}

void run_figur5(table *t)
{
    expect_eccentric(t, MASONRY_SYSTEM_1, 1000.0, 0.008);
}

void run_kn_eccentric(table *t)
{
    expect_eccentric(t, system_of(t), table_number(t, "E_over_f"), 1e-6);
}

void run_kn_rotated(table *t)
{
    char message[MASONRY_MESSAGE_SIZE];
    double k_n = 0.0;

    expect_success(t,
                   masonry_sia266_k_n_rotated(system_of(t), MASONRY_LAW_FIGUR_3,
                                              table_number(t, "h_over_t"),
                                              table_number(t, "E_over_f"), table_number(t, "theta"),
                                              &k_n, message, sizeof message),
                   message);
    table_expect(t, "k_N", k_n, 1e-6);
}

void run_anhang_a(table *t)
{
    char message[MASONRY_MESSAGE_SIZE];
    double top = 0.0;
    double peak = 0.0;
    double k_r = 0.0;

    expect_success(t,
                   masonry_sia266_state(system_of(t), table_number(t, "h_over_hE"),
                                        table_number(t, "theta_hat"), &top, &peak, &k_r, message,
                                        sizeof message),
                   message);
    table_expect(t, "e_end", top, 1e-7);
    table_expect(t, "e_max", peak, 1e-7);
    table_expect(t, "k_r", k_r, 1e-7 * fmax(1.0, table_number(t, "k_r")));
}

void run_kv(table *t)
{
    char message[MASONRY_MESSAGE_SIZE];
    double k_v = 0.0;

    expect_success(t,
                   masonry_sia266_k_v(table_number(t, "n"), table_number(t, "h_over_l1"),
                                      table_number(t, "fy_over_fx"), table_number(t, "mu"), &k_v,
                                      message, sizeof message),
                   message);
    table_expect(t, "k_V", k_v, 2e-5);
}
