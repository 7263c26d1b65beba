navigator_sources = files(
  'decide.c', 'errand.c', 'escape.c', 'field.c', 'game.c', 'geometry.c', 'guard.c', 'history.c',
  'manoeuvre.c', 'motion.c', 'navigator.c', 'people.c', 'planner.c', 'scan.c', 'scene.c',
  'settings.c', 'standing.c', 'tick.c', 'walls.c', 'way.c',
)
worlds_sources += navigator_sources
