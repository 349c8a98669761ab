/* The tables of whole walls, each 1 m long. */
#include <masonry/masonry.h>
#include <math.h>

#include "table.h"

typedef struct {
    masonry_code *code;
    masonry_material *material;
    masonry_wall *wall;
    masonry_load_case *load;
    masonry_result *result;
} handles;

/* A handle that could not be made stays NULL, which the verification then reports. */
static handles open_wall(table *t, masonry_choice standard)
{
    handles h;

    masonry_code_new(&h.code, standard);
    masonry_material_new(&h.material);
    masonry_wall_new(&h.wall);
    masonry_load_case_new(&h.load);
    masonry_result_new(&h.result);
    masonry_wall_set(h.wall, MASONRY_WALL_THICKNESS, table_number(t, "t"));
    masonry_wall_set(h.wall, MASONRY_WALL_HEIGHT, table_number(t, "h"));
    masonry_wall_set(h.wall, MASONRY_WALL_LENGTH, 1.0);
    return h;
}

static void close_wall(const handles *h)
{
    masonry_code_free(h->code);
    masonry_material_free(h->material);
    masonry_wall_free(h->wall);
    masonry_load_case_free(h->load);
    masonry_result_free(h->result);
}

static void set_end(table *t, const handles *h, bool top)
{
    static const char *const kinds[] = {"e", "theta", NULL};
    const double value = table_number(t, top ? "top_value" : "base_value");

    if (table_pick(t, top ? "top_kind" : "base_kind", kinds) == 0) {
        masonry_load_case_set(
            h->load, top ? MASONRY_LOAD_TOP_ECCENTRICITY : MASONRY_LOAD_BASE_ECCENTRICITY, value);
    } else if (value == 0.0) {
        masonry_wall_choose(h->wall, top ? MASONRY_WALL_TOP : MASONRY_WALL_BASE,
                            MASONRY_END_CLAMPED);
    } else {
        masonry_wall_choose(h->wall, top ? MASONRY_WALL_TOP : MASONRY_WALL_BASE,
                            MASONRY_END_ROTATED);
        masonry_load_case_set(h->load, top ? MASONRY_LOAD_TOP_ROTATION : MASONRY_LOAD_BASE_ROTATION,
                              value);
    }
}

static void expect_value(table *t, const handles *h, const char *column, masonry_id id,
                         double tolerance)
{
    double value = 0.0;

    if (masonry_result_value(h->result, id, &value) != MASONRY_OK) {
        table_fail(t, "the wall has no stable state, so no ", column);
    }
    table_expect(t, column, value, tolerance);
}

void run_general_wall(table *t)
{
    static const char *const laws[] = {"figur3", "no_tension", NULL};
    const handles h = open_wall(t, MASONRY_SIA_266);
    const double modulus = table_number(t, "E");
    const double length_tolerance = 1e-6 * table_number(t, "t");
    /* Any γ_M that keeps the declared values within their limits gives the table's design values.
     */
    const double gamma_m = modulus < 2.0 * MASONRY_GPA ? 5.0 : 1.0;

    masonry_code_set(h.code, MASONRY_CODE_GAMMA_M, gamma_m);
    masonry_code_choose(h.code, MASONRY_CODE_SECTION_LAW,
                        table_pick(t, "law", laws) == 0 ? MASONRY_LAW_FIGUR_3
                                                        : MASONRY_LAW_NO_TENSION);
    masonry_material_set(h.material, MASONRY_MATERIAL_F_XK, gamma_m * 5.0 * MASONRY_MPA);
    masonry_material_set(h.material, MASONRY_MATERIAL_F_YK, gamma_m * MASONRY_MPA);
    masonry_material_set(h.material, MASONRY_MATERIAL_E_XK, gamma_m * modulus);
    masonry_wall_set_material(h.wall, h.material);
    masonry_wall_set(h.wall, MASONRY_WALL_WEIGHT, table_number(t, "weight"));
    masonry_load_case_set(h.load, MASONRY_LOAD_PERMANENT_FACTOR, 1.0);
    masonry_load_case_set(h.load, MASONRY_LOAD_NORMAL_FORCE, table_number(t, "N_top"));
    masonry_load_case_add_pressure(h.load, 0.0, table_number(t, "h"), table_number(t, "q_base"),
                                   table_number(t, "q_top"));
    set_end(t, &h, false);
    set_end(t, &h, true);
    if (masonry_analyse(h.code, h.wall, h.load, h.result) != MASONRY_OK) {
        table_fail(t, "refused: ", masonry_result_message(h.result));
    }
    expect_value(t, &h, "e_base", MASONRY_VALUE_BASE_ECCENTRICITY, length_tolerance);
    expect_value(t, &h, "e_mid", MASONRY_VALUE_MID_ECCENTRICITY, length_tolerance);
    expect_value(t, &h, "e_top", MASONRY_VALUE_TOP_ECCENTRICITY, length_tolerance);
    expect_value(t, &h, "e_max", MASONRY_VALUE_MAX_ECCENTRICITY, length_tolerance);
    expect_value(t, &h, "w_mid", MASONRY_VALUE_MID_DEFLECTION, length_tolerance);
    expect_value(t, &h, "theta_base", MASONRY_VALUE_BASE_ROTATION, 1e-7);
    expect_value(t, &h, "theta_top", MASONRY_VALUE_TOP_ROTATION, 1e-7);
    close_wall(&h);
}

static void attach_slabs(table *t, const handles *h, masonry_choice end, bool inner, bool roof)
{
    masonry_junction *junction = NULL;

    masonry_junction_new(&junction);
    for (int i = 0; i <= inner; i++) {
        const masonry_choice side = i == 0 ? MASONRY_FRONT : MASONRY_BACK;

        masonry_junction_set_slab(junction, side, MASONRY_SLAB_SPAN, table_number(t, "span"));
        masonry_junction_set_slab(junction, side, MASONRY_SLAB_IMPOSED_LOAD, 2.0 * MASONRY_KPA);
    }
    masonry_junction_set(junction, MASONRY_JUNCTION_BEARING_DEPTH, table_number(t, "a"));
    masonry_junction_choose(junction, MASONRY_JUNCTION_ROOF, roof ? MASONRY_YES : MASONRY_NO);
    masonry_wall_set_junction(h->wall, end, junction);
    masonry_junction_free(junction);
}

/* The table does not say where a wall stands, so it gets the widest limits, an inner wall's. */
void run_din1996_3(table *t)
{
    static const char *const supports[] = {"inner", "end", "roof", NULL};
    const handles h = open_wall(t, MASONRY_DIN_EN_1996_3);
    const int support = table_pick(t, "slab", supports);
    const double low = table_number(t, "n_Rd_low");
    const double high = table_number(t, "n_Rd_high");

    masonry_code_choose(h.code, MASONRY_CODE_EDITION, MASONRY_EDITION_2012);
    masonry_material_set(h.material, MASONRY_MATERIAL_F_K, table_number(t, "f_k"));
    masonry_wall_set_material(h.wall, h.material);
    masonry_wall_choose(h.wall, MASONRY_WALL_POSITION, MASONRY_INNER_WALL);
    masonry_wall_set(h.wall, MASONRY_WALL_BUILDING_HEIGHT, 10.0);
    attach_slabs(t, &h, MASONRY_TOP, support == 0, support == 2);
    attach_slabs(t, &h, MASONRY_BASE, support == 0, false);
    masonry_load_case_set(h.load, MASONRY_LOAD_NORMAL_FORCE, MASONRY_KN);
    if (masonry_verify(h.code, h.wall, h.load, h.result) != MASONRY_OK) {
        table_fail(t, "refused: ", masonry_result_message(h.result));
    }
    const int governing = masonry_result_governing_check(h.result);
    const double n_rd = masonry_result_check_resistance(h.result, governing);

    if (masonry_result_check_id(h.result, governing) != MASONRY_CHECK_NORMAL_FORCE) {
        table_fail(t, "outside the method's limits: ",
                   masonry_id_name(masonry_result_check_id(h.result, governing)));
    }
    if (!(n_rd >= low && n_rd <= high)) {
        table_expect(t, n_rd < low ? "n_Rd_low" : "n_Rd_high", n_rd, 0.0);
    }
    close_wall(&h);
}
