"""The methods that solve a model, as records. It imports no numba, so that the window can name them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from engine.catalogue.marker import QT_TRANSLATE_NOOP


@dataclass(frozen=True)
class Method:
    """What a method is, which systems it solves, and where its compiled code is."""

    key: str  # what `solution.solver` reports, and what a plan holds
    name: str  # ends "Solved by …"; in English, and translated in the context "engine"
    kernel: str  # the module whose `solve_batch` runs it, with the signature `engine.solvers.runner.Kernel`
    order: Callable[[float], float]  # of convergence on a smooth problem, given the Caputo order α
    paper: str  # empty for a textbook method
    fractional: bool = False  # it solves Caputo systems, and not classical ones
    implicit: bool = False
    takes_lags: bool = True
    stiff_fallback: str | None = None  # the key of the method that takes over where this one needs too many steps


_REGISTERED = (
    Method(
        key="rk4",
        name=QT_TRANSLATE_NOOP("engine", "Runge–Kutta (RK4)"),
        kernel="engine.solvers.dde",
        order=lambda alpha: 4,
        paper="",
        takes_lags=False,
        stiff_fallback="sdirk",
    ),
    Method(
        key="dde",
        name=QT_TRANSLATE_NOOP("engine", "Runge–Kutta with delays (DDE)"),
        kernel="engine.solvers.dde",
        order=lambda alpha: 4,
        paper="",
        stiff_fallback="sdirk",
    ),
    Method(
        key="sdirk",
        name=QT_TRANSLATE_NOOP("engine", "an implicit Runge–Kutta method"),
        kernel="engine.solvers.dde",
        order=lambda alpha: 4,
        paper="Hairer and Wanner, Solving Ordinary Differential Equations II, section IV.6",
        implicit=True,
    ),
    Method(
        key="abm",
        name=QT_TRANSLATE_NOOP("engine", "the fractional predictor-corrector (ABM)"),
        kernel="engine.solvers.abm",
        order=lambda alpha: 1 + alpha,
        paper="Diethelm, Ford and Freed, Nonlinear Dynamics 29, 2002",
        fractional=True,
        stiff_fallback="trapezoid",
    ),
    Method(
        key="trapezoid",
        name=QT_TRANSLATE_NOOP("engine", "the implicit fractional trapezoid rule"),
        kernel="engine.solvers.abm",
        order=lambda alpha: 2,
        paper="the corrector of Diethelm, Ford and Freed, Nonlinear Dynamics 29, 2002",
        fractional=True,
        implicit=True,
    ),
)

METHODS: Mapping[str, Method] = {method.key: method for method in _REGISTERED}


def method_for(*, fractional: bool, has_lags: bool) -> Method:
    """The method that is tried first on such a system: the first registered one that can solve it."""
    return next(
        method for method in _REGISTERED if method.fractional == fractional and (method.takes_lags or not has_lags)
    )
