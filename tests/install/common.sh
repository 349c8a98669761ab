# shellcheck shell=sh disable=SC2034
# Sourced by the scripts that test the built library. They run from the top of the source tree.

: "${BUILD:=build}" "${CC:=cc}" "${CXX:=c++}" "${MAKE:=make}" "${PKG_CONFIG:=pkg-config}"
export LC_ALL=C
MAIN_EXAMPLE=$PWD/doc/examples/ksv_example1.c

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 1' HUP INT TERM

fail() {
    printf '%s: %s\n' "$0" "$*" >&2
    exit 1
}

# expect_none WHAT LINES
expect_none() {
    [ -z "$2" ] || fail "$(printf '%s:\n%s' "$1" "$2")"
}

# expect_output TEXT COMMAND...
expect_output() {
    text=$1
    shift
    output=$("$@") || fail "$* failed: $output"
    case $output in
    *"$text"*) ;;
    *) fail "$* did not print '$text' but: $output" ;;
    esac
}

# Shows a command's output only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || fail "$* failed: $(cat "$work/log")"
}

# The crack width of KSV Beispiel 1, as doc/validation.md has it.
run_main_example() {
    expect_output 'r = 0.39 mm' "$@"
}

# install_under PREFIX [VARIABLE=VALUE...]: whatever paths the calling make was given.
install_under() {
    under=$1
    shift
    quietly "$MAKE" install DESTDIR= prefix="$under" bindir="$under/bin" libdir="$under/lib" \
        includedir="$under/include" "$@"
}

# The functions of the public headers, sorted.
declared_functions() {
    $CC -E -P include/masonry/masonry.h | grep -o 'masonry_[a-z0-9_]*(' | tr -d '(' | sort -u
}
