command_sources += files(
  'dot.c',
  'plays.c',
  'positions.c',
  'ruin.c',
  'safe_level.c',
  'save_image.c',
  'save_strategy.c',
  'solution_json.c',
  'solution_text.c',
  'why.c',
  'why_report.c',
)
