"""The zip against the plugin repository's rules, the wheel outside the checkout, and the docs' examples."""

import ast
import configparser
import doctest
import json
import re
import subprocess
import sys
import zipfile
from dataclasses import fields
from importlib.util import find_spec

import package
import pytest

from traffic_counters import Options
from traffic_counters.solver.outputs.result import Summary

with_linters = pytest.mark.skipif(not find_spec("bandit"), reason="runs in the environment that has the linters")


@pytest.fixture(scope="module")
def unpacked(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    return package.install(package.build(folder), folder)


def test_the_zip_meets_the_rules(root, tmp_path, unpacked):
    archive = package.build(tmp_path)
    names = zipfile.ZipFile(archive).namelist()
    assert archive.stat().st_size < 25e6
    assert {name.partition("/")[0] for name in names} == {"traffic_counters"}
    assert not [name for name in names if re.search(r"__pycache__|/tests/|/benchmarks/|/\.|\.(pyc|so|dll|exe)$", name)]
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(unpacked / "metadata.txt", encoding="utf-8")
    general = metadata["general"]
    assert (general["qgisMinimumVersion"], general["qgisMaximumVersion"]) == ("3.22", "4.99")
    assert (unpacked / general["icon"]).is_file() and (unpacked / "LICENSE").is_file()
    assert all(library in general["about"] for library in ("numpy", "SciPy", "shapely", "networkx"))
    assert f'version = "{general["version"]}"' in (root / "pyproject.toml").read_text()


# The QGS2 rules are experimental, and guess from method names alone.
@with_linters
@pytest.mark.parametrize("scan", [["bandit", "-q", "-r"], ["flake8", "--isolated", "--select=QGS1,QGS4,F,E9"]])
def test_the_repositorys_scans_find_nothing(scan, unpacked):
    done = subprocess.run([sys.executable, "-m", *scan, unpacked], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_solver_knows_nothing_of_qgis_and_all_parses_as_python_3_9(unpacked):
    for file in unpacked.rglob("*.py"):
        tree = ast.parse(file.read_text("utf-8"), feature_version=(3, 9))
        imports = [ast.unparse(node) for node in ast.walk(tree) if isinstance(node, (ast.Import, ast.ImportFrom))]
        if "solver" in file.relative_to(unpacked).parts:
            assert not [line for line in imports if re.search(r"\b(qgis|PyQt\d|ui)\b", line)], file


@with_linters
def test_the_installed_command_works_outside_the_checkout(root, sample, tmp_path):
    source = package.install(package.build(tmp_path), tmp_path)
    (source / "pyproject.toml").write_bytes((root / "pyproject.toml").read_bytes())
    subprocess.run(
        [sys.executable, "-m", "pip", "install", "-q", "--no-deps", "--target", tmp_path / "site", source],
        check=True,
    )
    folders = {file.parent.relative_to(root) for file in (root / "solver").rglob("*.py")}
    assert all((tmp_path / "site" / "traffic_counters" / folder).is_dir() for folder in folders)
    command = [tmp_path / "site" / "bin" / "traffic-counters", "locate", *sample, "-o", "plan.gpkg", "--json"]
    done = subprocess.run(
        command, cwd=tmp_path, env={"PYTHONPATH": str(tmp_path / "site")}, capture_output=True, check=True
    )
    assert json.loads(done.stdout)["counters"] == 19


def test_the_python_examples_run(root, tmp_path, monkeypatch):
    (tmp_path / "resources").symlink_to(root / "resources")
    monkeypatch.chdir(tmp_path)
    examples = "\n".join(re.findall(r"(?s)```pycon\n(.*?)```", (root / "docs" / "python.md").read_text("utf-8")))
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(examples, {}, "python.md", None, 0))
    assert outcome.attempted > 10 and not outcome.failed


def test_the_reference_has_every_option_and_key(root):
    reference = (root / "docs" / "reference.md").read_text("utf-8")
    names = [*(field.name for field in fields(Options)), *Summary.__annotations__]
    assert [name for name in names if f"`{name}`" not in reference] == []


def test_every_link_in_the_docs_leads_somewhere(root):
    for page in (root / "README.md", *(root / "docs").glob("*.md")):
        for file, anchor in re.findall(r"]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            assert target.exists(), (page.name, file)
            if anchor:
                headings = re.findall(r"(?m)^#+ (.*)", target.read_text("utf-8").lower())
                assert anchor in [re.sub(r"[^\w -]", "", text).replace(" ", "-") for text in headings], (page, anchor)
