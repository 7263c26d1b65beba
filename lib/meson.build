library_sources = []
subdir('base')
subdir('game')
subdir('task')
subdir('solve')
subdir('strategy')
subdir('image')
subdir('check')
subdir('horizon')

version_script = meson.current_source_dir() / 'admissible.map'
private_include = include_directories('.')

libadmissible = both_libraries(
  'admissible',
  library_sources,
  c_args: posix_args,
  include_directories: [public_include, private_include],
  gnu_symbol_visibility: 'hidden',
  link_args: meson.get_compiler('c').get_supported_link_arguments(
    '-Wl,--version-script=' + version_script,
    '-Wl,-Bsymbolic-functions', # its calls to its own functions need no table entries
  ),
  link_depends: version_script,
  version: meson.project_version(),
  install: true,
)

admissible_static_dep = declare_dependency(
  link_with: libadmissible.get_static_lib(),
  include_directories: public_include,
)
admissible_shared_dep = declare_dependency(
  link_with: libadmissible.get_shared_lib(),
  include_directories: public_include,
)
admissible_dep = get_option('default_library') == 'static' ? admissible_static_dep : admissible_shared_dep
meson.override_dependency('admissible', admissible_dep)

subdir('worlds')
