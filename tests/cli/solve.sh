#!/bin/sh
# solve, values, list and export.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_solve_gives_both_cases_and_what_is_ruled_out() {
    exits 0 solve optimism.game --budget 10 --objective admissible-winning
    has out 'Worst case:  a cost of at most 10'
    has out 'a cost of 3 if Env helps (1 by risking the win)'
    has out 'ruled out: it leaves the winning region, where the worst case is 10'
}

test_solve_gives_the_keys_of_the_contract() {
    exits 0 solve optimism.game --budget 10 --json
    has out '{"states":11,"edges":15,"region":"winning","aval":10,"cval":1,"allowed":["v1","v2"],"load_seconds":'
    has out ',"solve_seconds":'
    has out '"cautious":"v1","bold":"v2"}'
    exits 0 solve bin.game --json
    lacks out cautious
    has out '"region":"pending","aval":null,"cval":1,'
}

test_solve_with_no_budget_gives_the_least_budgets() {
    exits 0 solve go-around.grid --state-limit 722
    has out 'Start:       0,4/0,1/sys'
    has out 'whatever Env does, with a budget of 12 or more'
    has out 'if Env helps, with a budget of 5 or more'
}

test_the_objective_decides_the_first_actions_on_a_grid() {
    exits 0 solve go-around.grid --budget 12 --json
    has out '"allowed":["north","east","wait"]'
    exits 0 solve go-around.grid --budget 12 --json --objective admissible-winning
    has out '"allowed":["east"]'
}

test_a_goal_out_of_reach_is_a_no() {
    exits 1 solve go-around.grid --budget 4
    has out 'a chance needs a budget of 5'
    exits 1 list go-around.grid --budget 4
}

test_a_dead_end_gets_a_short_warning_only_if_it_looks_like_a_slip() {
    exits 0 solve lost-gamble.game
    count err '' 0
    long=$(printf '%0500d' 0)
    write slip.game "sys a $long b" 'initial a' 'goal b' "edge a $long 1"
    exits 1 solve slip.game
    has err 'is a dead end, and no goal can be reached'
    [ "$(wc -c <err)" -lt 140 ] || fail 'the warning is long'
    write stuck.game 'sys a b' 'initial a' 'goal b'
    exits 1 solve stuck.game
    has err 'the start is a dead end'
    count err '' 1
}

test_a_start_at_the_goal_gets_a_warning() {
    write at.game 'sys a' 'initial a' 'goal a'
    exits 0 solve at.game
    has err 'warning: the start is already a goal'
}

test_a_free_cycle_has_values_but_no_strategies() {
    write free.game 'sys a b' 'initial a' 'goal b' 'edge a a 0' 'edge a b 1'
    exits 0 values free.game
    exits 0 solve free.game
    has out 'with a budget of 1 or more'
    has out 'There is no strategy: Sys can loop at no cost'
    exits 0 solve free.game --json
    has out '"aval":1,"cval":1,"allowed":null'
    refuses cycle solve free.game --budget 5
    refuses cycle solve free.game -o free.adm
}

test_values_has_a_row_for_each_state() {
    exits 0 values optimism.game --json
    count out '"state"' 11
    has out '{"state":"v0","owner":"sys","region":"winning","aval":10,"cval":1,"acval":3,"level":"recoverable"}'
    exits 0 values optimism.game
    has out 'v2     env    pending         inf          0      0'
}

test_list_tells_histories_to_one_state_apart() {
    exits 0 list memory.game --budget 20 --rule complete --json
    has out '{"history":["v1","v3","v6","v7"],"state":"v7","spent":2,"allowed":["v8"]}'
    has out '{"history":["v2","v4","v6","v7"],"state":"v7","spent":2,"allowed":["v8","v9"]}'
}

test_list_says_when_it_stops_at_the_limit() {
    exits 0 list go-around.grid --budget 12 --limit 3
    count out allowed: 3
    has err 'stopped at the limit of 3 histories'
}

test_an_exported_game_has_the_same_values() {
    exits 0 export go-around.grid -o grid.game
    exits 0 values - --json <grid.game
    mv out exported
    exits 0 values go-around.grid --json
    same out exported
}

test_export_unrolls_to_a_budget() {
    exits 0 export optimism.game --unroll 5
    has out v4@1
    has out over-budget
    lacks out @6
}

test_the_c_array_holds_the_bytes_of_the_image() {
    exits 0 solve optimism.game -o o.adm
    exits 0 solve optimism.game -o my-plan.c
    has my-plan.c 'alignas(8) const unsigned char my_plan_image[] = {'
    od -An -v -tx1 o.adm | tr -d ' \n' >image
    sed -n '/^    0x/s/0x//gp' my-plan.c | tr -d ' ,\n' >array
    same image array
}

run_tests
