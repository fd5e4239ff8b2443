"""A short way to say what a view has to show."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from generator.drawings.engine.caption import Caption, diameter
from generator.drawings.engine.drawing import Remark
from generator.drawings.engine.leaders import Callout, Radius, Roughness, Surface, Toleranced
from generator.drawings.engine.linear import Linear, Side
from generator.drawings.engine.placing import Annotation
from generator.drawings.engine.symbols import Control, Datum
from generator.profiles.curves import Line
from sizing.catalogue.fits import Tolerance, fit
from sizing.text import Text


@dataclass
class Marking:
    """The annotations of one view. The views of a sheet share its `sizes`."""

    sizes: dict[str, float] = field(default_factory=dict)
    notes: list[Annotation] = field(default_factory=list)

    def other_view(self) -> "Marking":
        return Marking(self.sizes)

    def add(self, dimension: Linear | Radius) -> None:
        self.sizes[dimension.name] = dimension.length
        self.notes.append(dimension)

    def diameter(
        self, name: str, d: float, x: float, side: Side, tolerance: str = "", tag: Datum | Control | None = None
    ) -> None:
        caption = diameter(fit(d, tolerance) if tolerance else None)
        self.add(Linear(name, complex(x, -d / 2), complex(x, d / 2), [side], caption, tag=tag))

    def across(
        self, name: str, d: float, between: tuple[float, float], caption: Caption, tag: Datum | None = None
    ) -> None:
        self.add(Linear(name, -0.5j * d, 0.5j * d, ["left"], caption, across=between, tag=tag))

    def length(
        self,
        name: str,
        one: tuple[float, float],
        other: tuple[float, float],
        side: Side,
        tolerance: Tolerance | None = None,
    ) -> None:
        """Between two corners, each given as its place and diameter, on the side on which it is to stand."""
        start, end = (complex(x, d / 2 * (1 if side == "above" else -1)) for x, d in (one, other))
        self.add(Linear(name, start, end, [side], Caption(tolerance=tolerance)))

    def callout(self, text: Text, surfaces: Sequence[Surface], **sizes: float) -> None:
        self.sizes |= sizes
        self.notes.append(Callout(text, surfaces, tuple(sizes)))

    def remark(self, text: Text, **sizes: float) -> Remark:
        self.sizes |= sizes
        return Remark(text, tuple(sizes))

    def roughness(self, ra: float, surfaces: Sequence[Surface]) -> None:
        self.notes.append(Roughness(ra, surfaces))

    def runout(self, tolerance: float, surfaces: Sequence[Surface]) -> None:
        self.notes.append(Toleranced(Control("runout", tolerance, "A"), surfaces))


def outside(start: float, end: float, d: float) -> list[Surface]:
    """A cylinder's two edges in a view."""
    return [
        Surface(Line(complex(start, d / 2), complex(end, d / 2))),
        Surface(Line(complex(end, -d / 2), complex(start, -d / 2))),
    ]


def inside(start: float, end: float, d: float) -> list[Surface]:
    return outside(end, start, d)[::-1]


def end_face(x: float, bore: float, d: float, facing: int) -> list[Surface]:
    ends = ((bore, d), (-d, -bore)) if facing < 0 else ((d, bore), (-bore, -d))
    return [Surface(Line(complex(x, a / 2), complex(x, b / 2)), extendable=True) for a, b in ends]
