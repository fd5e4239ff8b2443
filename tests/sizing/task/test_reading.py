import contextlib
import math
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sizing
from sizing.core.units import DEG, HOUR, KW, MM, MPA, NM, ONE, RPM, N
from sizing.kinds import KINDS, load_kind
from sizing.task.quantities import read_quantity
from sizing.task.sample import sample_task
from sizing.text import LANGUAGES
from tasks import COURSE_CHAIN, COURSE_KEY, ROOT


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        ("1,25 kW", KW, 1.25), ("1500 W", KW, 1.5), ("4 KS", KW, 2.941995), ("1 hp", KW, 0.7457), ("1 500 N", N, 1500),
        ("16kN", N, 16000), ("2 kp", N, 19.6133), ("1 lbf", N, 4.448222), ("5 Nm", NM, 5), ("5 kNm", NM, 5000),
        ("5 N·m", NM, 5), ("9000 N mm", NM, 9), ("60 rpm", RPM, 60), ("60 1/min", RPM, 60), ("60 min-1", RPM, 60),
        ("60 min⁻¹", RPM, 60), ("60 o/min", RPM, 60), ("2 1/s", RPM, 120), ("1 450 1/min", RPM, 1450),
        ("20 N/mm2", MPA, 20), ("20 N/mm^2", MPA, 20), ("20 MPa", MPA, 20), ("2 inch", MM, 50.8),
        ("9.525 mm", MM, 9.525), ("15°", DEG, 15), ("1 rad", DEG, math.degrees(1)), ("1,25", ONE, 1.25),
    ],
)  # fmt: skip
def test_quantities(typed, unit, number):
    assert read_quantity(typed, unit) == pytest.approx(number, rel=1e-6)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("60 kg", KW, "cannot be converted to kW"), ("60 kWw", KW, "not known"), (60, KW, "unit is missing"),
        ("6 rad/s", RPM, "cannot be converted"), ("20.000 h", HOUR, "20000 or 20"), ("1.455 rpm", RPM, "1455 or"),
        ("2*30 kW", KW, "not known"), ("601/min", RPM, "not a number"), ("1 2 mm", MM, "not a number"),
        (True, ONE, "not a number"), (math.nan, ONE, "finite"), ("1e999 mm", MM, "finite"), ("2 mm", ONE, "no unit"),
        ("5 N/mm*mm", MPA, "not known"), ("__import__('os') kW", KW, "not a number"),
    ],
)  # fmt: skip
def test_what_cannot_be_read_is_refused_with_the_cause(typed, unit, cause):
    with pytest.raises(sizing.TaskError, match=cause):
        read_quantity(typed, unit)


@given(st.text("0123456789 .,-+eE/*^kWNmin²°", max_size=14))
def test_any_text_gives_a_finite_number_or_an_error(typed):
    with contextlib.suppress(sizing.TaskError):
        assert math.isfinite(read_quantity(typed, KW))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"power": "60 kg"}, "power: the unit"),
        ({"power": "-60 kW"}, "power: must be above zero"),
        ({"powr": "60 kW"}, "powr: unknown key. Did you mean power"),
        ({"title_block": {"autor": "x"}}, "title_block.autor: unknown key. Did you mean author"),
        ({"title_block": "x"}, "title_block: a table"),
        ({"driver_teeth": 17.5}, "driver_teeth: must be a whole number"),
        ({"strands": 4}, "strands: must be at most 3"),
        ({"ratio": 12}, "ratio: this needs 17 and 204 teeth"),
        ({"lubrication": "oil"}, "lubrication: .* ideal, good"),
        ({"shaft_material": "E3355"}, "shaft_material: .*E335"),
        ({"kind": "chain"}, "kind: .*chain_drive"),
        ({"format": 2}, "format: this version reads format 1"),
        ({"title": "a\0b"}, "title: .*U\\+0000"),
    ],
)
def test_a_bad_key_is_named(change, message):
    with pytest.raises(sizing.TaskError, match=message):
        sizing.solve(COURSE_CHAIN | change)


def test_all_problems_come_at_once():
    with pytest.raises(sizing.TaskError, match=r"(?s)power: .*required.*speed: .*required"):
        sizing.solve({"kind": "chain_drive", "ratio": 2})


def test_a_key_needs_exactly_one_load():
    for task in ({"kind": "key", "shaft_diameter": "50 mm"}, COURSE_KEY | {"torque": "5 Nm"}):
        with pytest.raises(sizing.TaskError, match="torque: give"):
            sizing.solve(task)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_file_as_windows_saves_it(tmp_path, encoding):
    example = ROOT / "examples" / "chain_drive.toml"
    (tmp_path / "task.toml").write_text(example.read_text(encoding="utf-8"), encoding=encoding, newline="\r\n")
    assert sizing.solve(tmp_path / "task.toml").to_dict() == sizing.solve(example).to_dict()


@pytest.mark.parametrize(("content", "cause"), [(b"kind = key", "line 1"), (b'\nkind = "\xc8"', "line 2.*UTF-8")])
def test_a_broken_file_is_named_with_its_line(tmp_path, content, cause):
    (tmp_path / "task.toml").write_bytes(content)
    with pytest.raises(sizing.TaskError, match=f"task.toml.*{cause}"):
        sizing.solve(tmp_path / "task.toml")


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_sample_task_runs_and_shows_every_key(kind, lang):
    sample = sample_task(kind, lang)
    assert sizing.solve(tomllib.loads(sample)).ok
    assert [
        key for key in load_kind(kind).schema.model_fields if f"{key} =" not in sample and f"{key}]" not in sample
    ] == []


@pytest.mark.parametrize("example", sorted((ROOT / "examples").glob("*.toml")), ids=lambda path: path.stem)
def test_the_examples_pass(example):
    assert sizing.solve(example).ok
