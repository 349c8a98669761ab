#include "support/rig.h"

#include <string.h>

TEST(every_id_is_described)
{
    int count = 0;

    for (masonry_id id = masonry_id_at(0); id != 0; id = masonry_id_at(++count)) {
        assert_int_not_equal(masonry_id_kind(id), MASONRY_KIND_UNKNOWN);
        assert_true(strncmp(masonry_id_identifier(id), "MASONRY_", 8) == 0);
        assert_true(strlen(masonry_id_name(id)) > 1);
    }
    assert_true(count > 200);
    assert_int_equal(masonry_id_at(-1), 0);
    assert_string_equal(masonry_id_name(7), "");
    assert_string_equal(masonry_id_identifier(MASONRY_FORMAT_HTML), "MASONRY_FORMAT_HTML");
    assert_string_equal(masonry_id_symbol(MASONRY_WALL_THICKNESS), "t");
    assert_string_equal(masonry_id_unit(MASONRY_WALL_THICKNESS), "m");
    assert_string_equal(masonry_id_unit(MASONRY_CHECK_NORMAL_FORCE), "N");
}

static masonry_status status_after(masonry_key key, double value)
{
    const setting one = {key, value, MASONRY_TOP, MASONRY_FRONT};

    rig_reset(MASONRY_SIA_266);
    rig_apply(&one, 1);
    return masonry_wall_status(rig_wall(), NULL, 0) | masonry_load_case_status(rig.load, NULL, 0) |
           masonry_code_status(rig.code, NULL, 0);
}

TEST(every_key_takes_its_range_and_its_choices_and_nothing_else)
{
    for (int i = 0; masonry_id_at(i) <= MASONRY_CODE_STANDARD + 999; i++) {
        const masonry_key key = masonry_id_at(i);
        double least = 0.0;
        double most = 0.0;
        double fallback = 0.0;

        if (masonry_key_range(key, &least, &most) == MASONRY_OK) {
            assert_int_equal(status_after(key, least) | status_after(key, most), MASONRY_OK);
            assert_int_equal(status_after(key, least - 1e-9 * fabs(least) - 1e-12),
                             MASONRY_ERROR_RANGE);
            assert_int_equal(status_after(key, most * (1.0 + 1e-9)), MASONRY_ERROR_RANGE);
            assert_int_equal(status_after(key, NAN), MASONRY_ERROR_RANGE);
            if (masonry_key_default(key, &fallback) == MASONRY_OK) {
                assert_true(fallback >= least && fallback <= most);
            }
            continue;
        }
        int count = 0;
        for (; masonry_key_choice_at(key, count) != 0; count++) {
            assert_int_equal(status_after(key, masonry_key_choice_at(key, count)), MASONRY_OK);
        }
        assert_true(count > 0);
        assert_int_equal(status_after(key, masonry_key_choice_at(key, 0) + count),
                         MASONRY_ERROR_RANGE);
        if (masonry_key_default_choice(key) != 0) {
            assert_int_equal(status_after(key, masonry_key_default_choice(key)), MASONRY_OK);
        }
    }
}

TEST(dimensions_and_strengths_have_no_default)
{
    const masonry_key keys[] = {MASONRY_WALL_THICKNESS, MASONRY_WALL_HEIGHT,
                                MASONRY_WALL_LENGTH,    MASONRY_MATERIAL_F_XK,
                                MASONRY_SLAB_SPAN,      MASONRY_LOAD_NORMAL_FORCE};
    double value = 0.0;

    for (size_t i = 0; i < COUNT(keys); i++) {
        assert_int_equal(masonry_key_default(keys[i], &value), MASONRY_ERROR_MISSING);
    }
    assert_int_equal(masonry_key_default(MASONRY_WALL_TOP, &value), MASONRY_ERROR_KEY);
    assert_int_equal(masonry_key_default(MASONRY_WALL_BOW, NULL), MASONRY_ERROR_NULL);
    assert_int_equal(masonry_key_range(MASONRY_WALL_BOW, &value, NULL), MASONRY_ERROR_NULL);
}

TEST(version_and_words)
{
    assert_int_equal(masonry_version(), MASONRY_VERSION);
    assert_string_equal(masonry_version_text(), "1.0.0");
    assert_string_equal(masonry_status_text(MASONRY_ERROR_MEMORY), "out of memory");
    assert_string_equal(masonry_status_text(-1), "unknown status");
    assert_string_equal(masonry_verdict_text(MASONRY_OUTSIDE_SCOPE), "outside the scope");
    assert_string_equal(masonry_verdict_text(5), "unknown verdict");
}
