"""The results folder. A build is written aside and moved in whole, over files of earlier builds only."""

import json
import shutil
import tempfile
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath

from generator.errors import BuildError
from sizing.text import Text

MANIFEST = ".pogon.json"
_STAGE, _JOURNAL = ".pogon-build-", "moving.json"


@dataclass
class Manifest:
    """What builds have written here."""

    design: str = ""  # a fingerprint of the design that the files show
    files: dict[str, str] = field(default_factory=dict)  # the group of each file, by its relative path


def read_manifest(folder: Path) -> Manifest:
    """An unreadable list owns nothing, and no list owns anything outside its folder."""
    with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
        stored = json.loads((folder / MANIFEST).read_text(encoding="utf-8"))
        inside = {name: group for name, group in stored["files"].items() if _is_inside(folder, name)}
        return Manifest(stored["design"], inside)
    return Manifest()


@contextmanager
def writing(folder: Path) -> Iterator[None]:
    """Says what could not be written there, and why."""
    try:
        yield
    except OSError as error:
        path, cause = str(error.filename or folder), error.strerror or str(error)
        raise BuildError(Text("build.unwritable", path=path, cause=cause)) from error


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """An empty folder on the same disk, which is gone afterwards. What a killed build left half moved is put back."""
    folder.mkdir(parents=True, exist_ok=True)
    for abandoned in folder.glob(f"{_STAGE}*"):
        _undo(abandoned, folder)
        shutil.rmtree(abandoned, ignore_errors=True)
    work = Path(tempfile.mkdtemp(prefix=_STAGE, dir=folder))
    try:
        (work / "new").mkdir()
        yield work / "new"
    finally:
        if not (work / _JOURNAL).exists():  # or it still holds earlier results
            shutil.rmtree(work, ignore_errors=True)


def move_in(stage: Path, folder: Path, new: Manifest, keep: Collection[str], under: str = "") -> None:
    """Put the staged files in place of the earlier build's, except for those of its files that are in `keep`."""
    old = read_manifest(folder)
    arriving = {f"{under}{name}": group for name, group in new.files.items()}
    foreign = [name for name in arriving if name not in old.files and _taken(folder, name)]
    if foreign:
        raise BuildError(Text("build.foreign_files", folder=str(folder), files=", ".join(foreign[:5])))
    leaving = [name for name in old.files if (name in arriving or name not in keep) and (folder / name).is_file()]
    work, kept = stage.parent, {name: group for name, group in old.files.items() if name in keep}
    moves = [(folder / name, work / "old" / name) for name in leaving]
    moves += [(stage / name, folder / f"{under}{name}") for name in new.files]
    _write_json(
        work / _JOURNAL, work, {"manifest": vars(old), "leaving": leaving, "new": list(new.files), "under": under}
    )
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
        _write_json(folder / MANIFEST, work, vars(Manifest(new.design, kept | arriving)))
    except BaseException:
        _undo(work, folder)
        raise
    (work / _JOURNAL).unlink()
    for parent in sorted({parent for name in leaving for parent in Path(name).parents[:-1]}, reverse=True):
        with suppress(OSError):  # not empty
            (folder / parent).rmdir()


def _is_inside(folder: Path, name: str) -> bool:
    return (folder / name).parent.resolve().is_relative_to(folder.resolve()) and ".." not in PurePosixPath(name).parts


def _taken(folder: Path, name: str) -> bool:
    return (folder / name).exists() or (folder / name).is_symlink()


def _undo(work: Path, folder: Path) -> None:
    """Take back the moves of a journal, as far as they were made. It can itself be stopped and begun again."""
    try:
        journal = json.loads((work / _JOURNAL).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return
    for name in journal["new"]:
        arrived, staged = journal["under"] + name, work / "new" / name
        if _is_inside(folder, arrived) and (folder / arrived).is_file() and not staged.exists():
            (folder / arrived).replace(staged)
    for name in journal["leaving"]:
        if _is_inside(folder, name) and (work / "old" / name).is_file():
            (work / "old" / name).replace(folder / name)
    _write_json(folder / MANIFEST, work, journal["manifest"])
    (work / _JOURNAL).unlink()


def _write_json(path: Path, work: Path, content: Mapping[str, object]) -> None:
    """Whole or not at all."""
    draft = work / "draft.json"
    draft.write_text(json.dumps(content, indent=1), encoding="utf-8")
    draft.replace(path)
