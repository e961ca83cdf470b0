"""Issuing, revision marks and `diff`."""

import json
import re
import shutil
from pathlib import Path

import pytest


@pytest.fixture
def issued(site):
    site.write(f"""
        [streams.S]
        volume_flow = "36 m3/h"
        viscosity = "1.1 cP"
        [items.A]
        calculator = "line.liquid"
        stream = "S"
        density = "1000 kg/m3"
        length = "100 m"
        inside_diameter = "100 mm"
        inlet_pressure = "5 bara"
        [items.B]{site.line}inlet_pressure = "from A.outlet_pressure"
        [items.C]{site.line}
    """)
    assert issue(site, "A", "--purpose", "For review").exit_code == 0
    return site


def issue(site, revision, *options):
    return site.run("issue", "--revision", revision, "--format", "html", *options)


def marked(page, mark):
    rows = [row for row in page.split("<tr") if f'<td class="mark">{mark}</td>' in row]
    return {re.search(r'<td class="label".*?>([^<]*)', row)[1] for row in rows}


def test_exactly_the_rows_that_a_stream_changes_are_marked(issued):
    issued.edit("1.1 cP", "2 cP")
    issued.build()
    assert marked(issued.read("datasheets/A.html"), "Δ") == {
        "Viscosity",
        "Reynolds number",
        "Friction factor with margin",
        "Pressure gradient",
        "Loss in straight pipe",
        "Pressure drop",
        "Outlet pressure",
    }
    assert marked(issued.read("datasheets/B.html"), "Δ") == {"Inlet pressure", "Outlet pressure"}
    assert "DRAFT" in issued.read("datasheets/B.html")
    assert "DRAFT" not in issued.read("datasheets/C.html")


def test_each_document_keeps_its_own_history(issued):
    first = issued.files(issued.folder / "issued/A")
    issued.edit("5 bara", "6 bara")
    assert issue(issued, "B", "--purpose", "For design").exit_code == 0
    second = {
        name: each.decode(errors="ignore")
        for name, each in issued.files(issued.folder / "issued/B").items()
    }
    assert marked(second["datasheets/A.html"], "B") == {"Inlet pressure", "Outlet pressure"}
    assert "For review" in second["datasheets/A.html"]
    assert "For design" not in second["datasheets/C.html"]
    assert "6 bara" in second["inputs/project.toml"]
    assert issued.files(issued.folder / "issued/A") == first


def test_diff(issued):
    assert "Nothing has changed" in issued.run("diff").stdout
    issued.edit("5 bara", "500 kPa")
    assert "Nothing has changed" in issued.run("diff").stdout
    issued.edit("500 kPa", "600 kPa")
    issued.edit("items.C", "items.D")
    found = json.loads(issued.run("diff", "--json").stdout)
    assert (found["added"], found["removed"], list(found["changed"])) == (["D"], ["C"], ["A", "B"])
    change = {"part": "inputs", "field": "inlet_pressure", "case": None, "old": 5e5, "new": 6e5}
    assert change in found["changed"]["A"]
    assert re.search(r"Inlet pressure +500 +600 +kPa", issued.run("diff").stdout)


def test_an_issue_never_overwrites_and_refuses_errors(issued):
    before = issued.files(issued.folder / "issued")
    assert issue(issued, "a").exit_code == 2
    assert issue(issued, "../B").exit_code == 2
    assert issued.build("-o", issued.folder / "issued/A").exit_code == 2
    issued.edit("5 bara", "5 kg")
    assert issue(issued, "B").exit_code == 1
    assert issued.files(issued.folder / "issued") == before


def test_an_issue_of_format_1_still_opens(site):
    shutil.copytree(Path(__file__).with_name("format_1"), site.folder, dirs_exist_ok=True)
    assert "Nothing has changed since revision A" in site.run("diff").stdout
