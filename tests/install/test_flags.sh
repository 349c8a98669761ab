#!/bin/sh
# Reads the commands that make would run: a packager's variables arrive, and the essentials stay.
set -eu
. tests/install/common.sh
unset MAKEFLAGS CFLAGS CPPFLAGS LDFLAGS

commands() {
    "$MAKE" -n BUILD="$work/build" "$@" 2>/dev/null
}

# expect_words COMMANDS SELECTOR WORD...: each command that matches SELECTOR has every word.
expect_words() {
    selected=$(printf '%s\n' "$1" | grep -e "$2") || fail "no command matches $2"
    shift 2
    for word; do
        expect_none "commands without $word" "$(printf '%s\n' "$selected" | grep -vFe "$word")"
    done
}

expect_none "flags that are the packager's choice" \
    "$(commands install | grep -Ee '-Werror|-march|rpath|fast-math|^strip| -s ')"

given=$(commands all "$work/build/tests/model/test_handles" CC=my-cc AR=my-ar CPPFLAGS=-DMINE \
    CFLAGS=-Omine LDFLAGS=-Lmine PKG_CONFIG='echo my-pkg-config')
expect_words "$given" ' -c ' my-cc -DMINE -Omine -std=c99 -ffp-contract=off -Iinclude
expect_words "$given" ' -c lib/' -fPIC -fvisibility=hidden -DMASONRY_BUILD
expect_words "$given" ' -c tests/' my-pkg-config
expect_words "$given" ' -shared ' my-cc -Omine -Lmine -soname --version-script -lm
expect_words "$given" '^my-ar ' libmasonry.a
echo "make honours the packager's variables"
