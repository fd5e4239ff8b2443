"""Trying standard sizes in order, and keeping the reason for each that is turned down."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from typing import NamedTuple, TypeVar

from sizing.core.calc import Calc, Record
from sizing.core.entries import Check, Rejected
from sizing.core.errors import Conflict, Halt
from sizing.text import Text

Candidate = TypeVar("Candidate")
Result = TypeVar("Result")


class _Failed(Exception):
    def __init__(self, check: Check) -> None:
        self.check = check


def select(
    calc: Calc,
    candidates: Sequence[Candidate],
    trial: Callable[[Candidate], Result],
    *,
    name: Callable[[Candidate], Text | str],
    decides: Callable[[Check], bool],
    series: Callable[[Candidate], object] = id,
    show_last: bool = False,
    screen: Callable[[Candidate], object] | None = None,
) -> Result:
    """Write the `trial` of the first candidate that passes the checks that `decides` picks.

    When none passes, the nearest is written with its failing checks and a note on what to change.
    A conflict with a pin is an error on the candidate that would be chosen without that pin, and on no other.
    Of rejected candidates with the same `series`, only the last is kept.
    With `show_last`, the one just before the chosen one keeps its working.
    `screen` is the first part of a slow trial, and is enough to find the nearest.
    """
    if len(candidates) == 1:
        return trial(candidates[0])
    record = calc.record
    start = len(record.entries)
    rejected: dict[int, Rejected] = {}

    def kept(without: int | None = None) -> list[Rejected]:
        return list({series(candidates[index]): rejected[index] for index in rejected if index != without}.values())

    def fail_fast(check: Check) -> None:
        if check.status == "fails" and decides(check):
            raise _Failed(check)

    def attempt(candidate: Candidate) -> Result:
        del record.entries[start:]
        try:
            with _watching(record, fail_fast):
                return trial(candidate)
        except Conflict as conflict:
            with record.pins.suspended(conflict.pins) as any_suspended, suppress(Halt, Conflict):
                if any_suspended:
                    attempt(candidate)
            raise

    for index, candidate in enumerate(candidates):
        try:
            result = attempt(candidate)
        except _Failed as failure:
            rejected[index], steps = Rejected(name(candidate), failure.check), tuple(record.entries[start:])
        except Halt:
            record.entries[start:start] = kept()
            raise
        else:
            if show_last and rejected:
                rejected[index - 1] = replace(rejected[index - 1], steps=steps)
            record.entries[start:start] = kept()
            return result

    del record.entries[start:]
    runs = {
        index: _run_through(record, screen or trial, candidates[index], decides, rejected[index].check)
        for index in rejected
    }
    best = max(runs, key=lambda index: (runs[index].finished, runs[index].worst.margin))
    record.entries.extend(kept(without=best))
    check = runs[best].worst
    calc.note(Text("note.nothing_fits", candidate=rejected[best].candidate, breach=check.breach, advice=check.advice))
    for index, run in runs.items():
        if index > best and run.stopper:
            larger = rejected[index].candidate
            calc.note(Text("note.next_stopped", candidate=larger, breach=run.stopper.breach, advice=run.stopper.advice))
            break
    return trial(candidates[best])


class _Run(NamedTuple):
    finished: bool
    worst: Check
    stopper: Check | None  # the vital check that ended it


def _run_through(
    record: Record,
    trial: Callable[[Candidate], object],
    candidate: Candidate,
    decides: Callable[[Check], bool],
    known: Check,
) -> _Run:
    """Run a rejected candidate as far as it goes, leaving nothing on the record."""
    start, finished = len(record.entries), False
    checks: list[Check] = []
    with _watching(record, checks.append), suppress(Halt, Conflict):
        trial(candidate)
        finished = True
    stopped = not finished and bool(checks) and record.entries[-1] is checks[-1] and checks[-1].status == "fails"
    del record.entries[start:]
    worst = min(filter(decides, [*checks, known]), key=lambda check: check.margin)
    return _Run(finished, worst, checks[-1] if stopped else None)


@contextmanager
def _watching(record: Record, watch: Callable[[Check], None]) -> Iterator[None]:
    outer, record.watch = record.watch, watch
    try:
        yield
    finally:
        record.watch = outer
