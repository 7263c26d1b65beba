# Each test program is one cmocka group, run from the top of the source tree.
support_dep = declare_dependency(
  link_with: static_library(
    'support',
    'support/fault.c',
    'support/support.c',
    c_args: posix_args,
    dependencies: [admissible_shared_dep, cmocka],
  ),
  compile_args: posix_args,
  include_directories: include_directories('.'),
  dependencies: [admissible_shared_dep, cmocka],
)
test_options = {'workdir': meson.project_source_root(), 'timeout': 300}
cmocka_options = test_options + {'protocol': 'tap', 'env': {'CMOCKA_MESSAGE_OUTPUT': 'TAP'}}

subdir('core')
subdir('api')
subdir('cxx')
subdir('layers')
subdir('check')
subdir('task')
subdir('horizon')
subdir('grid')
subdir('warehouse')
subdir('ros')
subdir('pddl')
subdir('executive')
subdir('navigator')
subdir('crowd')
subdir('physics')
subdir('cli')
subdir('stored')
subdir('docs')
subdir('examples')
subdir('bench')
subdir('fuzz')
