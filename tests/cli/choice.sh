#!/bin/sh
# Least regret and risk.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

write_ferry() {
    write f.game 'sys home stranded town' 'env quay' 'initial home' 'goal town' \
        'edge home town 10 road' 'edge home quay 1 ferry' 'edge quay town 2 sails' \
        'edge quay stranded 0 cancelled' 'edge stranded town 11 road'
}

# write_ledge [LINE...]: the lines say what else Sys can do in the hall.
write_ledge() {
    write l.game 'sys gate hall lab fallen' 'env door ledge' 'initial hall' 'goal lab' "$@" \
        'edge gate hall 1 enter' 'edge hall ledge 1 climb' 'edge door lab 0 opens' \
        'edge door hall 0 shut' 'edge ledge lab 0 holds' 'edge ledge fallen 0 breaks'
}

test_least_regret_depends_on_the_budget() {
    write_ferry
    exits 0 solve f.game -b 12 --objective least-regret --json
    has out '"allowed":["ferry"]'
    has out '"regret":2}'
    exits 0 solve f.game -b 11 --objective least-regret --json
    has out '"allowed":["road"]'
    has out '"regret":7}'
    exits 0 solve f.game -b 9 --objective least-regret --json
    has out '"regret":null}'
    exits 0 solve f.game -b 12 --objective least-regret
    has out 'ruled out: its regret is 7, and the least is 2'
}

test_least_regret_gives_a_reason_for_ties_and_where_no_win_can_be_forced() {
    write tie.game 'sys a b' 'env e' 'initial a' 'goal b' 'edge a b 4 sure' 'edge a e 2 chance' \
        'edge e b 0 fast' 'edge e b 4 slow'
    exits 0 solve tie.game -b 9 --objective least-regret
    has out 'another has the same regret, and a worst case of 4'
    write_ledge 'edge hall door 3 knock'
    exits 0 solve l.game -b 9 --objective least-regret
    has out 'no win can be forced, and another has a best case of 1'
}

test_least_regret_has_one_rule() {
    refuses 'only the committed rule' list door.game -b 12 --objective least-regret --rule complete
}

test_a_failed_check_of_regret_shows_the_env_and_the_better_reply() {
    write_ferry
    write road.strategy 'home road'
    exits 0 check f.game road.strategy -b 12 --json
    lacks out regret
    exits 1 check f.game road.strategy -b 12 --objective least-regret
    has out 'It plays:     road, and pays 10'
    has out 'Better reply: ferry [sails], and pays 3'
    exits 1 check f.game road.strategy -b 12 --objective least-regret --json
    has out '"mistake":"regret","regret":7,"least_regret":2'
    has out '"reply":{"history":["ferry","sails"],"paid":3}'
    exits 0 solve f.game -b 12 --objective least-regret --strategy best.strategy
    exits 0 check f.game best.strategy -b 12 --objective least-regret
}

test_solve_tells_of_ruin_only_where_it_can_be_avoided() {
    write_ledge 'edge hall door 3 knock'
    exits 0 solve l.game -b 9
    has out 'the cautious choice can end in ruin; under --risk avoid it cannot'
    sed 's/initial hall/initial gate/' l.game >later.game
    exits 0 solve later.game
    has out 'can end in ruin'
    exits 0 solve l.game -b 9 --risk avoid
    lacks out 'can end in ruin'
    write_ledge 'edge hall hall 1 wait'
    exits 0 solve l.game -b 9
    has out 'can end in ruin'
    for other in '' 'edge hall lab 5 stairs'; do
        write_ledge "$other"
        exits 0 solve l.game -b 9
        lacks out 'can end in ruin'
    done
}

test_a_risk_strikes_edges_in_every_command() {
    write_ledge 'edge hall door 3 knock'
    exits 0 solve l.game -b 9 --risk avoid
    has out 'so --risk strikes it'
    exits 0 list l.game -b 9 --risk avoid
    has out 'allowed: knock'
    lacks out climb
    exits 0 values l.game --risk avoid --json
    has out '"state":"hall","owner":"sys","region":"pending","aval":null,"cval":3,"acval":3,"level":"recoverable"'
    write climb.strategy 'hall climb'
    exits 0 check l.game climb.strategy -b 9
    exits 1 check l.game climb.strategy -b 9 --risk avoid
    has out 'climb, which --risk avoid strikes'
    exits 0 export l.game --risk avoid --unroll 9
    has out knock
    lacks out climb
}

test_trust_strikes_the_ruin_that_cannot_be_avoided() {
    write_ledge
    exits 0 export l.game --risk trust
    has out climb
    lacks out breaks
    exits 0 values l.game --risk trust --json
    has out '"state":"hall","owner":"sys","region":"winning","aval":1,"cval":1,"acval":1,"level":"exposed"'
}

test_what_is_saved_keeps_its_risk() {
    write_ledge 'edge hall door 3 knock'
    exits 0 solve l.game -b 9 --risk avoid -o l.adm --strategy l.strategy
    has l.strategy 'risk avoid'
    exits 0 check l.game l.strategy -b 9 --risk avoid
    exits 0 play l.adm -b 9 --against helper
    has out knock
    refuses 'was solved for avoid' play l.adm -b 9 --risk take
}

run_tests
