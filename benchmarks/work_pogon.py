"""Our side of each comparison, and the work that is scaled up."""

import json
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from timed import Work, main

import generator
import sizing
from generator.assemblies.model import Part
from generator.drawings.engine.dxf import write_sheet
from generator.drawings.engine.sheet import lay_out_set
from generator.products import products_of
from generator.tuning import tune_process
from generator.verify.sheets import verify_sheet
from generator.verify.solids import verify_part

SHAFT = {
    "kind": "shaft",
    "speed": "500 1/min",
    "layout": [
        {"bearing": "A", "at": "15 mm", "locating": True},
        {
            "load": "gear",
            "at": "75 mm",
            "width": "50 mm",
            "force": ["0 N", "900 N", "2500 N"],
            "point": ["60 mm", "0 mm"],
        },
        {"bearing": "B", "at": "165 mm"},
        {"load": "coupling", "at": "230 mm", "width": "60 mm", "torque": "balance"},
    ],
    "segments": [
        {"from": f"{start} mm", "to": f"{end} mm", "diameter": f"{d} mm"}
        for start, end, d in ((0, 50, 40), (50, 100, 48), (100, 150, 56), (150, 200, 45), (200, 260, 40))
    ],
}
SCREW = {
    "kind": "power_screw",
    "force": "16 kN",
    "speed": "25 mm/s",
    "adopt": {"thread.d": "24 mm", "nut.L_n": "32 mm"},
}
CHAIN = {"kind": "chain_drive", "power": "0.5 kW", "speed": "200 1/min", "ratio": 1, "driver_teeth": 13, "strands": 1}


def _solid(task: dict[str, Any], stem: str, verified: str) -> Work:
    part = next(part for part in products_of(sizing.solve(task))[""].assembly.parts if part.stem == stem)
    return _made(part, verified)


def _made(part: Part, verified: str) -> Work:
    def work() -> None:
        assert not verify_part(replace(part)).faults

    return work if verified else part.build


def thread(folder: Path, verified: str = "") -> Work:
    """The same part as the peer's: a bar of 60 mm that is threaded from end to end. Ours has centres too."""
    from generator.parts.shapes import revolved
    from generator.parts.thread import threaded
    from generator.profiles.curves import joined, path, revolved_volume
    from generator.profiles.thread import LEAD_IN, ThreadRun

    design = sizing.solve(SCREW | {"stroke": "100 mm"})
    size = design.parts["screw"].segments[-1].trapezoid
    foot, crest = size.d_3 / 2 - 0.25, size.d / 2
    run, cone = ThreadRun.of(size, foot * 1j, 60 + foot * 1j, inside=False), LEAD_IN * (crest - foot)
    outline = joined(
        path([2.6 + 0j, 1.5j, run.start, cone + crest * 1j, 60 - cone + crest * 1j, run.end, 60 + 1.5j, 57.4 + 0j])
    )
    volume = revolved_volume(outline) - run.removed
    screw = next(part for part in products_of(design)[""].assembly.parts if part.stem == "screw")
    return _made(replace(screw, build=lambda: threaded(revolved(outline), run), volume=volume), verified)


def sprocket(folder: Path, verified: str = "") -> Work:
    return _solid({"kind": "sprocket", "chain": "40B-1", "teeth": 17, "bore": "100 mm"}, "sprocket", verified)


def gear(folder: Path, verified: str = "") -> Work:
    task = {"kind": "gear_pair", "type": "cylindrical", "power": "2 kW", "speed": "960 1/min", "teeth": [30, 30]}
    return _solid(task | {"module": "3 mm", "helix_angle": "15 deg", "face_width": "30 mm"}, "wheel", verified)


def pulley(folder: Path, verified: str = "") -> Work:
    """The slowest kind: a toothed one with spokes and nearly the most teeth."""
    task = {"kind": "belt_drive", "belt": "toothed", "power": "1 kW", "speed": "960 1/min", "ratio": 19.9}
    return _solid(task | {"bores": ["25 mm", "60 mm"]}, "driven_pulley", verified)


def sheet(folder: Path) -> Work:
    """Laid out, written and read back."""
    design = sizing.solve(SHAFT)
    assert len(design.parts["shaft"].keyways) == 2

    def work() -> None:
        (laid_out,) = lay_out_set(products_of(design)[""].drawings()[1:], design, "en")
        write_sheet(laid_out, folder / "shaft.dxf")
        assert not verify_sheet(folder / "shaft.dxf", laid_out).faults

    return work


def answer(folder: Path, kind: str) -> Work:
    """What the server does for a keystroke on the page."""
    from generator.web.answers import design_answer
    from generator.web.forms import setup

    task = next(start["task"] for start in setup("en")["starts"] if start["id"] == kind)
    return lambda: json.dumps(design_answer(task, "en"))


def scaled(folder: Path, what: str, count: str) -> Work:
    """A whole build, with so many links, thread turns or frames."""
    n, small = int(count), {"chain.designation": "12B-1"}
    tasks: dict[str, Callable[[], dict[str, Any]]] = {
        "links": lambda: CHAIN | {"adopt": small | {"chain.links": n}},
        "turns": lambda: SCREW | {"stroke": f"{5 * n - 36} mm"},
        "frames": lambda: CHAIN | {"adopt": small | {"chain.links": 40}},
    }
    design = sizing.solve(tasks[what]())
    assert design.parts
    return lambda: generator.build(design, folder, frames=n if what == "frames" else 48)


if __name__ == "__main__":
    tune_process()
    main(globals())
