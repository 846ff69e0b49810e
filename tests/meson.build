test_env = environment({
  'G_DEBUG': 'fatal-warnings,gc-friendly',
  'G_SLICE': 'always-malloc',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'GSETTINGS_BACKEND': 'memory',
  'GIO_USE_VFS': 'local',
  'LC_ALL': 'C.UTF-8',
  # The libraries are not instrumented; they show a use of freed memory only if it is spoilt.
  'ASAN_OPTIONS': 'max_free_fill_size=4096',
  'LSAN_OPTIONS': 'suppressions=' + meson.current_source_dir() / 'leaks.supp',
})

# Debian's own, which sees the python3-* packages that serve as oracles and peers.
system_python = find_program('/usr/bin/python3', 'python3', required: false)

support = declare_dependency(
  link_with: static_library('support', 'support/drawings.c', 'support/graphs.c', dependencies: core),
  include_directories: '.',
  dependencies: core,
)

# Each folder adds the names of its test programs, as paths from here without ".c".
core_tests = []
subdir('arrange')
subdir('compare')
subdir('io')
subdir('languages')
subdir('session')
subdir('tree')
subdir('unit')
subdir('workspace')
subdir('explore')

foreach name : core_tests
  test(name, executable(name.underscorify(), name + '.c', dependencies: support),
       suite: name.split('/')[0], env: test_env, protocol: 'tap', timeout: 300)
endforeach

if get_option('window')
  subdir('window')
  subdir('install')
endif
subdir('benchmarks')
subdir('fuzz')
