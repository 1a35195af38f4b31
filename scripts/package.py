"""Write the plugin's zip to dist/, and with --install unpack it into a QGIS profile."""

from __future__ import annotations

import argparse
import configparser
import os
import shutil
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
NAME = "traffic_counters"
SHIPPED = (
    "__init__.py",
    "plugin.py",
    "metadata.txt",
    "LICENSE",
    "README.md",
    "solver/**/*.py",
    "ui/**/*.py",
    "resources/**/*.*",
    "docs/*.md",
    "docs/images/*.png",
)


def build(folder: Path) -> Path:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{NAME}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(file for pattern in SHIPPED for file in ROOT.glob(pattern)):
            archive.write(file, f"{NAME}/{file.relative_to(ROOT).as_posix()}")
    return target


def install(archive: Path, profile: Path) -> Path:
    plugins = profile / "python" / "plugins"
    if (plugins / NAME / ".git").exists() or (plugins / NAME).is_symlink():
        sys.exit(f"{plugins / NAME} is a checkout or a link, so it is left as it is.")
    if (plugins / NAME).exists():
        shutil.rmtree(plugins / NAME)
    with zipfile.ZipFile(archive) as packed:
        packed.extractall(plugins)
    return plugins / NAME


def default_profile() -> Path:
    base = {
        "win32": Path(os.environ.get("APPDATA", "")),
        "darwin": Path.home() / "Library" / "Application Support",
    }.get(sys.platform, Path(os.environ.get("XDG_DATA_HOME", Path.home() / ".local" / "share")))
    return base / "QGIS" / ("QGIS4" if (base / "QGIS" / "QGIS4").is_dir() else "QGIS3") / "profiles" / "default"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--install", nargs="?", type=Path, const=default_profile(), metavar="PROFILE")
    arguments, built = parser.parse_args(), build(ROOT / "dist")
    print(built)
    if arguments.install:
        print(f"Installed in {install(built, arguments.install)}. Tick it in QGIS's plugin manager.")
