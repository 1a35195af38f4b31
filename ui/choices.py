"""Each option's label and help, for the panel and for Processing."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from ..solver.options import DECLARED, Declaration, Options
from ..solver.translation import amount, tr

PLANNED = "planned"
"""The one rule in `Options.exclude` that is no expression: the roads that the pipeline recognises as planned."""


class Kind(Enum):
    NUMBER = auto()
    FLAG = auto()
    LIST = auto()
    ROAD_EXPRESSION = auto()
    TOWN_FIELD = auto()
    ROAD_FIELDS = auto()
    """Several fields of the roads, as a tuple."""
    COUNT_FIELDS = auto()
    """Several fields of the counts, as a tuple."""
    TEXT = auto()
    """A column of a table that is not a layer, so its name is typed."""
    TEXTS = auto()
    """Several typed texts, as a tuple. `split_texts` reads them from one line."""


_FIELD_KINDS = {
    "roads": Kind.ROAD_EXPRESSION,
    "municipalities": Kind.TOWN_FIELD,
    "counts": Kind.COUNT_FIELDS,
    "pairs": Kind.TEXT,
    "records": Kind.TEXTS,
}


def split_texts(line: str) -> tuple[str, ...]:
    """Split a line at its semicolons."""
    return tuple(text.strip() for text in line.split(";") if text.strip())


@dataclass(frozen=True)
class Choice:
    name: str
    """The field of `Options`. In capitals, it names the Processing parameter."""
    label: str
    help: str
    value_labels: tuple[str, ...] = ()
    """For a list, in the order of its values."""

    @property
    def declared(self) -> Declaration:
        return DECLARED[self.name]

    @property
    def jobs(self) -> tuple[str, ...]:
        return self.declared.jobs

    @property
    def range(self) -> tuple[float, float]:
        """Give the least and the greatest value of a number."""
        return self.declared.range or (0, 0)

    @property
    def values(self) -> dict[str, str]:
        return dict(zip(self.declared.values, self.value_labels))

    @property
    def kind(self) -> Kind:
        if self.name == "class_field":
            return Kind.ROAD_FIELDS
        if self.declared.field_of:
            return _FIELD_KINDS[self.declared.field_of]
        return Kind.NUMBER if self.declared.range else Kind.LIST if self.declared.values else Kind.FLAG

    def text(self, options: Options) -> str:
        """Put this option's value in words."""
        return self.words(getattr(options, self.name))

    def words(self, value: Any) -> str:
        if value is None or value == ():
            return tr("Not set")
        if self.kind is Kind.FLAG:
            return tr("Yes") if value else tr("No")
        if self.kind is Kind.NUMBER:
            return str(value) if self.name == "seed" else amount(value)
        if self.name == "exclude":
            return "; ".join(tr("Planned roads") if rule == PLANNED else rule for rule in value)
        if isinstance(value, tuple):
            return "; ".join(value)
        return self.values.get(value, str(value))


def all_choices() -> list[Choice]:
    paper = tr("Used only by the paper's methods.")
    return [
        Choice("name_field", tr("Name field"), tr("The field with each municipality's name. Guessed if empty.")),
        Choice(
            "budget",
            tr("Budget (new counters)"),
            tr("Make the best plan with at most this many new counters."),
        ),
        Choice(
            "target",
            tr("Target share (%)"),
            tr("Cover at least this share of the trips or pairs. For volumes, it is the expected error to reach."),
        ),
        Choice(
            "population_field",
            tr("Population field"),
            tr("Trips are modelled on it. A pair weighs the product of its two populations."),
        ),
        Choice(
            "code_field", tr("Code field"), tr("The municipality codes that the pairs table uses. Guessed if empty.")
        ),
        Choice(
            "cost_field",
            tr("Cost of a counter"),
            tr("A road field or expression. The plan then has the least total cost."),
        ),
        Choice(
            "forbidden_field",
            tr("Forbidden roads"),
            tr("A road field or expression that is true where no counter may stand."),
        ),
        Choice(
            "counter_distance",
            tr("Counter to road (m)"),
            tr("An existing counter is matched to the nearest road within this distance."),
        ),
        Choice(
            "objective",
            tr("What the counts are for"),
            tr("What a budget or a target is for."),
            (tr("Separating pairs"), tr("Seeing the most trips"), tr("Volumes on every road")),
        ),
        Choice(
            "speed_field",
            tr("Speed (km/h)"),
            tr("A road field or expression. If empty, the speed goes by the class of road."),
        ),
        Choice(
            "oneway_field",
            tr("One-way roads"),
            tr("A road field or expression: 1 or yes along the line, -1 against it. It affects the routes only."),
        ),
        Choice("decay", tr("Decay with travel time"), tr("A higher value makes the modelled trips shorter.")),
        Choice(
            "gravity",
            tr("Gravity model"),
            tr("Balanced gives each municipality a total of trips. Simple gives the trips of version 0.2."),
            (tr("Balanced"), tr("Simple")),
        ),
        Choice(
            "weight_field", tr("Trips column"), tr("The column of the pairs table with the trips. Guessed if empty.")
        ),
        Choice(
            "volume_field",
            tr("Volume field"),
            tr("The field with each count's vehicles a day. Several fields are added. Guessed if empty."),
        ),
        Choice(
            "class_field",
            tr("Road class fields"),
            tr("Road fields whose values group similar roads. If empty, the layer's usual classes are used."),
        ),
        Choice(
            "record_field",
            tr("Columns of the records"),
            tr("Only for columns that are not recognised. Write them as: site=Posto; volume=Total"),
        ),
        Choice(
            "exclude",
            tr("Roads to leave out"),
            tr("An expression that is true for roads to ignore, such as planned ones."),
        ),
        Choice("snap", tr("Snap distance (m)"), tr("Gaps up to this distance are connected.")),
        Choice(
            "max_distance",
            tr("Maximum distance (m)"),
            tr("A municipality farther than this from every road is left out."),
        ),
        Choice(
            "town_radius",
            tr("Town radius (m)"),
            tr("Roads this near a municipality belong to it; counters go on those that leave it."),
        ),
        Choice(
            "crossings",
            tr("Crossings"),
            tr("What it means when two lines cross without a shared vertex."),
            (tr("Are junctions"), tr("Are bridges"), tr("Detect")),
        ),
        Choice(
            "bridge_field",
            tr("Bridges"),
            tr("A road field or expression that marks bridges, which do not meet the roads that they cross."),
        ),
        Choice("tunnel_field", tr("Tunnels"), tr("A road field or expression that marks tunnels.")),
        Choice(
            "polygons",
            tr("Municipality polygons"),
            tr("A built-up area owns the roads inside it. A boundary stands for one point near its centre."),
            (tr("Detect"), tr("Built-up areas"), tr("Boundaries")),
        ),
        Choice(
            "towns",
            tr("A municipality is"),
            tr("A whole town owns its entrances and its built-up streets, so that no trip leaves it uncounted."),
            (tr("The whole town"), tr("One point of one road")),
        ),
        Choice(
            "entrance_distance",
            tr("Entrance distance (m)"),
            tr("How far from a seat a road may end and still lead into that town. Large cities reach farther."),
        ),
        Choice(
            "gaps",
            tr("Doubtful gaps"),
            tr("Whether roads that stop short are treated as connected. Detect does so except in OpenStreetMap."),
            (tr("Detect"), tr("Treat as connected"), tr("Leave open")),
        ),
        Choice(
            "method",
            tr("Method"),
            tr("The first is the fastest. The others are there for comparison."),
            (
                tr("Clustering Search"),
                tr("Clustering Search as published"),
                tr("Genetic algorithm"),
                tr("C3 heuristic"),
                tr("Exact (HiGHS)"),
            ),
        ),
        Choice("time_limit", tr("Time limit (s)"), tr("The search ends sooner if it has a proof or stops improving.")),
        Choice("seed", tr("Seed"), tr("The same seed gives the same plan, unless the time limit stops the search.")),
        Choice("proof", tr("Prove the plan"), tr("Also compute the fewest counters that any plan needs.")),
        Choice("cs_clusters", tr("CS: clusters"), paper),
        Choice("cs_volume", tr("CS: promising volume"), paper),
        Choice("cs_inefficiency", tr("CS: inefficiency limit"), paper),
        Choice("cs_start_temperature", tr("CS: start temperature"), paper),
        Choice("cs_end_temperature", tr("CS: end temperature"), paper),
        Choice("cs_cooling", tr("CS: cooling rate"), paper),
        Choice("cs_moves", tr("CS: moves per step"), paper),
        Choice("ga_population", tr("GA: population"), paper),
        Choice("ga_offspring", tr("GA: offspring"), paper),
        Choice("ga_elitism", tr("GA: elite share"), paper),
        Choice("ga_mutation", tr("GA: mutation rate"), paper),
        Choice("ga_generations", tr("GA: generations"), paper),
    ]


def differing(first: Options, second: Options) -> list[tuple[str, str, str]]:
    """List the label of each option that differs, with its two values in words."""
    choices = [choice for choice in all_choices() if getattr(first, choice.name) != getattr(second, choice.name)]
    return [(choice.label, choice.text(first), choice.text(second)) for choice in choices]


def changed_options(options: Options) -> list[tuple[str, str]]:
    """List the label and value of each option that is not at its default."""
    return [(label, value) for label, value, _ in differing(options, Options())]
