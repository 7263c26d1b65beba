import('pkgconfig').generate(
  libadmissible,
  name: 'admissible',
  description: 'Admissible strategies of two-player quantitative reachability games',
)
