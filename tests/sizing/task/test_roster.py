import contextlib

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import sizing
from sizing.task.roster import read_roster
from sizing.task.template import filled

COLUMNS = ["Snaga", "Kaišni par"]
CLEAN = [("Đak 1", {"Snaga": "1,5", "Kaišni par": "zupčasti"}), ("Đak 2", {"Snaga": "4", "Kaišni par": "uski"})]
TEXT = "Ime;Snaga;Kaišni par\nĐak 1;1,5;zupčasti\nĐak 2;4;uski\n"


def read(tmp_path, text, encoding="utf-8"):
    (tmp_path / "roster.csv").write_bytes(text.encode(encoding))
    return read_roster(tmp_path / "roster.csv", COLUMNS).rows


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (TEXT, "utf-8-sig"),
        (TEXT.replace(";", "\t").replace("\n", "\r\n"), "utf-16"),
        (TEXT.replace("\n", "\r"), "cp1250"),
        (TEXT.replace("1,5", '"1,5"').replace(";", ","), "utf-8"),
        ("Spisak, 2026;;\n\n" + TEXT.replace("\n", "\n;;\n"), "utf-8"),
        ("sep=;\n" + TEXT.replace(";", " ; "), "utf-8"),
        (TEXT.replace("Snaga;Kaišni par", "SNAGA;kaisni  par"), "utf-8"),
        (TEXT.replace("Snaga;Kaišni par", "Снага;Каишни пар"), "utf-8"),
    ],
)
def test_a_roster_as_it_is_saved(tmp_path, text, encoding):
    assert [(row.name, row.cells) for row in read(tmp_path, text, encoding)] == CLEAN


def test_a_decimal_comma_that_shifts_the_cells_stops_its_row_alone(tmp_path):
    first, second = read(tmp_path, TEXT.replace(";", ","))
    assert "decimal comma" in first.problem.render() and second.problem is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (TEXT.replace("Snaga", "Snga"), 'no column "Snaga".*Snga'),
        (TEXT.replace("Ime", "Snaga"), "more than one column"),
        (TEXT.replace("zup", '"zup'), "quote"),
        (TEXT.partition("\n")[0], "no rows"),
        (TEXT + "a;1;v\n" * 5000, "more than 5000 rows"),
    ],
    ids=["missing", "twice", "quote", "empty", "long"],
)
def test_what_cannot_be_read_is_refused(tmp_path, text, cause):
    with pytest.raises(sizing.TaskError, match=cause):
        read(tmp_path, text)


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        for row in rows:
            page.append(row)
    book.save(path)
    return path


def test_a_workbook_keeps_its_numbers(tmp_path):
    rows = [["Spisak"], [], [None, "Ime", *COLUMNS], [None, 7, 1.125, "uski"]]
    (row,) = read_roster(workbook(tmp_path / "a.xlsx", one=rows), COLUMNS).rows
    task = filled({"kind": "key", "shaft_diameter": "20 mm", "power": "{Snaga} kW", "speed": "{Snaga} rpm"}, row.cells)
    assert (row.name, row.number, sizing.solve(task).values["key.n"].value) == ("7", 4, 1.125)


def test_of_two_sheets_one_has_to_be_named(tmp_path):
    path = workbook(tmp_path / "a.xlsx", one=[COLUMNS, [1, "v"]], two=[COLUMNS, [2, "v"]])
    with pytest.raises(sizing.TaskError, match="one, two"):
        read_roster(path, COLUMNS)
    assert read_roster(path, COLUMNS, "two").rows[0].cells["Snaga"] == "2"


def test_a_cell_is_a_value_and_never_toml_or_a_template():
    cell = '"\nkind = "key" # {b}'
    assert filled({"title": "{{{a}}}", "x": ["{a}"]}, {"a": cell, "b": "no"}) == {"title": f"{{{cell}}}", "x": [cell]}


def test_a_cell_may_bring_its_own_unit_but_may_not_be_empty():
    assert filled({"force": "{F} kN"}, {"F": "900 daN"}) == {"force": "900 daN"}
    with pytest.raises(sizing.TaskError, match=r'motor.speed: .*"n" is empty'):
        filled({"motor": {"speed": "{n} rpm"}}, {"n": ""})


@given(
    st.sampled_from([b"", TEXT.encode(), b"PK\x03\x04"]),
    st.binary(max_size=12) | st.text(';,"\n\t1a ', max_size=25).map(str.encode),
)
def test_any_file_gives_rows_or_an_error(tmp_path_factory, start, rest):
    path = tmp_path_factory.getbasetemp() / "any.csv"
    path.write_bytes(start + rest)
    with contextlib.suppress(sizing.TaskError):
        assert all(list(row.cells) == COLUMNS for row in read_roster(path, COLUMNS).rows)
