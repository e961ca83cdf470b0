"""The two-phase correlations of the fluids library, for horizontal pipe."""

from workbench.constants import ATMOSPHERE
from workbench_piping.two_phase.mixture import Mixture


def library_gradients(mixture: Mixture, diameter: float, roughness: float) -> dict[str, float]:
    """The friction gradient by each method. Each takes its own friction factor."""
    from fluids import two_phase  # slow to import

    flow = _arguments(mixture, diameter)
    tension = mixture.surface_tension
    return {
        "friedel": two_phase.Friedel(**flow, sigma=tension, roughness=roughness),
        "muller-steinhagen-heck": two_phase.Muller_Steinhagen_Heck(**flow, roughness=roughness),
        # The pressure enters only the acceleration term.
        "beggs-brill": two_phase.Beggs_Brill(
            **flow, sigma=tension, P=ATMOSPHERE, angle=0, roughness=roughness, acceleration=False
        ),
        "lockhart-martinelli": two_phase.Lockhart_Martinelli(**flow),
    }


def taitel_dukler_regime(mixture: Mixture, diameter: float, roughness: float) -> str:
    from fluids.two_phase import Taitel_Dukler_regime  # slow to import

    regime = Taitel_Dukler_regime(**_arguments(mixture, diameter), angle=0, roughness=roughness)[0]
    return str(regime).replace(" ", "-")


def _arguments(mixture: Mixture, diameter: float) -> dict[str, float]:
    return {
        "m": mixture.mass_flow,
        "x": mixture.gas_mass_flow / mixture.mass_flow,
        "rhol": mixture.liquid_density,
        "rhog": mixture.gas_density,
        "mul": mixture.liquid_viscosity,
        "mug": mixture.gas_viscosity,
        "D": diameter,
    }
