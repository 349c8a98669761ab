# Sums the output of `gcov -n` over lib/, lists the least covered files, and fails under `least` %.

/^File / {
    file = $2
    gsub(/'/, "", file)
}

/^Lines executed:/ && file ~ /^lib\// {
    split($0, field, /[:% ]+/)
    run = int(field[3] * field[5] / 100 + 0.5)
    all_run += run
    all_lines += field[5]
    printf "%6.1f %% of %4d lines  %s\n", field[3], field[5], file | "sort -n | sed 10q"
    file = ""
}

END {
    close("sort -n | sed 10q")
    share = all_lines ? 100 * all_run / all_lines : 0
    printf "lib: %.1f %% of %d lines covered; the least allowed is %d %%\n", share, all_lines, least
    exit share < least
}
