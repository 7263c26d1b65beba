foreach topic : ['usage', 'solve', 'check', 'play', 'draw', 'inputs', 'faults', 'choice', 'look', 'maps']
  test(
    'cli-' + topic,
    find_program('sh'),
    args: [files(topic + '.sh'), admissible_command],
    protocol: 'tap',
    kwargs: test_options,
  )
endforeach

test(
  'cli-picture',
  executable('picture', 'picture.c', dependencies: [picture_dep, support_dep, worlds_shared_dep]),
  kwargs: cmocka_options,
)
