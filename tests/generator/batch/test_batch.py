import csv
import json
import os
from contextlib import contextmanager, nullcontext
from types import SimpleNamespace

import pytest
from distributed import LocalCluster
from typer.testing import CliRunner

from browser import chromium, opened
from generator.batch.lanes import default_jobs
from generator.batch.row import run_row
from generator.batch.run import Batch
from generator.batch.store import folder_names
from generator.cli.commands import app
from generator.worker import Worker
from tasks import ROOT

TEMPLATE = 'kind = "key"\ntitle = "{Ime}"\nshaft_diameter = "{d} mm"\ntorque = "{T} Nm"\n'
ROSTER = "Ime;d;T\nČeda 1/26;50;200,5\n=1+1;40;100\n<b>three</b>;30;much\nfour;20;9000000\n"


@pytest.fixture
def files(tmp_path):
    (tmp_path / "template.toml").write_text(TEMPLATE, encoding="utf-8")
    (tmp_path / "roster.csv").write_text(ROSTER, encoding="utf-8")
    return tmp_path / "template.toml", tmp_path / "roster.csv", tmp_path / "out"


def batch(template, roster, folder, *more):
    return CliRunner().invoke(app, ["batch", str(template), str(roster), "-o", str(folder), *more])


def summary(folder):
    with (folder / "summary.csv").open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, delimiter=";"))


def result(folder):
    return json.loads((folder / "result.json").read_text(encoding="utf-8"))


def run(files, lane=run_row):
    """The titles of the rows that were worked on."""
    worked = []

    def noting(order):
        worked.append(order.task["title"])
        return lane(order)

    Batch(*files, size_only=True).run(nullcontext([noting]), lambda *told: None)
    return worked


def test_each_row_gets_its_verdict_and_a_bad_one_costs_no_other(files):
    outcome, folder = batch(*files, "--size-only"), files[2]
    assert outcome.exit_code == 2 and "[4/4]" in outcome.stderr
    rows = summary(folder)
    assert [row["Verdict"] for row in rows] == ["passes", "passes", "BAD INPUT", "FAILS"]
    assert "torque" in rows[2]["Remarks"] and rows[3]["Failing checks"].startswith("key.")
    assert rows[1]["Row"] == "'=1+1" and (folder / "summary.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert result(folder / "Ceda_1_26")["values"]["key.T"]["value"] == 200.5
    assert [result(folder / row["Folder"])["ok"] for row in rows] == [True, True, False, False]
    with chromium() as browser:
        page, complaints, _ = opened(browser, folder / "index.html")
        assert page.locator("tbody a").all_inner_texts() == ["Čeda 1/26", "=1+1", "<b>three</b>", "four"]
        assert not complaints


def test_folders_are_safe_and_distinct():
    cells = ["../up", "A", "a", "a-2", "CON", "", "Ђура", "x" * 300]
    assert folder_names(cells) == ["up", "A", "a-2", "a-2-2", "CON-2", "row", "Djura", "x" * 40]


def test_a_run_resumes_and_redoes_what_changed(files):
    def interrupted(order):
        if order.task["title"] == "=1+1":
            raise KeyboardInterrupt
        return run_row(order)

    with pytest.raises(KeyboardInterrupt):
        run(files, interrupted)
    assert run(files) == ["=1+1", "<b>three</b>", "four"]
    files[1].write_text(ROSTER.replace("much", "90").replace("200,5", "210"), encoding="utf-8")
    assert run(files) == ["Čeda 1/26", "<b>three</b>"]
    (files[2] / "four/result.json").unlink()
    assert run(files) == ["four"] and run(files) == []


def test_a_worker_that_dies_costs_one_row(files):
    worker = Worker()
    try:
        run(files, lambda order: worker.call(*((os._exit, 9) if order.task["title"] == "=1+1" else (run_row, order))))
    finally:
        worker.stop()
    assert [row["Verdict"] for row in summary(files[2])] == ["passes", "STOPPED", "BAD INPUT", "FAILS"]
    assert "=1+1" in run(files)


@contextmanager
def cluster():
    with LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as local:
        yield local.scheduler_address


def test_dask_builds_the_same_as_local_workers(files, tmp_path):
    files[1].write_text("Ime;d;T\none;50;200\ntwo;40;none\n", encoding="utf-8")
    assert batch(*files, "--jobs", "1").exit_code == 2
    with cluster() as address:
        assert batch(*files[:2], tmp_path / "far", "--scheduler", address).exit_code == 2
    near, far = ({path.relative_to(top) for path in top.rglob("*")} for top in (files[2], tmp_path / "far"))
    assert near == far and summary(files[2]) == summary(tmp_path / "far")
    assert (tmp_path / "far/one/models/key.step").read_bytes().startswith(b"ISO-10303-21")


@pytest.mark.parametrize("letter", "ab")
def test_the_example_class_passes(tmp_path, letter):
    stem = ROOT / "examples/class" / f"variant_{letter}"
    assert batch(stem.with_suffix(".toml"), stem.with_suffix(".csv"), tmp_path, "--size-only").exit_code == 0
    assert all(row["motor.P [kW]"] for row in summary(tmp_path))


@pytest.mark.parametrize(
    ("cores", "gigabytes", "size_only", "jobs"),
    [
        (2, 20, False, 2),
        (8, 5, False, 3),
        (8, 5, True, 8),
        (8, 0.5, False, 1),
        (64, 200, False, 8),
        (None, 20, False, 1),
    ],
)
def test_no_more_rows_are_built_at_once_than_memory_holds(monkeypatch, cores, gigabytes, size_only, jobs):
    monkeypatch.setattr("os.cpu_count", lambda: cores)
    monkeypatch.setattr("psutil.virtual_memory", lambda: SimpleNamespace(available=gigabytes * 2**30))
    assert default_jobs(size_only) == jobs
