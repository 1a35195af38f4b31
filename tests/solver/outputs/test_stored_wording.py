"""A result that was made in one language reads in another as if it had been made in that one."""

import json

import geopandas
import pytest
from layouts import CORNER, UTM, frames
from shapely.geometry import Point

from traffic_counters import Options, locate
from traffic_counters.solver.outputs.wording.stored import reworded
from traffic_counters.solver.translation import listing, number, percent, tr, use_translator

LINES = [
    [(0, 0), (15_000, 0)],
    [(15_006, 0), (30_000, 0)],
    [(0, 0), (0, 9000), (15_000, 9000)],
    [(15_090, 9000), (30_000, 9000), (30_000, 0)],
    [(30_000, 0), (40_000, 0)],
    [(0, -20_000), (1234, -20_000)],
]
SEATS = {"{km} north": (0, 0), "north": (30_000, 0), "C": (40_000, 0), "Far": (0, 90_000)}


def other_language(template):
    return "1.000,5" if template == "1,000.5" else f"«{template}»"


@pytest.fixture
def speak():
    yield use_translator
    use_translator(str)


def problems(gaps):
    layers = frames(LINES, SEATS, bridge=["no"] * 4 + ["yes", "no"], highway=["primary"] * 6)
    nowhere = [Point(CORNER + 5000)]
    edits = geopandas.GeoDataFrame({"action": ["keep"]}, geometry=nowhere, crs=UTM)
    return locate(*layers, Options(gaps=gaps), edits=edits).layers["problems"].to_dict("records")


@pytest.mark.parametrize("gaps", ["auto", "open"])
def test_problems_follow_the_language_both_ways(speak, gaps):
    english = problems(gaps)
    speak(other_language)
    other = problems(gaps)
    assert {"left_out", "poor_site", "edit_unmatched", "island"} <= {row["kind"] for row in english}
    assert [reworded(row)["message"] for row in english] == [row["message"] for row in other]
    speak(str)
    assert [reworded(row)["message"] for row in other] == [row["message"] for row in english]
    assert {type(row["message"]) for row in english} == {str}


@pytest.mark.parametrize(
    "wording", [None, "", "[1]", '{"message": {"t": "{a}", "v": {}}}', '{"message": {"t": "cut sh']
)
def test_a_row_with_no_usable_recipe_keeps_its_message(wording):
    assert reworded({"message": "Kept.", "wording": wording})["message"] == "Kept."


def test_a_stored_template_is_only_filled_in():
    recipe = {"message": {"t": "{a.__class__} {a}", "v": {"a": "{b}"}}}
    assert reworded({"message": "", "wording": json.dumps(recipe)})["message"] == "{a.__class__} {b}"


def test_text_is_plain_outside_a_job():
    """Qt refuses a subclass of str as the value of a field."""
    assert set(map(type, (tr("Station"), number(1), percent(0.5), listing(["a"])))) == {str}
