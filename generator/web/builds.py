"""Builds in worker processes, and the folder that holds their results while the server runs."""

import secrets
import shutil
import tempfile
import threading
import zipfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import tomli_w

import generator
import sizing
from generator.errors import BuildError
from generator.worker import Progress, Worker
from sizing.core.errors import WordedError
from sizing.text import Text

MOST_RUNNING, MOST_KEPT = 2, 10
ARCHIVE = "results.zip"


class Busy(BuildError):
    """As many builds are running as may."""


@dataclass
class Build:
    name: str
    folder: Path
    worker: Worker
    state: Literal["running", "done", "failed", "cancelled"] = "running"
    step: str = ""
    done: float = 0.0
    message: str = ""
    files: frozenset[str] = field(default_factory=frozenset)  # all that may be served

    def status(self) -> dict[str, Any]:
        return {"id": self.name, "state": self.state, "step": self.step, "done": self.done, "message": self.message}


class Builds:
    def __init__(self) -> None:
        self._root = Path(tempfile.mkdtemp(prefix="pogon-"))
        self._builds: dict[str, Build] = {}
        self._idle: list[Worker] = []  # with the kernel loaded
        self._lock = threading.Lock()

    def get(self, name: str) -> Build | None:
        return self._builds.get(name)

    def start(self, task: Mapping[str, Any], lang: str) -> Build:
        with self._lock:
            ended = [build for build in self._builds.values() if build.state != "running"]
            if len(self._builds) - len(ended) >= MOST_RUNNING:
                raise Busy(Text("serve.busy", limit=MOST_RUNNING))
            for old in ended[: 1 - MOST_KEPT]:
                shutil.rmtree(self._builds.pop(old.name).folder, ignore_errors=True)
            name = secrets.token_hex(12)
            build = self._builds[name] = Build(name, self._root / name, self._idle.pop() if self._idle else Worker())
        threading.Thread(target=self._run, args=(build, task, lang), daemon=True).start()
        return build

    def cancel(self, build: Build) -> None:
        with self._lock:
            if build.state == "running":
                build.state = "cancelled"
                build.worker.stop()
                shutil.rmtree(build.folder, ignore_errors=True)

    def close(self) -> None:
        for build in list(self._builds.values()):
            self.cancel(build)
        for worker in self._idle:
            worker.stop()
        shutil.rmtree(self._root, ignore_errors=True)

    def _run(self, build: Build, task: Mapping[str, Any], lang: str) -> None:
        def told(step: str, done: float) -> None:
            build.step, build.done = step, done

        try:
            build.files = build.worker.call(_build, task, build.folder, lang, progress=told)
        except WordedError as error:
            build.message = error.message(lang)
        with self._lock:
            if build.state == "running":
                build.state = "done" if build.files else "failed"
                self._idle.append(build.worker)


def _build(task: Mapping[str, Any], folder: Path, lang: str, progress: Progress) -> frozenset[str]:
    """The archive holds the task too, so that the build can be repeated."""
    paths = generator.build(sizing.solve(task), folder, lang=lang, progress=progress)
    names = [path.relative_to(folder).as_posix() for path in paths]
    with zipfile.ZipFile(folder / ARCHIVE, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("task.toml", tomli_w.dumps(task))
        for name in names:
            archive.write(folder / name, name)
    return frozenset([*names, ARCHIVE])
