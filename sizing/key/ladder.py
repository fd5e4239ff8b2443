"""The remedies for a key that does not hold, in order: two keys, a longer hub, a steel hub."""

from dataclasses import dataclass

from sizing.catalogue.keys import KEY_STANDARDS, hub_pressures, key_section
from sizing.core.calc import Calc
from sizing.core.entries import Origin, Value
from sizing.core.formula import greatest
from sizing.core.units import MM
from sizing.text import Amount, Text

_LONGEST_HUB = 2.0  # times the diameter


@dataclass(frozen=True)
class Rung:
    d: float
    hub_material: str
    count: int
    hub_length: float

    @property
    def name(self) -> Text:
        hub, length = Text(f"word.{self.hub_material}"), Amount(self.hub_length, MM)
        return Text("candidate.key", d=self.d, count=self.count, hub=hub, length=length)

    @property
    def series(self) -> tuple[float, str, int]:
        return self.d, self.hub_material, self.count


@dataclass(frozen=True)
class Ladder:
    """A keyed hub, and the scopes under which its values are written."""

    hub: Calc  # takes L_g
    key: Calc
    standard: str
    hub_material: str = "steel"
    hub_origin: Origin = "default"
    shortest_hub: Value | None = None
    width: Value | None = None  # a hub length that is given, and so is not written here
    usual_hub: float = 1.5  # times the diameter
    may_be_steel: bool = True

    def rungs(self, d: float, spare: float = 0.0) -> list[Rung]:
        """At one diameter. `spare` is the part of the hub's length that the key cannot use."""
        pinned_material = self.key.pinned_word("hub_material", hub_pressures())
        pinned_count = self.key.pinned("count", whole=True)
        counts = [int(pinned_count)] if pinned_count else [1, 2]
        materials = (
            [pinned_material]
            if pinned_material
            else list(dict.fromkeys([self.hub_material, *["steel"] * self.may_be_steel]))
        )
        usual, *longer = self._hub_lengths(d, spare)
        steps = [*((count, usual) for count in counts), *((counts[-1], length) for length in longer)]
        return [Rung(d, material, count, length) for material in materials for count, length in steps]

    def _hub_lengths(self, d: float, spare: float) -> list[float]:
        if fixed := self.width.raw if self.width else self.hub.pinned("L_g", MM):
            return [fixed]
        usual = max(self.usual_hub * d, self.shortest_hub.raw if self.shortest_hub else 0)
        if pinned := self.key.pinned("l", MM):
            return [max(usual, pinned + spare)]
        section = key_section(d, self.key.pinned_word("standard", KEY_STANDARDS) or self.standard)
        longer = (length + spare for length in (section.lengths if section else ()))
        return [usual, *(length for length in longer if usual < length <= _LONGEST_HUB * d)]

    def write_length(self, page: Calc, d: Value, rung: Rung) -> Value:
        if self.width:
            return self.width
        usual = greatest(self.usual_hub * d, self.shortest_hub) if self.shortest_hub else self.usual_hub * d
        if rung.hub_length > usual.raw:
            return self.hub.on(page).state("L_g", rung.hub_length, MM, source=Text("rule.long_hub"))
        return self.hub.on(page).derive("L_g", usual, MM)

    def write_material(self, page: Calc, rung: Rung) -> Value:
        origin = self.hub_origin if rung.hub_material == self.hub_material else "computed"
        value = self.key.on(page).word("hub_material", rung.hub_material, origin, hub_pressures(), translated=True)
        if value.origin == "computed":
            page.note(Text("note.steel_hub", name=value.name))
        return value
