"""The calculators, fluids, design rules and house style of an imaginary firm."""

from collections.abc import Iterable
from pathlib import Path

from workbench import Calculator, ItemResult, Message, PropertyPackage, hookimpl

from . import brine, rules, tank

REQUIRES_API = 1


@hookimpl
def workbench_calculators() -> list[Calculator]:
    return [tank.CALCULATOR]


@hookimpl
def workbench_property_packages() -> list[PropertyPackage]:
    return [brine.PACKAGE]


@hookimpl
def workbench_template_folders() -> list[Path]:
    return [Path(__file__).with_name("templates")]


@hookimpl
def workbench_review(item: ItemResult) -> Iterable[Message]:
    return rules.review(item)
