"""Roller chains of ISO 606 and the factors of their rating."""

from dataclasses import dataclass
from functools import cache

from sizing.catalogue.table import Cell, Row, interpolate, row_for, rows


@dataclass(frozen=True)
class RollerChain:
    size: Row  # what all strand counts share
    strength: Row

    @property
    def designation(self) -> str:
        return f"{self.size.words['size']}-{self.strands}"

    @property
    def series(self) -> str:
        return self.size.words["series"]

    @property
    def strands(self) -> int:
        return int(self.strength["strands"])

    @property
    def pitch(self) -> float:
        return self.size["pitch_mm"]

    @property
    def rating(self) -> Row | None:
        """The constants of the power rating, which only the B series has."""
        return next((row for row in rows("chain_ratings") if row.words["size"] == self.size.words["size"]), None)

    @property
    def strand_factor(self) -> Cell:
        return next(row for row in rows("chain_strand_factors") if row["strands"] == self.strands).cell("factor")

    @property
    def tooth_side(self) -> Row:
        row = row_for("sprocket_sides", self.pitch)
        assert row is not None
        return row


@cache
def roller_chains() -> dict[str, RollerChain]:
    """By designation, from the smallest pitch and the fewest strands."""
    sizes = {row.words["size"]: row for row in rows("chain_sizes")}
    chains = [RollerChain(sizes[row.words["size"]], row) for row in rows("chain_strengths")]
    return {chain.designation: chain for chain in sorted(chains, key=lambda chain: (chain.pitch, chain.strands))}


def lubrication_factors() -> dict[str, Cell]:
    return {row.words["lubrication"]: row.cell("factor") for row in rows("chain_lubrication_factors")}


def ratio_load_factor(ratio: float) -> Cell:
    return _factor("chain_ratio_factors", "ratio", "load_factor", ratio)


def distance_factor(pitches: float) -> Cell:
    return _factor("chain_distance_factors", "pitches", "factor", pitches)


def _factor(table: str, argument: str, column: str, x: float) -> Cell:
    """Both tables are kind to the chain beyond their last row, so that row is kept; before the first they go on."""
    points = [(row[argument], row[column]) for row in rows(table)]
    basis = "extrapolated" if x < points[0][0] else rows(table)[0].words["basis"]
    return Cell(interpolate(points, min(x, points[-1][0])), table, basis)


def top_speed(teeth: float) -> Cell:
    """The highest chain speed, in m/s, that the pressure table lists for a sprocket no larger than this."""
    columns = _pressure_columns()
    listed = max((count for count in columns if count <= teeth), default=None)
    if listed is None:
        speed = interpolate([(count, column[-1][0]) for count, column in columns.items()], teeth)
        return Cell(speed, "chain_joint_pressures", "extrapolated")
    return Cell(columns[listed][-1][0], "chain_joint_pressures", "one-source")


def joint_pressure(teeth: float, speed: float) -> Cell:
    """The allowed pressure. Above the top speed, where a check fails anyway, that speed's figure is kept."""
    columns = _pressure_columns()
    top = top_speed(teeth).number
    within = min(max(speed, 0.1), top)
    at_speed = [(count, interpolate(column, within)) for count, column in columns.items() if within <= column[-1][0]]
    basis = "extrapolated" if teeth < min(columns) or speed > top else "one-source"
    return Cell(interpolate(at_speed, min(teeth, max(columns))), "chain_joint_pressures", basis)


@cache
def _pressure_columns() -> dict[float, list[tuple[float, float]]]:
    columns: dict[float, list[tuple[float, float]]] = {}
    for row in rows("chain_joint_pressures"):
        columns.setdefault(row["teeth"], []).append((row["speed_m_s"], row["pressure_MPa"]))
    return columns
