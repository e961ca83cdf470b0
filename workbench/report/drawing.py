"""What charts and sketches have in common: their size in points, their font and their colors."""

HEIGHT = 150.0
FONT = "'Workbench Sans', 'DejaVu Sans', sans-serif"

#: The default style's colors. A house style's are put in their place.
PRIMARY = "#1f4166"
ACCENT = "#b8500f"
INK = "#1a1a1a"


def width_of(wide: bool) -> float:
    """A figure that stands alone is wide; others stand two abreast."""
    return 440.0 if wide else 258.0
