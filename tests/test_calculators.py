"""Every built-in calculator passes the kit that a firm's plugin is given."""

import pytest

from workbench import testing
from workbench.registry import Registry

REGISTRY = Registry()
CALCULATORS = [
    calculator.id
    for calculator, plugin in REGISTRY.calculators
    if plugin.name.startswith("workbench_")
]


def test_every_plugin_loads():
    assert REGISTRY.faults == []


@pytest.mark.parametrize(
    "check", [*testing.CHECKS, testing.check_translations], ids=lambda check: check.__name__
)
@pytest.mark.parametrize("calculator", CALCULATORS)
def test_calculator(calculator, check):
    check(calculator)
