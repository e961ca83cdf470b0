"""Time and memory of the largest builds."""

import tempfile
from pathlib import Path

from measuring import Figure, workbench, write_line_list, write_plant


def measure() -> list[Figure]:
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (
            workbench(
                "build",
                write_plant(Path(scratch, f"{count}"), count),
                "--jobs",
                "2",
                watch_memory=True,
            )
            for count in (100, 1000)
        )
        rows = write_line_list(Path(scratch, "lines.csv"), 5000)
        listed = workbench("build", rows, "--jobs", "2", watch_memory=True)
    return [
        ("Build of 1,000 items over 100 items", large.seconds / small.seconds, "at most 11"),
        ("Build of 1,000 items, GB", large.gigabytes, "under 1.5"),
        ("PDF of a 5,000-row list, GB", listed.gigabytes, "under 1.5"),
    ]
