"""A whole roster: reading it, sharing its rows out, and summing up."""

import threading
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from generator.batch.lanes import Lane
from generator.batch.row import Digest, Order, Verdict, stopped
from generator.batch.store import finished, folder_names, read_digest, store
from generator.batch.summary import Line, write_summary
from generator.errors import BuildError
from generator.worker import Crash
from sizing.core.errors import TaskError
from sizing.task.reader import read_file
from sizing.task.roster import Row, read_roster
from sizing.task.template import columns_of, filled
from sizing.text import Text

Told = Callable[[int, int, str, Digest, bool], None]  # rows done, of how many; a row's name, digest, and if it was kept


@dataclass
class Batch:
    template: Path
    roster: Path
    folder: Path
    lang: str = "en"
    size_only: bool = False
    sheet: str | None = None
    _counts: Counter[Verdict] = field(default_factory=Counter)
    _unstored: dict[str, Digest] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)
    _interrupted: bool = False

    def run(self, lanes: AbstractContextManager[list[Lane]], told: Told) -> Counter[Verdict]:
        """Returns how many rows have each verdict."""
        template = read_file(self.template)
        if not (columns := list(dict.fromkeys(columns_of(template)))):
            raise TaskError(Text("error.no_places", path=str(self.template)))
        roster = read_roster(self.roster, columns, self.sheet)
        named = list(zip(folder_names(row.name for row in roster.rows), roster.rows, strict=True))
        waiting = iter(named)

        def work(lane: Lane) -> None:
            while not self._interrupted and (entry := next(waiting, None)):
                digest, kept = self._settle(lane, template, *entry)
                with self._lock:
                    self._counts[digest.verdict] += 1
                    if not self._interrupted:
                        told(self._counts.total(), len(named), entry[0], digest, kept)

        with ThreadPoolExecutor(len(named)) as threads, lanes as open_lanes:
            try:
                for one in [threads.submit(work, lane) for lane in open_lanes]:
                    while not one.done():  # a plain wait is deaf to Ctrl+C on Windows
                        threading.Event().wait(0.02)
                    one.result()
            finally:
                self._interrupted = True

        def lines() -> Iterator[Line]:
            for name, row in named:
                yield Line(
                    row.name, name, self._unstored.get(name) or read_digest(self.folder / name) or Digest("crashed")
                )

        write_summary(lines, self.roster.name, self.folder, self.lang, roster.delimiter)
        return self._counts

    def _settle(self, lane: Lane, template: dict[str, Any], name: str, row: Row) -> tuple[Digest, bool]:
        order = Order(template, self.lang, self.size_only)
        try:
            if row.problem:
                raise TaskError(Text("error.in_row", number=row.number, cause=row.problem))
            order = Order(filled(template, row.cells), self.lang, self.size_only)
            if digest := finished(self.folder / name, order):
                return digest, True
            outcome = lane(order)
        except (TaskError, Crash) as error:
            outcome = stopped(error, order)
            if self._interrupted:
                return outcome.digest, False
        try:
            store(self.folder / name, order, outcome)
        except BuildError as error:
            self._unstored[name] = Digest("bad_input", messages=[error.message(self.lang)])
        return self._unstored.get(name, outcome.digest), False
