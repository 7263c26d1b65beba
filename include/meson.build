public_include = include_directories('.')
public_headers = files(
  'admissible/admissible.h',
  'admissible/builder.h',
  'admissible/check.h',
  'admissible/context.h',
  'admissible/cursor.h',
  'admissible/explore.h',
  'admissible/frontend.h',
  'admissible/game.h',
  'admissible/image.h',
  'admissible/task.h',
  'admissible/transducer.h',
  'admissible/types.h',
  'admissible/values.h',
  'admissible/walk.h',
)
install_headers(public_headers, subdir: 'admissible')
