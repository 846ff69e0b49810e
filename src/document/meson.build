core_sources += files(
  'address.c',
  'document.c',
)
