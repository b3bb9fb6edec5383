"""The constants of the nowcast and the forecast. `scripts/fit_surveillance.py` scores and searches the weekly ones."""

from typing import NamedTuple


class Constants(NamedTuple):
    """The constants for one length of period.

    Spreads are standard deviations of the logarithm of a count, and half-lives are in periods.
    """

    # How counts move from one period to the next
    damping: float = 0.68  # the share of the growth that carries on
    brake: float = 0.008  # the pull on growth back towards the usual level
    level_spread: float = 0.1
    slope_spread: float = 0.07
    sweep_damping: float = 0.85  # the same two, for a series that moves in smooth waves
    sweep_spread: float = 0.08
    noise: float = 0.08  # beyond that of counting
    season: float = 0.9  # the share of earlier years' pattern that is expected again
    memory: float = 11.0  # the half-life of the evidence on how unsteady this series is
    tails: float = 6.0  # degrees of freedom
    # How delays are learned
    delay_memory: float = 5.0  # the half-life of the evidence on a share
    delay_prior: float = 0.5  # how many periods of evidence the disease's usual shares are worth
    error_memory: float = 20.0
    error_prior: float = 4.0
    correlation: float = 0.7  # between the errors of neighbouring periods' shares


WEEKLY = Constants()
# These are set by reasoning from the weekly ones, and not fitted.
DAILY = WEEKLY._replace(
    damping=0.85, sweep_damping=0.93, brake=0.003, level_spread=0.06, slope_spread=0.06, noise=0.15, season=0.0
)
MONTHLY = WEEKLY._replace(
    damping=0.3, sweep_damping=0.5, brake=0.12, level_spread=0.2, slope_spread=0.2, sweep_spread=0.3, noise=0.1
)


def constants_for(days: float, is_prevalence: bool = False) -> Constants:
    """The constants for periods of that many days.

    People who are counted at a time stay on, so their number moves smoothly.
    """
    if days >= 20:
        return MONTHLY
    constants = DAILY if days < 4 else WEEKLY
    if is_prevalence:
        return constants._replace(level_spread=0.02, noise=0.02, sweep_spread=0.05, memory=4.0 if days > 4 else 11.0)
    return constants
