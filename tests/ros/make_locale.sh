#!/bin/sh
# make_locale.sh FOLDER: compiles the locales "comma" and "arabic" into it, for LOCPATH. They define
# only how numbers are written, and need none of the system's locale sources.
set -eu
mkdir -p "$1"
cd "$1"
cat >charmap <<'EOF'
<code_set_name> UTF-8
<escape_char> /
<mb_cur_min> 1
<mb_cur_max> 2
CHARMAP
<U002C> /x2c
<U002E> /x2e
<U066B> /xd9/xab
END CHARMAP
EOF
for locale in comma:002C arabic:066B; do
    printf '%s\n' LC_NUMERIC "decimal_point \"<U${locale#*:}>\"" 'thousands_sep "<U002E>"' \
        'grouping 3' 'END LC_NUMERIC' >source
    # It complains of the categories that are left out.
    localedef -c -f ./charmap -i ./source "./${locale%:*}" 2>log || true
    test -s "${locale%:*}/LC_NUMERIC" || { cat log >&2 && exit 1; }
done
