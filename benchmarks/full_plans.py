"""Full coverage on the paper's states and on the urban networks."""

import tempfile
from pathlib import Path

from measuring import DATA, in_fresh_process, markdown, memory_mb, problem_of, reference, solve


def joined_problem():
    towns, segments = {}, {}
    for row in reference("brazil"):
        lines = [line.split() for line in (DATA / "brazil" / f"{row['instance']}.txt").read_text().splitlines()[2:]]
        towns |= {line[0]: line for line in lines if len(line) == 1}
        segments |= {line[0]: line for line in lines if len(line) == 3}
    nodes = {node for line in segments.values() for node in line[1:]}
    lines = [["Brazil"], [len(nodes), len(segments), len(towns)], *towns.values(), *segments.values()]
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "joined.txt").write_text("\n".join(" ".join(map(str, line)) for line in lines))
        return problem_of("joined", folder=Path(folder))


def speed():
    names = [f"brazil/{row['instance']}" for row in reference("brazil")]
    states = [problem_of(name) for name in names]
    solve(states[0])
    runs = {
        "`cs`, the default": [solve(state) for state in states],
        "`cs --merge-parallel`": [solve(problem_of(name, True)) for name in names],
        "`exact`": [solve(state, method="exact") for state in states],
        "`cs`, the 26 joined": [solve(joined_problem())],
    }
    rows, total = [], []
    for name, plans in runs.items():
        total.append(sum(plan.seconds for plan in plans))
        proven = f"{sum(plan.optimal for plan in plans)} of {len(plans)}"
        slowest = max(plan.seconds for plan in plans)
        rows.append([name, f"{sum(plan.cost for plan in plans):,.0f}", proven, f"{total[-1]:.2f}", f"{slowest:.2f}"])
    return markdown(["run", "counters", "proven", "total s", "slowest s"], rows) + (
        f"\n\nThe default takes {total[0] / total[2]:.3f} of the time of `exact`. "
        f"The joined network takes {total[3] / total[0]:.2f} times the sum of the separate states."
    )


def search_alone():
    hits, slowest = {}, 0
    for row in reference("brazil"):
        problem = problem_of(f"brazil/{row['instance']}")
        plans = [solve(problem, proof=False, seed=seed, time_limit=10) for seed in range(10)]
        hits[row["instance"]] = sum(plan.cost == int(row["optimum"]) for plan in plans)
        slowest = max(slowest, *(plan.seconds for plan in plans))
    misses = ", ".join(f"{name} {count} of 10" for name, count in hits.items() if count < 10)
    return (
        f"{sum(hits.values())} of {10 * len(hits)} runs reach the optimum{f' ({misses})' if misses else ''}. "
        f"The slowest run takes {slowest:.1f} s."
    )


def urban_row(row):
    plan = solve(problem_of(f"urban/{row['instance']}"), time_limit=120)
    figures = (
        f"{plan.cost:.0f}",
        f"{plan.lower_bound:.0f}",
        f"{100 * (plan.cost / plan.lower_bound - 1):.2f}%",
    )
    known = row["lower_bound"], row["best_known"] or "none"
    return [row["instance"], *figures, f"{plan.seconds:.1f}", f"{memory_mb('VmHWM'):.0f}", *known]


def urban():
    header = ["network", "counters", "bound", "gap", "s", "peak MB", "reference bound", "reference plan"]
    return markdown(header, [in_fresh_process(urban_row, row) for row in reference("urban")])
