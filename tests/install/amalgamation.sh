#!/bin/sh
# Builds the main example from the two files alone, with no option but the language's.
# shellcheck disable=SC2086
set -eu
. tests/install/common.sh

cp -R "$AMALGAMATION" "$work/masonry"
cd "$work"
$CC -std=c99 $WARNINGS -Werror -c masonry/masonry.c
$CC -std=c99 -I. "$MAIN_EXAMPLE" masonry.o -lm -o example
run_main_example ./example
echo "the amalgamation works"
