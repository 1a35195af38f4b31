"""What the report says of a plan's origin and of its proof, for a reader who has never used the plugin."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date, datetime

from ...solver.options import Options
from ...solver.outputs.files.plan_file import Record, product_version
from ...solver.outputs.result import Summary
from ...solver.translation import amount, percent, tr
from ..choices import all_choices


def day(when: date) -> str:
    return tr("{year}-{month}-{day}", year=when.year, month=f"{when.month:02}", day=f"{when.day:02}")


def origin(record: Record) -> str:
    """Say when the plan was made and printed. A plan of format 1 has no date."""
    printed = tr(
        "Printed on {date} with Traffic Counters {version}.", date=day(date.today()), version=product_version()
    )
    if not record.created:
        return tr("Worked out with version {version}.", version=record.version) + " " + printed
    made = day(datetime.fromisoformat(record.created))
    return tr("Worked out on {date} with version {version}.", date=made, version=record.version) + " " + printed


def inputs(record: Record) -> list[str]:
    roles = {
        "roads": tr("Roads"),
        "municipalities": tr("Municipalities"),
        "counters": tr("Counts") if record.summary["job"] == "estimate" else tr("Existing counters"),
        "records": tr("Records"),
        "candidates": tr("Candidate sites"),
        "pairs": tr("Pairs table"),
        "previous": tr("Earlier plan"),
    }
    known = []
    for role, names in record.sources.items():
        part = f" ({tr('Selected features only').lower()})" if record.inputs.get(f"{role}_selected") else ""
        known.append(f"{roles.get(role, role)}: {'; '.join(names)}{part}")
    if audited := record.inputs.get("audited"):
        known.append(tr("Plan audited: {name}", name=audited))
    return known or [tr("This plan does not record the names of its layers.")]


def assured(summary: Summary) -> Iterator[str]:
    """Say what has been checked or proven, and never more than the summary does."""
    if summary.get("edited"):
        yield tr("Nothing is proven of these stations, since they were changed by hand. Audit them first.")
        return
    yield tr(
        "A pair of municipalities is separated when every route between the two, however long, passes a counter. "
        "The pairs separated were checked on the road network, independently of the search for a plan."
    )
    if "trips_seen" in summary:
        yield tr(
            "A trip is seen when its fastest route passes a counter. It may be seen while its pair is not separated."
        )
    if summary["job"] == "audit":
        yield tr("An audit measures these counters. It does not say that they are the fewest, or the best placed.")
    elif summary["job"] == "locate":
        yield _proof(summary)


def _proof(summary: Summary) -> str:
    trips, budget = summary.get("objective") == "trips", summary["budget"] is not None
    if summary.get("objective") == "volumes":
        return tr(
            "The expected error comes from a model of how volumes vary from road to road. It is not measured, and "
            "no plan is proven the best. Once the counts are in, the estimate measures its own error."
        )
    if budget and summary["optimal"]:
        if trips:
            return tr("It is proven that no plan within the budget sees more trips.")
        return tr("It is proven that no plan within the budget covers more.")
    if budget and (bound := summary.get("trips_bound")) is not None:
        # A ceiling must not be rounded down.
        ceiling = percent(min(bound + 0.000999, 1))
        return tr("It is proven that no plan within the budget sees more than {share} of the trips.", share=ceiling)
    if not summary["optimal"] and (budget or summary["lower_bound"] is None):
        return tr("This is the best plan that the search found. A better one may exist.")
    if not summary["optimal"]:
        bound = summary["lower_bound"] or 0
        if summary["priced"]:
            return tr(
                "It is proven that this job costs at least {cost}. A cheaper plan than this may exist.",
                cost=amount(bound),
            )
        return tr(
            "It is proven that this job takes at least {number} new counters. A smaller plan than this may exist.",
            number=amount(bound),
        )
    if summary["priced"]:
        return tr("It is proven that no cheaper plan does this job. Other plans of the same cost may exist.")
    return tr("It is proven that no plan with fewer new counters does this job. Others with as many may exist.")


def not_assured(summary: Summary, options: Options) -> Iterator[str]:
    yield tr(
        "Every figure holds for the network built from the input layers, with the options and corrections listed "
        "here. A road or junction that the layers lack is missing from it, and trips could pass there uncounted."
    )
    if summary.get("trips_outside"):
        yield tr(
            "Trips within one municipality are not considered, nor those to a town that the layer lacks. The "
            "municipalities off this network add trips to it, but their pairs are not separated."
        )
    else:
        yield tr(
            "Only trips between the municipalities on this network are considered: none within one municipality, "
            "none to a municipality left out, and none from beyond the map."
        )
    if options.towns == "point" and summary.get("towns") != "point":
        yield tr("Each municipality is one point of one road, so trips that leave it by another road are missed.")
    if summary.get("pairs_unreachable"):
        yield tr("A pair with no route needs no counter here. That is only right if no road links the two.")
    if "trips_seen" in summary:
        yield tr("Flows come from a model of routes, with no congestion. They rank roads, and are not traffic counts.")
    if summary["job"] == "locate":
        yield tr("Sites are chosen from the map alone. Safety, power, signal and right of way must be checked on site.")


def estimate_limits() -> Iterator[str]:
    """Say how to read an estimate, and what its errors leave out."""
    yield tr(
        "A volume is vehicles a day in both directions, unless its line is one carriageway. Where nobody counted, it "
        "is estimated from the counts on roads that are near, of the same class, or used by the same trips."
    )
    yield tr(
        "Each volume has a range, in which a count would fall 8 times in 10. Quote the range with the volume. "
        "The layer of volumes has both."
    )
    yield tr(
        "The errors were measured at the counts, each left out in turn. On roads that are unlike all the counted "
        "ones, the error may be larger. A fault that all the counts share does not show in it."
    )


def method(summary: Summary, options: Options) -> str:
    name = next(choice for choice in all_choices() if choice.name == "method").text(options)
    if options.method == "cs" and options.proof and summary["budget"] is None and summary["target"] is None:
        name = tr("Clustering Search, with plans rounded from the linear relaxation that gives the bound")
    return tr("{method}. Seed: {seed}.", method=name, seed=options.seed)
