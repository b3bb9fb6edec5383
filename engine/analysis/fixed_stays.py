"""Reproduction numbers of models in which the infected leave a stage a fixed time after they entered it.

There the outflow repeats the inflow, as in `I -> R: lag(infection, D)`, and F V⁻¹ is 1 whatever the rates. Such a
repeat belongs with the new infections. With every lag τ weighted by exp(−sτ), R is then the spectral radius of
F(s) (s + V(s))⁻¹ as s falls to 0: for an SIR, β (1 − exp(−sD)) / s, which tends to βD.
"""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from engine.analysis.dynamics import Dynamics
from engine.arrays import Floats
from engine.model.evaluation import evaluate
from engine.model.probes import probed_program
from engine.project.variant import values_for, variant_of

_SEED = 1e-10  # the fewest infected, as a share of the largest compartment
_DISCOUNT = 1e-5  # the s that stands for 0, times the longest lag


class FixedStays:
    """A model's rates with its delays on, split by whether they read the infected now or a lag ago."""

    def __init__(self, dynamics: Dynamics) -> None:
        project = dynamics.project
        self._dynamics = dynamics
        self._program = probed_program(project.model.equations, replace(variant_of(project), delayed=True, frozen=True))
        self._values = values_for(project, self._program)
        lags = self._program.lags
        # A channel is a compartment at present, or one of the lags.
        self._states = np.array([*range(len(self._program.states)), *(lag.state for lag in lags)])
        lengths = evaluate(self._program, [lag.length for lag in lags], self._values, 0.0, dynamics.initial)
        self._lengths = np.concatenate([np.zeros(len(self._program.states)), lengths])
        self._discount = _DISCOUNT / (self._lengths.max() or 1.0)
        self._channels = np.flatnonzero(np.isin(self._states, dynamics.infected))
        self._by_contact, self.exist = self._classify()

    @property
    def have_r0(self) -> bool:
        """Not with delays off, when a stay lasts no time; nor at a fractional order, when it has no end."""
        return self._dynamics.project.model.delayed and bool(np.all(self._dynamics.orders == 1))

    def matrices(self, states: Floats, time: Floats | float, shares: Floats | None = None) -> tuple[Floats, Floats]:
        """What stands for F and V, as [case, to, from]: the next-generation matrix itself, and the identity.

        `states` are [state, case]. The first is NaN where the model has no reproduction number.
        `shares` multiply the new infections of each infected compartment.
        """
        near, far = self._discounted(states, time, shares)
        is_bounded = np.abs(near).max(axis=(1, 2)) <= 1.1 * np.abs(far).max(axis=(1, 2))  # unless nobody leaves
        offspring = np.where(is_bounded[:, np.newaxis, np.newaxis] & self.have_r0, 2 * near - far, np.nan)
        return offspring, np.zeros_like(near) + np.eye(near.shape[1])

    def mean_passage(self, state: Floats) -> float:
        """The mean time from one infection to the next: the share by which R falls for each unit of s."""
        near, far = (np.abs(np.linalg.eigvals(each)).max() for each in self._discounted(state[:, np.newaxis], 0.0))
        return float(np.log(near / far) / self._discount)

    def _discounted(self, states: Floats, time: Floats | float, shares: Floats | None = None) -> tuple[Floats, Floats]:
        """The next-generation matrices at a small s, and at twice that."""
        each = self._rates_per_person(states, time)
        return self._offspring(each, self._discount, shares), self._offspring(each, 2 * self._discount, shares)

    def _classify(self) -> tuple[Any, bool]:
        """Which transfers are new infections or repeat them, and whether any ends a fixed stay."""
        structure = self._dynamics.structure
        infected = self._dynamics.infected
        states = np.ones((len(self._program.states), 2))
        states[structure.susceptible(infected), 1] = 0.0
        each = self._rates_per_person(states, 0.0, seed=0.0) != 0
        is_past = self._channels >= len(states)
        reads_past = each[:, is_past, 0].any(axis=1)
        repeats = reads_past & ~each[:, :, 1].any(axis=1)
        sources = np.array([source for source, _ in structure.ends], int)
        reads_source = (each[:, :, 0] & (self._states[self._channels] == sources[:, np.newaxis])).any(axis=1)
        ends_a_stay = np.isin(sources, infected) & reads_past & (repeats | ~reads_source)
        repeats[structure.new_infections(infected)] = True
        return repeats, bool(ends_a_stay.any())

    def _rates_per_person(self, states: Floats, time: Floats | float, seed: float = _SEED) -> Floats:
        """[transfer, channel, case]. Each rate is shared among the channels by what each would cause alone."""
        channels = self._channels
        values = states[self._states]
        values[channels] = np.maximum(values[channels], seed * np.abs(states).max(axis=0))
        present = np.ones((len(values), len(channels) + 2))  # each alone, nobody, all
        present[channels, :-1] = np.eye(len(channels), len(channels) + 1)
        now, past = np.split(present[:, :, np.newaxis] * values[:, np.newaxis], [len(states)])
        rates = evaluate(self._program, self._program.probes, self._values, time, now, past)
        with np.errstate(all="ignore"):
            alone = rates[:, :-2] - rates[:, -2:-1]
            total = alone.sum(axis=1, keepdims=True)
            together = rates[:, -1:] - rates[:, -2:-1]
            return np.nan_to_num(alone * np.where(total != 0, together / total, 1.0) / values[channels])

    def _offspring(self, each: Floats, discount: float, shares: Floats | None) -> Floats:
        infected = self._dynamics.infected
        incidence = self._dynamics.structure.incidence[infected]
        owners = self._states[self._channels, np.newaxis] == np.array(infected)
        weights = np.exp(-discount * self._lengths[self._channels, np.newaxis]) * owners
        rates = np.einsum("rck,ci->kri", each, weights)
        infections = np.where(self._by_contact, incidence, 0.0) @ rates
        if shares is not None:
            infections *= shares[:, np.newaxis]
        transitions = discount * np.eye(len(infected)) - np.where(self._by_contact, 0.0, incidence) @ rates
        return np.linalg.solve(transitions, infections).astype(np.float64)  # F V⁻¹ has the same roots, but no limit


@lru_cache(maxsize=4)
def fixed_stays_of(dynamics: Dynamics) -> FixedStays | None:
    """The model's fixed stays, or None if the infected have none and F V⁻¹ holds."""
    if not (dynamics.model.lags and dynamics.infected):
        return None
    stays = FixedStays(dynamics)
    return stays if stays.exist else None
