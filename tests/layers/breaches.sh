#!/bin/sh
# breaches.sh BUILD OBJECTS...: prints each breach of the layers in the tree that it is run in.
# OBJECTS are folders of object files below BUILD, named as meson names them.
set -eu
export LC_ALL=C
here=$(dirname "$0")
build=$1
shift
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

find include lib examples -name '*.[ch]' -o -name '*.[ch]pp' | sort >"$work/sources"
(cd "$build" && find "$@" -name '*.o' -exec nm -A -g -P {} +) >"$work/symbols"
{
    sed 's/^/source /' "$work/sources"
    xargs grep -H '^ *# *include' <"$work/sources" |
        sed -nE 's/^([^:]*): *# *include *([<"][^>"]*[>"]).*/include \1 \2/p'
    awk '{ sub(/:$/, "", $1); print "symbol", $1, $3, $2 }' "$work/symbols"
} | awk -f "$here/uses.awk" | sort >"$work/uses"

# A build with no symbols to read would pass every rule.
grep -qv ' include$' "$work/uses" || echo 'no object uses a symbol of another'

{
    grep -ohE 'adm_[a-z0-9_]+\(' include/admissible/*.h | sed 's/^/public /; s/($//'
    find lib/worlds -maxdepth 1 -type d | sed 's|.*/|world |'
    cat "$work/uses"
} | awk -f "$here/rules.awk"

# A source and its header count as one file.
sed -E 's/\.[a-z]+ / /g; s/ [^ ]*$//' "$work/uses" | sort -u | tsort 2>&1 >/dev/null |
    awk '/loop|cycle in/ { printf "%sa circle:", NR == 1 ? "" : "\n"; next }
         { printf " %s", $2 }
         END { if (NR) print "" }'
