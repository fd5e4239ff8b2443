import pytest

from sizing.kinds import KINDS
from sizing.task.keys import keys_of
from sizing.text import Text


def named(keys):
    for key in keys:
        yield from [key] * bool(key.name)
        yield from named(key.inner)


@pytest.mark.parametrize("kind", KINDS)
def test_every_key_has_its_label_and_help(kind):
    keys = named(keys_of(kind))
    assert [key.name for key in keys if not (isinstance(key.label, Text) and isinstance(key.help, Text))] == []


def test_units_choices_and_lengths_come_from_the_schema():
    keys = {key.name: key for key in keys_of("belt_drive")}
    assert (keys["power"].required, keys["power"].unit.name) == (True, "kW")
    assert (keys["shocks"].default, keys["shocks"].options) == ("light", ("light", "medium", "heavy", "very heavy"))
    assert (keys["bores"].length, keys["bores"].inner[0].unit.name) == (2, "mm")
    stage = {key.name: key for key in named(keys_of("drive"))}
    assert (stage["ratio"].options, stage["teeth"].shape, stage["teeth"].length) == (("solve",), "map", 2)
