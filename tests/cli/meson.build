topics = [
  'usage', 'solve', 'why', 'nominal', 'check', 'play', 'play_look', 'draw', 'inputs', 'faults',
  'choice', 'look', 'look_seconds', 'maps', 'navigate',
]
foreach topic : topics
  test(
    'cli-' + topic,
    find_program('sh'),
    args: [files(topic + '.sh'), admissible_command],
    protocol: 'tap',
    suite: 'cli',
    kwargs: test_options,
  )
endforeach

test(
  'cli-picture',
  executable('picture', 'picture.c', dependencies: [picture_dep, support_dep, worlds_shared_dep]),
  suite: 'cli',
  kwargs: cmocka_options,
)
test(
  'cli-man',
  find_program('sh'),
  args: [files('man.sh'), admissible_command, man_page],
  protocol: 'tap',
  suite: 'cli',
  kwargs: test_options,
)
test(
  'cli-cgroup',
  executable(
    'test_cgroup',
    'cgroup.c',
    '../../examples/cli/host/cgroup.c',
    dependencies: [support_dep, cli_readers_dep],
  ),
  suite: 'cli',
  kwargs: cmocka_options,
)
