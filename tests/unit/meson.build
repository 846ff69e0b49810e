core_tests += [
  'unit/graph',
  'unit/layout',
  'unit/paint',
  'unit/raster',
  'unit/render',
  'unit/text',
]
