"""path4gmns's matrix estimation, on our links, travel times, prior and counts."""

import contextlib
import io
import tempfile
import time
import warnings
from collections import defaultdict
from pathlib import Path

import numpy as np
import pandas as pd


def write_inputs(folder, graph, pairs, link, volume):
    """GMNS has directed links, so each pair and each count is halved. `pairs` has origin, destination and trips."""
    nodes = pd.DataFrame({"node_id": range(graph.size), "zone_id": "", "x_coord": 0, "y_coord": 0})
    nodes.loc[graph.seat, "zone_id"] = graph.seat.astype(str)
    nodes.to_csv(folder / "node.csv", index=False)
    ends = {"from_node_id": np.r_[graph.a, graph.b], "to_node_id": np.r_[graph.b, graph.a]}
    links = pd.DataFrame({**ends, "length": np.r_[graph.forth, graph.back] / 60, "free_speed": 60})
    links = links.assign(link_id=links.index, lanes=1, capacity=1e9, link_type=1)
    # Of parallel links it knows only one, so it gets the one that our routes use.
    links = links.sort_values("length").drop_duplicates(list(ends)).sort_index()
    links.to_csv(folder / "link.csv", index=False)
    counted = pd.Series(np.tile(volume / 2, 2)).groupby(np.r_[link, link + len(graph.a)]).mean().rename("count")
    measured = links.join(counted, how="inner").assign(measurement_type="link")
    measured.to_csv(folder / "measurement.csv", index=False)
    origin, destination = graph.seat[pairs.origin], graph.seat[pairs.destination]
    demand = {"o_zone_id": np.r_[origin, destination], "d_zone_id": np.r_[destination, origin]}
    pd.DataFrame({**demand, "volume": np.tile(pairs.trips / 2, 2)}).to_csv(folder / "demand.csv", index=False)


def path4gmns_matrix(graph, pairs, link, volume, iterations):
    """Give each pair's trips in both directions, and the CPU seconds that path4gmns took."""
    with tempfile.TemporaryDirectory() as folder, contextlib.redirect_stdout(io.StringIO()):
        import path4gmns

        warnings.filterwarnings("ignore", "Please provide settings.yml")
        write_inputs(Path(folder), graph, pairs, link, volume)
        started = time.process_time()
        network = path4gmns.read_network(input_dir=folder)
        path4gmns.read_demand(network, input_dir=folder)
        # There is no congestion, so one round finds every fastest route.
        path4gmns.find_ue(network, 1, 0)
        path4gmns.read_measurements(network, input_dir=folder)
        path4gmns.conduct_odme(network, iterations)
        seconds = time.process_time() - started
    trips = defaultdict(float)
    for (_, _, origin, destination), routes in network._base_assignment.get_column_pool().items():
        trips[frozenset((int(origin), int(destination)))] += sum(route.get_volume() for route in routes.get_columns())
    ends = zip(graph.seat[pairs.origin].tolist(), graph.seat[pairs.destination].tolist())
    return np.array([trips[frozenset(pair)] for pair in ends]), seconds
