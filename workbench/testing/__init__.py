"""The kit that checks any calculator, ours or a firm's.

    @pytest.mark.parametrize("check", workbench.testing.CHECKS)
    def test_calculator(check):
        check(CALCULATOR)

Each check takes a calculator or its id, and raises AssertionError with all that it found.
"""

from workbench.testing.checks import (
    CHECKS,
    check_example,
    check_random_inputs,
    check_rating,
    check_reference_cases,
    check_units,
    check_working,
)
from workbench.testing.translations import check_translations

__all__ = [
    "CHECKS",
    "check_example",
    "check_random_inputs",
    "check_rating",
    "check_reference_cases",
    "check_translations",
    "check_units",
    "check_working",
]
