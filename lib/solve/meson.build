library_sources += files(
  'acval.c',
  'fronts.c',
  'levels.c',
  'nominal.c',
  'one_acval.c',
  'prefetch.c',
  'read_regret.c',
  'read_risk.c',
  'risk.c',
  'value_iteration.c',
  'values.c',
  'zero_cycle.c',
)
