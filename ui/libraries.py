"""Say which Python libraries QGIS lacks or cannot load, and what to do about it on this platform."""

from __future__ import annotations

import re
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from importlib import metadata
from importlib.util import find_spec
from pathlib import Path

from ..solver.errors import PlanningError
from ..solver.translation import tr

NEEDED = {"numpy": "1.20", "scipy": "1.8", "shapely": "1.8", "networkx": "2.5"}
"""The oldest version of each that the solver has been run on."""
FLATPAK_MARK, DEBIAN_MARK = Path("/.flatpak-info"), Path("/etc/debian_version")


def require_libraries() -> None:
    """Raise `PlanningError` if one is missing or too old. Import none, since loading SciPy would freeze the window."""
    if unfit := [name for name in NEEDED if find_spec(name) is None or _is_before(name, NEEDED[name])]:
        raise PlanningError(how_to_install(unfit))


@contextmanager
def explaining_imports() -> Iterator[None]:
    """Replace the error of a library that fails to load by advice. Any other error is raised unchanged."""
    try:
        yield
    except Exception as error:
        library = _library_that_failed(error)
        if library is None:
            raise
        if isinstance(error, ModuleNotFoundError) and error.name == library:
            raise PlanningError(how_to_install([library])) from error
        raise PlanningError(_how_to_repair(library, error)) from error


def how_to_install(names: list[str]) -> str:
    needs = [
        tr("{name} {least} or later (it has {version})", name=name, least=NEEDED[name], version=version)
        if name in NEEDED and (version := _version(name))
        else name
        for name in names
    ]
    # The command comes last, so that no full stop is copied with it.
    return (
        tr("QGIS lacks Python libraries that this plugin needs: {names}.", names=", ".join(needs)) + " " + _step(names)
    )


def _step(names: list[str]) -> str:
    wanted = [f'"{name}>={NEEDED[name]}"' if name in NEEDED else name for name in names]
    if "numpy" not in names and _version("numpy"):
        # Without a fixed version, pip would install a newer numpy, which QGIS's own GDAL cannot load.
        wanted.append(f'"numpy=={_version("numpy")}"')
    install = "install --user " + " ".join(wanted)
    if sys.platform == "win32":
        return tr(
            "Current installers of QGIS include them. Update QGIS, "
            "or run this in the OSGeo4W Shell and restart QGIS: {command}",
            command=f"python -m pip {install}",
        )
    if sys.platform == "darwin":
        command = f'"{_bundled_python()}" -m pip {install}'
    elif FLATPAK_MARK.exists():
        command = f"flatpak run --devel --command=pip3 org.qgis.qgis {install}"
    elif DEBIAN_MARK.exists() and not any(map(_version, names)):
        # apt has nothing newer than a version that is there already.
        command = "sudo apt install " + " ".join(f"python3-{name}" for name in names)
    else:
        command = f"python3 -m pip {install}"
    return tr("Run this in a terminal, then restart QGIS: {command}", command=command)


def _bundled_python() -> Path:
    """Find QGIS's own Python on macOS. `sys.executable` is QGIS itself, and bundles differ in where Python is."""
    beside = Path(sys.executable).parent
    places = [beside / "bin" / "python3", beside / "python", Path(sys.prefix) / "bin" / "python3"]
    return next((place for place in places if place.is_file()), places[0])


def _library_that_failed(error: BaseException) -> str | None:
    """Find the library from the traceback. An ImportError names only the innermost module, such as `_fitpack`."""
    frames = [frame for frame, _ in traceback.walk_tb(error.__traceback__) if frame.f_code.co_name == "<module>"]
    modules = [str(frame.f_globals.get("__name__")) for frame in frames]
    if isinstance(error, ImportError):
        modules.append(error.name or "")
    return next((name for module in reversed(modules) if (name := module.partition(".")[0]) in NEEDED), None)


def _how_to_repair(library: str, error: Exception) -> str:
    lines = str(error).strip().splitlines()
    return tr(
        "QGIS has {name} in {folder}, but cannot load it: {reason}. If you installed or updated numpy, SciPy or "
        "shapely with pip, uninstall that copy, since it may not fit the others. Otherwise update or reinstall QGIS.",
        name=f"{library} {_version(library)}".strip(),
        folder=_folder(library) or "?",
        reason=lines[0][:300].rstrip(".") if lines else type(error).__name__,
    )


def _folder(name: str) -> Path | None:
    spec = find_spec(name)
    return Path(spec.origin).parents[1] if spec and spec.origin else None


def _version(name: str) -> str:
    """Give the version of the copy that Python would load, or "" if there is none or its version is unknown."""
    folder = _folder(name)
    return _installed_in(folder, name) if folder else ""


@cache
def _installed_in(folder: Path, name: str) -> str:
    # An installer may leave the records of earlier versions behind, and a build may call itself 0+unknown.
    versions = (found.version for found in metadata.distributions(name=name, path=[str(folder)]))
    return max((version for version in versions if any(_key(version)[:2])), key=_key, default="")


def _key(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)]


def _is_before(name: str, version: str) -> bool:
    return bool(_version(name)) and _key(_version(name)) < _key(version)


def highs_freezes() -> bool:
    """Tell whether HiGHS holds the GIL for a whole solve, as it does up to SciPy 1.14."""
    return _key(_version("scipy")) < [1, 15]


def freeze_warning() -> str:
    return tr(
        "With this version of SciPy, the exact method freezes QGIS while it solves, for up to the time limit, "
        "and Cancel must wait. The default method does not freeze. It proves full plans too, but may end without "
        "a proof for a budget or a target."
    )
