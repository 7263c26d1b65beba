foreach topic : ['usage', 'solve', 'check', 'play', 'draw', 'inputs', 'faults']
  test(
    'cli-' + topic,
    find_program('sh'),
    args: [files(topic + '.sh'), admissible_command],
    protocol: 'tap',
    kwargs: test_options,
  )
endforeach
