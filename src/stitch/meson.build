core_sources += files(
  'adjustments.c',
  'atlas.c',
  'build.c',
  'cluster.c',
  'cover.c',
  'exploration.c',
  'patch-column.c',
  'patch-tree.c',
  'poses.c',
  'settle.c',
  'stitch.c',
  'surroundings.c',
)
