"""Trapezoidal and metric threads."""

from dataclasses import dataclass
from functools import cache

from sizing.catalogue.table import Row, rows

# Recalled from ISO 261 and ISO 4017.
_FINE_DIAMETERS = (16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60, 64, 68, 72, 76, *range(80, 301, 5))
FASTENER_LENGTHS = (5, 6, 8, 10, 12, 16, *range(20, 71, 5), *range(80, 161, 10), *range(180, 601, 20))


@dataclass(frozen=True)
class Trapezoid:
    """A thread of ISO 2904. One that is not `helical` is modelled as a plain cylinder."""

    d: float
    P: float
    a_c: float
    starts: int = 1
    left: bool = False
    helical: bool = True

    @property
    def lead(self) -> float:
        return self.P * self.starts

    @property
    def d_2(self) -> float:
        return self.d - self.P / 2

    @property
    def d_3(self) -> float:
        return self.d - self.P - 2 * self.a_c

    @property
    def D_1(self) -> float:
        return self.d - self.P

    @property
    def D_4(self) -> float:
        return self.d + 2 * self.a_c

    @property
    def designation(self) -> str:
        pitch = f"(P{self.P:g})" if self.starts > 1 else ""
        return f"Tr {self.d:g}×{self.lead:g}{pitch}{' LH' * self.left}"


@dataclass(frozen=True)
class FineThread:
    d: float
    pitch: float

    @property
    def bore(self) -> float:
        """Of the hole in which it is cut."""
        return self.d - self.pitch

    @property
    def root(self) -> float:
        return self.d - 1.2269 * self.pitch


@cache
def fine_threads() -> list[FineThread]:
    return [FineThread(float(d), 1.0 if d < 24 else 1.5 if d <= 52 else 2.0) for d in _FINE_DIAMETERS]


def metric_threads() -> dict[str, Row]:
    return {f"M{row['diameter_mm']:g}": row for row in rows("metric_threads")}
