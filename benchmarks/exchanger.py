"""The shell-and-tube design search, with named fluids, against rendering that item's two PDFs."""

import tempfile
import time
from pathlib import Path

from measuring import Figure

from workbench.project.reader import read_project
from workbench.project.run import Run
from workbench.registry import Registry
from workbench.report.documents import House, Job, TitleBlock, render
from workbench.units.display import Display

PROJECT = """
[fluids.naphtha]
package = "peng-robinson"
composition = {{ nC6 = 0.3, nC7 = 0.4, toluene = 0.3 }}

[fluids.cooling-water]
package = "water"

[items.E-1]
calculator = "exchanger.shell_and_tube"
tema_type = "BEM"
min_overdesign = "10 %"
hot.fluid = "naphtha"
hot.inlet_pressure = "8 bara"
hot.mass_flow = "{flow} kg/h"
hot.inlet_temperature = "130 degC"
hot.outlet_temperature = "45 degC"
hot.fouling_resistance = "0.0002 m2*K/W"
hot.max_pressure_drop = "0.5 bar"
cold.fluid = "cooling-water"
cold.inlet_pressure = "5 bara"
cold.inlet_temperature = "30 degC"
cold.outlet_temperature = "42 degC"
cold.fouling_resistance = "0.0003 m2*K/W"
cold.max_pressure_drop = "0.7 bar"
"""


def costs(file: Path) -> tuple[float, float]:
    """The processor seconds that the item's calculation takes, and those of its two PDFs."""
    registry = Registry()
    project = read_project(file, registry)
    house = House.of(project.settings, file.parent, registry)
    start = time.process_time()
    item = Run(project, registry).results(working=True)["E-1"]
    calculated = time.process_time()
    for template, brief in (("shell_and_tube.html", True), ("note.html", False)):
        job = Job(
            template=template,
            block=TitleBlock(title=item.calculator.title, subtitle="", tag=item.tag),
            context={"item": item, "brief": brief},
            display=Display(),
            house=house,
            format="pdf",
        )
        render(job)
    if "alternatives" not in item.results:
        raise RuntimeError(f"no design was found: {item.messages}")
    return calculated - start, time.process_time() - calculated


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        file = Path(scratch, "project.toml")
        # A first item pays for the imports and the fonts, which belong to neither figure.
        for flow in (100_000, 120_000):
            file.write_text(PROJECT.format(flow=flow), encoding="utf-8")
            search, documents = costs(file)
    return [("Exchanger design search over its two PDFs", search / documents, "at most 1")]
