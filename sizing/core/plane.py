"""Points of the plane are complex numbers: x + yj."""

import cmath


def crossing(centre: complex, radius: float, other: complex, other_radius: float) -> complex | None:
    """Where two circles cross, to the left of the line from the first centre to the second."""
    distance = abs(other - centre)
    along = (radius**2 - other_radius**2 + distance**2) / (2 * distance)
    if abs(along) > radius:
        return None
    return centre + complex(along, (radius**2 - along**2) ** 0.5) * (other - centre) / distance


def turn(start: float, end: float) -> float:
    """The shorter rotation from one direction to another, anticlockwise positive."""
    return cmath.phase(cmath.rect(1, end - start))
