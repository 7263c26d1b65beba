#!/bin/sh
# --nominal, --prefer nominal and --against nominal.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

# boxes STATUS COMMAND FLAG...: a job that costs 12 alone, and that the person could help with.
boxes() {
    exits "$@" "$examples/models/two-boxes/domain.pddl" "$examples/models/two-boxes/problem.pddl" \
        --env-actions human-move --task 'F(on(b0,l7) & on(b1,l8))'
}

# No win can be forced. The door is cheaper if someone opens it, and the stairs are usually clear.
stairs() {
    write stairs.game 'sys hall room' 'env door stairs' 'initial hall' 'goal room' \
        'edge hall door 1 knock' 'edge door room 0 open' 'edge door hall 0 ignore' \
        'edge hall stairs 4 climb' 'edge stairs room 0 clear' 'edge stairs hall 0 "blocked(a,b)"' "$@"
}

test_the_robot_finishes_beside_a_person_who_does_nothing() {
    for objective in admissible admissible-winning best-effort; do
        boxes 0 play -b 60 --objective $objective --prefer nominal --against nominal
        has out 'with 12 of 60 spent'
        count err '' 0
    done
    for look in --look-states=1000 --look-seconds=100; do
        boxes 0 play -b 60 $look --prefer nominal --against nominal
        has out 'with 12 of 60 spent'
    done
}

test_a_failed_run_tells_of_the_nominal_choice_if_that_arrives() {
    for flags in --prefer=cautious --prefer=bold --json --look-states=1000; do
        boxes 1 play -b 60 --against nominal $flags --record run
        count err 'with --prefer nominal, which counts on no help from Env, this run arrives for 12' 1
        lacks out 'prefer nominal'
        [ "$(wc -l <run)" -gt 100 ] || fail 'the second run was recorded'
    done
    for choice in cautious nominal; do
        boxes 1 play -b 60 --against nominal --objective least-regret --prefer $choice
        has err 'with --objective admissible-winning and --prefer nominal, which'
        has err 'this run arrives for 12'
    done
    yes pass | boxes 1 play -b 60 --against me || exit 1
    has err 'a run against nominal moves arrives for 12'
    for flags in '-b 11 --against nominal' '-b 60 --against adversary' '-b 60 --replay run' \
        '-b 13 --against nominal --prefer random'; do
        # shellcheck disable=SC2086
        "$command_path" play $flags "$examples/models/two-boxes/domain.pddl" \
            "$examples/models/two-boxes/problem.pddl" --env-actions human-move \
            --task 'F(on(b0,l7) & on(b1,l8))' >out 2>err
        has out spent
        lacks err hint
    done
    exits 1 play door.game -b 10 --prefer bold --against adversary
    lacks err hint
}

test_solve_gives_the_choice_and_the_value_only_if_asked() {
    boxes 0 solve -b 60 --json
    lacks out nominal
    lacks out nval
    for flags in '--prefer nominal' '--nominal pass' '--nominal pass -b 60'; do
        # shellcheck disable=SC2086
        boxes 0 solve $flags --json
        has out '"nominal":"transit(b0,l0)","nval":12'
    done
    boxes 0 solve --nominal human-move --json
    has out '"nval":null'
    stairs
    exits 0 solve stairs.game -b 9 --nominal ignore,clear
    has out 'Nominal:     a cost of 4, if Env keeps to nominal moves'
    has out 'allowed; the cautious and bold choice'
    has out '4  allowed; the nominal choice'
    exits 0 solve stairs.game -b 3 --nominal ignore,clear
    has out 'no goal is sure; if Env keeps to nominal moves, that needs a budget of 4'
    exits 0 solve stairs.game --nominal 'open, blocked(a,b)'
    has out 'allowed; the cautious, bold and nominal choice'
    exits 0 solve door.game -b 10 --objective admissible-winning --nominal open
    has out 'a cost of 10 if Env keeps to nominal moves (1 by risking the win)'
}

test_a_look_bounds_the_nominal_value() {
    for look in --look-states --look-seconds=100' --look-states'; do
        for states in 1 10 40 80 1000; do
            # shellcheck disable=SC2086
            boxes 0 solve -b 60 --prefer nominal $look $states --json
            sed 's/.*"nval_bounds":\[\([0-9]*\),\([0-9a-z]*\)\].*/\1 \2/; s/null/99/' out >bounds
            read -r low high <bounds
            [ $((low <= 12 && high >= 12)) = 1 ] || fail "nVal is not within $low and $high"
            count out '"nval":' $((low == high))
        done
        has out '"nval":12,"nval_bounds":[12,12]'
    done
}

test_list_values_draw_and_export_show_the_marks() {
    stairs
    exits 0 list stairs.game -b 4 --nominal ignore,clear --json
    has out '{"history":[],"state":"hall","spent":0,"allowed":["knock","climb"],"nominal":"climb"}'
    exits 0 list stairs.game -b 4 --nominal ignore,clear --prefer bold
    has out 'allowed: knock climb; bold: knock; nominal: climb'
    exits 0 values stairs.game --nominal ignore,clear --json
    has out '"state":"hall","owner":"sys","region":"pending","aval":null,"cval":1,"acval":1,"nval":4'
    exits 0 draw stairs.game --nominal ignore
    count out '(nominal)' 1
    has out 'ignore\n(nominal)'
    exits 0 draw stairs.game --nominal ignore,clear --transducer -b 8 --prefer nominal
    has out 'clear\n(nominal)'
    lacks out 'knock'
    for risk in take avoid; do
        exits 0 export stairs.game --nominal ignore,clear --risk $risk -o marked.game
        exits 0 solve marked.game --prefer nominal --json
        has out '"nominal":"climb","nval":4'
        count err '' 0
    done
}

test_a_saved_strategy_passes_the_check_and_an_image_plays_alike() {
    stairs 'nominal door ignore' 'nominal stairs clear'
    exits 0 solve stairs.game -b 9 --prefer nominal --strategy s.strategy -o s.adm
    has s.strategy 'hall climb'
    exits 0 check stairs.game s.strategy -b 9
    exits 0 play stairs.game -b 9 --prefer nominal --against nominal --json
    mv out expected
    exits 0 play s.adm -b 9 --prefer nominal --against nominal --json
    same out expected
    count err '' 0
    exits 1 play s.adm -b 9 --against nominal
    has err 'this run arrives for 4'
    refuses '--nominal cannot change a saved transducer' play s.adm -b 9 --nominal open
    exits 0 play stairs.game -b 9 --nominal open --prefer nominal --against nominal
    has out 'with 1 of 9 spent'
}

test_an_input_with_no_marks_gets_a_warning() {
    exits 0 solve door.game --prefer nominal -o door.adm
    has err "all of Env's actions count as nominal"
    exits 0 play door.adm -b 12 --against nominal
    has err 'save the transducer with --nominal'
}

test_env_draws_lots_among_its_nominal_moves() {
    stairs 'edge door hall 0 shout'
    for seed in 1 2 3 4 5 6; do
        "$command_path" play stairs.game -b 3 --nominal ignore,shout --against nominal --seed $seed
    done >out 2>err
    has out 'takes ignore'
    has out 'takes shout'
    lacks out 'takes open'
    stairs 'edge door door 0 dither'
    exits 1 play stairs.game -b 3 --nominal dither --against nominal
    has out 'Env stalls for ever'
}

test_people_on_a_grid_are_expected_to_wait() {
    for look in --risk=take --look-states=1000 --look-seconds=100; do
        exits 0 solve go-around.grid -b 20 $look --prefer nominal --json
        has out '"nominal":"east","nval":12'
    done
    # Whoever stands in the short way is not expected to leave it, once the pilot sees that far.
    exits 0 solve go-around.grid --look-moves 9 --prefer nominal --json
    has out '"nominal":"east"'
    for look in --risk=take --look-moves=2; do
        "$command_path" play go-around.grid -b 20 $look --prefer nominal --against nominal --json >out
        has out '"player":"env"'
        ! grep '"player":"env"' out | grep -v '"action":"wait"' || fail 'the person has moved'
        "$command_path" play go-around.grid -b 20 $look --nominal south --against nominal --json >out
        grep -m 1 '"player":"env"' out | grep -q '"action":"south"' || fail 'the person stayed'
    done
}

test_a_name_that_env_has_nowhere_is_refused() {
    refuses "Env has no action 'opne'; did you mean 'open'?" solve door.game --nominal ignore,opne
    refuses "Env has no action 'knock'; it has open, ignore" solve door.game --nominal knock
    refuses "Env has no action ''" solve door.game --nominal open,
    for look in --risk=take --look-moves=2 --look-states=9; do
        refuses "did you mean 'wait'?" solve go-around.grid $look --nominal wiat
        refuses "Env has no action 'knock'" solve door.game $look --nominal knock
        boxes 2 solve $look --nominal transit
        has err 'Env has no such move'
    done
    refuses "'check' does not take --nominal" check door.game x -b 3 --nominal open
    refuses "'list' takes --prefer cautious, bold or nominal" list door.game -b 3 --prefer me
}

test_a_look_gives_no_false_comfort() {
    for look in --look-states=5 '--look-seconds=100 --look-states=5' --look-moves=2; do
        # shellcheck disable=SC2086
        "$command_path" play go-around.grid -b 30 $look --against helper >out 2>err
        lacks err adversary
        # shellcheck disable=SC2086
        "$command_path" play go-around.grid -b 30 $look --against adversary >out 2>err
        count err 'the adversary sees no further than Sys looks' 1
    done
    lacks err circle
    exits 0 play go-around.grid -b 12 --look-states 1000 --against adversary
    lacks err adversary
    exits 0 play go-around.grid --look-seconds 100 --against adversary
    has err 'Sys keeps to the states that it explored'
    lacks err adversary
    has out 'with 12 spent'
    boxes 0 solve --look-moves 2
    has err 'on PDDL, --look-moves may circle for ever'
    boxes 2 solve --state-limit 10
    has err 'Try --look-seconds'
    lacks err look-moves
}

run_tests
