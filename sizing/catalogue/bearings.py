"""Ball bearings, and what holds them on a shaft."""

from dataclasses import dataclass
from functools import cache

from sizing.catalogue.table import Cell, Row, interpolate, rows


@dataclass(frozen=True)
class Bearing:
    designation: str
    rows: int  # one: deep groove; two: angular contact
    d: float
    D: float
    B: float
    r: float  # the least radius of its corners

    @property
    def row(self) -> Row:
        return _listed()[self.designation]


@cache
def _listed() -> dict[str, Row]:
    return {row.words["designation"]: row for row in rows("bearings")}


@cache
def bearings() -> dict[str, Bearing]:
    """By designation: the deep-groove ones first, and of each kind the lightest first."""
    sizes = ("bore_mm", "outside_mm", "width_mm", "corner_mm")
    found = (Bearing(name, int(row["rows"]), *(row[size] for size in sizes)) for name, row in _listed().items())
    return {b.designation: b for b in sorted(found, key=lambda b: (b.rows, (b.D**2 - b.d**2) * b.B))}


@cache
def bearing_bores() -> list[float]:
    return sorted({bearing.d for bearing in bearings().values()})


def load_factor(bearing: Bearing, column: str, relative_axial_load: float) -> Cell:
    listed = [row for row in rows("bearing_factors") if row["rows"] == bearing.rows]
    if len(listed) == 1:
        return listed[0].cell(column)
    points = [(row["relative_axial_load"], row[column]) for row in listed]
    within = min(max(relative_axial_load, points[0][0]), points[-1][0])
    return Cell(interpolate(points, within), "bearing_factors", listed[0].words["basis"])


def retaining_ring(d: float) -> Row | None:
    return next((row for row in rows("retaining_rings") if row["shaft_mm"] == d), None)


def lock_nut(d: float) -> Row | None:
    """The largest whose thread lets a part with this bore pass, if it can still bear on that part."""
    fitting = [row for row in rows("lock_nuts") if row["thread_mm"] <= d < row["face_mm"] - 2]
    return fitting[-1] if fitting else None


def screw_bearing(thread: float) -> tuple[Bearing, Row]:
    """The first of series 42 with a bore above the thread, or beyond that series the first of the main table."""
    least = max(thread, 10)  # a bore of 10 mm would leave no room for a key in the drive end
    if row := next((row for row in rows("screw_bearings") if row["bore_mm"] > least), None):
        corner = bearings()["62" + row.words["designation"][2:]].r  # of the same diameter series
        return Bearing(row.words["designation"], 2, row["bore_mm"], row["outside_mm"], row["width_mm"], corner), row
    larger = (bearing for bearing in bearings().values() if bearing.d > least)
    first = min(larger, key=lambda bearing: (-bearing.rows, bearing.d))
    return first, first.row


def seal_land(d: float, up: bool) -> float:
    """The next diameter, up or down, for which there is a shaft seal; `d` itself beyond the table."""
    sizes = (row["shaft_mm"] for row in rows("shaft_seals"))
    return min((s for s in sizes if s >= d), default=d) if up else max((s for s in sizes if s <= d), default=d)


def shaft_seal(d: float) -> Row:
    return next((row for row in rows("shaft_seals") if row["shaft_mm"] >= d), rows("shaft_seals")[-1])
