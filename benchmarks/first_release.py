"""The same commands on this checkout and on the first release, turn and turn about."""

import json
import os
import subprocess
import sys
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

from budgets import BUDGET_LIMIT, PAIR_SEEDS, PAIR_STATES, random_pairs
from building import MAPS
from measuring import DATA, ROOT, markdown, reference

from traffic_counters.solver.inputs.tables.instance import read_instance

COMMIT = "4d63570"
URBAN_LIMIT = 30
REPEAT_WITHIN = 3.0
"""A command is run up to three times while it has taken under this many seconds, and its least time counts."""


@contextmanager
def release(package):
    """Gives a function that runs a command, in a process that imports this folder as the package."""
    path = os.pathsep.join(filter(None, [str(package.parent), os.environ.get("PYTHONPATH")]))
    command = [sys.executable, Path(__file__).with_name("timed_commands.py")]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen(command, env={**os.environ, "PYTHONPATH": path}, **pipes) as process:
        if package not in Path(json.loads(process.stdout.readline())).parents:
            raise RuntimeError(f"Python did not import the package from {package}.")

        def run(*arguments):
            print(json.dumps(list(map(str, arguments))), file=process.stdin, flush=True)
            return json.loads(process.stdout.readline())

        yield run


@contextmanager
def both_releases(scratch):
    """Gives a function that runs a command on both: (then, now). `now_only` are flags that the first lacks."""
    then, now = (scratch / name / "traffic_counters" for name in ("then", "now"))
    then.mkdir(parents=True)
    now.parent.mkdir()
    now.symlink_to(ROOT)
    archive = subprocess.run(["git", "archive", COMMIT], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    subprocess.run(["tar", "-x"], input=archive, cwd=then, check=True)
    with ExitStack() as stack:
        old, new = (stack.enter_context(release(package)) for package in (then, now))

        def both(*arguments, now_only=()):
            runs = []
            while len(runs) < 3 and sum(first["wall"] for first, _ in runs) < REPEAT_WITHIN:
                runs.append((old(*arguments), new(*arguments, *now_only)))
            return [min(side, key=lambda run: run["wall"]) for side in zip(*runs)]

        # The first commands pay for the imports.
        sample = ROOT / "resources" / "sample"
        both("locate", sample / "roads.geojson", sample / "municipalities.geojson")
        yield both


def state_file(name):
    return DATA / "brazil" / f"{name}.txt"


def full_plans(both):
    yield "The 26 states", [both("solve", state_file(row["instance"])) for row in reference("brazil")]
    for row in reference("urban"):
        yield row["instance"], [both("solve", DATA / "urban" / f"{row['instance']}.txt", "--time-limit", URBAN_LIMIT)]


def map_layers(both):
    for name, roads, municipalities, exclude, *_ in MAPS:
        rules = [word for rule in exclude for word in ("--exclude", rule)]
        files = DATA / "geo" / roads, DATA / "geo" / municipalities
        yield name, [both("locate", *files, *rules, now_only=("--towns", "point", "--gaps", "open"))]


def chosen_pairs(both, scratch):
    for state in PAIR_STATES:
        names, runs, table = read_instance(state_file(state)).names, [], scratch / "pairs.csv"
        for seed in PAIR_SEEDS:
            lines = [f"{names[a]},{names[b]}" for a, b in random_pairs(len(names), seed).T]
            table.write_text("\n".join(["origin,destination", *lines]))
            runs.append(both("solve", state_file(state), "--pairs", table, "--seed", seed))
        yield f"{state}, {len(runs)} lists of pairs", runs


def budgets(both):
    for row in reference("budget"):
        flags = "--budget", row["budget"], "--time-limit", BUDGET_LIMIT
        yield f"{row['instance']}, {row['budget']}", [both("solve", state_file(row["instance"]), *flags)]


def table(header, key, rows):
    """A row adds up its runs. Its change is that of its worst run: the most counters more, or the most pairs fewer."""
    lines, worst = [], max if key == "counters" else min
    every = [run for _, runs in rows for run in runs]
    for name, runs in [*rows, ("all", every)]:
        value, proven, seconds = (
            [sum(run[field] for run in side) for side in zip(*runs)] for field in (key, "optimal", "wall")
        )
        change = worst(now[key] / then[key] - 1 for then, now in runs)
        figures = *(f"{v:,}" for v in value), f"{100 * change:+.2f}%", *proven, *(f"{s:.2f}" for s in seconds)
        lines.append([name, *figures, f"{seconds[1] / seconds[0]:.2f}"])
    columns = [f"{header[1]} then", "now", "worst change", "proven then", "now", "s then", "now", "ratio"]
    return markdown([header[0], *columns], lines)


def side_by_side():
    with tempfile.TemporaryDirectory() as folder, both_releases(Path(folder)) as both:
        tables = [
            table(("full plans", "counters"), "counters", list(full_plans(both))),
            table(("map layers", "counters"), "counters", list(map_layers(both))),
            table(("chosen pairs", "counters"), "counters", list(chosen_pairs(both, Path(folder)))),
            table(("state, budget", "pairs"), "pairs_separated", list(budgets(both))),
        ]
    return "\n\n".join(tables)
