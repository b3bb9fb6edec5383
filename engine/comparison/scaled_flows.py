"""Multiplies some of a classical model's flows by a factor, together with whatever repeats or counts them."""

from collections.abc import Collection, Sequence

import numpy as np

from engine.arrays import Floats
from engine.model.checked import Model, read_model
from engine.model.evaluation import evaluate
from engine.model.lowering import lower
from engine.model.printing import PRODUCT, flow_text, text_of
from engine.model.syntax import Definition, Expression, line_of, names_in
from engine.model.tokens import lines_of
from engine.model.transfers import transfers_of
from engine.project.document import Project
from engine.project.variant import variant_of

_SPARE_STATES = 8  # tried beyond the number of flows, so that nothing else matches them by chance


def with_scaled_flows(project: Project, scaled: Collection[int], factor: str) -> str:
    """The project's equations as flows, in which the transfers numbered `scaled` are multiplied by `factor`.

    A total, a formula or another flow follows if it is a constant combination of them, however it is written.
    """
    model = read_model(project.model.equations)
    transfers = transfers_of(model)
    formulas = {name: formula for name, formula in model.formulas.items() if name in model.dynamic}
    expressions = [*(transfer.rate for transfer in transfers), *model.totals.values(), *formulas.values()]
    values = _at_random_states(project, model, expressions, len(scaled) + _SPARE_STATES)
    basis = values[list(scaled)]
    following = [each for each, row in zip(expressions, values, strict=True) if _is_combination(row, basis)]
    # Only a formula that is fitted must follow. The others may have uses that the factor does not concern.
    fitted = {target.model for target in project.fit.targets}
    carrying: set[str] = set()  # formulas that have the factor in them

    def carries(expression: Expression) -> bool:
        return any(name.text in carrying for name in names_in(expression))

    def written(expression: Expression) -> str:
        if expression in following and not carries(expression):
            return f"{text_of(expression, PRODUCT)} * {factor}"
        return text_of(expression)

    lines = []
    for name, formula in model.formulas.items():
        follows = name in fitted and formula in following
        lines.append(f"{name} = {written(formula) if follows else text_of(formula)}")
        if follows or carries(formula):
            carrying.add(name)
    lines += [flow_text(transfer.source, transfer.target, written(transfer.rate)) for transfer in transfers]
    moving = {end for transfer in transfers for end in (transfer.source, transfer.target)}
    lines += [f"d{name}/dt = 0" for name in model.compartments if name not in moving]
    lines += [f"total {name}: {written(total)}" for name, total in model.totals.items()]
    typed = lines_of(project.model.equations)
    lines += [
        typed[line_of(statement) - 1]
        for statement in model.statements
        if isinstance(statement, Definition) and statement.role == "initial"
    ]
    return "\n".join(lines) + "\n"


def _at_random_states(project: Project, model: Model, expressions: Sequence[Expression], count: int) -> Floats:
    """[expression, state], with arbitrary values for the parameters."""
    program = lower(model, variant_of(project), expressions)
    random = np.random.default_rng(0)
    parameters = random.uniform(0.2, 0.8, len(program.parameters))
    states = random.uniform(0.2, 0.8, (len(program.states), count))
    return np.nan_to_num(evaluate(program, program.probes, parameters, 1.0, states), posinf=0.0, neginf=0.0)


def _is_combination(row: Floats, basis: Floats) -> bool:
    weights = np.linalg.lstsq(basis.T, row)[0]
    return bool(np.linalg.norm(row - weights @ basis) < 1e-9 * np.linalg.norm(row))
