"""Small projects and files whose answers are known, which several tests of the window share."""

from dataclasses import replace

import numpy as np

from engine.project.document import Change, Scenario
from tests.support import free, project, with_counts
from tests.weeks import USUAL, known, saturday, table

DAYS = np.arange(20.0)
COUNTS = 5 + 2 * DAYS + np.tile([1, -1, -1, 1], 5)  # noise that leaves the least-squares line at 5 + 2t
LINE = with_counts(
    project("dy/dt = a\ny(0) = b", {"a": free(1, -10, 10), "b": free(1, -50, 50)}, until=19),
    y=("y", "prevalence", DAYS, COUNTS),
)

STEADY = with_counts(project("total y: a", {"a": free(20, 0, 100)}, until=20), y=("y", "new", range(12), [18, 22] * 6))
HALVED = replace(STEADY, title="<b>Town</b>", scenarios=(Scenario("=half", (Change("cut", 0.5, "a", 12.0),)),))

RISING = 200 * 1.08 ** np.arange(30)  # weekly counts, once all are reported


def rising_counts(path, week, title="Dengue"):
    """A file of `RISING` as it stood at the end of that week."""
    text = table(path, known(RISING, USUAL, week), "onset,new cases").read_text("utf-8")
    path.write_text(f"{title}\nUpdated on {saturday(week)}\n{text}", "utf-8")
    return path
