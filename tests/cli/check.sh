#!/bin/sh
# check, .strategy files, and solve --strategy.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_a_dominated_strategy_gets_a_counterexample() {
    write s.strategy 'v0 v1' 'v4 v5'
    exits 1 check optimism.game s.strategy --budget 10
    has out 'The strategy is not admissible at budget 10.'
    has out 'best case 10, worst case 10'
    exits 1 check optimism.game s.strategy --budget 10 --json
    has out '"passed":false'
    has out '"better":{"action":'
}

test_a_gamble_is_admissible_but_not_admissible_winning() {
    write s.strategy 'v0 v2' 'v3 v2'
    exits 0 check optimism.game s.strategy --budget 10
    has out optimistic
    exits 1 check optimism.game s.strategy --budget 10 --objective admissible-winning
}

test_a_looping_strategy_is_checked_under_the_greatest_budget() {
    write s.strategy 'v0 v2' 'v3 v2'
    exits 0 check optimism.game s.strategy --budget 4611686018427387904
}

test_a_line_with_spent_wins_over_one_without() {
    write s.strategy 'v4 v7 1' 'v4 v5' 'v0 v1' 'v8 v10' 'v9 v10'
    exits 0 check optimism.game s.strategy --budget 10 --objective admissible-winning
    write s.strategy 'v4 v7 2' 'v4 v5' 'v0 v1'
    exits 1 check optimism.game s.strategy --budget 10
}

test_a_strategy_reads_as_windows_saves_it() {
    printf '\357\273\277v0\tv2 0.0 # gamble\r\n\r\n"v3" v2' >s.strategy
    exits 0 check optimism.game - --budget 10 <s.strategy
}

# bad_strategy MESSAGE LINE...
bad_strategy() {
    expected=$1
    shift
    write s.strategy "$@"
    refuses "$expected" check optimism.game s.strategy --budget 10
}

test_a_malformed_strategy_is_refused_with_its_place() {
    bad_strategy "s.strategy:2:1: the game has no state 'v100'; did you mean 'v10'?" '' 'v100 v1'
    bad_strategy "s.strategy:1:4: 'v0' has no action 'v9'; it has v1, v2" 'v0 v9'
    bad_strategy "s.strategy:1:1: 'v1' belongs to Env" 'v1 v4'
    bad_strategy "s.strategy:1:1: 'v0' has no action after it" v0
    bad_strategy 's.strategy:1:9: too many words' 'v0 v1 0 0'
    bad_strategy 's.strategy:1:7: the cost so far "-1" is negative' 'v0 v1 -1'
    bad_strategy 's.strategy:2:1: an earlier line gives this state another' 'v0 v1' 'v0 v2'
}

test_a_missing_move_names_the_state() {
    bad_strategy v4 'v0 v1'
}

test_saved_strategies_pass_the_check() {
    for input in optimism.game shortcut.grid; do
        for objective in admissible admissible-winning best-effort; do
            for prefer in cautious bold; do
                set -- --budget 10 --objective "$objective"
                exits 0 solve "$input" "$@" --prefer "$prefer" --strategy s.strategy
                exits 0 check "$input" s.strategy "$@"
            done
        done
    done
}

test_a_strategy_that_needs_more_memory_is_not_saved() {
    write m.game 'env e luck risk' 'sys a b s g trap' 'initial e' 'goal g' 'edge e a 0' 'edge e b 0' \
        'edge a g 3' 'edge a luck 1' 'edge luck g 0' 'edge luck s 0' 'edge b s 1' 'edge s g 9' \
        'edge s risk 4' 'edge risk g 0' 'edge risk trap 0'
    set -- --budget 20 --rule published --prefer bold --strategy s.strategy
    refuses "needs more memory than a .strategy file has: at 's' with 1 spent" solve m.game "$@"
    refuses "allows no action at 'unlucky'" solve lost-gamble.game "$@"
    [ ! -e s.strategy ] || fail 'a strategy was saved'
}

test_a_strategy_for_a_product_may_name_states_with_or_without_their_stage() {
    write t.game 'sys a b c' 'initial a' 'label b p' 'label c q' 'edge a b 1' 'edge a c 1' \
        'edge b a 1' 'edge c a 1'
    set -- --budget 9 --task 'F(p & F q)'
    exits 0 solve t.game "$@" --strategy s.strategy
    count s.strategy a@q 2
    exits 0 check t.game s.strategy "$@"
    write s.strategy 'a b' 'b a' 'a c 2'
    exits 0 check t.game s.strategy "$@"
}

run_tests
