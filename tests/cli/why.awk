# Replays what `solve --why --json` shows, and holds it to the verdict. It prints each reason that it
# has met, and each fault. The input has, again and again: a game as `export` writes it, its
# `values --json`, and then lines `budget B`, each followed by an answer.

# The value of the first such key in a text, without quotes.
function field(text, key) {
    if (!match(text, "\"" key "\":(\"[^\"]*\"|[^,}]*)"))
        return ""
    text = substr(text, RSTART + length(key) + 3, RLENGTH - length(key) - 3)
    gsub(/"/, "", text)
    return text
}

function total(text) {
    return text == "null" ? INFINITY : text + 0
}

function from(text, key) {
    return substr(text, index(text, "\"" key "\":{"))
}

function expect(holds, what) {
    if (!holds)
        print "fault: " what ", at budget " budget ": " $0
}

# Gives a play's cost, or INFINITY if it meets no goal. It leaves `count`, `moves`, `states`, `end`.
function replay(text, first,    i, spent, history) {
    history = substr(text, index(text, "[\"") + 2)
    count = split(substr(history, 1, index(history, "\"]") - 1), moves, "\",\"")
    states[0] = initial
    for (i = 1; i <= count; i++) {
        expect((states[i - 1], moves[i]) in target && !(states[i - 1] in goals), "no move " i)
        spent += cost[states[i - 1], moves[i]]
        states[i] = target[states[i - 1], moves[i]]
    }
    end = field(text, "end")
    i = field(text, "harm")
    expect(first == "" || moves[1] == first, "the first move")
    expect(spent == field(text, "spent") + 0, "the cost")
    expect(i == "null" || owner[states[i]] == "env", "the harm")
    expect((end == "goal") == (states[count] in goals), "the goal")
    expect(end != "lost" || cval[states[count]] == INFINITY, "the ruin")
    expect(end != "unexplored" || field($0, "exact") != "", "the look")
    i = field(text, "repeated") + 0
    expect(end == "loop" ? i > 0 && states[count - i] == states[count] : i == 0, "the loop")
    return end == "goal" ? spent : INFINITY
}

function cut(payoff) {
    return payoff > budget ? INFINITY : payoff
}

# What an action leads to, by a value of its target.
function after(action, values) {
    return cut(cost[initial, action] + values[target[initial, action]])
}

# A reply must leave the play at a move of Sys, or else it meets another Env.
function check_hindsight(action,    paid, played, i) {
    paid = replay(from($0, "play"), action)
    for (i = 1; i <= count; i++)
        played[i] = moves[i]
    expect(paid <= budget, "the regretted play")
    expect(paid - replay(from($0, "reply"), "") > total(field($0, "regret")), "the regret")
    for (i = 1; i < count && moves[i] == played[i]; i++)
        continue
    expect(owner[states[i - 1]] == "sys", "the reply")
}

function check_answer(why,    reason, action, worst, best, ruined, better, sure, hope) {
    print reason = field(why, "reason")
    action = field(why, "action")
    worst = cut(replay(from(why, "worst"), action))
    ruined = end == "lost"
    best = cut(replay(from(why, "best"), action))
    if (reason != "struck")
        expect(worst == after(action, aval) && best >= after(action, cval), "the two cases")
    expect((reason == "allowed") == (field(why, "better") == "null"), "the better action")
    if (reason == "allowed")
        return
    better = from(why, "better")
    expect(field(better, "action") == field($0, "cautious"), "the cautious choice")
    sure = cut(replay(from(better, "worst"), field(better, "action")))
    hope = cut(replay(from(better, "best"), field(better, "action")))
    if (reason == "out-of-reach")
        expect(best == INFINITY && hope < INFINITY, reason)
    if (reason == "leaves-winning")
        expect(worst == INFINITY && sure < INFINITY, reason)
    if (reason == "cannot-beat")
        expect(best >= sure && (worst > sure || best > hope), reason)
    if (reason == "struck")
        expect(ruined, reason)
    if (reason == "loses-tie")
        expect(worst > sure || (worst == sure && best > hope), reason)
    if (reason == "less-hope")
        expect(sure == INFINITY && best > hope, reason)
    if (reason == "more-regret")
        check_hindsight(action)
}

BEGIN { INFINITY = 1e18 }
$1 == "format" { split("", target); split("", goals) }
$1 == "initial" { initial = $2 }
$1 == "goal" { for (i = 2; i <= NF; i++) goals[$i] }
$1 == "edge" { target[$2, NF > 4 ? $5 : $3] = $3; cost[$2, NF > 4 ? $5 : $3] = $4 }
$1 == "budget" { budget = $2 + 0 }
/^\{"state":/ {
    state = field($0, "state")
    owner[state] = field($0, "owner")
    aval[state] = total(field($0, "aval"))
    cval[state] = total(field($0, "cval"))
}
/^\{"states":/ { check_answer(from($0, "why")) }
