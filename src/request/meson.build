core_sources += files(
  'export.c',
  'picture.c',
  'request.c',
)
