"""A fit's points beside the model's values, for Python users. Importing this loads pandas."""

import numpy as np
import pandas as pd

from engine.cancel import NEVER
from engine.project.document import Project
from engine.simulation.indexes import time_index
from engine.simulation.observations import Sampler, as_new_counts, observed_by
from engine.simulation.problem import Problem


def fitted_frame(project: Project) -> pd.DataFrame:
    """A row for each point that a fit uses, one series after another."""
    problem = Problem(project)
    parts = [observed_by(problem, target) for target in project.fit.targets]
    sampler = Sampler([part.probe for part in parts], np.zeros(1))
    frames = []
    for part, read in zip(parts, sampler.read(problem.solve(sampler.times, NEVER).values), strict=True):
        modelled = as_new_counts(problem, part.target.model, read) if part.kind == "new" else read
        columns = {"series": part.target.data, "observed": part.values.astype(float), "modelled": modelled}
        frames.append(pd.DataFrame(columns, time_index(part.probe.starts, project.timeline)))
    return pd.concat(frames)
