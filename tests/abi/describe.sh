# shellcheck shell=sh disable=SC2154
# Sourced after tests/install/common.sh: describes the library in $ABI and the present headers.

describe_functions() {
    abidw --exported-interfaces-only --no-corpus-path --no-comp-dir-path --no-show-locs \
        --no-elf-needed --no-architecture --no-parameter-names \
        --type-id-style hash "$ABI/libmasonry.so"
}

# Every enumerator and every numeric macro but the version, with the value that a compiler gives it.
describe_constants() {
    {
        printf '#include <masonry/masonry.h>\n#include <stdio.h>\nint main(void) {\n'
        {
            $CC -E -P include/masonry/masonry.h | grep -o '\<MASONRY_[A-Za-z0-9_]*'
            $CC -E -dM include/masonry/masonry.h |
                awk '$2 ~ /^MASONRY_/ && $2 !~ /^MASONRY_VERSION/ && $3 ~ /^[-(0-9]/ { print $2 }'
        } | sort -u | sed 's/.*/printf("& %.15g\\n", (double)&);/'
        echo '}'
    } >"$work/constants.c"
    $CC -Iinclude "$work/constants.c" -o "$work/constants"
    "$work/constants"
}
