"""Where a meter's pressures are read."""

from workbench import _

TAPS = {
    "flange": _("Flange taps"),
    "corner": _("Corner taps"),
    "d-and-d2": _("D and D/2 taps"),
    "pipe": _("Pipe taps"),
    "vena-contracta": _("Vena contracta taps"),
}
PRESSURE_TAPS = {"upstream": _("Upstream"), "downstream": _("Downstream")}


def taps_named(*names: str) -> dict[str, str]:
    """The choices of a calculator that has only some of the taps."""
    return {name: TAPS[name] for name in names}
