#!/bin/sh
# The manual keeps up with the library: its clause tables, names, links, inputs and code samples.
set -eu

work=$BUILD/tests/doc
mkdir -p "$work"
faults=0

fail() {
    echo "$*" >&2
    faults=$((faults + 1))
}

names() {
    pattern=$1
    shift
    grep -ohE "$pattern" "$@" | sort -u
}

check='MASONRY_CHECK_[A-Z0-9_]+'
for name in $(names "$check" lib/sia266/*.c); do
    grep -qw "$name" doc/sia266.md || fail "$name is missing from doc/sia266.md"
done
for name in $(names "$check" lib/din*/*.c); do
    grep -qw "$name" doc/din.md || fail "$name is missing from doc/din.md"
done
for name in $(names "$check" include/masonry/checks.h); do
    grep -qw "$name" doc/sia266.md doc/din.md doc/combinations.md || fail "$name is in no table"
done

for name in $(names 'MASONRY_[A-Z0-9_]*[A-Z0-9]\b|masonry_[a-z0-9_]+\(' README.md doc/*.md | tr -d '('); do
    grep -rqw "$name" include tests/support tests/robust Makefile packaging ||
        fail "the manual names $name, which does not exist"
done

for page in README.md doc/*.md; do
    for link in $(names '\]\([^):#]+[)#]' "$page" | sed 's/^..//; s/.$//'); do
        [ -e "$(dirname "$page")/$link" ] || fail "$page links to $link, which does not exist"
    done
done

$MAKE -s "$BUILD/doc/inputs"
"$BUILD/doc/inputs" | cmp -s - doc/inputs.md || fail "doc/inputs.md is stale: run make doc-inputs"

# The README's sample compiles, and prints the indented line that follows it.
awk '/^```c$/ {on = 1; next} /^```/ {on = 0} on' README.md >"$work/readme.c"
# shellcheck disable=SC2086 # CC may hold options
$CC -std=c99 -Wall -Wextra -Werror -Iinclude "$work/readme.c" -L"$BUILD" -lmasonry -o "$work/readme"
printed=$(LD_LIBRARY_PATH=$BUILD "$work/readme")
grep -qxF "    $printed" README.md || fail "the README's sample prints: $printed"

[ "$faults" -eq 0 ]
