"""The report's pictures. Each is a function of the dimensions that the calculation recorded with it."""

from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any

from generator.drawings.engine.marks import Box, Mark, bounds
from generator.drawings.engine.svg import as_svg
from sizing.core.entries import Figure

# Drawn this wide, and shrunk to the report's column, so that the sheets' lettering comes to the size of its text.
WIDTH = 215.0

_MODULES = {
    "chain_layout": "chain",
    "chain_speed": "chain",
    "tooth_gap": "chain",
    "joint_diagram": "bolts",
    "belt_stresses": "belt",
    "shaft_loads": "shaft",
    "shaft_loads_reversed": "shaft",
    "scheme": "scheme",
    "shaft_safety": "shaft",
}


def draw_figure(figure: Figure, lang: str) -> str:
    draw: Callable[[Any, str], Sequence[Mark]] = getattr(
        import_module(f"{__name__}.{_MODULES[figure.name]}"), figure.name
    )
    marks = draw(figure.subject, lang)
    box = bounds(marks).grown(2)
    spare = max(WIDTH - box.width, 0) / 2
    return as_svg(marks, Box(box.left - spare, box.bottom, box.right + spare, box.top))
