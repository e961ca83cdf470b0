"""The distributions and tables of API MPMS 13.1."""

import math

#: D(n), the mean range of n readings in standard deviations (Table 1).
RANGE_FACTORS = dict(
    enumerate((1.128, 1.693, 2.059, 2.326, 2.534, 2.704, 2.847, 2.970, 3.078, 3.173, 3.258), 2)
)

#: Dixon's critical ratios at 95 % and 99 %, by the number of readings (Table B-1).
DIXON_RATIOS = {
    3: (0.941, 0.988),
    4: (0.765, 0.889),
    5: (0.642, 0.780),
    6: (0.560, 0.698),
    7: (0.507, 0.637),
    8: (0.554, 0.683),
    9: (0.512, 0.635),
    10: (0.477, 0.597),
    11: (0.576, 0.679),
    12: (0.546, 0.642),
    13: (0.521, 0.615),
    14: (0.546, 0.641),
    15: (0.525, 0.616),
    16: (0.507, 0.595),
    17: (0.490, 0.577),
    18: (0.475, 0.561),
    19: (0.462, 0.547),
    20: (0.450, 0.535),
    21: (0.440, 0.524),
    22: (0.430, 0.514),
    23: (0.421, 0.505),
    24: (0.413, 0.497),
    25: (0.406, 0.489),
}


def student_t(confidence: float, freedom: float) -> float:
    """The two-sided value of Student's t. The degrees of freedom may be infinite."""
    from scipy.special import ndtri, stdtrit  # far quicker to import than scipy.stats

    tail = (1 - confidence) / 2
    return -float(ndtri(tail) if math.isinf(freedom) else stdtrit(freedom, tail))


def grubbs_limit(count: int, significance: float) -> float:
    """The one-sided critical value of Grubbs' statistic."""
    quantile = student_t(1 - 2 * significance / count, count - 2)
    return (count - 1) / math.sqrt(count) * quantile / math.sqrt(count - 2 + quantile**2)
