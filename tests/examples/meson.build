foreach name, program : example_programs
  test(
    name,
    find_program('expect.sh'),
    args: [files(name + '.txt'), program],
    suite: 'examples',
    kwargs: test_options,
  )
endforeach

test(
  'threads',
  executable('threads', 'threads.c', dependencies: [support_dep, dependency('threads')]),
  suite: 'examples',
  kwargs: cmocka_options,
)
