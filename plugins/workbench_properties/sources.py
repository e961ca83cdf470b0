"""The published works that the property packages and correlations rest on."""

from workbench import Source

AGA_8 = Source(
    "AGA 8",
    "AGA Report No. 8, the DETAIL and GERG-2008 equations, as the pyaga8 library has them.",
    second_hand=True,
)
BONDI = Source(
    "Bondi (1966)", "A. Bondi, correlation of liquid heat capacity, 1966.", second_hand=True
)
BROCK_BIRD = Source(
    "Brock and Bird (1955)",
    "J. R. Brock and R. B. Bird, Surface tension and the principle of corresponding states, "
    "AIChE Journal 1, 1955.",
    second_hand=True,
)
COSTALD = Source(
    "Hankinson and Thomson (1979)",
    "R. W. Hankinson and G. H. Thomson, A new correlation for saturated densities of liquids and "
    "their mixtures, AIChE Journal 25, 1979.",
    second_hand=True,
)
DATABANK = Source(
    "chemicals and thermo",
    "The pure-component constants and temperature curves of the chemicals and thermo libraries.",
)
IAPWS = Source(
    "IAPWS-95",
    "IAPWS Formulation 1995 for the thermodynamic properties of ordinary water substance, "
    "as the chemicals library has it.",
    second_hand=True,
)
LEE_KESLER = Source(
    "Lee and Kesler (1975)",
    "B. I. Lee and M. G. Kesler, A generalized thermodynamic correlation based on three-parameter "
    "corresponding states, AIChE Journal 21, 1975.",
    second_hand=True,
)
MICHELSEN = Source(
    "Michelsen (1980)",
    "M. L. Michelsen, Calculation of phase envelopes and critical points for multicomponent "
    "mixtures, Fluid Phase Equilibria 4, 1980.",
    second_hand=True,
)
PENG_ROBINSON = Source(
    "Peng and Robinson (1976)",
    "D.-Y. Peng and D. B. Robinson, A new two-constant equation of state, "
    "Industrial & Engineering Chemistry Fundamentals 15, 1976.",
    second_hand=True,
)
PITZER = Source(
    "Pitzer (1955)",
    "K. S. Pitzer, The volumetric and thermodynamic properties of fluids, "
    "Journal of the American Chemical Society 77, 1955.",
    second_hand=True,
)
SOAVE = Source(
    "Soave (1972)",
    "G. Soave, Equilibrium constants from a modified Redlich-Kwong equation of state, "
    "Chemical Engineering Science 27, 1972.",
    second_hand=True,
)
TAIT = Source(
    "Thomson et al. (1982)",
    "G. H. Thomson, K. R. Brobst and R. W. Hankinson, An improved correlation for densities of "
    "compressed liquids and liquid mixtures, AIChE Journal 28, 1982.",
    second_hand=True,
)
YOON_THODOS = Source(
    "Yoon and Thodos (1970)",
    "P. Yoon and G. Thodos, Viscosity of nonpolar gaseous mixtures at normal pressures, "
    "AIChE Journal 16, 1970.",
    second_hand=True,
)
GARCIA_GONZALEZ = Source(
    "García González (1996)",
    "J. de J. García González, Métodos cortos para el diseño de equipo en ingeniería de proceso, "
    "professional-experience report, Facultad de Estudios Superiores Zaragoza, UNAM, 1996, "
    "chapter III.",
)
