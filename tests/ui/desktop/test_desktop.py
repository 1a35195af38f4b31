"""The plugin in the real QGIS desktop. Each scenario runs inside QGIS, where its assertions are made."""

import json
import re
import shutil
from pathlib import Path

import pypdf
from desktop import run_desktop


def play(scenario, folder, language="en_US", script="scenarios.py", **variables):
    done = run_desktop(
        Path(__file__).with_name(script), {"SCENARIO": scenario, "FOLDER": str(folder), **variables}, language=language
    )
    assert (done.returncode, done.stdout.strip()) == (0, f"played {scenario}"), done.stderr


def test_from_the_sample_through_edits_and_corrections(tmp_path):
    play("sample_to_shapefile", tmp_path)


def test_a_whole_programme_from_the_first_plan_to_the_next(tmp_path):
    play("whole_cycle", tmp_path, script="cycle_scenarios.py")
    pages = pypdf.PdfReader(tmp_path / "volumes.pdf").pages
    report = " ".join(word for page in pages for word in page.extract_text().split())
    assert "Volumes for" in report and "O-D matrix" in report


def test_a_budget_partly_installed_candidate_sites_and_a_table_of_counts(tmp_path):
    play("side_paths", tmp_path, script="cycle_scenarios.py")


def test_alagoas_on_the_first_click(data, tmp_path):
    play("alagoas", tmp_path, DATA=str(data))


def test_a_saved_plan_opens_in_another_project(tmp_path):
    play("save", tmp_path)


def test_a_plan_of_the_first_release_opens_and_its_stations_can_be_moved(tmp_path):
    play("first_release_plan", tmp_path)
    before, after = json.loads((tmp_path / "places.json").read_text())
    report = " ".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "old.pdf").pages)
    printed = [float(text) for text in re.findall(r"-\d+\.\d{5,}", report)]
    assert [any(abs(lon - each) < 1e-5 for each in printed) for lon in (before, after)] == [False, True]


def test_a_study_is_as_it_was_left_after_its_folder_has_moved(sample, tmp_path):
    folder = tmp_path / "estudo"
    folder.mkdir()
    shutil.copy(sample[0], folder / "roads.geojson")
    seats = [
        (f["properties"]["nome"], *f["geometry"]["coordinates"]) for f in json.loads(sample[1].read_bytes())["features"]
    ]
    rows = [f"{name},{lon},{lat}" for name, lon, lat in seats]
    (folder / "municípios.csv").write_text("\n".join(["nome,longitude,latitude", *rows]), "utf-8")
    rows = [f"{seats[a][0]},{seats[b][0]},{a + b}" for a in range(11) for b in range(a)]
    (folder / "pairs.csv").write_text("\n".join(["origin,destination,weight", *rows]), "utf-8")
    play("begin", folder, script="study_scenarios.py")
    play("resume", folder.rename(tmp_path / "estudo de 2026"), script="study_scenarios.py")


def test_plans_and_a_project_of_format_2_open_whole(root, tmp_path):
    play(
        "format_2", shutil.copytree(root / "tests/data/plan-format-2", tmp_path / "old"), "pt_BR", "frozen_scenarios.py"
    )


def test_runs_can_be_stopped_cancelled_and_pulled_from_under(tmp_path):
    play("interruptions", tmp_path)


def test_the_toolbox_gives_styled_layers(tmp_path):
    play("toolbox", tmp_path)


def test_portuguese_on_a_small_screen(tmp_path):
    play("portuguese", tmp_path, language="pt_BR")


def test_no_button_writes_over_an_input_or_an_open_plan(tmp_path):
    play("buttons_that_write", tmp_path, script="writing_scenarios.py")


def test_processings_dialog_ends_with_the_panels_sentences(tmp_path):
    play("processing_dialog", tmp_path, language="pt_BR", script="writing_scenarios.py")
