"""Which parameters move a result most, each changed alone and with nothing refitted."""

import math

import numpy as np

from engine.cancel import Watch
from engine.messages import FracEpiError, InputError
from engine.parallel import parallel_map
from engine.project.document import Project
from engine.project.variant import parameters_in_use
from engine.scenarios.outcomes import solved
from engine.scenarios.report import Bar, Measure, Tornado


def tornado_of(base: Project, scenario: str, measure: Measure, share: float, watch: Watch) -> Tornado:
    """How far each parameter moves a scenario's measure when it is lowered and raised by `share`, within its bounds.

    `base` is the project of some `Outcomes`.
    """
    chosen = [each for each in base.scenarios if each.name == scenario]

    def result(values: dict[str, float]) -> float:
        try:
            return solved(base.with_values(values), chosen, watch.cancel)[-1].measures[measure]
        except FracEpiError:
            return math.nan

    def bar(name: str) -> Bar:
        entry = base.parameters[name]
        most = math.inf if entry.max is None else max(entry.max, entry.value)
        if name == base.model.order:
            most = 1.0
        least = -math.inf if entry.min is None else min(entry.min, entry.value)
        low, high = np.clip(entry.value + share * abs(entry.value) * np.array([-1, 1]), least, most).tolist()
        return Bar(name, (low, high), (result({name: low}), result({name: high})))

    def length(each: Bar) -> float:
        return float(np.nanmax([centre, *each.results]) - np.nanmin([centre, *each.results]))

    if math.isnan(centre := result({})):
        raise InputError("result-not-reached")
    return Tornado(centre, sorted(parallel_map(bar, parameters_in_use(base), watch), key=length, reverse=True))
