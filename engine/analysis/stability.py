"""Whether small disturbances of a linearised system fade, and how fast they grow if not."""

import math
from typing import Any

import numpy as np

from engine.analysis.dynamics import Linearised
from engine.analysis.report import Criterion, Verdict

_ZERO = 1e-9  # of the fastest rate
_MOST_WORK = 4_000_000  # matrix entries evaluated along the contour


def judge(system: Linearised, conserved: int) -> tuple[Verdict, Criterion]:
    """Whether a linearised system is stable, and the criterion that says so.

    With one order α and no lags it is stable if and only if |arg λ| > απ/2 for every eigenvalue λ, by Matignon's
    theorem. Otherwise the growing roots of its characteristic equation are counted. Each of the `conserved` sums
    accounts for one root at zero, which says nothing about stability.
    """
    criterion = _criterion_for(system)
    matrix = system.at(0.0)
    if not np.isfinite(matrix).all():
        return "unchecked", criterion
    roots = np.linalg.eigvals(matrix)
    nonzero = roots[np.abs(roots) > _ZERO * np.abs(roots).max()]
    is_marginal = len(roots) - len(nonzero) > conserved
    if criterion == "roots":
        growing = _growing_roots(system)
    else:
        margins = np.abs(np.angle(nonzero)) - system.orders[0] * np.pi / 2
        growing = int((margins < -1e-8).sum())
        is_marginal |= bool((np.abs(margins) <= 1e-8).any())
    if growing is None:
        return "unchecked", criterion
    if growing:
        return "unstable", criterion
    if is_marginal:
        return "neutral", criterion
    return "stable", criterion


def _criterion_for(system: Linearised) -> Criterion:
    if system.delayed or np.ptp(system.orders) != 0:
        return "roots"
    return "eigenvalues" if system.orders[0] == 1 else "matignon"


def _size(system: Linearised) -> float:
    """A bound on the rates that does not depend on the units of the compartments."""
    return float(np.abs(np.linalg.eigvals(np.abs(system.present) + sum(np.abs(m) for _, m in system.delayed))).max())


def _growing_roots(system: Linearised) -> int | None:
    """How many roots det(diag(s^α) - A(s)) has right of the imaginary axis, by the argument principle."""
    size = _size(system)
    count = len(system.orders)
    if size == 0:
        return 0
    # Beyond `far`, I - diag(s^-α) A(s) is too close to the identity to be singular or to wind.
    near = float(((1e-7 * size) ** (1 / system.orders)).max())
    far = float(((2 * size) ** (1 / system.orders)).max())
    turns = far * count * max((lag for lag, _ in system.delayed), default=0.0)
    if near < 1e-200 or (3 * turns + 1000) * count**2 > _MOST_WORK:
        return None

    def matrices(heights: Any) -> Any:
        s = (near + 1j * heights)[:, np.newaxis, np.newaxis]
        return np.eye(count) - system.at(s) / s ** system.orders[:, np.newaxis]

    geometric = np.geomspace(near / 100, far, 30 * math.ceil(math.log10(100 * far / near)))
    heights = np.unique(np.concatenate([geometric, np.linspace(0, far, 2 + int(3 * turns))]))
    phases = np.linalg.slogdet(matrices(heights))[0]
    for _ in range(40):
        changes = np.angle(phases[1:] * phases[:-1].conj())
        coarse = np.flatnonzero(np.abs(changes) > 0.5)
        if len(coarse) == 0:
            tail = np.angle(np.linalg.eigvals(matrices(heights[-1:])[0])).sum()
            found = (tail - changes.sum()) / np.pi
            return round(found) if abs(found - round(found)) < 0.01 and found > -0.5 else None
        if len(heights) * count**2 > 2 * _MOST_WORK:
            break
        middles = (heights[coarse] + heights[coarse + 1]) / 2
        heights = np.insert(heights, coarse + 1, middles)
        phases = np.insert(phases, coarse + 1, np.linalg.slogdet(matrices(middles))[0])
    return None


def growth_rate(system: Linearised) -> float | None:
    """The real s > 0 at which a solution grows like exp(st), if there is one. For D^α x = λx it is λ^(1/α)."""
    if not np.isfinite(system.at(0.0)).all():
        return None

    def excess(log_rate: float) -> float:
        s = math.exp(log_rate)
        return float(np.linalg.eigvals(system.at(s) - np.diag(s**system.orders)).real.max())

    size = _size(system)
    roots = np.linalg.eigvals(system.at(0.0))
    leading = roots[roots.real.argmax()]
    low = -300.0
    if system.delayed and abs(leading) <= _ZERO * size:  # a fixed stay adds a root at 0, so look beyond it
        low = math.log(1e-6 / max(lag for lag, _ in system.delayed))
        if excess(low) <= 0:
            return None
    elif leading.real <= _ZERO * size or abs(leading.imag) > 1e-6 * size:
        return None
    if not system.delayed and np.ptp(system.orders) == 0:
        return float(leading.real) ** (1 / float(system.orders[0]))
    high = min(300.0, float((math.log(2 * size) / system.orders).max()))
    for _ in range(36):
        middle = (low + high) / 2
        if excess(middle) > 0:
            low = middle
        else:
            high = middle
    return math.exp((low + high) / 2)
