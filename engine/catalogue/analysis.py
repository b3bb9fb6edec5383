"""Messages about R0, equilibria and the course of an outbreak."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "no-r0.no-infection": QT_TRANSLATE_NOOP(
        "engine",
        "R0 has no meaning here: no flow takes people into a compartment through contact with the infected. If the "
        "model does have infection, choose its infected compartments.",
    ),
    "no-r0.no-new-infections": QT_TRANSLATE_NOOP(
        "engine",
        "R0 has no meaning here: none of the compartments chosen as infected gains new infections. Check which are "
        "chosen.",
    ),
    "no-r0.no-recovery": QT_TRANSLATE_NOOP(
        "engine",
        "R0 has no meaning here: someone infected stays infected, or multiplies, for ever, so the count has no limit."
        " Check that every infected compartment has a way out.",
    ),
    "no-r0.not-linear": QT_TRANSLATE_NOOP(
        "engine", "R0 has no meaning here: when cases are few, new infections are not in proportion to them."
    ),
    "no-r0.undefined": QT_TRANSLATE_NOOP(
        "engine", "R0 cannot be computed: a rate is undefined, or below zero, when nobody is infected."
    ),
    "analysis-too-large": QT_TRANSLATE_NOOP(
        "engine", "The model has more than {limit} compartments, too many for this analysis."
    ),
    "r0-at-start": QT_TRANSLATE_NOOP(
        "engine",
        "Some parameters vary in time. R0 and the doubling time use their values at the start; the equilibria use "
        "those at the end of the run.",
    ),
    "r0-with-imports": QT_TRANSLATE_NOOP(
        "engine", "Some infections arrive without contact with the infected. R0 leaves them out."
    ),
    "r0-through-vector": QT_TRANSLATE_NOOP(
        "engine",
        "Infection passes through {count} populations in turn, such as people and mosquitoes. R0 is the mean for "
        "one passage; from person to person it is {cycle}.",
    ),
    "no-equilibria.totals": QT_TRANSLATE_NOOP(
        "engine", "A rate depends on a running total, which never comes to rest, so no equilibrium was looked for."
    ),
    "no-equilibria.no-feedback": QT_TRANSLATE_NOOP(
        "engine", "No rate depends on a compartment, so there is no equilibrium to look for."
    ),
    "r0-in-balance": QT_TRANSLATE_NOOP(
        "engine",
        "R0 is taken where births and deaths balance, which is not the initial population: {state}. For today's "
        "population, see the effective R.",
    ),
    "impossible-history": QT_TRANSLATE_NOOP(
        "engine",
        "These values give {days:# day|# days} from one infection to the next, and the disease takes about {usual}. "
        "So R0, herd immunity and the peak are withheld. Hold the periods at the disease's own.",
    ),
    "no-r0.over-time": QT_TRANSLATE_NOOP(
        "engine", "With a parameter estimated over time there is no single R0. The effective R gives it at each time."
    ),
}
