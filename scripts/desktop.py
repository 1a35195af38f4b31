"""Run a script in the real QGIS desktop, with the plugin's zip installed in a clean profile."""

from __future__ import annotations

import os
import subprocess
import tempfile
from pathlib import Path

import package

STARTUP = """
import sys
sys.path.insert(0, {scripts!r})
import driver
driver.run({script!r}, {archive!r})
"""


def run_desktop(
    script: Path,
    variables: dict[str, str],
    *,
    on_screen: bool = False,
    size: str = "1366x768",
    language: str = "en_US",
    theme: str = "default",
    seconds: int = 200,
) -> subprocess.CompletedProcess[str]:
    """The script's `main(session)` is called once QGIS is up. Off screen, QGIS then quits with its outcome."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        settings = folder / "profiles" / "default" / "QGIS"
        settings.mkdir(parents=True)
        for name in ("QGIS3.ini", "QGIS4.ini"):
            # The news feed would go online.
            (settings / name).write_text(
                f"[locale]\noverrideFlag=true\nuserLocale={language}\nglobalLocale={language}\n"
                f"[UI]\nUITheme={theme}\n"
                "[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
            )
        startup = folder / "startup.py"
        startup.write_text(
            STARTUP.format(scripts=str(Path(__file__).parent), script=str(script), archive=str(package.build(folder)))
        )
        command = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", scratch, "--code", str(startup)]
        environment = {**os.environ, **variables, "TRAFFIC_COUNTERS_STAY": "1" if on_screen else ""}
        # QGIS takes its Python libraries from the first python3 on the path, which may be another one's.
        home = Path(os.environ.get("QGIS_PYTHON", "/usr/bin/python3")).parent
        environment["PATH"] = f"{home}{os.pathsep}{environment['PATH']}"
        if not on_screen:
            command = ["xvfb-run", "-a", "-s", f"-screen 0 {size}x24", "timeout", str(seconds), *command]
            environment |= {"QT_QPA_PLATFORM": "xcb", "XDG_RUNTIME_DIR": scratch}
        return subprocess.run(command, env=environment, capture_output=True, text=True, check=False)
