# Reads "public SYMBOL", "world NAME" and then the lines of uses.awk. Prints those that break a rule.

BEGIN {
    count = split("base game task solve strategy image check horizon", names)
    for (i = 1; i <= count; i++)
        rank["lib/" names[i]] = i
    # What lib/worlds compiles in, or includes, of lib/base.
    shared = "^lib/base/((decimal|nearest|queue|table)\\.[ch]|guard\\.h|utf8\\.h)$"
}

function layer(path,    parts) {
    split(path, parts, "/")
    return parts[1] == "lib" ? "lib/" parts[2] : parts[1]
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
        return ""
    if (to == "examples")
        return "the libraries do not use the examples"
    if ((from == "lib/worlds" && to != from || user ~ shared) && !open && used !~ shared)
        return "lib/worlds, with its part of lib/base, uses only the public API"
    if (from == "lib/worlds")
        return ""
    if (to == "lib/worlds" || used in world_header)
        return "the core does not use lib/worlds"
    if (!(from in rank))
        return "this folder has no place among the layers"
    return to in rank && rank[to] > rank[from] ? "a layer uses a higher one" : ""
}

$1 == "public" { public[$2]; next }
$1 == "world" { world_header["include/admissible/" $2 ".h"]; next }
(why = fault($1, $2, $3)) { print $1 " uses " $2 " (" $3 "): " why }
