"""Prints every benchmark's figures: `python benchmarks/run.py [NAME...]`."""

import importlib
import sys

BENCHMARKS = ("building", "line_list", "properties", "exchanger", "scale")

for name in sys.argv[1:] or BENCHMARKS:
    for what, figure, target in importlib.import_module(name).measure():
        print(f"{what:<68}{figure:>9.3g}  {target}", flush=True)
