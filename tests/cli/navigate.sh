#!/bin/sh
# admissible navigate: its lines, its flags, its simulation and its animation.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

lobby=$examples/games/lobby.yaml

# answer N TEXT: the Nth answer has the text.
answer() {
    sed -n "$1p" out >line
    has line "$2"
}

test_only_ticks_are_answered_each_by_one_line() {
    write in '0 0 0 0' '' '# a comment' 'goal 0 -5' '0 0 0 0 20 20 0 0' 'want -9 0' '0 0 0 0' \
        '0 0 0 0' '0 -4.9 0 -1'
    exits 0 navigate --goal 5,0 <in
    count out status 5
    answer 1 '{"vx":0.25,"vy":0,"worst":5.11,'
    answer 2 '"vx":0,"vy":-0.25,'
    answer 3 '"vx":-0.25,"vy":0,'
    answer 4 '"vx":0,"vy":-0.25,'
    answer 5 '{"vx":0,"vy":-0.75,"worst":0,"best":0,"status":"arrived"}'
    same err /dev/null
}

test_lines_may_be_as_windows_writes_them() {
    printf '\357\273\277GOAL 0 5\r\n\t0  0\t0 0 \r\n+0 0e0 .0 -0' >in
    exits 0 navigate --goal 5,0 <in
    count out '"vx":0,"vy":0.25,' 2
    same err /dev/null
}

test_a_bad_tick_is_refused_and_brakes_and_the_run_goes_on() {
    write in '0 0 1 0 3 nan 0 0' 'nan 0 1 0' '0 0 1 0 5' '0 0 x 0' 'None 0 0 1' '0,5 0 1 0' \
        '0 0 1 0 1e300 0 0 0' '0 0 1 0'
    exits 0 navigate --goal 5,0 <in
    count out '"worst":null,"best":null,"status":"refused"' 7
    count out '"vx":0.75,"vy":0,' 5
    answer 4 '"vx":0.5,"vy":0,'
    answer 5 '"vx":0,"vy":0.75,'
    answer 8 '"status":"moving"'
    has err "<stdin>:1: 'nan' is no finite number"
    has err '<stdin>:3: a tick has X Y VX VY for the robot and for each person, but this has 5'
    has err "<stdin>:6: '0,5' is no finite number; part numbers by blanks"
    has err '<stdin>:7: person 1 is at 1e+300,0'
}

test_another_bad_line_gets_a_message_and_no_answer() {
    write in 'gaol 1 2' 'goal 1' 'block 0 0 inf 1' 'want 1 2 3' 'what is this then' '0 0 0 0'
    exits 0 navigate --goal 5,0 <in
    count out status 1
    answer 1 '"vx":0.25,"vy":0,'
    has err "<stdin>:1: unknown word 'gaol'; did you mean 'goal'?"
    has err '<stdin>:2: write goal X Y, with 2 numbers and not 1'
    count err '<stdin>:' 5
}

test_obstacles_and_a_mask_close_the_way_and_the_maps_walls_stay() {
    write in '1.5 1.5 0 0' 'block 3.5 1.5 4.5 3.5' '1.5 1.5 0 0' 'clear 0 0 16 9' '1.5 1.5 0 0' \
        'want 9 0' '3.549 1 0 0'
    exits 0 navigate "$lobby" --goal 14,7.5 <in
    answer 1 moving
    answer 2 '"worst":null,"best":null,"status":"no-way"'
    answer 3 moving
    answer 4 '"vx":0.00'
    write mask.pgm P2 '1 1' 255 0
    write mask.yaml 'image: mask.pgm' 'resolution: 2' 'origin: [3, 1.5, 0]' 'negate: 0' \
        'occupied_thresh: 0.65' 'free_thresh: 0.196'
    exits 1 navigate "$lobby" --keep-out mask.yaml --sys 1.5,1.5 --goal 14,7.5
    has out 'No way after 0.0 s'
}

test_each_setting_takes_effect() {
    exits 1 navigate "$lobby" --sys 1.5,1.5 --goal 14,7.5 --radius 0.55
    exits 0 navigate --sys 0,0 --goal 10,0 --speed 2 --acceleration 20 --period 0.25 --tolerance 2
    has out 'Arrived after 4.0 s.'
    write in 'want 1 0' '0 0 1 0 1.6 0 0 0'
    exits 0 navigate --goal 5,0 <in
    has out '"vx":1,"vy":0,'
    for flag in --person-radius --error --surprise; do
        exits 0 navigate --goal 5,0 $flag 2 <in
        lacks out '"vx":1,"vy":0,'
    done
}

test_a_simulated_robot_runs_an_errand_among_walkers() {
    set -- navigate "$lobby" --sys 1.5,1.5 --mark desk=2.5,6 --goal 14,7.5 --people 8 \
        --task 'F(desk & F goal)'
    exits 0 "$@" --json
    answer 1 '{"time":0,"x":1.5,"y":1.5,"vx":'
    answer '$' '{"outcome":"arrived",'
    answer '$' '"to_blame":0}'
    awk -F '[:,]' '($4 - 2.5) ^ 2 + ($6 - 6) ^ 2 <= 0.0625 { seen = 1 } END { exit !seen }' out ||
        fail 'it was never at the desk'
    mv out first
    exits 0 "$@" --json
    same out first
    exits 1 "$@" --limit 20 --seed 2
    has out 'Stopped at the limit after 2.0 s'
}

test_a_recording_is_read_as_people_save_it() {
    write plain '0 1 0 3' '1 1 0 -3' '0 2 5 5.5' '1 2 5 6'
    printf 't;id;x;y\r\n1;2;5;6\r\n0;1;0;3\r\n0;2;5;5,5\r\n1;1;0;-3\r\n1;1;0;-3\r\n' >semicolons
    write commas '# seconds' '0,1,0,3' '1, 1, 0, -3' '"0","2","5","5.5"' '1,2,5,6'
    exits 0 navigate --sys 0,0 --goal 0,5 --tracks plain --json
    answer '$' '"touches":1,"to_blame":0}'
    mv out first
    for file in semicolons commas; do
        exits 0 navigate --sys 0,0 --goal 0,5 --tracks $file --json
        same out first
    done
    write frames '780 1 9 9' '790 1 9 8'
    exits 0 navigate --sys 0,0 --goal 0,5 --tracks frames
    has err 'if the first column counts frames'
}

test_a_bad_recording_is_refused_at_its_place() {
    set -- navigate --sys 0,0 --goal 0,5 --tracks bad
    write bad '0 1 0 3' '1 1 0 nan'
    refuses "bad:2:7: 'nan' is no number" "$@"
    write bad '0 1 0 3' '1 1 0'
    refuses 'bad:2:1: this line has 3 fields' "$@"
    write bad '0 1 0 3' '0 1 0 4'
    refuses 'bad:2:1: person 1 is in another place at this time' "$@"
    write bad '0 1 0 3' '1 2 0 4'
    refuses 'nobody has two fixes' "$@"
    : >bad
    refuses 'the recording is empty' "$@"
}

test_both_ways_of_running_can_be_animated() {
    exits 0 navigate "$lobby" --sys 1.5,1.5 --mark 'a<b=5,3' --task 'F "a<b"' --people 5 --animate a.svg
    count a.svg '<animateTransform' 6
    has a.svg '>a&lt;b</text>'
    has a.svg 'Arrived after'
    # The two people change places in the list, and a third comes.
    write in '0 0 0 0 3 3 1 0 9 9 0 0' 'block 1 1 2 2' '0 0 0 0 9 9 0 0 3.5 3 1 0' 'clear 1 1 2 2' \
        '0 0 0 0 4 3 1 0 9 9 0 0 -5 0 0 0'
    exits 0 navigate --goal 5,0 --period 0.5 --animate b.svg <in
    count b.svg '<animateTransform' 4
    has b.svg '3.00 3.00;3.50 3.00;4.00 3.00'
    has b.svg 'M1.00 1.00H2.00V2.00H1.00z"><animate'
    exits 0 navigate --goal 5,0 --animate empty.svg
    has empty.svg '</svg>'
}

test_flags_that_make_no_sense_are_refused() {
    refuses 'needs --goal X,Y' navigate
    refuses 'as the task names it' navigate --task 'F goal'
    refuses "--goal takes X,Y in metres" navigate --goal 1
    refuses '--mark takes ATOM=X,Y' navigate --mark 1,1 --task 'F a'
    refuses '--mark needs --task' navigate --goal 1,1 --mark a=1,1
    refuses 'desk' navigate --mark desk=1,1 --task 'F deks'
    refuses "--speed takes a number in M/S" navigate --goal 1,1 --speed fast
    refuses 'radius is 0, and must be from 0.01 to 10' navigate --goal 1,1 --radius 0
    refuses '--people is for a simulation' navigate --goal 1,1 --people 3
    refuses 'do not go together' navigate --goal 1,1 --sys 0,0 --people 3 --tracks t
    refuses 'the .yaml file of a ROS map' navigate hall.grid --goal 1,1
    refuses 'does not take --budget' navigate --goal 1,1 --budget 3
    refuses 'does not take --radius' solve door.game --radius 1
    refuses 'standard input is needed twice' navigate --task-file -
    refuses 'the answers need standard output' navigate --goal 1,1 --animate -
    write t '0 1 0 3' '1 1 0 4'
    refuses 't is an input' navigate --goal 1,1 --sys 0,0 --tracks t --animate t
}

test_python_drives_it_through_a_pipe() {
    ln -s "$examples" examples
    PATH=$(dirname "$command_path"):$PATH python3 examples/navigate.py >out 2>err || fail 'it failed'
    has out arrived
}

run_tests
