"""The small files in data/cases, each standing for a kind of fault, and the check of their right answers."""

import json
from pathlib import Path

FOLDER = Path(__file__).parent / "data" / "cases"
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
