"""Things in a valid model that are likely not what was meant."""

import re
from functools import lru_cache

from engine.messages import Message, note
from engine.model.checked import Model, read_model
from engine.model.dimensions import dimensions_of
from engine.model.spelling import likely_typos
from engine.model.syntax import Chain, Name, Number, names_in, walk
from engine.project.document import Project
from engine.project.edits import NEW_PARAMETER

_LIKE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{2}0")  # nobody ends a decimal number so


def hints_for(project: Project) -> tuple[Message, ...]:
    """Warns of likely typos, and of rates that are not marked as such where the scaling needs it."""
    entries = project.parameters
    settings = project.model
    settled = tuple(name for name, entry in entries.items() if entry != NEW_PARAMETER)
    rates = frozenset(name for name, entry in entries.items() if entry.rate)
    return _hints(settings.equations, settled, rates if settings.fractional and settings.scaling == "power" else None)


@lru_cache(maxsize=8)
def _hints(equations: str, settled: tuple[str, ...], powered: frozenset[str] | None) -> tuple[Message, ...]:
    model = read_model(equations)
    found = list(likely_typos(model, dict.fromkeys(settled)))
    found += _thousands(model, equations)
    if powered is not None:
        powers = dimensions_of(model, powered).powers
        inside = {name.text for rate in powered if rate in model.scheduled for name in names_in(model.formulas[rate])}
        divisors = _divisors(model)
        for name, place in model.parameters.items():
            sets_a_rate = powers[name] == -1 or (powers[name] == 1 and name in divisors)
            if sets_a_rate and name not in powered and name not in inside:
                found.append(note("unmarked-rate", place, name=name))
    return tuple(found)


def _thousands(model: Model, equations: str) -> list[Message]:
    """Warns of numbers such as 100.000, which the equations read as 100."""
    lines = equations.split("\n")
    nodes = (node for statement in model.statements for node in walk(statement.expression))
    found = []
    for place in (node.place for node in nodes if isinstance(node, Number)):
        start = place.column - 1
        written = "".join(lines[place.line - 1 : place.line])[start : start + place.length]
        if _LIKE_THOUSANDS.fullmatch(written):
            whole = written.replace(".", "")
            advice = written.rstrip("0").removesuffix(".")
            found.append(note("decimal-comma.thousands", place, written=written, whole=whole, advice=advice))
    return found


def _divisors(model: Model) -> set[str]:
    """The names that divide a compartment, as a mean stay does."""
    chains = (node for statement in model.statements for node in walk(statement.expression) if isinstance(node, Chain))
    return {
        operand.text
        for chain in chains
        for operator, operand in zip(chain.operators, chain.operands[1:], strict=True)
        if operator == "/" and isinstance(operand, Name) and any(name.text in model.dynamic for name in names_in(chain))
    }
