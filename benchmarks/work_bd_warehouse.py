"""The peer's side of the solids. It runs in the peer's own environment."""

from pathlib import Path

from bd_warehouse.gear import HelicalGear
from bd_warehouse.sprocket import Sprocket
from bd_warehouse.thread import MetricTrapezoidalThread
from build123d import Solid
from timed import Work, main


def thread(folder: Path) -> Work:
    def work() -> None:
        ridge = MetricTrapezoidalThread("24x5", 60)
        assert len(Solid.make_cylinder(ridge.root_radius, 60).fuse(ridge).solids()) == 1

    return work


def sprocket(folder: Path) -> Work:
    return lambda: Sprocket(17, chain_pitch=63.5, roller_diameter=39.37, thickness=36, bore_diameter=100)


def gear(folder: Path) -> Work:
    return lambda: HelicalGear(module=3, tooth_count=30, pressure_angle=20, helix_angle=15, thickness=30)


if __name__ == "__main__":
    main(globals())
