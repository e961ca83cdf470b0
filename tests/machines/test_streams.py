"""Machines take streams, and pass their outlets on."""

from pytest import approx

import workbench

PROJECT = """
[fluids.gas]
package = "peng-robinson"
composition = { methane = 0.9, ethane = 0.1 }

[streams.condensate]
pressure = "3 bara"
mass_flow = "10 kg/s"
density = "700 kg/m3"
viscosity = "0.4 cP"
vapor_pressure = "1 bara"

[items.P-1]
calculator = "pump.centrifugal"
stream = "condensate"
saturated = true
suction = { stream = "condensate", elevation = "2 m" }
discharge = { pressure = "10 bara" }

[items.L-1]
calculator = "line.liquid"
stream = "P-1.outlet"
nominal_size = "4 in"
length = "10 m"

[items.K-1]
calculator = "compressor.gas"
fluid = "gas"
mass_flow = "2 kg/s"
inlet_pressure = "5 bara"
inlet_temperature = "300 K"
outlet_pressure = "10 bara"
polytropic_efficiency = 0.8

[items.K-2]
calculator = "compressor.gas"
stream = "K-1.outlet"
outlet_pressure = "15 bara"
polytropic_efficiency = 0.8

[items.K-both]
calculator = "compressor.gas"
fluid = "gas"
mass_flow = "2 kg/s"
inlet_pressure = "5 bara"
inlet_temperature = "300 K"
outlet_pressure = "15 bara"
polytropic_efficiency = 0.8
"""


def test_outlets_feed_the_next_item(tmp_path):
    (tmp_path / "project.toml").write_text(PROJECT)
    items = {tag: item.results for tag, item in workbench.load(tmp_path).calculate().items()}
    assert items["P-1"]["npsh_available"] == approx(2)
    assert items["L-1"]["inlet_pressure"] == approx(10e5)
    assert items["L-1"]["volume_flow"] == approx(10 / 700)
    in_series = items["K-1"]["gas_power"] + items["K-2"]["gas_power"]
    assert in_series == approx(items["K-both"]["gas_power"], rel=1e-4)
