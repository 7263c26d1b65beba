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

# last CONDITION: awk's condition holds for the last answer, whose keys are in v.
last() {
    awk -F '[{}:,"]+' '/"status"/ { for (i = 2; i < NF; i += 2) v[$i] = $(i + 1) }
        END { exit !('"$1"') }' out || fail "the last answer has not: $1"
}

test_only_ticks_are_answered_each_by_one_line() {
    write in '0 0 0 0' '' '# a comment' 'goal 0 -5' '0 0 0 0 20 20 0 0' 'want -9 0' '0 0 0 0' \
        '0 0 0 0' '0 -4.9 0 -1'
    exits 0 navigate --goal 5,0 <in
    count out status 5
    answer 1 '{"vx":0.25,"vy":0,"worst":5.'
    answer 2 '"vx":0,"vy":-0.25,'
    answer 3 '"vx":-0.25,"vy":0,'
    answer 4 '"vx":0,"vy":-0.25,'
    answer 5 '{"vx":0,"vy":-0.75,"worst":0,"best":0,"status":"arrived","held_up":0,"reason":null,'
    same err /dev/null
}

test_lines_may_be_as_windows_writes_them() {
    printf '\357\273\277GOAL 0 5\r\n\t0  0\t0 0 \r\n+0 0e0 .0 -0' >in
    exits 0 navigate --goal 5,0 <in
    count out '"vx":0,"vy":0.25,' 2
    same err /dev/null
    printf '0 0 0 0\rgoal 0 5\r0 0 0 0\r\r1 2\r' >in
    exits 0 navigate --goal 5,0 <in
    count out status 3
    answer 2 '"vx":0,"vy":0.25,'
    has err '<stdin>:5: a tick has'
}

test_a_bad_tick_is_refused_and_brakes_from_the_last_command() {
    write in '0 0 1 0' '0 0 1 0 3 nan 0 0' 'nan 0 1 0' '17.3 40 50 0 0' '0 0 x 0' 'None 0 0 1' \
        '0,5 0 1 0' '0 0 0 0 1e300 0 0 0' '0 0 1 0'
    exits 0 navigate --goal 5,0 <in
    count out '"worst":null,"best":null,"status":"refused"' 7
    answer 2 '"vx":0.75,"vy":0,'
    answer 3 '"vx":0.5,"vy":0,'
    answer 4 '"vx":0.25,"vy":0,'
    count out '"vx":0,"vy":0,' 4
    answer 9 '"status":"moving"'
    has err "<stdin>:2: 'nan' is no finite number"
    has err '<stdin>:4: a tick has X Y VX VY for the robot and for each person, but this has 5'
    has err "<stdin>:7: '0,5' is no finite number; part numbers by blanks"
    has err '<stdin>:8: person 1 has the number 1e+300'
    write in '0 0 5 0 1 0 0 0'
    exits 0 navigate --goal 5,0 <in
    last 'v["vx"] ^ 2 + v["vy"] ^ 2 <= 1 && v["reason"] == "report" && v["strays"] == 1'
}

test_another_bad_line_gets_a_message_and_no_answer() {
    write in 'gaol 1 2' 'goal 1' 'block 0 0 inf 1' 'want 1 2 3' 'what is this then' \
        'block2 1 3 4' 'scna 0 0 0 0' 'goal 1 2 3' 'scan 0 0 0 0 8 1' 'scan 0 0 0 1 8' 'speed 9' '0 0 0 0'
    exits 0 navigate --goal 5,0 <in
    count out status 1
    answer 1 '"vx":0.25,"vy":0,'
    has err "<stdin>:1: unknown word 'gaol'; did you mean 'goal'?"
    has err '<stdin>:2: write goal X Y, with 2 numbers and not 1'
    has err "<stdin>:6: unknown word 'block2'; did you mean 'block'?"
    has err '<stdin>:8: write goal X Y, with 2 numbers and not 3; a yaw needs --drive differential'
    has err '<stdin>:9: a scan needs a step'
    has err '<stdin>:10: write scan X Y ANGLE STEP MOST RANGE..., with at least 6 numbers and not 5'
    count err '<stdin>:' 11
}

test_a_differential_drive_has_its_own_tick_and_answer() {
    write in '0 0 0 0 0' 'want 0 -9' '0 0 0 0 0' 'sent 1 0' '0 0 1 0' 'speed 0.1' 'goal 0 0 2' \
        'want 1 0' '0 0 0 0.75 0'
    exits 0 navigate --drive differential --goal 5,0 <in
    answer 1 '{"vx":0.25,"vy":0,"forward":0.25,"turn":0,"worst":'
    answer 2 '"forward":0,"turn":-0.32,'
    answer 3 '"forward":0.75,"turn":0,"worst":null,"best":null,"status":"refused"'
    answer 4 '"forward":0.5,"turn":0,'
    has err '<stdin>:5: a tick has X Y YAW FORWARD TURN for the robot and X Y VX VY for each person'
    count err '<stdin>:' 1
}

test_a_scan_stops_the_robot_unless_its_rays_saw_nothing() {
    for ranges in '0.4 0.4 0.4:0.75' 'inf Infinity 9:1' 'nan 0 -nan:1'; do
        write in "scan 0 0 -0.1 0.1 8 ${ranges%:*}" 'want 1 0' '0 0 1 0'
        exits 0 navigate --goal 5,0 <in
        answer 1 "\"vx\":${ranges#*:},\"vy\":0,"
        same err /dev/null
    done
}

test_an_answer_tells_why_and_how_long_the_robot_is_held_up() {
    yes '0 0 0 0  0.55 0 0 0  -0.55 0 0 0  0 0.55 0 0  0 -0.55 0 0' | head -n 30 >in
    exits 0 navigate --goal 5,0 <in
    last 'v["status"] == "waiting" && v["reason"] == "people" && v["held_up"] > 2.5'
    write in '1.5 1.5 0 0'
    exits 0 navigate "$lobby" --goal 99,99 <in
    last 'v["status"] == "no-way" && v["reason"] == "goal"'
}

test_a_simulated_robot_comes_to_rest_at_its_goal() {
    rests='v["vx"] == 0 && v["vy"] == 0 && (v["x"] - 6) ^ 2 + v["y"] ^ 2 <= 0.0625'
    for flags in '--acceleration 0.5' '--speed 3 --acceleration 1' '--latency 0.25'; do
        # shellcheck disable=SC2086
        exits 0 navigate --sys 0,0 --goal 6,0 --json $flags
        last "$rests"
    done
    exits 0 navigate --sys 0,0,3 --goal 6,0,-2 --drive differential --latency 0.15 --json \
        --yaw-tolerance 0.05 --footprint 0.45,0.3,-0.45,0.3,-0.45,-0.3,0.45,-0.3 --animate a.svg
    answer 1 '"x":0,"y":0,"yaw":3,'
    last "$rests"' && v["turn"] == 0 && (v["yaw"] + 2) ^ 2 <= 0.0025'
    has a.svg 'points="0.45,0.3 -0.45,0.3 -0.45,-0.3 0.45,-0.3 "'
    has a.svg 'type="rotate"'
    has a.svg 'translate(6.00 0.00) rotate(-115)'
}

test_a_mask_keeps_out_as_in_nav2_and_unknown_space_may_be_floor() {
    write m.pgm P2 '3 1' 255 '255 205 255'
    write m.yaml 'image: m.pgm' 'resolution: 1' 'origin: [0, 0, 0]' 'negate: 0' \
        'occupied_thresh: 0.65' 'free_thresh: 0.196'
    set -- --sys 0.5,0.5 --goal 2.5,0.5
    exits 1 navigate m.yaml "$@"
    exits 0 navigate m.yaml --unknown floor "$@"
    same err /dev/null
    exits 0 navigate m.yaml --unknown floor --keep-out m.yaml "$@" --animate a.svg
    has out 'Arrived after 2.'
    count err 'warning' 1
    has err '1 pixel of the mask is unknown or below 100'
}

test_memory_goes_by_the_trip_and_an_animation_by_its_lines() {
    exits 0 navigate --sys 0,0 --goal 3,0 --people 10 --limit 1000000000 --memory-limit 30M
    awk 'BEGIN { print "block 0 5 40 6"
        for (i = 1; i < 300; i++) print "0 0 0 0\nclear", i / 8, 5.2, i / 8 + 0.1, 5.8 }' >in
    exits 0 navigate --goal 0,0 --animate a.svg <in
    [ "$(wc -l <a.svg)" -lt 400 ] || fail 'the animation has more than a shape a line'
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
    has out 'Arrived after 4.'
    write in 'want 1 0' '0 0 1 0 1.6 0 0 0'
    exits 0 navigate --goal 5,0 <in
    has out '"vx":1,"vy":0,'
    for flag in --person-radius --error --surprise; do
        exits 0 navigate --goal 5,0 $flag 2 <in
        lacks out '"vx":1,"vy":0,'
    done
    for flag in '--latency 0.8' '--braking 0.5' '--padding 0.9'; do
        # shellcheck disable=SC2086
        exits 0 navigate --goal 5,0 $flag <in
        lacks out '"vx":1,"vy":0,'
    done
    exits 0 navigate --goal 5,0 --surprise 9 --creep 1 <in
    has out '"vx":1,"vy":0,'
    write in 'want -9 9' '0 0 0 0 0'
    set -- navigate --goal 5,0 --drive differential --reverse 0.1
    exits 0 "$@" --turn-rate 0.2 <in
    has out '"forward":-0.1,"turn":0.2,'
    exits 0 "$@" --turn-acceleration 1 <in
    has out '"turn":0.1,'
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
    has err 'give --frame-rate'
}

test_a_header_names_the_columns_and_others_are_ignored() {
    set -- navigate --sys 0,0 --goal 0,5 --json --tracks
    write plain '0 7 -1 3' '2 7 1.5 2'
    exits 0 "$@" plain
    mv out first
    write y-first 'time,person,y,x' '0,7,3,-1' '2,7,2,1.5'
    write indexed ',Person ID,note,Pos X (m),Pos Y (m),t' '0,7,"slow, tall",-1,3,0' '1,7,,1.5,2,2'
    write commented '# x [m] y [m] id t' '-1 3 7 0' '1,5 2 7 2'
    write wider 'kind;t;id;x;y;z' 'adult;0;7;-1;3;1,7' 'adult;2;7;1,5;2;'
    for file in y-first indexed commented wider; do
        exits 0 "$@" $file
        same out first
        same err /dev/null
    done
    write unnamed '0 7 -1 3 1.7' '2 7 1.5 2 1.7'
    write half-named 'when who y x' '0 7 3 -1' '2 7 2 1.5'
    write titled 'Positions x y data' 'of a walk' '0 7 -1 3' '2 7 1.5 2'
    write wordy 'time in s, person number, x, y, in metres' '0 7 -1 3' '2 7 1.5 2'
    for file in unnamed half-named titled wordy; do
        exits 0 "$@" $file
        same out first
        count err "$file:1:1:" 1
    done
    write frames '0 7 -1 3' '2 7 -0.375 2.75' '8 7 1.5 2'
    exits 0 "$@" frames
    has err 'give --frame-rate'
    write frames 'frame id x y' '0 7 -1 3' '1 7 1.5 2'
    exits 0 "$@" frames
    has err 'give --frame-rate'
    exits 0 "$@" frames --frame-rate 0.5
    same out first
    same err /dev/null
}

test_a_bad_recording_is_refused_at_its_place() {
    set -- navigate --sys 0,0 --goal 0,5 --tracks bad
    write bad '0 1 0 3' '1 1 0 nan'
    refuses "bad:2:7: 'nan' is no number" "$@"
    write bad 't,id,x,y' 'n/a,1,0,3' '1,1,0,4' '2,1,0,5'
    refuses "bad:2:1: 'n/a' is no number" "$@"
    write bad '0 1 0 3' '1 1 0'
    refuses 'bad:2:1: this line has 3 fields' "$@"
    write bad '0 1 0 3' '0 1 0 4'
    refuses 'bad:2:1: person 1 is in another place at this time' "$@"
    write bad '0 1 0 3' '1 2 0 4'
    refuses 'nobody has two fixes' "$@"
    write bad '0 1 0 3' '1 1 1 500 3'
    refuses 'bad:2:1: this line has 5 fields' "$@"
    write bad 't,id,x,y,z' '0,1,0,3,9' '1,1,,3,9'
    refuses "bad:3:5: '' is no number" "$@"
    write bad 't,id,x,y' '0,1,0,5,3,5'
    refuses 'bad:2:1: this line has 6 fields, but the header names 4' "$@"
    write bad 'A=[[1 2 3];[2 2 4]];' 'B=[[1 2 3];[2 2 4]];'
    refuses 'bad:1:1: the recording is in another format' "$@"
    count err bad 1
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
    refuses '--drive takes omni or differential' navigate --goal 1,1 --drive tank
    refuses 'a yaw in --goal needs --drive differential' navigate --goal 1,1,1
    refuses '--reverse needs --drive differential' navigate --goal 1,1 --reverse 0
    refuses '--braking must be above 0' navigate --goal 1,1 --braking 0
    refuses '--unknown needs a map' navigate --goal 1,1 --unknown floor
    refuses '--frame-rate needs --tracks' navigate --goal 1,1 --frame-rate 25
    set -- navigate --goal 1,1 --drive differential --footprint
    refuses '--footprint takes X,Y' "$@" 1,1,-1,1,0
    refuses 'convex' "$@" 1,1,-1,-1,-1,1,1,-1
    refuses 'do not go together' "$@" 1,0,-1,1,-1,-1 --radius 1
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
