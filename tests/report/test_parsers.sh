#!/bin/sh
# Reads reports on every kind of check with Python's parsers, and compares two locales.
set -eu

gallery=${BUILD:-build}/tests/report/gallery
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir "$work/point" "$work/comma" "$work/locales"

LC_ALL=C GALLERY="$work/point" "$gallery"
if getconf GNU_LIBC_VERSION >/dev/null 2>&1; then
    localedef -i de_DE -f UTF-8 "$work/locales/de_DE.UTF-8"
    LOCPATH="$work/locales" LC_ALL=de_DE.UTF-8 GALLERY="$work/comma" "$gallery"
    test "$(cat "$work/comma/separator")" = ,
    diff -r -x separator "$work/point" "$work/comma"
else
    echo "skipped the decimal-comma locale, which needs glibc"
fi

"${PYTHON:-/usr/bin/python3}" tests/report/parse.py doc/report.schema.json "$work/point"
