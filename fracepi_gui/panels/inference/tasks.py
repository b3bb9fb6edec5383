"""What these dialogs do on a worker, which is where the solvers are imported."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QLocale

from engine.cancel import Watch
from engine.data.timeline import Moment
from engine.project.document import KeptFit, Memory, Project
from engine.project.edits import unused_name
from fracepi_gui.state.tasks import adopted

if TYPE_CHECKING:
    from engine.comparison.ranking import Ranking
    from engine.comparison.refitting import Fitted
    from engine.comparison.sweeps import Sweep
    from engine.results.trace import Trace
    from engine.uncertainty.bootstrap import Bootstrap


def compare(
    project: Project,
    variants: Mapping[Memory, str] | None,
    kept: Sequence[KeptFit],
    templates: Sequence[Project],
    watch: Watch,
) -> "Ranking":
    from engine.comparison.ranking import candidates_of, compare

    candidates = candidates_of(project, variants.__getitem__ if variants else None, kept)
    for template in templates:
        candidates[unused_name(template.model.name, set(candidates))] = adopted(project, template, None, watch.cancel)[
            0
        ]
    return compare(candidates, watch)


def sweep(project: Project, name: str, values: str, watch: Watch) -> "Sweep":
    from engine.comparison.sweeps import sweep, values_in

    return sweep(project, name, values_in(values, QLocale().decimalPoint() == ","), watch)


def propose_splits(project: Project) -> list[Moment]:
    from engine.comparison.waves import propose_splits

    return propose_splits(project)


def fit_waves(project: Project, watch: Watch) -> "list[Fitted]":
    from engine.comparison.waves import fit_waves

    return fit_waves(project, watch)


def bootstrap(fitted: Project, watch: Watch) -> "tuple[Trace, Bootstrap]":
    from engine.results.tracing import trace_of
    from engine.uncertainty.bootstrap import bootstrap

    return trace_of(fitted, watch.cancel), bootstrap(fitted, watch)
