"""The installed desktop entry, AppStream data, icons and schema. Usage: metadata.py BUILD"""
import configparser
import os
import re
import subprocess
import unittest
import xml.etree.ElementTree as ET

from staged import APP_ID, PREFIX, SHARE, SOURCE, new_folder, run

DESKTOP = SHARE / f"applications/{APP_ID}.desktop"
METAINFO = SHARE / f"metainfo/{APP_ID}.metainfo.xml"
# The owner has chosen no licence, and no domain to name the application after.
OWNERS_FINDINGS = {"metadata-license-missing", "cid-maybe-not-rdns"}
# Nor a home page or a name for the developer, which only AppStream 1.0 asks for.
LATER_FINDINGS = {"url-homepage-missing", "developer-info-missing"}


class Metadata(unittest.TestCase):
    def test_desktop_entry(self):
        self.assertEqual(run("desktop-file-validate", DESKTOP), "")
        parser = configparser.RawConfigParser()
        parser.read(DESKTOP, encoding="utf-8")
        entry = parser["Desktop Entry"]
        self.assertTrue(os.access(PREFIX / "bin" / entry["Exec"].split()[0], os.X_OK))
        for icon in (f"scalable/apps/{entry['Icon']}", f"symbolic/apps/{entry['Icon']}-symbolic"):
            self.assertEqual(ET.parse(SHARE / f"icons/hicolor/{icon}.svg").getroot().tag,
                             "{http://www.w3.org/2000/svg}svg")

    def test_appstream(self):
        report = subprocess.run(["appstreamcli", "validate", "--no-net", "--no-color", METAINFO],
                                capture_output=True, encoding="utf-8").stdout
        findings = set(re.findall(r"^[EWI]: \S+ (\S+)", report, re.M))
        self.assertEqual(findings - LATER_FINDINGS, OWNERS_FINDINGS, report)

    def test_appstream_names_what_is_installed(self):
        component = ET.parse(METAINFO)
        self.assertEqual(component.findtext("id"), APP_ID)
        self.assertEqual(component.findtext("launchable"), DESKTOP.name)
        self.assertCountEqual([each.text for each in component.iterfind("provides/binary")],
                              os.listdir(PREFIX / "bin"))

    def test_schema(self):
        compiled = new_folder()
        run("glib-compile-schemas", "--strict", "--targetdir", compiled, SHARE / "glib-2.0/schemas")
        self.assertIn("window-size", run("gsettings", "--schemadir", compiled, "list-keys", APP_ID))

    def test_text_is_offered_to_translators(self):
        template = run("xgettext", "--from-code=UTF-8", "--no-wrap", "--output=-",
                       *(name for name in (SOURCE / "po/POTFILES").read_text().split()
                         if name.startswith("data/")), cwd=SOURCE)
        for text in ("Graph Explorer", "It also compares graphs", "Graphstitch workspace"):
            self.assertIn(f'msgid "{text}', template)


unittest.main()
