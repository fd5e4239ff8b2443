"""Prints the tables of docs/speed.md. Linux only.

The peers are installed into environments of their own, and are no dependency of pogon.
"""

import argparse
import compileall
import json
import os
import subprocess
import sys
import tempfile
import time
import venv
from collections.abc import Iterator
from itertools import cycle, islice
from pathlib import Path

from sizing.kinds import KINDS

HERE = Path(__file__).parent
EXAMPLES = HERE.parent / "examples"
POGON = str(Path(sys.executable).with_name("pogon"))
PEERS = {"bd_warehouse": "bd_warehouse>=0.4,<0.5", "draftwright": "draftwright>=0.4,<0.5"}

Figures = tuple[float, float]  # seconds, and the peak memory of the largest process in MB
Table = Iterator[tuple[str, ...]]


def command(*words: object) -> Figures:
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, words)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{words} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def work(whose: str, name: str, *arguments: object, rounds: int | None = None) -> Figures:
    python = ASKED.peers / whose / "bin" / "python" if whose in PEERS else Path(sys.executable)
    if not python.exists():
        venv.create(ASKED.peers / whose, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "--quiet", PEERS[whose]], check=True)
    words = [python, HERE / f"work_{whose}.py", name, rounds or ASKED.rounds, *arguments]
    printed = subprocess.run(list(map(str, words)), stdout=subprocess.PIPE, check=True).stdout
    return tuple(json.loads(printed.splitlines()[-1]))


def peers(folder: Path) -> Table:
    yield "Work", "Peer", "Peer, s", "pogon, s", "Times faster", "Target", "With verification, s"
    for name, words, target in (
        ("thread", "Tr 24×5, 60 mm, as one solid", 30),
        ("sprocket", "Simplex sprocket, 17 teeth, 63.5 mm", 1),
        ("gear", "Helical gear, m 3, 30 teeth", 1),
    ):
        theirs = work("bd_warehouse", name)[0]
        ours, verified = (work("pogon", name, *more)[0] for more in ((), ("verified",)))
        yield (
            words,
            "bd_warehouse",
            f"{theirs:.3f}",
            f"{ours:.3f}",
            f"{theirs / ours:.1f}",
            str(target),
            f"{verified:.3f}",
        )
    ours, theirs = (work(whose, "sheet")[0] for whose in ("pogon", "draftwright"))
    words = "Sheet of a five-step shaft with two keyways"
    yield words, "draftwright", f"{theirs:.3f}", f"{ours:.3f}", f"{theirs / ours:.1f}", "15", "the same"


def commands(folder: Path) -> Table:
    lines = {("import cadquery", ""): [sys.executable, "-c", "import cadquery"]}
    for stem, sizing, building in (("chain_drive", 0.3, 7), ("drive_a", 0.45, 12), ("drive_b", 0.45, 12)):
        task = EXAMPLES / f"{stem}.toml"
        lines[f"`pogon size` of {task.name}", str(sizing)] = [POGON, "size", task]
        lines[f"`pogon build` of {task.name}", str(building)] = [POGON, "build", task, "-o", folder / stem]
    # The first round fills the caches of the disk, of Python and of numba, and is not counted.
    runs = [{name: command(*words) for name, words in lines.items()} for _ in range(ASKED.rounds + 1)][1:]
    seconds = {name: min(run[name][0] for run in runs) for name in lines}
    base = next(iter(seconds.values()))
    yield "Command", "Seconds", "Multiple of the import", "Target", "Peak MB"
    for name, taken in seconds.items():
        yield name[0], f"{taken:.2f}", f"{taken / base:.2f}", name[1], f"{max(run[name][1] for run in runs):.0f}"


def batches(folder: Path) -> Table:
    """Half of the rows of each scheme, from the examples' rosters over and over."""
    base = min(command(sys.executable, "-c", "import cadquery")[0] for _ in range(ASKED.rounds))
    yield "Rows sized", "Seconds", "Multiple of the import", "Seconds a row", "Peak MB"
    for count in (40, 400):
        runs = []
        for template in sorted(ASKED.rosters.glob("*.toml")):
            header, *rows = template.with_suffix(".csv").read_text(encoding="utf-8").splitlines()
            roster = folder / f"{template.stem}_{count}.csv"
            roster.write_text("\n".join([header, *islice(cycle(rows), count // 2)]), encoding="utf-8")
            runs.append(command(POGON, "batch", template, roster, "--size-only", "-o", roster.with_suffix("")))
        taken, peak = sum(run[0] for run in runs), max(run[1] for run in runs)
        yield str(count), f"{taken:.1f}", f"{taken / base:.1f}", f"{taken / count:.3f}", f"{peak:.0f}"


def growth(folder: Path) -> Table:
    yield "A build with", "Seconds", "Times", "Peak MB", "Times"
    for what, count in (("links", 32), ("turns", 30), ("frames", 48)):
        few, many = (work("pogon", "scaled", what, n, rounds=1) for n in (count, 10 * count))
        seconds, peaks = f"{few[0]:.1f}, {many[0]:.1f}", f"{few[1]:.0f}, {many[1]:.0f}"
        yield f"{count} and {10 * count} {what}", seconds, f"{many[0] / few[0]:.1f}", peaks, f"{many[1] / few[1]:.1f}"


def single(folder: Path) -> Table:
    yield "Work", "Seconds"
    answers = {kind: work("pogon", "answer", kind)[0] for kind in KINDS}
    slowest = max(answers.keys() - {"drive"}, key=answers.__getitem__)
    yield f"The page's answer to a keystroke, for the slowest element (`{slowest}`)", f"{answers[slowest]:.3f}"
    yield "The same for a whole drive", f"{answers['drive']:.3f}"
    yield "A toothed pulley of 398 teeth, with spokes", f"{work('pogon', 'pulley')[0]:.3f}"


TABLES = {table.__name__: table for table in (peers, commands, batches, growth, single)}

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", help=f"of {', '.join(TABLES)}; by default all")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--peers", type=Path, default=HERE.parent / "build" / "peers", help="for their environments")
    parser.add_argument("--rosters", type=Path, default=EXAMPLES / "class", help="two templates, each with its roster")
    ASKED = parser.parse_args()
    for package in ("sizing", "generator"):  # as an installed wheel is, and cadquery
        compileall.compile_dir(HERE.parent / package, quiet=1)
    for asked in ASKED.tables or TABLES:
        with tempfile.TemporaryDirectory() as temporary:
            head, *body = TABLES[asked](Path(temporary))
        print("", *(f"| {' | '.join(row)} |" for row in (head, ["---"] * len(head), *body)), sep="\n", flush=True)
