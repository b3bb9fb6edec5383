"""Seeded families of models, typed in several ways, with R0 and herd immunity worked out without the engine.

The generator knows who is infected, which flows are new infections and the disease-free state in closed form. It
differentiates the flows in plain Python.
"""

import re
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

STYLES = ("flows", "expanded", "factored", "numbers")


class Flow(NamedTuple):
    source: str | None
    target: str | None
    each: str  # the rate for one individual of the source; the whole rate if there is no source
    is_new: bool = False
    share: str = ""  # of a rate that is split among several targets

    @property
    def rate(self):
        return " * ".join(filter(None, [self.share, self.each, self.source]))


class Family:
    def __init__(self, seed):
        self.random = np.random.default_rng(seed)
        self.flows = []
        self.values = {}
        self.sums = {}  # the formulas that count a population
        self.free = {}  # the disease-free state
        self.initial = {}
        self.infected = []
        self.people = {}  # the name of each population's size, by its susceptible compartment

    def pick(self, *options):
        return options[self.random.integers(len(options))]

    def parameter(self, name, low, high):
        self.values[name] = float(f"{self.random.uniform(low, high):.4g}")
        return name

    def flow(self, *parts, **named):
        self.flows.append(Flow(*parts, **named))

    def host(self, tag, *, births, stages=1, latent=False, extras=(), strains=("",), people=True):
        """Adds a population. Returns its size's name, and for each strain the infectious and a way to infect it."""
        p = self.parameter
        s, r, v, n = (letter + tag for letter in "SRVN")
        size = self.values[p(f"K{tag}", 1e3, 1e5)]
        members = [s, r]
        entries = {}
        infectious = {}
        for strain in strains:
            own = tag + strain
            chain = [f"E{own}"] * latent + [f"I{own}_{stage}" for stage in range(stages)]
            for a, b in zip(chain, [*chain[1:], r], strict=True):
                rate = p(f"g{a}", 0.1, 0.5)
                if a.startswith("E") and "split" in extras:
                    self.flow(a, b, rate, share=p(f"f{own}", 0.2, 0.8))
                    self.flow(a, f"A{own}", rate, share=f"(1 - f{own})")
                    self.flow(f"A{own}", r, p(f"gA{own}", 0.1, 0.5))
                else:
                    self.flow(a, b, rate)
            chain += [f"A{own}"] * (latent and "split" in extras)
            members += chain
            self.infected += chain
            entries[strain] = chain[0]
            infectious[strain] = chain[latent:]
        first = infectious[strains[0]][0]
        if "relapse" in extras:
            self.flow(r, first, p(f"rho{tag}", 0.001, 0.01))
            self.infected.append(r)
        elif "waning" in extras:
            self.flow(r, s, p(f"w{tag}", 0.001, 0.05))
        if "vaccination" in extras:
            members.append(v)
            self.flow(s, v, p(f"nu{tag}", 0.001, 0.05))
            self.flow(v, s, p(f"wv{tag}", 0.001, 0.05))
            p(f"leak{tag}", 0.05, 0.5)
        everybody = f"({' + '.join(members)})"
        size = self._demography(tag, births, members, size, entries[strains[0]], first, "vertical" in extras)
        if self.pick(True, False):
            self.sums[n] = everybody
        else:
            self.values[n] = size
        self.free[s] = size
        start = size if births in ("none", "replacing") else size * self.random.uniform(0.5, 1.2)
        self.initial |= {s: 0.9 * start, first: 0.01 * start, r: 0.09 * start}
        if people:
            self.people[s] = n

        def infect(force, strain=strains[0]):
            self.flow(s, entries[strain], force, True)
            if v in members:
                self.flow(v, entries[strain], f"leak{tag} * {force}", True)

        return n, infectious, infect

    def _demography(self, tag, births, members, size, entry, mother, vertical):
        """Adds births and deaths, and returns the population at which they balance."""
        if births == "none":
            return size
        mu = self.parameter(f"mu{tag}", 0.005, 0.02)
        b = self.parameter(f"b{tag}", 0.03, 0.08)
        everybody = f"({' + '.join(members)})"
        ratio = self.values[mu] / self.values[b]
        each, deaths, balance = {
            "constant": (mu, mu, size),
            "replacing": (mu, mu, size),
            "logistic": (f"{b} * (1 - {everybody} / K{tag})", mu, size * (1 - ratio)),
            "crowded deaths": (b, f"({mu} + {b} * {everybody} / K{tag})", size * (1 - ratio)),
        }[births]
        parents = f"K{tag}" if births == "constant" else everybody
        if vertical:
            share = self.parameter(f"v{tag}", 0.1, 0.9)
            parents = f"({parents} - {share} * {mother})"
            self.flow(None, entry, f"{share} * {each} * {mother}", True)
        self.flow(None, members[0], f"{each} * {parents}")
        for member in members:
            self.flow(member, None, deaths)
        return balance

    def vector(self, *, births, latent, vertical):
        """Adds mosquitoes. Returns the infectious ones and a way to infect them."""
        p = self.parameter
        adults = ["Sm", *["Em"] * latent, "Im"]
        everybody = f"({' + '.join(adults)})"
        size = self.values[p("Km", 1e4, 3e5)]
        mu = self.values[p("mum", 0.05, 0.15)]
        eggs = self.values[p("eggs", 2, 6)]
        self.infected += adults[1:]
        for adult in adults:
            self.flow(adult, None, "mum")
        if latent:
            self.flow("Em", "Im", p("gEm", 0.05, 0.2))
        if births == "aquatic":
            hatching = self.values[p("hatch", 0.05, 0.2)]
            dying = self.values[p("mua", 0.05, 0.25)]
            young = ["L", *["Li"] * vertical]
            each = f"eggs * (1 - ({' + '.join(young)}) / Km)"
            for stage, adult in zip(young, ("Sm", "Im"), strict=False):
                self.flow(stage, adult, "hatch")
                self.flow(stage, None, "mua")
            self.infected += young[1:]
            self.free["L"] = size * (1 - (hatching + dying) * mu / (eggs * hatching))
            self.free["Sm"] = self.free["L"] * hatching / mu
            self.initial["L"] = size / 2
        else:
            young = ["Sm", "Im"]
            each = f"eggs * (1 - {everybody} / Km)" if births == "logistic" else "mum"
            self.free["Sm"] = size * (1 - mu / eggs) if births == "logistic" else size
        parents = "Km" if births == "constant" else everybody
        if vertical:
            self.flow(None, young[1], f"{p('vm', 0.05, 0.5)} * {each} * Im", True)
            healthy = f"({' + '.join(adults[:-1])} + (1 - vm) * Im)"
            parents = f"({parents} - vm * Im)" if births == "constant" else self.pick(f"({parents} - vm * Im)", healthy)
        self.flow(None, young[0], f"{each} * {parents}")
        self.initial["Sm"] = size if births == "replacing" else size * self.random.uniform(0.3, 1.1)
        return lambda force: self.flow("Sm", adults[1], force, True)

    def force(self, name, infectious, size):
        terms = [f"{self.parameter(f'{name}{stage}', 0.05, 0.9)} * {stage}" for stage in infectious]
        return f"({' + '.join(terms)}) / {size}"

    def r0(self, immunised=0.0):
        """The spectral radius of F V⁻¹, with that share of the people immune but still counted."""
        names = {name for flow in self.flows for name in flow[:2] if name}
        size = len(self.infected)
        new, onward = np.zeros((2, size, size))
        for column, seeded in enumerate(self.infected):
            state = dict.fromkeys(names, 0.0) | self.free | self.values | {seeded: 1e-30j}
            state |= {name: eval(text, {}, state) for name, text in self.sums.items()}  # noqa: S307
            for flow in self.flows:
                slope = complex(eval(flow.rate, {}, state)).imag / 1e-30  # noqa: S307
                if flow.is_new and flow.source in self.people:
                    slope *= 1 - immunised
                if flow.target in self.infected:
                    (new if flow.is_new else onward)[self.infected.index(flow.target), column] += slope
                if flow.source in self.infected:
                    onward[self.infected.index(flow.source), column] -= slope
        return np.abs(np.linalg.eigvals(new @ np.linalg.inv(-onward))).max()

    def herd_immunity(self):
        if self.r0() <= 1:
            return 0.0
        return brentq(lambda share: self.r0(share) - 1, 0, 1, xtol=1e-12) if self.r0(1.0) < 1 else None

    def typed(self, style):
        """The text with neutral names and shuffled lines, its parameters' values, and the infected's names."""
        compartments = sorted({name for flow in self.flows for name in flow[:2] if name})
        if style == "flows":
            lines = [f"{flow.source or ''} -> {flow.target or ''}: {flow.rate}" for flow in self.flows]
        else:
            lines = [f"d {name} /dt = {self._slope(name, style != 'expanded')}" for name in compartments]
        lines += [f"{name} = {text}" for name, text in self.sums.items()]
        lines += [f"{name}(0) = {value!r}" for name, value in self.initial.items()]
        old = [*compartments, *self.sums, *self.values]
        new = {name: f"x{number}" for name, number in zip(old, self.random.permutation(len(old)), strict=True)}
        values = {new[name]: value for name, value in self.values.items()}
        if style == "numbers":
            new |= {name: repr(value) for name, value in self.values.items()}
        text = re.sub(r"[A-Za-z]\w*", lambda word: new.get(word[0], word[0]), "\n".join(self.random.permutation(lines)))
        return re.sub(r"d (\w+) /dt", r"d\1/dt", text), values, {new[name] for name in self.infected}

    def _slope(self, name, factored):
        gains = [flow.rate for flow in self.flows if flow.target == name]
        leaving = [flow for flow in self.flows if flow.source == name]
        losses = [flow.rate for flow in leaving]
        if factored and leaving:
            losses = [f"({' + '.join(dict.fromkeys(flow.each for flow in leaving))}) * {name}"]
        return " - ".join([" + ".join(gains), *losses])


def _some_host(model, tag="", **given):
    births = given.pop("births", None) or model.pick("none", "constant", "replacing", "logistic", "crowded deaths")
    extras = [extra for extra in ("split", "waning", "vaccination") if model.pick(True, False, False)]
    extras += given.pop("extras", [])
    return model.host(
        tag, births=births, stages=model.pick(1, 1, 2, 3), latent=model.pick(True, False), extras=extras, **given
    )


def staged(model, **given):
    size, infectious, infect = _some_host(model, **given)
    infect(model.force("beta", infectious[""], size))


def vertical(model):
    staged(model, extras=["vertical"], births=model.pick("constant", "replacing", "logistic"))


def relapse(model):
    staged(model, extras=["relapse"], births=model.pick("constant", "replacing", "logistic"))


def reservoir(model):
    size, infectious, infect = _some_host(model)
    model.flow(None, "W", f"{model.parameter('shed', 1, 9)} * {infectious[''][0]}")
    model.flow("W", None, model.parameter("decay", 0.1, 0.9))
    model.infected.append("W")
    model.initial["W"] = 5000.0
    infect(f"{model.parameter('drink', 0.01, 0.2)} * W / ({model.parameter('half', 1e4, 1e5)} + W)")
    if model.pick(True, False) or len(infectious[""]) > 1:
        infect(model.force("beta", infectious[""], size))


def two_strains(model):
    size, infectious, infect = _some_host(model, strains=("a", "b"))
    for strain, stages in infectious.items():
        infect(model.force("beta", stages, size), strain)


def two_groups(model):
    groups = [_some_host(model, tag) for tag in "ab"]
    for number, (_, _, infect) in enumerate(groups):
        infect(f"({' + '.join(model.force(f'c{number}', ill[''], size) for size, ill, _ in groups)})")


def vector_borne(model):
    size, infectious, infect = _some_host(model)
    births = model.pick("constant", "replacing", "logistic", "aquatic", "aquatic")
    bite = model.vector(births=births, latent=model.pick(True, False), vertical=model.pick(True, False, False))
    bite(model.force("a", infectious[""], size))
    infect(model.force("a", ["Im"], size))
    if model.pick(True, False):
        infect(model.force("direct", infectious[""], f"(10 * {size})"))


def zoonosis(model):
    herd, sick, infect_animals = _some_host(model, "z", people=False)
    infect_animals(model.force("beta", sick[""], f"(2 * {herd})"))
    size, infectious, infect = _some_host(model, "h")
    infect(model.force("spill", sick[""], herd))
    infect(model.force("beta", infectious[""], size))


KINDS = (staged, vertical, relapse, reservoir, two_strains, two_groups, vector_borne, zoonosis)


def generated(kind, seed):
    model = Family([KINDS.index(kind), seed])
    kind(model)
    return model
