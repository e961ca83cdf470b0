"""What a datasheet shows, and how it fits its page."""

import re

import pypdf
import pytest

from workbench import figures
from workbench.project.reader import read_project
from workbench.project.run import Run
from workbench.registry import Registry
from workbench.report.case_charts import with_cases
from workbench.report.grids import Grid, merged
from workbench.units.display import Display


def test_a_check_shows_the_limit_of_a_case_that_has_its_own(site):
    site.write(f"""
        [items.L]{site.line}max_velocity = "3 m/s"
        cases.quiet.max_velocity = "1 m/s"
    """)
    site.build()
    assert "at most 3\u00a0m/s; Quiet: at most 1\u00a0m/s" in site.read("datasheets/L.html")


def test_a_curve_runs_on_to_the_highest_case(site):
    file = site.write("""
        [items.FE]
        calculator = "orifice.aga3"
        density = "1000 kg/m3"
        viscosity = "1 cP"
        phase = "liquid"
        pressure = "10 bara"
        temperature = "20 degC"
        pipe_diameter = "100 mm"
        bore_diameter = "50 mm"
        differential_pressure = "10 kPa"
        cases.max.differential_pressure = "40 kPa"
    """)
    registry = Registry()
    item = Run(read_project(file, registry), registry).results(working=True)["FE"]
    marks = with_cases(item.design.figures[0], item, Display()).marks
    points = {mark.label: mark.x for mark in marks if isinstance(mark, figures.Point)}
    assert points == pytest.approx({"Design": 10e3, "Max": 40e3})
    assert marks[0].x[-1] > 40e3


def test_a_short_spill_is_drawn_back_onto_the_page(site):
    site.write(f"[project]\ntemplates = 'style'\n[items.L]{site.line}")
    site.write("body:not(.compact) .revisions { break-before: page }", "style/house.css")
    assert site.run("build", "--jobs", "1").exit_code == 0
    assert len(pypdf.PdfReader(site.output / "datasheets/L.pdf").pages) == 1


def test_a_calculated_pressure_follows_a_gauge_input_but_a_vapor_pressure_does_not(site):
    site.write(f"""
        [project]
        units = "metric"
        [items.L]{site.line}inlet_pressure = "5 barg"
        vapor_pressure = "2.3 kPa"
    """)
    site.build()
    page = site.read("datasheets/L.html")
    units = dict(re.findall(r">(\w+) pressure</td>.*?>(bar[ag])<", page))
    assert units == {"Inlet": "barg", "Outlet": "barg", "Vapor": "bara"}


@pytest.mark.parametrize(
    ("typed", "shown"), [("2 barg", "200\u00a0kPa(g)"), ("2 bara", "200\u00a0kPa(a)")]
)
def test_a_sketch_shows_pressures_as_the_rows_do(site, typed, shown):
    site.write(f"""
        [items.P]
        calculator = "pump.centrifugal"
        volume_flow = "36 m3/h"
        density = "1000 kg/m3"
        viscosity = "1 cP"
        vapor_pressure = "2 kPa(a)"
        suction = {{ pressure = "{typed}", elevation = "2 m" }}
    """)
    assert site.build().exit_code == 0
    assert f">{shown}</text>" in site.read("datasheets/P.html")


def test_mappings_with_the_same_keys_share_a_grid_whatever_their_order():
    first = Grid("First", [("", ""), ("x", "")], [["a", "1"], ["b", "2"]])
    second = Grid("Second", [("", ""), ("y", "")], [["b", "4"], ["a", "3"]])
    (both,) = merged([first, second])
    assert both.rows == [["a", "1", "3"], ["b", "2", "4"]]
