"""Choosing paper and scale, and putting everything in its place."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from generator.drawings.engine.caption import PLACES
from generator.drawings.engine.drawing import SCALES, Drawing, View, scale_name
from generator.drawings.engine.frame import PAPERS, Heading, Paper, border, title_block, warning
from generator.drawings.engine.leaders import Roughness
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import LARGE, TEXT, Box, Lettering, Mark, bounds, moved
from generator.drawings.engine.packing import GAP, Piece, pack
from generator.drawings.engine.placing import NoRoom, place
from generator.drawings.engine.symbols import general_roughness
from generator.drawings.engine.tables import data_table, fits_table, parts_table, remark_lines
from generator.errors import VerificationError
from generator.export.bom import parts_list
from sizing.core.design import Design
from sizing.text import Text, decimal, render

_REMARKS_WIDTH = 118.0


@dataclass(frozen=True)
class Sheet:
    stem: str
    name: str
    paper: Paper
    scale: float
    lang: str
    marks: Sequence[Mark]
    title_block: Box
    sizes: Mapping[str, float]


@dataclass(frozen=True)
class _Block:
    marks: Sequence[Mark]
    piece: Piece


def lay_out_set(drawings: Sequence[Drawing], design: Design, lang: str) -> list[Sheet]:
    return [lay_out(drawing, Heading(design, lang, number, len(drawings))) for number, drawing in enumerate(drawings, 1)]


def lay_out(drawing: Drawing, heading: Heading) -> Sheet:
    lang = heading.lang

    @cache
    def content(scale: float) -> tuple[list[_Block], bool] | None:
        with suppress(NoRoom):
            return _blocks(drawing, scale, lang)
        return None

    for paper, scale in _choices(drawing):
        if not (laid := content(scale)):
            continue
        blocks, marked = laid
        title = title_block(drawing, heading, paper, scale)
        foot = _stacked([title, *_above_title(drawing, heading)], paper.frame, upwards=True)
        head = _stacked(_top_right(drawing, marked, lang), paper.frame, upwards=False)
        fixed = [bounds(marks) for marks in (*foot, *head)]
        if head and fixed[-1].bottom < fixed[len(foot) - 1].top + GAP:
            continue
        if shifts := pack(paper.frame, fixed, [block.piece for block in blocks]):
            marks = [*border(paper), *(mark for group in (*foot, *head) for mark in group)]
            marks += [mark for block, shift in zip(blocks, shifts, strict=True) for mark in moved(block.marks, shift)]
            items = {f"item {number}": number for number in range(1, len(drawing.items) + 1)}
            name = drawing.name.render(lang)
            return Sheet(drawing.stem, name, paper, scale, lang, marks, fixed[0], {**drawing.sizes, **items})
    raise VerificationError(Text("build.no_room", sheet=drawing.stem))


def _choices(drawing: Drawing) -> Iterator[tuple[Paper, float]]:
    """The smallest paper that holds a legible scale, at the largest such; failing that, the largest scale of all."""
    legible = [scale for scale in SCALES if scale >= drawing.least_scale]
    pairs = [(paper, scale) for paper in PAPERS for scale in legible]
    pairs += [(paper, scale) for scale in SCALES if scale not in legible for paper in PAPERS]
    for paper, scale in pairs:
        width, height = (side * scale for side in drawing.span)
        if width < paper.frame.width - 20 and height < paper.frame.height - 20:
            yield paper, scale


def _blocks(drawing: Drawing, scale: float, lang: str) -> tuple[list[_Block], bool]:
    """The main views as one block, then the free views, the remarks and the fits; and whether a roughness is marked."""
    main, *others = views = drawing.views(scale)
    marks = _annotated(main, scale, lang)
    boxes = [bounds(marks)]
    free = []
    for view in others:
        own = _annotated(view, scale, lang)
        box = bounds(own)
        if view.projection is None:
            free.append(_Block(own, Piece([box], is_view=True)))
            continue
        if view.projection == "right":
            shift = complex(max(placed.right for placed in boxes) + 2 * GAP - box.left)
        else:
            shift = 1j * (min(placed.bottom for placed in boxes) - GAP - box.top)
        marks += moved(own, shift)
        boxes.append(box.moved(shift))

    annotations = [annotation for view in views for annotation in view.annotations]
    fits = [
        (note.caption.around(decimal(note.length, lang, PLACES), lang), note.caption.tolerance)
        for note in annotations
        if isinstance(note, Linear) and note.caption.tolerance and note.caption.tolerance.name
    ]
    texts = [remark_lines(drawing.remarks, lang, _REMARKS_WIDTH), fits_table(fits, lang) if fits else []]
    blocks = [_Block(marks, Piece(boxes, is_view=True)), *free]
    blocks += [_Block(text, Piece([bounds(text)], is_view=False)) for text in texts if text]
    return blocks, any(isinstance(note, Roughness) for note in annotations)


def _annotated(view: View, main_scale: float, lang: str) -> list[Mark]:
    scale = view.scale or main_scale
    figure = view.figure.mapped(scale)
    marks: list[Mark] = [*figure.hatches, *figure.strokes, *place(figure, view.annotations, scale, lang)]
    if view.title:
        text = render(view.title, lang) + (f" ({scale_name(scale)})" if scale != main_scale else "")
        height, outline = (TEXT if isinstance(view.title, Text) else LARGE), bounds(figure.strokes)
        at = complex((outline.left + outline.right) / 2, bounds(marks).top + 3 + height / 2)
        marks.append(Lettering(text, at, height, "centre"))
    return marks


def _above_title(drawing: Drawing, heading: Heading) -> Iterator[list[Mark]]:
    if drawing.items:
        yield parts_table(parts_list(drawing.items, heading.lang))
    if not heading.design.ok:
        yield warning(heading.design, heading.lang)


def _top_right(drawing: Drawing, marked: bool, lang: str) -> list[list[Mark]]:
    groups = [general_roughness(drawing.roughness, marked, lang)] if drawing.roughness else []
    return groups + ([data_table(drawing.data, lang)] if drawing.data else [])


def _stacked(groups: Sequence[list[Mark]], frame: Box, upwards: bool) -> list[list[Mark]]:
    """Against the frame's right side: touching from the bottom, or with a margin from the top."""
    margin = 0 if upwards else 4
    edge, stack = (frame.bottom if upwards else frame.top), []
    for group in groups:
        box = bounds(group)
        shift = complex(frame.right - margin - box.right, edge - box.bottom if upwards else edge - margin - box.top)
        stack.append(moved(group, shift))
        edge = box.moved(shift).top if upwards else box.moved(shift).bottom
    return stack
