"""Choosing paper and scale, and putting everything in its place."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from generator.drawings.engine.content import Content
from generator.drawings.engine.drawing import SCALES, Drawing
from generator.drawings.engine.frame import PAPERS, Heading, Paper, border, title_block, warning
from generator.drawings.engine.marks import Box, Mark, bounds, moved
from generator.drawings.engine.packing import GAP
from generator.drawings.engine.symbols import general_roughness
from generator.drawings.engine.tables import data_table, parts_table
from generator.errors import VerificationError
from generator.export.bom import parts_list
from sizing.core.design import Design
from sizing.text import Text


@dataclass(frozen=True)
class Sheet:
    stem: str
    name: str
    number: str
    paper: Paper
    scale: float
    lang: str
    marks: Sequence[Mark]
    title_block: Box
    sizes: Mapping[str, float]


def lay_out_set(drawings: Sequence[Drawing], design: Design, lang: str, before: int = 0, after: int = 0) -> list[Sheet]:
    """So many sheets of other sub-assemblies come `before` and `after` these."""
    heading = Heading(design, lang, [drawing.stem for drawing in drawings], before, after)
    return [lay_out(drawing, heading) for drawing in drawings]


def lay_out(drawing: Drawing, heading: Heading) -> Sheet:
    lang, content = heading.lang, cache(lambda scale: Content(drawing, scale, heading.lang))
    for paper, scale in _choices(drawing):
        title = title_block(drawing, heading, paper, scale)
        foot = _stacked([title, *_above_title(drawing, heading)], paper.frame, upwards=True)
        head = _stacked(_top_right(drawing, lang), paper.frame, upwards=False)
        fixed = [bounds(marks) for marks in (*foot, *head)]
        if head and fixed[-1].bottom < fixed[len(foot) - 1].top + GAP:
            continue
        if packed := content(scale).packed(paper.frame, fixed):
            marks = [*border(paper), *(mark for group in (*foot, *head) for mark in group), *packed]
            items = {f"item {number}": number for number in range(1, len(drawing.items) + 1)}
            name = drawing.name.render(lang)
            return Sheet(
                drawing.stem,
                name,
                heading.numbers[drawing.stem],
                paper,
                scale,
                lang,
                marks,
                fixed[0],
                {**drawing.sizes, **items},
            )
    raise VerificationError(Text("build.no_room", sheet=drawing.stem))


def _choices(drawing: Drawing) -> Iterator[tuple[Paper, float]]:
    """The smallest paper that holds a legible scale, at the largest such; failing that, the largest scale of all."""
    legible = [scale for scale in SCALES if scale >= drawing.least_scale]
    pairs = [(paper, scale) for paper in PAPERS if paper.name == drawing.paper for scale in SCALES if scale >= 1 / 5]
    pairs += [(paper, scale) for paper in PAPERS for scale in legible]
    pairs += [(paper, scale) for scale in SCALES if scale not in legible for paper in PAPERS]
    for paper, scale in pairs:
        width, height = (side * scale for side in drawing.span)
        if width < paper.frame.width - drawing.beside and height < paper.frame.height - 20:
            yield paper, scale


def _above_title(drawing: Drawing, heading: Heading) -> Iterator[list[Mark]]:
    if drawing.items:
        yield parts_table(parts_list(drawing.items, heading.numbers, heading.lang))
    if not heading.design.ok:
        yield warning(heading.design, heading.lang)


def _top_right(drawing: Drawing, lang: str) -> list[list[Mark]]:
    groups = [general_roughness(drawing.roughness, lang)] if drawing.roughness else []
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
