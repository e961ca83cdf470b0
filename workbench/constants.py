"""Physical constants and trade units, in SI."""

GRAVITY = 9.80665  # m/s2
GAS_CONSTANT = 8.314462618  # J/(mol K)
ATMOSPHERE = 101325.0  # Pa
ZERO_CELSIUS = 273.15  # K
SIXTY_FAHRENHEIT = (60 + 459.67) / 1.8  # K
WATER_DENSITY = 999.016  # kg/m3 at 60 degF: the datum of specific gravity
AIR_MOLAR_MASS = 0.0289625  # kg/mol, as API MPMS 14.3 has it

INCH = 0.0254  # m
FOOT = 0.3048  # m
POUND = 0.45359237  # kg
HOUR = 3600.0  # s
PSI = POUND * GRAVITY / INCH**2  # Pa
BAR = 1e5  # Pa
INCH_OF_WATER = 248.84  # Pa, at 60 degF
CENTIPOISE = 1e-3  # Pa s
BTU = 1055.05585262  # J, International Table
HORSEPOWER = 550 * FOOT * POUND * GRAVITY  # W
