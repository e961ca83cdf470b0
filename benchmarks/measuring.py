"""Times a command in a process of its own, and writes the projects that the benchmarks use."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

#: What was measured, the figure, and the target.
Figure = tuple[str, float, str]

#: An installed package has its bytecode. Without it, a checkout is compiled at every start.
ENVIRONMENT = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}


class Cost(NamedTuple):
    seconds: float
    gigabytes: float


def run(*arguments: str | Path, watch_memory: bool = False) -> Cost:
    """The wall time of `python ARGUMENTS`, and the peak memory of all its processes together."""
    start, peak = time.perf_counter(), 0
    process = subprocess.Popen(
        [sys.executable, *arguments],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=ENVIRONMENT,
    )
    while watch_memory and process.poll() is None:
        peak = max(peak, _resident_bytes(process.pid))
        time.sleep(0.05)
    if process.wait():
        raise RuntimeError(f"{arguments} ended with status {process.returncode}")
    return Cost(time.perf_counter() - start, peak / 1e9)


def workbench(*arguments: str | Path, watch_memory: bool = False) -> Cost:
    return run("-m", "workbench", *arguments, watch_memory=watch_memory)


def _resident_bytes(process: int) -> int:
    """Linux only: elsewhere this is 0."""
    folder = Path("/proc", str(process))
    try:
        own = int((folder / "statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")
        children = " ".join(file.read_text() for file in folder.glob("task/*/children")).split()
    except OSError:
        return 0
    return own + sum(_resident_bytes(int(child)) for child in children)


def write_plant(folder: Path, count: int) -> Path:
    """Lines, pumps and orifice meters in turn: each calculator's example, no two the same."""
    import tomli_w

    from workbench.registry import Registry

    calculators = Registry().calculators
    items = {}
    for index in range(count):
        name = ("line.liquid", "pump.centrifugal", "orifice.aga3")[index % 3]
        example = dict(calculators.get(name)[0].example)
        example["viscosity"] = (
            f"{(0.011 if name == 'orifice.aga3' else 1) * (1 + index / 1e4):.7f} cP"
        )
        items[f"X-{index}"] = {"calculator": name, "service": f"Service {index}", **example}
    folder.mkdir()
    (folder / "project.toml").write_text(tomli_w.dumps({"items": items}), encoding="utf-8")
    return folder


def write_line_list(file: Path, count: int) -> Path:
    generator = random.Random(0)
    rows = [
        "tag,calculator,volume_flow [gpm],density [lb/ft3],viscosity [cP],inside_diameter [in],"
        "length [ft],elevation_change [ft]"
    ]
    for index in range(count):
        flow, density, viscosity, length, rise = (
            round(generator.uniform(*span), 2)
            for span in ((100, 900), (40, 65), (0.3, 3), (50, 900), (0, 40))
        )
        bore = generator.choice((4.026, 6.065, 7.981))
        rows.append(f"L-{index},line.liquid,{flow},{density},{viscosity},{bore},{length},{rise}")
    file.write_text("\n".join(rows), encoding="utf-8")
    return file
