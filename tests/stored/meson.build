test(
  'stored',
  find_program('sh'),
  args: [files('formats.sh'), admissible_command],
  protocol: 'tap',
  suite: 'stored',
  kwargs: test_options,
)
