#!/bin/sh
# The quick solver's tests again, with glibc told to report no AVX2, so that the portable loop runs.
set -eu

program="${BUILD:=build}/tests/mechanics/test_quick_line"
"${MAKE:-make}" -s BUILD="$BUILD" "$program"
GLIBC_TUNABLES=glibc.cpu.hwcaps=-AVX2 "$program"
