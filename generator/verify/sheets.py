"""A sheet is read back from its DXF and checked as a reader would see it."""

import math
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import ezdxf
import numpy as np
import shapely

from generator.drawings.engine.caption import places
from generator.drawings.engine.dxf import APP
from generator.drawings.engine.marks import Layer, Lettering, as_line, as_polygon, mapped_region
from generator.drawings.engine.sheet import Sheet
from generator.verify.findings import Findings
from sizing.text import Text, Wording

_SLACK = 0.05  # mm on the paper


def verify_sheet(path: Path, sheet: Sheet) -> Findings:
    document = ezdxf.readfile(path)
    audit = document.audit()
    entities = list(document.modelspace())
    pictured = [(entity, _shape(entity, sheet.scale)) for entity in _exploded(entities)]
    texts = [(entity.plain_text(), shape) for entity, shape in pictured if entity.dxftype() in ("TEXT", "MTEXT")]

    def fault(kind: str, **args: Wording) -> Text:
        return Text(f"fault.{kind}", sheet=sheet.stem, **args)

    faults = [fault("audit", cause=error.message) for error in (*audit.errors, *audit.fixes)]
    faults += [fault(kind, what=what) for kind, what in _misplaced(pictured, sheet)]
    boxes = shapely.buffer([shape for _, shape in texts], -_SLACK)
    pairs = shapely.STRtree(boxes).query(boxes, "intersects").T
    faults += [fault("texts_overlap", a=texts[one][0], b=texts[other][0]) for one, other in pairs if one < other]
    outlines = shapely.STRtree([shape for entity, shape in pictured if entity.dxf.layer == Layer.OUTLINE.name])
    faults += [fault("text_crosses", text=texts[index][0]) for index in set(outlines.query(boxes, "intersects")[0])]

    shown: dict[str, float] = {}
    counts = Counter(_stated_in_words(entities, sheet))
    for dimension in (entity for entity in entities if entity.dxftype() == "DIMENSION"):
        name = next(iter(_names(dimension)), dimension.dxf.handle)
        counts[name] += 1
        shown[name] = _measurement(dimension)
        picture = " ".join(part.plain_text() for part in _exploded([dimension]) if part.dxftype() == "MTEXT")
        if name not in sheet.sizes:
            faults.append(fault("stray_size", name=name))
        elif "<>" not in dimension.dxf.text:
            faults.append(fault("typed_size", name=name))
        elif abs(shown[name] - sheet.sizes[name]) > 1e-6 * max(sheet.sizes[name], 1):
            faults.append(fault("wrong_size", name=name, shown=shown[name], value=sheet.sizes[name]))
        elif not _states(picture, sheet.sizes[name]):
            faults.append(fault("wrong_size", name=name, shown=picture, value=sheet.sizes[name]))
    faults += [fault("size_count", name=name, count=counts[name]) for name in sheet.sizes if counts[name] != 1]
    figures = {"paper": sheet.paper.name, "scale": sheet.scale, "texts": len(texts), "dimensions": shown}
    return Findings(figures, faults)


def _exploded(entities: list[Any]) -> Iterator[Any]:
    for entity in entities:
        if entity.dxftype() == "DIMENSION":
            yield from entity.get_geometry_block() or ()
        else:
            yield entity


def _shape(entity: Any, scale: float) -> Any:
    """Where the entity puts ink, in millimetres of the paper."""
    kind, dxf = entity.dxftype(), entity.dxf
    if kind in ("TEXT", "MTEXT"):
        at, height, column = (
            (dxf.align_point, dxf.height, dxf.halign)
            if kind == "TEXT"
            else (dxf.insert, dxf.char_height, dxf.attachment_point - 4)
        )
        align: Any = ("left", "centre", "right")[column]
        line = Lettering(entity.plain_text(), complex(at.x, at.y), height, align, math.radians(dxf.rotation))
        return as_polygon(point * scale for point in line.points())
    if kind == "LINE":
        points = [dxf.start, dxf.end]
    elif kind in ("ARC", "CIRCLE"):
        start, sweep = (dxf.start_angle, (dxf.end_angle - dxf.start_angle) % 360) if kind == "ARC" else (0, 360)
        angles = np.radians(np.linspace(start, start + sweep, 3 + int(sweep / 2)))
        return as_line((complex(dxf.center.x, dxf.center.y) + dxf.radius * np.exp(1j * angles)) * scale)
    elif kind == "HATCH":
        return mapped_region(shapely.multipoints([v[:2] for path in entity.paths for v in path.vertices]), scale)
    else:
        points = entity.vertices()
    return as_line(complex(point[0], point[1]) * scale for point in points)


def _misplaced(pictured: list[tuple[Any, Any]], sheet: Sheet) -> Iterator[tuple[str, str]]:
    frame, title = shapely.box(*sheet.paper.frame.grown(_SLACK)), shapely.box(*sheet.title_block.grown(-_SLACK))
    shapes = [shape for _, shape in pictured]
    for (entity, _), inside, over in zip(
        pictured, shapely.covers(frame, shapes), shapely.intersects(title, shapes), strict=True
    ):
        if not inside and entity.dxf.layer != Layer.BORDER.name:
            yield "outside", str(entity)
        elif over and entity.dxf.layer != Layer.TITLE.name:
            yield "over_title", str(entity)


def _measurement(dimension: Any) -> float:
    if dimension.dimtype == 2:
        return float(dimension.get_measurement())
    return float(dimension.get_measurement() * dimension.override().get("dimlfac", 1))


def _stated_in_words(entities: list[Any], sheet: Sheet) -> Iterator[str]:
    """The name of each size whose value a table, a remark or a balloon states."""
    for entity in entities:
        if entity.dxftype() in ("TEXT", "MTEXT"):
            yield from (n for n in _names(entity) if n in sheet.sizes and _states(entity.plain_text(), sheet.sizes[n]))


def _names(entity: Any) -> list[str]:
    return [tag.value for tag in entity.get_xdata(APP)] if entity.has_xdata(APP) else []


def _states(text: str, value: float) -> bool:
    numbers = re.findall(r"\d+(?:[.,]\d+)?", text)
    return any(abs(float(number.replace(",", ".")) - value) <= 0.5 * 10 ** -places(value) + 1e-7 for number in numbers)
