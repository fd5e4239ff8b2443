"""Input as people type and save it gives the clean result, or an error with its cause."""

import contextlib
import tomllib

import pytest
from hypothesis import given
from hypothesis import strategies as st

import sizing
from sizing.core.units import DEG, HOUR, KW, M_S, MM, MPA, NM, RPM, N
from sizing.task.files import decode
from sizing.task.quantities import read_quantity
from sizing.task.reader import read_content
from tasks import ACTUATOR, BELT, BOLTS, COURSE_CHAIN, COURSE_KEY, SCREW, SPROCKET, numbers, pinned

LATIN, CYRILLIC = "Čelični lančanik, Đorđe", "Челични ланчаник, Ђорђе"


@pytest.mark.parametrize(
    ("typed", "unit", "number"),
    [
        ("5 daN", N, 50), ("Ø50", MM, 50), ("⌀ 50 mm", MM, 50), ('1 1/2"', MM, 38.1), ("3/8 in", MM, 9.525),
        ("10 lbf ft", NM, 13.55818), ("100 lb", N, 444.8222), ("1000 psi", MPA, 6.894757), ("20 N/mm²", MPA, 20),
        ("1,5 кW", KW, 1.5), ("4 КС", KW, 2.941995), ("25 мм/с", M_S, 0.025), ("16 кН", N, 16000),
        ("960 о/мин", RPM, 960), ("960 мин⁻¹", RPM, 960), ("200 Нм", NM, 200), ("20 МПа", MPA, 20),
        ("20\u00a0000 h", HOUR, 20000), ("1.200.000 N", N, 1.2e6), ("1.250,5 N", N, 1250.5), ("−15º", DEG, -15),
    ],
)  # fmt: skip
def test_quantities(typed, unit, number):
    assert read_quantity(typed, unit) == pytest.approx(number, rel=1e-6)


@given(
    st.integers(1, 10**8), st.sampled_from(["", " ", "\u00a0", "\u202f", ".", ","]), st.sampled_from(["", "5", "25"])
)
def test_a_number_in_any_notation_is_read_right_or_refused(whole, mark, fraction):
    point = "," if mark == "." else "." if mark == "," else ",."[whole % 2]
    typed = f"{whole:,}".replace(",", mark) + (point + fraction) * bool(fraction)
    try:
        assert read_quantity(f"{typed} N", N) == float(f"{whole}.{fraction}0")
    except sizing.TaskError as error:
        assert "two ways" in str(error) and mark in ".," and 1000 <= whole < 10**6 and not fraction


@pytest.mark.parametrize(
    ("task", "key", "clean", "spellings"),
    [
        (SCREW, "material", "Č.0545", ["C.0545", "č0545", "Ч.0545"]),
        (SCREW, "material", "E295", ["Е295", " e 295 "]),
        (SCREW, "hand", "left", ["Levi", "лева"]),
        (BOLTS, "strength_class", "4.8", ["4,8", 4.8]),
        (SPROCKET, "chain", "16B-2", ["16В-2", "16b-2", "16 B – 2"]),
        (BELT, "belt", "narrow_v", ["trapezni-uski", "Трапезни уски", "NARROW_V"]),
        (BELT, "belt", "toothed", ["zupčasti", "zupcasti", "ЗУПЧАСТИ"]),
        (BELT, "shocks", "heavy", ["jaki udari - teško opt.", "jaki udari – tesko opt", "јаки удари"]),
        (BELT, "starting_torque", "high", ["veliki", "велики"]),
        (COURSE_KEY, "hub_material", "steel", ["čelik", "celik", "челик"]),
    ],
)
def test_words(task, key, clean, spellings):
    expected = numbers(sizing.solve(task | {key: clean}))
    for spelling in spellings:
        assert numbers(sizing.solve(task | {key: spelling})) == expected, spelling


@pytest.mark.parametrize("spelling", ["Tr 24×5", "Tr24x5", "Тr 24х5", "tr 24 x 5"])
def test_a_thread_by_its_designation(spelling):
    found = numbers(sizing.solve(pinned(SCREW, thread__designation=spelling)))
    assert (found["thread.d"], found["thread.P"]) == (24, 5)


def test_a_cyrillic_letter_that_may_be_two_words_is_not_guessed():
    with pytest.raises(sizing.TaskError, match="may mean"):
        sizing.task.words.read_word("В", ["V", "B"])


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("utf-8-sig", LATIN),
        ("utf-16", CYRILLIC),
        ("utf-16-le", LATIN),
        ("utf-16-be", LATIN),
        ("cp1250", LATIN),
        ("cp1251", CYRILLIC),
    ],
)
def test_encodings_and_line_ends(encoding, title, line_end):
    content = f'kind = "key"{line_end}title = "{title}"{line_end}'.encode(encoding)
    assert read_content(content, "task") == {"kind": "key", "title": title}


def test_typographic_quotes_are_put_right_but_not_inside_a_text():
    typed = 'power = „1,5 kW“\nspeed\u00a0= “960 rpm”\ntitle = "Pogon „A“"\n'
    assert read_content(typed.encode(), "task") == {"power": "1,5 kW", "speed": "960 rpm", "title": "Pogon „A“"}


@pytest.mark.parametrize(
    ("line", "fix"), [("ratio = 1,25", 'ratio = 1.25 or ratio = "1,25"'), ("power = 1,5 kW", 'power = "1,5 kW"')]
)
def test_a_slip_is_shown_with_its_fix(line, fix):
    with pytest.raises(sizing.TaskError, match=f"line 2: .*{fix}"):
        read_content(f'kind = "key"\n{line}\n'.encode(), "task")


@pytest.mark.parametrize(
    ("task", "cause"),
    [
        (SPROCKET | {"teeth": 10**6}, "teeth: must be at most 150"),
        (ACTUATOR | {"stroke": "1000 m"}, "stroke: must be at most"),
        (pinned(COURSE_CHAIN, chain__links=10**6), "chain.links"),
    ],
)
def test_limits(task, cause):
    with pytest.raises(sizing.TaskError, match=cause):
        sizing.solve(task)


def test_a_huge_file_is_refused(tmp_path):
    (tmp_path / "task.toml").write_text("#" * 1_000_001)
    with pytest.raises(sizing.TaskError, match="larger than the limit"):
        sizing.solve(tmp_path / "task.toml")


@given(st.binary(max_size=40) | st.text('ab=,."„“[]{}\n1 #č', max_size=30).map(str.encode))
def test_any_file_gives_a_table_or_an_error(content):
    with contextlib.suppress(sizing.TaskError):
        table = read_content(content, "task")
        with contextlib.suppress(tomllib.TOMLDecodeError):
            assert table == tomllib.loads(decode(content, "task"))


ANYTHING = st.recursive(
    st.booleans() | st.integers() | st.floats() | st.text("0159 ,.kWNm/čВ-", max_size=9),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["a", "stress"]), inner, max_size=2),
    max_leaves=4,
)


@given(st.sampled_from([BELT, BOLTS, SCREW, SPROCKET, COURSE_KEY]), st.integers(0, 20), ANYTHING)
def test_any_value_of_a_key_gives_a_result_or_an_error(task, index, value):
    key = list(task)[index % len(task)]
    try:
        assert sizing.solve(task | {key: value}).to_dict()["values"]
    except sizing.TaskError as error:
        assert key in str(error) and error.message("sr") != str(error)
