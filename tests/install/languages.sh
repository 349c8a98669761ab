#!/bin/sh
# Runs the examples in four languages, and the README's, against a copy outside the source tree.
# shellcheck disable=SC2086
set -eu
. tests/install/common.sh

install_under "$work/usr"
cp doc/examples/languages/wall.* "$work"
awk '/^```/ { if (inside) exit; inside = /^```c$/; next } inside' README.md >"$work/readme.c"
cd "$work"

export LD_LIBRARY_PATH="$work/usr/lib" PKG_CONFIG_PATH="$work/usr/lib/pkgconfig"
flags="-Wall -Wextra -Werror -pedantic $($PKG_CONFIG --cflags --libs masonry)"
$CC -std=c99 wall.c $flags -o c
$CXX -std=c++11 wall.cpp $flags -o c++
${FC:-gfortran} -std=f2008 wall.f90 $flags -o fortran
$CC -std=c99 readme.c $flags -o readme

# k_N t f_xd = 0.70487 · 200 mm · 3.5 N/mm², by the row for h/t = 13.4 of kn-eccentric.csv.
for program in ./c ./c++ ./fortran 'python3 wall.py'; do
    expect_output 'satisfied, N_xRd = 493.4 kN' $program
    expect_output 'wall thickness 200 m is outside' $program
    echo "$program: works"
done
./readme
