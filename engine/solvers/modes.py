"""The memory of a Caputo derivative as a sum of fading exponentials, which makes a step's cost independent of its past.

In units of one step, t^(α-1) / Γ(α) = (sin πα / π) ∫ s^-α exp(-st) ds over s > 0. A quadrature of this integral,
good for 1 ≤ t ≤ N, has nodes s ("modes") that do not depend on α:

- on [0, 0.5/N], where exp(-st) is all but a polynomial, Gauss–Legendre nodes with weights that integrate s^-α times
  any polynomial of degree 7 exactly. They tend to a single lasting mode as α → 1, so that order is no special case;
- from there to s = 25, Gauss–Legendre nodes in log s.

The weights of the method come out with a relative error of 2e-10 up to a million steps, and 2e-8 at fifty million.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.polynomial import legendre

from engine.arrays import Floats
from engine.solvers.jit import allocating, routine, vectorised

_SLOWEST_SPAN = 0.5
_FASTEST = 25.0
_SLOW_NODES, _SLOW_WEIGHTS = legendre.leggauss(8)
_FAST_NODES, _FAST_WEIGHTS = legendre.leggauss(72)  # 80 in all, which leaves the vectorised loop no remainder
# [node, k]: what the moment of the k-th Legendre polynomial adds to a node's weight.
_FROM_MOMENTS = np.ascontiguousarray(legendre.legvander(_SLOW_NODES, 7) * np.outer(_SLOW_WEIGHTS, np.arange(8) + 0.5))


class Modes(NamedTuple):
    """The fading exponentials of one run, their weights for each state, and what each remembers."""

    rate: Floats
    fade: Floats  # exp(-rate)
    predictor: Floats  # [state, mode]
    corrector: Floats
    past: Floats  # [state, mode]: the sum of earlier slopes, each faded by its age


@allocating
def new_modes(orders: Floats, steps: int) -> Modes:
    """Modes that remember nothing yet, with the quadrature that suits a run of that many steps."""
    slow = len(_SLOW_NODES)
    edge = _SLOWEST_SPAN / steps
    count = slow + len(_FAST_NODES)
    width = math.log(_FASTEST / edge)
    shape = (len(orders), count)
    modes = Modes(np.empty(count), np.empty(count), np.empty(shape), np.empty(shape), np.zeros(shape))
    for mode in range(count):
        if mode < slow:
            rate = edge * 0.5 * (1.0 + _SLOW_NODES[mode])
        else:
            rate = edge * math.exp(width * 0.5 * (1.0 + _FAST_NODES[mode - slow]))
        modes.rate[mode] = rate
        modes.fade[mode] = math.exp(-rate)
        mean_fade = -math.expm1(-rate) / rate
        weight = 0.0
        for state, order in enumerate(orders):
            if state == 0 or order != orders[state - 1]:
                if mode < slow:
                    weight = _slow_weight(order, mode) * edge ** (1.0 - order)
                else:
                    weight = (1.0 - order) * 0.5 * width * _FAST_WEIGHTS[mode - slow] * rate ** (1.0 - order)
                weight *= _sinc(1.0 - order)
            modes.predictor[state, mode] = weight * mean_fade
            modes.corrector[state, mode] = weight * mean_fade * mean_fade
    return modes


@routine
def _sinc(x: float) -> float:
    return math.sin(math.pi * x) / (math.pi * x) if x else 1.0


@routine
def _slow_weight(order: float, node: int) -> float:
    weight = 0.0
    moment = 1.0  # the moments are (1 - α) ∫ x^-α P_k(2x - 1) dx over [0, 1]
    for degree in range(len(_SLOW_NODES)):
        weight += _FROM_MOMENTS[node, degree] * moment
        moment *= -(order + degree) / (degree + 2.0 - order)
    return weight


@vectorised
def remember(modes: Modes, state: int, slope: float) -> tuple[float, float]:
    """Age the past by a step, with `slope` as its newest term. Returns the predictor's and the corrector's sums."""
    past = modes.past[state]
    predictor = modes.predictor[state]
    corrector = modes.corrector[state]
    predicted = corrected = 0.0
    for mode in range(len(past)):
        faded = (past[mode] + slope) * modes.fade[mode]
        past[mode] = faded
        predicted += predictor[mode] * faded
        corrected += corrector[mode] * faded
    return predicted, corrected


@routine
def remember_jump(modes: Modes, state: int, height: float, after: float) -> None:
    """Correct the step just taken, where the slope did not run straight but jumped, a share `after` from its end."""
    for mode in range(len(modes.rate)):
        rate = modes.rate[mode]
        mean_fade = -math.expm1(-rate) / rate
        straight = (1.0 - mean_fade) / rate if rate > 1e-5 else 0.5 - rate / 6.0
        modes.past[state, mode] += height * (-math.expm1(-rate * after) / rate - straight) / (mean_fade * mean_fade)


@routine
def forget_traces(modes: Modes) -> None:
    """Sets to zero the sums that have all but faded.

    Arithmetic on subnormal numbers is very slow on some processors, and a fading sum would stay one for ever.
    """
    for state in range(modes.past.shape[0]):
        for mode in range(modes.past.shape[1]):
            if abs(modes.past[state, mode]) < 1e-250:
                modes.past[state, mode] = 0.0
