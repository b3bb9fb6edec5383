"""Tells the states that only count from those that hold people."""

from engine.model.checked import Model
from engine.model.syntax import Expression, names_in
from engine.model.transfers import transfers_of


def counters_of(model: Model) -> list[str]:
    """The running totals, and the compartments that are typed as equations only to count, as dC/dt = beta S I does."""
    transfers = transfers_of(model)
    read = set().union(*(states_behind(model, transfer.rate) for transfer in transfers))
    linked = {end for transfer in transfers if transfer.source for end in transfer[:2]}
    fed = {transfer.target for transfer in transfers if states_behind(model, transfer.rate)}
    return [*model.totals, *(name for name in model.equations if name in fed - read - linked)]


def states_behind(model: Model, expression: Expression) -> set[str]:
    """The states that an expression reads, itself or through formulas."""
    names = {name.text for name in names_in(expression)}
    for name, formula in reversed(list(model.formulas.items())):
        if name in names:
            names.update(used.text for used in names_in(formula))
    return names.intersection(model.states)
