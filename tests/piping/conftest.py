import pytest

import workbench


class Line:
    """One calculator with a base item. A keyword changes an input, and None removes it."""

    def __init__(self, calculator, **base):
        self._calculator = calculator
        self._base = base

    def __call__(self, **changes):
        return workbench.calculate(self._calculator, **{**self._base, **changes})

    def results(self, **changes):
        return self(**changes).results

    def warnings(self, **changes):
        return {each.code for each in self(**changes).messages if each.level == "warning"}

    def refusal(self, field, **changes):
        """The text of the refusal, which must name `field`."""
        with pytest.raises(workbench.InputError) as caught:
            self(**changes)
        assert caught.value.field == field, str(caught.value)
        return str(caught.value)

    def capacity(self, field, **changes):
        """The most that a refusal says the line passes, in its SI unit."""
        stated = self.refusal(field, **changes).partition("passes at most ")[2]
        return float(stated.split()[0].replace(",", ""))


@pytest.fixture
def line_of():
    return Line
