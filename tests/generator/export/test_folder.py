"""Nothing of the user's is lost, and earlier results stay whole."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import generator
import sizing
from generator.export.spreadsheet import write_csv
from tasks import COURSE_KEY

DESIGN, OTHER = sizing.solve(COURSE_KEY), sizing.solve(COURSE_KEY | {"shaft_diameter": "60 mm"})


def content(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def built(tmp_path):
    generator.build(DESIGN, tmp_path)
    return tmp_path


def test_a_foreign_file_in_the_way_stops_the_build(tmp_path):
    (tmp_path / "bom.csv").write_text("mine")
    with pytest.raises(generator.BuildError, match=r"bom\.csv"):
        generator.build(DESIGN, tmp_path)
    assert content(tmp_path) == {"bom.csv": b"mine"}


def test_a_foreign_file_beside_the_results_stays(built):
    (built / "models" / "mine.step").write_text("mine")
    generator.build(OTHER, built, only=["drawings"])
    assert [path.name for path in (built / "models").iterdir()] == ["mine.step"]


def test_a_partial_build_keeps_the_rest_of_the_same_design(built):
    before = content(built)
    generator.build(DESIGN, built, only=["models"])
    assert content(built)["drawings.pdf"] == before["drawings.pdf"]
    assert "sheets" in json.loads(content(built)["verification.json"])


def test_a_tampered_list_cannot_reach_outside(tmp_path):
    (tmp_path / "precious").write_text("mine")
    (tmp_path / "out").mkdir()
    names = ("../precious", str(tmp_path / "precious"))
    (tmp_path / "out/.pogon.json").write_text(json.dumps({"design": "", "files": dict.fromkeys(names, "models")}))
    generator.build(DESIGN, tmp_path / "out", only=["models"])
    assert (tmp_path / "precious").read_text() == "mine"


def test_an_interrupted_build_leaves_the_earlier_results(built):
    def interrupt(step, done):
        if done > 0.6:
            raise KeyboardInterrupt

    before = content(built)
    with pytest.raises(KeyboardInterrupt):
        generator.build(OTHER, built, progress=interrupt)
    assert content(built) == before


KILLED = """
import os, pathlib, signal, sys
import generator, sizing

def die():
    os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))

def dying(path, target, replace=pathlib.Path.replace):
    if pathlib.Path(target) == pathlib.Path(sys.argv[1], "result.json"):
        die()
    return replace(path, target)

pathlib.Path.replace = dying
design = sizing.solve({"kind": "key", "shaft_diameter": "60 mm", "torque": "90 Nm"})
generator.build(design, sys.argv[1], only=["report"], progress=lambda step, done: done == float(sys.argv[2]) and die())
"""


def results(folder):
    return {name: held for name, held in content(folder).items() if not name.startswith(".pogon-build-")}


def test_a_killed_build_leaves_the_earlier_results(built):
    before = content(built)
    assert subprocess.run([sys.executable, "-c", KILLED, built, "0.5"]).returncode != 0
    assert results(built) == before != content(built)
    generator.build(OTHER, built, only=["report"])
    assert results(built) == content(built)


def test_one_killed_while_it_moves_its_files_in_is_undone_by_the_next(built):
    before = content(built)
    assert subprocess.run([sys.executable, "-c", KILLED, built, "-1"]).returncode != 0
    assert results(built) != before
    with pytest.raises(ZeroDivisionError):
        generator.build(OTHER, built, only=["report"], progress=lambda step, done: 1 / 0)
    assert content(built) == before


def test_a_file_that_is_open_elsewhere_undoes_the_move(built, monkeypatch):
    before, replace = content(built), Path.replace

    def locked(path, target):
        if path == built / "result.json":
            raise PermissionError(13, "in use", str(path))
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(generator.BuildError, match=r"result\.json: in use"):
        generator.build(OTHER, built)
    assert content(built) == before


def test_what_fails_verification_is_set_aside(built, monkeypatch):
    before = content(built)
    with monkeypatch.context() as patch:
        patch.setattr("generator.assemblies.keyed.key_volume", lambda key: 1.0)
        with pytest.raises(generator.VerificationError, match="volume of key"):
            generator.build(OTHER, built)
    after = content(built)
    assert all(after[name] == before[name] for name in before if name != ".pogon.json")
    assert json.loads(after["failed-verification/verification.json"])["ok"] is False
    generator.build(OTHER, built)
    assert not (built / "failed-verification").exists()


def test_no_cell_of_a_csv_is_a_formula(tmp_path):
    write_csv([["=1+1", "+1", " @x", "a;b", "1,5"]], tmp_path / "list.csv", "sr")
    assert (tmp_path / "list.csv").read_text(encoding="utf-8-sig") == "'=1+1;'+1;' @x;\"a;b\";1,5\n"
