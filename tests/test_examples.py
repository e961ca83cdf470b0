"""The example projects, as `init` gives them."""

import json

import pytest

import workbench
from workbench.registry import Registry

#: What the gas plant's feed does not reach: a transmitter check, a typed total and a drain.
APART_FROM_THE_FEED = {"PDT-101", "FQ-101", "L-107"}


def start(site, example):
    assert site.command("init", site.folder, "--example", example).exit_code == 0
    return site


@pytest.fixture
def plant(site):
    return start(site, "gas-plant")


def test_between_them_they_use_every_calculator_without_error(site):
    items = []
    for example in ("gas-plant", "utilities"):
        site.command("init", site.folder / example, "--example", example)
        items += workbench.load(site.folder / example).calculate().values()
    assert [item.tag for item in items if item.status == "error"] == []
    used = {item.calculator.id for item in items}
    assert used == {calculator.id for calculator, _plugin in Registry().calculators}


def test_the_feed_reaches_every_linked_item_and_its_mass_is_kept(plant):
    before = plant.calc()
    plant.edit("degF,80,", "degF,84,", "streams.csv")
    plant.edit("lb/h,100000,", "lb/h,90000,", "streams.csv")
    after = plant.calc()
    assert {tag for tag in after if after[tag] == before[tag]} == APART_FROM_THE_FEED
    export, column = after["FE-101"]["results"], after["C-101"]["results"]
    leaving = export["mass_flow"] + column["distillate_mass_flow"] + column["bottoms_mass_flow"]
    assert leaving == pytest.approx(90_000 * 0.45359237 / 3600, rel=1e-9)


def test_after_an_issue_a_stream_marks_only_what_it_feeds(plant):
    assert plant.run("issue", "--revision", "A", "--format", "html").exit_code == 0
    plant.edit(",12000", ",13000", "streams.csv")
    changed = json.loads(plant.run("diff", "--json").stdout)["changed"]
    assert list(changed) == ["L-107"]
    plant.build()
    assert plant.read("lists/line-list.html").count('<td class="mark">Δ</td>') == 1
    assert "DRAFT" not in plant.read("datasheets/P-101.html")
