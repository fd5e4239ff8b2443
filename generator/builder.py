"""From a design to its folder of results."""

import hashlib
import os
from collections.abc import Callable, Collection
from pathlib import Path

from generator.errors import VerificationError
from generator.export.folder import Manifest, move_in, read_manifest, staging, writing
from sizing.core.design import Design
from sizing.core.errors import TaskError, at_key, not_one_of
from sizing.text import LANGUAGES, Text

OUTPUTS = ("models", "drawings", "report", "motion")
FRAMES, MOST_FRAMES = 48, 1000
FAILED = "failed-verification"


def build(
    design: Design,
    folder: str | os.PathLike[str],
    *,
    only: Collection[str] | None = None,
    lang: str = "en",
    frames: int = FRAMES,
    progress: Callable[[str, float], None] | None = None,
) -> list[Path]:
    """Write the design's results into `folder`, and return the files written.

    `only` picks among "models", "drawings", "report" and "motion". `progress` is told each step's name and the
    share that is done. A design that fails its checks is built too, marked as failing.

    Raises `TaskError` for a bad argument, `VerificationError` if a solid or sheet comes out wrong, and `BuildError`
    if the folder or the CAD kernel cannot be used. Earlier results in the folder are then untouched.
    """
    outputs = _checked(only, lang, frames)
    from generator.job import Job  # slow to import, and `pogon size` does without it

    target, fingerprint = Path(folder), _fingerprint(design)
    with writing(target), staging(target) as stage:
        old = read_manifest(target)
        # What an earlier build made of another design would contradict the new result.
        standing = {
            name: group
            for name, group in old.files.items()
            if old.design == fingerprint and group in OUTPUTS and group not in outputs and (target / name).is_file()
        }
        job = Job(design, stage, lang, frames, target, standing)
        job.run(outputs, progress or (lambda step, done: None))
        if job.faults:
            earlier = [name for name, group in old.files.items() if group != FAILED]
            move_in(stage, target, Manifest(old.design, dict.fromkeys(job.files, FAILED)), earlier, f"{FAILED}/")
            raise VerificationError(*job.faults, Text("build.unverified", folder=str(target / FAILED)))
        move_in(stage, target, Manifest(fingerprint, job.files), standing)
    return [target / name for name in job.files]


def _checked(only: Collection[str] | None, lang: str, frames: int) -> list[str]:
    asked = OUTPUTS if only is None else [only] if isinstance(only, str) else only
    problems = [at_key("only", not_one_of(name, OUTPUTS)) for name in asked if name not in OUTPUTS]
    if lang not in LANGUAGES:
        problems.append(at_key("lang", not_one_of(lang, LANGUAGES)))
    if not 1 <= frames <= MOST_FRAMES:
        problems.append(at_key("frames", Text("build.frames", value=frames, limit=MOST_FRAMES)))
    if problems:
        raise TaskError(*problems)
    return [name for name in OUTPUTS if name in asked]


def _fingerprint(design: Design) -> str:
    return hashlib.sha256(repr((design.to_dict(), design.title_block, design.geometry)).encode()).hexdigest()
