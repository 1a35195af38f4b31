"""What earlier releases stored, opened in the QGIS desktop. Started by test_desktop.py, on a copy of the files."""

import json
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent))
from planner import FOLDER, PROJECT, choose_plan, play, right_click, titles


def main(session):
    play(globals(), session)


def require_trips_at_a_counter(session, panel):
    layer = panel.plan.find("stations") or panel.plan.layer("existing")
    session.iface.mapCanvas().setExtent(panel.plan.layer("segments").extent())
    session.pause(0.2)
    right_click(session, layer, list(layer.getFeatures())[-1], panel.tools.action["inspect"].text())
    session.wait(lambda: panel.tools.window.trips.table.topLevelItemCount(), 30)
    panel.tools.window.close()


def format_2(session):
    session.iface.addProject(str(FOLDER / "study.qgz"))
    session.pause(0.1)
    panel, stored = session.panel, json.loads((FOLDER / "study.json").read_text("utf-8"))
    assert titles(panel) == list(stored) and not PROJECT.isDirty()
    # The project was made in English, and this QGIS is in Portuguese.
    roads = panel.plan.layer("segments")
    assert (roads.name(), roads.fields().field("length_m").alias()) == ("Trechos", "Extensão (m)")
    assert "Trecho contado" in roads.renderer().dump()
    for title, plan in stored.items():
        choose_plan(panel, title)
        record = panel.plan.record
        assert (record.options.objective, record.summary["counters"]) == (plan["objective"], plan["counters"])
        assert {role: panel.plan.layer(role).featureCount() for role in panel.plan.ids} == plan["features"]
        require_trips_at_a_counter(session, panel)
    assert len(panel.tools.corrections) == 1

    for name, counters in (("trips", 6), ("corrections", 19), ("audit", 6)):
        session.pick_file(panel.open, FOLDER / f"{name}.gpkg")
        assert panel.plan.record.summary["counters"] == counters and not panel.error.text()
        require_trips_at_a_counter(session, panel)
