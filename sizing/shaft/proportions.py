"""Small sizes of a shaft by its diameter: the lecture's where it has them, else the project's own."""

from sizing.catalogue.table import Row, row_for, rows
from sizing.core.rounding import round_down, round_nearest, round_up
from sizing.shaft.dimensions import CentreHole, Undercut


def _shoulders(d: float) -> Row:
    return row_for("shaft_shoulders", d) or rows("shaft_shoulders")[-1]


def edge_chamfer(d: float) -> float:
    return _shoulders(d)["chamfer_mm"]


def fillet_radius(d: float, room: float) -> float:
    """The lecture's, or what the step has `room` for."""
    return min(_shoulders(d)["radius_mm"], round_down(room, 0.5 if room >= 1 else 0.1) or room)


def shoulder_diameter(d: float, corner: float) -> float:
    """High enough to bear on a part whose bore ends in a chamfer or radius of `corner`."""
    return float(round_up(d + 2 * max(_shoulders(d)["height_mm"], corner + max(1.2 * corner, 1.5))))


def least_step(d: float) -> float:
    """By how much a diameter exceeds the one over which its part is slid."""
    return 2.0 if d < 100 else 4.0


def overhang(d: float) -> float:
    """A part stands out over the end of its seat, so that a spacer or nut clamps the part and not the shaft."""
    return float(min(max(round_nearest(d / 50), 1), 3))


def undercut(d: float, clearance: float) -> Undercut:
    """That for dynamic load, or the largest smaller one whose radius stays within `clearance` of the seat."""
    listed = [
        Undercut(row["radius_mm"], row["depth_mm"], row["width_mm"]) for row in rows("undercuts") if row["over_mm"] < d
    ]
    clear = [one for one in listed if one.R - one.t <= clearance + 1e-9] or listed[:1]
    return max(clear, key=lambda one: (one.R, one.t * (1 if d > 80 else -1)))


def key_margins(d: float, chamfer: float) -> tuple[float, float]:
    """What a keyway leaves of its hub's length: beside the shoulder with its undercut, and at the far end."""
    return float(round_up(undercut(d, chamfer).f + 0.5)), overhang(d) + 2.0 + (d >= 80) + (d >= 120)


def centre_hole(mass: float, largest: float, thinnest_end: float) -> CentreHole | None:
    """By the mass in kg, and with a mouth of at least a twelfth of the largest diameter."""
    listed = [row for row in rows("centre_holes") if row["mouth_mm"] <= 0.5 * thinnest_end]
    enough = [row for row in listed if row["mass_kg"] >= mass and row["mouth_mm"] >= largest / 12] or listed[-1:]
    return CentreHole(enough[0]["pilot_mm"], enough[0]["mouth_mm"], enough[0]["depth_mm"]) if enough else None
