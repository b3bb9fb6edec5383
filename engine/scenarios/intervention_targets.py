"""What in a model an intervention takes hold of, read from its shape. No solver is imported for it."""

from functools import lru_cache
from itertools import combinations

import numpy as np

from engine.analysis.structure import infected_in, reachable, shape_program, structure_of
from engine.messages import InputError
from engine.model.checked import read_model
from engine.model.evaluation import evaluate
from engine.model.rewriting import substitute
from engine.model.syntax import names_in
from engine.project.document import Project
from engine.project.edits import is_of_deaths

_MOST_TOGETHER = 3
_MOST_CANDIDATES = 14


def timed_names(project: Project) -> list[str]:
    """The parameters that can be changed for a while. The levels of a varying one are changed through it."""
    return list(_timed_names(project.model.equations))


@lru_cache(maxsize=32)
def _timed_names(equations: str) -> tuple[str, ...]:
    model = read_model(equations)
    levels = {name.text for varying in model.scheduled for name in names_in(model.formulas[varying])}
    return tuple(name for name in (*model.scheduled, *model.parameters) if name in model.may_vary - levels)


def transmission_of(project: Project) -> tuple[str, ...]:
    """The fewest parameters which, cut by a share, cut every new infection by that share and change no other flow."""
    return _transmission(project.model.equations, infected_in(project))


@lru_cache(maxsize=32)
def _transmission(equations: str, infected: tuple[int, ...]) -> tuple[str, ...]:
    structure = structure_of(equations)
    infecting = structure.new_infections(infected)
    if not infecting:
        return ()
    # A compartment that only counts, as dC/dt does, may follow along.
    real = np.array([source >= 0 or target in structure.active for source, target in structure.ends])
    usual = _rates(equations)[real]
    is_infection = np.isin(np.flatnonzero(real), infecting)

    def halved(names: tuple[str, ...]) -> np.ndarray:
        text = equations
        for name in names:
            text = substitute(text, name, f"0.5 * {name}")
        rates = _rates(text)
        return rates[real] if rates.shape == real.shape else np.full_like(usual, np.nan)

    effects = {name: ~np.isclose(halved((name,)), usual, rtol=1e-9, atol=0) for name in _timed_names(equations)[:60]}
    own = [name for name, moved in effects.items() if moved.any() and not moved[~is_infection].any()]
    groups = (names for count in range(_MOST_TOGETHER) for names in combinations(own[:_MOST_CANDIDATES], count + 1))
    wanted = np.where(is_infection, usual / 2, usual)
    return next((names for names in groups if np.allclose(halved(names), wanted, rtol=1e-9, atol=0)), ())


def _rates(equations: str) -> np.ndarray:
    """Of each flow, at arbitrary states and values that are the same for every text with these names."""
    program = shape_program(equations)
    random = np.random.default_rng(0)
    values = {name: random.uniform(0.2, 0.8) for name in sorted(program.parameters)}
    states = random.uniform(0.2, 0.8, len(program.states))
    return evaluate(program, program.probes, [values[name] for name in program.parameters], 1.0, states)


def vaccination_ends(project: Project) -> tuple[str, str]:
    """The first susceptible compartment, and where its vaccinated or else its recovered go. Either may be empty."""
    structure = structure_of(project.model.equations)
    infected = infected_in(project)
    if not (susceptible := structure.susceptible(infected)):
        return "", ""
    after = reachable(susceptible[:1], [ends for ends in structure.ends if min(ends) >= 0]) - {
        susceptible[0],
        *infected,
    }
    names = [structure.names[index] for index in sorted(after) if not is_of_deaths(structure.names[index])]
    immune = (name for letter in "VR" for name in names if name.upper().startswith(letter))
    return structure.names[susceptible[0]], next(immune, names[-1] if names else "")


def has_transmission(project: Project) -> bool:
    """Whether a cut of transmission can be made without naming a parameter."""
    try:
        return bool(transmission_of(project))
    except InputError:
        return False
