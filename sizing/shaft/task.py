"""The keys of the kind `shaft`."""

import re
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from sizing.catalogue.keys import hub_pressures
from sizing.catalogue.notches import FITS, finishes, treatments
from sizing.core.errors import TaskError
from sizing.core.units import DEG, KG, KG_M2, MM, NM, N
from sizing.key.task import KeyKeys
from sizing.task.quantities import read_quantity
from sizing.task.schema import Flag, Life, Reader, Speed, SteelName, Table, count, one_of, quantity, signed
from sizing.task.words import means, read_word
from sizing.text import Text

LONGEST, MOST_STATIONS, MOST_SEGMENTS = 20_000.0, 30, 60


def _name(typed: object) -> str:
    name = read_word(typed, None).strip()
    if not re.fullmatch(r"[^\W_][\w-]{0,19}", name):
        raise TaskError(Text("error.station_name", name=name[:40]))
    return name


def _torque(typed: object) -> float | str:
    return "balance" if means(typed, "balance") else read_quantity(typed, NM)


Name = Annotated[str, BeforeValidator(_name)]
Place = Annotated[float, signed(MM, LONGEST)]
Size = Annotated[float, quantity(MM, 0.1, LONGEST)]
Force = Annotated[float, signed(N, 1e9)]


class Entry(Table):
    """A bearing or a load."""

    bearing: Name | None = None
    load: Name | None = None
    at: Place | None = None
    after: Annotated[float, signed(MM, LONGEST, negative=False)] | None = None
    locating: Flag = False
    force: Annotated[list[Force], Field(min_length=3, max_length=3)] | None = None
    point: Annotated[list[Place], Field(min_length=2, max_length=2)] | None = None
    torque: Annotated[float | Literal["balance"] | None, Reader(_torque, unit=NM)] = None
    mass: Annotated[float, signed(KG, 1e6, negative=False)] | None = None
    inertia: Annotated[float, quantity(KG_M2)] | None = None
    width: Annotated[float, quantity(MM, 5, LONGEST)] | None = None
    fit: Annotated[str, one_of(lambda: FITS)] = "transition"
    hub_material: Annotated[str, one_of(hub_pressures)] = "steel"
    gear: Flag | None = None


class SplineKeys(Table):
    count: Annotated[int, count(4, 24)]
    root: Size
    width: Size


class SegmentKeys(Table):
    start: Place = Field(alias="from")
    to: Place
    diameter: Annotated[float, quantity(MM, 7, 500)]
    radius: Size | None = None
    finish: Annotated[str, one_of(finishes)] | None = None
    thread: Size | None = None
    spline: SplineKeys | None = None


class HoleKeys(Table):
    at: Place
    diameter: Size


class ShaftTask(KeyKeys):
    material: SteelName = "C45"
    speed: Speed
    bearing_life: Life = 10000.0
    layout: Annotated[list[Entry], Field(max_length=MOST_STATIONS)]
    segments: Annotated[list[SegmentKeys], Field(min_length=1, max_length=MOST_SEGMENTS)] | None = None
    ring_grooves: Annotated[list[Place], Field(max_length=MOST_SEGMENTS)] = []
    cross_holes: Annotated[list[HoleKeys], Field(max_length=MOST_SEGMENTS)] = []
    bore: Annotated[float, quantity(MM, 1, 400)] | None = None
    reversing: Flag = False
    lock_nuts: Flag = False
    surface_treatment: Annotated[str, one_of(lambda: ("none", *treatments()))] = "none"
    gear_slopes_bind: Flag = False
    deflection_limit: Annotated[float, quantity(MM)] | None = None
    twist_limit: Annotated[float, quantity(DEG)] | None = None
