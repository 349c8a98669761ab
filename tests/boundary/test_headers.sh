#!/bin/sh
# Each public header stands alone in C99 and C++, and declares only what any language can bind.
# shellcheck disable=SC2086
set -eu
. tests/install/common.sh

for header in include/masonry/*.h; do
    name=${header##*/}
    printf '#include <masonry/%s>\n#include <masonry/%s>\nint main(void) { return 0; }\n' \
        "$name" "$name" >"$work/$name.c"
    [ "$name" = masonry.h ] || expect_output "#include \"$name\"" cat include/masonry/masonry.h
done
strict='-Wall -Wextra -Wundef -Werror -pedantic-errors -fsyntax-only -Iinclude'
$CC -std=c99 -Wstrict-prototypes $strict "$work"/*.h.c
$CXX -std=c++11 $strict -x c++ "$work"/*.h.c

# A function outside extern "C" would have a mangled name, and fail to link.
{
    echo '#include <masonry/masonry.h>'
    echo 'void (*functions[])() = {'
    declared_functions | sed 's/.*/reinterpret_cast<void (*)()>(&),/'
    echo '}; int main() {}'
} >"$work/all.cpp"
$CXX -Iinclude "$work/all.cpp" "$BUILD/libmasonry.so" -o "$work/all"

# The declarations without comments or system headers, and with the two markers left in sight.
code=$(sed '/^#include/d; /^#define MASONRY_API/d; /^#define MASONRY_CALL/d' include/masonry/*.h |
    $CC -E -P - | tr '\n;' ' \n')
expect_none "layouts, bool, long, variadics or inline functions" "$(echo "$code" |
    grep -E '\<(bool|_Bool|long|inline|static|union)\>|\.\.\.|struct[^{]*\{')"
expect_none "functions without MASONRY_CALL" "$(echo "$code" | grep '(' | grep -v MASONRY_CALL)"
expect_none "enumerators without a number" \
    "$(echo "$code" | grep '\<enum\>' | tr '{,}' '\n' | grep MASONRY_ | grep -v ' = ')"
expect_none "macros without the prefix" "$(grep -h '^#define' include/masonry/*.h |
    grep -v '^#define MASONRY_')"
echo "each header compiles alone as C99 and C++"
