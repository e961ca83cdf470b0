"""Line lists, instrument lists and stream tables, from xlsx and csv files."""

from workbench.project.tables.grid import SPREADSHEET_SUFFIXES
from workbench.project.tables.table import read_table

__all__ = ["SPREADSHEET_SUFFIXES", "read_table"]
