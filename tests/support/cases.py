"""The small files in data/cases, each standing for a kind of fault, and the check of their right answers."""

import json
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "data" / "cases"
CASES = {case["name"]: case for case in json.loads((FOLDER / "cases.json").read_text("utf-8"))}
_ANSWERS = {"expect", "names", "mentions", "station", "refused", "or_refused"}


def check_refusal(case, message):
    cause = case.get("refused") or case.get("or_refused")
    assert cause, f"refused: {message}"
    assert cause in message


def check_plan(case, summary, column):
    """`column(layer, field)` gives the values of one of the plan's fields."""
    assert set(case) - {"name", "group", "why", "args"} <= _ANSWERS
    assert "refused" not in case, "not refused"
    assert {key: summary.get(key) for key in case.get("expect", {})} == case.get("expect", {})
    if "names" in case:
        assert column("municipalities", "name") == case["names"]
    if "mentions" in case:
        assert any(case["mentions"] in message for message in column("problems", "message"))
    for field, right in case.get("station", {}).items():
        value = column("stations", field)[0]
        assert right[0] <= value <= right[1] if isinstance(right, list) else value == right


def _shaped(feature, **members):
    return {**feature, "geometry": {**feature["geometry"], **members}}


ODD_FEATURES = {
    "capitals": lambda feature: {**feature, "type": "FEATURE"},
    "no type": lambda feature: {"geometry": feature["geometry"]},
    "keys in capitals": lambda feature: {key.title(): value for key, value in feature.items()},
    "bare geometry": lambda feature: feature["geometry"],
    "repeated id": lambda feature: {**feature, "id": 0},
    "in a list": lambda feature: [feature],
    "in a collection": lambda feature: {"type": "FeatureCollection", "features": [feature]},
    "spaces": lambda feature: _shaped(feature, type=" Line String"),
    "called multi": lambda feature: _shaped(feature, type="MultiLineString"),
    "quoted": lambda feature: _shaped(
        feature, coordinates=[[*map(str, xy)] for xy in feature["geometry"]["coordinates"]]
    ),
}


def with_odd_feature(change, folder):
    """A file of two roads, of which the second is written in one of those ways."""
    content = json.loads((FOLDER / "planned-road" / "roads.geojson").read_text("utf-8"))
    content["features"][1] = ODD_FEATURES[change](content["features"][1])
    (folder / "roads.geojson").write_text(json.dumps(content))
    return folder / "roads.geojson"
