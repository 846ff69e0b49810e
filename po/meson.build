i18n.gettext(
  meson.project_name(),
  preset: 'glib',
  args: ['--keyword=GS_PLURAL:1,2', '--keyword=NN_:1,2'],
)
