"""What a project's memory and scaling settings mean for its equations."""

from functools import lru_cache

from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.lowering import Variant, lower
from engine.model.program import Program
from engine.project.document import Project


def variant_of(project: Project) -> Variant:
    settings = project.model
    if not settings.fractional:
        return Variant(delayed=settings.delayed)
    model = read_model(settings.equations)
    if settings.order is None and (settings.scaling == "power" or not model.orders):
        raise InputError("no-order")
    time_scale = settings.time_scale if settings.scaling == "tau" else None
    if settings.scaling == "tau" and time_scale is None:
        raise InputError("no-time-scale")
    for name in (settings.order, time_scale):
        if name in model.varying or name in model.formulas:
            raise InputError("not-a-parameter", name=name)
    rates = (name for name, parameter in project.parameters.items() if parameter.rate)
    powered = frozenset(rates) if settings.scaling == "power" else frozenset()
    return Variant(True, settings.delayed, settings.order, powered, time_scale)


@lru_cache(maxsize=32)
def program_of(equations: str, variant: Variant) -> Program:
    return lower(read_model(equations), variant)


def parameters_in_use(project: Project) -> list[str]:
    """Those that the system being solved reads, in the project's order."""
    used = set(program_of(project.model.equations, variant_of(project)).parameters)
    return [name for name in project.parameters if name in used]
