"""What was assumed is drawn apart from what was given."""

import pytest
from canvas_driver import layer_of, run
from qgis.core import QgsRenderContext
from writing_at_once import save_plan

from traffic_counters.ui.language import use_language
from traffic_counters.ui.layers.plan_layers import PlanLayers


@pytest.fixture
def plan(project):
    shapes = [[(2000, 0), (9000, 0)], [(9040, 0), (20000, 0)], [(20000, 0), (40000, 0)]]
    roads = layer_of("roads", shapes, TipoPista=["PAV", "PAV", "PLAN"])
    return run(project, roads, layer_of("towns", [(0, 0), (20000, 0), (40000, 0)], name=["A", "B", "C"]))


def drawn_as(layer):
    """The legend's entries that some feature has."""
    renderer, context, keys = layer.renderer().clone(), QgsRenderContext(), set()
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys.update(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    return {rule.label() for rule in renderer.rootRule().children() if rule.ruleKey() in keys}


def test_assumptions_have_their_own_symbols(plan):
    assert {"Planned road", "Link across a gap", "Counted segment"} <= drawn_as(plan.layer("segments"))
    assert "Gap treated as connected" in drawn_as(plan.layer("problems"))
    assert drawn_as(plan.layer("entrances")) & {"Entrance to a town", "Doubtful entrance"}


def test_a_plan_saved_in_english_opens_with_a_portuguese_legend(plan, project, tmp_path):
    save_plan(plan, tmp_path / "plan.gpkg")
    project.clear()
    use_language("pt_BR")
    try:
        assert "Trecho contado" in drawn_as(PlanLayers.open(project, tmp_path / "plan.gpkg").layer("segments"))
    finally:
        use_language("en")
