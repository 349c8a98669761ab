#include "support/stray.h"

#include <string.h>

static int is_key(masonry_id id)
{
    return masonry_id_kind(id) == MASONRY_KIND_NUMBER_KEY ||
           masonry_id_kind(id) == MASONRY_KIND_CHOICE_KEY;
}

masonry_key random_key(uint64_t *seed)
{
    int count = 0;

    while (is_key(masonry_id_at(count))) {
        count++;
    }
    return masonry_id_at(random_below(seed, count > 0 ? count : 1));
}

double random_value(uint64_t *seed, masonry_key key)
{
    const int kind = random_below(seed, 8);
    double least = 0.0;
    double most = 0.0;
    int choices = 1;

    if (masonry_key_range(key, &least, &most) != MASONRY_OK) {
        while (masonry_key_choice_at(key, choices) != 0) {
            choices++;
        }
        return masonry_key_choice_at(key, random_below(seed, choices));
    }
    if (kind < 2) {
        return kind == 0 ? least : most;
    }
    const double low = least > 0.0 ? least : 1e-7 * fmax(most, -least);
    const double size = kind == 2 && least <= 0.0
                            ? 1e-300
                            : exp(random_between(seed, log(low), log(fmax(most, -least))));
    return fmin(fmax(least < 0.0 && random_below(seed, 2) == 0 ? -size : size, least), most);
}

/* A key of a junction or of a slab goes to each that the rig has. */
static void put_everywhere(uint64_t *seed, masonry_key key)
{
    const int of_joint = key >= MASONRY_JUNCTION_BEARING_DEPTH && key < MASONRY_LOAD_SITUATION;
    const double value = random_value(seed, key);

    for (int i = 0; i < (of_joint ? 4 : 1); i++) {
        const setting one = {key, value, MASONRY_TOP + i / 2, MASONRY_FRONT + i % 2};
        double span = 0.0;

        if (!of_joint || masonry_junction_get_slab(rig.junctions[i / 2], one.side,
                                                   MASONRY_SLAB_SPAN, &span) == MASONRY_OK) {
            rig_apply(&one, 1);
        }
    }
}

void stray(uint64_t *seed, int count)
{
    while (count > 0) {
        const masonry_key key = random_key(seed);

        if (key < MASONRY_BUILDING_CLASS && key != MASONRY_CODE_STANDARD) {
            put_everywhere(seed, key);
            count--;
        }
    }
}

static masonry_key key_named_in(const char *message)
{
    for (int i = 0; masonry_id_at(i) < MASONRY_BUILDING_CLASS; i++) {
        const char *name = masonry_id_identifier(masonry_id_at(i));
        const char *found = strstr(message, name);

        if (found != NULL && found[strlen(name)] == ')') {
            return masonry_id_at(i);
        }
    }
    return 0;
}

masonry_status verify_and_supply(uint64_t *seed)
{
    masonry_status status = masonry_verify(rig.code, rig_wall(), rig.load, rig.result);

    for (int tries = 0; tries < 12 && status == MASONRY_ERROR_MISSING; tries++) {
        const masonry_key key = key_named_in(masonry_result_message(rig.result));

        if (key == 0) {
            break;
        }
        put_everywhere(seed, key);
        status = masonry_verify(rig.code, rig_wall(), rig.load, rig.result);
    }
    return status;
}
