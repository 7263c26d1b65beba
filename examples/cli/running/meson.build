command_sources += files(
  'animate.c',
  'ask.c',
  'hint.c',
  'outcome.c',
  'players.c',
  'run.c',
  'run_state.c',
  'transcript.c',
  'transcript_json.c',
  'view.c',
)
