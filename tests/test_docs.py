import re

import pytest

from sizing.kinds import KINDS, load_kind
from tasks import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (code,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/results.md").read_text(encoding="utf-8"), re.S)
    exec(code, {})
    assert (tmp_path / "outputs/mine/drawings/sprocket.dxf").exists()


@pytest.mark.parametrize("kind", KINDS)
def test_every_task_key_is_in_the_manual(kind):
    manual = (ROOT / "docs/tasks.md").read_text(encoding="utf-8")
    assert [key for key in load_kind(kind).schema.model_fields if not re.search(rf"`\[?{key}\]?`", manual)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
