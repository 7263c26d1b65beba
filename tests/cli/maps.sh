#!/bin/sh
# Places on maps, in cells and in metres.
# shellcheck source=tests/cli/harness.sh
. tests/cli/harness.sh

write_map() {
    write m.map 'type octile' 'height 2' 'width 4' map .... ..@.
}

# 2 m by 1 m around the origin, with a wall in the lower row.
write_ros() {
    write room.pgm P2 '4 2' 255 '254 254 254 254' '254 0 254 254'
    write room.yaml 'image: room.pgm' 'resolution: 0.5' 'origin: [-1.0, -0.5, 0.0]' 'negate: 0' \
        'occupied_thresh: 0.65' 'free_thresh: 0.196'
}

test_env_adds_a_person_each_time() {
    write_map
    exits 0 solve m.map --sys 0,0 --env 3,1 --env 3,0 --goal 0,1
    has out 'Start:       0,0/3,1/3,0/sys'
}

test_marks_give_a_task_its_places() {
    write_map
    exits 0 solve m.map --sys 0,0 --mark dock=3,1 --goal 0,1 --task 'F(dock & F goal)' --json
    has out '"aval":9'
    exits 0 solve m.map --sys 0,0 --mark a=3,1 --mark a=1,1 --task 'F a' --json
    has out '"aval":2'
    refuses "marked 'a' already" solve m.map --sys 0,0 --mark a=1,1 --mark b=1,1 --task 'F a'
    refuses 'write ATOM=X,Y' solve m.map --sys 0,0 --mark 1,1 --task 'F a'
}

test_a_bad_place_names_its_flag() {
    write_map
    refuses 'give --sys X,Y' solve m.map --goal 0,1
    refuses 'give --goal X,Y' solve m.map --sys 0,1
    refuses '--goal 2,1: ' solve m.map --sys 0,0 --goal 2,1
    refuses '--env 9,9: ' solve m.map --sys 0,0 --goal 0,1 --env 3,0 --env 9,9
    for cell in 1 1.5,1 -1,0 '1,1,' 4294967296,0; do
        refuses "--sys $cell: " solve m.map --sys "$cell" --goal 0,1
    done
}

test_a_ros_map_speaks_in_metres() {
    write_ros
    exits 0 solve room.yaml --sys -0.8,-0.3 --goal 0.2,-0.3 -b 9
    has out '4 x 2 cells of 0.5 m'
    has out 'at -0.75,-0.25 m'
    has out 'a cost of at most 4 (2 m)'
    exits 0 values room.yaml --sys -0.8,-0.3 --goal 0.2,-0.3 --json
    has out '"metres":[0.75,0.25]'
    exits 0 list room.yaml --sys -0.8,-0.3 --goal 0.2,-0.3 -b 4
    has out '(-0.25,0.25 m)'
    exits 0 solve - --format ros --sys -.8,.3 --mark a=0.8,0.3 --task 'F a' --json <room.yaml
    has out '"aval":3'
    has out '"cell_metres":0.5'
}

test_mistakes_with_a_ros_map_are_named() {
    write_ros
    refuses "give the map's .yaml file" solve room.pgm --sys 0,0 --goal 0.5,0
    refuses 'in metres' solve room.yaml --sys nan,0 --goal 0.5,0
    refuses '--goal 5,0: ' solve room.yaml --sys 0,0 --goal 5,0
    refuses '--cell takes a length' solve room.yaml --cell 0
    refuses "the map's image" solve room.yaml --sys 0,0 --goal 0.5,0 -b 3 --strategy room.pgm
}

test_a_person_may_be_in_a_wall_or_on_the_goal() {
    write_map
    for look in --risk=take --look-moves=2 --look-states=500; do
        exits 0 solve m.map --sys 0,0 --goal 0,1 --env 2,1 -b 9 "$look"
        has out '0,0/2,1/sys'
        has err "--env 2,1 is in a wall's cell"
        exits 1 play m.map --sys 0,0 --goal 3,1 --env 3,1 -b 9 "$look" --against walkers --limit 2 --json
        has out '/3,0/sys"'
    done
    exits 0 solve m.map --sys 0,0 --goal 3,1 --env 3,1 --json
    has out '"aval":null,"cval":8'
    exits 1 play m.map --sys 0,0 --goal 3,1 --env 2,1 -b 9 --against walkers --limit 2 --json
    has out '/2,0/sys"'
    refuses 'where Sys starts' solve m.map --sys 0,0 --goal 0,1 --env 0,0
}

# write_door ROW: two rooms of 1 m by 1 m, with that row of pixels at 0.25 m and 0.5 m up.
write_door() {
    wall='1 1 1 1 0 1 1 1'
    write door.pgm 'P2 8 4 1' "$wall" "$1" "$1" "$wall"
    write door.yaml 'image: door.pgm' 'resolution: 0.25' 'origin: [0, 0, 0]' 'negate: 0' \
        'occupied_thresh: 0.65' 'free_thresh: 0.196'
}

test_each_command_names_a_cell_that_opens_a_door() {
    write_door '1 1 1 1 1 1 1 1'
    set -- door.yaml --sys 0.2,0.2 --goal 1.8,0.2
    for command in 'solve -b 20' 'solve --look-moves 2' values 'list -b 20' 'play -b 20' \
        'draw -b 20' export; do
        # shellcheck disable=SC2086 # a command with its flags
        "$command_path" $command "$@" >out 2>err || :
        has err 'the goal is out of reach only because cells of 0.5 m are too coarse; --cell 0.25 '
        has err 'a grid knows no body'
        has err "'admissible navigate'"
    done
    exits 0 solve "$@" --cell 0.25 --json
    has out '"aval":9'
    lacks err warning
    exits 1 solve - --format ros --sys 0.2,0.2 --mark a=1.8,0.2 --task 'F a' -b 20 <door.yaml
    has err 'a marked place is out of reach only because'
    refuses 'is on a wall' solve door.yaml --sys 0.2,0.2 --goal 1.3,0.2
    has err '--cell 0.25 opens'
}

test_no_cell_is_named_for_a_wall_with_no_door() {
    write_door '1 1 1 1 0 1 1 1'
    exits 1 solve door.yaml --sys 0.2,0.2 --goal 1.8,0.2 -b 20
    lacks err --cell
}

test_the_cells_that_were_only_tried_bring_no_warnings() {
    write_door '1 1 1 1 1 1 1 1'
    write door.pgm 'P2 8 4 1' '0 0 0 0 0 0 0 0' '0 0 0 0 0 0 0 0' '0 0 0 0 0 0 0 0' '1 1 1 1 1 1 1 1'
    refuses 'is on a wall' solve door.yaml --sys 0.2,0.2 --goal 1.8,0.2 --cell 1
    has err 'no cell of 1 m is wholly free'
    has err '--cell 0.25 opens'
    lacks err '0.5 m is'
}

run_tests
