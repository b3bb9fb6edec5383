"""Whether R0, herd immunity and the peak of a model may be quoted."""

import numpy as np

from engine.analysis.dynamics import Dynamics
from engine.analysis.reproduction import mean_generation
from engine.analysis.structure import infected_in
from engine.arrays import Floats
from engine.data.series import Kind
from engine.data.timeline import DAYS_IN
from engine.messages import Message, note
from engine.project.document import Project
from engine.project.edits import with_model
from engine.rounding import significant

MAX_INFECTED = 250
_TOLERATED = 0.2  # of all cases, missed beyond what the counts' own scatter explains
_POSSIBLE = 2.0  # times longer or shorter than the disease's own generation time


def generation_days(project: Project) -> float | None:
    """The mean generation time that the model's rates imply, read without memory. None if it has no infection."""
    if not 0 < len(infected_in(project)) <= MAX_INFECTED:
        return None
    time = mean_generation(Dynamics(with_model(project, memory="none")))
    return None if time is None else time * DAYS_IN[project.model.time_unit]


def impossible_history(project: Project) -> Message | None:
    """A warning if the model's generation time is one that the project's disease cannot have."""
    disease = project.disease
    if disease is None or (days := generation_days(project)) is None:
        return None
    if disease.generation / _POSSIBLE <= days <= disease.generation * _POSSIBLE:
        return None
    return note("impossible-history", days=significant(days, 3), usual=significant(disease.generation, 3))


def poor_fit(name: str, kind: Kind, observed: Floats, modelled: Floats) -> Message | None:
    """A warning if the curve misses far more of a series than a mean of three neighbouring counts does."""
    if kind == "cumulative":
        observed = np.diff(observed)
        modelled = np.diff(modelled)
    if len(observed) < 3 or (total := float(np.abs(observed).sum())) == 0:
        return None
    smooth = np.convolve(np.pad(observed, 1, "edge"), [0.25, 0.5, 0.25], "valid")
    missed = float(np.abs(modelled - observed).sum()) / total
    # A count is half of its own mean of three, so a perfect curve misses about 1.7 times as much as that does.
    scatter = 1.7 * float(np.abs(smooth - observed).sum())
    if observed.max() >= 1:  # a few scattered cases are missed by any curve
        means = modelled.clip(0.0)
        scatter = max(scatter, 1.2 * float(np.minimum(2 * means, np.sqrt(means)).sum()))
    if missed <= _TOLERATED + scatter / total:
        return None
    return note("poor-fit", name=name, percent=round(100 * min(missed, 100.0)))
