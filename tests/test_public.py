"""What users' programs rest on. Add to these lists; take nothing out of them."""

import inspect

import pytest
import typer
from typer.testing import CliRunner

import generator
import generator.parts
import sizing
from generator.cli.commands import app
from tasks import BELT, COURSE_KEY, GEAR_SHAFT, PAIRS, SCREW, SMALL_SPROCKET

FLAGS = {
    "size": "--json --lang --debug",
    "build": "-o --output --only --frames --lang --debug",
    "new": "--lang",
    "options": "--rank --json --lang --debug",
    "batch": "-o --output --size-only --jobs --scheduler --sheet --lang --debug",
    "serve": "--port --no-browser --lang --debug",
}


def test_the_names_and_arguments():
    assert {"solve", "Design", "TaskError"} <= set(sizing.__all__)
    assert {"build", "BuildError", "VerificationError"} <= set(generator.__all__)
    assert list(inspect.signature(sizing.solve).parameters)[:1] == ["task"]
    arguments = ["design", "folder", "only", "lang", "frames", "progress"]
    assert list(inspect.signature(generator.build).parameters)[:6] == arguments


@pytest.mark.parametrize("command", FLAGS)
def test_the_flags(command):
    parameters = typer.main.get_command(app).commands[command].params
    assert set(FLAGS[command].split()) <= {flag for parameter in parameters for flag in parameter.opts}


def test_the_version():
    assert CliRunner().invoke(app, ["--version"]).stdout.startswith("pogon 0.")


@pytest.mark.parametrize(
    ("builder", "task", "stem"),
    [
        ("build_gear", PAIRS["spur"], "pinion"),
        ("build_key", COURSE_KEY, "key"),
        ("build_nut", SCREW, "nut"),
        ("build_pulley", BELT, "driver_pulley"),
        ("build_screw", SCREW, "screw"),
        ("build_shaft", GEAR_SHAFT, "shaft"),
        ("build_sprocket", SMALL_SPROCKET, "sprocket"),
    ],
)
def test_each_builder_takes_its_part_of_a_design(builder, task, stem):
    solid = getattr(generator.parts, builder)(sizing.solve(task).parts[stem])
    assert builder in generator.parts.__all__ and solid.ShapeType() == "Solid" and solid.isValid()
