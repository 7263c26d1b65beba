library_sources += files(
  'check.c',
  'checker.c',
  'hindsight.c',
  'history.c',
  'judge.c',
  'period.c',
  'regret.c',
  'report.c',
  'strategy.c',
  'threshold.c',
)
