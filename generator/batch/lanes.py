"""Where rows run: in local processes, or on a Dask cluster. A lane runs one row at a time."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

import psutil

from generator.batch.row import Order, Outcome, run_row
from generator.errors import BuildError
from generator.worker import Crash, Worker
from sizing.text import Text

Lane = Callable[[Order], Outcome]

_MOST_LOCAL = 8  # unless more are asked for
_BUILD_MEMORY = 1.5 * 2**30


def default_jobs(size_only: bool) -> int:
    """One for each core, as far as the free memory holds their builds."""
    room = _MOST_LOCAL if size_only else int(psutil.virtual_memory().available // _BUILD_MEMORY)
    return max(1, min(os.cpu_count() or 1, _MOST_LOCAL, room))


@contextmanager
def local_lanes(jobs: int) -> Iterator[list[Lane]]:
    workers = [Worker() for _ in range(jobs)]
    try:
        yield [partial(worker.call, run_row) for worker in workers]
    finally:
        for worker in workers:
            worker.stop()


@contextmanager
def dask_lanes(address: str, jobs: int | None) -> Iterator[list[Lane]]:
    """One for each worker, so that no row waits on a worker that another row may bring down."""
    try:
        from distributed import Client
    except ImportError:
        raise BuildError(Text("batch.no_dask")) from None
    try:
        client = Client(address, timeout=15, set_as_default=False)
        client.wait_for_workers(1, timeout=60)
    except (OSError, ValueError, TimeoutError) as error:
        raise BuildError(Text("batch.no_scheduler", address=address, cause=str(error))) from None

    def lane(order: Order) -> Outcome:
        try:
            outcome: Outcome = client.submit(run_row, order, pure=False).result()
        except Exception as error:
            raise Crash.of(error) from None
        return outcome

    with client:
        yield [lane] * (jobs or len(client.nthreads()))
