"""Timing one piece of work in a process of its own. It needs only the standard library, so the peers can use it."""

import json
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Mapping
from pathlib import Path

Work = Callable[[], object]


def main(works: Mapping[str, Callable[..., Work]]) -> None:
    """`NAME ROUNDS [ARGUMENT...]`. The function of that name prepares the work, in a folder that it may write to.

    A first round loads what is needed. Of the others the fastest counts, as the least disturbed.
    """
    name, rounds, *arguments = sys.argv[1:]
    with tempfile.TemporaryDirectory() as folder:
        work, seconds = works[name](Path(folder), *arguments), []
        for _ in range(int(rounds) + 1):
            start = time.perf_counter()
            work()
            seconds.append(time.perf_counter() - start)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(json.dumps([min(seconds[1:]), peak]))
