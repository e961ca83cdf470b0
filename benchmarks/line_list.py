"""`calc --json` on a long line list against the same pressure drops through fluids.units."""

import tempfile
from pathlib import Path

from measuring import Figure, run, workbench, write_line_list

FLUIDS_UNITS = """
import csv, json, math, sys
from fluids import units
from fluids.units import u

drops = {}
for tag, _calculator, *cells in list(csv.reader(open(sys.argv[1])))[1:]:
    flow, density, viscosity, bore, length, rise = (
        float(cell) * unit
        for cell, unit in zip(cells, (u.gallon / u.min, u.lb / u.ft**3, u.cP, u.inch, u.ft, u.ft))
    )
    velocity = flow / (math.pi / 4 * bore**2)
    reynolds = units.Reynolds(V=velocity, D=bore, rho=density, mu=viscosity)
    factor = units.Churchill_1977(Re=reynolds, eD=0.0018 * u.inch / bore)
    loss = units.dP_from_K(units.K_from_f(fd=factor, L=length, D=bore), rho=density, V=velocity)
    drops[tag] = (loss + units.P_from_head(head=rise, rho=density)).m_as("Pa")
json.dump(drops, sys.stdout)
"""


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        short, long = (
            write_line_list(Path(scratch, f"{rows}.csv"), rows) for rows in (2000, 20000)
        )
        tenth, ours = (workbench("calc", file, "--json").seconds for file in (short, long))
        theirs = run("-c", FLUIDS_UNITS, long).seconds
    return [
        ("calc --json on 20,000 rows, seconds", ours, ""),
        ("fluids.units over calc --json", theirs / ours, "at least 3"),
        ("20,000 rows over 2,000 rows", ours / tenth, "at most 11"),
    ]
