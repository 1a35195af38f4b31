"""The plugin in the real QGIS desktop. Each scenario runs inside QGIS, where its assertions are made."""

from pathlib import Path

from desktop import run_desktop

SCENARIOS = Path(__file__).with_name("scenarios.py")


def play(scenario, folder, language="en_US", **variables):
    done = run_desktop(SCENARIOS, {"SCENARIO": scenario, "FOLDER": str(folder), **variables}, language=language)
    assert (done.returncode, done.stdout.strip()) == (0, f"played {scenario}"), done.stderr


def test_from_the_sample_to_a_shapefile(tmp_path):
    play("sample_to_shapefile", tmp_path)


def test_alagoas_on_the_first_click(data, tmp_path):
    play("alagoas", tmp_path, DATA=str(data))


def test_a_saved_plan_opens_in_a_new_process(tmp_path):
    play("save", tmp_path)
    play("reopen", tmp_path)


def test_runs_can_be_stopped_cancelled_and_pulled_from_under(tmp_path):
    play("interruptions", tmp_path)


def test_the_toolbox_gives_styled_layers(tmp_path):
    play("toolbox", tmp_path)


def test_portuguese_on_a_small_screen(tmp_path):
    play("portuguese", tmp_path, language="pt_BR")
