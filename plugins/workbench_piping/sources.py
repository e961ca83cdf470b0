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
    "professional-experience report, Facultad de Estudios Superiores Zaragoza, UNAM, 1996.",
)
API_14E = Source(
    "API RP 14E",
    "API RP 14E, Design and Installation of Offshore Production Platform Piping Systems.",
    second_hand=True,
)
BAKER = Source(
    "Baker, after Kern",
    "Baker's chart and two-phase multipliers in Kern's form, as García González (1996) gives them.",
    second_hand=True,
)
BEGGS_BRILL = Source(
    "Beggs and Brill (1973)",
    "H. D. Beggs and J. P. Brill, A study of two-phase flow in inclined pipes, "
    "Journal of Petroleum Technology 25 (5), 1973.",
    second_hand=True,
)
FRIEDEL = Source(
    "Friedel (1979)",
    "L. Friedel, Improved friction pressure drop correlations for horizontal and vertical "
    "two-phase pipe flow, European Two-Phase Flow Group Meeting, Ispra, 1979.",
    second_hand=True,
)
LOCKHART_MARTINELLI = Source(
    "Lockhart and Martinelli (1949)",
    "R. W. Lockhart and R. C. Martinelli, Proposed correlation of data for isothermal two-phase, "
    "two-component flow in pipes, Chemical Engineering Progress 45 (1), 1949.",
    second_hand=True,
)
MULLER_STEINHAGEN_HECK = Source(
    "Müller-Steinhagen and Heck (1986)",
    "H. Müller-Steinhagen and K. Heck, A simple friction pressure drop correlation for two-phase "
    "flow in pipes, Chemical Engineering and Processing 20 (6), 1986.",
    second_hand=True,
)
ROUHANI_AXELSSON = Source(
    "Rouhani and Axelsson (1970)",
    "S. Z. Rouhani and E. Axelsson, Calculation of void volume fraction in the subcooled and "
    "quality boiling regions, International Journal of Heat and Mass Transfer 13 (2), 1970.",
    second_hand=True,
)
TAITEL_DUKLER = Source(
    "Taitel and Dukler (1976)",
    "Y. Taitel and A. E. Dukler, A model for predicting flow regime transitions in horizontal and "
    "near horizontal gas-liquid flow, AIChE Journal 22 (1), 1976.",
    second_hand=True,
)
DURAND = Source(
    "Durand", "Durand's correlation for the excess gradient of settling solids.", second_hand=True
)
MOLERUS_WELLMANN = Source(
    "Molerus and Wellmann (1981)",
    "O. Molerus and P. Wellmann, A new concept for the calculation of pressure drop with "
    "hydraulic transport of solids in horizontal pipes, Chemical Engineering Science, 1981.",
    second_hand=True,
)
WILSON = Source(
    "Wilson et al.",
    "Wilson, Addie, Sellgren and Clift, Slurry Transport Using Centrifugal Pumps, 2nd edition.",
    second_hand=True,
)
DODGE_METZNER = Source(
    "Dodge and Metzner",
    "Dodge and Metzner's friction equation for turbulent power-law flow in smooth pipe.",
    second_hand=True,
)
HANKS = Source("Hanks", "Hanks's criterion for the end of laminar Bingham flow.", second_hand=True)
RYAN_JOHNSON = Source(
    "Ryan and Johnson",
    "Ryan and Johnson's criterion for the end of laminar power-law flow.",
    second_hand=True,
)
STEFFE = Source(
    "Steffe", "Steffe's 500/Re rule for the loss in fittings in laminar flow.", second_hand=True
)

#: What every line with Newtonian friction rests on.
FRICTION_AND_FITTINGS = (CHURCHILL, COLEBROOK, CRANE, DARBY, PIPE_STANDARD, GARCIA_GONZALEZ)
