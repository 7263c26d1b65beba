library_sources += files(
  'cursor.c',
  'image_file.c',
  'image_reader.c',
  'image_writer.c',
  'rule.c',
  'transducer.c',
  'view.c',
  'walk.c',
)

library_sources += files(
  'check_history.c',
  'check_judge.c',
  'check_period.c',
  'checker.c',
  'report.c',
  'strategy.c',
)
