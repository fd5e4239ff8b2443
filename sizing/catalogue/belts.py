"""Look-ups in the tables of belts."""

from sizing.catalogue.table import Cell, Row, interpolate, rows_with

SHOCKS = ("light", "medium", "heavy", "very heavy")
STARTING_TORQUES = ("normal", "high")


def section_row(table: str, section: str) -> Row:
    (row,) = rows_with(table, section=section)
    return row


def service_factor(toothed: bool, shocks: str, starting_torque: str, hours: float) -> Cell:
    family = "toothed" if toothed else "friction"
    listed = rows_with("belt_service_factors", family=family, shocks=shocks, starting_torque=starting_torque)
    return next((row for row in listed if hours <= row["most_hours"]), listed[-1]).cell("factor")


def between_rows(listed: tuple[Row, ...], by: str, column: str, at: float) -> Cell:
    """Interpolated, and marked as extrapolated beyond the rows."""
    points = [(row[by], row[column]) for row in listed]
    nearest = min(listed, key=lambda row: abs(row[by] - at))
    inside = points[0][0] <= at <= points[-1][0]
    return Cell(interpolate(points, at), nearest.table, nearest.words["basis"] if inside else "extrapolated")


def ratio_increment(section: str, ratio: float) -> Cell:
    listed = rows_with("belt_increments", section=section)
    return [row for row in listed if row["from_ratio"] <= ratio + 1e-9][-1].cell("kW_per_1000_rpm")


def pulley_diameters(section: str) -> list[float]:
    return [row["diameter_mm"] for row in rows_with("pulley_diameters", section=section)]


def least_teeth(section: str, speed: float) -> Cell:
    listed = rows_with("toothed_least_teeth", section=section)
    return next((row for row in listed if speed < row["below_rpm"]), listed[-1]).cell("teeth")


def tooth_gap(section: str, teeth: float) -> Row:
    return [row for row in rows_with("toothed_gaps", section=section) if row["from_teeth"] <= teeth][-1]
