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
    lib/task/parser lib/worlds/grid/board lib/worlds/pddl/reading/atom \
    lib/worlds/pddl/model/estimate examples/cli/job/job examples/cli/output/sink; do
    mkdir -p "${file%/*}"
    echo "void ${file##*/}(void) {}" >$file.c
    : >$file.h
done
calling text >>lib/base/words.c
echo '#include "base/text.h"' >lib/base/words.h
{ calling adm_game && calling table; } >>lib/worlds/grid/board.c
{ calling adm_game && calling sink; } >>examples/cli/job/job.c
for file in lib/*/*.c lib/worlds/grid/*.c examples/cli/*/*.c; do compile "$file"; done
clean 'a small tree that keeps to them passes' build lib examples

# breach FILE LINE PATTERN: adds the line to the small tree, whose report must then have the pattern.
breach() {
    mkdir -p "${1%/*}"
    echo "$2" >>"$1"
    compile "$1"
    echo "$3" >>"$work/expected"
}

breach lib/game/draft.h '#include "task/parser.h"' 'draft.h .*(include): .*a higher one'
breach lib/game/draft.c "$(calling parser)" 'draft.c .*(parser): .*a higher one'
breach lib/base/text.h '#include "words.h"' 'a circle:.* lib/base/words'
breach examples/cli/output/sink.c "$(calling job)" 'a circle:.* examples/cli/output/sink'
breach examples/cli/output/sink.h '#include "cli/job/job.h"' 'sink.h .*(include): .*a higher one'
breach lib/worlds/pddl/reading/atom.h '#include "worlds/pddl/model/estimate.h"' 'atom.h .*higher one'
breach lib/worlds/pddl/reading/atom.h '#include "worlds/grid/board.h"' "atom.h .*another's insides"
breach lib/task/parser.h '#include <admissible/grid.h>' 'parser.h .*does not use lib/worlds'
breach lib/task/parser.c "$(calling board)" 'parser.c .*does not use lib/worlds'
breach lib/worlds/grid/board.h '#include "../../base/text.h"' 'board.h .*only the public API'
breach lib/worlds/grid/board.c "$(calling text)" 'board.c .*(text): .*only the public API'
breach lib/base/table.c "$(calling text)" 'table.c .*only the public API'
breach examples/cli/job/job.h '#include <base/table.h>' 'job.h .*only the public API'
breach examples/cli/job/job.c "$(calling board)" 'job.c .*(board): .*only the public API'
breach include/admissible/game.h '#include "base/table.h"' 'game.h .*a private one'
breach lib/extra/part.c "$(calling text)" 'part.c .*no place among the layers'

"$breaches" build lib examples >"$work/found"
while read -r pattern; do
    status=0
    grep -q "$pattern" "$work/found" || status=1
    report $status "a breach is seen: $pattern"
done <"$work/expected"
echo "1..$count"
