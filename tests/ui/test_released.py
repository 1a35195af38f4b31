"""A script or a model written against any release's Processing algorithms keeps working."""

import interfaces
import pytest


@pytest.mark.parametrize("released", interfaces.RELEASES.values(), ids=interfaces.RELEASES)
def test_algorithms_keep_their_parameters_lists_and_outputs(application, released):
    now = interfaces.processing()
    for name, before in released["processing"].items():
        assert before["parameters"].items() <= now[name]["parameters"].items(), name
        assert {key: now[name]["lists"][key][: len(values)] for key, values in before["lists"].items()} == before[
            "lists"
        ]
        assert set(before["outputs"]) <= set(now[name]["outputs"]), name
        assert set(now[name]["needs"]) <= set(before["needs"]), name
