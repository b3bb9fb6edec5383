"""Messages about forecasts and Rt."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "uneven-series": QT_TRANSLATE_NOOP(
        "engine", "The points of {name} are not evenly spaced. Correct their dates, or group them into weeks."
    ),
    "bad-forecast": QT_TRANSLATE_NOOP(
        "engine", "A forecast can reach 1 to {limit} periods ahead, and be tried from up to {count} past dates."
    ),
    "bad-forecast.recent": QT_TRANSLATE_NOOP("engine", "A forecast must be fitted to at least {limit} points."),
    "too-short-to-forecast": QT_TRANSLATE_NOOP(
        "engine",
        "The series of {name} has fewer than {limit} usable points in the fit's window, too few to forecast from.",
    ),
    "forecast-of-differences": QT_TRANSLATE_NOOP(
        "engine", "The series of {name} is a running total, so its rise in each period is what is forecast."
    ),
    "forecasts-failed": QT_TRANSLATE_NOOP(
        "engine",
        "Of {total} refits, {count:# failed, and is|# failed, and are} left out of the ensemble and the scores.",
    ),
    "forecast-unbounded": QT_TRANSLATE_NOOP(
        "engine",
        "{names} {names:lacks|lack} a bound, so each refit has to start from 1. Giving both bounds will make "
        "forecasts better.",
    ),
    "record.level": QT_TRANSLATE_NOOP(
        "engine",
        "Tried from {count:# past date|# past dates}, it did no better and no worse than repeating the last count.",
    ),
    "record.coverage": QT_TRANSLATE_NOOP(
        "engine", "Its 95% band held {percent}% of the counts that followed, and its 50% band {half}%."
    ),
    "record.too-narrow": QT_TRANSLATE_NOOP(
        "engine",
        "Its bands were too narrow: the 95% band held only {percent}% of the counts that followed, and the 50% band"
        " {half}%.",
    ),
    "record.short": QT_TRANSLATE_NOOP("engine", "So few tries say little."),
    "bad-serial-interval": QT_TRANSLATE_NOOP(
        "engine",
        "The serial interval needs a mean above 1 day and a standard deviation above 0, neither over {limit} days.",
    ),
    "bad-serial-interval.list": QT_TRANSLATE_NOOP(
        "engine",
        "Give the serial interval as a mean and a standard deviation, or as the chance of 0, 1, 2… days: the first "
        "must be 0, and they must add up to 1.",
    ),
    "no-rt.prevalence": QT_TRANSLATE_NOOP(
        "engine",
        "Rt needs new cases, and the series of {name} counts the people ill at each time. If that is wrong, change "
        "what each value is.",
    ),
    "no-rt.window": QT_TRANSLATE_NOOP("engine", "The window must be from 1 to {limit} days."),
    "no-rt.period": QT_TRANSLATE_NOOP(
        "engine",
        "Rt needs daily or weekly counts, and the series of {name} has neither. Over longer periods several "
        "generations of cases are mixed up.",
    ),
    "no-rt.short": QT_TRANSLATE_NOOP(
        "engine", "The series of {name} is too short, or has too few cases, for this window and serial interval."
    ),
    "rt-weekly": QT_TRANSLATE_NOOP(
        "engine",
        "Each week's count was spread smoothly over its days, and the first weeks are left out. That is not "
        "reflected in the intervals, and sudden changes are blurred.",
    ),
    "rt-gaps": QT_TRANSLATE_NOOP(
        "engine",
        "Windows with a missing, excluded or negative count are left out. For the windows after them, those counts "
        "were interpolated.",
    ),
    "rt-no-source": QT_TRANSLATE_NOOP("engine", "Windows with no earlier case to account for them are left out."),
    "rt-early": QT_TRANSLATE_NOOP(
        "engine", "The first estimates are too high if there were cases before the series begins."
    ),
    "rt-few-cases": QT_TRANSLATE_NOOP(
        "engine", "Some windows hold fewer than {limit} cases, so their estimates lean on the prior mean of 5."
    ),
    "record.better": QT_TRANSLATE_NOOP(
        "engine",
        "Tried from {count:# past date|# past dates}, it scored {percent}% better than repeating the last count, on "
        "misses and width of bands together.",
    ),
    "record.worse": QT_TRANSLATE_NOOP(
        "engine",
        "Tried from {count:# past date|# past dates}, it LOST to simply repeating the last count: it scored "
        "{percent}% worse, on misses and width of bands together.",
    ),
    "record.none": QT_TRANSLATE_NOOP(
        "engine", "This forecast has no record yet: there are too few past points to try it on, or they never change."
    ),
    "record.misses": QT_TRANSLATE_NOOP("engine", "But its central value missed by more than the last count did."),
    "member.baseline": QT_TRANSLATE_NOOP("engine", "last count"),
    "member.growth": QT_TRANSLATE_NOOP("engine", "recent growth"),
    "member.trees": QT_TRANSLATE_NOOP("engine", "like other outbreaks"),
    "member.regression": QT_TRANSLATE_NOOP("engine", "growth and season"),
    "member-out.failed": QT_TRANSLATE_NOOP(
        "engine",
        "{names:This method failed on the latest counts, and has|These methods failed on the latest counts, and have}"
        " no part in the forecast: {names}.",
    ),
    "member-out.poor": QT_TRANSLATE_NOOP(
        "engine",
        "{names:This method has done far worse than the best of late, and has|These methods have done far worse than "
        "the best of late, and have} no part in the forecast: {names}.",
    ),
    "forecast-pooled": QT_TRANSLATE_NOOP(
        "engine", "The forecast also looks at how the file's other regions are moving."
    ),
    "no-submission": QT_TRANSLATE_NOOP(
        "engine",
        "A hub takes forecasts of new counts by week, from Sunday to Saturday. These counts are of another kind.",
    ),
    "submission-unused": QT_TRANSLATE_NOOP(
        "engine", "A location and a target are only for a submission to a hub. Ask for one, or leave them out."
    ),
}
