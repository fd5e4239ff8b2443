"""What a sheet is to show. Nothing here says where."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from generator.assemblies.model import Item
from generator.drawings.engine.figure import Figure
from generator.drawings.engine.placing import Annotation
from sizing.catalogue.fits import Tolerance
from sizing.text import Text, Wording

SCALES = (50, 20, 10, 5, 2, 1, 1 / 2, 1 / 5, 1 / 10, 1 / 20, 1 / 50, 1 / 100)  # ISO 5455


def scale_name(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


@dataclass(frozen=True)
class View:
    """The first view of a sheet is its main one. Others are projections `right` of it or `below` it, or stand free."""

    figure: Figure
    annotations: Sequence[Annotation] = ()
    title: Wording | None = None
    projection: Literal["right", "below"] | None = None
    caption: Text | None = None  # in small lettering under it


@dataclass(frozen=True)
class Detail:
    """A free view at a scale of its own, which grows with the room that the sheet has left."""

    view: Callable[[float], View]  # for a given scale
    size: float  # about its larger side, in the part's millimetres
    least: float  # what that has to come to on the paper
    growth: float = 2.7  # times that, which it may become
    is_enlarged: bool = False  # it repeats a piece of a main view, so the same scale would be no use

    def scales(self, main: float) -> list[float]:
        """From the smallest that will do."""
        larger = (scale for scale in SCALES[::-1] if scale > main or (scale == main and not self.is_enlarged))
        enough = [scale for scale in larger if scale * self.size >= self.least] or [SCALES[0]]
        return enough[:1] + [scale for scale in enough[1:] if scale * self.size <= self.growth * self.least]


@dataclass(frozen=True)
class Fact:
    """A row of the sheet's data table. `size` names the size of the design that it states."""

    label: Text
    symbol: str
    value: Wording
    size: str = ""
    tolerance: Tolerance | None = None


@dataclass(frozen=True)
class Remark:
    text: Text
    sizes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Drawing:
    stem: str
    name: Text
    views: Callable[[float], Sequence[View | Detail]]  # for a given main scale
    span: tuple[float, float]  # about the width and height of the main view
    least_scale: float  # at which the main view still reads well
    sizes: Mapping[str, float]  # all that is needed to make the part; each has to appear once
    mass: float
    material: str = ""
    roughness: float | None = None  # Ra of the unmarked surfaces
    data: Sequence[Fact] = ()
    remarks: Sequence[Remark] = ()
    items: Sequence[Item] = ()  # of an assembly
    paper: str = ""  # that is asked for, at whatever scale
    beside: float = 20  # the least paper for notes to the left and right of the main view, together
