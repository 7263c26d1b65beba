crowd = executable(
  'crowd',
  'baselines.c',
  'floor.c',
  'laser.c',
  'machine.c',
  'main.c',
  'replanning.c',
  'sampler.c',
  'trip.c',
  '../warehouse/measure.c',
  c_args: posix_args,
  include_directories: '..',
  dependencies: [crowd_dep, worlds_shared_dep, libm],
)

foreach name, args : {
  'crowd': [],
  'crowd-rover': ['--robot', 'rover'],
  'crowd-chase': ['chase', '--robot', 'rover'],
  'crowd-price': ['--price'],
  'crowd-scan': ['--scan', 'examples/games/lobby.yaml', '--trips', '20'],
  'crowd-replan': ['--replan', '2000'],
}
  benchmark(name, crowd, args: args, kwargs: test_options)
endforeach

test('crowd-runs', find_program('runs.sh'), args: crowd, suite: 'crowd', kwargs: test_options)
