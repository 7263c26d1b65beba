# shellcheck shell=sh
# The runs of the command that must be the same on every port, for run.sh. Each is `answers` or
# `refuses` and the command's arguments, and may read a pipe. They run in an empty folder, and the
# files that they leave there are compared too. Nothing here may depend on the clock.
games=${top:?}/examples/games
models=$top/examples/models
stored=$top/tests/stored

answers --version

# Games, under each objective and risk.
for game in "$games"/*.game; do
    answers values "$game" --json
    answers list "$game" --budget 20 --rule complete
done
answers solve "$games/door.game" --budget 12 --strategy door.strategy
answers check "$games/door.game" door.strategy --budget 4000000000000 --json
echo 'hall knock' | answers check "$games/door.game" - --budget 12 --objective least-regret
answers solve "$games/ferry.game" --budget 12 --objective least-regret --json
answers solve "$games/door-or-ledge.game" --budget 9 --risk avoid
answers solve "$games/door-or-ledge.game" --budget 9 --risk trust --objective best-effort
answers draw "$games/memory.game" --budget 20 --transducer
answers export "$games/memory.game" --unroll 20

# Totals past 32 bits.
answers solve "$games/door.game" --cost-scale 300000000 --budget 6000000000 --json
answers play "$games/memory.game" --cost-scale 300000000 --budget 6000000000 --prefer random

# Tasks.
answers task 'G(a -> F[1..3] b) & (c U d)' --trace 'a,c;c;b,d' --json
answers solve "$games/errands.grid" --task 'F(b & F a)' --json
answers export "$games/errands.grid" --task '!b U (a & F[0..9] b)' --restarts -o errands.game

# Grids, whole and with a pilot.
answers solve "$games/office.map" --sys 1,1 --env 13,7 --goal 17,1 --budget 30 \
    --objective least-regret --json
answers draw "$games/go-around.grid" --budget 12 --objective admissible,admissible-winning \
    --prefer bold --against helper -o go-around.svg
answers solve "$games/hall.grid" --look-moves 5 --objective admissible-winning --json
answers play "$games/errands.grid" --task 'F(b & F a)' --look-moves 4 --risk avoid --seed 7
answers play "$games/warehouse.grid" --people 100 --against walkers --look-moves 3 \
    --objective admissible-winning --record warehouse.run --animate warehouse.svg

# ROS maps, whose places are in metres.
answers solve "$games/lab.yaml" --sys 0.7,0.7 --env 4.8,3.2 --goal 1.8,3.2 --budget 12
answers export "$games/lab.yaml" --sys 0.7,0.7 --goal 1.8,3.2 --cell 0.15 -o lab.game
answers play "$games/lab.yaml" --sys 0.7,0.7 --goal 4.8,3.2 --cell 0.3 --people 3 \
    --against walkers --look-moves 3 --json

# The navigator, whose arithmetic is in doubles.
answers navigate "$games/lobby.yaml" --sys 1.5,1.5 --mark desk=2.5,6 --goal 14,7.5 --people 8 \
    --task 'F(desk & F goal)' --json --animate lobby.svg
printf '%s\n' '0 0 0.3 0.1 2 0.5 -1 0' 'block 1 -1 2 1' 'want 1 1' '0.6 0 0.5 0' '0 nan 1 1' |
    answers navigate --goal 5,0

# PDDL.
answers values "$models/ford/domain.pddl" "$models/ford/problem.pddl"
answers play "$models/arch/domain.pddl" "$models/arch/problem.pddl" --env-actions put-back \
    --task-file "$models/arch/task.ltlf" --budget 13 --against helper
boxes=$models/two-boxes
answers export "$boxes/domain.pddl" "$boxes/problem.pddl" --env-actions human-move \
    --task-file "$boxes/task.ltlf" -o boxes.game

# Looks.
answers solve "$games/go-around.grid" --budget 12 --look-states 20 --json
answers solve "$games/office.map" --sys 1,1 --env 13,7 --goal 17,1 --budget 26 --look-states 100000
answers solve "$boxes/domain.pddl" "$boxes/large.pddl" --env-actions human-move \
    --task-file "$boxes/task.ltlf" --budget 20 --look-states 500 --json

# Images: those that this port writes, and the stored ones of each format.
answers solve "$games/go-around.grid" --objective admissible-winning -o winning.adm
answers play winning.adm --budget 14 --prefer random --json
answers solve "$games/errands.grid" --task 'F(b & F a)' --objective least-regret --risk avoid \
    -o errands.c
for image in "$stored"/*/*.adm; do
    answers play "$image" --budget 11 --prefer random --seed 3 --json
done

# Refusals.
printf 'sys a\nedge a a 4294967296\n' | refuses solve -
head -c 100 winning.adm >short.adm
refuses play short.adm --budget 12
refuses task 'F (a &'
refuses solve missing.game
refuses solve "$games/office.map" --sys 1,1 --env 13,7 --goal 17,1 --state-limit 1000
