#!/bin/sh
# Files of each released format, in the directory of its version. They are never rewritten.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh
v1=$PWD/tests/stored/1
v2=$PWD/tests/stored/2
v3=$PWD/tests/stored/3

test_a_format_1_game_opens_whole() {
    exits 0 export "$v1/all.game"
    count out 'edge ' 10
    has out 'edge weather "hard way" 0 "\"rain\"!"'
    has out 'label easy dry'
    has out 'label "" flooded'
    exits 0 solve "$v1/all.game" --json
    has out '"states":8,"edges":10,"region":"winning","aval":11,"cval":3,'
}

test_a_format_1_grid_opens_whole() {
    exits 0 solve "$v1/all.grid" --task '!b U (a & F goal)' --json
    has out '"region":"winning","aval":5,"cval":5,"allowed":["east"]'
}

test_a_format_1_strategy_opens_whole() {
    exits 0 check "$v1/all.game" "$v1/all.strategy" --budget 11 --json
    has out '"passed":true,"best":3,"worst":11,'
}

# plays_alike IMAGE INPUT...: runs that arrive are alike, and so are those that do not.
plays_alike() {
    image=$1
    shift
    for seed in 1 2 3 4 5 6 7 8; do
        ended=0
        "$command_path" play "$@" --budget 11 --prefer random --seed $seed --json >solved || ended=1
        exits $ended play "$image" --budget 11 --prefer random --seed $seed --json
        same solved out
        cat out >>all
    done
    has all '"outcome":"reached"'
}

test_a_format_1_image_with_safe_paths_plays_as_its_source() {
    plays_alike "$v1/winning.adm" "$v1/all.game" --objective admissible-winning
}

test_a_format_1_image_with_a_task_plays_as_its_source() {
    plays_alike "$v1/task.adm" "$v1/all.grid" --task '!b U (a & F goal)'
}

test_a_format_2_image_of_least_regret_plays_as_its_source() {
    plays_alike "$v2/regret.adm" "$v2/crossing.game" --objective least-regret
}

test_a_format_2_image_with_a_risk_plays_as_its_source() {
    plays_alike "$v2/avoid.adm" "$v2/crossing.game" --objective admissible-winning --risk avoid
}

test_a_format_2_image_with_both_and_a_task_plays_as_its_source() {
    plays_alike "$v2/task.adm" "$v2/crossing.game" --objective least-regret --risk trust \
        --task 'F (dry & F there)'
}

test_a_format_3_image_with_nominal_fronts_plays_as_its_source() {
    plays_alike "$v3/winning.adm" "$v3/marks.game" --objective admissible-winning
    exits 0 play "$v3/winning.adm" --budget 20 --prefer nominal --against nominal --json
    has out '"outcome":"reached","moves":2,"state":"home","spent":10'
}

test_a_format_3_image_with_a_risk_and_a_task_plays_as_its_source() {
    plays_alike "$v3/task.adm" "$v3/marks.game" --risk trust --task 'F (high & F there)'
}

test_a_game_with_marks_opens_whole() {
    exits 0 export "$v3/marks.game"
    count out 'nominal ' 2
    has out 'nominal ledge usual'
    has out 'nominal road usual'
}

test_a_game_with_unread_states_opens_whole() {
    exits 0 solve "$v2/unread.game" --task 'G !noise & F there' --json
    has out '"region":"winning","aval":3,"cval":3,'
}

test_a_grid_of_several_people_opens_and_its_run_replays() {
    exits 0 solve "$v2/people.grid" --json
    has out '"states":16558,"edges":59534,"region":"pending","aval":null,"cval":7,'
    exits 0 play "$v2/people.grid" --look-moves 2 --objective admissible-winning \
        --replay "$v2/people.run" --json
    has out '"outcome":"reached","moves":15,"state":"4,3/2,3/2,0/env","spent":8'
}

run_tests
