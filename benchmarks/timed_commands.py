"""Run one command for each line of input, and answer with its result and time. Any release can be driven so."""

import contextlib
import io
import json
import sys
import time

from traffic_counters.solver.cli import main

if __name__ == "__main__":
    print(json.dumps(main.__file__), flush=True)
    for line in sys.stdin:
        started = time.perf_counter()
        with contextlib.redirect_stdout(io.StringIO()) as printed:
            if status := main.main([*json.loads(line), "--json"]):
                sys.exit(status)
        print(json.dumps({**json.loads(printed.getvalue()), "wall": time.perf_counter() - started}), flush=True)
