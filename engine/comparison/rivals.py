"""Classical rivals: the ordinary reasons for which an outbreak departs from its model, and which memory can mimic.

Each multiplies the model's new infections by a factor that is 1 at the start. So the plain model's R0, at a rival's
estimates, is that rival's R0.
"""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.analysis.structure import infected_in, structure_of
from engine.cancel import NEVER
from engine.comparison.scaled_flows import with_scaled_flows
from engine.fitting.objective import Objective
from engine.model.checked import read_model
from engine.model.printing import PRODUCT, text_of
from engine.project.document import Parameter, Project
from engine.project.edits import unused_name, with_analysis, with_model

_TINY = 1e-30  # keeps a divisor above zero
_STEP_STARTS = 9  # times of a step that are tried from the plain model's estimates. The loss has a valley near each


class Rival(NamedTuple):
    """The plain model with one classical mechanism added."""

    key: str
    project: Project
    own: tuple[str, ...]  # the parameters that it adds
    starts: tuple[Mapping[str, float], ...]  # values of those, to be tried with the plain model's estimates


def rivals_of(plain: Project) -> list[Rival]:
    """The rivals of a classical model. There are none if it is estimated over time, and so can follow any of them."""
    if read_model(plain.model.equations).estimated:
        return []
    maker = _Maker(plain)
    makers: tuple[Callable[[], Iterator[Rival]], ...]
    if maker.infections and maker.susceptible:
        makers = maker.step, maker.prevalence, maker.uneven, maker.imports, maker.stages
    else:
        makers = maker.pace_step, maker.pace_fades
    return [rival for make in makers for rival in make()]


class _Maker:
    """Writes the rivals of one model. A method yields nothing where its rival does not suit the model."""

    def __init__(self, plain: Project) -> None:
        self._plain = plain
        self._model = read_model(plain.model.equations)
        self._structure = structure_of(plain.model.equations)
        names = self._structure.names
        infected = infected_in(plain)
        self.infections = self._structure.new_infections(infected)
        self._all_infected = infected
        susceptible = self._structure.susceptible(infected)
        people = self._structure.population_of(susceptible[0], infected) if susceptible else set()
        self.susceptible = [
            names[each] for each in susceptible if each in people and names[each] in self._model.initial
        ]
        self._infected = [names[each] for each in infected if each in people]
        self._end = float(Objective(plain, NEVER).sampler.times[-1])

    def step(self) -> Iterator[Rival]:
        """Transmission steps once, as in a lockdown."""
        yield self._stepping("step", self.infections)

    def prevalence(self) -> Iterator[Rival]:
        """People avoid contact while many are infected."""
        caution = self._name("caution")
        factor = f"(1 / (1 + {caution} * {_sum(self._infected)} / {self._first_susceptible()}))"
        own = {caution: Parameter(10.0, 1e-3, 1e7, fit=True, log=True)}
        yield self._rival("prevalence", self.infections, factor, own, [{caution: 1e-3}, {caution: 10.0}])

    def uneven(self) -> Iterator[Rival]:
        """The most susceptible are infected first, which puts the susceptible share to a power above 1."""
        power = self._name("unevenness")
        factor = f"max({_sum(self.susceptible)} / {self._first_susceptible()}, {_TINY})^({power} - 1)"
        own = {power: Parameter(2.0, 1.0, 1000.0, fit=True, log=True)}
        yield self._rival("uneven", self.infections, factor, own, [{power: 1.0}, {power: 3.0}])

    def imports(self) -> Iterator[Rival]:
        """People are also infected from outside, as if by a constant number of further infected."""
        outside = self._name("outside_share")
        factor = f"(1 + {outside} * {self._first_susceptible()} / max({_sum(self._infected)}, {_TINY}))"
        own = {outside: Parameter(1e-5, 1e-11, 0.1, fit=True, log=True)}
        yield self._rival("imports", self.infections, factor, own, [{outside: 1e-11}, {outside: 1e-4}])

    def stages(self) -> Iterator[Rival]:
        """A single infected compartment is passed in two halves, and only the second infects.

        A generation then lasts as long as before on average, and varies less.
        """
        exits = [index for index, (source, _) in enumerate(self._structure.ends) if (source,) == self._all_infected]
        if len(self._all_infected) != 1 or not exits or self._infected[0] not in self._model.initial:
            return
        (infected,) = self._infected
        late = self._name(f"{infected}_late")
        divisor = f"max({infected}, {_TINY})"
        leaving = _sum([text_of(self._structure.transfers[index].rate) for index in exits])
        lines = (
            f"d{late}/dt = 2 * {leaving} * ({infected} - 2 * {late}) / {divisor}\n"
            f"{late}(0) = {text_of(self._model.initial[infected], PRODUCT)} / 2\n"
        )
        yield self._rival("stages", [*self.infections, *exits], f"(2 * {late} / {divisor})", {}, [{}], lines)

    def pace_step(self) -> Iterator[Rival]:
        """In a model without infection, every flow steps once."""
        yield self._stepping("pace-step", range(len(self._structure.ends)))

    def pace_fades(self) -> Iterator[Rival]:
        """In a model without infection, every flow slows as time passes."""
        slowing = self._name("slowing")
        own = {slowing: Parameter(1 / self._end, 1e-4 / self._end, 1e3 / self._end, fit=True, log=True)}
        starts = [{slowing: 1e-4 / self._end}, {slowing: 3 / self._end}]
        yield self._rival("pace-fades", range(len(self._structure.ends)), f"(1 / (1 + {slowing} * t))", own, starts)

    def _stepping(self, key: str, scaled: Collection[int]) -> Rival:
        time = self._name("change_time")
        ratio = self._name("change_ratio")
        own = {
            time: Parameter(self._end / 2, 0.0, self._end, fit=True),
            ratio: Parameter(0.7, 0.05, 3.0, fit=True, log=True),
        }
        times = np.linspace(0.0, self._end, _STEP_STARTS + 2)[1:-1].tolist()
        starts = [{time: self._end / 2, ratio: 1.0}, *({time: each, ratio: 0.8} for each in times)]
        return self._rival(key, scaled, f"steps(1, {time}, {ratio})", own, starts)

    def _rival(
        self,
        key: str,
        scaled: Collection[int],
        factor: str,
        own: Mapping[str, Parameter],
        starts: list[dict[str, float]],
        lines: str = "",
    ) -> Rival:
        plain = self._plain
        project = with_model(plain, equations=with_scaled_flows(plain, scaled, factor) + lines)
        project = with_analysis(project, infected=tuple(self._structure.names[each] for each in self._all_infected))
        return Rival(key, replace(project, parameters={**plain.parameters, **own}), tuple(own), tuple(starts))

    def _first_susceptible(self) -> str:
        return _sum([text_of(self._model.initial[name]) for name in self.susceptible])

    def _name(self, wish: str) -> str:
        return unused_name(wish, {*self._model.names, *self._plain.parameters})


def _sum(terms: list[str]) -> str:
    return f"({' + '.join(terms)})"
