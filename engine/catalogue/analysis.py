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
    "no-r0.swings": QT_TRANSLATE_NOOP(
        "engine",
        "R0 has no meaning here: the delays make a few cases swing ever wider, though each causes fewer than one "
        "more. Shorten the delay on the way out of the infected.",
    ),
    "r0-refused.healthy": QT_TRANSLATE_NOOP(
        "engine",
        "R0 is not given: {names} {names:is|are} chosen as infected, but {names:holds|hold} the uninfected. Choose "
        "only those who carry the infection.",
    ),
    "r0-refused.missed": QT_TRANSLATE_NOOP(
        "engine",
        "R0 is not given: the infection also passes through {names}, which {names:is|are} not chosen as infected.",
    ),
    "r0-refused.threshold": QT_TRANSLATE_NOOP(
        "engine",
        "R0 is not given: a few cases in this model do not grow or fade as it would say. Check which compartments "
        "are chosen as infected.",
    ),
    "infected-in-doubt": QT_TRANSLATE_NOOP(
        "engine",
        "R0 and herd immunity rest on a guess: that the infected are {names}. The equations can be read in another "
        "way, so confirm or correct it.",
    ),
    "r0-leaves-out": QT_TRANSLATE_NOOP(
        "engine",
        "A few in {names} would multiply too. R0 leaves them out, as they do not count as infected.",
    ),
    "r0-in-balance.never": QT_TRANSLATE_NOOP(
        "engine",
        "Births and deaths never balance in this model, so R0 is that of the initial population.",
    ),
    "r0-in-balance.protected": QT_TRANSLATE_NOOP(
        "engine",
        "R0 and herd immunity are those before anyone is vaccinated or otherwise protected. Once the model's own "
        "protection has settled, each case causes {number} more.",
    ),
    "herd-among": QT_TRANSLATE_NOOP(
        "engine",
        "Herd immunity is the share to immunise among people, who are taken to be {names}. Vectors or animals "
        "({others}) are not immunised, so it need not be 1 − 1/R0.",
    ),
    "herd-among.groups": QT_TRANSLATE_NOOP(
        "engine",
        "Herd immunity takes {names} all for people, and immunises the same share of each.",
    ),
    "herd-out-of-reach": QT_TRANSLATE_NOOP(
        "engine",
        "Immunising people cannot stop this infection: with all of them immune, R0 would still be {number}. It "
        "keeps itself going in animals, in the environment or from mother to child.",
    ),
    "herd-out-of-reach.undefined": QT_TRANSLATE_NOOP(
        "engine",
        "Herd immunity cannot be computed: a rate is undefined when fewer are susceptible.",
    ),
}
