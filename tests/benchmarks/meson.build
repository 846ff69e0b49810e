if system_python.found()
  benchmark('read', system_python,
            args: [files('read.py'), executable('read', 'read.c', dependencies: core)],
            timeout: 1800, verbose: true)
  benchmark('arrange', system_python, args: [files('arrange.py'), cli], timeout: 600, verbose: true)
  benchmark('compare', system_python, args: [files('compare.py'), cli, '--all'],
            timeout: 1800, verbose: true)
  benchmark('quality', system_python, args: [files('quality.py'), cli], timeout: 1800, verbose: true)
  benchmark('speed', system_python,
            args: [files('speed.py'), cli, executable('interact', 'interact.c', dependencies: core)],
            timeout: 3600, verbose: true)
endif
