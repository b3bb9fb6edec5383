"""Messages about fitting."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "closer-fit-found": QT_TRANSLATE_NOOP(
        "engine",
        "This fit is not the closest: the comparison reached an error of {loss} with the same model, against {own}. "
        "The best estimates may lie outside these intervals.",
    ),
    "no-targets": QT_TRANSLATE_NOOP(
        "engine", "There is nothing to fit to. Add data, and match a series to a curve of the model."
    ),
    "no-such-output": QT_TRANSLATE_NOOP(
        "engine", "The series {data} is matched to {name}, which the model does not have. Match it to one of: {known}."
    ),
    "no-points": QT_TRANSLATE_NOOP(
        "engine",
        "The series of {name} has no point in the fit's window. Its points run from {first} to {last}: change the "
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
    "fit-failed": QT_TRANSLATE_NOOP(
        "engine", "The model gave no usable curve from any start. Check its formulas, and narrow the bounds."
    ),
    "fit-stopped": QT_TRANSLATE_NOOP(
        "engine", "The fit was stopped early. These are the best values found until then, and better ones may exist."
    ),
    "too-few-points": QT_TRANSLATE_NOOP(
        "engine",
        "There {points:is only # point|are only # points} for {free:# fitted parameter|# fitted parameters}, so a "
        "close fit means nothing. Fit fewer, or add data.",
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
        "The data say nothing about {names}: the fitted curves are the same for any value. {names:The value that was "
        "set is|The values that were set are} kept, as an assumption.",
    ),
    "at-bound.poisson": QT_TRANSLATE_NOOP(
        "engine",
        "The dispersion {name} ended on its upper bound, {bound}: these counts scatter no more than Poisson counts do.",
    ),
    "no-dispersion": QT_TRANSLATE_NOOP(
        "engine",
        "A negative binomial fit needs a parameter for its dispersion. Add one under [parameters], and give its "
        "name as dispersion under [fit].",
    ),
    "no-dispersion.in-model": QT_TRANSLATE_NOOP(
        "engine",
        "{name} is both the dispersion of the counts and a part of the model. Give the dispersion a parameter of "
        "its own.",
    ),
    "no-dispersion.not-positive": QT_TRANSLATE_NOOP("engine", "The dispersion {name} must be above 0."),
    "not-identifiable": QT_TRANSLATE_NOOP(
        "engine",
        "The data cannot tell {names} apart: a change in one is undone by the others, and the curve stays the same."
        " Their estimates are one choice among many. Fix one of them from other knowledge.",
    ),
    "starts-disagree": QT_TRANSLATE_NOOP(
        "engine",
        "Only one of the {count} starts reached this fit; the others stopped at worse ones. A better one may exist:"
        " fit again from here, or narrow the bounds.",
    ),
    "patterned-residuals": QT_TRANSLATE_NOOP(
        "engine",
        "The points of {name} lie above or below the curve for long stretches, which chance does not explain. The "
        "model misses something, and intervals will be too narrow.",
    ),
    "growth-only": QT_TRANSLATE_NOOP(
        "engine",
        "The fitted curve is still rising at the last point. Growth alone says little about the peak or the final "
        "size, which then rest on the model's assumptions.",
    ),
    "negative-left-out": QT_TRANSLATE_NOOP(
        "engine",
        "{name:capital}: {count:# negative value was|# negative values were} left out, since a fit to counts has no "
        "place for {count:it|them}. Correct {count:it|them}, or group the days into weeks.",
    ),
    "not-counts": QT_TRANSLATE_NOOP(
        "engine",
        "The series of {name} holds values that are not whole numbers. If they are rates or averages, a fit to counts"
        " misjudges their noise: use least squares.",
    ),
    "curve-not-positive": QT_TRANSLATE_NOOP(
        "engine",
        "The curve for {name} is zero or negative at {count:# point|# points}, where no count can have such a mean. A"
        " billionth was used instead, which may distort the fit. Check the start and the model.",
    ),
    # Intervals
    "interval-open": QT_TRANSLATE_NOOP(
        "engine",
        "The data leave an end of the interval open for {names}: values out to the bound, or as far as the model "
        "could be solved, fit about as well.",
    ),
    "errors-dependent": QT_TRANSLATE_NOOP(
        "engine",
        "The series of {name} is a running total, so each point carries the errors of all before it, and these "
        "intervals are far too narrow. Convert it to new counts, and fit again.",
    ),
    "overdispersed": QT_TRANSLATE_NOOP(
        "engine",
        "The counts scatter {ratio} times as much as Poisson counts do, so these intervals are too narrow. Fit with"
        " the negative binomial.",
    ),
    "better-fit-exists": QT_TRANSLATE_NOOP(
        "engine",
        "The search for intervals came upon a closer fit, so these estimates are not the best and the intervals are"
        " unreliable. Fit again, with narrower bounds.",
    ),
    "interval-cut": QT_TRANSLATE_NOOP(
        "engine",
        "{names:The interval for # ends|The intervals for # end} only because {known} reached a bound. With wider "
        "bounds {names:it|they} would be wider.",
    ),
    "at-bound.limit": QT_TRANSLATE_NOOP(
        "engine",
        "{name} ended on {bound}, beyond which it has no meaning. The model cannot follow the counts with a possible "
        "value: hold it at a known one, or choose another model.",
    ),
    "at-bound.rate": QT_TRANSLATE_NOOP(
        "engine",
        "{name} ended on its bound, {bound}: the bound set it, not the data. Counts alone seldom fix a rate or a "
        "period. Hold it at what is known of the disease, and let transmission vary in time.",
    ),
    "at-bound.over-time": QT_TRANSLATE_NOOP(
        "engine",
        "{name} reaches its bound, {bound}, for part of the time. The counts change faster there than the disease's "
        "periods allow, as when reporting changes.",
    ),
    "poor-fit": QT_TRANSLATE_NOOP(
        "engine",
        "The curve misses {percent}% of the counts of {name}, so R0, herd immunity and the peak are withheld. Let "
        "transmission be estimated over time, or fit a single wave.",
    ),
    "poor-fit.season": QT_TRANSLATE_NOOP(
        "engine",
        "The model misses {percent}% of the counts, which change more abruptly than this disease spreads. Do not "
        "build scenarios on it. The forecast does not use it.",
    ),
}
