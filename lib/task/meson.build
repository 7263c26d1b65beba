library_sources += files(
  'alphabet.c',
  'automaton.c',
  'bdd.c',
  'lexer.c',
  'minimise.c',
  'parser.c',
  'printer.c',
  'product.c',
  'product_map.c',
  'task.c',
)
