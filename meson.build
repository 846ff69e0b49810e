project('graphstitch', 'c',
  version: '0.1.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized'],
)

cc = meson.get_compiler('c')
i18n = import('i18n')
app_id = 'local.graphstitch.Graphstitch'

config = configuration_data()
config.set_quoted('GS_APP_ID', app_id)
config.set_quoted('GS_VERSION', meson.project_version())
config.set_quoted('GS_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  # Positions must have the same bits on every processor, so nothing is fused or reordered.
  '-ffp-contract=off',
  '-fno-math-errno',
  '-fno-trapping-math',
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="graphstitch"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  cc.get_supported_arguments(
    '-Wno-unused-parameter',
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wpointer-arith',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
  ),
  language: 'c',
)

core_deps = [
  cc.find_library('m'),
  dependency('gio-unix-2.0', version: '>= 2.74', include_type: 'system'),
  dependency('lapacke', include_type: 'system'),
  dependency('libarchive', include_type: 'system'),
  dependency('libxml-2.0', include_type: 'system'),
  dependency('pangocairo', include_type: 'system'),
  dependency('sqlite3', version: '>= 3.33', include_type: 'system'),
]

if get_option('window')
  subdir('data/schemas')
  subdir('resources')
endif
subdir('src')
subdir('data')
subdir('po')
if get_option('tests')
  subdir('tests')
endif

install_subdir('docs', install_dir: get_option('datadir') / 'doc' / meson.project_name(),
               strip_directory: true)
