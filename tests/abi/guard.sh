#!/bin/sh
# Changes a copy of the sources: `make check-abi` must take additions and refuse each break.
set -eu
. tests/install/common.sh

tar -xzf "$TARBALL" -C "$work" --strip-components=1
cd "$work"

check_abi() {
    "$MAKE" -s BUILD=build check-abi
}

# refuses WHAT MESSAGE NAME: the check fails, says so, and names the culprit.
refuses() {
    ! check_abi >refusal 2>&1 || fail "check-abi accepted $1"
    expect_output "$2" cat refusal
    expect_output "$3" cat refusal
    echo "check-abi refuses $1"
}

sed -i 's/^enum {/&\nMASONRY_ADDED_KIND = 99,/' include/masonry/catalogue.h
printf '%s\n' '#include "masonry/core.h"' 'MASONRY_API int masonry_added(void);' \
    'int masonry_added(void) { return 1; }' >lib/model/added.c
sed -i 's/^struct masonry_wall {/&\ndouble added_member;/' lib/model/*.h
expect_output added_member cat lib/model/*.h
quietly check_abi
expect_output masonry_added nm -D build/abi/libmasonry.so
echo "check-abi accepts a new function, a new constant and a larger handle"

cp lib/model/core.c core.c
sed -i '/^int masonry_version(void)/,/^}/d' lib/model/core.c
refuses "a removed function" '1 Removed' masonry_version

sed 's/^int masonry_version(void)/#undef masonry_version\nMASONRY_API double masonry_version(void)/
    1i #define masonry_version declared_version' core.c >lib/model/core.c
refuses "a changed return type" '1 Changed' masonry_version
cp core.c lib/model/core.c

sed -i 's/MASONRY_WALL_HEIGHT = [0-9]*/MASONRY_WALL_HEIGHT = 2999/' include/masonry/keys.h
refuses "a renumbered key" renumbered MASONRY_WALL_HEIGHT
