"""Putting the calculation of stages and shafts into the order of the assignment's points 5 to 12."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from sizing.core.entries import Entry, Heading, Value
from sizing.text import Text

_OF_SHAFTS = {
    **dict.fromkeys(("shaft_forces", "reactions", "estimate", "shaping"), 8),
    **dict.fromkeys(("of_key", "gear_body"), 9),
    "of_bearing": 10,
    **dict.fromkeys(("fatigue", "stiffness", "critical"), 11),
}


class Points:
    def __init__(self) -> None:
        self._entries: dict[int, list[Entry]] = {point: [] for point in range(4, 13)}

    def add_speeds(self, entries: Sequence[Entry]) -> None:
        """They follow the belts and chains, if there are any, and else the balance."""
        self._entries[5 if self._entries[5] else 4] += entries

    def add_flexible(self, entries: Sequence[Entry]) -> None:
        """All but its first heading go one level down."""
        self._entries[5] += [
            replace(entry, level=3) if isinstance(entry, Heading) and index else entry
            for index, entry in enumerate(entries)
        ]

    def add_gears(self, entries: Sequence[Entry]) -> None:
        point = 6
        for entry in entries:
            point = 7 if isinstance(entry, Heading) and entry.text.key == "heading.centre_distance" else point
            self._entries[point].append(entry)

    def add_shaft(self, name: str, entries: Sequence[Entry]) -> None:
        """A bearing's choice ends with its ratings; its life is a point of its own."""
        point, heading = 8, None
        for entry in entries:
            if isinstance(entry, Heading) and entry.level == 2:
                point, heading = _OF_SHAFTS[entry.text.key.removeprefix("heading.")], entry
                if not entry.text.args:
                    entry = replace(entry, text=Text("heading.of_shaft", what=entry.text, name=name))
            self._entries[point].append(entry)
            if point == 10 and heading and isinstance(entry, Value) and entry.name.endswith(".C_0"):
                point = 12
                self._entries[point].append(heading)

    def in_order(self) -> Iterator[Entry]:
        for point, entries in self._entries.items():
            if entries and point > 4:
                yield Heading(Text(f"heading.point_{point}"), 1, point)
            yield from entries
