import math
import re
import subprocess
import sys

import numpy as np
import pint
import pypdfium2
import pytest

import generator
import sizing
from generator.report.document import report_data, write_report
from generator.report.formulas import Setter
from sizing.core.formula import Const, sqrt
from sizing.text import LANGUAGES
from tasks import (
    COURSE_CHAIN,
    COURSE_KEY,
    GEAR_SHAFT,
    NOTCHED_SHAFT,
    PRINTED_CHAIN,
    ROOT,
    SMALL_CHAIN,
    SPROCKET,
    pinned,
)

UNITS = pint.UnitRegistry()
TASKS = {
    "course": COURSE_CHAIN,
    "printed": PRINTED_CHAIN,
    "key": COURSE_KEY,
    "shaft": GEAR_SHAFT,
    "notches": NOTCHED_SHAFT,
    "sprocket": SPROCKET | {"torque": "300 Nm"},
    "a series": pinned(SMALL_CHAIN | {"series": "A"}, chain__links=51),
    "pinned distance": pinned(SMALL_CHAIN, chain__a="310 mm"),
    "no chain": COURSE_CHAIN | {"power": "900 kW"},
    "no design": COURSE_CHAIN | {"centre_distance": "30 mm"},
}


def quantity(number, unit):
    return UNITS.Quantity(float(number.replace(",", ".").replace("−", "-")), unit.replace("°", "deg").replace("·", "*"))


READER = {
    "qty": quantity, "π": math.pi, "frac": lambda above, below: above / below, "min": min, "max": max,
    "attach": lambda base, tr: base ** float(tr), "root": lambda degree, of: of ** (1 / (degree or 2)),
    "sin": np.sin, "cos": np.cos, "arcsin": np.arcsin, "cot": lambda x: 1 / np.tan(x), "ctg": lambda x: 1 / np.tan(x),
}  # fmt: skip


def evaluated(typeset):
    """Read the typeset mathematics as a person would, with pint for a calculator."""
    text = typeset.replace("attach(paren.r, tr:", ") ** (")
    for sign, python in {
        "paren.l": "(",
        "paren.r": ")",
        " dot ": "*",
        " slash ": "/",
        " semi ": ",",
        "tr:": "tr=",
        "#none": "None",
    }.items():
        text = text.replace(sign, python)
    return eval(re.sub(r'op\("(\w+)"\)', r"\1", text).strip(), READER)


@pytest.mark.parametrize("lang", ["en", "sr"])
@pytest.mark.parametrize("name", list(TASKS)[:-1])
def test_the_substituted_formulas_give_the_printed_results(name, lang):
    worked = [row for row in report_data(sizing.solve(TASKS[name]), lang)["rows"] if len(row.get("working", ())) == 4]
    assert len(worked) >= 8
    for row in worked:
        *_, numbers, [(printed, _)] = row["working"]
        for form in zip(*numbers, strict=True):  # with fraction bars, and flat
            result = evaluated(printed)
            assert (evaluated(" ".join(form)) + 0 * result).m_as(result.units) == pytest.approx(
                result.m, rel=1e-4, abs=1e-4
            ), row["name"]


@pytest.mark.parametrize("flat", [0, 1])
def test_brackets_keep_the_meaning(flat):
    a, b, c = Const(7.0), Const(-2.0), Const(3.0)
    for formula in (
        a - (c - a),
        a - b,
        a * b,
        b**2,
        (a * c) ** 2,
        (a**2) ** 3,
        a / (c * a),
        a / (c / a) * c,
        (a + c) * (a - c),
        a * (c / a),
        sqrt(a + c) ** 3,
        a - c / a,
    ):
        typeset = " ".join(term[flat] for term in Setter("en", numbers=True).terms(formula))
        assert float(evaluated(typeset)) == pytest.approx(formula.raw), typeset


def pages(design, tmp_path, lang="en"):
    write_report(design, tmp_path / "report.pdf", lang)
    return list(pypdfium2.PdfDocument((tmp_path / "report.pdf").read_bytes()))


def words(page, **bounds):
    return " ".join(page.get_textpage().get_text_bounded(**bounds).split())


@pytest.mark.parametrize("lang", LANGUAGES)
@pytest.mark.parametrize("name", TASKS)
def test_every_report_is_set_inside_its_frame_with_no_text_missing(name, lang, tmp_path):
    design = sizing.solve(TASKS[name])
    first, *rest = pages(design, tmp_path, lang)
    assert design.verdict.render(lang) in words(first)
    assert [round(side * 25.4 / 72) for side in first.get_size()] == [210, 297]
    for page in (first, *rest):
        assert (
            words(page, left=200 * 72 / 25.4)
            == words(page, right=20 * 72 / 25.4)
            == words(page, top=10 * 72 / 25.4)
            == ""
        )
    text = " ".join(map(words, rest))
    assert all(name in text for name, value in design.values.items() if not value.tabulated)


def test_cyrillic_has_no_latin_words_but_names_and_units(tmp_path):
    text = " ".join(words(page) for page in pages(sizing.solve(COURSE_CHAIN), tmp_path, "sr-cyrl"))
    text = re.sub(r"[a-z_]+(\.\w+)+|\w+_\d+", "", text)  # the names under which values are pinned
    assert "Резултати" in text and "63,5" in text
    assert set(re.findall(r"\b[a-zčćšžđ]{5,}\b", text)) <= {"arcsin"}


def test_marks_sources_and_rejections(tmp_path):
    free = " ".join(map(words, pages(sizing.solve(COURSE_CHAIN), tmp_path)))
    for expected in ("recalled", "estimated", "Departure from the course", "from: ISO 606", "32B-3", "Figure 3"):
        assert expected in free
    first, *rest = map(words, pages(sizing.solve(PRINTED_CHAIN), tmp_path))
    assert "driver_key.p" in first and all("THE DESIGN FAILS ITS CHECKS" in page for page in rest)
    assert "pinned – in place of 950000 N" in " ".join(rest)


def test_a_formula_too_long_for_a_line_is_broken(tmp_path):
    design = sizing.solve(COURSE_KEY)
    long = sum((design.values["key.F_t"] for _ in range(40)), Const(0.0))
    design.values["key.T"].formula = sqrt(long / long) * long / 3
    for page in pages(design, tmp_path)[1:]:
        assert "9549.3 N +" not in words(page, left=160 * 72 / 25.4) and words(page, left=200 * 72 / 25.4) == ""


def test_the_report_alone_needs_no_kernel(tmp_path):
    script = "import sys, sizing, generator\ngenerator.build(sizing.solve(sys.argv[1]), sys.argv[2], only=['report'])\n"
    script += "assert not {'OCP', 'cadquery'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", script, ROOT / "examples/chain_drive.toml", tmp_path], check=True)
    assert "report.pdf" in (tmp_path / "index.html").read_text(encoding="utf-8")
    assert "<canvas" not in (tmp_path / "index.html").read_text(encoding="utf-8")


def test_the_page_follows_what_partial_builds_add(tmp_path):
    design = sizing.solve(COURSE_KEY)
    for only, shown, absent in (
        ("models", None, None),
        ("report", "<canvas", "previews/"),
        ("drawings", "previews/key.svg", "motion/"),
    ):
        generator.build(design, tmp_path, only=[only])
        page = (tmp_path / "index.html").read_text(encoding="utf-8") if shown else ""
        assert (shown in page and f'href="{absent}' not in page) if shown else not (tmp_path / "index.html").exists()
