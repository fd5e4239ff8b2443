"""The sheet of ISO 5457, and its title block."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from generator.drawings.engine.drawing import Drawing, scale_name
from generator.drawings.engine.marks import LARGE, SMALL, TEXT, Box, Layer, Lettering, Mark, lines
from generator.drawings.engine.symbols import first_angle_sign
from generator.drawings.engine.tables import WIDTH, Cell, table
from generator.export.bom import mass_text
from sizing.core.design import Design
from sizing.text import Text

_FIELD = 50.0  # of the grid in the border
_LETTERS = [letter for letter in ascii_uppercase if letter not in "IO"]


@dataclass(frozen=True)
class Paper:
    name: str
    width: float
    height: float

    @property
    def frame(self) -> Box:
        return Box(20, 10, self.width - 10, self.height - 10)


PAPERS = (Paper("A4", 210, 297), Paper("A3", 420, 297), Paper("A2", 594, 420), Paper("A1", 841, 594))


def border(paper: Paper) -> list[Mark]:
    """The frame, the centring marks, and the grid, which runs from them in fields of 50 mm."""
    frame = paper.frame
    marks: list[Mark] = [
        *lines(frame.corners, Layer.FRAME, close=True),
        *lines(frame.grown(5).corners, Layer.BORDER, close=True),
    ]
    for along, middle, ends, sides in (
        (1, paper.width / 2, (frame.left, frame.right), (frame.bottom, frame.top)),
        (1j, paper.height / 2, (frame.bottom, frame.top), (frame.left, frame.right)),
    ):
        across = 1j if along == 1 else 1
        ticks = [
            middle + _FIELD * step for step in range(-9, 10) if ends[0] + 20 < middle + _FIELD * step < ends[1] - 20
        ]
        edges = [ends[0], *ticks, ends[1]]
        names = [str(n) for n in range(1, len(edges))] if along == 1 else _LETTERS[: len(edges) - 1][::-1]
        for side, outward in zip(sides, (-1, 1), strict=True):
            for tick in ticks:
                reach = 10 if tick == middle else 5
                marks += lines(
                    [tick * along + side * across, tick * along + (side + outward * reach) * across], Layer.BORDER
                )
            for name, start, end in zip(names, edges, edges[1:], strict=False):
                at = (start + end) / 2 * along + (side + 2.5 * outward) * across
                marks.append(Lettering(name, at, SMALL, "centre", layer=Layer.BORDER))
    return marks


@dataclass(frozen=True)
class Heading:
    """What the title block says beside the drawing's own data."""

    design: Design
    lang: str
    stems: Sequence[str]  # of all sheets of the set, in order
    before: int = 0
    after: int = 0

    @property
    def numbers(self) -> dict[str, str]:
        """The drawing number of each sheet."""
        given = self.design.title_block.drawing_number
        return {
            stem: f"{given}-{index:02d}" if given else f"{index:02d}"
            for index, stem in enumerate(self.stems, self.before + 1)
        }


def title_block(drawing: Drawing, heading: Heading, paper: Paper, scale: float) -> list[Mark]:
    lang, given = heading.lang, heading.design.title_block

    def cell(width: float, caption: str, *texts: tuple[str, float]) -> Cell:
        return Cell(width, texts, Text(f"sheet.{caption}").render(lang), "centre")

    number, place = heading.numbers[drawing.stem], heading.before + heading.stems.index(drawing.stem) + 1
    rows = [
        [
            cell(55, "material", (drawing.material or "-", TEXT)),
            cell(30, "mass", (f"{mass_text(drawing.mass, lang)} kg", TEXT)),
            cell(42, "general_tolerance", ("-" if drawing.items else "ISO 2768-mK", TEXT)),
            cell(25, "scale", (scale_name(scale), TEXT)),
            Cell(28, caption=Text("sheet.projection").render(lang), sign=first_angle_sign()),
        ],
        [
            cell(55, "institution", (given.institution, TEXT)),
            cell(125, "name", (drawing.name.render(lang), LARGE), (heading.design.title, TEXT)),
        ],
        [
            cell(55, "author", (given.author, TEXT)),
            cell(30, "date", (given.date or today(lang), SMALL)),
            cell(59, "number", (number, TEXT)),
            cell(16, "paper", (paper.name, TEXT)),
            cell(20, "sheet", (f"{place}/{heading.before + len(heading.stems) + heading.after}", TEXT)),
        ],
    ]
    return table(rows, (11, 19, 11), Layer.TITLE)


def today(lang: str) -> str:
    return datetime.date.today().strftime("%Y-%m-%d" if lang == "en" else "%d.%m.%Y.")


def warning(design: Design, lang: str) -> list[Mark]:
    """The stamp on every sheet of a design that fails."""
    failing = Text("sheet.not_for_making", checks=", ".join(check.name for check in design.failing))
    texts = [(design.verdict.render(lang), LARGE), (failing.render(lang), SMALL)]
    return table([[Cell(WIDTH, texts, align="centre")]], 16, Layer.WARNING)
