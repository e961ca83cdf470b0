"""The checks that any composition must pass."""

from collections.abc import Mapping

from workbench.errors import InputError, Message
from workbench.phrases import _


def normalize_composition(
    fractions: Mapping[str, float], tolerance: float = 0.02, field: str = "composition"
) -> tuple[dict[str, float], tuple[Message, ...]]:
    """The fractions scaled to sum to 1, and a warning if that changed them.

    Refuses a negative fraction, and a sum that is further than `tolerance` from 1.
    """
    for name, fraction in fractions.items():
        if fraction < 0:
            raise InputError(field, _("The composition has a negative share of {name}.", name=name))
    total = sum(fractions.values())
    if abs(total - 1) > tolerance + 1e-12:
        raise InputError(
            field,
            _(
                "The composition sums to {total}, not to 1. Look for a missing component.",
                total=float(total),
            ),
        )
    normalized = {name: fraction / total for name, fraction in fractions.items()}
    if abs(total - 1) <= 1e-4:
        return normalized, ()
    text = _("The composition sums to {total} and was scaled to 1.", total=float(total))
    return normalized, (Message("warning", "composition-normalized", text, field),)
