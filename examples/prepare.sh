# shellcheck shell=sh
# What examples/run, tests/run and .ci/run share. It expects $top, and prints to standard error.

# Whether what a Debian package provides is here, however it was installed.
have() {
    case $1 in
    gcc) command -v cc ;;
    g++) command -v c++ ;;
    libc6-dev) echo '#include <stdio.h>' | cc -E - ;;
    ninja-build) command -v ninja ;;
    libcmocka-dev) pkg-config --exists cmocka ;;
    abigail-tools) command -v abidiff ;;
    graphviz) command -v dot ;;
    xz-utils) command -v xz ;;
    gcc-*) command -v "${1#gcc-}-gcc" ;;
    musl-tools) command -v musl-gcc ;;
    qemu-user) command -v qemu-arm && command -v qemu-aarch64 ;;
    lib*) dpkg-query -W -f '${Status}' "$1" | grep 'ok installed' ;;
    *) command -v "$1" ;;
    esac >/dev/null 2>&1
}

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs those of the named packages that are missing.
need() {
    missing=
    for package; do
        have "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    if ! have apt-get || { [ "$(id -u)" != 0 ] && ! have sudo; }; then
        echo "Please install these first (Debian's names):$missing" >&2
        exit 2
    fi
    echo "Installing missing tools with apt-get:$missing" >&2
    # shellcheck disable=SC2086
    quietly as_root apt-get update &&
        quietly as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y --no-remove --no-install-recommends $missing
}

# Runs a command, and shows its output only if it fails.
quietly() {
    output=$("$@" 2>&1 </dev/null) || {
        printf '%s\n' "$output" >&2
        exit 2
    }
}

# build DIRECTORY [MESON OPTION...]
build() {
    directory=${top:?}/$1
    shift
    if [ ! -f "$directory/build.ninja" ]; then
        echo "Building in $directory" >&2
        quietly meson setup "$directory" "$top" "$@"
    fi
    quietly ninja -C "$directory"
}
