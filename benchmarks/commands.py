"""Run a whole command in a process of its own, on this checkout or on an earlier commit."""

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from measuring import ROOT

RELEASE = "d0de5e1"
"""Version 0.2.0, against which the speed targets are set."""
MAIN = "import sys; from traffic_counters.solver.cli.main import main; sys.exit(main())"


def run_command(*arguments, commit=None):
    """Give the command's JSON result, with its CPU seconds under `cpu` and its peak memory under `peak_mb`."""
    with tempfile.TemporaryDirectory() as folder:
        package = Path(folder) / "traffic_counters"
        if commit:
            package.mkdir()
            archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
            subprocess.run(["tar", "-x"], input=archive, cwd=package, check=True)
        else:
            package.symlink_to(ROOT)
        variables = {**os.environ, "PYTHONPATH": folder, "OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
        command = [sys.executable, "-c", MAIN, *map(str, arguments), "--json"]
        with subprocess.Popen(command, cwd=folder, env=variables, stdout=subprocess.PIPE) as process:
            printed = process.stdout.read()
            _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"This command failed: {arguments}")
    return {**json.loads(printed), "cpu": usage.ru_utime + usage.ru_stime, "peak_mb": usage.ru_maxrss / 1024}
