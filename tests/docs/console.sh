#!/bin/sh
# console.sh COMMAND PAGE...: runs each ```console block of the pages, and prints TAP.
#
# A block has lines `$ COMMAND`, each followed by all that it prints. There, a line `...` stands for
# any lines, and `...` within a line for any text. A command goes on after a line that ends in `\`.
# Each page has one shell, in a new directory with examples/ and docs/; `admissible` and
# `examples/run` are the given command. Exit statuses are not compared.
set -eu
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
top=$here/../..
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

mkdir "$work/bin"
ln -s "$(cd "$(dirname "$1")" && pwd)/$(basename "$1")" "$work/bin/admissible"
shift

# Writes what each command should print to LINE.want, lists the commands, and makes their script.
split_page() {
    awk -v out="$2" '
        /^ *```/ { inside = $0 == "```console"; close(want); want = ""; next }
        !inside { next }
        !continued && /^\$ / {
            close(want)
            want = out "/" NR ".want"
            printf "" >want
            print NR, substr($0, 3, 60) >(out "/commands")
            start = NR
            sub(/^\$ /, "{ ")
            continued = 1
        }
        continued {
            print
            continued = /\\$/
            if (!continued)
                print "} >\"" out "/" start ".got\" 2>&1"
            next
        }
        want == "" {
            print FILENAME ":" NR ": a console block must start with `$ `" >"/dev/stderr"
            exit 1
        }
        { print >want }' "$1" >"$2/script"
}

count=0
for page; do
    out=$work/page
    rm -rf "$out"
    mkdir -p "$out/tree"
    : >"$out/commands"
    split_page "$page" "$out"
    [ -s "$out/commands" ] || continue

    cp -R "$top/examples" "$top/docs" "$out/tree"
    # examples/run itself, with nothing to install or build.
    printf 'need() { :; }\nbuild() { :; }\n' >"$out/tree/examples/prepare.sh"
    mkdir -p "$out/tree/build-run/examples"
    ln -s "$work/bin" "$out/tree/build-run/examples/cli"
    (cd "$out/tree" && PATH=$work/bin:$PATH sh "$out/script" </dev/null >&2) || true

    while read -r line command; do
        count=$((count + 1))
        name="$count - ${page##*/}:$line $(printf %s "$command" | tr -cd ' -"$-~')"
        if awk -f "$here/match.awk" "$out/$line.want" "$out/$line.got"; then
            printf 'ok %s\n' "$name"
        else
            printf 'not ok %s\n' "$name"
            diff -u --label "$page:$line" --label printed "$out/$line.want" "$out/$line.got" >&2 ||
                true
        fi
    done <"$out/commands"
done

if [ $count = 0 ]; then
    echo "Bail out! There is no console block."
    exit 1
fi
echo "1..$count"
