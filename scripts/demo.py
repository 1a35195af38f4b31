"""`make demo`: plan the sample region in QGIS, and leave the plan, a shapefile and a picture in out/demo."""

from __future__ import annotations

import os
import shutil
import sys
from pathlib import Path
from typing import Any

OUT = Path(__file__).resolve().parents[1] / "out" / "demo"


def main(session: Any) -> None:
    """Runs inside QGIS."""
    panel = session.open_panel()
    panel.sample.click()
    session.run(panel.locate)
    session.pick_file(panel.export, OUT / "stations.shp")
    session.pick_file(panel.save, OUT / "plan.gpkg")
    session.picture(OUT / "map.png")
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
    if not all((OUT / name).exists() for name in ("stations.shp", "plan.gpkg", "map.png")):
        sys.exit(f"The demo failed.\n{done.stderr}")
    print(f"Written to {OUT}: plan.gpkg, stations.shp and map.png")
