"""A firm's plugins: all four hooks, the scaffold, and what happens when one is at fault."""

import importlib
import re
import subprocess
import sys
from pathlib import Path

import attrs
import pytest

import workbench
from workbench import hooks, testing

ROOT = Path(__file__).parents[2]
PLUGIN = """
import attrs
from workbench import Calculator, hookimpl, kinds, quantity

@attrs.frozen(kw_only=True)
class Inputs:
    side: float = quantity(kinds.LENGTH, "Side", symbol="a", above=0)

@attrs.frozen(kw_only=True)
class Results:
    area: float = quantity(kinds.AREA, "Area")

def rate(inputs, sheet):
    return Results(area=sheet.step("Area", "A = a**2", kinds.AREA))

CALCULATOR = Calculator(
    id="firm.square", title="Square", inputs=Inputs, results=Results, procedure=rate,
    example={"side": "2 m"},
)

@hookimpl
def workbench_calculators():
    return [CALCULATOR]
"""


@pytest.fixture
def firm(site, monkeypatch):
    site.write(PLUGIN, "plugins/square.py")
    site.write(f'[items.S]\ncalculator = "firm.square"\nside = "3 m"\n[items.L]{site.line}')
    monkeypatch.setenv("WORKBENCH_PLUGINS", str(site.folder / "plugins"))
    return site


@pytest.fixture
def square():
    names = {"__name__": __name__}
    exec(PLUGIN, names)
    return names["CALCULATOR"]


def test_a_loose_plugin_gets_documents_and_is_named(firm):
    assert firm.build().exit_code == 0
    assert "square.py" in firm.read("notes/S.html")
    assert "firm.square" in firm.command("list").stdout
    assert firm.calc()["S"]["results"] == {"area": 9}


def test_a_project_folder_runs_no_code_by_itself(firm, monkeypatch):
    monkeypatch.delenv("WORKBENCH_PLUGINS")
    assert firm.calc()["S"]["status"] == "error"
    assert firm.calc("--plugins", firm.folder / "plugins")["S"]["status"] == "ok"


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("import absent_library", "absent_library"),
        ("def (", "SyntaxError"),
        ("raise SystemExit(3)", "SystemExit"),
        ("REQUIRES_API = 99", "API 99"),
        (PLUGIN.replace('quantity(kinds.AREA, "Area")', "0.0"), "Results.area"),
        (PLUGIN.replace("above=0", 'default="1 kg"'), "default of side"),
        (PLUGIN.replace("workbench_calculators", "workbench_calculator"), "workbench_calculator"),
        (PLUGIN.replace("[CALCULATOR]", "[Inputs]"), "not a Calculator"),
    ],
    ids=range(8),
)
def test_a_plugin_that_fails_to_load_is_named_and_the_rest_work(firm, text, reason):
    firm.write(text, "plugins/faulty.py")
    done = firm.run("calc")
    assert done.exit_code == 0
    assert re.search(f"faulty.py was not loaded: .*{reason}", done.stderr)
    assert firm.command("doctor").exit_code == 1


@pytest.mark.parametrize("area", ["1 / 0", 'float("nan")', '"nine"'])
def test_a_calculator_that_breaks_fails_only_its_item(firm, area):
    firm.edit('sheet.step("Area", "A = a**2", kinds.AREA)', area, "plugins/square.py")
    items = firm.calc()
    assert (items["S"]["status"], items["S"]["results"], items["L"]["status"]) == (
        "error",
        {},
        "ok",
    )


def test_two_plugins_with_one_id(firm):
    firm.write(PLUGIN.replace("a**2", "2 * a**2"), "plugins/twin.py")
    assert "square.py, twin.py" in firm.calc()["S"]["messages"][0]["text"]
    firm.edit("procedure=rate,", "procedure=rate, replaces=True,", "plugins/twin.py")
    assert firm.calc()["S"]["results"] == {"area": 18}


def test_a_review_rule_that_breaks_passes_nothing(firm):
    firm.write(
        "import workbench\n@workbench.hookimpl\ndef workbench_review(item): 1 / 0",
        "plugins/rule.py",
    )
    assert firm.calc()["L"]["messages"][0]["code"] == "review-failed"


def test_the_in_house_example_uses_every_hook(site, monkeypatch):
    example = ROOT / "examples/in-house-plugin"
    monkeypatch.syspath_prepend(example)
    site.write("from acme_process import *", "plugins/acme.py")
    site.write((example / "example/project.toml").read_bytes())
    options = ("--plugins", site.folder / "plugins")
    items = site.calc(*options)
    assert items["T-1"]["results"]["volume"] == pytest.approx(23000 * 1.5 / 1150)
    assert items["T-1"]["origins"]["density"] == "package"
    assert "acme-slow-brine" in [each["code"] for each in items["L-1"]["messages"]]
    site.build(*options)
    assert "Form PR-07" in site.read("datasheets/L-1.html")
    assert "stroke: #1f4166" not in site.read("datasheets/L-1.html")

    site.write("The project's own", "style/title_block.html")
    site.edit("[project]", '[project]\ntemplates = "style"')
    site.build(*options)
    assert "The project's own" in site.read("datasheets/L-1.html")
    for check in testing.CHECKS:
        check(importlib.import_module("acme_process.tank").CALCULATOR)


def test_the_scaffold_passes_its_own_tests(site):
    folder = site.folder / "Firm tools"
    assert site.command("new-plugin", folder).exit_code == 0
    done = subprocess.run(
        [sys.executable, "-m", "pytest", "-q"], cwd=folder, capture_output=True, text=True
    )
    assert f"{len(testing.CHECKS)} passed" in done.stdout
    assert site.command("new-plugin", folder).exit_code == 2


@pytest.mark.parametrize(
    ("check", "area"),
    [
        (testing.check_working, lambda inputs, sheet: sheet.step("Area", "A = a**2", value=5.0)),
        (
            testing.check_random_inputs,
            lambda inputs, sheet: sheet.step("Area", "A = sqrt(a - 1.5)"),
        ),
        (testing.check_rating, lambda inputs, sheet: 2.0 if sheet.design else 1.0),
        (testing.check_example, lambda inputs, sheet: 1 / 0),
        (testing.check_reference_cases, lambda inputs, sheet: 4.0),
        (testing.check_translations, lambda inputs, sheet: 4.0),
    ],
)
def test_the_kit_finds_faults(square, check, area):
    faulty = attrs.evolve(square, procedure=lambda *both: square.results(area=area(*both)))
    with pytest.raises(AssertionError):
        check(faulty)


def test_verify_reports_a_firms_cases_by_origin(firm):
    cases = "[items.T]\ncalculator='firm.square'\nside='2 m'\n"
    cases += "[expect.T]\norigin='peer: a ruler'\narea={si=4.1, rel=0.01}"
    firm.edit("procedure=rate,", f"procedure=rate, reference_cases={cases!r},", "plugins/square.py")
    done = firm.command(
        "verify", "firm.square", "line.liquid", "-o", firm.output / "validation.pdf"
    )
    assert done.exit_code == 1
    assert re.search(r"firm.square +0 +1 +0 +1", done.stdout)
    report = firm.read("validation.pdf")
    for told in (
        "peer: a ruler",
        "−2.4",
        "No published figure checks",
        "Crane's equivalent lengths",
    ):
        assert told in report


def test_every_hook_and_public_name_is_documented():
    manual = (ROOT / "docs/api.md").read_text(encoding="utf-8")
    names = [name for name in vars(hooks) if name.startswith("workbench_")]
    names += [*workbench.__all__, *testing.__all__]
    names += [name for name in vars(workbench.Worksheet) if not name.startswith("_")]
    assert [name for name in names if not re.search(rf"`(sheet\.)?{name}\b", manual)] == []
