library_sources += files(
  'cursor.c',
  'nominal.c',
  'observe_env.c',
  'regret.c',
  'risk.c',
  'rule.c',
  'transducer.c',
  'view.c',
  'walk.c',
)
