#!/bin/sh
# headers.sh CORE WORLDS: the headers stand alone, and agree with the version scripts and with these
# two shared objects. CC and CXX name the compilers; without CXX, C++ is skipped. It prints TAP.
set -eu
export LC_ALL=C
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

count=0
# holds NAME COMMAND...
holds() {
    count=$((count + 1))
    name=$1
    shift
    if "$@" >&2; then echo "ok $count - $name"; else echo "not ok $count - $name"; fi
}

# Each is included twice, to try its guard, and must declare what it uses.
compile_alone() {
    for header in include/admissible/*.h; do
        printf '#include <%s>\n' "${header#include/}" "${header#include/}" |
            "$@" -Iinclude -Wall -Wextra -Wpedantic -Wconversion -Werror -fsyntax-only - || return 1
    done
}

# The functions that a header declares, marked for export or not. A line of a typedef names none.
declared_by() {
    # shellcheck disable=SC2086 # a compiler may be several words
    ${CC:-cc} -Iinclude -E -P "include/admissible/$1" | grep -v '^typedef' |
        grep -oE 'adm_[a-z0-9_]+ *\(' | tr -d ' (' | sort -u
}

# listed_in SCRIPT...: each function with its version, as in "adm_walk 1.0".
listed_in() {
    awk '/^ADMISSIBLE/ { version = $1; sub(/.*_/, "", version) }
         $1 ~ /^adm_/ { sub(/;/, ""); print $1, version }' "$@" | sort
}

# agree NAME SCRIPT SHARED_OBJECT A_FUNCTION
agree() {
    listed_in "$2" >"$work/listed"
    cut -d ' ' -f 1 "$work/listed" >"$work/names"
    nm -D --defined-only "$3" | awk '$2 != "A" && $3 !~ /^_/ { print $3 }' |
        sed 's/@@ADMISSIBLE.*_/ /' | sort >"$work/exported"
    holds "$1: the headers declare functions" grep -qx "$4" "$work/$1"
    holds "$1: the version script lists those that are declared" diff "$work/$1" "$work/names"
    holds "$1: the library exports those alone, with their versions" \
        diff "$work/listed" "$work/exported"
}

# A function's own comment has its version, or else that of its file does.
since_agrees() {
    awk 'FNR == 1 { of_file = since = "" }
         match($0, /@since [0-9]+\.[0-9]+/) { since = substr($0, RSTART + 7, RLENGTH - 7) }
         /^#ifndef/ && !of_file { of_file = since }
         /^ADM_API/ { declaring = 1 }
         declaring && match($0, /adm_[a-z0-9_]+\(/) {
             print substr($0, RSTART, RLENGTH - 1), since ? since : of_file
             declaring = 0
         }
         /^$/ { since = "" }' include/admissible/*.h | sort >"$work/since"
    listed_in lib/admissible.map lib/worlds/worlds.map | diff "$work/since" -
}

# all_are_included SUFFIX UMBRELLA...
all_are_included() {
    suffix=$1
    shift
    (cd include && find admissible -name "*.$suffix" | sort) >"$work/headers"
    grep -ow "admissible/[a-z_/]*\.$suffix" include/meson.build | sort | diff "$work/headers" - && {
        printf 'admissible/%s\n' "$@"
        cd include/admissible && grep -how "admissible/[a-z_/]*\.$suffix" "$@"
    } | sort -u | diff "$work/headers" -
}

# A C++ program that takes each function's address must ask for its C name.
have_c_linkage() {
    {
        echo '#include <admissible/worlds.h>'
        sed 's/.*/auto *address_of_& = &;/' "$work/all"
    } | "$@" -Iinclude -c -o "$work/all.o" - &&
        nm -u "$work/all.o" | awk '/adm_/ { print $2 }' | sort | diff "$work/all" -
}

# all_occur LIST FILE...
all_occur() {
    list=$1
    shift
    cat "$@" | grep -oE 'adm_[a-z0-9_]+' | sort -u | comm -23 "$list" - | diff /dev/null -
}

declared_by admissible.h >"$work/core"
declared_by worlds.h >"$work/all"
comm -13 "$work/core" "$work/all" >"$work/worlds"
# C++ leaves frontend.h to C. It has a default argument for the risk, and no user pointers.
grep -Ev '^adm_(text_|block_|word_|file_|(values|transducer)_solve$|model_user$|version$)' \
    "$work/all" | grep -Ev '^adm_(context|task)_(fail|warn|report)$' >"$work/wrapped"

agree core lib/admissible.map "$1" adm_cursor_take
agree worlds lib/worlds/worlds.map "$2" adm_grid_game
holds 'each function is marked with the version that it is listed under' since_agrees
holds 'each function is in the tests of bad arguments' \
    all_occur "$work/all" tests/api/*_arguments.c tests/api/getters.c
holds 'each function is in the C++ header' all_occur "$work/wrapped" include/admissible/cxx/*.hpp
holds 'each header is installed and in admissible.h or worlds.h' \
    all_are_included h admissible.h worlds.h
holds 'each C++ header is installed and in admissible.hpp' all_are_included hpp admissible.hpp
# shellcheck disable=SC2086
holds 'each header compiles alone as C11' compile_alone ${CC:-cc} -x c -std=c11
if [ -n "${CXX-}" ]; then
    # shellcheck disable=SC2086
    holds 'each header compiles alone as C++17' compile_alone $CXX -x c++ -std=c++17
    # shellcheck disable=SC2086
    holds 'each function has C linkage in C++' have_c_linkage $CXX -x c++ -std=c++17
fi
echo "1..$count"
