"""The primary elements, and the methods and taps that each has."""

from typing import NamedTuple

from workbench import Worksheet, _

METHODS = {"iso-5167": _("ISO 5167"), "miller": _("Miller")}
DEVICES = {
    "orifice": _("Concentric orifice"),
    "eccentric-orifice": _("Eccentric orifice"),
    "segmental-orifice": _("Segmental orifice"),
    "quadrant-orifice": _("Quadrant-edge orifice"),
    "conical-orifice": _("Conical-entrance orifice"),
    "integral-orifice": _("Integral orifice"),
    "long-radius-nozzle": _("Long-radius nozzle"),
    "isa-1932-nozzle": _("ISA 1932 nozzle"),
    "venturi-nozzle": _("Venturi nozzle"),
    "venturi-machined": _("Venturi tube, machined"),
    "venturi-as-cast": _("Venturi tube, as cast"),
    "venturi-welded": _("Venturi tube, welded"),
    "universal-venturi": _("Universal Venturi tube"),
    "lo-loss-tube": _("Lo-Loss tube"),
    "cone": _("Cone"),
    "wedge": _("Wedge"),
}
ECCENTRIC_TAPS = {"opposite": _("Opposite the bore"), "side": _("At 90° to the bore")}

NOZZLES = ("long-radius-nozzle", "isa-1932-nozzle")
VENTURIS = ("venturi-nozzle", "venturi-machined", "venturi-as-cast", "venturi-welded")
PROPRIETARY = ("universal-venturi", "lo-loss-tube")

_LACKING = {
    "iso-5167": ("segmental-orifice", "integral-orifice", *PROPRIETARY),
    "miller": ("cone", "wedge"),
}
# The first of each is the default.
_ISO_TAPS = {
    "orifice": ("flange", "corner", "d-and-d2"),
    "eccentric-orifice": ("corner",),
    "quadrant-orifice": ("flange", "corner"),
    "conical-orifice": ("corner",),
}
_PLATE_TAPS = {
    "iso-5167": _ISO_TAPS,
    "miller": {
        **_ISO_TAPS,
        "orifice": ("flange", "corner", "d-and-d2", "pipe"),
        "eccentric-orifice": ("flange", "vena-contracta"),
        "segmental-orifice": ("flange", "vena-contracta"),
        "integral-orifice": ("flange", "corner"),
    },
}


class Element(NamedTuple):
    """A device under a method. Only a plate has a choice of `taps`."""

    method: str
    device: str
    taps: str | None = None
    eccentric_taps: str = "opposite"


def read_element(sheet: Worksheet, typed: Element) -> Element:
    """The element with its taps settled. Refuses one that its method does not have."""
    if typed.device in _LACKING[typed.method]:
        text = _(
            "The method '{method}' has no {device}. Use the method '{other}'.",
            method=typed.method,
            device=typed.device,
            other=next(name for name in METHODS if name != typed.method),
        )
        raise sheet.refuse("device", text)
    if (typed.method, typed.device) != ("miller", "eccentric-orifice"):
        sheet.unused("eccentric_taps")
    if typed.device not in VENTURIS:
        sheet.unused("divergent_angle")
    allowed = _PLATE_TAPS[typed.method].get(typed.device, ())
    if typed.taps in allowed:
        return typed
    if allowed and sheet.origin("taps") != "default":
        text = _(
            "The method '{method}' has no '{taps}' taps for this plate. Choose from: {names}.",
            method=typed.method,
            taps=typed.taps,
            names=allowed,
        )
        raise sheet.refuse("taps", text)
    sheet.unused("taps")
    return typed._replace(taps=allowed[0] if allowed else None)
