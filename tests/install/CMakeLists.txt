# A user's project, which run.sh builds against an install that was moved.
cmake_minimum_required(VERSION 3.19)
project(user C CXX)

# The package has to raise this for the C++ header.
set(CMAKE_CXX_STANDARD 11)
# Debian turns this off, and Fedora has it on.
set_property(GLOBAL PROPERTY FIND_LIBRARY_USE_LIB64_PATHS TRUE)

foreach(request "2" "0.9" "1.99" "1.0;EXACT" "1.0...<1.1" "1.1;COMPONENTS;planets")
  find_package(admissible ${request} QUIET)
  if(admissible_FOUND)
    message(FATAL_ERROR "a request for ${request} is met by ${admissible_VERSION}")
  endif()
endforeach()
find_package(admissible 1.0...<2 REQUIRED)
find_package(admissible 1.1 REQUIRED COMPONENTS worlds)

add_executable(quickstart ../../examples/quickstart.c)
target_link_libraries(quickstart PRIVATE admissible::admissible)

add_executable(map map.c)
target_link_libraries(map PRIVATE admissible::worlds)

add_executable(pddl pddl.cpp)
target_link_libraries(pddl PRIVATE admissible::worlds)
