"""`orifice.installation`: the conformity of a flange-tapped plate and its meter tube."""

from pathlib import Path

from workbench import Calculator, _
from workbench_metering.installation.declarations import Inputs, Results
from workbench_metering.installation.procedure import calculate
from workbench_metering.installation.sources import API_2000
from workbench_metering.orifice.sources import API_1992

CALCULATOR = Calculator(
    id="orifice.installation",
    title=_("Meter run inspection"),
    inputs=Inputs,
    results=Results,
    procedure=calculate,
    purpose=_("Checks a flange-tapped orifice plate and its meter tube against the standard."),
    method=_(
        "API MPMS 14.3, Part 2 (1991), with the straight lengths and the tube roughness of the "
        "2000 edition."
    ),
    assumptions=(
        _("Limits are inclusive, and follow from the diameters as measured."),
        _("The limit on the differential holds up to 150 °F."),
    ),
    unverified=(
        _("The limits of the 2000 edition, which come from published summaries of it."),
        _("That 95 diameters after elbows out of plane suffice above a diameter ratio of 0.5."),
        _("The diameters from which a thicker plate is allowed."),
        _("The nominal size at which the tap hole changes from 3/8 to 1/2 in."),
    ),
    sources=(API_1992, API_2000),
    example={
        "nominal_size": "4 in",
        "measurement_temperature": "90 degF",
        "max_differential_pressure": "150 inH2O",
        "plate": {
            "bore_diameters": ["2.0004 in", "2.0008 in", "2.0001 in", "2.0003 in"],
            "thickness": "0.125 in",
            "edge_thickness": "0.0625 in",
            "bevel_angle": "45 deg",
            "flatness": "0.004 in",
            "roughness_average": "20 microinch",
            "eccentricity": "0.015 in",
            "cross_eccentricity": "0.05 in",
        },
        "tube": {
            "tap_diameters": ["4.027 in", "4.025 in", "4.028 in", "4.026 in"],
            "near_diameters": ["4.030 in", "4.022 in"],
            "upstream_diameters": ["4.034 in", "4.020 in"],
            "downstream_diameters": ["4.040 in", "4.015 in"],
            "roughness_average": "150 microinch",
            "tap_hole_diameter": "0.5 in",
            "upstream_fitting": "single-elbow",
            "upstream_length": "15 ft",
            "downstream_length": "3 ft",
            "thermowell_distance": "24 in",
        },
    },
    reference_cases=Path(__file__).with_name("cases.toml"),
    columns=(
        "nominal_size",
        "reference_pipe_diameter",
        "reference_bore_diameter",
        "beta",
        "verdict",
    ),
)

CALCULATORS: tuple[Calculator, ...] = (CALCULATOR,)
