"""The traffic-counters command: run one job, show its progress, and print its result."""

from __future__ import annotations

import argparse
import io
import json
import os
import signal
import sys
import threading
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from ..control import Control, Progress
from ..errors import Cancelled, InputError, PlanningError
from ..outputs.result import Summary
from ..outputs.wording.describe import describe
from .arguments import options_from, parser, spelled_out


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command. The status is 0, or 2 for bad input or a failed write, or 130 when cancelled."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A name that the console's code page lacks must not stop the result from being shown.
            stream.reconfigure(errors="replace")
    # Debian's pyproj says this in any virtual environment, and then finds its data all the same.
    warnings.filterwarnings("ignore", "Valid PROJ data directory not found")
    try:
        arguments = parser().parse_args(spelled_out(sys.argv[1:] if argv is None else argv))
        with _watched() as control:
            summary = _run(arguments, control)
        print(json.dumps(summary) if arguments.json else "\n".join(_lines(summary)), flush=True)
        status = 0
    except PlanningError as error:
        print(f"traffic-counters: {error}", file=sys.stderr)
        status = 2
    except BrokenPipeError:
        # The reader, such as `head`, has closed the pipe. This keeps the final flush from failing too.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 0
    except (Cancelled, KeyboardInterrupt):
        print("traffic-counters: cancelled.", file=sys.stderr)
        status = 130
    if argv is None and any(thread.name == "highs" for thread in threading.enumerate()):
        # A HiGHS call that is still running would crash the interpreter's orderly exit.
        sys.stdout.flush()
        os._exit(status)
    return status


def _lines(summary: Summary) -> Iterator[str]:
    """Put the result in words, and add what the panel would offer as a button or a list."""
    yield from describe(summary).lines()
    if 8 < len(summary.get("left_out", ())) <= 30:
        yield f"Left out: {', '.join(summary['left_out'])}."
    if summary.get("planned_roads"):
        yield "--exclude planned leaves the planned roads out."


def _run(arguments: argparse.Namespace, control: Control) -> Summary:
    options = options_from(arguments)
    try:
        if arguments.command != "solve":
            from .files import run_on_files

            return run_on_files(arguments, options, control)
        from ..graph_planning import plan_on_graph
        from ..inputs.tables.instance import read_instance
        from ..inputs.tables.pair_table import read_pairs

        roads = read_instance(arguments.instance, arguments.merge_parallel)
        return plan_on_graph(roads, options, control, read_pairs(arguments.pairs) if arguments.pairs else None)[0]
    except ModuleNotFoundError as error:
        raise InputError(_missing(error)) from error


def _missing(error: ModuleNotFoundError) -> str:
    library = (error.name or "").partition(".")[0]
    return f"The Python library {library} is missing. Install it with: python -m pip install {library}"


@contextmanager
def _watched() -> Iterator[Control]:
    """Show a progress bar on a terminal. Ctrl-C keeps the best plan; before the search, or twice, it cancels."""
    bar = None
    if sys.stderr.isatty():
        try:
            from tqdm import tqdm
        except ModuleNotFoundError as error:
            raise InputError(_missing(error)) from error
        bar = tqdm(total=100, leave=False, miniters=0, bar_format="{percentage:3.0f}%|{bar:20}| {elapsed} {desc}")

    def show(progress: Progress) -> None:
        if bar is not None:
            bar.set_description_str(f"{progress.stage}. {progress.best}", refresh=False)
            bar.update(100 * progress.fraction - bar.n)

    control = Control(show)

    def interrupt(*_: object) -> None:
        if control.stopped or not control.searching:
            raise KeyboardInterrupt
        control.stop()

    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        yield control
    finally:
        signal.signal(signal.SIGINT, previous)
        if bar is not None:
            bar.close()
