"""Check a written plan on the input geometry, with shapely alone and none of the product's graph."""

import geopandas
import networkx as nx
import numpy as np
from pyproj import Geod, Transformer
from scipy.spatial import cKDTree
from shapely.geometry import LineString, Point
from shapely.ops import unary_union

CUT = 0.3
"""Metres of road removed on each side of a station."""


def lines_of(geometry):
    return [part for part in getattr(geometry, "geoms", [geometry]) if part.geom_type == "LineString" and part.length]


def densified(line):
    """With a vertex every 0.002 degrees, so that projecting the line keeps it in its place."""
    xy = np.asarray(line.coords)
    steps = np.ceil(np.hypot(*np.diff(xy, axis=0).T) / 0.002).astype(int) + 1
    return LineString(
        np.vstack([*(np.linspace(a, b, n, endpoint=False) for a, b, n in zip(xy, xy[1:], steps - 1)), xy[-1]])
    )


def still_touching(roads, stations, towns, crs, bridges=False):
    """Groups of attached municipalities that the roads still join once they are cut at the stations.

    Each municipality is taken at the road that is its reported distance away,
    and those reported as inseparable count as one.
    `crs` is in metres, and is the roads' own unless they are in degrees.
    With `bridges`, lines touch only at shared vertices.
    """
    holes = unary_union([spot.buffer(CUT, 4) for spot in stations.to_crs(crs).geometry])
    lines = [
        LineString(np.asarray(line.coords)[:, :2]) for whole in roads.geometry if whole for line in lines_of(whole)
    ]
    if roads.crs.is_geographic:
        lines = list(geopandas.GeoSeries(map(densified, lines), crs=roads.crs).to_crs(crs))
    if bridges:
        pieces = [piece for line in lines for piece in lines_of(line.difference(holes))]
    else:
        pieces = lines_of(unary_union(lines).difference(holes))
    touching, vertices = nx.Graph(), [np.asarray(piece.coords) for piece in pieces]
    touching.add_nodes_from(range(len(pieces)))
    spots = vertices if bridges else [xy[[0, -1]] for xy in vertices]
    owner = np.repeat(np.arange(len(pieces)), [len(xy) for xy in spots])
    touching.add_edges_from(owner[cKDTree(np.concatenate(spots)).query_pairs(0.01, output_type="ndarray")].tolist())
    part = {piece: number for number, members in enumerate(nx.connected_components(touching)) for piece in members}

    bounds, groups = np.array([piece.bounds for piece in pieces]), {}
    to_degrees = Transformer.from_crs(crs, 4326, always_xy=True)
    attached = towns[towns["status"] != "left_out"].to_crs(crs)
    for name, node, status, metres, seat in attached[["name", "node", "status", "dist_m", "geometry"]].itertuples(
        index=False
    ):
        reach, xy = 1.2 * metres + 20, np.array(seat.coords[0][:2])
        near = np.flatnonzero(((bounds[:, :2] - reach <= xy) & (xy <= bounds[:, 2:] + reach)).all(axis=1))
        # True metres east and north for a step along each axis of the CRS.
        lon, lat = np.array(to_degrees.transform(*(xy + np.array([[0, 0], [1, 0], [0, 1]])).T))
        bearing, _, step = Geod(ellps="WGS84").inv(lon[[0, 0]], lat[[0, 0]], lon[1:], lat[1:])
        frame = step * np.array([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])
        distance = np.array([LineString((vertices[piece] - xy) @ frame.T).distance(Point(0, 0)) for piece in near])
        # The reported distance is rounded, so it may fit the road on both sides of a station. The nearer side is meant.
        miss = np.abs(distance - metres)
        nearest = near[np.where(miss <= miss.min() + 0.05, distance, np.inf).argmin()]
        groups.setdefault(part[nearest], {})[node if status == "inseparable" else (name, *xy)] = name
    return [sorted(group.values()) for group in groups.values() if len(group) > 1]
