"""A row's folder: its name, what it holds, and whether that is finished."""

import hashlib
import json
import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import asdict
from importlib.metadata import version
from pathlib import Path, PurePosixPath

from generator.batch.row import Digest, Order, Outcome
from generator.export.folder import Manifest, move_in, read_manifest, staging, writing
from generator.export.result import json_bytes
from sizing.text.spelling import DEVICE_NAMES, plain

_DIGEST = ".pogon-row.json"


def folder_names(first_cells: Iterable[str]) -> list[str]:
    """In ASCII, and distinct also where case is not."""
    names: list[str] = []
    taken = set(DEVICE_NAMES)
    for cell in first_cells:
        stem = re.sub(r"[^A-Za-z0-9-]+", "_", plain(cell))[:40].strip("_-") or "row"
        name, count = stem, 1
        while name.lower() in taken:
            count += 1
            name = f"{stem}-{count}"
        taken.add(name.lower())
        names.append(name)
    return names


def fingerprint(order: Order) -> str:
    return hashlib.sha256(repr((version("pogon"), order.task, order.lang)).encode("utf-8", "replace")).hexdigest()


def read_digest(folder: Path) -> Digest | None:
    with suppress(OSError, ValueError, TypeError):
        return Digest(**json.loads((folder / _DIGEST).read_text(encoding="utf-8")))
    return None


def finished(folder: Path, order: Order) -> Digest | None:
    """If an earlier run left all that is asked for, from the same input."""
    manifest, digest = read_manifest(folder), read_digest(folder)
    whole = manifest.design == fingerprint(order) and all((folder / name).is_file() for name in manifest.files)
    return digest if whole and digest and (digest.is_built or order.size_only) else None


def store(folder: Path, order: Order, outcome: Outcome) -> None:
    """A row that stopped replaces only its result, and is tried again by the next run."""
    done = outcome.digest.verdict in ("ok", "fails")
    files = {**outcome.files, _DIGEST: ("always", json_bytes(asdict(outcome.digest)))}
    files = {
        name: file
        for name, file in files.items()
        if re.fullmatch(r"[\w.-][\w./-]*", name) and ".." not in PurePosixPath(name).parts
    }
    with writing(folder), staging(folder) as stage:
        for name, (_, content) in files.items():
            (stage / name).parent.mkdir(parents=True, exist_ok=True)
            (stage / name).write_bytes(content)
        manifest = Manifest(fingerprint(order) * done, {name: group for name, (group, _) in files.items()})
        move_in(stage, folder, manifest, () if done else read_manifest(folder).files)
