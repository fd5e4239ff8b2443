"""The size of lettering.

DejaVu Sans has Cyrillic and Greek and comes with matplotlib. It is wider than the fonts that CAD programs put in
its place, so a sheet that is clear with it stays clear with those.
"""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from fontTools.ttLib import TTFont

FAMILY, FILE = "DejaVu Sans", "DejaVuSans.ttf"
CAP_HEIGHT = 0.729  # of the em; a text's height is that of its capitals


def font_folder() -> Path:
    spec = find_spec("matplotlib")
    assert spec and spec.origin
    return Path(spec.origin).parent / "mpl-data" / "fonts" / "ttf"


@lru_cache(maxsize=4096)
def text_width(text: str, height: float) -> float:
    advances = _advances()
    return sum(advances.get(ord(letter), 1.0) for letter in text) * height / CAP_HEIGHT


def wrapped(text: str, height: float, width: float) -> list[str]:
    """Lines that fit `width`, broken between words, or within a word that is too long by itself."""
    lines = [""]
    for word in text.split(" "):
        longer = f"{lines[-1]} {word}" if lines[-1] else word
        if text_width(longer, height) <= width:
            lines[-1] = longer
            continue
        lines += [""] * bool(lines[-1])
        for letter in word:
            if lines[-1] and text_width(lines[-1] + letter, height) > width:
                lines.append("")
            lines[-1] += letter
    return lines


@cache
def _advances() -> dict[int, float]:
    with TTFont(font_folder() / FILE, lazy=True) as font:
        em, widths = font["head"].unitsPerEm, font["hmtx"].metrics
        return {code: widths[glyph][0] / em for code, glyph in font.getBestCmap().items()}
