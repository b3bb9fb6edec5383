"""Messages about what a model does in time: its short pulses, and its past."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "pulse-missed": QT_TRANSLATE_NOOP(
        "engine",
        "The equations have a pulse at {when} that lasts about {width}, too short to follow in a run this long, so the "
        "curves may lack its effect. Widen it, shorten the run, or write it as a block with if(…) or steps(…).",
    ),
    "pulse-missed.fixed-step": QT_TRANSLATE_NOOP(
        "engine",
        "The equations have a pulse at {when} that lasts about {width}. The fixed step of {step} can miss it or count "
        "it wrongly. Use the automatic step.",
    ),
    "history-unused": QT_TRANSLATE_NOOP(
        "engine", "The history of {name} has no effect, since no lag(…) reads it. Write lag({name}, …), or remove it."
    ),
    "history-unused.delays-off": QT_TRANSLATE_NOOP(
        "engine",
        "Delays are off, so the history of {name} is not used and every lag is 0. A fixed stay in a compartment then "
        "lasts no time. Choose a memory with delays to use it.",
    ),
    "history-mismatch": QT_TRANSLATE_NOOP(
        "engine",
        "{name} starts with {start} people, but its delayed outflow lets {released} of them leave, and the difference "
        "stays for ever. Give the inflow a history that adds up to them, as in history infection = I0 / D.",
    ),
    "blow-up.fixed-stay": QT_TRANSLATE_NOOP("engine", "The solution breaks down at {when}. {cause}"),
    "no-equilibria.fixed-stay": QT_TRANSLATE_NOOP(
        "engine",
        "Equilibria are not worked out for a model that keeps the infected for a fixed time. Lengthen the run to see "
        "where it settles.",
    ),
    "no-r0.fixed-stay": QT_TRANSLATE_NOOP(
        "engine",
        "This model keeps the infected for a fixed time, and so has an R0 only when its memory is delay alone.",
    ),
    "delayed-flow-differs": QT_TRANSLATE_NOOP(
        "engine",
        "The flow out of {name} repeats the flow into it after a delay, but with today's value of a rate that changes "
        "in time, so those who leave are not those who entered. Give the inflow a name, as in infection = …, and "
        "write the outflow as lag(infection, …).",
    ),
}
