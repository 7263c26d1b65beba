library_sources += files('checker.c', 'history.c', 'judge.c', 'period.c', 'report.c', 'strategy.c')
