public_include = include_directories('.')
public_headers = files(
  'admissible/admissible.h',
  'admissible/builder.h',
  'admissible/carry.h',
  'admissible/check.h',
  'admissible/context.h',
  'admissible/cursor.h',
  'admissible/explore.h',
  'admissible/frontend.h',
  'admissible/game.h',
  'admissible/grid.h',
  'admissible/horizon.h',
  'admissible/image.h',
  'admissible/model.h',
  'admissible/pddl.h',
  'admissible/pilot.h',
  'admissible/regret.h',
  'admissible/risk.h',
  'admissible/ros.h',
  'admissible/task.h',
  'admissible/transducer.h',
  'admissible/types.h',
  'admissible/values.h',
  'admissible/walk.h',
  'admissible/worlds.h',
)
install_headers(public_headers, subdir: 'admissible')

install_headers('admissible/admissible.hpp', subdir: 'admissible')
install_headers(
  'admissible/cxx/check.hpp',
  'admissible/cxx/context.hpp',
  'admissible/cxx/cursor.hpp',
  'admissible/cxx/game.hpp',
  'admissible/cxx/grid.hpp',
  'admissible/cxx/model.hpp',
  'admissible/cxx/pddl.hpp',
  'admissible/cxx/solve.hpp',
  'admissible/cxx/state.hpp',
  'admissible/cxx/task.hpp',
  'admissible/cxx/types.hpp',
  subdir: 'admissible/cxx',
)
