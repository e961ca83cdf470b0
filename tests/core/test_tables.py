"""Spreadsheets as people save them give what a clean one gives, or a message naming the cell."""

import csv
import datetime
import io

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

PROJECT = '[[tables]]\nfile = "{}"\ncalculator = "line.liquid"\n'
HEADER = [
    "tag",
    "volume_flow [m3/h]",
    "Density (kg/m3)",
    "viscosity [cP]",
    "length [m]",
    "nominal_size",
    "schedule",
    "friction_margin [%]",
    "From",
]
ROWS = [
    ["101", "36.5", "998.2", "1.25", "1500", "4 in", "40", "10", "Año 1"],
    ["L-2", "300 gpm", "850", "2.5", "20.5", "6", "80", "", "V-1"],
]
seeded = settings(
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)


def delimited(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def read(site, content, name="lines.csv"):
    site.write(PROJECT.format(name))
    if isinstance(content, openpyxl.Workbook):
        content.save(site.folder / name)
    else:
        site.write(content if isinstance(content, bytes) else content.encode(), name)
    return site


def results(site):
    return {tag: item["results"] for tag, item in site.calc().items()}


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return book


@pytest.fixture
def clean(site):
    found = results(read(site, delimited([HEADER, *ROWS])))
    assert found["101"]["volume_flow"] == pytest.approx(36.5 / 3600)
    assert found["L-2"]["volume_flow"] == pytest.approx(0.0189270589)
    return found


@seeded
@given(
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    delimiter=st.sampled_from(",;\t"),
    changes=st.sets(
        st.sampled_from(["commas", "sep", "title", "units", "blank", "upper", "spaces"])
    ),
)
def test_any_way_of_saving_a_csv(site, clean, encoding, delimiter, changes):
    header, rows = [HEADER], ROWS
    if "commas" in changes:
        rows = [[cell.replace(".", ",").replace("1500", "1.500") for cell in row] for row in rows]
    if "upper" in changes:
        header = [[cell.upper() for cell in HEADER]]
    if "units" in changes:
        header = list(zip(*(f"{cell} ".split(" ")[:2] for cell in header[0]), strict=True))
    if "title" in changes:
        header = [["Line list, unit 100; rev. A"], [], *header]
    if "blank" in changes:
        rows = [rows[0], [], [""] * 9, rows[1], []]
    if "spaces" in changes:
        rows = [[f" {cell}\u00a0" for cell in row] for row in rows]
    text = f"sep={delimiter}\r\n" * ("sep" in changes) + delimited([*header, *rows], delimiter)
    assert results(read(site, text.encode(encoding))) == clean


@seeded
@given(st.text('tag,;\t"\n 1.length[m]', max_size=60))
def test_any_text_is_read_or_explained(site, text):
    done = read(site, "tag,length [m]\n" + text).run("calc", "--strict")
    assert done.exit_code in (1, 2)
    assert "--debug shows" not in done.stderr


def test_a_workbook_with_numbers_and_per_cent_cells(site, clean):
    book = workbook([["Title"], HEADER, [101, 36.5, 998.2, 1.25, 1500, 4, 40, 0.1], ROWS[1]])
    book.active["H3"].number_format = "0%"
    book.create_sheet("Cover", 0)["A1"] = "Notes"
    assert results(read(site, book, "lines.xlsx")) == clean


def test_a_merged_cell_speaks_for_each_of_its_rows(site):
    book = workbook([HEADER, *ROWS])
    book.active.merge_cells("H2:H3")
    assert read(site, book, "lines.xlsx").calc()["L-2"]["inputs"]["friction_margin"] == 0.1


@pytest.mark.parametrize(
    ("content", "told"),
    [
        ("=2*3", "no stored value"),
        ("#REF!", "spreadsheet error"),
        (datetime.date(2026, 1, 2), "date"),
        ("1,500", "decimal_separator"),
    ],
)
def test_a_cell_that_cannot_be_used_is_named(site, content, told):
    book = workbook([HEADER, ["L", 36, 998, 1, content, 4], ["M", 36, 998, 1, 10, 4]])
    done = read(site, book, "lines.xlsx").run("calc")
    assert done.exit_code == 1
    assert "lines.xlsx!E2: L: length:" in done.stderr
    assert told in done.stderr
    assert site.calc()["M"]["status"] == "ok"


@pytest.mark.parametrize(
    ("rows", "told"),
    [
        (
            [[*HEADER, "roughnes [mm]"], *ROWS],
            "J1: 'roughnes [mm]' is not an input. Did you mean 'roughness'?",
        ),
        ([[*HEADER, "Pressure [barg]"], *ROWS], "J1"),
        ([[*HEADER, "Length (ft)"], *ROWS], "J1: this column repeats lines.csv!E1"),
        ([HEADER, ROWS[0], ROWS[0]], "lines.csv!A3: 101: It is also in lines.csv!A2"),
        ([HEADER, [*ROWS[0], "5"]], "no header"),
        ([HEADER, ROWS[0], ["", *ROWS[1][1:]]], "A3"),
        ([HEADER, ["L", "1,5", "998.2", "1", "1.500", "4"]], "E2"),
    ],
    ids=["misspelt", "cut short", "repeated", "duplicate tag", "stray cell", "no tag", "mixed"],
)
def test_doubtful_tables(site, rows, told):
    done = read(site, delimited(rows)).run("calc")
    assert done.exit_code != 0
    assert told in done.stderr


def test_other_columns_are_data_and_are_reported_once(site):
    header = [*HEADER, "To", "P&ID", "Design pressure [barg]", "Test pressure [barg]"]
    done = read(site, delimited([header, *ROWS])).build()
    assert done.exit_code == 0
    assert done.stderr.count("From, To, P&ID") == 1
    assert "Año 1" in site.read("lists/lines.html")
    assert not (site.output / "datasheets").exists()


@pytest.mark.parametrize("transposed", [False, True])
def test_a_stream_table(site, transposed):
    rows = [
        ["Stream", "Mass flow", "Density", "Viscosity", "Enthalpy"],
        ["Unit", "t/h", "kg/m3", "cP", "kJ/kg"],
        ["S-1", "36", "1000", "1", "84"],
        ["S-2", "18", "500", "1", "90"],
    ]
    site.write(delimited(zip(*rows, strict=True) if transposed else rows), "streams.csv")
    site.write("""
        [[tables]]
        file = "streams.csv"
        streams = true
        [items.L]
        calculator = "line.liquid"
        stream = "S-2"
        length = "1 m"
        nominal_size = "4 in"
    """)
    assert site.calc()["L"]["results"]["volume_flow"] == pytest.approx(0.01)


def test_a_stream_table_that_gives_no_stream_is_reported(site):
    site.write("S-1,Stream\n36,Mass flow [t/h]\n1000,Density [kg/m3]\n", "streams.csv")
    site.write(f'[[tables]]\nfile = "streams.csv"\nstreams = true\n[items.L]{site.line}')
    assert "streams.csv has no stream" in site.run("calc").stderr


def test_the_blank_workbook_is_a_project_once_filled_in(site):
    file = site.folder / "lines.xlsx"
    assert site.command("describe", "line.liquid", "-o", file).exit_code == 0
    book = openpyxl.load_workbook(file)
    typed = {
        "tag": "L",
        "calculator": "line.liquid",
        "volume_flow": 36,
        "density": 1000,
        "viscosity": 1,
        "length": 10,
        "inside_diameter": 100,
    }
    for header in book.active[1]:
        book.active.cell(2, header.column, typed.get(header.value.split()[0]))
    assert book.active.data_validations.count > 1
    book.save(file)
    assert "1.273" in site.command("calc", file, "--units", "metric").stdout


def test_another_calculators_column_must_be_blank(site):
    header = "tag,calculator,mass_flow [kg/s],density [kg/m3],viscosity [cP],length [m],molar_mass"
    rows = [header, "A,line.liquid,1,1000,1,10,", "B,line.liquid,1,1000,1,10,18", "C,line.gas"]
    told = read(site, "\n".join(rows)).run("calc").stderr
    assert "G3: B: molar_mass: line.liquid has no such input. Leave the cell blank." in told
    assert ": A: molar_mass" not in told
