"""Where rows run: in local processes, or on a Dask cluster. A lane runs one row at a time."""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

from generator.batch.row import Order, Outcome, run_row
from generator.errors import BuildError
from generator.worker import Crash, Worker
from sizing.text import Text

Lane = Callable[[Order], Outcome]

_MOST_LOCAL = 8  # unless more are asked for: a build takes over 1 GB


@contextmanager
def local_lanes(jobs: int | None) -> Iterator[list[Lane]]:
    workers = [Worker() for _ in range(jobs or min(os.cpu_count() or 1, _MOST_LOCAL))]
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
