/* The entry points: each tests its arguments, and writes to a buffer or a callback. */
#include "report/report.h"

#include "mechanics/numeric.h"
#include "report/drawing.h"

static const struct {
    masonry_choice format;
    void (*write)(const msn_report *report);
} report_formats[] = {
    {MASONRY_FORMAT_TEXT, msn_write_plain},
    {MASONRY_FORMAT_HTML, msn_write_html},
    {MASONRY_FORMAT_JSON, msn_write_json},
};

static masonry_status report_put(msn_text *out, const masonry_result *result, masonry_choice format,
                                 masonry_choice language, const char *project)
{
    const msn_report report = {.out = out,
                               .result = result,
                               .language = msn_language_of(language),
                               .project = project != NULL ? project : ""};

    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    for (size_t i = 0; i < MSN_COUNT(report_formats) && report.language != NULL; i++) {
        if (report_formats[i].format == format) {
            if (masonry_result_check_count(result) == 0) {
                return MASONRY_ERROR_MISSING;
            }
            report_formats[i].write(&report);
            return MASONRY_OK;
        }
    }
    return MASONRY_ERROR_RANGE;
}

static masonry_status report_finish_buffer(const msn_text *out, masonry_status status,
                                           size_t *needed)
{
    if (needed != NULL) {
        *needed = status == MASONRY_OK ? out->length + 1 : 0;
    }
    return status == MASONRY_OK && out->length >= out->size ? MASONRY_ERROR_BUFFER : status;
}

masonry_status masonry_report(const masonry_result *result, masonry_choice format,
                              masonry_choice language, const char *project, char *text, size_t size,
                              size_t *needed)
{
    msn_text out = msn_text_into(text, size);
    const masonry_status status = text == NULL && size > 0
                                      ? MASONRY_ERROR_NULL
                                      : report_put(&out, result, format, language, project);

    return report_finish_buffer(&out, status, needed);
}

masonry_status masonry_report_write(const masonry_result *result, masonry_choice format,
                                    masonry_choice language, const char *project,
                                    masonry_writer write, void *context)
{
    msn_text out = {.write = write, .context = context};
    const masonry_status status =
        write == NULL ? MASONRY_ERROR_NULL : report_put(&out, result, format, language, project);

    return out.failed ? MASONRY_ERROR_WRITE : status;
}

static masonry_status report_put_drawing(msn_text *out, const masonry_result *result, int check,
                                         masonry_choice drawing, masonry_choice language)
{
    msn_figure figure;

    if (result == NULL) {
        return MASONRY_ERROR_NULL;
    }
    const masonry_status status = msn_language_of(language) == NULL
                                      ? MASONRY_ERROR_RANGE
                                      : msn_compose_drawing(result, check, drawing, &figure);
    if (status == MASONRY_OK) {
        msn_put_figure(out, msn_language_of(language), &figure);
        msn_put(out, "\n");
    }
    return status;
}

masonry_status masonry_drawing(const masonry_result *result, int check, masonry_choice drawing,
                               masonry_choice language, char *text, size_t size, size_t *needed)
{
    msn_text out = msn_text_into(text, size);
    const masonry_status status = text == NULL && size > 0
                                      ? MASONRY_ERROR_NULL
                                      : report_put_drawing(&out, result, check, drawing, language);

    return report_finish_buffer(&out, status, needed);
}

masonry_status masonry_drawing_write(const masonry_result *result, int check,
                                     masonry_choice drawing, masonry_choice language,
                                     masonry_writer write, void *context)
{
    msn_text out = {.write = write, .context = context};
    const masonry_status status = write == NULL
                                      ? MASONRY_ERROR_NULL
                                      : report_put_drawing(&out, result, check, drawing, language);

    return out.failed ? MASONRY_ERROR_WRITE : status;
}
