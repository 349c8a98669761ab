#!/bin/sh
# Builds the tarball in two places, which must give the same bytes, then tests and installs one.
set -eu
. tests/install/common.sh

for copy in one another; do
    mkdir "$work/$copy"
    tar -xzf "$TARBALL" -C "$work/$copy" --strip-components=1
    quietly "$MAKE" -C "$work/$copy" BUILD=build all dist
done
for file in libmasonry.a libmasonry.so "${TARBALL##*/}"; do
    cmp "$work/one/build/$file" "$work/another/build/$file"
done
cmp "$TARBALL" "$work/one/build/${TARBALL##*/}"

if [ -e .git ]; then
    git ls-files | sort >"$work/tracked"
    expect_none "files missing from the tarball" \
        "$(tar -tzf "$TARBALL" | cut -d / -f 2- | sort | comm -13 - "$work/tracked")"
fi

quietly "$MAKE" -C "$work/one" BUILD=build check-reference check/install/test_install
echo "$TARBALL builds reproducibly, passes the reference tables and runs the main example"
