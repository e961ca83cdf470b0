"""Comparisons with a limit. Round numbers sit exactly on one, whatever unit they were typed in."""

#: The relative allowance on every limit.
SLACK = 1e-6


def is_below(value: float, limit: float) -> bool:
    return value < limit - SLACK * abs(limit)


def is_above(value: float, limit: float) -> bool:
    return value > limit + SLACK * abs(limit)
