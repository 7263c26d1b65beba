#!/bin/sh
# What would be misread at run time does not compile, and the message says why. It prints TAP.
set -eu
export LC_ALL=C

# shellcheck disable=SC2086 # a compiler may be several words
said=$(${CXX:-c++} -std=c++17 -Iinclude -fsyntax-only -x c++ - 2>&1 <<'END'
#include <admissible/admissible.hpp>
using namespace admissible;
struct Padded { char turn; int x; };
struct alignas(256) Wide { char bytes[256]; };
void misuse(Context &context, Game &game)
{
    Game::explore(context, Padded{}, [](auto &, auto &) {});
    Game::explore(context, std::string(), [](auto &, auto &) {});
    Game::explore(context, Wide{}, [](auto &, auto &) {});
    Game::explore(context, 0, [](auto &, auto &) { return ADM_ERROR_INPUT; });
    Values::solve(context, game, ADM_RISK_AVOID);
}
END
) || true

count=0
# refused WHAT PATTERN
refused() {
    count=$((count + 1))
    if printf '%s\n' "$said" | grep -Eq -- "$2"; then result=ok; else result='not ok'; fi
    echo "$result $count - $1 is refused"
}

refused 'a state with padding' 'error:.*may have no padding'
refused 'a state that owns memory' 'error:.*a state is a trivially copyable value'
refused 'an over-aligned state' 'error:.*no more alignment'
refused 'a model whose status would be ignored' 'error:.*it throws to fail'
refused 'a risk in the place of flags' 'error:.*deleted function.*solve'
echo "1..$count"
