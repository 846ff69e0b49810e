foreach name : ['attributes', 'comparison', 'history', 'same-as-cli', 'walk']
  test('session/' + name, executable('session_' + name.underscorify(), name + '.c', dependencies: support),
       suite: 'session', env: test_env, protocol: 'tap', timeout: 300, depends: cli)
endforeach
