"""What charts and sketches have in common: their size, their font and their colors."""

from typing import NamedTuple

FONT = "'Workbench Sans', 'DejaVu Sans', sans-serif"

#: The default style's colors. A house style's are put in their place.
PRIMARY = "#1f4166"
ACCENT = "#b8500f"
INK = "#1a1a1a"


class Frame(NamedTuple):
    """The room for a figure, in points. One that stands alone is wide; others stand two abreast."""

    is_wide: bool
    is_low: bool = False

    @property
    def width(self) -> float:
        return 440.0 if self.is_wide else 258.0

    @property
    def height(self) -> float:
        return 118.0 if self.is_low else 150.0
