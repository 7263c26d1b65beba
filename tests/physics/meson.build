# Without MuJoCo (Debian's libmujoco-dev) this benchmark is left out.
mujoco = meson.get_compiler('c').find_library(
  'mujoco',
  has_headers: 'mujoco/mujoco.h',
  required: false,
)
if mujoco.found()
  physics = executable(
    'physics',
    'main.c',
    'measuring.c',
    'world.c',
    '../warehouse/measure.c',
    c_args: posix_args,
    include_directories: '..',
    dependencies: [worlds_shared_dep, libm, mujoco],
  )
  benchmark('physics', physics, kwargs: test_options)
  test('physics', physics, args: ['--trips', '1', '--walkers'], suite: 'physics', kwargs: test_options)
endif
