"""The shaft lecture's factors of fatigue, interpolated. Beyond a table its last figure is kept, and marked."""

from collections.abc import Sequence
from functools import cache

from sizing.catalogue.table import Cell, Row, interpolate, rows

FITS = ("press", "transition", "loose")


def finishes() -> list[str]:
    return list(dict.fromkeys(row.words["finish"] for row in rows("finish_factors")))


def treatments() -> dict[str, Row]:
    return {row.words["treatment"]: row for row in rows("treatment_factors")}


def size_factor(d: float, stress: str, alloyed: bool) -> Cell:
    """ξ_1. Above 150 mm it goes on falling, with the fifth root of the diameter."""
    column = "torsion" if stress == "torsion" else "bending_alloy" if alloyed else "bending_carbon"
    cell = _grid("shaft_size_factors", (), column, diameter_mm=d)
    last = rows("shaft_size_factors")[-1]["diameter_mm"]
    return Cell(cell.number * min(last / d, 1) ** 0.2, cell.table, cell.basis)


def finish_factor(finish: str, R_m: float, beta: float) -> Cell:
    """ξ_2, from the figure for a smooth section to that for a notch factor of 2."""
    smooth, notched = (
        _grid("finish_factors", (("finish", finish),), c, tensile_MPa=R_m) for c in ("smooth", "notched")
    )
    return Cell(interpolate([(1, smooth.number), (2, notched.number)], min(beta, 2)), smooth.table, smooth.basis)


def treatment_factor(treatment: str, beta: float) -> Cell:
    """ξ_3, from the middles of the table's ranges."""
    row = treatments()[treatment]
    points = [
        (at, (row[f"{name}_min"] + row[f"{name}_max"]) / 2)
        for at, name in ((1, "smooth"), (1.5, "mild"), (1.8, "sharp"))
    ]
    return Cell(interpolate(points, min(beta, 1.8)), row.table, row.words["basis"])


def shoulder_factor(stress: str, R_m: float, height: float, radius: float, d: float) -> Cell:
    ratios = {"height_ratio": height / radius, "radius_ratio": radius / d}
    return _grid("shoulder_factors", (), stress, tensile_MPa=R_m, **ratios)


def groove_factor(notch: str, stress: str, R_m: float) -> Cell:
    """Ring grooves and cross holes have no table of their own, and take the first estimate's K."""
    if notch in ("ring groove", "cross hole"):
        return form_factor(notch, R_m)
    return _grid("groove_factors", (("notch", notch),), stress, tensile_MPa=R_m)


def fit_factor(fit: str, stress: str, R_m: float, d: float) -> Cell:
    """β_k / ξ_1. The last row holds for all diameters from 100 mm."""
    return _grid("fit_factors", (("fit", fit),), stress, tensile_MPa=R_m, diameter_mm=min(d, 100))


def form_factor(notch: str, R_m: float) -> Cell:
    """K, the middle of its range."""
    row = next(row for row in rows("shaft_form_factors") if row.words["notch"] == notch)
    steel = "soft" if R_m <= 700 else "hard"
    return Cell((row[f"{steel}_min"] + row[f"{steel}_max"]) / 2, row.table, row.words["basis"])


Nested = list[tuple[float, "float | Nested"]]


def _grid(table: str, where: tuple[tuple[str, str], ...], column: str, **at: float) -> Cell:
    number, beyond = _within(_nested(table, where, column, tuple(at)), list(at.values()))
    return Cell(number, table, "extrapolated" if beyond else "one-source")


@cache
def _nested(table: str, where: tuple[tuple[str, str], ...], column: str, axes: tuple[str, ...]) -> Nested:
    def nest(listed: list[Row], axes: Sequence[str]) -> Nested:
        groups = ((x, [row for row in listed if row[axes[0]] == x]) for x in sorted({row[axes[0]] for row in listed}))
        return [(x, nest(group, axes[1:]) if axes[1:] else group[0][column]) for x, group in groups]

    return nest([row for row in rows(table) if all(row.words[key] == word for key, word in where)], axes)


def _within(grid: "float | Nested", at: list[float]) -> tuple[float, bool]:
    """Along one axis after another, since the shoulder table is ragged. Only its upper ends are the unsafe side."""
    if not isinstance(grid, list):
        return grid, False
    x = min(max(at[0], grid[0][0]), grid[-1][0])
    after = next(index for index, (knot, _) in enumerate(grid) if knot >= x)
    pair = grid[after : after + 1] if grid[after][0] == x else grid[after - 1 : after + 1]
    found = [(knot, _within(inner, at[1:])) for knot, inner in pair]
    number = interpolate([(knot, y) for knot, (y, _) in found], x) if len(pair) == 2 else found[0][1][0]
    return number, at[0] > x or any(beyond for _, (_, beyond) in found)
