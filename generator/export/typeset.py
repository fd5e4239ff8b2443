"""Running typst, with no system program or font."""

import json
from typing import Any

import typst

from generator.drawings.engine.font import font_folder


def typeset(source: str, data: object) -> bytes:
    """A PDF. All text reaches `source` as `sys.inputs.data`, in JSON, and so is never read as markup."""
    compiler: Any = typst  # its stubs tie the type of the source to that of the font paths
    pdf = compiler.compile(
        source.encode(),
        font_paths=[font_folder()],
        ignore_system_fonts=True,
        pdf_tags=False,  # tagging every piece of every formula would take a third of the time
        sys_inputs={"data": json.dumps(data)},
    )
    assert isinstance(pdf, bytes)
    return pdf


def forget() -> None:
    """typst keeps its work on the last ten documents, some 200 MB for a report, and has no call that drops it."""
    for _ in range(11):
        typst.compile(b" ", ignore_system_fonts=True)
