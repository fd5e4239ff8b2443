"""A drawing's views, details, remarks and fits at one main scale, ready to be packed on any paper."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

from generator.drawings.engine.caption import size_text
from generator.drawings.engine.drawing import Detail, Drawing, View, scale_name
from generator.drawings.engine.leaders import Radius
from generator.drawings.engine.linear import Linear
from generator.drawings.engine.marks import LARGE, SMALL, TEXT, Box, Layer, Lettering, Mark, bounds, moved
from generator.drawings.engine.packing import GAP, Piece, pack
from generator.drawings.engine.placing import NoRoom, place
from generator.drawings.engine.tables import fits_table, remark_lines
from sizing.catalogue.fits import Tolerance
from sizing.text import Text, render

_REMARKS_WIDTH = 118.0


@dataclass(frozen=True)
class _Block:
    marks: Sequence[Mark]
    piece: Piece
    fits: Sequence[tuple[str, Tolerance]] = ()


class Content:
    def __init__(self, drawing: Drawing, scale: float, lang: str) -> None:
        self._drawing, self._scale, self._lang = drawing, scale, lang
        views = drawing.views(scale)
        self._views = [view for view in views if isinstance(view, View)]
        self._details = [view for view in views if isinstance(view, Detail)]
        self._enlarged: dict[tuple[int, float], _Block | None] = {}

    def packed(self, frame: Box, fixed: Sequence[Box]) -> list[Mark] | None:
        """With the details as small as they may be; then each grows for as long as all still fits."""
        if self._main is None or pack(frame, fixed, [block.piece for block in self._main]) is None:
            return None
        choices = [detail.scales(self._scale) for detail in self._details]
        details = []
        for index, scales in enumerate(choices):
            while scales and not self._detail(index, scales[0]):
                scales.pop(0)
            if not scales or not (block := self._detail(index, scales.pop(0))):
                return None
            details.append(block)
        fits = [fit for block in (*self._main, *details) for fit in block.fits]
        texts = [remark_lines(self._drawing.remarks, self._lang, _REMARKS_WIDTH), fits and fits_table(fits, self._lang)]
        others = [_Block(marks, Piece([bounds(marks)], is_view=False)) for marks in texts if marks]

        def attempt(details: list[_Block]) -> list[tuple[_Block, complex]] | None:
            blocks = [*(self._main or ()), *details, *others]
            shifts = pack(frame, fixed, [block.piece for block in blocks])
            return list(zip(blocks, shifts, strict=True)) if shifts else None

        best = attempt(details)
        while best and any(choices):
            growing = (index for index, scales in enumerate(choices) if scales)
            index = min(growing, key=lambda at: choices[at][0] * self._details[at].size / self._details[at].least)
            larger = self._detail(index, choices[index].pop(0))
            if larger and (arranged := attempt([*details[:index], larger, *details[index + 1 :]])):
                best, details[index] = arranged, larger
        return [mark for block, shift in best for mark in moved(block.marks, shift)] if best else None

    @cached_property
    def _main(self) -> list[_Block] | None:
        """The views in projection as one block, and then the free ones."""
        try:
            first, *blocks = (self._annotated(view, self._scale) for view in self._views)
        except NoRoom:
            return None
        marks, boxes, fits, free = list(first.marks), list(first.piece.boxes), list(first.fits), []
        for view, block in zip(self._views[1:], blocks, strict=True):
            (box,) = block.piece.boxes
            if view.projection is None:
                free.append(block)
                continue
            if view.projection == "right":
                shift = complex(max(placed.right for placed in boxes) + 2 * GAP - box.left)
            else:
                shift = 1j * (min(placed.bottom for placed in boxes) - GAP - box.top)
            marks += moved(block.marks, shift)
            boxes.append(box.moved(shift))
            fits += block.fits
        return [_Block(marks, Piece(boxes, is_view=True), fits), *free]

    def _detail(self, index: int, scale: float) -> _Block | None:
        if (index, scale) not in self._enlarged:
            self._enlarged[index, scale] = None
            with suppress(NoRoom):
                self._enlarged[index, scale] = self._annotated(self._details[index].view(scale), scale)
        return self._enlarged[index, scale]

    def _annotated(self, view: View, scale: float) -> _Block:
        figure, lang = view.figure.mapped(scale), self._lang
        notes = place(figure, view.annotations, scale, lang)
        outline = bounds(stroke for stroke in figure.strokes if stroke.layer is not Layer.CENTRE)
        centres = [stroke for stroke in figure.strokes if stroke.layer is Layer.CENTRE]
        corners = [*outline.corners, *(bounds([*notes, *centres]).corners if notes or centres else ())]
        if view.title:
            text = render(view.title, lang) + (f" ({scale_name(scale)})" if scale != self._scale else "")
            height = TEXT if isinstance(view.title, Text) else LARGE
            at = complex((outline.left + outline.right) / 2, Box.around(corners).top + 4 + height / 2)
            notes.append(Lettering(text, at, height, "centre"))
            corners += notes[-1].points()
        if view.caption:
            at = complex((outline.left + outline.right) / 2, Box.around(corners).bottom - 4)
            notes.append(Lettering(view.caption.render(lang), at, SMALL, "centre"))
            corners += notes[-1].points()
        fits = list(_fits(view, lang))
        return _Block([*figure.hatches, *figure.strokes, *notes], Piece([Box.around(corners)], is_view=True), fits)


def _fits(view: View, lang: str) -> Iterator[tuple[str, Tolerance]]:
    for note in view.annotations:
        if isinstance(note, Linear | Radius):
            sign = "Ø" if isinstance(note, Radius) or "Ø" in note.caption.prefix else ""
            for tolerance in (note.caption.tolerance, note.caption.mate):
                if tolerance and tolerance.name:
                    yield f"{sign}{size_text(note.length, lang)} {tolerance.name}", tolerance
