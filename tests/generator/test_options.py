import json
import re
import tomllib

import pytest
from typer.testing import CliRunner

import sizing
from generator.cli.commands import app
from generator.options import list_options
from sizing.catalogue.chains import roller_chains
from tasks import BELT, COURSE_KEY, ROOT, SCREW, SMALL_CHAIN, numbers, pinned


@pytest.mark.parametrize(
    "task",
    [SMALL_CHAIN, SCREW, BELT, BELT | {"belt": "toothed"}, BELT | {"belt": "flat"}],
    ids=lambda task: task.get("belt", task["kind"]),
)
def test_the_tasks_own_design_is_among_the_options_and_the_lightest_is_first(task):
    design, options = list_options(task)
    assert len(options) > 1 and [one.mass for one in options] == sorted(one.mass for one in options)
    assert all(one.margin >= 1 - 1e-9 for one in options)
    own = numbers(design)
    assert any(
        all(
            str(pin).removesuffix(" mm") in (own[name], f"{own[name]:g}" if not isinstance(own[name], str) else "")
            for name, pin in one.adopt.items()
        )
        for one in options
    )


def test_no_chain_that_passes_is_left_out():
    def passes(name):
        try:
            return sizing.solve(pinned(SMALL_CHAIN, chain__designation=name)).ok
        except sizing.TaskError:
            return False

    simplex = [name for name in roller_chains() if name.endswith("B-1")]
    options = list_options(SMALL_CHAIN, "margin")[1]
    assert {one.name for one in options} == set(filter(passes, simplex))
    assert options[0].margin == max(one.margin for one in options)


def test_the_printed_lines_select_their_design():
    path = ROOT / "examples/actuator.toml"
    printed = CliRunner().invoke(app, ["options", str(path), "--rank", "size"]).stdout
    listed = json.loads(CliRunner().invoke(app, ["options", str(path), "--rank", "size", "--json"]).stdout)["options"]
    blocks = re.findall(r"(?:^ +.*\n)+", printed, re.M)
    assert len(blocks) == len(listed) > 2
    for block, option in list(zip(blocks, listed, strict=True))[:3]:
        design = sizing.solve(tomllib.loads(path.read_text(encoding="utf-8") + block))
        assert design.ok and design.values["thread.designation"].value == option["name"]


def test_other_kinds_are_refused():
    with pytest.raises(sizing.TaskError, match="kind: options are listed for chain_drive"):
        list_options(COURSE_KEY)
