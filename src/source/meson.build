core_sources += files(
  'roster.c',
  'source.c',
)
