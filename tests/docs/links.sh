#!/bin/sh
# links.sh PAGE...: each relative link leads to a file and, if it has a #part, to a heading there.
set -eu
export LC_ALL=C

# The page with its code blocks left empty, so that lines keep their numbers.
prose() {
    awk '/^ *```/ { inside = !inside } { print inside ? "" : $0 }' "$1"
}

# The anchors that GitHub gives the headings.
anchors() {
    prose "$1" | awk 'sub(/^#+ +/, "") {
        anchor = tolower($0)
        gsub(/\]\([^)]*\)/, "", anchor)
        gsub(/[^-a-z0-9_ ]/, "", anchor)
        gsub(/ /, "-", anchor)
        print anchor (seen[anchor] ? "-" seen[anchor] : "")
        seen[anchor]++
    }'
}

# Lines of LINE TARGET.
links() {
    # shellcheck disable=SC2016 # backquotes mark code
    prose "$1" | sed 's/`[^`]*`//g' | grep -noE '\]\([^) ]+|^\[[^]]+\]: +[^ ]+' |
        sed -E 's/:(\]\(|\[[^]]+\]: +)/ /' | grep -vE '^[0-9]+ [a-z]+:' || true
}

count=0
broken=0
for page; do
    while read -r line target; do
        [ -n "$target" ] || continue
        count=$((count + 1))
        file=$(dirname "$page")/${target%%#*}
        case $target in '#'*) file=$page ;; esac
        if [ ! -e "$file" ]; then
            fault="there is no file $file"
        elif [ "${target#*#}" != "$target" ] && ! anchors "$file" | grep -qxF "${target#*#}"; then
            fault="$file has no heading #${target#*#}"
        else
            continue
        fi
        echo "$page:$line: $fault"
        broken=$((broken + 1))
    done <<LINKS
$(links "$page")
LINKS
done
echo "$count links, $broken broken"
[ $count -gt 0 ] && [ $broken = 0 ]
