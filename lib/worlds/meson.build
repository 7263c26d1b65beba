# These parts of lib/base need only the public API, so they are compiled in.
worlds_sources = files('../base/decimal.c', '../base/nearest.c', '../base/queue.c', '../base/table.c')
subdir('common')
subdir('grid')
subdir('ros')
subdir('pddl')
subdir('navigator')

worlds_script = meson.current_source_dir() / 'worlds.map'

libworlds = both_libraries(
  'admissible-worlds',
  worlds_sources,
  # A square root that need not set errno is one instruction, and no call into libm.
  c_args: posix_args + meson.get_compiler('c').get_supported_arguments(
    '-fno-math-errno',
    '-ffunction-sections',
  ),
  include_directories: [public_include, private_include],
  gnu_symbol_visibility: 'hidden',
  link_with: libadmissible.get_shared_lib(),
  link_args: meson.get_compiler('c').get_supported_link_arguments(
    '-Wl,--version-script=' + worlds_script,
    '-Wl,-Bsymbolic-functions',
    '-Wl,--gc-sections', # drops what it does not use of lib/base
  ),
  link_depends: worlds_script,
  version: meson.project_version(),
  install: true,
)

# The installed archive would bring the shared core along to whoever links it in this build.
worlds_alone = static_library(
  'worlds-alone',
  objects: libworlds.get_shared_lib().extract_all_objects(recursive: false),
)
worlds_static_dep = declare_dependency(
  link_with: [worlds_alone, libadmissible.get_static_lib()],
  include_directories: public_include,
)
worlds_shared_dep = declare_dependency(
  link_with: libworlds.get_shared_lib(),
  dependencies: admissible_shared_dep,
)
worlds_dep = get_option('default_library') == 'static' ? worlds_static_dep : worlds_shared_dep
meson.override_dependency('admissible-worlds', worlds_dep)
