crowd = executable(
  'crowd',
  'baselines.c',
  'main.c',
  'replanning.c',
  'trip.c',
  '../warehouse/measure.c',
  c_args: posix_args,
  include_directories: '..',
  dependencies: [crowd_dep, worlds_shared_dep, libm],
)

foreach name, args : {'crowd': [], 'crowd-price': ['--price'], 'crowd-replan': ['--replan', '2000']}
  benchmark(name, crowd, args: args, kwargs: test_options)
endforeach

test('crowd-runs', find_program('runs.sh'), args: crowd, suite: 'navigator', kwargs: test_options)
