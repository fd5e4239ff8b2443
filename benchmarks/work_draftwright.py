"""The peer's side of the shaft's sheet. It runs in the peer's own environment."""

from pathlib import Path

from build123d import Plane, Pos, SlotOverall, Solid, extrude
from draftwright import build_drawing
from timed import Work, main


def sheet(folder: Path) -> Work:
    """Our shaft without its undercuts, fillets and centre holes, with which the peer takes minutes."""
    steps = ((0, 50, 40), (50, 100, 48), (100, 150, 56), (150, 200, 45), (200, 260, 40))
    first, *others = (Pos(0, 0, start) * Solid.make_cylinder(d / 2, end - start) for start, end, d in steps)
    shaft = first + others
    for middle, floor, length, width in ((75, 18.5, 45, 14), (230, 15, 50, 12)):
        shaft -= extrude(Plane((0, floor, middle), (0, 0, 1), (0, 1, 0)) * SlotOverall(length, width), 10)
    return lambda: build_drawing(shaft, out=str(folder / "shaft")).export(formats=("dxf",))


if __name__ == "__main__":
    main(globals())
