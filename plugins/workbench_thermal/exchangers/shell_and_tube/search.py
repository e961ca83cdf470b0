"""The design: a search of the standard shells, lengths, passes and baffle spacings."""

import math
from collections.abc import Iterator
from itertools import islice, product

from workbench import InputError, Worksheet, _, kinds
from workbench.constants import FOOT, INCH
from workbench_thermal.exchangers.balance import Service
from workbench_thermal.exchangers.difference import Difference, advice_on_shells, work_log_mean
from workbench_thermal.exchangers.limits import SLACK, Miss, misses, nothing_fits
from workbench_thermal.exchangers.shell_and_tube import geometry
from workbench_thermal.exchangers.shell_and_tube.condensing import (
    drains_down_tubes,
    require_one_pass,
)
from workbench_thermal.exchangers.shell_and_tube.declarations import Inputs
from workbench_thermal.exchangers.shell_and_tube.geometry import Bundle, Construction, Size
from workbench_thermal.exchangers.shell_and_tube.rating import (
    Exchanger,
    Rating,
    rate,
    work_shell_difference,
)

#: In inches.
SHELL_DIAMETERS = (
    *(8, 10, 12, 13.25, 15.25, 17.25, 19.25, 21.25, 23.25, 25, 27),
    *(29, 31, 33, 35, 37, 39, 42, 45, 48, 54, 60),
)
#: In feet.
TUBE_LENGTHS = (8, 10, 12, 16, 20)
#: Baffle spacing over shell diameter, in order of preference.
SPACING_RATIOS = (1.0, 0.8, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2)
LEAST_SPACING = 2 * INCH
MOST_SHELLS = 6
#: The design and its alternatives.
DESIGNS_KEPT = 6
_LEAST_SLENDERNESS, _MOST_SLENDERNESS = 3, 15
_TOLERANCE = 1e-6


class Search:
    """Rates candidates in order of preference, and stops as soon as it has enough."""

    def __init__(
        self, inputs: Inputs, sheet: Worksheet, service: Service, construction: Construction
    ) -> None:
        self._inputs = inputs
        self._sheet = sheet
        self._service = service
        self._construction = construction
        self._span = geometry.longest_span(inputs.tube_outside_diameter)
        self._passes = self._tube_passes()
        self._nearest: Miss | None = None
        self._refusal: InputError | None = None

    def best(self) -> list[Rating]:
        """The feasible designs of least area in the fewest shells. Refuses if there is none."""
        work_log_mean(self._sheet.trial(), self._service.terminals, parallel=False)
        is_reached = False
        for count in self._shell_counts():
            differences = dict(self._differences(count))
            is_reached = is_reached or bool(differences)
            if found := list(islice(self._feasible(count, differences), DESIGNS_KEPT)):
                return found
        if self._nearest:
            raise nothing_fits(self._sheet, self._nearest)
        raise self._nothing_built() if is_reached else self._too_few_shells()

    def _shell_counts(self) -> range:
        if self._sheet.origin("shells_in_series") == "default" and not self._service.hot.condenses:
            return range(1, MOST_SHELLS + 1)
        return range(self._inputs.shells_in_series, self._inputs.shells_in_series + 1)

    def _tube_passes(self) -> list[int]:
        inputs, construction = self._inputs, self._construction
        passes = [inputs.tube_passes]
        if self._sheet.origin("tube_passes") == "default":
            passes = [1] if construction.rear_head in geometry.FIXED_HEADS else []
            passes += [2] if construction.shell_letter == "G" else [2, 4, 6, 8]
        geometry.require_buildable(inputs, self._sheet, construction, passes[0])
        require_one_pass(inputs, self._sheet, passes[0])
        return passes[:1] if drains_down_tubes(inputs) else passes

    def _differences(self, count: int) -> Iterator[tuple[int, Difference]]:
        """The tube passes whose F is high enough, each with its mean temperature difference."""
        inputs, trial = self._inputs, self._sheet.trial()
        for passes in self._passes:
            try:
                difference = work_shell_difference(
                    inputs, trial, self._service, self._construction, passes, count
                )
            except InputError:
                continue
            if difference.correction_factor >= inputs.min_correction_factor:
                yield passes, difference

    def _feasible(self, count: int, differences: dict[int, Difference]) -> Iterator[Rating]:
        for bundle in sorted(self._bundles(count, list(differences)), key=self._preference):
            for rating in self._ratings(bundle, differences[bundle.size.tube_passes]):
                missed = [
                    *misses(self._inputs, rating.margin.overdesign, rating.drops),
                    *self._velocity_misses(rating.tube_side.velocity),
                ]
                if not missed:
                    yield rating
                    continue
                worst = max(missed)
                self._nearest = min(self._nearest or worst, worst)
                if _is_hopeless(rating, missed):
                    break

    def _bundles(self, count: int, passes: list[int]) -> Iterator[Bundle]:
        inputs, trial = self._inputs, self._sheet.trial()
        diameters = [inches * INCH for inches in SHELL_DIAMETERS]
        lengths = [feet * FOOT for feet in TUBE_LENGTHS]
        for diameter, length, each in product(
            diameters, [inputs.tube_length] if inputs.tube_length else lengths, passes
        ):
            slenderness = length / diameter
            if _LEAST_SLENDERNESS - _TOLERANCE <= slenderness <= _MOST_SLENDERNESS + _TOLERANCE:
                size = Size(diameter, length, each, count)
                try:
                    yield geometry.work_bundle(inputs, trial, self._construction, size)
                except InputError as refusal:
                    self._refusal = refusal

    def _preference(self, bundle: Bundle) -> tuple[float, Size]:
        """The least area; then the smaller shell, the shorter tube and the fewer passes."""
        length = bundle.size.shells_in_series * bundle.tube_count * bundle.size.tube_length
        return round(length * math.pi * self._inputs.tube_outside_diameter, 6), bundle.size

    def _ratings(self, bundle: Bundle, difference: Difference) -> Iterator[Rating]:
        inputs = self._inputs
        for spacing in self._spacings(bundle.size.shell_inside_diameter):
            trial = self._sheet.trial()
            try:
                baffles = geometry.work_baffles(inputs, trial, bundle, spacing)
                exchanger = Exchanger(self._construction, bundle, baffles)
                yield rate(inputs, trial, self._service, exchanger, difference)
            except InputError as refusal:
                self._refusal = refusal

    def _spacings(self, diameter: float) -> list[float]:
        if self._inputs.baffle_spacing:
            return [self._inputs.baffle_spacing]
        least, most = LEAST_SPACING - _TOLERANCE, (self._span + _TOLERANCE) / 2
        return [ratio * diameter for ratio in SPACING_RATIOS if least <= ratio * diameter <= most]

    def _velocity_misses(self, velocity: float) -> Iterator[Miss]:
        least, most = self._inputs.min_tube_velocity, self._inputs.max_tube_velocity
        if least and velocity < least * (1 - SLACK):
            yield Miss(least / velocity, "min_tube_velocity", velocity, least, kinds.VELOCITY)
        if most and velocity > most * (1 + SLACK):
            yield Miss(velocity / most, "max_tube_velocity", velocity, most, kinds.VELOCITY)

    def _too_few_shells(self) -> InputError:
        inputs = self._inputs
        shell = geometry.shell_of(inputs, self._construction, self._passes[0])
        text = _(
            "With {count} in series, F is below min_correction_factor whatever the area or "
            "max_pressure_drop. {advice}",
            count=self._shell_counts()[-1],
            advice=advice_on_shells(self._service.terminals, shell, inputs.min_correction_factor),
        )
        return self._sheet.refuse("shells_in_series", text)

    def _nothing_built(self) -> InputError:
        text = _("No standard shell suits tubes of this length. Change it, or give the shell.")
        return self._refusal or self._sheet.refuse("tube_length", text)


def _is_hopeless(rating: Rating, missed: list[Miss]) -> bool:
    """Whether no closer baffle spacing can make this bundle feasible.

    The baffles reach the tube side only through its wall viscosity, which would have to change
    more than a hundredfold to halve its pressure drop or double its film coefficient.
    """
    resistances = rating.transfer.resistances
    least_resistance = sum(resistances) - resistances.outside_film - resistances.inside_film / 2
    limits = {
        "min_overdesign": sum(resistances) / least_resistance,
        f"{rating.tube_side.film.side.name}.max_pressure_drop": 2,
        "min_tube_velocity": 1,
        "max_tube_velocity": 1,
    }
    return any(miss.ratio > limits.get(miss.field, math.inf) for miss in missed)
