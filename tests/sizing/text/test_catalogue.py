import ast
import re
import tomllib
from collections import Counter

import pytest

from sizing.core.units import MM
from sizing.text import Amount, Symbol, Text, decimal, runs, significant
from sizing.text.catalogue import templates
from sizing.text.cyrillic import to_cyrillic
from tasks import ROOT


def test_every_text_has_both_languages_with_the_same_arguments():
    for key, pair in templates().items():
        assert len(pair) == 2 and all(pair), key
        assert set(re.findall(r"\{\w+\}", pair[0])) == set(re.findall(r"\{\w+\}", pair[1])), key


def test_no_key_is_defined_twice():
    files = (tomllib.loads(path.read_text(encoding="utf-8")) for path in (ROOT / "sizing/text/messages").iterdir())
    keys = Counter(f"{topic}.{name}" for file in files for topic, names in file.items() for name in names)
    assert keys.most_common(1)[0][1] == 1, keys.most_common(5)


def test_serbian_has_no_letter_that_cyrillic_lacks_outside_what_is_kept():
    for key, (_, serbian) in templates().items():
        assert not re.search("[qwxyQWXY]", re.sub(r"\{\w+\}|`[^`]*`|\$[^$]+\$", "", serbian)), key
        assert not re.search("[а-яА-Я]", serbian), key


def test_every_text_in_the_source_is_in_the_catalogue_with_its_arguments():
    sources = [path for top in ("sizing", "generator") for path in (ROOT / top).rglob("*.py")]
    nodes = (node for path in sources for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Text"]
    literal = [call for call in calls if isinstance(call.args[0], ast.Constant)]
    assert len(literal) > 100
    for call in literal:
        key = call.args[0].value
        assert set(re.findall(r"\{(\w+)\}", templates()[key][0])) == {word.arg for word in call.keywords}, key


def test_cyrillic_digraphs_and_capitals():
    assert to_cyrillic("Ljubičasti DŽEP, kaljenje i međuzublje") == "Љубичасти ЏЕП, каљење и међузубље"


def test_cyrillic_leaves_arguments_units_symbols_and_standards_alone():
    text = Text("error.ambiguous", typed="Novi Sad", large=Amount(1.5, MM), small="40B-3")
    assert text.render("sr-cyrl") == "Novi Sad може да се прочита на два начина. Напишите 1,5 mm или 40B-3."
    assert Text("chain.designation").render("sr-cyrl") == "Ваљкасти ланац, ISO 606"
    assert Symbol("χ", "min") in runs(Text("departure.chi"), "sr-cyrl")


def test_an_argument_is_never_read_as_a_template():
    assert Text("error.at_key", name="{cause}`$x$`", cause="y").render("sr-cyrl") == "{cause}`$x$`: y"


@pytest.mark.parametrize(
    ("number", "printed"), [(53680.74, "53680,7"), (1200000, "1200000"), (0.00460, "0,0046"), (0, "0"), (-2.5, "-2,5")]
)
def test_significant_figures(number, printed):
    assert significant(number, "sr") == printed


def test_a_nominal_size_is_not_rounded():
    assert (decimal(3.15, "en"), decimal(50.0, "en"), decimal(-1e-9, "en")) == ("3.15", "50", "0")
