#!/bin/sh
# Installs the last commit as a user would, from the release tarball and from a git clone, and uses
# it from outside the checkout: the command, pkg-config, CMake, and the programs of the docs.
set -eu

top=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
unset PKG_CONFIG_PATH LD_LIBRARY_PATH DESTDIR
clone=$work/clone
office=$clone/examples/games/office.map

fail() {
    echo "install: $*" >&2
    exit 1
}

passed() {
    echo "ok: $*"
}

# Shows a command's output only if it fails.
quietly() {
    "$@" >"$work/log" 2>&1 || fail "$* failed:
$(cat "$work/log")"
}

# prints TEXT COMMAND...
prints() {
    text=$1
    shift
    quietly "$@"
    grep -qF -- "$text" "$work/log" || fail "$* does not print '$text':
$(cat "$work/log")"
}

# prints_exactly FILE PROGRAM: it runs at the top of the clone, where the examples are.
prints_exactly() {
    (cd "$clone" && quietly tests/examples/expect.sh "$1" "$work/$2")
}

# runs_as EXAMPLE PROGRAM
runs_as() {
    prints_exactly "$clone/tests/examples/$1.txt" "$2"
}

# The code block of the docs whose first line is a comment with this file name.
snippet() {
    awk -v name="$1" '
        /^```/ { inside = 0; first = NR + 1 }
        NR == first && $2 == name { inside = found = 1 }
        inside
        END { exit !found }' "$clone/README.md" "$clone"/docs/*.md ||
        fail "the docs have no $1"
}

# new_project DIRECTORY BUILD_FILE
new_project() {
    mkdir "$1"
    cp "$clone/examples/quickstart.c" "$1/robot.c"
    snippet "$2" >"$1/$2"
}

# dynamic TAG FILE
dynamic() {
    objdump -p "$2" | awk -v tag="$1" '$1 == tag { print $2 }'
}

# compile SOURCE PACKAGE [ARGUMENT...]: makes ./program, from C11 or C++17.
compile() {
    source=$1
    package=$2
    shift 2
    case $source in
    *.c) set -- "${CC:-cc}" -std=c11 "$source" "$@" ;;
    *) set -- "${CXX:-c++}" -std=c++17 "$source" "$@" ;;
    esac
    # shellcheck disable=SC2046 # pkg-config prints several words
    quietly "$@" -Wall -Wextra -Wpedantic -Werror $(pkg-config --cflags --libs "$package") -o program
}

# install_from BUILD NAME LIBDIR [MESON OPTION...]: installs in a new prefix, and uses that one.
install_from() {
    build=$1
    prefix=$work/$2
    lib=$prefix/$3
    libdir=$3
    shift 3
    quietly meson configure "$build" --prefix "$prefix" --libdir "$libdir" "$@"
    quietly meson install -C "$build"
    export PKG_CONFIG_PATH="$lib/pkgconfig" LD_LIBRARY_PATH="$lib"
}

main_job() {
    command=$prefix/bin/admissible
    prints "$(pkg-config --modversion admissible)" "$command" --version
    set -- "$office" --sys 1,1 --env 13,7 --goal 17,1
    prints '"aval":null,"cval":24' "$command" solve "$@" --json
    prints 'Goal reached' "$command" play "$@" --budget 24 --against helper
    quietly "$command" export "$@" -o office.game
    snippet loop.c >drive.c
    compile "$clone/tests/install/main_job.c" admissible drive.c
    prints '24 actions, 24 spent' ./program office.game 30
    [ -s "$prefix/share/man/man1/admissible.1" ] || fail "the manual page is not installed"
}

# check_shared_object NAME A_FUNCTION NEEDED MOST_BYTES
check_shared_object() {
    library=$lib/$1.so
    [ "$(dynamic SONAME "$library")" = "$1.so.1" ] || fail "the soname of $1 is wrong"
    needed=$(dynamic NEEDED "$library" | paste -sd ' ')
    [ "$needed" = "$3" ] || fail "$1 needs $needed, and not just $3"
    nm -D --defined-only "$library" >symbols
    grep -q "$2" symbols || fail "$1 does not export $2"
    if grep -Ev ' (T adm_[a-z0-9_]+@@?|A )ADMISSIBLE(_WORLDS)?_[0-9.]+$' symbols; then
        fail "these are exported, but are no versioned adm_ functions"
    fi
    if nm -g --defined-only "$lib/$1.a" | grep -Ev '^$|:$| adm_'; then
        fail "these names in $1.a could clash with a program's own"
    fi
    strip -o stripped.so "$library"
    bytes=$(wc -c <stripped.so)
    [ "$bytes" -lt "$4" ] || fail "$1 has $bytes bytes stripped; the limit is $4"
    passed "$1 has a soname, needs only $3, exports only versioned adm_ functions, and has" \
        "$bytes bytes stripped"
}

# solves_the_office PROGRAM
solves_the_office() {
    prints 'worst case inf, best case 24' "$1" "$office" 1,1 13,7 17,1
}

check_examples() {
    for file in quickstart.c controller.c planner.cpp; do
        compile "$clone/examples/$file" admissible
        runs_as "${file%.*}" ./program
    done
    for file in warehouse.c crossing.cpp; do
        compile "$clone/examples/$file" admissible-worlds
        runs_as "${file%.*}" ./program
    done
    for way in -D_GNU_SOURCE -static; do
        compile "$clone/tests/install/map.c" admissible-worlds $way
        solves_the_office ./program
    done
    passed "the examples compile alone with pkg-config, and a map is solved, shared and static"
}

# Each block of C or C++ in the manual that has a main(), or a file's name on its first line,
# compiles. A block of text that follows a program in its section is what it prints.
check_programs_of_the_docs() {
    mkdir pages
    awk '!kind && /^#/ || FNR == 1 { name = "" }
         !kind && /^```/ { kind = "." substr($0, 4); block = ""; next }
         kind && !/^```/ { block = block $0 "\n"; next }
         kind ~ /^\.c(pp)?$/ && block ~ /^\/. [a-z_]+\.c|(^|\n)int main/ {
             name = FILENAME "-" FNR
             sub(/.*\//, "pages/", name)
             printf "%s", block >(name kind)
         }
         kind == ".text" && name { printf "%s", block >(name ".txt"); name = "" }
         { kind = "" }' "$clone/README.md" "$clone"/docs/*.md
    ls pages/README*.txt >/dev/null || fail "the README has no program with its output"
    for file in pages/*.c*; do
        if grep -q '^int main' "$file"; then
            compile "$file" admissible-worlds
            [ ! -e "${file%.*}.txt" ] || prints_exactly "$work/${file%.*}.txt" ./program
        else
            compile "$file" admissible-worlds -c
        fi
        passed "$file works as the page says"
    done
}

check_build_systems() {
    new_project meson meson.build
    quietly meson setup meson/build meson
    quietly ninja -C meson/build
    mkdir cmake
    snippet CMakeLists.txt >cmake/CMakeLists.txt
    snippet robot.cpp >cmake/robot.cpp
    quietly cmake -S cmake -B cmake/build -DCMAKE_PREFIX_PATH="$prefix"
    quietly cmake --build cmake/build
    prints arrived cmake/build/robot "$clone/examples/games/lobby.yaml"
    new_project make Makefile
    quietly make -C make robot robot-static
    for robot in meson/build/robot make/robot make/robot-static; do
        runs_as quickstart $robot
    done
    [ "$(dynamic NEEDED make/robot-static)" = libc.so.6 ] || fail "robot-static is not static"
    passed "meson, CMake and make link the installed library"
}

# check_moved LIBDIR [CMAKE OPTION...]: installs, moves all of it, and builds a CMake project on it.
check_moved() {
    libdir=$1
    shift
    install_from "$clone/build-run" before "$libdir" -Dpkgconfig.relocatable=true
    unset PKG_CONFIG_PATH LD_LIBRARY_PATH
    rm -rf "$work/after the move"
    prefix="$work/after the move"
    mv before "$prefix"
    quietly cmake -S "$clone/tests/install" -B moved -DCMAKE_PREFIX_PATH="$prefix" \
        -Uadmissible_DIR -Dadmissible_USE_STATIC_LIBS=OFF "$@"
    quietly cmake --build moved
    ford=$clone/examples/models/ford
    prints 'worst case 3, best case 1' moved/pddl "$ford/domain.pddl" "$ford/problem.pddl"
    solves_the_office moved/map
    runs_as quickstart moved/quickstart
    ! dynamic NEEDED moved/quickstart | grep worlds || fail "the core brings the worlds along"
    include=$(PKG_CONFIG_PATH=$prefix/$libdir/pkgconfig pkg-config --variable includedir admissible)
    include=$(echo "$include" | sed 's/\\ / /g')
    [ -f "$include/admissible/admissible.hpp" ] || fail "pkg-config has not followed: $include"
    passed "CMake finds a moved install with its libraries in $libdir" "$@"
}

check_subproject() {
    new_project parent meson.build
    mkdir parent/subprojects
    quietly git clone "$clone" parent/subprojects/admissible
    cp "$clone/tests/install/map.c" parent
    echo "executable('map', 'map.c', dependencies: dependency('admissible-worlds'))" \
        >>parent/meson.build
    # A parent's definitions reach our sources too, and this one changes what libc declares.
    quietly meson setup parent/build parent --force-fallback-for admissible -Ddebug=false \
        -Dc_args=-D_GNU_SOURCE -Dadmissible:werror=true -Db_lto=true
    quietly ninja -C parent/build
    runs_as quickstart parent/build/robot
    solves_the_office parent/build/map
    [ ! -e parent/build/subprojects/admissible/examples ] || fail "a subproject builds the command"

    quietly meson configure parent/build -Dadmissible:default_library=static
    quietly ninja -C parent/build
    runs_as quickstart parent/build/robot
    solves_the_office parent/build/map
    for program in robot map; do
        [ "$(dynamic NEEDED parent/build/$program)" = libc.so.6 ] || fail "$program is not static"
    done
    passed "it works as a meson subproject, shared and static, with _GNU_SOURCE and LTO"
}

quietly git clone "file://$top" "$clone"

# Only the tarball's build is optimised, since the others are then much quicker.
prints 'Nobody touched the robot' env CFLAGS=-O0 "$clone/examples/run"
passed "examples/run builds the command in a new clone, and gives its tour"

quietly meson dist -C "$clone/build-run" --no-tests
mkdir unpacked
tar -xf "$clone"/build-run/meson-dist/admissible-*.tar.xz -C unpacked --strip-components 1
quietly meson setup unpacked/build unpacked -Dtests=disabled
install_from unpacked/build from-tarball lib
rm -rf unpacked
main_job
passed "installed from the tarball, the command and the library solve and play a map"
check_shared_object libadmissible adm_cursor_take libc.so.6 315000
check_shared_object libadmissible-worlds adm_grid_game 'libadmissible.so.1 libc.so.6' 400000
check_examples
check_programs_of_the_docs
check_build_systems

install_from "$clone/build-run" from-clone lib
main_job
passed "installed from a clone, they do the same"
check_moved lib
check_moved lib64
check_moved "lib/$("${CC:-cc}" -print-multiarch)" -Dadmissible_USE_STATIC_LIBS=ON
[ "$(dynamic NEEDED moved/map)" = libc.so.6 ] || fail "CMake does not link the archives"
check_subproject
