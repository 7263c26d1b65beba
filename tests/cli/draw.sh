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

test_a_graph_says_why_an_edge_is_ruled_out() {
    exits 0 draw ferry.game -b 12 --objective least-regret
    has out 'label="road: 10\n(more regret)"'
    has out 'label="home\n(3, 10)\nregret 2"'
    exits 0 draw ferry.game -b 12 --objective least-regret --transducer
    has out 'label="quay\nspent 1\nrival 10\nregret 2"'
}

test_a_risk_shows_levels_and_struck_edges() {
    exits 0 draw door-or-ledge.game --risk avoid
    count out '(struck)' 1
    has out 'label="climb: 1\n(struck)"'
    count out '\nexposed' 2
    exits 0 draw door-or-ledge.game --risk take -b 9
    count out '\nrecoverable' 3
    lacks out struck
}

test_a_look_shows_its_frontier() {
    exits 0 draw optimism.game --look-states 4
    count out '", style=dashed];' 3
    has out 'All values are lower bounds'
    refuses 'draw the part that --look-states N explores' draw optimism.game --look-moves 2
}

test_each_objective_runs_from_the_start_under_a_horizon() {
    for look in --look-moves=2 --look-states=3; do
        exits 0 draw shortcut.grid -b 40 "$look" --against helper --objective admissible,admissible
        count out 'Goal reached' 2
        [ "$(grep 'Goal reached' out | sed 's/.*Goal//' | uniq | wc -l)" = 1 ] || fail 'they differ'
    done
}

test_a_caption_has_the_regret_and_the_risk() {
    write line.grid S.G
    exits 0 draw line.grid -b 5 --objective least-regret --risk avoid
    has out 'spent 2 of 5, regret 0'
    has out avoid
}

test_a_board_with_no_run_is_drawn_whatever_its_game_would_take() {
    exits 0 draw warehouse.grid --people 100
    count out 'r=".28"' 100
}

test_play_and_draw_save_the_same_animation() {
    set -- go-around.grid -b 12 --against walkers
    exits 0 play "$@" --animate played.svg
    count played.svg '<animateMotion' 2
    lacks played.svg '<script'
    exits 0 draw "$@" --animate drawn.svg
    lacks out '<svg'
    same drawn.svg played.svg
    exits 0 play "$@" --animate -
    same out played.svg
}

test_an_animation_that_cannot_be_made_is_refused_before_the_run() {
    refuses 'needs a grid' play optimism.game -b 10 --animate a.svg
    lacks out Start
    refuses 'the animation is SVG' play go-around.grid -b 12 --animate a.gif
    refuses 'name one objective' draw go-around.grid -b 12 --objective admissible,best-effort \
        --animate a.svg
}

test_the_picture_of_the_warehouse_is_what_its_command_makes() {
    exits 0 play warehouse.grid --people 100 --against walkers --seed 34 --look-moves 3 \
        --objective admissible-winning --task 'F(a & F(b & F goal))' --animate warehouse.svg
    cmp warehouse.svg "$examples/../docs/pictures/warehouse.svg" || fail 'make the picture again'
    [ "$(wc -c <warehouse.svg)" -lt 100000 ] || fail 'the picture is too large'
}

run_tests
