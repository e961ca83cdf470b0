"""The commands that a newcomer meets first, and what they import."""

import json
import subprocess
import sys

import pytest

from workbench.registry import Registry


def imported_by(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "workbench", *map(str, arguments)]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stderr.splitlines()
    return {line.rpartition("|")[2].strip() for line in lines}


def test_help_imports_no_numerical_or_pdf_library():
    heavy = {"numpy", "scipy", "pint", "fluids", "weasyprint", "matplotlib", "pikepdf"}
    assert not imported_by("--help") & heavy


def test_typed_properties_import_no_thermodynamics(site):
    site.write(f"[items.L]{site.line}")
    assert not imported_by("calc", site.folder) & {"thermo", "CoolProp", "weasyprint"}


def test_init_gives_a_project_that_builds_and_never_overwrites(site):
    assert site.run("init").exit_code == 0
    assert site.build("--strict").exit_code == 0
    assert site.run("init").exit_code == 2


def test_doctor(site):
    done = site.command("doctor")
    assert done.exit_code == 0
    assert "WeasyPrint" in done.stdout


@pytest.mark.parametrize("calculator", [each.id for each, _plugin in Registry().calculators])
def test_the_described_example_runs(site, calculator):
    described = json.loads(site.command("describe", calculator, "--json").stdout)
    assert described["inputs"]
    site.write(site.command("describe", calculator).stdout.partition("\nExample\n")[2])
    assert site.run("calc").exit_code == 0
