"""Messages about projects."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "not-a-project": QT_TRANSLATE_NOOP("engine", "{path} is damaged or is not a FracEpi project: {reason}."),
    "not-a-project.encoding": QT_TRANSLATE_NOOP(
        "engine", "{path} is not a FracEpi project, or was not saved as UTF-8 text."
    ),
    "not-a-project.format": QT_TRANSLATE_NOOP(
        "engine", "{path} is not a FracEpi project: it lacks a line such as format = 1 at the top."
    ),
    "newer-format": QT_TRANSLATE_NOOP(
        "engine",
        "{path} was saved by a newer FracEpi (format {found}; this one reads up to {known}). Update FracEpi to open"
        " it.",
    ),
    "project-too-large": QT_TRANSLATE_NOOP(
        "engine", "The project would be larger than the limit of {limit} MB. Remove a series."
    ),
    "unknown-setting": QT_TRANSLATE_NOOP(
        "engine", "The project has a setting {key} that FracEpi does not know. Correct or remove it."
    ),
    "missing-setting": QT_TRANSLATE_NOOP("engine", "The project lacks the setting {key}. Add it."),
    "bad-setting.table": QT_TRANSLATE_NOOP("engine", "{key} must be a table of settings."),
    "bad-setting.list": QT_TRANSLATE_NOOP("engine", "{key} must be a list, not {value}."),
    "bad-setting.text": QT_TRANSLATE_NOOP("engine", "{key} must be text in quotation marks, not {value}."),
    "bad-setting.flag": QT_TRANSLATE_NOOP("engine", "{key} must be true or false, not {value}."),
    "bad-setting.choice": QT_TRANSLATE_NOOP("engine", "{key} cannot be {value}. Choose from: {known}."),
    "bad-setting.number": QT_TRANSLATE_NOOP("engine", "{key} must be a finite number, not {value}."),
    "bad-setting.positive": QT_TRANSLATE_NOOP("engine", "{key} must be above 0, not {value}."),
    "bad-setting.whole": QT_TRANSLATE_NOOP("engine", "{key} must be a whole number, 0 or more, not {value}."),
    "bad-setting.date": QT_TRANSLATE_NOOP(
        "engine", "{key} must be a date such as 2024-03-31, or a number, not {value}."
    ),
    "bad-setting.where": QT_TRANSLATE_NOOP("engine", '{key} must pair columns with values, as in ["state=SP"].'),
    "bad-setting.series": QT_TRANSLATE_NOOP(
        "engine",
        "{key} must have one value for each of its times, and the times must be all dates or all numbers, in rising"
        " order.",
    ),
    "no-such-parameter": QT_TRANSLATE_NOOP("engine", "There is no parameter {name}. The project has: {known}."),
    "no-such-data": QT_TRANSLATE_NOOP("engine", "There is no series {name} in the project."),
    "data-twice": QT_TRANSLATE_NOOP("engine", "Two series are called {name}. Rename one."),
    "mixed-clocks": QT_TRANSLATE_NOOP(
        "engine",
        "The project mixes dates with plain numbers as time. The series, the start and the fit's window must all "
        "use the same.",
    ),
}
