#!/bin/sh
# No library hands a double to printf, whose decimal point follows the locale. It prints TAP.
set -eu
pattern='"([^"]*[^"%])?%[-+#0-9.*]*[lL]?[aAeEfFgG]'
echo 1..2
grep -qE "$pattern" lib/worlds/common/number.c || printf 'not '
echo 'ok 1 - the search finds the conversion in adm_number'
! grep -rnE --include='*.[ch]' --exclude=number.c "$pattern" lib >&2 || printf 'not '
echo 'ok 2 - there is no other, so every real number goes through adm_number'
