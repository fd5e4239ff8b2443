import json
import os
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from generator.cli.commands import app
from tasks import ROOT

CHAIN, KEY = (ROOT / "examples" / f"{name}.toml" for name in ("chain_drive", "key"))


def pogon(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def changed(tmp_path, old, new):
    path = tmp_path / "task.toml"
    path.write_text(CHAIN.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    return path


def test_size_prints_names_values_and_checks():
    run = pogon("size", CHAIN)
    assert run.exit_code == 0
    assert all(words in run.stdout for words in ("driver.d_a", "345.579 mm", "at least 1.5", "32B-3 is rejected"))


def test_size_as_json():
    result = json.loads(pogon("size", CHAIN, "--json").stdout)
    assert (result["format"], result["kind"], result["ok"]) == (1, "chain_drive", True)
    assert result["values"]["chain.P"] == {"value": 60, "unit": "kW", "origin": "given"}
    assert result["values"]["chain.life_req"] == {"value": 15000, "unit": "h", "origin": "default"}
    check = {"value": pytest.approx(2.01, abs=0.005), "min": 1.5, "max": None, "status": "ok", "usual_max": 2.5}
    assert result["checks"]["chain.S"] == check


@pytest.mark.parametrize(
    ("old", "new", "status", "words"),
    [
        ('power = "60 kW"', 'power = "60 kg"', 2, 'power: the unit "kg"'),
        ("strands", "strand", 2, "strand: unknown key. Did you mean strands?"),
        ("[title_block]", '[adopt]\ndriver.d_a = "200 mm"\n[title_block]', 2, "[adopt] driver.d_a"),
        ('power = "60 kW"', 'power = "900 kW"', 1, "No standard size passes"),
    ],
)
def test_exit_status_and_message(tmp_path, old, new, status, words):
    run = pogon("size", changed(tmp_path, old, new))
    assert run.exit_code == status and words in run.output and "Traceback" not in run.output


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["size", "none.toml"], "none.toml"),
        (["size", KEY, "--lang", "de"], "--lang"),
        (["new", "gearbox"], "chain_drive"),
        (["build", KEY, "--only", "model"], "only"),
        (["build", KEY, "--frames", "0"], "frames"),
        (["build", KEY, "-o", KEY], "Cannot write"),
    ],
)
def test_bad_arguments(arguments, words):
    run = pogon(*arguments)
    assert run.exit_code == 2 and words in run.stderr


def test_errors_come_in_serbian_too(tmp_path):
    assert "непознат кључ" in pogon("size", changed(tmp_path, "strands", "strand"), "--lang", "sr-cyrl").stderr


def test_build_goes_to_outputs_by_default(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert pogon("build", KEY, "--only", "models").exit_code == 0
    assert (tmp_path / "outputs/key/models/key.step").exists() and not (tmp_path / "outputs/key/drawings").exists()


def test_a_task_without_a_design_still_writes_its_result(tmp_path):
    run = pogon("build", changed(tmp_path, "ratio", 'centre_distance = "30 mm"\nratio'), "-o", tmp_path / "out")
    assert run.exit_code == 1 and json.loads((tmp_path / "out/result.json").read_text(encoding="utf-8"))["ok"] is False


def test_failed_verification_exits_with_3(tmp_path, monkeypatch):
    monkeypatch.setattr("generator.assemblies.keyed.key_volume", lambda key: 1.0)
    assert pogon("build", KEY, "-o", tmp_path).exit_code == 3


def test_a_traceback_comes_only_with_debug(monkeypatch):
    monkeypatch.setattr("sizing.solve", lambda task: 1 / 0)
    assert "--debug" in pogon("size", KEY).stderr
    assert isinstance(pogon("size", KEY, "--debug").exception, ZeroDivisionError)


def test_without_libgl_size_works_and_build_says_what_to_install(tmp_path):
    (tmp_path / "OCP.py").write_text('raise ImportError("libGL.so.1: cannot open shared object file")')

    def run(*arguments):
        command = [sys.executable, "-c", "from generator.cli import main; main()", *map(str, arguments)]
        environment = os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONIOENCODING": "ascii"}
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8")

    assert run("size", CHAIN).returncode == 0
    build = run("build", KEY, "-o", tmp_path / "out")
    assert build.returncode == 2 and "apt-get install libgl1" in build.stderr and "Traceback" not in build.stderr
