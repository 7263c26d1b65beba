#!/bin/sh
# Holds the ABI of the core against baseline.abi, and that of the worlds against worlds.abi, and
# shows that the comparisons can fail.
#   --renew   also writes each ABI as the new baseline, so that what was added is kept too
#             Only then may the structs in $growing have gained fields, at their ends.
# To break an ABI on purpose, for a new soname, delete its baseline and then renew it.
# It needs meson, gcc and abigail-tools, on a 64-bit Linux.
set -eu

top=$(cd "$(dirname "$0")/../.." && pwd)
baselines=$top/tests/api
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
# Each begins with its size, or is made only by the library.
growing='adm_navigator_settings adm_candidate'

fail() {
    echo "abi.sh: $*" >&2
    exit 1
}

# describe NAME SHARED_OBJECT: builds it in the copy, and describes what the public headers show.
describe() {
    ninja -C build "$2" >log || fail "$(cat log)"
    abidw --headers-dir include/admissible --drop-private-types --exported-interfaces-only \
        --drop-undefined-syms --no-architecture --no-corpus-path --no-comp-dir-path --no-show-locs \
        --no-elf-needed --no-parameter-names --short-locs --type-id-style hash \
        --out-file "$1" "build/$2"
    # With no debug information there are symbols but no types, and any change would pass.
    [ "$(grep -c '<elf-symbol ' "$1")" = "$(grep -c ' elf-symbol-id=' "$1")" ] ||
        fail "some functions of $2 have no debug information"
}

describe_both() {
    describe baseline.abi "lib/libadmissible.so.$version"
    describe worlds.abi "lib/worlds/libadmissible-worlds.so.$version"
}

# compare NAME: the baseline of that name with the description.
compare() {
    abidiff --no-default-suppression --no-added-syms "$baselines/$1" "$1"
}

# compare_grown NAME: the same, once each growing struct is cut back to its size in the baseline.
compare_grown() {
    awk -F "'" -v growing=" $growing " '
        /<class-decl .* size-in-bits=/ && index(growing, " " $2 " ") {
            if (FNR == NR) sizes[$2] = $4
            else if ($2 in sizes && $4 > sizes[$2]) sub($4, end = sizes[$2])
        }
        FNR == NR { next }
        /<\/class-decl>/ { end = added = 0 }
        end && /<data-member / { added = $4 >= end }
        !added' "$baselines/$1" "$1" >"cut-$1"
    abidiff --no-default-suppression --no-added-syms "$baselines/$1" "cut-$1"
}

# change SED_SCRIPT FILE...
change() {
    script=$1
    shift
    for file; do
        cp "$file" before
        sed "$script" before >"$file"
        ! cmp -s before "$file" || fail "'$script' no longer changes $file"
    done
}

# caught NAME WHAT PATTERN: the comparison fails, and its report has this change.
caught() {
    status=0
    compare "$1" >report || status=$?
    # Bits 0 and 1 stand for errors of abidiff itself.
    if [ $status -lt 4 ] || [ $((status & 3)) != 0 ] || ! grep -q "$3" report; then
        fail "$2 goes unnoticed in $1: status $status; $(cat report)"
    fi
    echo "ok: $2 fails $1"
}

case "$*" in
'' | --renew) ;;
*) fail "usage: tests/api/abi.sh [--renew]" ;;
esac

cd "$top"
cp -R include lib pkgconfig meson.build meson_options.txt "$work"
cd "$work"
# abidw tells public headers by their base names, which some private ones share.
change '1s/^/#line 1 "private"\n/' lib/*/*.h lib/*/*/*.h lib/*/*/*/*.h
version=$(sed -n "s/^  version: '\(.*\)',$/\1/p" meson.build)
CC=gcc meson setup build -Dbuildtype=debug -Dcommand=disabled -Dtests=disabled >log ||
    fail "$(cat log)"
describe_both
comparison=compare
[ $# = 0 ] || comparison=compare_grown
for name in baseline.abi worlds.abi; do
    if [ $# = 0 ] || [ -f "$baselines/$name" ]; then
        $comparison $name || fail "programs linked with an earlier release would break"
        echo "ok: the ABI keeps to $name"
    fi
done
[ $# = 0 ] || cp baseline.abi worlds.abi "$baselines"
! grep "='/" "$baselines"/*.abi || fail "a baseline has absolute paths"

echo 'ADM_API int adm_added(void) { return 0; }' >>lib/base/status.c
echo 'ADMISSIBLE_1.99 { global: adm_added; };' >>lib/admissible.map
change 's/^struct adm_report {/& long added;/' lib/check/report.h
change 's/^struct adm_walkers {/& long added;/' lib/worlds/grid/walkers.c
change 's/^    ADM_CLASS_WCO = 1,/& ADM_CLASS_ADDED = 99,/' include/admissible/check.h
describe_both
grep -q adm_added baseline.abi || fail "the added function is not exported"
for name in baseline.abi worlds.abi; do
    compare $name >report || fail "a harmless change is refused: $(cat report)"
done
echo "ok: a new function, a new enumerator and changes to private structs pass"

# Each change alone must fail, so one that has been caught becomes part of the baseline.
baselines=$work/earlier
mkdir "$baselines"
next() {
    cp baseline.abi worlds.abi "$baselines"
    describe_both
}

change 's/uint64_t adm_report_position_count/uint32_t adm_report_position_count/' \
    include/admissible/check.h lib/check/report.c
change 's/^} adm_ros_occupancy;/uint64_t added; &/' include/admissible/ros.h
next
caught baseline.abi "a changed signature" adm_report_position_count
caught worlds.abi "a change to a public struct" adm_ros_occupancy

change 's/^} adm_counterexample;/uint64_t added; &/' include/admissible/check.h
change '/adm_walkers_step;/d' lib/worlds/worlds.map
next
caught baseline.abi "a change to a public struct" adm_counterexample
caught worlds.abi "a function that is gone" adm_walkers_step

change 's/ADM_CLASS_OPTIMISTIC = 8/ADM_CLASS_OPTIMISTIC = 9/' include/admissible/check.h
change 's/^} adm_candidate;/double last; &/' include/admissible/navigator.h
next
caught baseline.abi "a renumbered enumerator" ADM_CLASS_OPTIMISTIC
caught worlds.abi "a new last field" adm_candidate
compare_grown worlds.abi >report || fail "a new last field cannot be renewed: $(cat report)"

change '/adm_walk;/d' lib/admissible.map
change 's/double last;/uint64_t inserted; &/' include/admissible/navigator.h
next
caught baseline.abi "a function that is gone" adm_walk
! compare_grown worlds.abi >report || fail "a field that has moved can be renewed"
grep -q adm_candidate report || fail "$(cat report)"
echo "ok: renewing accepts a new field only at the end"
