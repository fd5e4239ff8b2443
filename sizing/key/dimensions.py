"""A keyed seat, as solids and sheets take it. Lengths are in mm."""

from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Key:
    """`count` round-ended parallel keys, evenly spaced around a seat of diameter `d`."""

    d: float
    b: float
    h: float
    l: float
    t: float  # depth of the groove in the shaft
    t_hub: float  # depth of the groove in the hub
    r: float  # radius in the corners of both grooves, and the key's chamfer
    count: int
    standard: str
    material: str
    hub_material: str = field(default="steel", compare=False)  # that its check presumes

    @property
    def size(self) -> str:
        return key_size(self.b, self.h, self.l)


@dataclass(frozen=True)
class LoneKey:
    key: Key

    @property
    def parts(self) -> Mapping[str, object]:
        return {"key": self.key}


def key_size(b: float, h: float, l: float) -> str:
    return f"{b:g} × {h:g} × {l:g}"
