#!/bin/sh
# Takes the present library as the baseline. The headers of earlier releases stay as they are.
set -eu
. tests/install/common.sh
. tests/abi/describe.sh

describe_functions >tests/abi/functions.abi
describe_constants >tests/abi/constants.txt

mkdir -p "tests/abi/releases/$RELEASE/masonry"
{
    echo "/* The headers of libmasonry $RELEASE without comments, written by \`make abi-baseline\`. */"
    perl -0pe 's|\s*/\*.*?\*/||gs; s|\n\s*\n|\n|g; s|^\n||' "$ABI/amalgamation/masonry/masonry.h"
} >"tests/abi/releases/$RELEASE/masonry/masonry.h"

# A symbol's node names the release that brought it.
{
    echo 'libmasonry.so.1 libmasonry1 #MINVER#'
    echo '* Build-Depends-Package: libmasonry-dev'
    nm -DP --defined-only "$ABI/libmasonry.so" |
        sed -E 's/ .*//; s/^MASONRY_.*/&@@&/; s/(.*)@@(MASONRY_(.*))/ \1@\2 \3/' | sort
} >packaging/debian/libmasonry1.symbols
