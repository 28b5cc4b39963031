"""The real QGIS desktop on a virtual screen, with a script that plays the user."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from . import ROOT
from .running import plugin_folder

_SETTINGS = r"""
[PythonPlugins]
shorefix=true
[fonts]
downloadMissingFonts=false
[core]
NewsFeed\httpsfeedqgisorg\disabled=true
[app]
news-feed\items\httpsfeedqgisorg\disabled=true
"""
# Only against a hang: nothing that the scripts wait for depends on time.
_HUNG_S = 900


def play(script, folder, settings=""):
    """What the script's function returns; see `in_desktop.perform`."""
    folder = Path(folder)
    (plugin_folder(folder) / "shorefix").symlink_to(ROOT)
    (folder / "profiles" / "default" / "QGIS").mkdir()
    (folder / "profiles" / "default" / "QGIS" / "QGIS3.ini").write_text(_SETTINGS + settings)
    # The server picks a free display itself, and says which once it is ready.
    server = ["Xvfb", "-displayfd", "1", "-screen", "0", "1440x900x24", "-nolisten", "tcp"]
    with subprocess.Popen(server, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as screen:
        try:
            environment = {
                **os.environ,
                "DISPLAY": f":{int(screen.stdout.readline())}",
                "PYTHONPATH": str(ROOT / "tests" / "support" / "played"),
                "QT_QPA_PLATFORM": "xcb",
                "SHOREFIX_SEEN": str(folder / "seen.json"),
            }
            command = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck"]
            command += ["--profiles-path", folder, "--code", ROOT / "tests/support/played" / script]
            done = subprocess.run(command, env=environment, capture_output=True, timeout=_HUNG_S)
        finally:
            screen.terminate()
    assert done.returncode == 0, done.stderr.decode(errors="replace")[-3000:]
    seen = json.loads((folder / "seen.json").read_text())
    assert "error" not in seen, seen["error"]
    return seen
