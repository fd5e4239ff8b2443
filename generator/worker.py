"""A process that does one job after another, and is started anew if it dies."""

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from generator.errors import BuildError
from generator.tuning import tune_process
from sizing.core.errors import WordedError
from sizing.text import Text

Result = TypeVar("Result")
Progress = Callable[[str, float], None]


class Crash(BuildError):
    """A job ended on a fault of pogon's own, or with its process."""

    @classmethod
    def of(cls, error: BaseException) -> "Crash":
        return cls(Text("build.crash", cause=f"{type(error).__name__}: {error}"))


class Worker:
    """For one caller at a time; `stop` may come from any thread."""

    def __init__(self) -> None:
        self._process: Any = None
        self._pipe: Any = None
        self._lock = threading.Lock()
        self._closed = False

    def call(self, job: Callable[..., Result], *arguments: object, progress: Progress | None = None) -> Result:
        """With `progress`, the job gets a callback of that name."""
        with self._lock:
            if self._closed:
                raise Crash(Text("build.worker_died", code=0))
            if self._process is None or not self._process.is_alive():
                context = multiprocessing.get_context("spawn")
                self._pipe, theirs = context.Pipe()
                self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
                self._process.start()
                theirs.close()
        try:
            self._pipe.send((job, arguments, progress is not None))
            while (answer := self._pipe.recv())[0] == "progress" and progress:
                progress(*answer[1])
        except (EOFError, OSError):
            self._process.join()
            raise Crash(Text("build.worker_died", code=self._process.exitcode or 0)) from None
        if answer[0] == "error":
            raise answer[1]
        result: Result = answer[1]
        return result

    def stop(self) -> None:
        """For good. A job that is running ends in a `Crash`."""
        with self._lock:
            self._closed = True
            if self._process:
                self._process.kill()
                self._process.join()


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent decides what Ctrl+C stops
    threading.Thread(target=_end_with_parent, daemon=True).start()
    tune_process()
    with suppress(EOFError, OSError):
        while True:
            job, arguments, reports = pipe.recv()
            told = {"progress": lambda *state: pipe.send(("progress", state))} if reports else {}
            try:
                pipe.send(("result", job(*arguments, **told)))
            except Exception as error:
                pipe.send(("error", error if isinstance(error, WordedError) else Crash.of(error)))
            _tidy()


def _tidy() -> None:
    if "cadquery" in sys.modules:  # solids and meshes hang in cycles, and count as few objects
        gc.collect()
    if typesetter := sys.modules.get("generator.export.typeset"):
        typesetter.forget()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
