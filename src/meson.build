includes = include_directories('.', '..')

core_sources = []
subdir('base')
subdir('graph')
subdir('io')
subdir('layout')
subdir('stitch')
subdir('arrange')
subdir('render')
subdir('compare')
subdir('source')
subdir('request')
subdir('workspace')
subdir('document')
subdir('session')

core_library = static_library('graphstitch', core_sources,
  include_directories: includes,
  dependencies: core_deps,
)
core = declare_dependency(
  link_with: core_library,
  include_directories: includes,
  dependencies: core_deps,
)

subdir('cli')
if get_option('window')
  subdir('app')
endif
