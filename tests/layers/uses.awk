# Turns facts about a tree into lines "USER USED HOW", where HOW is "include" or a symbol.
# The facts are "source PATH", then "include PATH NAME", then "symbol OBJECT TYPE NAME".

function folder(path) {
    sub(/\/[^\/]*$/, "", path)
    return path
}

function tidy(path) {
    while (sub(/[^\/.][^\/]*\/\.\.\//, "", path) || sub(/\/\.\//, "/", path))
        continue
    return path
}

# Meson builds FOLDER/a/b.c as FOLDER/TARGET.p/a_b.c.o.
function source_of(object,    name) {
    name = object
    sub(/.*\//, "", name)
    return built[folder(folder(object)), name]
}

# The libraries share one space of symbols, and each example has its own.
function program(path,    parts) {
    split(path, parts, "/")
    return parts[1] == "lib" ? "lib" : parts[2]
}

$1 == "source" {
    exists[$2]
    for (above = $2; above ~ /\//;) {
        above = folder(above)
        name = substr($2, length(above) + 2) ".o"
        gsub(/\//, "_", name)
        built[above, name] = $2
    }
}

$1 == "include" {
    name = substr($3, 2, length($3) - 2)
    found = $3 ~ /^"/ && (tidy(folder($2) "/" name) in exists) ? tidy(folder($2) "/" name) : ""
    for (above = folder($2); !found && $3 ~ /^"/ && above ~ /\//;)
        if (((above = folder(above)) "/" name) in exists)
            found = above "/" name
    if (!found && (tidy("lib/" name) in exists))
        found = tidy("lib/" name)
    if (!found && (("include/" name) in exists))
        found = "include/" name
    if (found || $3 ~ /^"/)
        print $2, found ? found : "unknown/" name, "include"
}

# An object with no source is left from an older build, or was generated.
$1 == "symbol" && (file = source_of($2)) {
    if ($3 == "U")
        needs[file, $4]
    else
        home[program(file), $4] = file
}

END {
    for (need in needs) {
        split(need, pair, SUBSEP)
        used = home[program(pair[1]), pair[2]]
        if (used || (used = home["lib", pair[2]]))
            print pair[1], used, pair[2]
    }
}
