import re
import runpy
import shutil
import tomllib
from pathlib import Path

import pytest
from typer.testing import CliRunner

import sizing
from generator.cli.commands import app
from tasks import COURSE_CHAIN, ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/results.md").read_text(encoding="utf-8"), re.S)
    exec(code, {})
    assert (tmp_path / "outputs/mine/drawings/sprocket.dxf").exists()


@pytest.mark.parametrize("page", ["README.md", "docs/tutorial.md", "docs/tutorial.sr.md", "docs/results.md"])
def test_the_commands_run_and_print_what_is_shown(page, tmp_path, monkeypatch):
    """A TOML block is added to the task that the next command names."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(ROOT / "examples", "examples")
    pending, printed = "", []
    for language, block in re.findall(r"```(\w+)\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.S):
        pending += block * (language == "toml")
        for line in block.splitlines() * (language == "text"):
            assert line.split() in [one.split() for one in printed[-1].splitlines()], line
        for line in re.findall(r"^pogon (?!serve)([^#\n]*)", block * (language == "sh"), re.M):
            command, _, target = line.partition(">")
            if pending:
                with Path(command.split()[1]).open("a", encoding="utf-8") as task:
                    task.write(pending)
                pending = ""
            run = CliRunner().invoke(app, command.split())
            assert run.exit_code == 0, line
            printed.append(run.stdout)
            if target:
                Path(target.strip()).write_text(run.stdout, encoding="utf-8")
    assert printed


def test_the_pins_of_the_manual_hold():
    (pins,) = re.findall(r"```toml\n(.*?)```", (ROOT / "docs/tasks.md").read_text(encoding="utf-8"), re.S)
    assert sizing.solve(COURSE_CHAIN | tomllib.loads(pins)).values["driver.d_a"].value == 375


def test_the_reference_is_up_to_date():
    for name, page in runpy.run_path(str(ROOT / "docs/make_reference.py"))["PAGES"].items():
        assert (ROOT / "docs" / name).read_text(encoding="utf-8") == page(), "run make reference"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
