library_sources += files(
  'carry.c',
  'depth.c',
  'frontier.c',
  'game_model.c',
  'look.c',
  'model.c',
  'pilot.c',
  'pool.c',
  'safe_paths.c',
  'tick.c',
)
