"""`make demo`: plan the sample region in QGIS, estimate its volumes, and leave the results in out/demo."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path
from typing import Any

OUT = Path(__file__).resolve().parents[1] / "out" / "demo"
FILES = ("plan.gpkg", "stations.shp", "map.png", "estimate.gpkg", "volumes.shp", "volumes.png", "estimate.pdf")


def main(session: Any) -> None:
    """Work the panel, inside QGIS."""
    panel = session.open_panel()
    panel.sample.click()
    session.run(panel.locate)
    keep(session, saved="plan.gpkg", exported="stations.shp", picture="map.png")
    panel.options.questions["estimate"].click()
    panel.options.matrix.setChecked(True)
    session.run(panel.locate)
    keep(session, saved="estimate.gpkg", exported="volumes.shp", picture="volumes.png")
    session.pick_file(panel.report, OUT / "estimate.pdf")


def keep(session: Any, saved: str, exported: str, picture: str) -> None:
    """Write the result that is shown to these files, and print its headline."""
    panel = session.panel
    session.pick_file(panel.export, OUT / exported)
    session.pick_file(panel.save, OUT / saved)
    session.picture(OUT / picture)
    os.write(1, f"{panel.outcome.headline.text()}{panel.error.text()}\n".encode())


if __name__ == "__main__":
    from desktop import run_desktop

    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir(parents=True)
    on_screen = bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))
    print(
        "Opening QGIS. Close it to finish." if on_screen else "No screen found, so QGIS runs under Xvfb.",
        flush=True,
    )
    done = run_desktop(Path(__file__).resolve(), {}, on_screen=on_screen)
    print(done.stdout.strip())
    if not all((OUT / name).exists() for name in FILES):
        sys.exit(f"The demo failed.\n{done.stderr}")
    print(f"Written to {OUT}: {', '.join(FILES)}")
