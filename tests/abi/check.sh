#!/bin/sh
# Fails if a function or constant of the baseline is gone or changed. Additions pass.
set -eu
. tests/install/common.sh
. tests/abi/describe.sh

describe_functions >"$work/functions.abi"
abidiff --no-default-suppression --no-added-syms tests/abi/functions.abi "$work/functions.abi" ||
    fail "a function was removed or changed"

describe_constants >"$work/constants.txt"
expect_none "constants that were removed or renumbered" \
    "$(comm -23 tests/abi/constants.txt "$work/constants.txt")"

for headers in tests/abi/releases/*/; do
    $CC -std=c99 -I"$headers" tests/abi/client.c -L"$ABI" -lmasonry -o "$work/client"
    LD_LIBRARY_PATH=$ABI "$work/client" || fail "the client built with $headers fails"
done
echo "the ABI holds: $(grep -c '<elf-symbol ' tests/abi/functions.abi) functions and" \
    "$(wc -l <tests/abi/constants.txt) constants"
