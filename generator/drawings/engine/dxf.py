"""Sheets and bare outlines as DXF. All is in model space: main views at true size, frame and lettering scaled."""

import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import ezdxf
import shapely
from ezdxf.enums import TextEntityAlignment

from generator.drawings.engine import font
from generator.drawings.engine.caption import places
from generator.drawings.engine.marks import (
    TEXT,
    Dimension,
    Fill,
    Hatch,
    Layer,
    Lettering,
    Mark,
    Stroke,
    flattened,
    moved,
)
from generator.drawings.engine.sheet import Sheet
from generator.profiles.curves import Arc, Curve

APP = "POGON"  # of the extended data that names the size which an entity states
_STYLE = "POGON"
_FONT, _CHAIN_LINE = "unicode", "CENTER"  # LibreCAD knows fonts and line types by these names alone
_TEXT_ALIGN = {
    "left": TextEntityAlignment.MIDDLE_LEFT,
    "centre": TextEntityAlignment.MIDDLE_CENTER,
    "right": TextEntityAlignment.MIDDLE_RIGHT,
}
_MTEXT_ALIGN = {"left": 4, "centre": 5, "right": 6}
_DIMENSION_TYPES = {"linear": 0, "diameter": 3, "radius": 4, "angle": 2}
_OWN_BLOCK, _TEXT_IS_PLACED = 32, 128


def write_sheet(sheet: Sheet, path: Path) -> None:
    document, factor = _document(), 1 / sheet.scale
    _define_styles(document, factor, sheet.lang)
    for mark in moved(sheet.marks, 0, factor):
        _add(document.modelspace(), mark, factor)
    width, height = sheet.paper.width * factor, sheet.paper.height * factor
    document.modelspace().reset_extents((0, 0, 0), (width, height, 0))
    document.modelspace().reset_limits((0, 0), (width, height))
    document.set_modelspace_vport(height * 1.05, (width / 2, height / 2))
    document.saveas(path)


def write_outline(outline: Sequence[Curve], path: Path) -> None:
    """One closed polyline of true arcs, and nothing else, as cutting machines want it."""
    document = _document()
    vertices = [(c.start.real, c.start.imag, math.tan(c.sweep / 4) if isinstance(c, Arc) else 0) for c in outline]
    document.modelspace().add_lwpolyline(vertices, format="xyb", close=True)
    document.set_modelspace_vport(2.2 * max(abs(curve.start) for curve in outline))
    document.saveas(path)


def _document() -> Any:
    document = ezdxf.new("R2010", units=ezdxf.units.MM)
    document.header["$MEASUREMENT"] = 1
    return document


def _define_styles(document: Any, factor: float, lang: str) -> None:
    document.appids.add(APP)
    document.styles.add(_FONT, font=font.FILE).set_extended_font_data(font.FAMILY)
    dashes = Layer.CENTRE.value.dashes
    pattern = [length * (-1) ** index for index, length in enumerate(dashes)]
    document.linetypes.add(_CHAIN_LINE, [sum(dashes), *pattern], description="Long dash, dot")
    for layer in Layer:
        pen, linetype = layer.value, _CHAIN_LINE if layer.value.dashes else "Continuous"
        document.layers.add(layer.name, color=pen.colour, linetype=linetype, lineweight=round(100 * pen.width))
    document.header["$LTSCALE"], document.header["$LWDISPLAY"] = factor, 1
    # What a CAD program draws when a dimension is edited, as close as it gets to what is in the block.
    settings = {
        "dimscale": factor, "dimtxt": TEXT, "dimasz": 3, "dimexo": 0, "dimexe": 2, "dimgap": 1.1, "dimtad": 1,
        "dimtih": 0, "dimtoh": 0, "dimtofl": 1, "dimlfac": 1, "dimdec": 3, "dimadec": 3, "dimzin": 8,
        "dimrnd": 1e-6, "dimazin": 2, "dimtsz": 0, "dimblk": "", "dimtxsty": _FONT,
        "dimdsep": ord("." if lang == "en" else ","),
    }  # fmt: skip
    document.dimstyles.new(_STYLE, dxfattribs=settings).copy_to_header(document)


def _add(space: Any, mark: Mark, factor: float, in_dimension: bool = False) -> None:
    match mark:
        case Stroke(curve=Arc() as arc, layer=layer) if arc.closed:
            space.add_circle(_xy(arc.centre), arc.radius, {"layer": layer.name})
        case Stroke(curve=Arc() as arc, layer=layer):
            start, end = sorted((math.degrees(arc.first), math.degrees(arc.first + arc.sweep)))
            space.add_arc(_xy(arc.centre), arc.radius, start % 360, end % 360, dxfattribs={"layer": layer.name})
        case Stroke(curve=line, layer=layer):
            space.add_line(_xy(line.start), _xy(line.end), {"layer": layer.name})
        case Fill(corners=corners, layer=layer) if len(corners) == 3:
            space.add_solid(list(map(_xy, corners)), {"layer": layer.name})
        case Fill(corners=corners, layer=layer):
            space.add_hatch(256, {"layer": layer.name}).paths.add_polyline_path(list(map(_xy, corners)))
        case Hatch():
            _add_hatch(space, mark, factor)
        case Lettering():
            _add_lettering(space, mark, in_dimension)
        case Dimension():
            _add_dimension(space, mark, factor)


def _add_hatch(space: Any, mark: Hatch, factor: float) -> None:
    hatch = space.add_hatch(256, {"layer": Layer.HATCH.name})
    ansi31 = [[45, (0, 0), (-2.245064, 2.245064), []]]  # lines 3.175 mm apart
    hatch.set_pattern_fill("ANSI31", 256, mark.angle - 45, mark.spacing * factor / 3.175, definition=ansi31)
    step = 1j * mark.spacing * factor * complex(math.cos(math.radians(mark.angle)), math.sin(math.radians(mark.angle)))
    hatch.set_pattern_definition([[mark.angle, (0, 0), _xy(step), []]])
    for part in shapely.get_parts(mark.region):
        if part.geom_type == "Polygon":
            hatch.paths.add_polyline_path(part.exterior.coords[:-1], flags=1)
            for hole in part.interiors:
                hatch.paths.add_polyline_path(hole.coords[:-1], flags=0)


def _add_lettering(space: Any, mark: Lettering, in_dimension: bool) -> None:
    """TEXT cannot escape its control codes, so text with a character that may start one becomes MTEXT."""
    attributes = {"layer": mark.layer.name, "style": _FONT, "rotation": math.degrees(mark.rotation)}
    if in_dimension or re.search(r"[\\^%]", mark.text):
        entity = space.add_mtext(_as_mtext(mark.text), attributes | {"char_height": mark.height})
        entity.set_location(_xy(mark.at), attachment_point=_MTEXT_ALIGN[mark.align])
    else:
        entity = space.add_text(mark.text.replace("Ø", "%%c"), height=mark.height, dxfattribs=attributes)
        entity.set_placement(_xy(mark.at), align=_TEXT_ALIGN[mark.align])
    if mark.sizes:
        entity.set_xdata(APP, [(1000, name) for name in mark.sizes])


def _as_mtext(text: str) -> str:
    """An empty group keeps %%c, %<field>% and \\U+0041 from being read as codes."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", text).replace("^", "^ ")
    return re.sub(r"%(?=[%<Ø])|\\\\(?=[UM]\+)", r"\g<0>{}", escaped).replace("Ø", "%%c")


def _add_dimension(space: Any, mark: Dimension, factor: float) -> None:
    """The block holds the picture that was laid out; the entity holds what a CAD program needs to redraw it."""
    block = space.doc.blocks.new_anonymous_block("D")
    for part in mark.marks:
        _add(block, part, factor, in_dimension=True)
    text = next(part for part in flattened(mark.marks) if isinstance(part, Lettering))
    points = {
        "linear": ("defpoint2", "defpoint3", "defpoint"),
        "radius": ("defpoint", "defpoint4"),
        "diameter": ("defpoint", "defpoint4"),
        "angle": ("defpoint2", "defpoint3", "defpoint4", "defpoint", "defpoint5"),
    }[mark.kind]
    attributes = {
        "layer": Layer.DIMENSION.name,
        "dimstyle": _STYLE,
        "geometry": block.name,
        "dimtype": _DIMENSION_TYPES[mark.kind] | _OWN_BLOCK | _TEXT_IS_PLACED,
        "text": mark.template.replace("Ø", "%%c"),
        "text_midpoint": _xy(sum(text.points()) / 4),
        **dict(zip(points, map(_xy, mark.anchors), strict=True)),
        **({"angle": math.degrees(mark.angle)} if mark.kind == "linear" else {}),
    }
    entity = space.new_entity("DIMENSION", attributes)
    if mark.kind != "angle":
        shrink = 1 / (mark.view_scale * factor)
        entity.dxf.dimstyle = _style_for(space.doc, shrink, places(entity.get_measurement() * shrink))
        if not math.isclose(shrink, 1):
            # LibreCAD ignores the factor, and would print a wrong size. It ignores text heights too, so there,
            # and nowhere else, the divisor can be seen: 63.76/2.
            entity.dxf.text = entity.dxf.text.replace("<>", f"<>{{\\H0.01x;/{1 / shrink:g}}}")
    entity.set_xdata(APP, [(1000, mark.name)])


def _style_for(document: Any, shrink: float, decimals: int) -> str:
    """A style per scale and precision, which more programs honour than an override on the dimension."""
    name = f"{_STYLE}_{1 / shrink:g}X_{decimals}".replace(".", "-")
    if name not in document.dimstyles:
        document.dimstyles.duplicate_entry(_STYLE, name).update_dxf_attribs({"dimlfac": shrink, "dimdec": decimals})
    return name


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag
