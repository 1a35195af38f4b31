"""The advice on libraries that are missing, old or broken, with such libraries put first on the path."""

import importlib
import sys

import pytest

from traffic_counters.solver.errors import PlanningError
from traffic_counters.ui import libraries


@pytest.fixture
def install(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)

    def run(name, version, code=""):
        monkeypatch.delitem(sys.modules, name, raising=False)
        (tmp_path / name).mkdir(exist_ok=True)
        (tmp_path / name / "__init__.py").write_text(code)
        (record := tmp_path / f"{name}-{version}.dist-info").mkdir()
        (record / "METADATA").write_text(f"Name: {name}\nVersion: {version}\n")
        importlib.invalidate_caches()

    return run


def advice(platform, *marks):
    with pytest.MonkeyPatch.context() as patch, pytest.raises(PlanningError) as refusal:
        patch.setattr(sys, "platform", platform)
        for mark in ("FLATPAK_MARK", "DEBIAN_MARK"):
            patch.setattr(libraries, mark, libraries.Path(__file__ if mark in marks else "/no/such/file"))
        libraries.require_libraries()
    return str(refusal.value)


@pytest.mark.parametrize(
    ("system", "start"),
    [
        (["win32"], "OSGeo4W Shell and restart QGIS: python -m pip"),
        (["darwin"], '" -m pip'),
        (["linux", "FLATPAK_MARK", "DEBIAN_MARK"], "flatpak run --devel --command=pip3 org.qgis.qgis"),
        (["linux", "DEBIAN_MARK"], "python3 -m pip"),
    ],
)
def test_an_old_scipy_is_updated_with_numpy_held(install, system, start):
    install("numpy", "1.20.1")
    install("scipy", "1.5.1")
    text = advice(*system)
    assert "needs: scipy 1.8 or later (it has 1.5.1)." in text
    assert text.endswith(f'{start} install --user "scipy>=1.8" "numpy==1.20.1"')


def test_debian_is_sent_to_apt_for_what_is_missing(monkeypatch):
    monkeypatch.setitem(sys.modules, "scipy", None)
    monkeypatch.setitem(sys.modules, "networkx", None)
    assert advice("linux", "DEBIAN_MARK").endswith("sudo apt install python3-scipy python3-networkx")


def test_the_record_of_an_earlier_version_is_ignored(install):
    install("scipy", "1.4.1")
    install("scipy", "1.15.0")
    libraries.require_libraries()
    assert not libraries.highs_freezes()


def test_a_build_that_does_not_know_its_version_is_accepted(install):
    install("shapely", "0+unknown")
    libraries.require_libraries()
    assert "or later" not in libraries.how_to_install(["shapely"])


@pytest.mark.parametrize(
    "fault", ["ImportError('DLL load failed', name='_fitpack')", "ValueError('numpy.dtype size changed')"]
)
def test_a_library_that_cannot_load_is_named_and_not_its_module(install, tmp_path, fault):
    install("scipy", "1.13.0", f"raise {fault}")
    with pytest.raises(PlanningError) as refusal, libraries.explaining_imports():
        importlib.import_module("scipy")
    assert f"QGIS has scipy 1.13.0 in {tmp_path}, but cannot load it" in str(refusal.value)
    assert "_fitpack" not in str(refusal.value)


def test_other_errors_are_not_blamed_on_a_library():
    with pytest.raises(ImportError), libraries.explaining_imports():
        importlib.import_module("traffic_counters.nothing")
