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
        "{names}: a running total falls, as fractional memory can make it and real counts never do. New counts are "
        "shown as zero there. The table gives its highest value, so that nothing that has happened counts as "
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
    "memory-exaggerates-change": QT_TRANSLATE_NOOP(
        "engine",
        "Fractional memory exaggerates the first effect of {names:“#”|#}. Within {length}, “{name}” changes "
        "{output:lower} by {percent}%, against {classical}% without memory. The result without memory is the safer "
        "guide.",
    ),
    "without-memory": QT_TRANSLATE_NOOP("engine", "{name}, without memory"),
    "assumes.classical-refit": QT_TRANSLATE_NOOP(
        "engine", "“Without memory” is the same model at order 1, fitted again to the same counts."
    ),
    "assumes.classical-values": QT_TRANSLATE_NOOP(
        "engine",
        "“Without memory” is the same model at order 1 with the same values, so its outbreak may be at another "
        "stage when a change starts.",
    ),
    "acting.classical-averts": QT_TRANSLATE_NOOP("engine", "Without memory it averts about {amount} ({percent}%)."),
    "acting.classical-adds": QT_TRANSLATE_NOOP("engine", "Without memory it adds about {amount} ({percent}%)."),
    "acting.classical-nothing": QT_TRANSLATE_NOOP("engine", "Without memory it changes nothing."),
    "acting.classical-best": QT_TRANSLATE_NOOP(
        "engine", "Without memory, “{name}” averts about {amount} ({percent}%)."
    ),
    "acting.classical-peak": QT_TRANSLATE_NOOP(
        "engine", "Without memory, “{name}” takes the peak from {before} to {height}."
    ),
    "acting.not-informed": QT_TRANSLATE_NOOP(
        "engine", "The data cannot inform this number: it rests on the {names:value|values} assumed for {names}."
    ),
    "not-informed": QT_TRANSLATE_NOOP(
        "engine",
        "The data cannot inform these results: {results}. Other values of {names} fit just as well and change them, "
        "so they are assumptions and have no interval. Add counts that measure them, or hold {names:that "
        "value|those values} at what is known.",
    ),
    "not-informed.curve": QT_TRANSLATE_NOOP(
        "engine",
        "The data cannot inform this curve, so it has no band: it rests on the {names:value|values} assumed for "
        "{names}.",
    ),
    "informs.curve": QT_TRANSLATE_NOOP("engine", "the curve"),
    "informs.peak": QT_TRANSLATE_NOOP("engine", "the time of the peak"),
    "informs.height": QT_TRANSLATE_NOOP("engine", "the height of the peak"),
    "informs.end": QT_TRANSLATE_NOOP("engine", "the end"),
    "informs.above": QT_TRANSLATE_NOOP("engine", "the time over capacity"),
    "informs.r0": QT_TRANSLATE_NOOP("engine", "R0"),
    "informs.size": QT_TRANSLATE_NOOP("engine", "the final size"),
    "not-informed.table": QT_TRANSLATE_NOOP(
        "engine",
        "“Assumed” marks what the data cannot inform: it rests on the {names:value|values} assumed for {names}.",
    ),
    "flow-reverses.scenario": QT_TRANSLATE_NOOP("engine", "{name}: {text}"),
    "acting.exaggerated": QT_TRANSLATE_NOOP("engine", "Doubtful."),
}
