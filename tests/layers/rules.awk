# Reads "public SYMBOL", "world NAME" and then the lines of uses.awk. Prints those that break a rule.

# The folders of a parent, lowest first.
function order(parent, folders,    count, names, i) {
    count = split(folders, names)
    for (i = 1; i <= count; i++)
        rank[parent "/" names[i]] = i
    ordered[parent]
}

BEGIN {
    order("lib", "base game task solve strategy image check horizon worlds")
    order("lib/worlds", "common grid ros pddl navigator")
    order("lib/worlds/pddl", "base reading grounding model executive")
    order("examples/cli", "host output options picture job input results running navigation " \
          "commands main.c")
    # What lib/worlds compiles in, or includes, of lib/base.
    shared = "^lib/base/((decimal|nearest|queue|table)\\.[ch]|errors\\.h|utf8\\.h)$"
}

function layer(path,    parts) {
    split(path, parts, "/")
    return parts[1] == "lib" ? "lib/" parts[2] : parts[1]
}

function world(path,    parts) {
    split(path, parts, "/")
    return parts[3]
}

# Compares the two paths in the first ordered folder where they part.
function disorder(user, used,    count, own, other, i, parent) {
    count = split(user, own, "/")
    split(used, other, "/")
    for (i = 1; i < count && own[i] == other[i]; i++) {
        parent = parent (i > 1 ? "/" : "") own[i]
        if (!(parent in ordered))
            continue
        if (!((parent "/" own[i + 1]) in rank))
            return "this folder has no place among the layers"
        if ((parent "/" other[i + 1]) in rank &&
            rank[parent "/" other[i + 1]] > rank[parent "/" own[i + 1]])
            return "a layer uses a higher one"
    }
    return ""
}

function fault(user, used, how,    from, to, open) {
    from = layer(user)
    to = layer(used)
    open = to == "include" || how in public
    if (to == "unknown")
        return "no such file"
    if (from == "include" && to != from)
        return "a public header needs a private one"
    if (from == "examples" && to != from && !open)
        return "examples use only the public API"
    if (from !~ /^lib/)
        return disorder(user, used)
    if (to == "examples")
        return "the libraries do not use the examples"
    if ((from == "lib/worlds" && to != from || user ~ shared) && !open && used !~ shared)
        return "lib/worlds, with its part of lib/base, uses only the public API"
    if (user ~ /^lib\/worlds\// && to == from && world(used) != "common" &&
        world(used) != world(user) && world(user) world(used) != "navigatorros" && !open)
        return "a world uses another's insides, and not lib/worlds/common"
    if (from != "lib/worlds" && (to == "lib/worlds" || used in world_header))
        return "the core does not use lib/worlds"
    return disorder(user, used)
}

$1 == "public" { public[$2]; next }
$1 == "world" { world_header["include/admissible/" $2 ".h"]; next }
(why = fault($1, $2, $3)) { print $1 " uses " $2 " (" $3 "): " why }
