"""What the customary letters of a compartmental model stand for, where its flows bear the custom out.

A letter alone proves nothing: D is also used for the diagnosed, H for the healed and A for people with AIDS.
"""

from functools import lru_cache

from engine.model.checked import Model, read_model
from engine.model.syntax import Chain, Expression, Name, names_in
from engine.model.transfers import transfers_of

_VECTOR_SUFFIXES = ("_v", "v", "_V", "_m", "m")
_HOST_SUFFIXES = ("_h", "h", "_H")
_VECTOR_STAGES = ("susceptible", "exposed", "infectious")


class FlowGraph:
    """Which compartments people move between, and whose presence makes them move."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._transfers = transfers_of(model)
        self._in_formulas: dict[str, set[str]] = {}
        for name, formula in model.formulas.items():  # each comes after those that it uses
            self._in_formulas[name] = self.multipliers(formula)

    def multipliers(self, rate: Expression) -> set[str]:
        """The compartments in a rate, apart from those that only divide it, as the parts of a population do."""
        if isinstance(rate, Chain):
            operands = zip(("*", *rate.operators), rate.operands, strict=True)
            return set().union(*(self.multipliers(operand) for sign, operand in operands if sign != "/"))
        names = {name.text for name in names_in(rate)}
        inner = (self._in_formulas.get(name, set()) for name in names)
        return names.intersection(self._model.compartments).union(*inner)

    def targets(self, name: str) -> set[str]:
        """The compartments that it feeds."""
        return {each.target for each in self._transfers if each.source == name and each.target}

    def sources(self, name: str) -> set[str]:
        """The compartments that feed it."""
        return {each.source for each in self._transfers if each.target == name and each.source}

    def contacts(self, name: str) -> dict[str, set[str]]:
        """For each compartment that its people enter through contact, the compartments that they meet."""
        found: dict[str, set[str]] = {}
        for transfer in self._transfers:
            met = self.multipliers(transfer.rate)
            if transfer.source == name and transfer.target and name in met and len(met) > 1:
                found.setdefault(transfer.target, set()).update(met - {name})
        return found

    def downstream(self, starts: set[str], stop: str) -> set[str]:
        """Those compartments, and all that people go on to without passing through `stop`."""
        found = set(starts)
        pending = list(starts)
        while pending:
            new = self.targets(pending.pop()) - found - {stop}
            found |= new
            pending += new
        return found


@lru_cache(maxsize=32)
def customary_meanings(equations: str) -> dict[str, str]:
    """For each name whose meaning is beyond doubt, that meaning, as in the catalogue's `label.` keys."""
    model = read_model(equations)
    graph = FlowGraph(model)
    meanings = _stages(graph, "", set())
    for vector_suffix in _VECTOR_SUFFIXES:
        for host_suffix in ("", *_HOST_SUFFIXES):
            meanings |= _hosts_and_vectors(graph, host_suffix, vector_suffix)
    if is_everyone(model, "N"):
        meanings["N"] = "population"
    if "C" in model.equations and _is_counted_as_cases(model, "C"):
        meanings["C"] = "cumulative"
    return meanings


def is_everyone(model: Model, name: str) -> bool:
    """Whether the name is a formula that adds up all the compartments."""
    formula = model.formulas.get(name)
    terms: tuple[Expression | None, ...] = (formula,)
    if isinstance(formula, Chain) and set(formula.operators) == {"+"}:
        terms = formula.operands
    names = [term.text for term in terms if isinstance(term, Name)]
    return len(names) == len(terms) and set(names) == set(model.compartments)


def _is_counted_as_cases(model: Model, name: str) -> bool:
    """As in the growth curves, whose total of cases has the same formula as their only compartment."""
    slope = model.equations[name]
    totals = (model.totals[total] for total in ("cases", "casos") if total in model.totals)
    return isinstance(slope, Name) and any(isinstance(total, Name) and total.text == slope.text for total in totals)


def _hosts_and_vectors(graph: FlowGraph, host_suffix: str, vector_suffix: str) -> dict[str, str]:
    """Two populations that nobody moves between, and that infect each other."""
    host = "S" + host_suffix
    vector = "S" + vector_suffix
    hosts = graph.downstream({host}, "")
    vectors = graph.downstream({vector}, "")
    met_by_hosts = set().union(*graph.contacts(host).values())
    met_by_vectors = set().union(*graph.contacts(vector).values())
    if hosts & vectors or not (met_by_hosts and met_by_vectors):
        return {}
    if not (met_by_hosts <= vectors and met_by_vectors <= hosts):
        return {}
    of_vectors = _stages(graph, vector_suffix, met_by_hosts)
    named = {name: f"{stage}-vectors" for name, stage in of_vectors.items() if stage in _VECTOR_STAGES}
    return _stages(graph, host_suffix, met_by_vectors) | named


def _stages(graph: FlowGraph, suffix: str, infecting_others: set[str]) -> dict[str, str]:
    """The course of one population, whose letters all end in `suffix`."""
    S, E, A, I, H, Q, R, D, V = (letter + suffix for letter in "SEAIHQRDV")  # noqa: E741
    contacts = graph.contacts(S)
    infected = graph.downstream(set(contacts), S)
    infecting = infecting_others.union(*contacts.values())
    if not infected & infecting:
        return {}
    borne_out = {
        (S, "susceptible"): True,
        (E, "exposed"): E in contacts and bool(graph.targets(E) & infecting),
        (I, "infectious"): I in infected and I in infecting,
        (I, "ill"): I in infected and I not in infecting and A in graph.sources(I),
        (A, "asymptomatic"): A in infecting and I in infected and bool(graph.sources(A) & {S, E}),
        (H, "hospital"): I in graph.sources(H) and bool(graph.targets(H) & {R, D}),
        (Q, "quarantined"): Q in infected and Q not in contacts and bool(graph.targets(Q)),
        (R, "recovered"): R in infected and R not in infecting and R not in contacts,
        (D, "dead"): D in infected and D not in infecting and not graph.targets(D),
        (V, "vaccinated"): S in graph.sources(V) and V not in contacts,
    }
    return {name: meaning for (name, meaning), holds in borne_out.items() if holds}
