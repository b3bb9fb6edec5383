"""Fits that are kept in a project under a name."""

import hashlib
import re
from dataclasses import replace

from engine.project.document import KeptFit, Project
from engine.project.edits import unused_name
from engine.version import __version__


def digest_of_data(project: Project) -> str:
    """A short digest of the project's data, which changes with any value that a fit could use."""
    series = [(data.name, data.series) for data in (*project.data, *project.tables)]
    parts = [
        (name, each.kind, each.dated, [*map(float, each.positions)], [*map(float, each.values)], each.included.tolist())
        for name, each in series
    ]
    return hashlib.sha256(repr(parts).encode("utf-8", "replace")).hexdigest()[:16]


def with_kept_fit(project: Project, name: str, fitted: Project, loss: float | None) -> Project:
    """Keeps a fit in the project. `fitted` has the estimates as its values. A name that is taken gets a number."""
    name = unused_name(name, {kept.name for kept in project.fits})
    kept = KeptFit(
        name, fitted.model, fitted.run, fitted.parameters, fitted.fit, loss, digest_of_data(project), __version__
    )
    return replace(project, fits=(*project.fits, kept))


def without_kept_fit(project: Project, name: str) -> Project:
    """Removes the kept fit with that name."""
    return replace(project, fits=tuple(kept for kept in project.fits if kept.name != name))


def restored(project: Project, kept: KeptFit) -> Project:
    """The project with a kept fit's model, values and settings, and its own data as they are."""
    names = {data.name for data in project.data}
    settings = replace(kept.fit, targets=tuple(target for target in kept.fit.targets if target.data in names))
    changed = replace(project, model=kept.model, run=kept.run, parameters=kept.parameters, fit=settings)
    _ = changed.timeline  # refuses a window on another clock than the data
    return changed


def key_of(kept: KeptFit) -> str:
    """The key of a kept fit's curves in the project's view."""
    return f"kept:{kept.name}"


def has_other_data(project: Project, kept: KeptFit) -> bool:
    """Whether the project's data have changed since the fit was made."""
    return kept.loss is not None and kept.data_digest != digest_of_data(project)


def has_other_model(project: Project, kept: KeptFit) -> bool:
    """Whether the equations or their unit of time have changed since the fit was kept.

    Another kind of memory is no change: such fits are kept in order to be compared.
    """
    old, new = (re.sub("#.*", "", each.model.equations).split() for each in (kept, project))
    return (old, kept.model.time_unit) != (new, project.model.time_unit)
