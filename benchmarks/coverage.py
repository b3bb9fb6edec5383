"""Do 95% intervals hold the truth 95% of the time, is the user warned where they cannot, and does the
comparison find memory only where it is?
"""

from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np

from benchmarks import outbreaks
from benchmarks.timing import Finding
from engine.cancel import NEVER, UNWATCHED
from engine.comparison.ranking import compare
from engine.comparison.robustness import robustness_of
from engine.comparison.variants import memory_variants
from engine.fitting.driver import fit
from engine.project.document import Project
from engine.project.edits import with_loss, with_model, with_parameter
from engine.uncertainty.profiles import Profile, profiles_of

_RIGHT_MODELS = 200  # outbreaks of each kind
_RIGHT_MODELS_WEEKLY = 40
_WRONG_MODELS = 20
_COMPARISONS = 20
_EASY_COMPARISONS = 100  # since that rate is close to its target
_DOUBTS = ("overdispersed", "errors-dependent", "noise-uneven", "rival-fits-better")


def _shares_of(trial: Callable[[int], dict[str, bool]], count: int) -> dict[str, float]:
    """The percentage of seeds for which each of a trial's statements holds."""
    with ProcessPoolExecutor() as pool:
        trials = list(pool.map(trial, range(count)))
    return {name: 100 * float(np.mean([each[name] for each in trials])) for name in trials[0]}


def _holds(profile: Profile, truth: float) -> bool:
    low, high = profile.interval
    return (low is None or low <= truth) and (high is None or truth <= high)


def _right_model(order: float, is_weekly: bool, seed: int) -> dict[str, bool]:
    truth = {"k": outbreaks.DISPERSION, "alpha": order}
    if is_weekly:
        project = outbreaks.weekly_cases("plain" if order == 1 else "fractional", seed)
        truth |= {"beta": outbreaks.WEEKLY_BETA, "gamma": outbreaks.WEEKLY_GAMMA, "N": outbreaks.WEEKLY_PEOPLE}
    else:
        project = outbreaks.daily_ill(order, seed)
        truth |= {"beta": outbreaks.BETA, "gamma": outbreaks.GAMMA}
    result = fit(with_model(project, memory="none" if order == 1 else "fractional"))
    names = [name for name in result.fitted if name in truth]
    profiles = profiles_of(result.project, names, lambda share: None, NEVER).by_name
    return {name: _holds(profiles[name], truth[name]) for name in names}


def _r0_of_a_plain_sir(truth: str, loss: str, seed: int) -> dict[str, bool]:
    """The generation time is held at the truth's, so that R0 is a multiple of beta."""
    project = with_parameter(outbreaks.weekly_cases(truth, seed), "gamma", value=outbreaks.WEEKLY_GAMMA, fit=False)
    result = fit(with_loss(project, loss))
    profiles = profiles_of(result.project, ["beta"], lambda share: None, NEVER)
    robustness = robustness_of(result, UNWATCHED)
    holds = _holds(profiles.by_name["beta"], outbreaks.WEEKLY_BETA)
    codes = {warning.code for warning in (*result.warnings, *profiles.warnings, *robustness.warnings)}
    r0 = outbreaks.WEEKLY_BETA / outbreaks.WEEKLY_GAMMA
    moved = list(robustness.r0.values())
    return {
        "interval holds the truth": holds,
        "interval or range across rivals does": holds or (bool(moved) and min(moved) <= r0 <= max(moved)),
        "noise or model is doubted": any(code in codes for code in _DOUBTS),
        "interval misses with no word of that or of R0 moving": not holds and not codes & {*_DOUBTS, "r0-moves"},
    }


def measure() -> Iterator[Finding]:
    for is_weekly, counts in ((False, "daily ill"), (True, "weekly cases")):
        for order, kind in ((1.0, "classical"), (0.8, "fractional")):
            count = _RIGHT_MODELS_WEEKLY if is_weekly else _RIGHT_MODELS
            for name, share in _shares_of(partial(_right_model, order, is_weekly), count).items():
                # Forty outbreaks scatter too much for the narrower target.
                least, most = (85, 100) if is_weekly else (90, 98)
                yield Finding(f"Intervals that hold {name}, {kind}, {counts}", share, "%", at_least=least, at_most=most)
    cases = [("plain", "squares"), *((truth, "negative_binomial") for truth in outbreaks.CLASSICAL_TRUTHS)]
    for truth, loss in cases:
        for statement, share in _shares_of(partial(_r0_of_a_plain_sir, truth, loss), _WRONG_MODELS).items():
            yield Finding(f"R0, {truth}, {loss}: {statement}", share, "%")
    yield from _verdicts()


def _verdict(project_of: Callable[[int], Project], seed: int) -> dict[str, bool]:
    ranking = compare({str(name): each for name, each in memory_variants(project_of(seed)).items()}, UNWATCHED)
    code = ranking.verdict.code
    return {"Memory claimed": code == "memory-supported", "Cannot tell": code == "memory-indistinguishable"}


def _verdicts() -> Iterator[Finding]:
    """Each case has the least and the most percentage of claims that is acceptable."""
    cases: dict[str, tuple[Callable[[int], Project], float, float]] = {
        "fractional, daily ill": (partial(outbreaks.daily_ill, 0.8), 40, 100),
        "plain, daily ill": (partial(outbreaks.daily_ill, 1.0), 0, 10),
        "fractional, weekly cases": (partial(outbreaks.weekly_cases, "fractional"), 0, 100),
    }
    for truth in outbreaks.CLASSICAL_TRUTHS:
        cases[f"{truth}, weekly cases"] = (partial(outbreaks.weekly_cases, truth), 0, 10)
    for name, (project_of, least, most) in cases.items():
        shares = _shares_of(partial(_verdict, project_of), _EASY_COMPARISONS if least else _COMPARISONS)
        yield Finding(f"Memory claimed: {name}", shares["Memory claimed"], "%", at_least=least, at_most=most)
        yield Finding(f"Cannot tell: {name}", shares["Cannot tell"], "%")
