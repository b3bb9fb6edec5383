"""Messages about fitting."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "no-targets": QT_TRANSLATE_NOOP(
        "engine", "There is nothing to fit to. Add data, and match a series to a curve of the model."
    ),
    "no-such-output": QT_TRANSLATE_NOOP(
        "engine", "The series {data} is matched to {name}, which the model does not have. Match it to one of: {known}."
    ),
    "no-points": QT_TRANSLATE_NOOP(
        "engine",
        "The series {name} has no point in the fit's window. Its points run from {first} to {last}: change the "
        "window or the start.",
    ),
    "no-points.after-start": QT_TRANSLATE_NOOP("engine", "The fit's window holds no point after time 0. Widen it."),
    "nothing-to-fit": QT_TRANSLATE_NOOP(
        "engine", "No parameter that affects the data is marked for fitting. Mark at least one."
    ),
    "bad-bounds": QT_TRANSLATE_NOOP(
        "engine", "The lower bound of {name} ({low}) must be below its upper bound ({high})."
    ),
    "bad-bounds.log": QT_TRANSLATE_NOOP("engine", "{name} is on a log scale, so its value and bounds must be above 0."),
    "loss-unavailable": QT_TRANSLATE_NOOP(
        "engine", "This version of FracEpi cannot fit with the loss {loss}. Use squares."
    ),
    "fit-failed": QT_TRANSLATE_NOOP(
        "engine", "The model gave no usable curve from any start. Check its formulas, and narrow the bounds."
    ),
    "fit-stopped": QT_TRANSLATE_NOOP(
        "engine", "The fit was stopped early. These are the best values found until then, and better ones may exist."
    ),
    "too-few-points": QT_TRANSLATE_NOOP(
        "engine",
        "There are only {points} points for {free} fitted parameters, so a close fit means nothing. Fit fewer, or "
        "add data.",
    ),
    "at-bound.lower": QT_TRANSLATE_NOOP(
        "engine",
        "{name} ended on its lower bound, {bound}: the bound set it, not the data. Lower the bound if that makes "
        "sense, or fix {name}.",
    ),
    "at-bound.upper": QT_TRANSLATE_NOOP(
        "engine",
        "{name} ended on its upper bound, {bound}: the bound set it, not the data. Raise the bound if that makes "
        "sense, or fix {name}.",
    ),
    "at-bound.classical": QT_TRANSLATE_NOOP(
        "engine",
        "The order {name} ended on its upper bound, 1, which is the classical model: fractional memory does not "
        "improve this fit.",
    ),
    "no-effect": QT_TRANSLATE_NOOP(
        "engine",
        "The data say nothing about {names}: the fitted curves are the same for any value. The value that was set "
        "is kept, as an assumption.",
    ),
}
