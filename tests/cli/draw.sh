#!/bin/sh
# draw, and names that must stay text.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

test_a_graph_follows_the_conventions_of_the_paper() {
    exits 0 draw optimism.game
    count out shape=ellipse 6
    count out shape=box 5
    count out peripheries=2 1
    has out 'label="v0\n(1, 10)"'
    lacks out penwidth
}

test_a_budget_marks_edges_as_allowed_always_sometimes_or_never() {
    exits 0 draw optimism.game --budget 10 --objective admissible-winning
    count out penwidth=2.5 4
    count out style=dotted 2
    exits 0 draw memory.game --budget 20 --rule complete
    has out style=dashed
}

test_the_transducer_shows_one_state_with_two_promises() {
    exits 0 draw memory.game --budget 20 --transducer
    count out 'label="v7\nspent 2' 2
}

test_too_large_a_picture_is_refused_with_a_hint() {
    refuses 'with --transducer' draw memory.game --limit 5
    refuses 'lower --budget' draw go-around.grid --budget 40 --transducer
}

test_a_grid_shows_runs_side_by_side() {
    exits 0 draw go-around.grid -b 12 --objective admissible,admissible-winning --prefer bold \
        --against helper -o two.svg
    has two.svg '<svg'
    has two.svg '>admissible-winning<'
    count two.svg 'Goal reached' 2
}

test_a_file_name_of_another_format_is_refused() {
    refuses 'this picture is DOT' draw bin.game -o bin.svg
    refuses 'this picture is SVG' draw go-around.grid -o grid.png
}

write_odd_game() {
    odd='"a \"q\" \\N <b>&amp;\x1B\n\xFF é"'
    write odd.game "sys $odd g" "initial $odd" 'goal g' "edge $odd g 1 $odd"
}

test_names_stay_text_in_dot_json_and_plain_output() {
    write_odd_game
    exits 0 draw odd.game
    has out 'a \"q\" \\N <b>&amp;amp;\\x1B\\n\\xFF é'
    exits 0 values odd.game --json
    has out '"a \"q\" \\N <b>&amp;\u001b\n\ufffd é"'
    exits 0 values odd.game
    has out "$odd"
}

test_names_survive_games_strategies_and_runs() {
    write_odd_game
    exits 0 export odd.game -o again.game
    exits 0 solve again.game -b 1 --strategy s.strategy
    exits 0 check odd.game s.strategy -b 1
    exits 0 play again.game -b 1 --record r.run
    exits 0 play odd.game -b 1 --replay r.run
    has out 'Goal reached'
}

run_tests
