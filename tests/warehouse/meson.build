warehouse = executable(
  'warehouse',
  'floor.c',
  'main.c',
  'maps.c',
  'measure.c',
  'trip.c',
  '../../examples/standing/standing.c',
  c_args: posix_args,
  include_directories: '..',
  dependencies: worlds_shared_dep,
)

foreach name, args : {
  'warehouse': [],
  'warehouse-5-moves': ['--moves', '5', '--runs', '20', '--pilot-only'],
  'warehouse-narrow': ['--aisle', '1', '--people', '30'],
  'warehouse-errand': ['--errand', '--people', '10'],
  'warehouse-standing': ['--people', '100', '--standing', '50', '--wall-off'],
  'warehouse-tenfold': ['--tiles', '10', '--people', '1000', '--runs', '20', '--pilot-only'],
}
  benchmark(name, warehouse, args: args, kwargs: test_options)
endforeach

test('warehouse-runs', find_program('runs.sh'), args: warehouse, suite: 'grid', kwargs: test_options)
