"""A model under each kind of memory, and the other fits that a user asks to compare with it."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from engine.fitting.space import usual_range
from engine.messages import InputError
from engine.project.document import KeptFit, Memory, Project
from engine.project.edits import unused_name, with_memory, with_model, with_parameter
from engine.project.kept_fits import has_other_data, restored
from engine.project.variant import parameters_in_use, program_of, variant_of

_LOWEST_ORDER = 0.3


def candidates_of(
    project: Project, variant_name: Callable[[Memory], str] | None, kept: Sequence[KeptFit]
) -> dict[str, Project]:
    """The projects to compare, by name: each kind of memory if `variant_name` is given, and the `kept` fits."""
    found = {}
    if variant_name:
        found = {variant_name(memory): variant for memory, variant in memory_variants(project).items()}
    for fit in kept:
        if has_other_data(project, fit):
            raise InputError("not-comparable.stale", name=fit.name)
        found[unused_name(fit.name, set(found))] = restored(project, fit)
    return found


def memory_variants(project: Project) -> dict[Memory, Project]:
    """The project under each kind of memory that its equations allow.

    Orders and lags are set free, as far as the classical model, so that each variant contains the simpler ones.
    """
    project = with_memory(project, "both")
    for name, classical in classical_values(project, "none").items():
        entry = project.parameters[name]
        is_order = classical == 1  # a lag's classical value is 0
        if is_order:
            project = with_parameter(project, name, fit=True, max=1.0, min=min(entry.min or _LOWEST_ORDER, 0.9))
        else:
            project = with_parameter(project, name, fit=True, min=0.0, max=usual_range(project, name)[1], log=False)
    has_lags = program_of(project.model.equations, variant_of(project)).lags
    kinds: tuple[Memory, ...] = ("none", "fractional", "delay", "both") if has_lags else ("none", "fractional")
    return {memory: with_model(project, memory=memory) for memory in kinds}


def classical_values(project: Project, simpler: Memory) -> dict[str, float]:
    """The orders and lags that `project` has beyond the simpler kind of memory, at the values that switch them off."""
    settings = project.model
    other = replace(project.model, memory=simpler)
    without = set(parameters_in_use(with_model(project, memory="none")))
    found: dict[str, float] = {}
    switches: tuple[tuple[Memory, bool, float], ...] = (
        ("fractional", settings.fractional and not other.fractional, 1.0),
        ("delay", settings.delayed and not other.delayed, 0.0),
    )
    for memory, is_extra, value in switches:
        names = parameters_in_use(with_model(project, memory=memory)) if is_extra else ()
        found |= {name: value for name in names if name not in without and name != settings.time_scale}
    return found


def differs_in_memory_alone(project: Project, classical: Project) -> bool:
    """Whether the two have the same equations, and hold the same parameters at the same values."""

    def assumed(each: Project) -> list[float | None]:
        entries = [each.parameters.get(name) for name in parameters_in_use(classical)]
        return [None if entry is None or entry.fit else entry.value for entry in entries]

    return project.model.equations == classical.model.equations and assumed(project) == assumed(classical)
