"""Derive the fields of a station that was moved or added on the map from where it now stands."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...inputs.layer import Layer, Transform
from ...methods.siting.substitutes import same_job, substitutes
from ...network.gather.municipalities import points_of
from ...network.previous_stations import completed, stated_numbers
from ...options import Options
from ...review.neighbours import nearest_towns
from ...review.sites import Abreast
from ..sections.station_places import picked, site_numbers
from ..sections.stations import FIELDS
from ..table import Column, Table, point, with_attributes
from .saved_network import OWN, plan_ground

FROM_SEGMENT = ("seg_id", "road_name", "road_layer", "road_fid", "unit_cost", "flow")
FROM_ROLL_OUT = ("rollout", "coverage", "trips_seen")
"""These describe the plan that was checked, and cannot be derived from a position."""
FORMAT_1 = ("station", "seg_id", "town_a", "town_b", "near_town", "lon", "lat", "rollout", "coverage")
OTHER_DATUM = 1e-4
"""Degrees by which two transforms may differ, so that a station on its road's line need not have been moved."""
KINDS = {"coverage": float, "trips_seen": float, "rollout": int}


class StationFields:
    """Derives the stations' fields for one plan, of any format, from its own `segments` and `municipalities`."""

    def __init__(self, segments: Layer, municipalities: Layer, options: Options, transform: Transform) -> None:
        self._plan = plan_ground(segments, municipalities, options, transform)
        self._reach, self._transform = options.counter_distance, transform
        self._for_trips = options.objective == "trips"

    def refresh(self, stations: Layer) -> Table:
        """Give the layer as a table, with new values in the fields of moved and added stations.

        A field that the planner added keeps its values. Once the counted segments differ from the plan's,
        no row has a `coverage` or a `trips_seen`.
        """
        plan, lines = self._plan, self._plan.gazetteer.ground.lines
        drawn, xy, lonlat = self._positions(stations)
        segment, along, distance = lines.locate(xy, self._reach)
        old = with_attributes({}, {f"_{name}": values for name, values in stations.fields.items()}, range(len(xy)))
        columns = dict(zip(stations.fields, old.values()))

        def stated(name: str) -> list[Any]:
            return stations.fields.get(name, [None] * len(xy))

        ids = picked(Column(int, plan.segments.column("seg_id")), segment.tolist()).values
        elsewhere = np.array([new is None or new != was for new, was in zip(ids, stated("seg_id"))], bool)
        shift = np.abs(lonlat - np.array([stated("lon"), stated("lat")], float).T).sum(axis=1)
        moved = elsewhere | ~(shift <= np.where(distance < 1e-3, OTHER_DATUM, 2e-7))
        # Of two stations with one number, the one that stands where it did keeps it.
        order = np.argsort(moved, kind="stable")
        number = completed(stated_numbers(stations)[order], int(plan.counters.sum()))[np.argsort(order)]

        def update(new: dict[str, Column], rows: Bools) -> None:
            for name in new.keys() & columns.keys():
                values = [n if row else o for n, o, row in zip(new[name].values, columns[name].values, rows.tolist())]
                columns[name] = _typed(values, new[name].kind)

        ours = FIELDS if "site" in columns and "subs_count" in columns else FORMAT_1
        counted = np.isin(np.arange(len(plan.counters)), segment)
        free = replace(plan.problem.graph, cost=lines.length).only(~counted & ~plan.problem.existing)
        described = plan.gazetteer.columns(segment, along, lonlat, nearest_towns(free, plan.problem.municipalities))
        if not any(stated("near_dir")):
            # The plan's municipalities are boundaries, which its layer of points does not say.
            del described["near_km"], described["near_dir"]
        update({name: column for name, column in described.items() if name in ours}, moved)
        update(self._of_roads([name for name in columns if name not in ours], segment), elsewhere)
        blank = {name: Column(KINDS[name], [None] * len(xy)) for name in FROM_ROLL_OUT}
        update(blank, elsewhere)
        everyone = np.ones(len(xy), bool)
        update({"station": Column(int, number.tolist())}, everyone)
        changed = (counted != plan.counters).any()
        if changed:
            update({name: blank[name] for name in ("coverage", "trips_seen")}, everyone)
        if ours is FIELDS and (changed or moved.any()):
            site, spare = self._sites_and_substitutes(segment, along, counted)
            update({"site": Column(int, site_numbers(site, number).tolist())}, everyone)
            update({"subs_count": spare}, elsewhere)
        return Table("Point", [point(spot) for spot in drawn.tolist()], columns)

    def _positions(self, stations: Layer) -> tuple[Floats, Floats, Floats]:
        """Give each feature's point as drawn, in the plan's CRS, and in degrees; NaN where it has none."""
        points, feature = points_of(stations)
        drawn, xy, lonlat = np.full((3, len(stations.ids), 2), np.nan)
        if len(points):
            ruler = self._plan.gazetteer.ground.lines.ruler
            here = points if stations.crs == ruler.crs else self._transform(points, stations.crs, ruler.crs)
            drawn[feature], xy[feature], lonlat[feature] = points, here, ruler.lonlat(here)
        return drawn, xy, lonlat

    def _of_roads(self, names: list[str], segment: Ints) -> dict[str, Column]:
        """Compute those of these fields that come from the segment or its road."""
        fields, found = self._plan.segments.fields, {}
        for name in (*FROM_SEGMENT, *names):
            # An attribute gets a suffix in a layer that has a field of its name.
            spellings = [name, f"{name}_1", re.sub(r"_1$", "", name)] if name != "fid" else []
            sources = [name] if name in FROM_SEGMENT else [each for each in spellings if each not in OWN]
            if source := next((each for each in sources if each in fields), None):
                kind = next((type(value) for value in fields[source] if value is not None), str)
                found[name] = picked(Column(kind, fields[source]), segment.tolist())
        return found

    def _sites_and_substitutes(self, segment: Ints, along: Floats, counted: Bools) -> tuple[Ints, Column]:
        """Label each station's site, and give its number of substitutes."""
        plan, on = self._plan, np.flatnonzero(segment >= 0)
        problem = replace(plan.problem, existing=plan.problem.existing & ~counted)
        graph = problem.graph
        region = graph.regions(counted | problem.existing)
        abreast = Abreast.of(
            plan.gazetteer.ground, plan.road_names, *(region[end[segment[on]]] for end in (graph.a, graph.b))
        )
        label = abreast.sites(segment[on], along[on])
        site = np.arange(len(segment))
        site[on] = on[np.unique(label, return_index=True)[1]][label]
        if self._for_trips:
            # A saved plan's layers do not say which routes pass a segment.
            return site, Column(int, [None] * len(segment))
        held, other = same_job(problem, counted)
        spare = np.bincount(held[substitutes(problem, held, other)], minlength=len(counted))
        return site, picked(Column(int, spare.tolist()), segment.tolist())


def _typed(values: list[Any], usual: type) -> Column:
    """Make a column of one type, whatever the old and the new values were."""
    if all(value is None for value in values):
        return Column(usual, values)
    return with_attributes({}, {"values": values}, range(len(values)))["values"]
