#!/bin/sh
# Includes run one way: a folder of lib/ includes itself and the layers below it.
set -eu
. tests/install/common.sh

# Any folder not named is a standard, so no standard includes another.
may_include() {
    case $1 in
    mechanics) ;;
    model) echo masonry mechanics ;;
    result) echo masonry mechanics model ;;
    report) echo masonry mechanics/numeric.h model result ;;
    verify) find lib -mindepth 1 -maxdepth 1 ! -name report | sed 's|lib/||' && echo masonry ;;
    *) echo masonry mechanics model result ;;
    esac
}

for folder in lib/*/; do
    layer=$(basename "$folder")
    allowed=$({ echo "$layer" && may_include "$layer"; } | tr ' ' '\n' | paste -s -d '|' -)
    expect_none "includes against the layers" "$(grep -rnE '^# *include ("|<masonry)' "$folder" |
        grep -Ev "include [\"<]($allowed)[/\"]")"
done
expect_none "includes that climb out of their folder" "$(grep -rn '^# *include.*\.\./' lib include)"
expect_none "public headers that include more than each other and stddef.h" \
    "$(grep -n '^# *include' include/masonry/*.h | grep -Ev '"[a-z_]*\.h"|<stddef\.h>')"
expect_none "examples that include a private header" "$(grep -rn '^#include "' doc/examples)"
echo "includes run one way"
