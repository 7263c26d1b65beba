# Built only for `meson test --benchmark`. Without Boost or -O2, the ratios to it read "nan".
bench_args = posix_args
yardstick = []
if get_option('optimization') in ['2', '3'] and add_languages('cpp', required: false, native: false)
  if meson.get_compiler('cpp').has_header('boost/graph/compressed_sparse_row_graph.hpp')
    bench_args += '-DHAVE_BOOST'
    yardstick = static_library(
      'yardstick',
      'yardstick.cpp',
      cpp_args: '-DNDEBUG',
      include_directories: [public_include, '..'],
      override_options: ['optimization=2'],
      build_by_default: false,
    )
  endif
endif

bench = executable(
  'bench',
  '../core/gambles.c',
  'baseline.c',
  'choosing.c',
  'common.c',
  'families.c',
  'graph.c',
  'grids.c',
  'main.c',
  'steps.c',
  'storage.c',
  c_args: bench_args,
  include_directories: '..',
  link_with: yardstick,
  dependencies: [
    worlds_shared_dep,
    admissible_shared_dep,
    meson.get_compiler('c').find_library('dl', required: false),
    meson.get_compiler('c').find_library('m', required: false),
  ],
  build_by_default: false,
)
# The library asks for huge pages, so glibc is told to give them to the yardsticks too.
bench_options = test_options + {'timeout': 1800, 'env': {'GLIBC_TUNABLES': 'glibc.malloc.hugetlb=1'}}
foreach part : ['solving', 'choosing', 'marks', 'budgets', 'loading', 'steps', 'memory', 'growth']
  benchmark(part, bench, args: part, kwargs: bench_options)
endforeach
benchmark('cells', find_program('cells.sh'), args: admissible_command, kwargs: test_options)

executable(
  'choices',
  'choices.c',
  include_directories: '..',
  dependencies: admissible_shared_dep,
  build_by_default: false,
)
