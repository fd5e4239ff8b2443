"""All sheets in one PDF, each page at its true size."""

from collections.abc import Sequence
from pathlib import Path

from generator.drawings.engine.marks import Box
from generator.drawings.engine.sheet import Sheet
from generator.drawings.engine.svg import as_svg
from generator.export.typeset import typeset

_PAGES = """
#for sheet in json(bytes(sys.inputs.data)) {
  page(width: sheet.width * 1mm, height: sheet.height * 1mm, margin: 0pt, {
    place(hide(heading(sheet.name)))
    place(image(bytes(sheet.svg), format: "svg", width: 100%))
  })
}
"""


def _picture(sheet: Sheet) -> str:
    return as_svg(sheet.marks, Box(0, 0, sheet.paper.width, sheet.paper.height), f"{sheet.number} {sheet.name}")


def write_pdf(sheets: Sequence[Sheet], path: Path, previews: Sequence[Path]) -> None:
    """Each page is kept as SVG too, in its file of `previews`."""
    pictures = [_picture(sheet) for sheet in sheets]
    for preview, picture in zip(previews, pictures, strict=True):
        preview.write_text(picture, encoding="utf-8")
    pages = [
        {
            "name": sheet.name,
            "width": sheet.paper.width,
            "height": sheet.paper.height,
            "svg": picture,
        }
        for sheet, picture in zip(sheets, pictures, strict=True)
    ]
    path.write_bytes(typeset(_PAGES, pages))
