"""The output of a build: its files, its cache, and its safety."""

import json
import os
import subprocess
import sys
from pathlib import Path

import openpyxl
import pypdf
import pytest
from filelock import FileLock

from workbench.report import pdf, press

LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
    '<rect width="{}" height="9"/></svg>'
)
PLUGIN = """
import workbench

@workbench.hookimpl
def workbench_review(item):
    return [workbench.Message("note", "firm", "Remark one")]
"""


@pytest.fixture
def plant(site):
    site.write(LOGO.format(1), "logo.svg")
    site.write(":root { --primary: #111111; }", "style/house.css")
    site.write(PLUGIN, "plugins/firm.py")
    site.write("tag,stream,length [m],nominal_size\nC,S,30,4\n", "lines.csv")
    site.write(f"""
        [project]
        logo = "logo.svg"
        templates = "style"
        language = "en"
        [fluids.oil]
        package = "constant"
        phase = "liquid"
        density = "850 kg/m3"
        viscosity = "3 cP"
        [streams.S]
        fluid = "oil"
        temperature = "20 degC"
        pressure = "from A.outlet_pressure"
        mass_flow = "5 kg/s"
        [items.A]{site.line}inlet_pressure = "5 bara"
        holds.length = "Plot plan pending"
        [items.B]
        calculator = "line.liquid"
        stream = "S"
        length = "10 m"
        nominal_size = "3 in"
        [[tables]]
        file = "lines.csv"
        calculator = "line.liquid"
    """)
    return site


def test_the_book_and_its_index(plant):
    plant.edit("[[tables]]", f"[items.broken]{plant.water}\n[[tables]]")
    assert plant.run("build", "--jobs", "1").exit_code == 1
    assert plant.files().keys() == {
        *("book.pdf", "summary.xlsx", "results.json", "lists/lines.pdf"),
        *(f"{folder}/{tag}.pdf" for folder in ("datasheets", "notes") for tag in "AB"),
    }
    book = pypdf.PdfReader(plant.output / "book.pdf")
    pages = [page.extract_text() for page in book.pages]
    datasheet, note = next(line for line in pages[1].splitlines() if line.startswith("B ")).split()[
        -2:
    ]
    assert "DS-B" in pages[int(datasheet) - 1]
    assert "CN-B" in pages[int(note) - 1]
    assert "broken" in pages[2]
    assert "Plot plan pending" in pages[2]
    assert "B · Liquid line" in [mark.title for mark in book.outline if not isinstance(mark, list)]
    assert book.pages[-1].mediabox.width > book.pages[-1].mediabox.height


def test_the_summary_has_numbers_under_units(plant):
    plant.build("--units", "metric")
    header, first, *_rest = openpyxl.load_workbook(plant.output / "summary.xlsx")[
        "line.liquid"
    ].values
    assert first[header.index("Volume flow [m3/h]")] == 36
    assert json.loads(plant.read("results.json"))["items"] == plant.calc()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("project.toml", "10 m", "11 m"),
        ("project.toml", "3 cP", "4 cP"),
        ("project.toml", "5 bara", "6 bara"),
        ("project.toml", '"en"', '"es"'),
        ("project.toml", "Plot plan", "Survey"),
        ("lines.csv", "30", "31"),
        ("style/house.css", "111111", "222222"),
        ("logo.svg", 'width="1"', 'width="2"'),
        ("plugins/firm.py", "Remark one", "Remark two"),
    ],
)
def test_a_rebuild_gives_what_a_clean_build_gives(plant, name, old, new):
    options = ("--plugins", plant.folder / "plugins")
    plant.build(*options)
    before = plant.files()
    plant.edit(old, new, name)
    plant.build(*options)
    plant.build(*options, "-o", plant.folder / "clean")
    assert plant.files() == plant.files(plant.folder / "clean") != before


def test_an_issue_or_a_new_library_version_is_noticed(plant, monkeypatch):
    plant.build()
    plant.run("issue", "--revision", "A", "--format", "html")
    plant.build()
    assert "DRAFT" not in plant.read("datasheets/A.html")
    written = (plant.output / "datasheets/A.html").stat().st_ino
    (plant.folder / "site/library-2.0.dist-info").mkdir(parents=True)
    monkeypatch.syspath_prepend(plant.folder / "site")
    plant.build()
    assert (plant.output / "datasheets/A.html").stat().st_ino != written


def test_only_what_changed_is_rendered_again(plant):
    plant.build()
    sheets = [plant.output / f"datasheets/{tag}.html" for tag in "AB"]
    before = [sheet.stat().st_ino for sheet in sheets]
    plant.edit("10 m", "11 m")
    plant.build()
    assert [sheet.stat().st_ino == old for sheet, old in zip(sheets, before, strict=True)] == [
        True,
        False,
    ]
    sheets[0].write_text("damaged")
    plant.build()
    assert "Liquid line" in sheets[0].read_text(encoding="utf-8")


def test_a_failed_item_leaves_no_old_sheet_and_others_files_are_safe(plant):
    plant.build()
    mine = plant.write("mine", "build/datasheets/markup.html")
    plant.edit("10 m", "10 kg")
    assert plant.build().exit_code == 1
    assert {file.name for file in mine.parent.iterdir()} == {"A.html", "markup.html"}


def test_only_leaves_the_other_sheets(plant):
    plant.build()
    assert plant.build("--only", "B").exit_code == 0
    assert "datasheets/A.html" in plant.files()
    assert "only some" in plant.read("book.html")


def test_the_same_inputs_give_the_same_bytes_from_any_number_of_processes(site):
    site.write("".join(f"[items.L{number}]{site.line}" for number in range(4)))
    command = [sys.executable, "-m", "workbench", "build", site.folder, "--jobs", "2"]
    subprocess.run(command, check=True, capture_output=True)
    site.run("build", "--jobs", "1", "-o", site.folder / "again")
    assert site.files() == site.files(site.folder / "again")


def test_text_stays_text_and_tags_get_safe_names(site):
    tags = ['6"-P-101/A', "../x", "CON", "p-1", "P-1"]
    hostile = "service = '=1+1 <script>$x$ {y}'\ncases.'<b>$a$' = {}\n"
    site.write("".join(f"[items.'{tag}']{site.line}{hostile}" for tag in tags))
    assert site.build().exit_code == 0
    sheets = [name for name in site.files() if name.startswith("datasheets/")]
    assert len({name.casefold() for name in sheets}) == len(tags)
    assert not any(name.count("/") > 1 or '"' in name or "/CON." in name for name in sheets)
    page = site.read(sheets[0])
    assert "<script>" not in page
    assert "&lt;b&gt;$a$</text>" in page
    assert openpyxl.load_workbook(site.output / "summary.xlsx").active["C2"].data_type == "s"


def test_templates_are_sandboxed(plant):
    plant.write("{{ item.__class__.__init__.__globals__ }}", "style/note.html")
    done = plant.build()
    assert done.exit_code == 1
    assert "SecurityError" in done.stderr
    assert "datasheets/A.html" not in plant.files()


def test_rendering_reads_only_from_its_own_folders(tmp_path):
    for name in ("project/inside.svg", "outside.svg"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(LOGO.format(1))
    fetcher = pdf._fetcher((tmp_path / "project",))
    fetcher.fetch((tmp_path / "project/inside.svg").as_uri()).close()
    for url in ((tmp_path / "outside.svg").as_uri(), "http://example.invalid/logo.svg"):
        with pytest.raises(ValueError, match=r"outside the project|disallowed protocol"):
            fetcher.fetch(url)


@pytest.mark.parametrize(
    ("failure", "status", "told"),
    [
        (KeyboardInterrupt(), 130, "Interrupted"),
        (OSError(28, "No space left on device"), 2, "No space left"),
    ],
)
def test_an_interrupted_build_changes_nothing(plant, monkeypatch, failure, status, told):
    plant.build()
    before = plant.files()
    plant.edit("5 bara", "6 bara")
    write_bytes = Path.write_bytes

    def fail_on_a_note(file, content):
        write_bytes(file, content[:10])
        if "notes" in file.parts:
            raise failure

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", fail_on_a_note)
        done = plant.build()
    assert (done.exit_code, plant.files()) == (status, before)
    assert told in done.stderr
    plant.build()
    plant.build("-o", plant.folder / "clean")
    assert plant.files() == plant.files(plant.folder / "clean")


def test_a_file_that_cannot_be_replaced(plant):
    (plant.output / "summary.xlsx/held").mkdir(parents=True)
    done = plant.build()
    assert done.exit_code == 2
    assert "summary.xlsx cannot be written" in done.stderr


def test_two_builds_at_once(plant):
    plant.build()
    with FileLock(plant.output / ".workbench/lock"):
        assert "Another build" in plant.build().stderr


class Fatal:
    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies():
    with pytest.raises(press.ProjectError, match="process died"):
        list(press.run_jobs(enumerate([Fatal()] * 8), 8, press.Order(jobs=2)))


def test_without_pango_html_works_and_pdf_says_what_to_install(site):
    site.write(f"[items.L]{site.line}")
    site.write("raise OSError('cannot load library pango')", "no-pango/weasyprint.py")
    environment = os.environ | {"PYTHONPATH": str(site.folder / "no-pango")}
    command = [sys.executable, "-m", "workbench", "build", site.folder]
    as_pdf = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert as_pdf.returncode == 2
    assert "apt install libpango" in as_pdf.stderr
    subprocess.run([*command, "--format", "html"], env=environment, check=True, capture_output=True)


def test_a_long_list_is_numbered_through_its_parts(site, monkeypatch):
    monkeypatch.setattr("workbench.report.lists.ROWS_PER_PART", 2)
    rows = "".join(f"L{number},line.liquid,9 m3/h,1 kg/L,1 cP,5 m,2\n" for number in range(5))
    file = site.write(
        f"tag,calculator,volume_flow,density,viscosity,length,nominal_size\n{rows}", "l.csv"
    )
    assert site.command("build", file, "--jobs", "1").exit_code == 0
    text = site.read("lists/l.pdf")
    assert "Sheet 3 of 3" in text
    assert "Sheet 1 of 1" not in text
    assert text.count("Not issued") == 1


def test_an_input_is_never_replaced_by_an_output_of_the_same_name(site):
    workbook = openpyxl.Workbook()
    workbook.active.append(["tag", "length [m]", "volume_flow [m3/h]"])
    workbook.active.append(["A", 30, 36])
    workbook.save(site.folder / "summary.xlsx")
    site.write('[[tables]]\nfile = "summary.xlsx"\ncalculator = "line.liquid"')
    before = site.files(site.folder)
    done = site.build("-o", site.folder)
    assert done.exit_code == 2
    assert "summary.xlsx, which the project reads" in " ".join(done.stderr.split())
    assert site.files(site.folder) == before
