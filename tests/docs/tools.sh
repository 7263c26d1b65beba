#!/bin/sh
# tools.sh COMMAND: console.sh and links.sh pass good pages and fail bad ones. It prints TAP.
# shellcheck disable=SC2016 # the pages have dollars and backquotes
set -eu
here=$(dirname "$0")
command=$1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
page=$work/page.md

count=0
# verdict WANT GOT NAME
verdict() {
    count=$((count + 1))
    [ "$1" = "$2" ] || printf 'not '
    echo "ok $count - $3 $1"
}

# block passes|fails NAME LINE...
block() {
    want=$1 name=$2 got=passes
    shift 2
    printf '%s\n' '```console' "$@" '```' >"$page"
    "$here/console.sh" "$command" "$page" >"$work/tap" 2>/dev/null || got=fails
    ! grep -q '^not ok' "$work/tap" || got=fails
    verdict "$want" $got "$name"
}

# link passes|fails NAME LINE...
link() {
    want=$1 name=$2 got=passes
    shift 2
    printf '%s\n' '# The `first` part' "$@" >"$page"
    "$here/links.sh" "$page" >/dev/null || got=fails
    verdict "$want" $got "$name"
}

block passes 'the exact output' '$ echo a; echo b >&2; false' a b '$ true'
block passes 'a command that needs the one before' '$ n=1' "\$ echo \\" '  $n' 1
block passes 'examples/run' '$ examples/run task a' a
block passes 'a gap of lines' '$ seq 9' 1 ... 5 ... 6 ...
block passes 'a gap in a line' '$ echo "a (b) c*"' '...(...) c*'
block fails 'other output' '$ echo 1' 1.0
block fails 'a line too many' '$ seq 2' 1
block fails 'a line too few' '$ seq 2' 1 2 3
block fails 'a wrong end after a gap' '$ seq 9' ... 8
block fails 'a wrong end of a line' '$ echo abc' 'a...b'
block fails 'a gap whose sides overlap' '$ echo aba' 'ab...ba'
block fails 'a command that is never reached' '$ exit' '$ true'
block fails 'output with no command' 'a' '$ true'
block fails 'a page with no command'

link passes 'a link to a heading' '[a](page.md#the-first-part) `[b](c)` [d](https://example.org)'
link fails 'a link to no file' '[a](page.md) [b](other.md)'
link fails 'a link to no heading' '[a](#comment)' '```sh' '# comment' '```'
link fails 'a page with no link'
echo "1..$count"
