"""The published works that the line calculators rest on."""

from workbench import Source

CHURCHILL = Source(
    "Churchill (1977)",
    "S. W. Churchill, Friction-factor equation spans all fluid-flow regimes, "
    "Chemical Engineering 84 (24), 1977.",
    second_hand=True,
)
COLEBROOK = Source(
    "Colebrook (1939)",
    "C. F. Colebrook, Turbulent flow in pipes, "
    "Journal of the Institution of Civil Engineers 11, 1939.",
    second_hand=True,
)
CRANE = Source(
    "Crane TP-410",
    "Crane Co., Flow of Fluids Through Valves, Fittings and Pipe, Technical Paper 410.",
    second_hand=True,
)
DARBY = Source(
    "Darby (2001)",
    "R. Darby, Chemical Engineering Fluid Mechanics, 2nd edition, 2001.",
    second_hand=True,
)
PIPE_STANDARD = Source(
    "ASME B36.10M",
    "ASME B36.10M and B36.19M, wrought steel pipe, as tabulated in the fluids library.",
    second_hand=True,
)
GARCIA_GONZALEZ = Source(
    "García González (1996)",
    "J. de J. García González, Métodos cortos para el diseño de equipo en ingeniería de proceso, "
    "professional-experience report, Facultad de Estudios Superiores Zaragoza, UNAM, 1996, "
    "section IV.3.",
)
