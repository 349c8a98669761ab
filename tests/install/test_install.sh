#!/bin/sh
# Stages an installation with unusual paths, links against it by pkg-config, and uninstalls it.
# shellcheck disable=SC2046,SC2086
set -eu
. tests/install/common.sh

stage=$work/stage
lib=$stage/opt/wall/lib64/x
set -- DESTDIR="$stage" prefix=/opt/wall libdir=/opt/wall/lib64/x includedir=/headers
quietly "$MAKE" install "$@"

expect_none "files that name the staging folder" "$(grep -rlF "$stage" "$stage")"
expect_none "unfilled templates" "$(grep -rI '@[a-z_]*@' "$lib")"
expect_none "run paths" "$(readelf -d "$lib/libmasonry.so" | grep 'RPATH\|RUNPATH')"

export PKG_CONFIG_LIBDIR="$lib/pkgconfig" PKG_CONFIG_PATH='' PKG_CONFIG_SYSROOT_DIR="$stage"
$CC "$MAIN_EXAMPLE" $($PKG_CONFIG --cflags --libs masonry) -o "$work/shared"
expect_output '[libmasonry.so.1]' readelf -d "$work/shared"
run_main_example env LD_LIBRARY_PATH="$lib" "$work/shared"

# Without the link name, the linker takes the archive.
mv "$lib/libmasonry.so" "$work"
$CC "$MAIN_EXAMPLE" $($PKG_CONFIG --static --cflags --libs masonry) -o "$work/static"
run_main_example "$work/static"
mv "$work/libmasonry.so" "$lib"

version=$($PKG_CONFIG --modversion masonry)
expect_output "libmasonry ($version-" head -n 1 packaging/debian/changelog
expect_output " $version" grep '^Version:' packaging/libmasonry.spec

quietly "$MAKE" uninstall "$@"
expect_none "files left by uninstall" "$(find "$stage" ! -type d)"
echo "install, pkg-config and uninstall work"
