import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def data():
    """The real networks, which are kept beside the checkout and not in it."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"the reference data is not in {folder}")
    return folder


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "data" in item.fixturenames:
            item.add_marker("real_data")


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def sample():
    """The paths of the sample's roads and municipalities."""
    return [ROOT / "resources" / "sample" / f"{name}.geojson" for name in ("roads", "municipalities")]


@pytest.fixture
def command(capsys):
    """Run the command line. Gives its JSON object or, with `fails`, its one line of error."""
    import json

    from traffic_counters.solver.cli.main import main

    def run(*arguments, fails=False):
        status = main([*map(str, arguments), "--json"])
        out, err = capsys.readouterr()
        if fails:
            assert (status, out, err.count("\n")) == (2, "", 1), err
            return err
        assert status == 0, err
        return json.loads(out)

    return run


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item, call):
    """SciPy 1.8 has no HiGHS, so a test that asks for the exact method there is skipped where it is refused."""
    report = (yield).get_result()
    if call.excinfo and call.excinfo.typename == "InputError" and "needs SciPy 1.9" in str(call.excinfo.value):
        from scipy import optimize

        if not hasattr(optimize, "milp"):
            report.outcome, report.longrepr = "skipped", (str(item.path), 0, "SciPy has no HiGHS before 1.9")
