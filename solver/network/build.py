"""From layers to a network, step by step, with a note of every repair."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from ..control import Control
from ..errors import InputError
from ..inputs.layer import Layer, Transform
from ..options import Options
from ..translation import tr
from .forbid_and_keep import cut_at_rejected, with_kept
from .gather.corrections import read_corrections
from .gather.municipalities import gather_towns
from .gather.roads import gather_roads
from .geometry.nearby import EdgeIndex, Projections
from .geometry.ruler import Ruler
from .network import Network
from .outside_zones import outside_zones
from .repair.dead_ends import find_dead_ends
from .repair.disconnect import disconnect
from .repair.doubtful_gaps import doubtful_gaps
from .repair.gaps import Gaps
from .repair.junctions import find_junctions
from .repair.notes import snap_notes
from .repair.rules import Rules
from .repair.snapping import close_gaps
from .segments import cut_segments, road_graph
from .towns.attach import attach
from .towns.connect import connect


def build_network(
    road_layers: Sequence[Layer],
    town_layer: Layer,
    options: Options,
    transform: Transform,
    control: Control,
    edits: Sequence[Layer] = (),
    no_entrance: Collection[int] = (),
) -> Network:
    """Build the network. `no_entrance` is for a second pass: see `disconnect`."""
    control.report(tr("Reading the layers"), 0.05)
    roads = gather_roads(road_layers, options, transform)
    towns = gather_towns(town_layer, roads.crs, options, transform)
    corrections = read_corrections(edits, roads.crs, transform)
    ruler, rules = Ruler(roads.crs, transform, roads.xy), Rules.of(roads, options)

    control.report(tr("Finding junctions"), 0.1)
    mesh, notes, twin = find_junctions(roads, ruler, rules, control)

    control.report(tr("Connecting gaps"), 0.2)
    snapped = Gaps.of(mesh, Projections.joined([]))
    if rules.snap and len(mesh.u) and not rules.exact.all():
        mesh, snapped = close_gaps(mesh, ruler, rules, control)
    if not len(mesh.u):
        raise InputError(tr("The roads are all shorter than the snap distance. Check their CRS."))
    index, ends = EdgeIndex(mesh, ruler, control), find_dead_ends(mesh, ruler)
    doubtful = doubtful_gaps(index, ends, rules, control)
    undone = disconnect(mesh, ruler, snapped, doubtful, corrections, ends=ends.vertex, no_entrance=no_entrance)
    index, gaps = index.on(undone.mesh), Gaps.of(undone.mesh, undone.doubtful)
    assumed = rules.close_gaps & rules.repairable(gaps.line, gaps.other_line)
    mesh, given, settled = connect(index, towns, undone.doubtful, assumed, corrections, rules.touch)
    index = index.on(cut_at_rejected(index.on(mesh), corrections, rules.touch))
    assumed_gaps, open_gaps = gaps.only(assumed & ~settled), gaps.only(~assumed & ~settled)
    notes = [*roads.doubts, *notes, *snap_notes(roads, undone.snapped)]
    refusals, postponed = undone.pending, undone.postponed
    # Each step leaves a mesh behind, and on a large street map one takes hundreds of megabytes.
    del mesh, undone

    control.report(tr("Attaching municipalities"), 0.3)
    attachment = attach(
        index, roads, towns, options, rules,
        ends=ends, open_gaps=open_gaps, given=given, refusals=refusals, control=control,
    )  # fmt: skip
    del index
    if not no_entrance and (missed := [at for at in postponed if corrections[at].fault]):
        del attachment
        return build_network(road_layers, town_layer, options, transform, control, edits, no_entrance=missed)
    segments = cut_segments(attachment, rules.snap)
    network = Network(
        roads=roads,
        towns=towns,
        ruler=ruler,
        control=control,
        mesh=segments.mesh,
        segment=segments.of_edge,
        graph=road_graph(segments, attachment, roads, towns.names, twin, notes),
        inside=segments.inside,
        link=segments.mesh.link[segments.first],
        town_distance=attachment.distance,
        passed_stub=attachment.passed_stub,
        entrances=attachment.entrances,
        possible_entrances=attachment.possible,
        open_gaps=open_gaps,
        assumed_gaps=assumed_gaps,
        corrections=corrections,
    )
    network = replace(network, graph=replace(network.graph, outside=outside_zones(network)))
    return with_kept(network, corrections)
