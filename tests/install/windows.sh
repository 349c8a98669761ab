#!/bin/sh
# Installs a mingw-w64 build, reads the DLL's tables, and runs the main example linked both ways.
# shellcheck disable=SC2046,SC2086
set -eu
. tests/install/common.sh

exports() {
    $OBJDUMP -p "$1" | sed -n '/^\[Ordinal\/Name Pointer\]/,/^$/p' | awk '/^\t/ { print $NF }' | sort
}

install_under "$work"
dll=$work/bin/libmasonry-1.dll
declared_functions >"$work/declared"
exports "$dll" | diff "$work/declared" - || fail "the DLL's exports differ from the headers"
expect_none "DLLs that Windows does not bring" \
    "$($OBJDUMP -p "$dll" | grep 'DLL Name' | grep -Eiv 'kernel32|msvcrt|api-ms-win-crt')"

export PKG_CONFIG_LIBDIR="$work/lib/pkgconfig"
$CC "$MAIN_EXAMPLE" $($PKG_CONFIG --cflags --libs masonry) -o "$work/bin/shared.exe"
$CC -static "$MAIN_EXAMPLE" $($PKG_CONFIG --static --cflags --libs masonry) -o "$work/static.exe"
expect_output libmasonry-1.dll $OBJDUMP -p "$work/bin/shared.exe"
expect_none "exports of a static program" "$(exports "$work/static.exe")"
run_main_example $RUN "$work/bin/shared.exe"
run_main_example $RUN "$work/static.exe"
echo "the DLL and the static library work on Windows"
