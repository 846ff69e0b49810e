core_sources += files(
  'arrange.c',
  'arrangement.c',
  'inset.c',
  'places.c',
)
