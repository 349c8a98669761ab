# Joins the files named into one, with every quoted include in place: a header where it is first
# included, a .def table each time. With -v api=NAME it includes NAME in place of the public headers.

function exists(path,    line, found) {
    if (path in known)
        return 1
    found = (getline line <path) >= 0
    close(path)
    if (found)
        known[path]
    return found
}

function resolve(name, from,    folder) {
    folder = from
    sub(/[^\/]*$/, "", folder)
    if (exists(folder name))
        return folder name
    if (exists("lib/" name))
        return "lib/" name
    if (exists("include/" name))
        return "include/" name
    print from ": cannot find " name >"/dev/stderr"
    exit 1
}

function emit(path,    line, words) {
    if ((api != "" && path ~ /^include\//) || (path ~ /\.h$/ && path in emitted))
        return
    emitted[path]
    known[path]
    print "/* " path " */"
    while ((getline line <path) > 0) {
        if (line ~ /^#include ("|<masonry\/)/) {
            split(line, words, /["<>]/)
            emit(resolve(words[2], path))
        } else {
            print line
        }
    }
    close(path)
}

BEGIN {
    print "/* libmasonry " version ", written by `make amalgamation`.\n *"
    while ((getline line <"LICENSE") > 0)
        print " *" (line == "" ? "" : " " line)
    print " */"
    if (api != "")
        print "#ifndef MASONRY_BUILD\n#define MASONRY_BUILD\n#endif\n#include \"" api "\""
    for (i = 1; i < ARGC; i++)
        emit(ARGV[i])
}
