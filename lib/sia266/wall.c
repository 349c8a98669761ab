#include "sia266/wall.h"

#include "mechanics/numeric.h"
#include "sia266/reinforced.h"
#include "sia266/resistance.h"

/* A slab turns the wall above and the wall below it alike, so one storey bends both ways. */
static double sia_rotation_by(const msn_sia_free_slab *slab, int end)
{
    return (end == MSN_TOP ? 1.0 : -1.0) * slab->side * slab->rotation;
}

void msn_sia_swap_slabs(msn_sia_wall *wall, int end)
{
    msn_sia_end *e = &wall->ends[end];
    const msn_sia_free_slab first = e->slab;

    e->slab = e->other_slab;
    e->other_slab = first;
    e->rotation = sia_rotation_by(&e->slab, end);
}

void msn_sia_add_force(msn_sia_wall *wall, double force)
{
    wall->force += force;
    wall->ends[MSN_BASE].moment += force * wall->ends[MSN_BASE].eccentricity;
}

static void sia_read_junction(msn_reader *in, const msn_sia_wall *wall, int end, msn_sia_end *out)
{
    const bool imposed = wall->analysis != MASONRY_ANALYSIS_SECOND_ORDER ||
                         msn_choice(in, MASONRY_CODE_JOINT) == MASONRY_JOINT_IMPOSED;

    if (msn_slab_count(in, end) == 0) {
        if (imposed || !msn_has(in, msn_at_end(end, MASONRY_JUNCTION_NEIGHBOUR_THICKNESS))) {
            out->kind = MASONRY_END_HINGED;
        }
    } else if (imposed) {
        out->kind = MASONRY_END_ROTATED;
        msn_sia_read_free_slabs(in, end, &out->slab, &out->other_slab);
        out->rotation = sia_rotation_by(&out->slab, end);
    }
}

static msn_sia_end sia_read_end(msn_reader *in, const msn_sia_wall *wall, int end)
{
    msn_sia_end out = {.kind = msn_read_end(in, end)};

    out.bearing.depth = msn_read_bearing(in, end, wall->size.t);
    if (out.bearing.depth < wall->size.t) {
        out.bearing.side = msn_has_slab(in, end, MSN_FRONT) ? 1 : -1;
    }
    if (out.kind == MASONRY_END_JUNCTION) {
        sia_read_junction(in, wall, end, &out);
    } else if (out.kind == MASONRY_END_ROTATED) {
        out.rotation =
            msn_get(in, end == MSN_TOP ? MASONRY_LOAD_TOP_ROTATION : MASONRY_LOAD_BASE_ROTATION);
    }
    if (out.kind == MASONRY_END_HINGED) {
        out.moment =
            msn_read_end_moment(in, end, end == MSN_TOP ? wall->force : msn_sia_base_force(wall));
        out.eccentricity = msn_read_end_eccentricity(in, end);
    }
    return out;
}

static void sia_read_lateral(msn_reader *in, msn_sia_wall *wall)
{
    msn_read_lateral(in, wall->size.h, &wall->lateral);
    msn_read_earth(in, wall->size.h, &wall->lateral);
    wall->arched.pressure_count = wall->arched.line_count = 0;
    wall->spans_horizontally = false;
    if (!msn_lateral_acts(&wall->lateral)) {
        return;
    }
    wall->spans_horizontally = msn_choice(in, MASONRY_WALL_SPANS) == MASONRY_SPANS_HORIZONTALLY;
    if (wall->spans_horizontally ||
        (!wall->in_service && msn_choice(in, MASONRY_CODE_LATERAL) == MASONRY_LATERAL_ARCH)) {
        wall->arched = wall->lateral;
        wall->lateral.pressure_count = wall->lateral.line_count = 0;
    }
}

void msn_sia_read_wall(msn_reader *in, msn_sia_wall *wall)
{
    wall->size = msn_read_size(in);
    wall->section_length = wall->size.l;
    wall->material = msn_sia_read_material(in);
    wall->in_service = msn_in_service(in);
    wall->analysis = msn_choice(in, MASONRY_CODE_ANALYSIS);
    wall->law = msn_choice(in, MASONRY_CODE_SECTION_LAW);
    wall->force = msn_get(in, MASONRY_LOAD_NORMAL_FORCE);
    wall->weight = msn_read_weight(in, wall->size.l);

    wall->bow = msn_get(in, MASONRY_WALL_BOW);
    msn_sia_read_steel(in, wall);
    wall->place = MASONRY_WHOLE_WALL;
    sia_read_lateral(in, wall);
    wall->ends[MSN_TOP] = sia_read_end(in, wall, MSN_TOP);
    wall->ends[MSN_BASE] = sia_read_end(in, wall, MSN_BASE);
}

bool msn_sia_is_bent(const msn_sia_wall *wall)
{
    for (int end = MSN_BASE; end <= MSN_TOP; end++) {
        const msn_sia_end *e = &wall->ends[end];

        if (e->moment != 0.0 || e->rotation != 0.0 || e->bearing.side != 0 ||
            e->kind == MASONRY_END_JUNCTION) {
            return true;
        }
    }
    return wall->bow != 0.0 || msn_lateral_acts(&wall->lateral);
}

bool msn_sia_is_plain(const msn_sia_wall *wall)
{
    return wall->bow == 0.0 && wall->prestress == 0.0 && !msn_sia_is_reinforced(wall) &&
           !msn_lateral_acts(&wall->lateral) &&
           (wall->law == MASONRY_LAW_FIGUR_3 || wall->law == MASONRY_LAW_FIGUR_3_SOFTENED);
}

static const msn_law *sia_law(const msn_sia_wall *wall)
{
    if (msn_sia_is_reinforced(wall)) {
        return msn_reinforced_law();
    }
    switch (wall->law) {
    case MASONRY_LAW_FIGUR_3_SOFTENED:
        return msn_softened_tangent_law();
    case MASONRY_LAW_NO_TENSION:
        return msn_no_tension_law();
    case MASONRY_LAW_ELASTIC_PLASTIC:
        return msn_elastic_plastic_law();
    default:
        return msn_tangent_law();
    }
}

msn_section msn_sia_section(const msn_sia_wall *wall, double thickness)
{
    const msn_sia_material *m = &wall->material;
    const double l = wall->section_length;
    msn_section section = {
        .law = sia_law(wall),
        .t = thickness,
        .stiffness = (wall->in_service ? m->e_xk : m->e_xd) * l * msn_cube(thickness) / 12.0,
        .squash = (wall->in_service ? m->f_xk : m->f_xd) * l * thickness,
        .hinge_ratio = wall->in_service ? MSN_SIA_SERVICE_HINGE : MSN_SIA_HINGE,
        .crushes = !wall->in_service,
    };

    section.ductile_force = MSN_SIA_DUCTILE_LEVEL * section.squash;
    for (int i = 0; i < 2; i++) {
        const msn_bars *bars = &wall->bars[i];

        section.bars[i] = (msn_bars){bars->depth, l * bars->stiffness, l * bars->strength};
    }
    return section;
}

double msn_sia_reference_height(const msn_sia_wall *wall)
{
    return MSN_PI * sqrt(msn_sia_section(wall, wall->size.t).stiffness / msn_sia_base_force(wall));
}

void msn_sia_trace_wall(masonry_result *out, const msn_sia_wall *wall)
{
    const double force = msn_sia_base_force(wall);

    msn_value(out, MASONRY_VALUE_THICKNESS, wall->size.t, "", "");
    msn_value(out, MASONRY_VALUE_HEIGHT, wall->size.h, "", "");
    if (wall->section_length < wall->size.l) {
        msn_step(out, "l = l_2", wall->section_length, MSN_M, "l_w − 2 |M_z2d|/N_xd", "4.3.3.1");
    }
    if (wall->in_service) {
        msn_value(out, MASONRY_VALUE_E_XK, wall->material.e_xk, "", "3.1.4.1");
    } else {
        msn_sia_trace_f_xd(out, &wall->material);
        msn_value(out, MASONRY_VALUE_E_XD, wall->material.e_xd, "", "4.2.1.4 (5)");
    }
    msn_step(out, wall->in_service ? "N_x" : "N_xd", force, MSN_KN,
             wall->weight > 0.0 ? "N + γ_G g_w l h" : "", "");
    if (!wall->in_service) {
        msn_value(out, MASONRY_VALUE_LOAD_LEVEL,
                  (force + wall->prestress) / msn_sia_section(wall, wall->size.t).squash,
                  wall->prestress > 0.0 ? "(N_xd + P)/(l t f_xd)" : "N_xd/(l t f_xd)", "4.3.1.1");
    }
    if (force > 0.0) {
        msn_value(out, MASONRY_VALUE_REFERENCE_HEIGHT, msn_sia_reference_height(wall),
                  wall->in_service ? "π √(E_xk l t³/(12 N_x))" : "π √(E_xd l t³/(12 N_xd))",
                  wall->in_service ? "4.4.1.5" : "4.3.1.2 (8)");
    }
    msn_sia_trace_free_slab(out, &wall->ends[MSN_BASE].slab);
    msn_sia_trace_free_slab(out, &wall->ends[MSN_TOP].slab);
    if (wall->law == MASONRY_LAW_FIGUR_3_SOFTENED) {
        msn_note(out, MASONRY_NOTE_SOFTENED);
    }
}

double msn_sia_euler_length(msn_reader *in, const msn_sia_wall *wall)
{
    static const double ratios[] = {1.0, 0.7, 0.5};
    const int clamps = (wall->ends[MSN_TOP].kind == MASONRY_END_CLAMPED) +
                       (wall->ends[MSN_BASE].kind == MASONRY_END_CLAMPED);

    return msn_get_or(in, MASONRY_WALL_BUCKLING_LENGTH, ratios[clamps] * wall->size.h);
}
