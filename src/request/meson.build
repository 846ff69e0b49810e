core_sources += files(
  'request.c',
  'thumbnail.c',
)
