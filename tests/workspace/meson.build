core_tests += [
  'workspace/comparison',
  'workspace/damage',
  'workspace/durability',
  'workspace/round-trip',
  'workspace/version-1',
]

# These two need more than the library: a resource to open, and the command line.
embedded = import('gnome').compile_resources('embedded', 'embedded.gresource.xml',
                                             gresource_bundle: true)
foreach name, needs : {'document': embedded, 'commands': cli}
  test('workspace/' + name, executable('workspace_' + name, name + '.c', dependencies: support),
       suite: 'workspace', env: test_env, protocol: 'tap', timeout: 300, depends: needs)
endforeach
