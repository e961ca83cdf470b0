"""A pump's characteristic curves, known at a few points."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import attrs

from workbench import find_root

#: Relative allowance at the ends of a curve, so that unit conversion cannot put a flow off it.
_SLACK = 1e-9


@attrs.frozen
class PumpCurve:
    flows: Sequence[float]
    heads: Sequence[float]
    efficiencies: Sequence[float] | None
    npsh_required: Sequence[float] | None

    @property
    def best_point(self) -> tuple[float, float] | None:
        """The flow and head of the tabulated point of highest efficiency."""
        if not self.efficiencies:
            return None
        index = self.efficiencies.index(max(self.efficiencies))
        return self.flows[index], self.heads[index]

    @property
    def is_stable(self) -> bool:
        return all(later <= earlier for earlier, later in pairwise(self.heads))

    def covers(self, flow: float) -> bool:
        return self.flows[0] * (1 - _SLACK) <= flow <= self.flows[-1] * (1 + _SLACK)

    def interpolator(self, values: Sequence[float]) -> Callable[[float], float]:
        """One of the lists as a function of flow. It holds only for flows that the curve covers."""
        from scipy.interpolate import PchipInterpolator  # slow to import

        spline = PchipInterpolator(self.flows, values)
        return lambda flow: float(spline(flow))

    def at_speed(self, ratio: float) -> "PumpCurve":
        """By the affinity laws, at `ratio` times the speed."""
        return PumpCurve(
            [flow * ratio for flow in self.flows],
            [head * ratio**2 for head in self.heads],
            self.efficiencies,
            self.npsh_required and [npsh * ratio**2 for npsh in self.npsh_required],
        )

    def viscous(
        self, best_flow: float, flow_factor: float, efficiency_factor: float
    ) -> "PumpCurve":
        """By ANSI/HI 9.6.7, from a curve on water whose best efficiency is at `best_flow`."""
        return PumpCurve(
            [flow * flow_factor for flow in self.flows],
            [
                head * (1 - (1 - flow_factor) * (flow / best_flow) ** 0.75)
                for flow, head in zip(self.flows, self.heads, strict=True)
            ],
            self.efficiencies and [each * efficiency_factor for each in self.efficiencies],
            self.npsh_required,
        )

    def highest_power_point(self) -> tuple[float, float, float] | None:
        """The flow, head and efficiency of the tabulated point that absorbs most power."""
        if not self.efficiencies:
            return None
        points = zip(self.flows, self.heads, self.efficiencies, strict=True)
        return max(
            (point for point in points if point[2] > 0),
            key=lambda point: point[0] * point[1] / point[2],
        )

    def crossing(self, system_head: Callable[[float], float]) -> float | None:
        """The highest flow at which the pump's head falls through the system's, if there is one."""
        head = self.interpolator(self.heads)

        def surplus(flow: float) -> float:
            return head(flow) - system_head(flow)

        tolerance = 1e-6 * max(self.heads)
        for high, low in pairwise(reversed(self.flows)):
            if abs(surplus(high)) <= _SLACK * max(self.heads):
                return high
            if surplus(low) > 0 > surplus(high):
                flow = find_root(surplus, low, high)
                # Colebrook's friction jumps at the end of laminar flow; a jump is no crossing.
                return flow if abs(surplus(flow)) <= tolerance else None
        return None
