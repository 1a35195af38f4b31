"""Each option's label, help and kind, declared once for the panel and for Processing."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import Enum, auto

from ..solver.options import CROSSINGS, GAPS, METHODS, OBJECTIVES, POLYGONS, TOWNS, Options
from ..solver.translation import amount, tr

EVERY_JOB = ("locate", "check", "audit")
PLANNED = "planned"
"""The one rule in `Options.exclude` that is no expression: the roads that the pipeline recognises as planned."""


class Kind(Enum):
    NUMBER = auto()
    FLAG = auto()
    LIST = auto()
    ROAD_EXPRESSION = auto()
    TOWN_FIELD = auto()


@dataclass(frozen=True)
class Choice:
    name: str
    """The field of `Options`. In capitals, it names the Processing parameter."""
    kind: Kind
    label: str
    help: str = ""
    jobs: tuple[str, ...] = EVERY_JOB
    values: dict[str, str] = field(default_factory=dict)
    """For a list, each value's label. Processing models store a value's position, so only append."""

    def text(self, options: Options) -> str:
        """This option's value, in words."""
        value = getattr(options, self.name)
        if value is None or value == ():
            return tr("Not set")
        if self.kind is Kind.FLAG:
            return tr("Yes") if value else tr("No")
        if self.kind is Kind.NUMBER:
            return str(value) if self.name == "seed" else amount(value)
        if self.name == "exclude":
            return "; ".join(tr("Planned roads") if rule == PLANNED else rule for rule in value)
        return self.values.get(value, str(value))


def name_choice() -> Choice:
    return Choice("name_field", Kind.TOWN_FIELD, tr("Name field"), tr("The field with each municipality's name."))


def question_choices() -> list[Choice]:
    plan, weighed = ("locate",), ("locate", "audit")
    return [
        Choice(
            "budget",
            Kind.NUMBER,
            tr("Budget (new counters)"),
            tr("Cover the most trips or pairs with at most this many new counters."),
            plan,
        ),
        Choice(
            "target",
            Kind.NUMBER,
            tr("Target share (%)"),
            tr("Cover at least this share of the trips or pairs, at the least cost."),
            plan,
        ),
        Choice(
            "population_field",
            Kind.TOWN_FIELD,
            tr("Population field"),
            tr("Trips are modelled on it. A pair weighs the product of its two populations."),
            weighed,
        ),
        Choice(
            "code_field",
            Kind.TOWN_FIELD,
            tr("Code field"),
            tr("The municipality codes that the pairs table uses. Guessed if empty."),
        ),
        Choice(
            "cost_field",
            Kind.ROAD_EXPRESSION,
            tr("Cost of a counter"),
            tr("A road field or expression. The plan then has the least total cost."),
            plan,
        ),
        Choice(
            "forbidden_field",
            Kind.ROAD_EXPRESSION,
            tr("Forbidden roads"),
            tr("A road field or expression that is true where no counter may stand."),
        ),
        Choice(
            "counter_distance",
            Kind.NUMBER,
            tr("Counter to road (m)"),
            tr("An existing counter is matched to the nearest road within this distance."),
            weighed,
        ),
        Choice(
            "objective",
            Kind.LIST,
            tr("What to cover"),
            tr("What a budget or a target counts: pairs separated, or trips seen on their fastest route."),
            plan,
            dict(zip(OBJECTIVES, (tr("Pairs, on every route"), tr("Trips, on their fastest route")))),
        ),
        Choice(
            "speed_field",
            Kind.ROAD_EXPRESSION,
            tr("Speed (km/h)"),
            tr("A road field or expression. If empty, the speed goes by the class of road."),
            weighed,
        ),
        Choice(
            "oneway_field",
            Kind.ROAD_EXPRESSION,
            tr("One-way roads"),
            tr("A road field or expression: 1 or yes along the line, -1 against it. It affects the routes only."),
            weighed,
        ),
        Choice(
            "decay",
            Kind.NUMBER,
            tr("Decay with travel time"),
            tr("Modelled trips fall with the travel time to this power."),
            weighed,
        ),
    ]


def network_choices() -> list[Choice]:
    crossings = dict(zip(CROSSINGS, (tr("Are junctions"), tr("Are bridges"), tr("Detect"))))
    polygons = dict(zip(POLYGONS, (tr("Detect"), tr("Built-up areas"), tr("Boundaries"))))
    return [
        Choice(
            "exclude",
            Kind.ROAD_EXPRESSION,
            tr("Roads to leave out"),
            tr("An expression that is true for roads to ignore, such as planned ones."),
        ),
        Choice("snap", Kind.NUMBER, tr("Snap distance (m)"), tr("Gaps up to this distance are closed.")),
        Choice(
            "max_distance",
            Kind.NUMBER,
            tr("Maximum distance (m)"),
            tr("A municipality farther than this from every road is left out."),
        ),
        Choice(
            "town_radius",
            Kind.NUMBER,
            tr("Town radius (m)"),
            tr("Roads this near a municipality belong to it; counters go on those that leave it."),
        ),
        Choice(
            "crossings",
            Kind.LIST,
            tr("Crossings"),
            tr("What it means when two lines cross without a shared vertex."),
            values=crossings,
        ),
        Choice(
            "bridge_field",
            Kind.ROAD_EXPRESSION,
            tr("Bridges"),
            tr("A road field or expression that marks bridges, which do not meet the roads that they cross."),
        ),
        Choice(
            "tunnel_field",
            Kind.ROAD_EXPRESSION,
            tr("Tunnels"),
            tr("A road field or expression that marks tunnels."),
        ),
        Choice(
            "polygons",
            Kind.LIST,
            tr("Municipality polygons"),
            tr("A built-up area owns the roads inside it. A boundary stands for one point near its centre."),
            values=polygons,
        ),
        Choice(
            "towns",
            Kind.LIST,
            tr("A municipality is"),
            tr("A whole town owns its entrances and its built-up streets, so that no trip leaves it uncounted."),
            values=dict(zip(TOWNS, (tr("The whole town"), tr("One point of one road")))),
        ),
        Choice(
            "entrance_distance",
            Kind.NUMBER,
            tr("Entrance distance (m)"),
            tr("How far from a seat a road may end and still lead into that town. Large cities reach farther."),
        ),
        Choice(
            "gaps",
            Kind.LIST,
            tr("Doubtful gaps"),
            tr("Whether roads that stop short are planned as joined. Detect joins all but OpenStreetMap roads."),
            values=dict(zip(GAPS, (tr("Detect"), tr("Plan as closed"), tr("Leave open")))),
        ),
    ]


def search_choices() -> list[Choice]:
    labels = (
        tr("Clustering Search"),
        tr("Clustering Search as published"),
        tr("Genetic algorithm"),
        tr("C3 heuristic"),
        tr("Exact (HiGHS)"),
    )
    plan = ("locate",)
    return [
        Choice(
            "method",
            Kind.LIST,
            tr("Method"),
            tr("The first is the fastest. The others are there for comparison."),
            plan,
            dict(zip(METHODS, labels)),
        ),
        Choice(
            "time_limit",
            Kind.NUMBER,
            tr("Time limit (s)"),
            tr("The search ends sooner when it has a proof or stalls."),
            plan,
        ),
        Choice(
            "seed",
            Kind.NUMBER,
            tr("Seed"),
            tr("The same seed gives the same plan, unless the time limit cuts in."),
            plan,
        ),
        Choice("proof", Kind.FLAG, tr("Prove the plan"), tr("Also work out the least that any plan needs."), plan),
    ]


def paper_choices() -> list[Choice]:
    labels = {
        "cs_clusters": tr("CS: clusters"),
        "cs_volume": tr("CS: promising volume"),
        "cs_inefficiency": tr("CS: inefficiency limit"),
        "cs_start_temperature": tr("CS: start temperature"),
        "cs_end_temperature": tr("CS: end temperature"),
        "cs_cooling": tr("CS: cooling rate"),
        "cs_moves": tr("CS: moves per step"),
        "ga_population": tr("GA: population"),
        "ga_offspring": tr("GA: offspring"),
        "ga_elitism": tr("GA: elite share"),
        "ga_mutation": tr("GA: mutation rate"),
        "ga_generations": tr("GA: generations"),
    }
    note = tr("Used only by the paper's methods.")
    return [Choice(name, Kind.NUMBER, label, note, ("locate",)) for name, label in labels.items()]


def all_choices() -> list[Choice]:
    return [name_choice(), *question_choices(), *network_choices(), *search_choices(), *paper_choices()]


def differing(first: Options, second: Options) -> list[tuple[str, str, str]]:
    """The label of each option that differs, and its two values in words."""
    choices = [choice for choice in all_choices() if getattr(first, choice.name) != getattr(second, choice.name)]
    return [(choice.label, choice.text(first), choice.text(second)) for choice in choices]


def changed_options(options: Options) -> list[tuple[str, str]]:
    """The label and value of each option that is not at its default."""
    return [(label, value) for label, value, _ in differing(options, Options())]
