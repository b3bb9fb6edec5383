"""What keeps a parameter that is estimated over time smooth, and how sure each of its levels is."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from engine.arrays import Floats
from engine.fitting.space import Space, usual_range
from engine.project.document import Project, knot_name
from engine.project.edits import with_parameter

_WITHIN_BOUNDS = 12.0  # the precision of a coordinate that is anywhere in its range


def knot_names(project: Project, names: Sequence[str]) -> dict[str, list[str]]:
    """For each of these parameters that is fitted, the names of its levels."""
    entries = {name: project.parameters[name] for name in names}
    return {
        name: [knot_name(name, index) for index in range(len(entry.knots.without_assumed().positions))]
        for name, entry in entries.items()
        if entry.knots and entry.knots.positions
    }


def step_matrix(project: Project, space: Space, knots: dict[str, list[str]]) -> Floats:
    """[step, coordinate]: turns a point into each step between two knots, as a multiple of the usual step."""
    rows = []
    for name, levels in knots.items():
        entry = project.parameters[name]
        first = space.names.index(levels[0])
        assert entry.knots is not None
        size = 1.0  # steps in a logarithm are already relative
        if entry.is_signed:
            size = abs(entry.value) or float(np.ptp(usual_range(project, name))) / 10
        # The levels share their range, so a difference of coordinates is one of values, or of their logarithms.
        unit = space.span[first] / (entry.knots.change * size)
        rows.append(unit * np.diff(np.eye(len(space.names))[first : first + len(levels)], axis=0))
    return np.vstack([np.zeros((0, len(space.names))), *rows])


def covariance_of(slopes: Floats, variance: float) -> Floats:
    """The covariance of the coordinates near an optimum, by Laplace's approximation: (JᵀJ / σ² + 12 I)⁻¹.

    J is the residuals' slopes and σ² their variance. The second term holds a coordinate that the data say nothing of to
    the variance of a uniform law over its range.
    """
    return np.linalg.inv(slopes.T @ slopes / variance + _WITHIN_BOUNDS * np.eye(slopes.shape[1])).astype(np.float64)


def with_spreads(project: Project, space: Space, knots: dict[str, list[str]], covariance: Floats) -> Project:
    """Stores each level's standard deviation with its knots, from which the band over time is drawn."""
    for name, levels in knots.items():
        places = [space.names.index(level) for level in levels]
        old = project.parameters[name].knots
        assert old is not None
        spreads = np.sqrt(covariance.diagonal()[places]) * space.span[places]
        project = with_parameter(project, name, knots=replace(old, spreads=tuple(spreads.round(5).tolist())))
    return project
