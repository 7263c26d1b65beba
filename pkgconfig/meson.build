pkgconfig = import('pkgconfig')
pkgconfig.generate(
  libadmissible,
  name: 'admissible',
  description: 'Admissible strategies of two-player quantitative reachability games',
)
pkgconfig.generate(
  libworlds,
  name: 'admissible-worlds',
  description: 'Grids, maps and PDDL problems as games and models of libadmissible',
  requires: 'admissible >=' + meson.project_version(),
)

# The CMake package finds the headers by their path from the libraries, so an install can be moved.
lib_parts = (get_option('prefix') / get_option('libdir')).strip('/').split('/')
include_parts = (get_option('prefix') / get_option('includedir')).strip('/').split('/')
shared_parts = 0
foreach part : lib_parts
  if part != include_parts.get(shared_parts, '')
    break
  endif
  shared_parts += 1
endforeach
lib_to_include = []
foreach i : range(shared_parts, lib_parts.length())
  lib_to_include += '..'
endforeach
foreach i : range(shared_parts, include_parts.length())
  lib_to_include += include_parts[i]
endforeach

fs = import('fs')
foreach name : ['admissible-config.cmake', 'admissible-config-version.cmake']
  configure_file(
    input: name + '.in',
    output: name,
    format: 'cmake@',
    configuration: {
      'VERSION': meson.project_version(),
      'MAJOR': meson.project_version().split('.')[0],
      'POINTER_SIZE': meson.get_compiler('c').sizeof('void *'),
      'LIB_TO_INCLUDE': '/'.join(lib_to_include),
      'CORE_SHARED': fs.name(libadmissible.get_shared_lib().full_path()),
      'CORE_STATIC': fs.name(libadmissible.get_static_lib().full_path()),
      'WORLDS_SHARED': fs.name(libworlds.get_shared_lib().full_path()),
      'WORLDS_STATIC': fs.name(libworlds.get_static_lib().full_path()),
    },
    install_dir: get_option('libdir') / 'cmake/admissible',
    install_tag: 'devel',
  )
endforeach
