"""Project files: precedence, links, cases, and what a mistake is told."""

import pytest

import workbench


def errors(item):
    return {each["field"]: each for each in item["messages"] if each["level"] == "error"}


def test_precedence_and_origins(site):
    site.write("""
        [streams.S]
        mass_flow = "10 kg/s"
        density = "900 kg/m3"
        viscosity = "2 cP"
        pressure = "5 bara"
        [defaults."line.liquid"]
        density = "1 kg/m3"
        roughness = "0.1 mm"
        [items.L]
        calculator = "line.liquid"
        stream = "S"
        viscosity = "3 cP"
        length = "10 m"
        nominal_size = "4 in"
        [items.L.cases.low]
        volume_flow = "3.6 m3/h"
    """)
    item = site.calc()["L"]
    wanted = {
        "viscosity": "typed",
        "density": "stream",
        "roughness": "project",
        "schedule": "default",
    }
    assert wanted.items() <= item["origins"].items()
    assert item["inputs"]["viscosity"] == 0.003
    assert item["inputs"]["inlet_pressure"] == 5e5
    assert item["cases"]["low"]["results"]["mass_flow"] == pytest.approx(0.9)
    assert item["units"]["pressure_drop"] == "Pa"


def test_one_run_reports_every_error_and_finishes_the_other_items(site):
    site.write(f"""
        [items.good]{site.line}
        [items.bad]
        calculator = "line.liquid"
        volume_flow = "-1 m3/h"
        density = 1000
        viscosty = "1 cP"
        [items.unknown]
        calculator = "line.liqid"
    """)
    done, items = site.run("calc"), site.calc()
    assert done.exit_code == 1
    assert items["good"]["status"] == "ok"
    assert errors(items["bad"]).keys() == {"volume_flow", "density", "viscosty", "length"}
    assert items["bad"]["results"] == {}
    assert "project.toml: bad: viscosty:" in done.stderr
    assert "Did you mean 'viscosity'?" in done.stderr
    assert "Did you mean 'line.liquid'?" in done.stderr


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("[items.L]\nlength = 10 m", "line 2"),
        ("[item.L]\ncalculator = 'x'", "Did you mean 'items'?"),
        ("[project]\nunits = 'imperial'", "si, metric, us"),
        ("[project]\natmospheric_pressure = '1 barg'", "atmospheric_pressure"),
        ("[project.display]\npressure = 'kg'", "display.pressure"),
        ("[defaults.line.liquid]\nlength = '1 m'", "needs quotes"),
        ("[[tables]]\nfile = 'absent.csv'", "absent.csv"),
        ("items = 3", "[items.NAME]"),
        ("a = " + "[" * 5000 + "]" * 5000, "nested"),
        ("", "no items"),
    ],
    ids=range(10),
)
def test_an_unreadable_project_exits_with_2(site, text, told):
    site.write(text)
    done = site.run("calc")
    assert (done.exit_code, done.stdout) == (2, "")
    assert told in done.stderr


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_project_file_in_any_encoding(site, encoding):
    text = f'[items."Línea"]{site.line}temperature = "20 °C"\n'.replace("\n", "\r\n")
    site.write(text.encode(encoding))
    assert site.calc()["Línea"]["inputs"]["temperature"] == 293.15


def test_strict_fails_on_a_warning(site):
    site.write(f'[items.L]{site.line}inlet_pressure = "5 bar"')
    assert site.run("calc").exit_code == 0
    assert site.run("calc", "--strict").exit_code == 1


def test_links_are_calculated_in_order_and_follow_cases(site):
    site.write(f"""
        [items."B.2"]{site.water}
        inside_diameter = "100 mm"
        volume_flow = "from A.1.volume_flow"
        inlet_pressure = "from A.1.outlet_pressure"
        cases.low = {{}}
        [items."A.1"]{site.line}
        inlet_pressure = "5 bara"
        cases.low.volume_flow = "18 m3/h"
    """)
    items = site.calc()
    assert items["B.2"]["inputs"]["inlet_pressure"] == items["A.1"]["results"]["outlet_pressure"]
    assert items["B.2"]["origins"]["inlet_pressure"] == "link"
    assert items["B.2"]["cases"]["low"]["results"]["volume_flow"] == pytest.approx(0.005)
    assert site.calc("B.2") == {"B.2": items["B.2"]}


@pytest.mark.parametrize(
    ("link", "code"),
    [
        ("from X.outlet_pressure", "broken-link"),
        ("from A.outlet_presure", "broken-link"),
        ("from A.pressure_drop", "broken-link"),
        ("from bad.outlet_pressure", "upstream-failed"),
        ("from C.outlet_pressure", "link-cycle"),
    ],
)
def test_bad_links(site, link, code):
    site.write(f"""
        [items.A]{site.line}inlet_pressure = "5 bara"
        [items.bad]{site.water}
        [items.B]{site.line}inlet_pressure = "{link}"
        [items.C]{site.line}inlet_pressure = "from B.outlet_pressure"
    """)
    items = site.calc()
    assert [each["code"] for each in items["B"]["messages"]] == [code]
    assert (items["A"]["status"], items["C"]["status"]) == ("ok", "error")


def test_a_case_rates_the_designed_size_and_its_failure_shows_on_the_item(site):
    site.write(f"""
        [items.L]{site.water}
        volume_flow = "36 m3/h"
        max_velocity = "2.5 m/s"
        cases.max.volume_flow = "72 m3/h"
        cases.other.nominal_size = "6 in"
    """)
    item = site.calc()["L"]
    assert (
        item["results"]["nominal_size"] == item["cases"]["max"]["results"]["nominal_size"] == "3 in"
    )
    assert item["status"] == "warning"
    assert [each["code"] for each in item["messages"] if each["level"] == "warning"] == [
        "velocity-limit",
        "equipment-changed",
    ]


def test_a_hold_on_no_input_is_an_error(site):
    site.write(f'[items.L]{site.line}holds = {{ lenght = "pending" }}')
    assert "length" in errors(site.calc()["L"])["holds.lenght"]["text"]


def test_a_linked_standard_flow_keeps_its_moles(site):
    gas = """
        calculator = "line.gas"
        inlet_pressure = "20 bara"
        temperature = "20 degC"
        molar_mass = "18 g/mol"
        viscosity = "0.011 cP"
        inside_diameter = "300 mm"
        length = "10 m"
    """
    site.write(f"""
        [items.A]{gas}standard_flow = "5000 Nm3/h"
        [items.B]{gas}standard_flow = "from A.standard_flow"
        base_temperature = "20 degC"
    """)
    items = site.calc()
    assert items["B"]["results"]["mass_flow"] == pytest.approx(items["A"]["results"]["mass_flow"])


def test_from_python(site):
    inputs = {
        "volume_flow": "36 m3/h",
        "density": "1000 kg/m3",
        "viscosity": "1 cP",
        "length": "1 m",
    }
    result = workbench.calculate("line.liquid", inside_diameter="100 mm", **inputs)
    assert result.results["velocity"] == pytest.approx(1.27324, rel=1e-5)
    with pytest.raises(workbench.InputError, match="inside_diameter"):
        workbench.calculate("line.liquid", inside_diameter=100, **inputs)
    site.write(f"[items.L]{site.line}")
    assert workbench.load(site.folder).calculate()["L"].status == "ok"
    assert workbench.build(site.folder, format="html").book.is_file()


def test_a_streams_density_is_not_passed_over(site):
    site.write("""
        [streams.S]
        pressure = "50 bara"
        temperature = "300 K"
        molar_mass = "20 g/mol"
        density = "55 kg/m3"
        viscosity = "0.012 cP"
        mass_flow = "1 kg/s"
        [items.L]
        calculator = "line.gas"
        stream = "S"
        length = "10 m"
        nominal_size = "4 in"
    """)
    ideal = 50e5 * 0.020 / (8.314462618 * 300)
    assert site.calc()["L"]["inputs"]["compressibility"] == pytest.approx(ideal / 55)
