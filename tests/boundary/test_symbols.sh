#!/bin/sh
# What the built libraries import, export and keep in writable memory.
set -eu
. tests/install/common.sh

# names OPTION... FILE: without versions, weak references and the version nodes themselves.
names() {
    nm -P "$@" | awk 'NF > 1 && $2 !~ /^[Awv]$/ { sub(/@.*/, "", $1); print $1 }' | sort -u
}

shared=$BUILD/libmasonry.so
static=$BUILD/libmasonry.a

# Hardened builds call checked variants, and C libraries rename by standard.
imports=$(names -D -u "$shared" | sed -E 's/^__(.*)_chk$/\1/; s/^__isoc[0-9]+_//')
[ -n "$imports" ] || fail "nm found no imports"
grep -v '^#' tests/boundary/imports.txt | tr -s ' ' '\n' >"$work/allowed"
expect_none "forbidden imports" "$(echo "$imports" | grep -vxFf "$work/allowed")"
expect_none "libraries other than libc and libm" \
    "$(readelf -d "$shared" | grep NEEDED | grep -Ev '\[(lib[cm][.]|ld-)')"

declared_functions >"$work/declared"
names -D --defined-only "$shared" | diff "$work/declared" - ||
    fail "the exports (>) differ from the headers (<)"
expect_none "externals that are neither public nor msn_" \
    "$(names -g --defined-only "$static" | grep -Ev '^(msn_|__x86\.)' | grep -vxFf "$work/declared")"

# Constant tables of pointers lie in .data.rel.ro, which the loader protects.
expect_none "writable globals" "$(size -A "$static" | awk '
    /\(ex / { object = $1 }
    $1 ~ /^\.[st]?(data|bss)/ && $1 !~ /^\.data\.rel\.ro/ && $2 > 0 { print object, $1 }')"
expect_none "common symbols" "$(nm -P "$static" | awk '$2 == "C"')"

echo "$(wc -l <"$work/declared") exports, only allowed imports, no writable global"
