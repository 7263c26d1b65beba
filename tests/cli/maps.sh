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

run_tests
