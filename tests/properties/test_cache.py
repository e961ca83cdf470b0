"""Component records on disk save time and change no result."""

import os
import subprocess
import sys

import pytest

from workbench_properties.databank import store
from workbench_properties.databank.curves import tabulate

SCRIPT = """
import pathlib, sys, workbench
from workbench_properties.databank import store
store.folder = lambda: pathlib.Path(sys.argv[1])
fluid = {"package": "srk", "composition": {"C1": 0.6, "toluene": 0.4}}
item = workbench.calculate("fluid.state", fluid=fluid, temperature="300 K", pressure="9 bara")
print(item.results)
print(sorted({"CoolProp", "pandas"} & set(sys.modules)))
"""


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "folder", lambda: tmp_path / "records")
    return tmp_path / "records"


def test_a_second_run_loads_no_databank_and_gives_the_same_results(folder):
    def run(seed):
        command = [sys.executable, "-W", "error", "-c", SCRIPT, str(folder)]
        environment = os.environ | {"PYTHONHASHSEED": seed}
        return subprocess.check_output(command, text=True, env=environment).splitlines()

    cold, warm = run("1"), run("2")
    assert cold[0] == warm[0]
    assert (cold[1], warm[1]) == ("['pandas']", "[]")


@pytest.mark.parametrize(
    "damage",
    [
        lambda text: text[:20],
        lambda text: b"\xff\x00",
        lambda text: b"[]",
        lambda text: text.replace(b"1.5", b"1.6"),
    ],
)
def test_a_damaged_record_is_read_afresh(folder, damage):
    store.remembered("key", lambda: [1.5])
    (file,) = folder.iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert store.remembered("key", lambda: [1.5]) == [1.5]
    assert store.remembered("key", pytest.fail) == [1.5]


def test_a_cache_that_cannot_be_written_is_done_without(folder):
    folder.write_text("a file where the folder should be")
    assert store.remembered("key", lambda: [1.5]) == [1.5]


def test_a_table_stays_within_a_thousandth_of_its_function():
    curve = tabulate(lambda temperature: 10 ** (900 / temperature), 200, 600)
    temperatures = range(200, 600, 7)
    expected = [10 ** (900 / each) for each in temperatures]
    assert list(map(curve, temperatures)) == pytest.approx(expected, rel=1e-3)
