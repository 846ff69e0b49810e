driver = declare_dependency(
  link_with: static_library('driver', 'driver.c', 'pixels.c', dependencies: [app, support]),
  dependencies: [app, support, dependency('x11', include_type: 'system')],
)
with_display = find_program('with-display')

programs = {}

# Each has an X server of its own. They take longest, so they start first.
window_test = {'suite': 'window', 'env': test_env, 'timeout': 900, 'priority': 1}

foreach name : ['arrange', 'compare', 'desktop', 'explore', 'files', 'find', 'keep', 'keyboard',
                'newcomer', 'pointer']
  programs += {name: executable(name, name + '.c', dependencies: driver)}
  test('window/' + name, with_display, args: programs[name], protocol: 'tap', kwargs: window_test)
endforeach

test('window/high-density', find_program('env'),
     args: ['GDK_SCALE=2', files('with-display'), programs['explore'],
            '-p', '/window/heavy-scene', '-p', '/window/looks', '-p', '/window/two-routes'],
     kwargs: window_test)

# These two look at the real program from outside.
outside_test = window_test + {'suite': ['window', 'outside'], 'priority': 2}

test('window/wayland', with_display, args: [files('wayland'), graphstitch, cli],
     kwargs: outside_test)

test('window/accessible', with_display,
     args: ['dbus-run-session', '/usr/bin/python3', files('accessible.py'), graphstitch],
     kwargs: outside_test)

walk = executable('walk', 'walk.c', dependencies: driver, link_args: '-Wl,--wrap=gs_choose_file')
# Not repeatable, so only "build-aux/check --walk" runs it.
if get_option('b_sanitize') != 'none'
  test('walk', with_display, args: [walk, '-m', 'slow'],
       suite: 'walk', env: test_env, protocol: 'tap', timeout: 2700, is_parallel: false)
endif

run_target('screenshots',
  command: [with_display, executable('take-screenshots', 'screenshots.c', dependencies: driver),
            '-m', 'slow'],
  env: test_env,
)

benchmark('stalls', with_display,
          args: [executable('stalls', 'stalls.c', dependencies: driver), '-m', 'slow'],
          env: test_env, timeout: 600, verbose: true)
