"""The paper's Table 4, written anew for every method, and a convergence plot."""

import re
import time

import numpy as np
from measuring import ROOT, markdown, problem_of, reference, solve

METHODS = ("cs", "cs-published", "ga", "c3", "exact")
SEEDS, PUBLISHED_LIMIT = 3, 3


def table():
    rows, overrun = [], 0
    totals = np.zeros(len(METHODS) + 3)
    for row in reference("brazil"):
        problem, cells, bests, bound = problem_of(f"brazil/{row['instance']}", merge_parallel=True), [], [], 0
        for method in METHODS:
            limit = 60 if method in ("cs", "exact") else PUBLISHED_LIMIT
            plans = [solve(problem, method=method, seed=seed, time_limit=limit) for seed in range(SEEDS)]
            costs, seconds = np.array([(plan.cost, plan.seconds) for plan in plans]).T
            bound, overrun = max(bound, plans[0].lower_bound), max(overrun, seconds.max() - limit)
            cells.append(_cell(costs.min(), costs.mean(), seconds.mean()))
            bests.append(costs.min())
        paper = [float(row[f"paper_{name}"]) for name in ("cs_best", "cs_mean", "cs_seconds", "ga_best")]
        rows.append([row["instance"], f"{bound:.0f}", *cells, _cell(*paper[:3]), f"{paper[3]:.0f}"])
        totals += [bound, *bests, paper[0], paper[3]]
    rows.append(["total of best", *(f"{total:,.0f}" for total in totals)])
    return markdown(["state", "bound", *(f"`{method}`" for method in METHODS), "paper's CS", "paper's GA"], rows) + (
        f"\n\nEach method ran with {SEEDS} seeds, and the paper's methods had {PUBLISHED_LIMIT} s a run. "
        f"No run passed its time limit by more than {overrun:.2f} s."
    )


def _cell(best, mean, seconds):
    return f"**{best:.0f}** {mean:.1f} {100 * (mean / best - 1):.2f}% {seconds:.2f}s"


def trace(problem, **options):
    started, points = time.perf_counter(), []

    def note(progress):
        if found := re.search(r"[\d,]+", progress.best):
            points.append((time.perf_counter() - started, int(found[0].replace(",", ""))))

    plan = solve(problem, note, time_limit=30, **options)
    return np.array([*points, (plan.seconds, plan.cost)]).T, plan


def convergence():
    from matplotlib.figure import Figure

    problem, figure = (
        problem_of("brazil/MT", merge_parallel=True),
        Figure(figsize=(7, 4), layout="constrained"),
    )
    axes = figure.subplots()
    proven, plan = trace(problem)
    axes.step(*proven, "o-", where="post", markevery=[-1], color="#d55e00", label="cs")
    for method, colour, style in (
        ("cs", "#e69f00", "--"),
        ("cs-published", "#0072b2", "-"),
        ("ga", "#009e73", "-."),
        ("c3", "#cc79a7", ""),
    ):
        points, _ = trace(problem, method=method, proof=False)
        axes.step(*points, "o" + style, where="post", markevery=[-1], color=colour, label=f"{method} --no-proof")
    axes.axhline(plan.lower_bound, color="grey", linewidth=0.8, label=f"lower bound, {plan.lower_bound:.0f}")
    axes.set(xscale="log", xlabel="seconds", ylabel="counters in the best plan", title="Mato Grosso, seed 0")
    axes.legend()
    figure.savefig(ROOT / "docs" / "images" / "convergence.png", dpi=110)
    return "![Counters in each method's best plan against time, on Mato Grosso](images/convergence.png)"
