foreach name : ['completion', 'manual', 'metadata', 'mime', 'programs']
  test('install/' + name, system_python,
       args: ['-B', files(name + '.py'), meson.project_build_root()], depends: [cli, graphstitch],
       suite: name == 'programs' ? ['install', 'window'] : 'install', env: test_env, timeout: 300)
endforeach
