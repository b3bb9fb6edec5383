"""The verdict on memory, the classical rivals that it must beat, and what they say of R0."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "memory-unsupported": QT_TRANSLATE_NOOP(
        "engine",
        "The data do not support memory: no variant fits enough better than the classical model to pay for its extra "
        "parameters.",
    ),
    "memory-supported": QT_TRANSLATE_NOOP(
        "engine", "The data give some support to memory: {name} leads the best classical model by {lead} in AICc."
    ),
    "memory-supported.strongly": QT_TRANSLATE_NOOP(
        "engine",
        "The data clearly prefer memory: {name} leads the best classical model by {lead} in AICc. Memory may still "
        "stand in for something that none of them has.",
    ),
    "memory-supported.patterned": QT_TRANSLATE_NOOP(
        "engine",
        "{name} leads the classical model by {lead} in AICc, but it too misses the data in a pattern, which inflates "
        "such a lead. This is weak evidence for memory.",
    ),
    "memory-unsupported.rival": QT_TRANSLATE_NOOP(
        "engine", "The data do not support memory: the classical rival “{other}” leads “{name}” by {lead} in AICc."
    ),
    "memory-indistinguishable": QT_TRANSLATE_NOOP(
        "engine",
        "The data cannot tell memory from a classical cause: “{name}” and the rival “{other}” are within 2 in AICc.",
    ),
    "memory-doubtful.bound": QT_TRANSLATE_NOOP(
        "engine",
        "{name:capital} leads by {lead} in AICc, but its order or lag sits on a bound. Such a fit stands in for "
        "something that the model lacks, and is no evidence of memory.",
    ),
    "memory-doubtful.impossible": QT_TRANSLATE_NOOP(
        "engine",
        "{name:capital} leads by {lead} in AICc, but gives impossible counts within the data. That is no evidence of "
        "memory.",
    ),
    "memory-doubtful.poor": QT_TRANSLATE_NOOP(
        "engine",
        "{name:capital} leads by {lead} in AICc, but it too is far from the counts. That is no evidence of memory.",
    ),
    "memory-doubtful.patterned": QT_TRANSLATE_NOOP(
        "engine",
        "{name:capital} leads by {lead} in AICc, but it too misses the counts in a pattern, which inflates such a "
        "lead. That is no evidence of memory.",
    ),
    "memory-doubtful.untested": QT_TRANSLATE_NOOP(
        "engine",
        "{name:capital} leads by {lead} in AICc, but a classical rival could not be fitted, and might do as well.",
    ),
    "memory.cannot-tell": QT_TRANSLATE_NOOP("engine", "The data cannot tell."),
    "memory.not-shown": QT_TRANSLATE_NOOP("engine", "Memory is not shown."),
    "memory-unsupported.rival.brief": QT_TRANSLATE_NOOP("engine", "The counts fit better if {why}."),
    "memory-indistinguishable.brief": QT_TRANSLATE_NOOP("engine", "Memory fits no better than if {why}."),
    "memory-doubtful.bound.brief": QT_TRANSLATE_NOOP(
        "engine", "It fits more closely only with its order or lag on a bound."
    ),
    "memory-doubtful.impossible.brief": QT_TRANSLATE_NOOP(
        "engine", "It fits more closely, but gives impossible counts."
    ),
    "memory-doubtful.poor.brief": QT_TRANSLATE_NOOP("engine", "No model here comes close to the counts."),
    "memory-doubtful.patterned.brief": QT_TRANSLATE_NOOP(
        "engine", "It leads, but it too misses the counts in a pattern."
    ),
    "memory-doubtful.untested.brief": QT_TRANSLATE_NOOP(
        "engine", "It leads, but a classical rival could not be fitted."
    ),
    "memory.step-falls": QT_TRANSLATE_NOOP("engine", "The fall is {percent}%, {when}."),
    "memory.step-rises": QT_TRANSLATE_NOOP("engine", "The rise is {percent}%, {when}."),
    "memory.vanished": QT_TRANSLATE_NOOP(
        "engine", "The fit took the order to its bound of 1, or the lag to 0, which is the classical model."
    ),
    "memory.on-bound": QT_TRANSLATE_NOOP("engine", "{names:# sits on its bound.|# sit on their bounds.}"),
    "memory.forecast": QT_TRANSLATE_NOOP(
        "engine",
        "Fitted without the last {count} points, “{name}” forecast them better: off by {percent}%, against "
        "{other_percent}% for “{other}”.",
    ),
    "memory.forecast-alike": QT_TRANSLATE_NOOP(
        "engine",
        "Fitted without the last {count} points, “{name}” and “{other}” forecast them about equally: off by "
        "{percent}% and {other_percent}%.",
    ),
    "memory.r0": QT_TRANSLATE_NOOP(
        "engine", "R0 is {low} to {high} among the models that fit about as well as the best."
    ),
    "memory.no-rivals": QT_TRANSLATE_NOOP("engine", "There are no rivals, since the model already changes over time."),
    "variant.step": QT_TRANSLATE_NOOP("engine", "transmission steps once"),
    "variant.prevalence": QT_TRANSLATE_NOOP("engine", "contacts fall with cases"),
    "variant.uneven": QT_TRANSLATE_NOOP("engine", "uneven susceptibility"),
    "variant.imports": QT_TRANSLATE_NOOP("engine", "infections from outside"),
    "variant.stages": QT_TRANSLATE_NOOP("engine", "a latent stage"),
    "variant.pace-step": QT_TRANSLATE_NOOP("engine", "pace steps once"),
    "variant.pace-fades": QT_TRANSLATE_NOOP("engine", "pace slows down"),
    "mechanism.none": QT_TRANSLATE_NOOP("engine", "there is no memory"),
    "mechanism.step": QT_TRANSLATE_NOOP("engine", "transmission changed once"),
    "mechanism.prevalence": QT_TRANSLATE_NOOP("engine", "people avoid contact while many are ill"),
    "mechanism.uneven": QT_TRANSLATE_NOOP("engine", "some people are more easily infected than others"),
    "mechanism.imports": QT_TRANSLATE_NOOP("engine", "some infections come from outside"),
    "mechanism.stages": QT_TRANSLATE_NOOP("engine", "people are not infectious at first"),
    "mechanism.pace-step": QT_TRANSLATE_NOOP("engine", "the pace changed once"),
    "mechanism.pace-fades": QT_TRANSLATE_NOOP("engine", "the pace slows with time"),
    "rival-failed": QT_TRANSLATE_NOOP(
        "engine", "The rival “{name}” could not be fitted, so memory was not tested against it."
    ),
    "rival-fits-better": QT_TRANSLATE_NOOP(
        "engine",
        "The counts fit clearly better if {why} (by {lead} in AICc). The intervals assume this model, and so are too "
        "narrow.",
    ),
    "r0-moves": QT_TRANSLATE_NOOP(
        "engine",
        "R0 is anywhere from {low} to {high} among models that fit at least about as well: it is {value} if {why}. No"
        " interval here includes that doubt.",
    ),
    "match.r0-range": QT_TRANSLATE_NOOP("engine", "Among models that fit about as well, R0 is {low} to {high}."),
    "name.result.robustness": QT_TRANSLATE_NOOP("engine", "R0 under rival models"),
    "overdispersed.squares": QT_TRANSLATE_NOOP(
        "engine",
        "High counts scatter {ratio} times as widely as low ones, while least squares assumes that all scatter alike."
        " So intervals are too narrow. Fit with negative binomial noise.",
    ),
    "noise-uneven": QT_TRANSLATE_NOOP(
        "engine",
        "The high and the low counts of {name} do not scatter as this noise assumes, so intervals may be too narrow.",
    ),
    "noise-uneven.squares": QT_TRANSLATE_NOOP(
        "engine",
        "The high and the low values of {name} do not scatter alike, as least squares assumes, so intervals may be "
        "too narrow. Give the surer points more weight.",
    ),
    "errors-dependent.residuals": QT_TRANSLATE_NOOP(
        "engine",
        "The curve's misses of {name} come in runs, while intervals assume independent ones. They may need to be "
        "{times} times as wide, and the model probably lacks something.",
    ),
    "memory.rival-closer": QT_TRANSLATE_NOOP(
        "engine", "A classical model in which {why} comes closer than memory does."
    ),
    "memory.cause-open": QT_TRANSLATE_NOOP("engine", "Another rival fits about as well, so the cause is not settled."),
    "cannot-judge.no-twin": QT_TRANSLATE_NOOP(
        "engine",
        "This model keeps people for a fixed time, and without its delay keeps nobody. Tick a classical model of the "
        "library to compare it with.",
    ),
    "cannot-judge.no-twin.brief": QT_TRANSLATE_NOOP("engine", "Without its delay, this is not a model of an outbreak."),
}
