"""Messages about scenarios."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "too-many-scenarios": QT_TRANSLATE_NOOP(
        "engine", "A project can hold {limit} scenarios, each with up to {changes} changes. Remove one first."
    ),
    "scenario-twice": QT_TRANSLATE_NOOP("engine", "Each scenario needs a name of its own."),
    "unit-doubtful.scenarios": QT_TRANSLATE_NOOP(
        "engine", "The formulas in {names:the scenario #|the scenarios #} were not converted. Check them."
    ),
    "bad-change.clock": QT_TRANSLATE_NOOP(
        "engine",
        "Its times and the project's are not of one kind: one has dates, the other plain numbers. Type them again.",
    ),
    "bad-change.order": QT_TRANSLATE_NOOP("engine", "A change must be lifted after it starts. Check its dates."),
    "bad-change.formula": QT_TRANSLATE_NOOP(
        "engine",
        "A formula can only set a parameter for the whole run. Remove its dates, or write them into it with steps().",
    ),
    "bad-change.amount": QT_TRANSLATE_NOOP(
        "engine", "A cut cannot be more than 100%, and a rate of vaccination cannot be negative."
    ),
    "bad-change.constant": QT_TRANSLATE_NOOP(
        "engine",
        "{name} cannot change during the run, since a starting value, an order, a lag or a varying parameter rests "
        "on it. Set it for the whole run, or choose another parameter.",
    ),
    "bad-change.unknown": QT_TRANSLATE_NOOP(
        "engine", "The formula uses {names}, which the model does not have. Use numbers, t and the model's own names."
    ),
    "bad-change.transmission": QT_TRANSLATE_NOOP(
        "engine", "No parameter of this model sets transmission and nothing else. Choose the parameter to cut."
    ),
    "bad-change.vaccination": QT_TRANSLATE_NOOP(
        "engine", "Choose the compartment that the vaccinated leave, and another that they enter."
    ),
    "outbreak-unfinished": QT_TRANSLATE_NOOP(
        "engine",
        "Not every curve has ended when the run does, so what is averted may only be delayed. Project further to see.",
    ),
    "result-not-reached": QT_TRANSLATE_NOOP(
        "engine", "This result is not reached within the run. Project further, or choose another."
    ),
    "base": QT_TRANSLATE_NOOP("engine", "base"),
    "outbreak-returns": QT_TRANSLATE_NOOP(
        "engine",
        "{names:capital}: the curve rises again after its end. A model can do so from a fraction of one person, as a "
        "real outbreak cannot.",
    ),
    "total-held": QT_TRANSLATE_NOOP(
        "engine",
        "{names}: a running total falls, and its rise in a period goes below zero. Fractional memory can do that, "
        "and real counts cannot. The table gives its highest value, so that nothing that has happened counts as "
        "averted.",
    ),
    "scenario-idle": QT_TRANSLATE_NOOP(
        "engine",
        "{names}: the curve is the same as the base's. Check the dates, and that the parameter has a part in this "
        "model.",
    ),
    "base-is-what-if": QT_TRANSLATE_NOOP(
        "engine",
        "The base is a what-if that carries the last transmission on: for the coming weeks, trust the "
        "forecast under Situation.",
    ),
    "base-is-what-if.years": QT_TRANSLATE_NOOP(
        "engine",
        "The base is a what-if that repeats the transmission of earlier years: for the coming weeks, trust "
        "the forecast under Situation.",
    ),
}
