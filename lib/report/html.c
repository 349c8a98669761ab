/* The report as one HTML page. */
#include <string.h>

#include "report/drawing.h"
#include "report/escape.h"
#include "report/report.h"

/* A failure is marked by weight and a frame, since printers drop colours and backgrounds. */
static const char html_style[] =
    "@page{size:A4;margin:16mm 14mm 16mm 20mm;"
    "@bottom-right{content:counter(page) \"/\" counter(pages);font:8pt sans-serif}}\n"
    "body{font:8.5pt/1.35 Helvetica,Arial,sans-serif;color:#000;background:#fff;"
    "max-width:176mm;margin:0 auto;overflow-wrap:anywhere}\n"
    "@media screen{body{padding:8mm 4mm}}\n"
    "h1{font-size:17pt;margin:0 0 8pt}\n"
    "h2{font-size:13pt;margin:18pt 0 6pt;border-bottom:1.5pt solid}\n"
    "h3{font-size:11pt;margin:14pt 0 4pt}\n"
    "h4{font-size:10pt;margin:0 0 3pt}\n"
    "h2,h3,h4,p,.group{break-after:avoid}\n"
    "p{margin:4pt 0}\n"
    "table{width:100%;border-collapse:collapse;table-layout:fixed;margin-bottom:4pt}\n"
    "tr,.facts{break-inside:avoid}\n"
    ".facts{break-before:avoid}\n"
    "th,td{padding:1.5pt 4pt;text-align:left;vertical-align:baseline;"
    "border-bottom:.5pt solid #ccc}\n"
    "thead th{font-size:7.5pt;font-weight:normal;border-color:#000}\n"
    "sub{font-size:75%;line-height:0}\n"
    ".number{text-align:right;padding-right:8pt}\n"
    "td.symbols{font:italic 9.5pt/1.2 \"Times New Roman\",serif}\n"
    ".group th{padding-top:6pt}\n"
    ".assumed{font-style:italic}\n"
    ".strong,.alarm{font-weight:bold}\n"
    ".alarm{color:#a00000;border:2pt solid}\n"
    ".alarm td{border:0}\n"
    ".alarm td:last-child::before{content:\"✗ \"}\n"
    "section{margin:12pt 0}\n"
    ".short{break-inside:avoid}\n"
    ".failed{border-left:5pt solid #a00000;padding-left:6pt}\n"
    "svg{max-width:100%;height:auto;vertical-align:top;margin-top:4pt}\n";

static void html_element(const msn_report *report, const char *tag, const char *words)
{
    msn_print(report->out, "<%s>", tag);
    msn_put_markup(report->out, words, strlen(words));
    msn_print(report->out, "</%s>\n", tag);
}

static void html_open(const msn_report *report)
{
    const char *title = msn_say(report->language, MSN_SAY_TITLE);

    msn_print(report->out,
              "<!DOCTYPE html>\n<html lang=\"%s\">\n<head>\n<meta charset=\"utf-8\">\n"
              "<meta name=\"viewport\" content=\"width=device-width\">\n",
              msn_say(report->language, MSN_SAY_LANGUAGE_TAG));
    html_element(report, "title", report->project[0] != '\0' ? report->project : title);
    msn_print(report->out, "<style>\n%s</style>\n</head>\n<body>\n", html_style);
    html_element(report, "h1", title);
}

static void html_close(const msn_report *report)
{
    msn_put(report->out, "</body>\n</html>\n");
}

static void html_heading(const msn_report *report, int level, const char *words)
{
    static const char *const tags[] = {"h2", "h3", "h4"};

    html_element(report, tags[level - 1], words);
}

static void html_paragraph(const msn_report *report, const char *words)
{
    html_element(report, "p", words);
}

static void html_cell(const msn_report *report, const char *tag, const msn_column *column,
                      const char *words)
{
    static const char *const classes[] = {[MSN_WORDS] = "",
                                          [MSN_NAMES_GIVEN] = "",
                                          [MSN_SYMBOLS] = " class=\"symbols\"",
                                          [MSN_NUMBERS] = " class=\"number\""};

    msn_print(report->out, "<%s%s>", tag, classes[column->content]);
    if (column->content == MSN_NAMES_GIVEN) {
        msn_put_markup(report->out, words, strlen(words));
    } else {
        msn_put_subscripted(report->out, words, "<sub>", "</sub>");
    }
    msn_print(report->out, "</%s>", tag);
}

static void html_open_table(const msn_report *report, const msn_table *table)
{
    const bool has_head = table->columns[0].title != 0;

    msn_print(report->out, "<table%s>\n<colgroup>", has_head ? "" : " class=\"facts\"");
    for (int i = 0; i < table->count; i++) {
        msn_print(report->out, "<col style=\"width:%d%%\">", table->columns[i].width);
    }
    msn_put(report->out, "</colgroup>\n");
    if (has_head) {
        msn_put(report->out, "<thead><tr>");
        for (int i = 0; i < table->count; i++) {
            html_cell(report, "th", &table->columns[i],
                      msn_say(report->language, table->columns[i].title));
        }
        msn_put(report->out, "</tr></thead>\n");
    }
    msn_put(report->out, "<tbody>\n");
}

static void html_group(const msn_report *report, const msn_table *table, const char *words)
{
    msn_print(report->out, "<tr class=\"group\"><th colspan=\"%d\">", table->count);
    msn_put_markup(report->out, words, strlen(words));
    msn_put(report->out, "</th></tr>\n");
}

static void html_row(const msn_report *report, const msn_table *table, const char *const *cells,
                     msn_stress stress)
{
    static const char *const tags[] = {[MSN_ORDINARY] = "<tr>",
                                       [MSN_ASSUMED] = "<tr class=\"assumed\">",
                                       [MSN_STRONG] = "<tr class=\"strong\">",
                                       [MSN_ALARM] = "<tr class=\"alarm\">"};

    msn_put(report->out, tags[stress]);
    for (int i = 0; i < table->count; i++) {
        html_cell(report, "td", &table->columns[i], cells[i]);
    }
    msn_put(report->out, "</tr>\n");
}

static void html_close_table(const msn_report *report)
{
    msn_put(report->out, "</tbody>\n</table>\n");
}

/* A short check stays on one page; a long one would leave too much of the last page empty. */
static void html_open_check(const msn_report *report, int index)
{
    const msn_check_entry *check = msn_result_item(report->result, MSN_CHECKS, index);
    const bool is_short = check->steps.count + (check->curves.count > 0 ? 12 : 0) <= 16;

    msn_print(report->out, "<section class=\"%s%s\">\n", is_short ? "short" : "long",
              msn_is_alarm(check->verdict) ? " failed" : "");
}

static void html_close_check(const msn_report *report, int check)
{
    msn_figure figure;

    for (int i = 0;
         msn_compose_drawing(report->result, check, masonry_drawing_at(report->result, check, i),
                             &figure) == MASONRY_OK;
         i++) {
        msn_put_figure(report->out, report->language, &figure);
    }
    msn_put(report->out, "</section>\n");
}

void msn_write_html(const msn_report *report)
{
    static const msn_layout layout = {.open = html_open,
                                      .close = html_close,
                                      .heading = html_heading,
                                      .paragraph = html_paragraph,
                                      .open_table = html_open_table,
                                      .group = html_group,
                                      .row = html_row,
                                      .close_table = html_close_table,
                                      .open_check = html_open_check,
                                      .close_check = html_close_check};

    msn_write_document(report, &layout);
}
