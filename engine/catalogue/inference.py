"""Messages about comparisons, sweeps, waves and the bootstrap."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "about-one-fit": QT_TRANSLATE_NOOP("engine", "{name}: {text}"),
    "about-one-fit.winner": QT_TRANSLATE_NOOP("engine", "{name}: {text}"),
    "about-one-value": QT_TRANSLATE_NOOP("engine", "At {name} = {known}: {text}"),
    "not-comparable.loss": QT_TRANSLATE_NOOP(
        "engine", "{name} and {other} assume different noise, so their errors cannot be ranked. Fit both with the same."
    ),
    "not-comparable.data": QT_TRANSLATE_NOOP(
        "engine",
        "{name} and {other} were fitted to different points or weights, so they cannot be ranked. Fit both to the "
        "same.",
    ),
    "not-comparable.stale": QT_TRANSLATE_NOOP(
        "engine",
        "{name} was fitted before the data changed, so it cannot be ranked. Restore it, fit it again and keep it.",
    ),
    "cannot-judge.few-points": QT_TRANSLATE_NOOP(
        "engine", "There are too few points to rank models with this many parameters."
    ),
    "cannot-judge.cumulative": QT_TRANSLATE_NOOP(
        "engine",
        "Running totals cannot settle this: their errors are not independent, so AICc favours the larger model far "
        "too strongly. Convert them to new counts, and compare again.",
    ),
    "best-model": QT_TRANSLATE_NOOP("engine", "The data favour {name}."),
    "best-model.several": QT_TRANSLATE_NOOP("engine", "The data do not choose between {names}."),
    "bad-sweep": QT_TRANSLATE_NOOP(
        "engine",
        "“{text}” is not a list of values, such as 1, 10, 25, nor a grid written first:last:count, such as "
        "0.9:1:11. There may be up to {limit}.",
    ),
    "bad-sweep.unused": QT_TRANSLATE_NOOP(
        "engine",
        "{name} has no part in the model with this kind of memory. Change the memory, or sweep another parameter.",
    ),
    "too-many-waves": QT_TRANSLATE_NOOP("engine", "A series can be split into at most {limit} waves."),
    "wave-too-short": QT_TRANSLATE_NOOP(
        "engine", "Wave {number} has fewer than {limit} points. Move or remove a dividing date."
    ),
    "draws-failed": QT_TRANSLATE_NOOP(
        "engine",
        "Of the {total} refits, {count:# failed and was|# failed and were} left out, so the intervals may be too "
        "narrow.",
    ),
    "draws-on-bounds": QT_TRANSLATE_NOOP(
        "engine",
        "{names:The interval for # reaches|The intervals for # reach} a bound, which then sets that end and narrows "
        "everything that follows from it.",
    ),
    "nothing-to-compare": QT_TRANSLATE_NOOP("engine", "Choose at least two models to compare."),
    "no-such-fit": QT_TRANSLATE_NOOP("engine", "The project has kept no fit called {name}. It has: {known}."),
    "not-fitted": QT_TRANSLATE_NOOP(
        "engine", "The parameter values are not those of a fit. Fit the model first, to get bands and intervals."
    ),
    "cannot-judge.noise": QT_TRANSLATE_NOOP(
        "engine",
        "These fits cannot be ranked fairly, since the noise is not as assumed: see the warning below. Choose "
        "negative binomial noise with its dispersion fitted, and no weights.",
    ),
    "weighted-likelihood": QT_TRANSLATE_NOOP(
        "engine",
        "With counts, a weight of 2 is taken for two independent observations. So weights above 1 make intervals "
        "and comparisons too confident.",
    ),
    "overdispersed.fixed": QT_TRANSLATE_NOOP(
        "engine",
        "The counts scatter {ratio} times as much as the fixed dispersion allows, so intervals are too narrow. Tick"
        " the dispersion, so that it is fitted.",
    ),
    "name-and-value": QT_TRANSLATE_NOOP("engine", "{name} = {value}"),
    "wave-start": QT_TRANSLATE_NOOP(
        "engine",
        "It starts with {known}, from the initial values in the equations. Check that these suit a later wave.",
    ),
    "wave-clock": QT_TRANSLATE_NOOP(
        "engine",
        "In this wave t counts from its own first day, so whatever the equations time by a plain number happens "
        "later. Use dates to keep it in place.",
    ),
    "bad-sweep.only-free": QT_TRANSLATE_NOOP(
        "engine", "With {name} held, nothing is left to fit. Tick another parameter, or sweep a fixed one."
    ),
    "kept-unchanged": QT_TRANSLATE_NOOP(
        "engine", "--set and --memory do not change a kept fit. Leave them out, or compare projects with --against."
    ),
}
