"""What a check measured, and what it found wrong."""

from dataclasses import dataclass, field
from typing import Any

from sizing.text import Text


@dataclass
class Findings:
    figures: dict[str, Any] = field(default_factory=dict)
    faults: list[Text] = field(default_factory=list)

    def to_dict(self, lang: str) -> dict[str, Any]:
        return {"ok": not self.faults, **self.figures, "faults": [fault.render(lang) for fault in self.faults]}
