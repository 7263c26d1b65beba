# The image target knows the layout of an image, so these link the static library.
fuzz_options = {
  'c_args': posix_args,
  'include_directories': [include_directories('..'), private_include],
  'dependencies': [cli_readers_dep, crowd_dep, worlds_static_dep],
}
fuzz_targets = static_library(
  'fuzz_targets',
  'command.c',
  'drive.c',
  'fuzz.c',
  'game.c',
  'games.c',
  'grid.c',
  'image.c',
  'ltlf.c',
  'navigation.c',
  'pddl.c',
  'ros.c',
  'sensed.c',
  kwargs: fuzz_options,
)

replay = executable('replay', 'replay.c', link_with: fuzz_targets, kwargs: fuzz_options)
foreach name : ['game', 'grid', 'image', 'ltlf', 'map', 'pddl', 'pgm', 'png', 'requests', 'run', 'sensed', 'strategy', 'tracks', 'yaml']
  test('fuzz-' + name, replay, args: name, suite: 'fuzz', kwargs: test_options)
endforeach

# Only tests/fuzz/run builds this, with clang.
executable(
  'fuzzer',
  'libfuzzer.c',
  link_with: fuzz_targets,
  link_args: '-fsanitize=fuzzer',
  build_by_default: false,
  kwargs: fuzz_options,
)
