#!/bin/sh
# The charts' CSV files against the differential equation, closed forms and published readings.
set -eu

"${MAKE:-make}" -s charts BUILD="${BUILD:=build}" >/dev/null

awk -F, '
function tan(x) { return sin(x) / cos(x) }
function g(e) { return 4.1 * tan(2.4 * e) / cos(2.4 * e) ^ 2 }
function expect(kind, actual, expected, tolerance) {
    seen[kind]++
    if (!((actual - expected) ^ 2 <= tolerance ^ 2)) {
        printf "%s:%d: %s is %.8f, not %.8f\n", FILENAME, FNR, kind, actual, expected
        failed = 1
    }
}
# Runge-Kutta-Nystroem from the top down; leaves the slope at the base in base_slope.
function base(e, slope, height,    h, i, a, b, c) {
    h = -height / 200
    for (i = 0; i < 200; i++) {
        a = -g(e); b = -g(e + h * slope / 2 + h * h * a / 8); c = -g(e + h * slope + h * h * b / 2)
        e += h * slope + h * h * (a + 2 * b) / 6
        slope += h * (a + 4 * b + c) / 6
    }
    base_slope = slope
    return e
}
# Finds the chord that the line from this top point has, and tests that it leaves along it.
function clamped(top, theta, height,    chord, gap, last, last_gap, step, i) {
    last = top / height; chord = 1.1 * last + 0.01
    last_gap = top - last * height - base(top, last - theta, height)
    for (i = 0; i < 30; i++) {
        gap = top - chord * height - base(top, chord - theta, height)
        if (gap ^ 2 < 1e-24) break
        step = gap * (chord - last) / (gap - last_gap); last = chord; last_gap = gap; chord -= step
    }
    expect("system 3", base_slope, chord, 1e-5)
}
# The first integral gives the largest eccentricity of system 1 from its top point.
function peak(top, theta) { return atan2(sqrt(tan(2.4 * top) ^ 2 + theta ^ 2 * 2.4 / 4.1), 1) / 2.4 }

FILENAME ~ /reference/ { if (FNR > 1) published[$1 + 0, $2 + 0] = $3; next }
FILENAME ~ /figur5/ && ($3 + 0, $2 + 0) in published {
    expect("k_N", $4, published[$3 + 0, $2 + 0], 0.007)
}
$1 == "h_over_hE" && FNR % 20 == 0 {
    if (FILENAME ~ /figur19/) expect("system 1", base($4, -$3, $2), $4, 1e-6)
    if (FILENAME ~ /figur20/) expect("system 2", base($4, $4 / $2 - $3, $2), 0, 1e-6)
    if (FILENAME ~ /figur21/ && $2 <= 0.5) clamped($4, $3, $2)
}
FILENAME ~ /figur19/ && $1 == "n" { expect("n", 1 - 2 * peak($4, $3), $2, 1e-6) }
FILENAME ~ /figur19/ && $1 == "r_hat" {
    e = peak($4, $3); expect("crack width", g(e) * (3 * e - 0.5), $2, 1e-4)
}
# The best single strut, on the plateau of a wall too tall for friction to govern.
FILENAME ~ /figur9-fy30/ && $3 == 0.5 && $2 >= 1 {
    expect("k_V", $4, (sqrt(1 + $2 ^ 2) - $2) / 2, 1e-6)
}
# From k_r back to the largest eccentricity, and from there half the height down to the top.
FILENAME ~ /figur12-system1/ && FNR % 20 == 0 {
    low = 1 / 6; high = 0.501
    for (n = 0; n < 50; n++) {
        e = (low + high) / 2
        if (12 / atan2(0, -1) ^ 2 * g(e) * (3 * e - 0.5) > $4) high = e; else low = e
    }
    base(e, 0, $2 / 2); expect("k_r", $3, base_slope, 1e-5)
}
END {
    kinds = split("system 1,system 2,system 3,n,crack width,k_N,k_V,k_r", kind)
    for (k = 1; k <= kinds; k++) {
        if (seen[kind[k]] < 6) { print "too few points of " kind[k]; failed = 1 }
        points += seen[kind[k]]
    }
    if (!failed) print "charts: " points " points agree"
    exit failed
}' tests/reference/figur5.csv "$BUILD"/charts/*.csv
