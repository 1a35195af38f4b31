"""What a summary says of the O-D matrix, in a planner's words."""

from __future__ import annotations

from collections.abc import Iterator

from ...translation import number, percent, rounded, tr, whole_percent
from ..result import Summary

ACCEPTED_RMSE = 0.45
"""The most that Florida's standards for transport models accept."""


def matrix_lines(summary: Summary) -> list[str]:
    """Give all the sentences on the matrix, the most important first."""
    facts = list(matrix_facts(summary))
    return [*facts[:1], *matrix_alerts(summary), *facts[1:]]


def matrix_alerts(summary: Summary) -> Iterator[str]:
    if "matrix_trips" not in summary:
        return
    if summary["matrix_mostly_model"] and summary["matrix_prior"] == "table":
        yield tr("The matrix is mostly your table, scaled to the counts: the counts say little about single pairs.")
    elif summary["matrix_mostly_model"]:
        yield tr(
            "The matrix is mostly the gravity model, scaled to the counts. Counts alone cannot tell where trips start "
            "and end, so a single pair may be far from the truth. A table of surveyed trips gives a better matrix."
        )
    if (unseen := summary["matrix_rmse_unseen"]) is not None and unseen > ACCEPTED_RMSE:
        yield tr(
            "The matrix predicts the counts poorly: its %RMSE is {rmse} at counts left out of the fit, and "
            "reviewers often accept up to {accepted}.",
            rmse=whole_percent(unseen),
            accepted=whole_percent(ACCEPTED_RMSE),
        )


def matrix_facts(summary: Summary) -> Iterator[str]:
    if "matrix_trips" not in summary:
        return
    yield tr(
        "O-D matrix: about {trips} trips a day. Pairs: {pairs}. Counts used: {counts}, which see {seen} of the trips.",
        trips=rounded(summary["matrix_trips"], 2),
        pairs=number(summary["matrix_pairs"]),
        counts=number(summary["matrix_counts"]),
        seen=percent(summary["matrix_seen"]),
    )
    yield _prior(summary)
    yield _movement(summary)
    unseen, fitted, prior = summary["matrix_rmse_unseen"], summary["matrix_rmse"], summary["matrix_rmse_prior"]
    if unseen is not None and fitted is not None and prior is not None:
        yield tr(
            "%RMSE of assigned against counted: {unseen} at counts left out of the fit, {fitted} at counts in the "
            "fit, and {prior} for the scaled prior.",
            unseen=whole_percent(unseen),
            fitted=whole_percent(fitted),
            prior=whole_percent(prior),
        )
    if summary["matrix_counts_left_out"]:
        yield tr(
            "Counts that the matrix leaves out, as they are doubtful, inside a town, or on no pair's route: {counts}.",
            counts=number(summary["matrix_counts_left_out"]),
        )
    if summary["matrix_omitted"]:
        yield tr(
            "The matrix lists only the heaviest pairs. The others have {share} of the model's trips.",
            share=percent(summary["matrix_omitted"]) if summary["matrix_omitted"] >= 0.001 else f"< {percent(0.001)}",
        )
    if summary["matrix_pooled"]:
        yield tr(
            "Municipalities with no road near that are pooled with their neighbours: {pooled}. "
            "In the matrix, each pool has the name of its largest.",
            pooled=number(summary["matrix_pooled"]),
        )
    yield tr("A count also includes local traffic, which the matrix takes for trips between municipalities.")


def _prior(summary: Summary) -> str:
    if summary["matrix_prior"] == "table":
        return tr(
            "The prior is your table, with {trips} trips. Scaling it to the counts multiplied them by {scale}.",
            trips=number(summary["matrix_prior_trips"]),
            scale=number(summary["matrix_scale"], 2 if summary["matrix_scale"] >= 0.1 else 5),
        )
    if summary["matrix_prior"] == "equal":
        return tr("The prior is a gravity model in which all municipalities weigh the same, scaled to the counts.")
    return tr("The prior is a gravity model on the populations, scaled to the counts.")


def _movement(summary: Summary) -> str:
    if summary["matrix_prior"] != "table" and not summary["matrix_moved"]:
        return tr("The model was only scaled. With so few counts, a fit to them could make it worse.")
    return tr(
        "Against the scaled prior, the fit moved {moved} of the trips, and the municipalities' totals by {ends}. "
        "The mean trip went from {before} to {after} minutes.",
        moved=whole_percent(summary["matrix_moved"]),
        ends=whole_percent(summary["matrix_ends_moved"]),
        before=number(summary["matrix_prior_minutes"]),
        after=number(summary["matrix_minutes"]),
    )
