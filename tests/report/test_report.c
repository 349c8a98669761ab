/* The calls, the tables of the languages, and numbers at the edge of a verdict. */
#include "support/sample.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>

#include "report/escape.h"
#include "report/language.h"
#include "result/record.h"

#define ENGLISH MASONRY_LANGUAGE_ENGLISH
#define TEXT MASONRY_FORMAT_TEXT
#define SECTION MASONRY_DRAWING_SECTION

static char whole[1 << 20];

static void given_result(void)
{
    GIVEN(SIA_266, MK, SIZE(0.15, 2.7, 1.0), S(LOAD_NORMAL_FORCE, 100e3),
          S(LOAD_TOP_ECCENTRICITY, 0.02));
    verify();
}

static const char *report(masonry_choice format, masonry_choice language)
{
    assert_int_equal(masonry_report(rig.result, format, language, NULL, whole, sizeof whole, NULL),
                     MASONRY_OK);
    return whole;
}

/* The three formats, and then a drawing. */
static masonry_status to_buffer(int kind, char *text, size_t size, size_t *needed)
{
    return kind < 3 ? masonry_report(rig.result, TEXT + kind, ENGLISH, "ä€ä€", text, size, needed)
                    : masonry_drawing(rig.result, 0, SECTION, ENGLISH, text, size, needed);
}

TEST(a_short_buffer_gets_a_status_and_the_size)
{
    given_result();
    for (int kind = 0; kind < 4; kind++) {
        size_t needed = 0;
        size_t again = 0;

        assert_int_equal(to_buffer(kind, NULL, 0, &needed), MASONRY_ERROR_BUFFER);
        assert_int_equal(to_buffer(kind, whole, needed, &again), MASONRY_OK);
        assert_int_equal(again, needed);
        assert_int_equal(strlen(whole) + 1, needed);
        for (size_t size = needed - 1; size > 0; size = size > 200 ? size / 2 : size - 1) {
            char *part = test_malloc(size);

            assert_int_equal(to_buffer(kind, part, size, &again), MASONRY_ERROR_BUFFER);
            assert_int_equal(again, needed);
            const size_t length = strlen(part);
            assert_true(length < size && length + 4 >= size && memcmp(part, whole, length) == 0);
            assert_int_not_equal((unsigned char)whole[length] & 0xC0U, 0x80U);
            test_free(part);
        }
    }
}

typedef struct {
    size_t length;
    int calls, failing_call;
} sink;

static int MASONRY_CALL compare_with_whole(void *context, const char *bytes, size_t count)
{
    sink *s = context;

    assert_memory_equal(bytes, whole + s->length, count);
    s->length += count;
    return ++s->calls == s->failing_call ? -1 : 0;
}

static masonry_status to_callback(int kind, masonry_writer write, sink *s)
{
    return kind < 3 ? masonry_report_write(rig.result, TEXT + kind, ENGLISH, "ä€ä€", write, s)
                    : masonry_drawing_write(rig.result, 0, SECTION, ENGLISH, write, s);
}

TEST(a_callback_gets_the_same_bytes_until_it_fails)
{
    given_result();
    for (int kind = 0; kind < 4; kind++) {
        sink all = {0, 0, 0};

        assert_int_equal(to_buffer(kind, whole, sizeof whole, NULL), MASONRY_OK);
        assert_int_equal(to_callback(kind, compare_with_whole, &all), MASONRY_OK);
        assert_int_equal(all.length, strlen(whole));
        for (int call = all.calls; call > 0; call /= 2) {
            sink failing = {0, 0, call};

            assert_int_equal(to_callback(kind, compare_with_whole, &failing), MASONRY_ERROR_WRITE);
            assert_int_equal(failing.calls, call);
        }
        assert_int_equal(to_callback(kind, NULL, &all), MASONRY_ERROR_NULL);
        assert_int_equal(to_buffer(kind, NULL, 1, NULL), MASONRY_ERROR_NULL);
    }
}

#define assert_no_text(status, function, ...)                                                      \
    do {                                                                                           \
        char text[] = "old";                                                                       \
        size_t needed = 1;                                                                         \
        assert_int_equal(function(__VA_ARGS__, text, sizeof text, &needed),                        \
                         MASONRY_ERROR_##status);                                                  \
        assert_true(needed == 0 && text[0] == '\0');                                               \
    } while (0)

TEST(bad_arguments_give_no_text)
{
    given_result();
    assert_no_text(NULL, masonry_report, NULL, TEXT, ENGLISH, "");
    assert_no_text(RANGE, masonry_report, rig.result, ENGLISH, ENGLISH, "");
    assert_no_text(RANGE, masonry_report, rig.result, TEXT, TEXT, "");
    assert_no_text(NULL, masonry_drawing, NULL, 0, SECTION, ENGLISH);
    assert_no_text(RANGE, masonry_drawing, rig.result, -1, SECTION, ENGLISH);
    assert_no_text(RANGE, masonry_drawing, rig.result, 99, SECTION, ENGLISH);
    assert_no_text(RANGE, masonry_drawing, rig.result, 0, TEXT, ENGLISH);
    assert_no_text(RANGE, masonry_drawing, rig.result, 0, SECTION, 0);
    assert_no_text(MISSING, masonry_drawing, rig.result, 0, MASONRY_DRAWING_CAPACITY, ENGLISH);
    assert_int_equal(masonry_drawing_at(rig.result, 0, 0), SECTION);
    assert_int_equal(masonry_drawing_at(rig.result, 0, 1), MASONRY_DRAWING_END_ROTATION);
    assert_int_equal(masonry_drawing_at(rig.result, 0, 2) | masonry_drawing_at(rig.result, 0, -1) |
                         masonry_drawing_at(rig.result, 99, 0) | masonry_drawing_at(NULL, 0, 0),
                     0);
}

TEST(a_failed_call_leaves_no_report_of_the_one_before)
{
    given_result();
    ALSO(S(WALL_THICKNESS, 150.0));
    assert_refused(RANGE, "wall thickness");
    assert_no_text(MISSING, masonry_report, rig.result, TEXT, ENGLISH, "");
    rig_reset(MASONRY_SIA_266);
    assert_no_text(MISSING, masonry_report, rig.result, MASONRY_FORMAT_JSON, ENGLISH, "");
}

TEST(an_untraced_result_says_so)
{
    given_result();
    assert_null(strstr(report(TEXT, ENGLISH), "not traced"));
    masonry_result_set_tracing(rig.result, 0);
    verify();
    assert_contains(report(TEXT, ENGLISH), "not traced");
    assert_int_equal(masonry_drawing_at(rig.result, 0, 0), 0);
}

static void open_part(int wall)
{
    msn_reader in;

    msn_reader_open(&in, rig.code, NULL, NULL);
    msn_part_open(&in, rig.result, wall, 0);
}

static const char *report_on(double demand, double resistance)
{
    rig_reset(MASONRY_SIA_266);
    open_part(0);
    msn_check(rig.result, MASONRY_CHECK_NORMAL_FORCE, MASONRY_TOP, "", demand, resistance);
    msn_result_finish(rig.result);
    return report(TEXT, ENGLISH);
}

TEST(a_failure_never_reads_as_1_00)
{
    assert_contains(report_on(100e3, 100e3), "satisfied · Utilisation 1.00\n");
    assert_contains(whole, "100 kN ≤ 100 kN");
    for (int exponent = -9; exponent <= -2; exponent++) {
        assert_contains(report_on(100e3 * (1.0 + pow(10.0, exponent)), 100e3),
                        "NOT SATISFIED · Utilisation 1.01\n");
        assert_null(strstr(whole, "1.00"));
        assert_null(strstr(whole, "100 kN > 100 kN"));
    }
    assert_contains(report_on(100.001e3, 100e3), "100.001 kN > 100 kN");
    assert_contains(report_on(101.6e3, 100e3), "Utilisation 1.02\n");
    assert_contains(report_on(5e3, 0.0), "NOT SATISFIED · Utilisation ∞\n");
    assert_contains(report_on(-5e3, 100e3), "-5 kN / 100 kN");
    assert_contains(report_on(5e3, HUGE_VAL), "5 kN ≤ ∞ kN");
}

TEST(a_note_is_listed_once_with_all_its_parts)
{
    rig_reset(MASONRY_SIA_266);
    for (int wall = 0; wall < 600; wall++) {
        open_part(wall);
        msn_require(rig.result, MASONRY_CHECK_SCOPE, "", true);
        msn_note(rig.result, wall % 2 == 0 ? MASONRY_NOTE_SOFTENED : MASONRY_NOTE_INTEGRATED);
        if (wall < 3 || wall == 4) {
            msn_note(rig.result, MASONRY_NOTE_CLOSED_FORM);
        }
    }
    msn_result_finish(rig.result);
    const char *once = strstr(report(TEXT, ENGLISH), "closed form");
    assert_contains(once, " 1–3, 5\n");
    assert_null(strstr(once + 1, "closed form"));
    assert_contains(strstr(whole, "\nNotes\n"), " 599\n");
    assert_contains(strstr(whole, "\nNotes\n"), " 600\n");
}

static void assert_translated(const msn_language *language, int id)
{
    static const char *const places[] = {"{key}", "{0}", "{1}"};
    const char *english = msn_say(msn_language_of(ENGLISH), id);
    int rows = 0;

    for (size_t i = 0; i < language->count; i++) {
        rows += language->sayings[i].id == id && language->sayings[i].text[0] != '\0';
    }
    if (rows != 1) {
        fail_msg("language %d has %d rows for %s \"%s\"", language->id, rows,
                 masonry_id_identifier(id), english);
    }
    for (size_t i = 0; i < COUNT(places); i++) {
        assert_int_equal(strstr(msn_say(language, id), places[i]) != NULL,
                         strstr(english, places[i]) != NULL);
    }
}

TEST(every_language_has_every_entry)
{
    assert_non_null(msn_language_of(MASONRY_LANGUAGE_GERMAN));
    for (masonry_choice id = MASONRY_LANGUAGE_GERMAN; msn_language_of(id) != NULL; id++) {
        for (int i = 0; masonry_id_at(i) != 0; i++) {
            assert_translated(msn_language_of(id), masonry_id_at(i));
        }
        for (int phrase = MSN_BEFORE_PHRASES + 1; phrase < MSN_AFTER_PHRASES; phrase++) {
            assert_translated(msn_language_of(id), phrase);
        }
    }
}

TEST(subscripts_are_found_and_translated)
{
    char formula[128];
    msn_text text = msn_text_into(formula, sizeof formula);

    msn_put_formula(&text, msn_language_of(MASONRY_LANGUAGE_GERMAN),
                    "min(M_D,top,front, f_k,∥) top θ_0.5 e_topmost.");
    assert_string_equal(formula, "min(M_D,Kopf,vorn, f_k,∥) top θ_0.5 e_topmost.");
    text = msn_text_into(whole, sizeof whole);
    msn_put_subscripted(&text, formula, "[", "]");
    assert_string_equal(whole, "min(M[D,Kopf,vorn], f[k,∥]) top θ[0.5] e[topmost].");
}

TEST(no_report_raises_a_floating_point_flag)
{
    for (int i = 0; i < sample_count(120); i++) {
        given_sample((sample){MASONRY_SIA_266 + i % 4, (uint64_t)i, 1, 1.0, 1.0, 1.0});
        masonry_result_set_tracing(rig.result, 1);
        verify();
        feclearexcept(FE_ALL_EXCEPT);
        assert_null(strstr(report(MASONRY_FORMAT_HTML, ENGLISH), "NaN"));
        assert_null(strstr(whole, "infinity"));
        report(MASONRY_FORMAT_JSON, ENGLISH);
        assert_int_equal(fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW), 0);
    }
}
