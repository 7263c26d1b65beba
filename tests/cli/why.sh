#!/bin/sh
# solve --why.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh
judge=$PWD/tests/cli/why.awk
risk=take

# describe INPUT...: begins a case for why.awk, and sets `actions` to those of the start.
describe() {
    exits 0 export "$@"
    actions=$(awk '$1 == "initial" { s = $2 } $1 == "edge" && $2 == s { print (NF > 4 ? $5 : $3) }' out)
    cat out >>cases
    "$command_path" values "$@" --risk "$risk" --json >>cases 2>err || fail 'no values'
}

# ask BUDGET INPUT...: asks about each of those actions.
ask() {
    budget=$1
    shift
    for action in $actions; do
        echo "budget $budget"
        "$command_path" solve "$@" -b "$budget" --risk "$risk" --why "$action" --json 2>err
        [ $? -lt 2 ] || fail "solve $* -b $budget --why $action" >&2
    done >>cases
}

# holds REASON...: the plays bear out all verdicts, among which are these.
holds() {
    awk -f "$judge" cases >verdicts || fail 'awk failed'
    ! grep fault verdicts || fail 'a play is wrong'
    for reason; do
        grep -qx "$reason" verdicts || fail "no verdict is $reason"
    done
}

# Env moves for nothing half the time, so it has free loops.
random_game() {
    awk -v seed="$1" 'function pick(n) { seed = (seed * 75 + 74) % 65537; return seed % n }
    BEGIN {
        print "sys s0 s1 s2 s3 s8 s9\nenv s4 s5 s6 s7\ninitial s0\ngoal s9"
        for (s = 0; s < 8; s++)
            for (a = s ? 1 + pick(3) : 3; a-- > 0;) {
                to = pick(3) ? (s ? pick(10) : 4 + pick(4)) : 9
                print "edge s" s, "s" to, s < 4 ? 1 + pick(to == 9 ? 9 : 2) : pick(2) * pick(6), "a" a
            }
    }'
}

test_plays_bear_out_the_verdicts_of_random_games() {
    for seed in $(seq "${WHY_GAMES:-16}"); do
        random_game "$seed" >random.game
        risk=$([ $((seed % 3)) = 1 ] && echo avoid || echo take)
        describe random.game
        ask $((3 + seed % 9)) random.game --objective admissible-winning
        ask $((3 + seed % 9)) random.game --objective least-regret
        ask 30 random.game --objective "$([ $((seed % 2)) = 0 ] && echo admissible || echo least-regret)"
    done
    holds allowed out-of-reach leaves-winning cannot-beat more-regret less-hope struck
}

# The cheapest action has more regret only by its later choices, and not on its worst play.
test_regret_is_shown_where_the_worst_play_has_little() {
    write late.game 'sys start late goal' 'env first second third' 'initial start' 'goal goal' \
        'edge start first 1 enter' 'edge start goal 9 pay' 'edge first late 0 on' \
        'edge late second 1 near' 'edge late third 1 far' 'edge second goal 0 cheap' \
        'edge second goal 12 dear' 'edge third goal 1 cheap' 'edge third goal 13 dear'
    describe late.game
    ask 30 late.game --objective least-regret
    holds more-regret
    exits 0 solve late.game --objective least-regret --why enter
    has out 'Most regret:  enter [on] near [dear], and pays 14'
    has out 'In hindsight: enter [on] far [cheap], and pays 3'
}

test_a_lost_tie_shows_the_play_that_decides_it() {
    write tie.game 'sys start goal' 'env luck less' 'initial start' 'goal goal' \
        'edge start goal 4 flat' 'edge start luck 1 lucky' 'edge luck goal 3 no' \
        'edge luck goal 1 yes' 'edge start less 1 luckier' 'edge less goal 0 yes' \
        'edge less goal 9 no'
    describe tie.game
    ask 9 tie.game --objective least-regret
    holds loses-tie
}

test_a_struck_action_is_shown_to_end_in_ruin() {
    risk=trust
    describe door-or-ledge.game
    ask 9 door-or-ledge.game
    holds allowed struck
    write far.game 'sys start ledge goal pit' 'env door step' 'initial start' 'goal goal' \
        'edge start door 1 knock' 'edge door goal 0 opens' 'edge door start 0 shut' \
        'edge start ledge 1 climb' 'edge ledge ledge 1 wait' 'edge ledge step 1 go' \
        'edge step goal 0 holds' 'edge step pit 0 breaks'
    exits 0 solve far.game --risk avoid --why climb
    has out 'At worst:     climb go [breaks], and no way is left to a goal'
    has out 'At worst:     knock [shut] knock, and repeats the last 2 for ever'
}

test_plays_follow_a_task_and_a_look() {
    boxes=$examples/models/two-boxes
    set -- "$boxes/domain.pddl" "$boxes/problem.pddl" --env-actions human-move \
        --task-file "$boxes/visit-1.ltlf"
    describe "$@"
    ask 16 "$@" --objective admissible-winning
    ask 16 "$@" --objective admissible-winning --look-states 1000
    describe go-around.grid
    ask 12 go-around.grid --objective best-effort --look-seconds 100
    holds allowed leaves-winning
}

test_the_text_names_the_move_of_env_and_the_better_action() {
    exits 0 solve door.game -b 10 --objective admissible-winning --why knock
    tail -n 6 out >why
    write expected \
        "knock is ruled out: it leaves the winning region, where the worst case is 10. Env's moves are in brackets." \
        '  At worst:     knock [ignore] corridor, and pays 11, which is over the budget' \
        '  Most harm:    [ignore], which is move 2' \
        '  At best:      knock [open], and pays 1' \
        'Better is corridor:' \
        '  It plays:     corridor, and pays 10'
    same why expected
    exits 0 solve door.game --why knock
    has out 'knock is allowed, as a gamble.'
    lacks out Better
    exits 1 solve door.game -b 0 --why garden
    has out 'garden is allowed, but only because no action leads to a goal within the budget.'
}

test_a_look_that_is_not_exact_claims_no_more_than_it_saw() {
    exits 0 solve go-around.grid -b 12 --look-states 20 --why east
    has out 'As far as Sys looks, east is'
    has out 'and leaves the look, to pay at least'
    exits 0 solve go-around.grid -b 12 --look-seconds 100 --look-states 50 --why east \
        --objective least-regret
    has out 'east is left out, though it may be no mistake'
    has out 'and no way on is known'
    lacks out 'no way is left'
}

test_the_middle_of_a_long_play_is_left_out() {
    awk 'BEGIN { print "initial s0\ngoal s300\nsys s300"
        for (s = 0; s < 300; s++) print "sys s" s "\nedge s" s, "s" s + 1, 1 }' >long.game
    exits 0 solve long.game --why s1
    has out 's150 ... 100 more ... s251 '
    has out 's300, and pays 300'
}

test_what_cannot_be_judged_is_refused() {
    refuses "no action 'knok' at the start; did you mean 'knock'?" solve door.game --why knok
    refuses 'use --look-states' solve go-around.grid --look-moves 2 --why east
    refuses '--why needs standard output' solve door.game -b 9 --why knock --strategy -
    sed 's/initial hall/initial door/' door.game >env.game
    refuses 'Env moves first' solve env.game --why open
    sed 's/initial hall/initial room/' door.game >done.game
    refuses 'there is none' solve done.game --why knock
    echo 'edge hall hall 0 idle' >>door.game
    refuses 'zero' solve door.game --why knock
}

run_tests
