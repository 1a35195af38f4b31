"""The road graph is the boundary: all that follows it works with no geometry library."""

import json
import subprocess
import sys

BY_HAND = """
import json, sys
import numpy as np
from traffic_counters.solver.control import Control
from traffic_counters.solver.problem.posing import make_problem
from traffic_counters.solver.model.road_graph import RoadGraph
from traffic_counters.solver.options import Options
from traffic_counters.solver.outputs.wording.describe import describe
from traffic_counters.solver.outputs.sections.summary import plan_summary
from traffic_counters.solver.planning import make_plan
from traffic_counters.solver.checks.audit import audit_counters

roads = RoadGraph.of(
    [("a1", "x"), ("a2", "x"), ("x", "b"), ("x", "c")],
    {"A": ["a1", "a2"], "B": ["b"], "C": ["c"]},
    ids=["north", "south", "to B", "to C"],
)
found = {}
for name, options in {"pairs": Options(), "trips": Options(objective="trips", gravity="simple", budget=1)}.items():
    problem = make_problem(roads, options, Control(), population=np.array([1.0, 3.0, 2.0]))
    plan = make_plan(problem, options, Control())
    summary = plan_summary(plan, problem, options, roads)
    audit = audit_counters(make_problem(roads, Options(), Control(), existing=plan.counters), Control())
    headline = describe({**summary, "municipalities": 3, "left_out": [], "skipped_rows": []}).headline
    found[name] = summary["segments"], audit.joined_pairs, headline
found["imported"] = sorted({name.split(".")[0] for name in sys.modules})
print(json.dumps(found))
"""


def test_a_graph_written_by_hand_is_planned_and_reviewed_in_a_process_with_no_geometry():
    found = json.loads(subprocess.run([sys.executable, "-c", BY_HAND], check=True, stdout=subprocess.PIPE).stdout)
    assert found["pairs"] == [["to B", "to C"], [], "2 counters; no plan with fewer exists (proven optimal)."]
    segments, joined, headline = found["trips"]
    assert (segments, joined) == (["to B"], [[0, 2]])
    assert headline.startswith("1 counter for 81.8% of modelled trips")
    assert "scipy" in found["imported"]
    assert not {"shapely", "geopandas", "pyproj", "pyogrio", "fiona", "osgeo", "qgis"} & set(found["imported"])
