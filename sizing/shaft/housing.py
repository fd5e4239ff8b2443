"""A bearing's housing, cover and seals. The proportions are the project's own."""

from dataclasses import dataclass

from sizing.catalogue.bearings import Bearing, shaft_seal
from sizing.core.rounding import round_up
from sizing.shaft.dimensions import Collar, Housing

_SCREWS = ((40, 4), (55, 5), (80, 6), (130, 8), (200, 10), (300, 12), (1000, 16))  # by the bearing's outside
_SCREW_LENGTHS = (8, 10, 12, 16, 20, 25, 30, 35, 40, 45, 50, 55, 60)


@dataclass(frozen=True)
class Surroundings:
    """The sizes that follow from the bearing alone, which tell how much room it needs along the shaft."""

    bearing: Bearing
    locating: bool
    sealed_inside: bool
    is_open: bool = False

    @property
    def clearance(self) -> float:
        """Between what turns and what stands."""
        return float(round_up(1.5 + self.bearing.d / 40))

    @property
    def widest_shoulder(self) -> float:
        """That stays about level with the inner ring."""
        return self.bearing.d + 0.36 * (self.bearing.D - self.bearing.d)

    @property
    def widest_spacer(self) -> float:
        """That stays clear of the outer ring and of the housing."""
        return self.bearing.d + 0.6 * (self.bearing.D - self.bearing.d)

    @property
    def inner_room(self) -> float:
        return self._lip + self.clearance

    def outer_room(self, retainer: float) -> float:
        """Up to the next part, where the shaft passes through the cover."""
        if self.is_open and not self.locating:
            return max(retainer, self._play + self.clearance)
        if self.is_open:
            return self._spigot(retainer) + round_up(0.9 * self._screw) + self._screw + self.clearance
        return self._spigot(retainer) + self._seal_wall + self._screw + self.clearance

    def housing(self, x: float, outward: int, retainer: float, through: float | None, inside: float) -> Housing:
        """`retainer` is how far the ring or nut reaches from the bearing; the seals run on `through` and `inside`."""
        b, screw, spigot = self.bearing, self._screw, self._spigot(retainer)
        through = None if self.is_open else through
        flange = self._seal_wall if through else float(round_up(0.9 * screw))
        if self.is_open and not self.locating:
            spigot, flange = self._play, 0.0
        outer = self._seal(x + outward * (b.B / 2 + spigot + flange), -outward, through) if through else None
        inner = self._seal(x - outward * (b.B / 2 + self._lip), outward, inside) if self.sealed_inside else None
        circle = round_up(max([b.D, *(seal.outside for seal in (outer, inner) if seal)]) + 2.2 * screw)
        return Housing(
            outward=outward,
            outside=round_up(circle + 2.2 * screw),
            throat=round_up(b.D - 0.25 * (b.D - b.d)),
            play=self._play,
            lip=self._lip,
            spigot=spigot,
            flange=flange,
            screw=screw,
            screws=4 if b.D <= 100 else 6,
            screw_circle=circle,
            screw_length=next(length for length in _SCREW_LENGTHS if length >= flange + 1.2 * screw),
            outer_seal=outer,
            inner_seal=inner,
            is_open=self.is_open,
        )

    @property
    def _play(self) -> float:
        return 0.0 if self.locating else 1.0 + (self.bearing.d > 60)

    @property
    def _screw(self) -> float:
        return next(screw for most, screw in _SCREWS if most >= self.bearing.D)

    @property
    def _seal_width(self) -> float:
        """Of the widest that may run beside this bearing."""
        return shaft_seal(self.widest_shoulder)["width_mm"]

    @property
    def _seal_wall(self) -> float:
        return self._seal_width + 2.0 + (self.bearing.d > 60)

    @property
    def _lip(self) -> float:
        return self._play + self.clearance + (self._seal_wall if self.sealed_inside else 0)

    def _spigot(self, retainer: float) -> float:
        return float(round_up(max(retainer, self._play) + self.clearance))

    def _seal(self, face: float, inward: int, shaft: float) -> Collar:
        row = shaft_seal(shaft)
        outside, width = shaft + row["outside_mm"] - row["shaft_mm"], min(row["width_mm"], self._seal_width)
        start, end = sorted((face, face + inward * width))
        standard = " DIN 3760" * ((shaft, width) == (row["shaft_mm"], row["width_mm"]))
        return Collar("seal", start, end, shaft, outside, f"{shaft:g} × {outside:g} × {width:g}{standard}")
