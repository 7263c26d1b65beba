#!/bin/sh
# The man page, whose path is the second argument.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh
page=$(cd "$(dirname "$2")" && pwd)/$(basename "$2")

test_the_page_has_every_flag_of_the_help_with_its_words() {
    sed -e 's/\\-/-/g' -e "s/\\\\(aq/'/g" -e 's/\\f[BIR]//g' "$page" >text
    for command in solve values list check play execute navigate draw export task; do
        exits 0 "$command" --help
        has text "$(sed -n '1s/^Usage: admissible \(.*\) \[FLAGS\]$/\1/p' out)"
        sed -n '/^Flags:/,/^$/s/^  //p' out | sed 's/   */\n/' >>phrases
    done
    has phrases --look-states
    ! grep -vxFf text phrases || fail 'the page lacks these'
}

test_no_text_is_taken_for_a_request() {
    ! grep "^[.']" "$page" | grep -vE '^\.(TH|SH|TP|nh|ad|nf|fi)( |$)' || fail 'stray requests'
}

run_tests
