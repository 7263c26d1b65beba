#!/bin/sh
# layers.sh BUILD OBJECTS...: the tree keeps to its layers, and each kind of breach would be seen.
# The arguments are those of breaches.sh. CC names the compiler. It prints TAP.
set -eu
breaches=$(cd "$(dirname "$0")" && pwd)/breaches.sh
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

count=0
# report STATUS NAME
report() {
    count=$((count + 1))
    [ "$1" = 0 ] || { printf 'not ' && cat "$work/found" >&2; }
    echo "ok $count - $2"
}

# clean NAME ARGUMENTS...
clean() {
    name=$1
    shift
    status=0
    "$breaches" "$@" >"$work/found" && ! test -s "$work/found" || status=1
    report $status "$name"
}

clean 'the sources and their objects keep to the layers' "$@"

# compile SOURCE: in the small tree below, to where meson would put it.
compile() {
    case $1 in
    *.c)
        mkdir -p "build/${1%%/*}/small.p"
        # shellcheck disable=SC2086 # a compiler may be several words
        ${CC:-cc} -Iinclude -Ilib -c "$1" -o "build/${1%%/*}/small.p/$(echo "${1#*/}" | tr / _).o"
        ;;
    esac
}

calling() {
    echo "void $1(void); void calls_$1(void) { $1(); }"
}

# Each file defines the function that has its name, and only adm_game is public.
mkdir -p "$work/small/include/admissible"
cd "$work/small"
echo 'void adm_game(void);' >include/admissible/game.h
: >include/admissible/grid.h
for file in lib/base/text lib/base/words lib/base/table lib/game/adm_game lib/game/draft \
    lib/task/parser lib/worlds/grid/board examples/cli/job examples/cli/sink; do
    mkdir -p "${file%/*}"
    echo "void ${file##*/}(void) {}" >$file.c
    : >$file.h
done
calling text >>lib/base/words.c
echo '#include "base/text.h"' >lib/base/words.h
{ calling adm_game && calling table; } >>lib/worlds/grid/board.c
{ calling adm_game && calling sink; } >>examples/cli/job.c
for file in lib/*/*.c lib/worlds/grid/*.c examples/cli/*.c; do compile "$file"; done
clean 'a small tree that keeps to them passes' build lib examples

# caught FILE LINE MESSAGE: adds the line to a copy of the small tree.
caught() {
    rm -rf "$work/copy"
    cp -R "$work/small" "$work/copy"
    cd "$work/copy"
    mkdir -p "${1%/*}"
    echo "$2" >>"$1"
    compile "$1"
    "$breaches" build lib examples >"$work/found"
    status=0
    grep -q "$3" "$work/found" || status=1
    case $2 in '#'*) how='an include' ;; *) how='a symbol' ;; esac
    report $status "caught by $how in $1: $3"
    cd "$work"
}

caught lib/game/draft.c '#include "task/parser.h"' 'a higher one'
caught lib/game/draft.c "$(calling parser)" 'a higher one'
caught lib/base/text.h '#include "words.h"' 'a circle'
caught lib/base/text.c "$(calling words)" 'a circle'
caught examples/cli/sink.c "$(calling job)" 'a circle'
caught lib/task/parser.c '#include <admissible/grid.h>' 'does not use lib/worlds'
caught lib/task/parser.c "$(calling board)" 'does not use lib/worlds'
caught lib/worlds/grid/board.c '#include "../../game/draft.h"' 'only the public API'
caught lib/worlds/grid/board.c "$(calling draft)" 'only the public API'
caught lib/base/table.c "$(calling text)" 'only the public API'
caught examples/cli/job.c '#include <base/table.h>' 'only the public API'
caught examples/cli/job.c "$(calling board)" 'only the public API'
caught include/admissible/game.h '#include "base/text.h"' 'a private one'
caught lib/extra/part.c "$(calling text)" 'no place among the layers'
echo "1..$count"
