"""The command as a process, and the Python API on graphs."""

import json
import os
import re
import signal
import struct
import subprocess
import sys

import networkx as nx
import pytest

from traffic_counters import InputError, Options, solve

MAIN = "import sys; from traffic_counters.solver.cli.main import main; sys.exit(main())"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--snap", "-1"], "snap"),
        (["--snap", "nan"], "snap"),
        (["--budget", "x"], "--budget"),
        (["--budget", "1", "--target", "5"], "not both"),
        (["--method", "ga", "--budget", "3"], "cannot serve"),
        (["--name-field", "x"], "Its fields are: nome"),
        (["--exclude", "rede"], "FIELD=VALUE"),
        (["-o", "missing/plan.gpkg"], "does not exist"),
        (["-o", "plan.doc"], ".gpkg"),
        (["--pairs", "no.csv"], "no file"),
    ],
)
def test_bad_options_get_one_message(options, cause, sample, command):
    assert cause in command("locate", *sample, *options, fails=True)


def test_an_input_is_never_overwritten(sample, command, tmp_path):
    command("locate", *sample, "-o", plan := tmp_path / "plan.gpkg")
    before = plan.read_bytes()
    assert "is an input" in command("audit", *sample, plan, "-o", plan, fails=True)
    assert plan.read_bytes() == before


@pytest.mark.parametrize("library", ["numpy", "scipy", "geopandas"])
def test_a_missing_library_is_named(library, sample):
    script = f"import sys; sys.modules['{library}'] = None; {MAIN}"
    done = subprocess.run([sys.executable, "-c", script, "locate", *sample], capture_output=True, text=True)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert f"pip install {library}" in done.stderr


def test_ctrl_c_keeps_the_best_plan(sample):
    """With no proof the published search would run to its time limit. The progress bar says when to press."""
    fcntl, pty, termios = map(pytest.importorskip, ("fcntl", "pty", "termios"))
    ours, theirs = pty.openpty()
    fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", 24, 120, 0, 0))
    options = ["--method", "cs-published", "--no-proof", "--time-limit", "200", "--json"]
    with subprocess.Popen(
        [sys.executable, "-c", MAIN, "locate", *sample, *options], stdout=subprocess.PIPE, stderr=theirs
    ) as job:
        os.close(theirs)
        shown = b""
        while not re.search(rb"\d+%.*Best so far", shown):
            shown += os.read(ours, 1000)
        job.send_signal(signal.SIGINT)
        summary = json.loads(job.communicate(timeout=100)[0])
    assert (job.returncode, summary["pairs_separated"], summary["lower_bound"]) == (0, 55, None)


def test_solve_takes_pairs_by_node_id(command, tmp_path):
    (tmp_path / "i.txt").write_text("title\n3 3 3\n7\n8\n9\n1 7 8\n2 8 9\n3 8 9\n")
    (tmp_path / "p.csv").write_text("origin,destination\n9,7\n")
    assert command("solve", tmp_path / "i.txt", "--pairs", tmp_path / "p.csv")["segments"] == ["1"]


def test_a_networkx_graph_with_attributes():
    graph = nx.MultiGraph()
    graph.add_edges_from(
        [("a", "x", {"c": 5}), ("x", "b", {"c": 1}), ("x", "b", {"c": 1.5}), ("b", "z", {"c": 1, "no": True})]
    )
    options = Options(cost_field="c", forbidden_field="no")
    plan = solve(graph, "abz", options)
    assert (sorted(plan.edges), plan.summary["cost"]) == ([("x", "b", 0), ("x", "b", 1)], 2.5)
    assert plan.summary["inseparable"] == [["b", "z"]]
    assert solve(graph, "ab", options, existing=[("b", "x", 1)]).edges == [("x", "b", 0)]
    assert solve(nx.empty_graph(2), [0, 1]).summary["pairs_unreachable"] == 1
    for arguments in ((graph, "aq"), (graph, "a"), (graph.to_directed(), "ab")):
        with pytest.raises(InputError):
            solve(*arguments)
