# The shell finds the pages, so that a new one needs no entry here.
pages = '$(ls README.md docs/*.md)'
docs_options = test_options + {'suite': 'docs'}
sh = find_program('sh')

test(
  'docs-console',
  sh,
  args: ['-c', 'tests/docs/console.sh "$0" ' + pages, admissible_command],
  protocol: 'tap',
  kwargs: docs_options,
)
test('docs-links', sh, args: ['-c', 'tests/docs/links.sh ' + pages], kwargs: docs_options)
test(
  'docs-tools',
  find_program('tools.sh'),
  args: admissible_command,
  protocol: 'tap',
  kwargs: docs_options,
)
