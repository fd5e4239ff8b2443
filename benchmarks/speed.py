"""Time and peak memory of the commands, as multiples of importing cadquery in the same run.

Usage: python benchmarks/speed.py [ROUNDS]
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import sizing
from generator.drawings.engine.dxf import write_sheet
from generator.drawings.engine.sheet import lay_out_set
from generator.products import products_of
from generator.report.document import write_report
from generator.verify.sheets import verify_sheet
from sizing.core.entries import Figure

EXAMPLES = Path(__file__).parents[1] / "examples"
POGON = str(Path(sys.executable).with_name("pogon"))
BASE = "import cadquery"


def measure(command: list[str]) -> tuple[float, float]:
    """Seconds on the clock, and peak memory in MB. Linux only."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def report_seconds() -> float:
    """With the libraries loaded. In a build it runs beside the kernel."""
    design = sizing.solve(EXAMPLES / "chain_drive.toml")
    design = replace(design, entries=tuple(entry for entry in design.entries if not isinstance(entry, Figure)))
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        write_report(design, Path(folder) / "report.pdf", "en")
        return time.perf_counter() - start


def shaft_seconds() -> float:
    """A shaft's solid, and its sheet laid out, written and verified, with the libraries loaded."""
    from generator.parts import build_shaft

    design = sizing.solve(EXAMPLES / "shaft.toml")
    with tempfile.TemporaryDirectory() as folder:
        start = time.perf_counter()
        build_shaft(design.geometry.shaft)
        (sheet,) = lay_out_set(products_of(design)[""].drawings()[1:], design, "en")
        write_sheet(sheet, Path(folder) / "shaft.dxf")
        verify_sheet(Path(folder) / "shaft.dxf", sheet)
        return time.perf_counter() - start


def screw_seconds() -> tuple[float, float]:
    """A Tr 24×5 screw with 300 mm of thread, and for comparison that thread swept and fused on a bare core."""
    import cadquery as cq

    from generator.parts import build_screw

    task = {"kind": "power_screw", "force": "16 kN", "stroke": "264 mm", "speed": "25 mm/s"}
    screw = sizing.solve(task | {"adopt": {"thread.d": "24 mm", "nut.L_n": "32 mm"}}).parts["screw"]
    start = time.perf_counter()
    build_screw(screw)
    ours, start = time.perf_counter() - start, time.perf_counter()
    tooth = cq.Workplane("XZ").polyline([(9.15, -1.68), (12, -0.915), (12, 0.915), (9.15, 1.68)]).close()
    ridge = tooth.sweep(cq.Workplane(obj=cq.Wire.makeHelix(5, 300, 10.75)), isFrenet=True)
    cq.Workplane().workplane(offset=-3).circle(9.25).extrude(306).union(ridge)
    return ours, time.perf_counter() - start


def pulley_seconds() -> float:
    """The slowest kind: a toothed one with spokes and nearly the most teeth."""
    from generator.parts import build_pulley

    task = {"kind": "belt_drive", "belt": "toothed", "power": "1 kW", "speed": "960 1/min", "ratio": 19.9}
    pulley = sizing.solve(task | {"bores": ["25 mm", "60 mm"]}).parts["driven_pulley"]
    start = time.perf_counter()
    build_pulley(pulley)
    return time.perf_counter() - start


def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as folder:
        chain, in_watts = EXAMPLES / "chain_drive.toml", Path(folder) / "watts.toml"
        in_watts.write_text(chain.read_text("utf-8").replace('power = "60 kW"', 'power = "60000 W"'), "utf-8")
        commands = {
            BASE: [sys.executable, "-c", BASE],
            "size, chain": [POGON, "size", str(chain)],
            "size, chain, with a unit to convert": [POGON, "size", str(in_watts)],
            "build, chain": [POGON, "build", str(chain), "-o", f"{folder}/chain"],
            "build, chain, without the report": [
                POGON,
                "build",
                str(chain),
                "-o",
                f"{folder}/bare",
                "--only",
                "models,drawings,motion",
            ],
        }
        # The first round fills the caches of the disk, of Python and of numba, and is not counted.
        runs = [{name: measure(command) for name, command in commands.items()} for _ in range(rounds + 1)][1:]
    seconds = {name: statistics.median(run[name][0] for run in runs) for name in commands}
    print("| Work | Seconds | Multiple | Peak MB |\n| --- | --- | --- | --- |")
    for name, taken in seconds.items():
        print(f"| {name} | {taken:.2f} | {taken / seconds[BASE]:.2f} | {max(run[name][1] for run in runs):.0f} |")
    print(f"| a shaft's solid and sheet | {statistics.median(shaft_seconds() for _ in range(rounds)):.2f} | | |")
    for name, taken in zip(
        ("a Tr 24×5 screw of 300 mm", "that thread by sweep and fuse"), screw_seconds(), strict=True
    ):
        print(f"| {name} | {taken:.2f} | | |")
    print(f"| a pulley of 398 teeth, with spokes | {pulley_seconds():.2f} | | |")
    print(f"| typesetting the chain's report, figures aside | {report_seconds():.2f} | | |")


if __name__ == "__main__":
    main(int(sys.argv[1]) if sys.argv[1:] else 3)
