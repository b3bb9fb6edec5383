"""Messages about projects."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "bad-published": QT_TRANSLATE_NOOP(
        "engine", "published.rows must be up to {rows} lists of the same length, each of 1 to {columns} cells."
    ),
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
    "name.result.situation": QT_TRANSLATE_NOOP("engine", "the situation"),
    "name.result.rt": QT_TRANSLATE_NOOP("engine", "Rt"),
    "name.result.model_forecast": QT_TRANSLATE_NOOP("engine", "the model's forecast"),
    "name.result.region_fits": QT_TRANSLATE_NOOP("engine", "the fits of the regions"),
    "name.result.region_trends": QT_TRANSLATE_NOOP("engine", "the trends of the regions"),
    "name.result.curves": QT_TRANSLATE_NOOP("engine", "the model's curves"),
    "name.result.summary": QT_TRANSLATE_NOOP("engine", "the model's summary"),
    "name.result.equilibria": QT_TRANSLATE_NOOP("engine", "the equilibria"),
    "name.result.fit": QT_TRANSLATE_NOOP("engine", "the fit"),
    "name.result.intervals": QT_TRANSLATE_NOOP("engine", "the intervals of the estimates"),
    "name.result.bands": QT_TRANSLATE_NOOP("engine", "the bands on the curves"),
    "name.result.sweep": QT_TRANSLATE_NOOP("engine", "the sweep"),
    "name.result.waves": QT_TRANSLATE_NOOP("engine", "the fits of the waves"),
    "name.result.comparison": QT_TRANSLATE_NOOP("engine", "the comparison"),
    "name.result.scenarios": QT_TRANSLATE_NOOP("engine", "the scenarios"),
    "name.result.draws": QT_TRANSLATE_NOOP("engine", "the values that the data allow"),
    "name.result.scenario_bands": QT_TRANSLATE_NOOP("engine", "the bands on the scenarios"),
    "name.result.tornado": QT_TRANSLATE_NOOP("engine", "the sensitivity of the scenarios"),
    "result-not-saved": QT_TRANSLATE_NOOP(
        "engine",
        "One result ({name}) was not saved, since the project would be larger than the limit of {limit} MB."
        " The project and its data were saved. Compute that result again when you need it.",
    ),
    "result-not-saved.kind": QT_TRANSLATE_NOOP(
        "engine",
        "One result ({name}) is of a kind that cannot be saved."
        " The project and its data were saved. Compute that result again when you need it.",
    ),
    "result-dropped": QT_TRANSLATE_NOOP(
        "engine",
        "One saved result ({name}) is damaged, or was made by a newer FracEpi, and was left out."
        " The project and its data are whole. Compute that result again when you need it.",
    ),
    "result-dropped.several": QT_TRANSLATE_NOOP(
        "engine",
        "Saved results at the end of the file are damaged, and were left out."
        " The project and its data are whole. Compute those results again when you need them.",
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
        "The project mixes dates with plain numbers as time. The series, the tables, the start and the fit's window "
        "must all "
        "use the same.",
    ),
    "unit-converted": QT_TRANSLATE_NOOP(
        "engine",
        "{names:This was converted to the new unit, with its|These were converted to the new unit, with their} "
        "bounds: {names}.",
    ),
    "unit-kept": QT_TRANSLATE_NOOP(
        "engine", "No value was converted: each rate and duration is now read in the new unit. Check {names}."
    ),
    "unit-doubtful": QT_TRANSLATE_NOOP(
        "engine",
        "{lines:Line #|Lines #} could not be converted, because a number or a table there is tied to the old unit, or"
        " it is unclear which name is the rate. Correct {lines:it|them} by hand.",
    ),
    "unit-fractional": QT_TRANSLATE_NOOP(
        "engine",
        "With this scaling the fractional curves depend on the unit of time, so they have changed. Scaling by a "
        "time scale avoids that.",
    ),
    "flow-needs-ends": QT_TRANSLATE_NOOP(
        "engine", "A flow needs a compartment at one end at least, and two different ones if it has both."
    ),
    "form-needs-source": QT_TRANSLATE_NOOP("engine", "This kind of rate needs a compartment that people leave."),
    "form-needs-infectious": QT_TRANSLATE_NOOP("engine", "Tick at least one compartment that infects."),
    "model-needs-name": QT_TRANSLATE_NOOP("engine", "Give the model a name."),
    "unit-doubtful.broken": QT_TRANSLATE_NOOP(
        "engine",
        "The equations have an error, so only the parameters marked as rates were converted. Check the others.",
    ),
    "bad-changes": QT_TRANSLATE_NOOP(
        "engine", "Give the times in rising order, each once, and at least {count} of them."
    ),
    "population-too-small": QT_TRANSLATE_NOOP(
        "engine",
        "A population of {population} is smaller than the {cases:# case|# cases} in the data. Correct it, or leave it"
        " empty.",
    ),
    "table-needed": QT_TRANSLATE_NOOP("engine", "Open a file with a column of times and a column of values."),
    "table-repeats": QT_TRANSLATE_NOOP(
        "engine", "The table has more than one row for the same time. Keep one value for each."
    ),
    "not-of-time": QT_TRANSLATE_NOOP(
        "engine", "This would make {name} depend on a compartment. Write such a formula in the equations."
    ),
    "bad-setting.year": QT_TRANSLATE_NOOP("engine", "{key} must be a year of four digits, not {value}."),
    "not-a-project.cut-short": QT_TRANSLATE_NOOP(
        "engine",
        "{path} is damaged: its end is missing, as after a copy that was interrupted. Use another copy. To open "
        "what is left, add the line “{line}” in a text editor.",
    ),
    "newer-format.kept": QT_TRANSLATE_NOOP(
        "engine", "{path} was saved by a newer FracEpi (format {found}), and is left as it is. Save under another name."
    ),
    "awaited-elsewhere": QT_TRANSLATE_NOOP(
        "engine", "{name} has no value in the dates that this project fits, {first} to {last}."
    ),
    "bad-setting.line": QT_TRANSLATE_NOOP("engine", "{key} has a line that cannot be read: {value}."),
    "bad-setting.long": QT_TRANSLATE_NOOP("engine", "{key} has more than {limit} characters. Shorten it."),
    "bad-setting.logo": QT_TRANSLATE_NOOP(
        "engine",
        "{key} must be a PNG file of at most {limit} MB, in base64. Delete that line, and choose the logo again under"
        " Bulletin.",
    ),
    "bad-setting.files": QT_TRANSLATE_NOOP("engine", "{key} must be a list of names of files."),
    "bad-setting.none": QT_TRANSLATE_NOOP("engine", "{key} must be 1 or more."),
}
