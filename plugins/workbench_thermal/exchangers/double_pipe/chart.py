"""The chart of a double-pipe exchanger: both temperatures along its length."""

from workbench import _, figures, kinds, linear_grid
from workbench_thermal.exchangers.correction import Terminals, are_equal
from workbench_thermal.exchangers.declarations import STREAMS
from workbench_thermal.exchangers.double_pipe.declarations import Results


def temperature_chart(terminals: Terminals, parallel: bool, results: Results) -> figures.Chart:
    first, second = terminals.end_differences(parallel)
    shares = linear_grid(0, 1, 25)
    # The difference between the streams changes exponentially with length, and linearly with duty.
    differences = [first * (second / first) ** share for share in shares]
    duties = shares
    if not are_equal(first, second):
        duties = [(first - difference) / (first - second) for difference in differences]
    hot = [terminals.hot_inlet - duty * terminals.hot_change for duty in duties]
    cold = [each - difference for each, difference in zip(hot, differences, strict=True)]
    lengths = [share * results.required_length for share in shares]
    return figures.Chart(
        _("Temperatures along the required length"),
        figures.Axis(_("Length from the hot inlet"), kinds.LENGTH, low=0),
        figures.Axis(_("Temperature"), kinds.TEMPERATURE),
        [
            figures.Curve(STREAMS["hot"], lengths, hot),
            figures.Curve(STREAMS["cold"], lengths, cold, "dashed"),
        ],
    )
