"""The situation in words, and messages about diseases and late reports."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "outcome.cases": QT_TRANSLATE_NOOP("engine", "cases"),
    "outcome.deaths": QT_TRANSLATE_NOOP("engine", "deaths"),
    "outcome.admissions": QT_TRANSLATE_NOOP("engine", "admissions"),
    "outcome.beds": QT_TRANSLATE_NOOP("engine", "occupied beds"),
    "trend.rising": QT_TRANSLATE_NOOP("engine", "Rising."),
    "trend.falling": QT_TRANSLATE_NOOP("engine", "Falling."),
    "trend.steady": QT_TRANSLATE_NOOP("engine", "Steady."),
    "trend.unclear": QT_TRANSLATE_NOOP("engine", "The trend is unclear."),
    "trend.too-few": QT_TRANSLATE_NOOP("engine", "Too few to tell a trend."),
    "change.rising": QT_TRANSLATE_NOOP(
        "engine", "Up by about {change}% {stretch}. The chance that it is rising is {percent}%."
    ),
    "change.falling": QT_TRANSLATE_NOOP(
        "engine", "Down by about {change}% {stretch}. The chance that it is falling is {percent}%."
    ),
    "change.steady": QT_TRANSLATE_NOOP("engine", "The chance of a change under 10% {stretch} is {percent}%."),
    "change.unclear": QT_TRANSLATE_NOOP("engine", "The chance of a rise {stretch} is {percent}%."),
    "stretch.days": QT_TRANSLATE_NOOP("engine", "in the last {count} days against the {count} before"),
    "stretch.weeks": QT_TRANSLATE_NOOP("engine", "in the last two weeks against the two before"),
    "stretch.month": QT_TRANSLATE_NOOP("engine", "in the last month against the one before"),
    "stretch.periods": QT_TRANSLATE_NOOP("engine", "in the latest counts against those before"),
    "outlook": QT_TRANSLATE_NOOP(
        "engine", "Expect about {amount} from {first} to {last} (95% range: {low} to {high})."
    ),
    "outlook.few": QT_TRANSLATE_NOOP("engine", "Expect {low} to {amount} from {first} to {last} (95% range)."),
    "nowcast": QT_TRANSLATE_NOOP(
        "engine",
        "From {first} to {last}: {observed} reported so far, and about {total} once all are in ({low} to {high}).",
    ),
    "nowcast.own": QT_TRANSLATE_NOOP(
        "engine", "The file's own estimate for {first} is {total} ({low} to {high}), and FracEpi's is {value}."
    ),
    "rt-now": QT_TRANSLATE_NOOP("engine", "Rt was {value} up to {last} (95% interval: {low} to {high})."),
    "incidence": QT_TRANSLATE_NOOP("engine", "Incidence from {first} to {last}: {value} per 100,000 people."),
    "channel.above": QT_TRANSLATE_NOOP(
        "engine", "Above the endemic channel for {length} in a row, and for {total} of {year} in all."
    ),
    "channel.upper": QT_TRANSLATE_NOOP("engine", "Inside the endemic channel, above its median."),
    "channel.lower": QT_TRANSLATE_NOOP("engine", "At or below the median of the endemic channel."),
    "no-channel": QT_TRANSLATE_NOOP(
        "engine", "There is no endemic channel: it needs {count} whole earlier years of dated counts."
    ),
    "no-channel.short": QT_TRANSLATE_NOOP(
        "engine", "There is no endemic channel: it needs {count} whole earlier years of dated counts."
    ),
    "bad-channel": QT_TRANSLATE_NOOP("engine", "An endemic channel takes {low} to {high} years."),
    "late-reports": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts are incomplete, and were corrected with the disease's usual delays. Entry dates, or three "
        "weeks' files, would let FracEpi measure your own.",
    ),
    "late-reports.entries": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts are incomplete, and were corrected with the delays that the file's own dates of report "
        "show.",
    ),
    "late-reports.files": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts are incomplete, and were corrected with the delays that the project's earlier files show.",
    ),
    "late-reports.collapse": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts fall more abruptly than an outbreak does, so they were taken as incomplete and corrected. "
        "If they are final, say that no late reports are expected.",
    ),
    "late-reports.begun": QT_TRANSLATE_NOOP(
        "engine", "The last period has only begun, so its whole count was estimated."
    ),
    "late-reports.model": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts are incomplete, so their nowcast stands in for them. Its doubt is not in these bands, and "
        "the past tries did not meet incomplete counts. Situation gives a forecast that allows for both.",
    ),
    "irregular-reports": QT_TRANSLATE_NOOP(
        "engine",
        "Reports have come in batches, so the latest counts say little and the ranges are wide. Ask how the data are "
        "entered before acting on the trend.",
    ),
    "reports-stalled": QT_TRANSLATE_NOOP(
        "engine",
        "Hardly a report has come since about {day}. That was taken as a pause in reporting, and not as a fall in "
        "cases. Check that the file is up to date.",
    ),
    "as-of-guessed": QT_TRANSLATE_NOOP(
        "engine",
        "The file does not say when it was made, so its own date, {day}, was taken as the day of the data. Correct "
        "that if it was exported earlier.",
    ),
    "old-data": QT_TRANSLATE_NOOP("engine", "The counts end on {last}, so this is the situation at that time."),
    "few-points": QT_TRANSLATE_NOOP(
        "engine",
        "There {count:is only # count|are only # counts}, so the forecast rests mostly on how outbreaks usually "
        "behave.",
    ),
    "disease-unknown": QT_TRANSLATE_NOOP(
        "engine", "The disease is not known, so there is no Rt and no model. Choose it."
    ),
    "disease-unknown.present": QT_TRANSLATE_NOOP(
        "engine", "The disease is not known, so there is no model. Choose it."
    ),
    "disease-guessed": QT_TRANSLATE_NOOP(
        "engine", "The disease was taken to be {name}, from the file's titles or codes."
    ),
    "population-unknown": QT_TRANSLATE_NOOP(
        "engine",
        "The population is not known, so there is no incidence, and in the model nobody runs out of people to infect.",
    ),
    "population-passed": QT_TRANSLATE_NOOP(
        "engine",
        "The last year's counts add up to {cases}, more than the population of {population}. Check both. The model "
        "leaves the population out.",
    ),
    "share-raised": QT_TRANSLATE_NOOP(
        "engine",
        "With the usual share of {usual}% of infections counted, these counts would mean that most people were "
        "infected in a year. The model takes {percent}% instead.",
    ),
    "share-too-low": QT_TRANSLATE_NOOP(
        "engine",
        "With that share these counts would mean more infections than there are people. It must be at least "
        "{percent}%.",
    ),
    "no-season": QT_TRANSLATE_NOOP("engine", "No model was fitted: {cause}"),
    "no-season.few": QT_TRANSLATE_NOOP("engine", "There are too few counts to fit a model to."),
    "no-counts": QT_TRANSLATE_NOOP("engine", "The project has no counts. Open a file of them first."),
    "no-such-disease": QT_TRANSLATE_NOOP("engine", "FracEpi knows no disease called {name}. Choose from: {known}."),
    "generation-needed": QT_TRANSLATE_NOOP(
        "engine",
        "Another disease needs its generation time: the mean number of days from one infection to those that it "
        "causes, above 1 and up to {limit}.",
    ),
    "generation-unused": QT_TRANSLATE_NOOP("engine", "A generation time is given only for the disease other."),
    "bad-disease.periods": QT_TRANSLATE_NOOP("engine", "A disease's periods must be from 0.1 to {limit} days."),
    "bad-disease.share": QT_TRANSLATE_NOOP("engine", "A share of infections must be above 0 and at most 100%."),
    "bad-disease.delays": QT_TRANSLATE_NOOP(
        "engine",
        "Give the share that is known after 0, 1, 2… weeks: up to {limit} numbers that never fall, each above 0 and "
        "at most 100%.",
    ),
    "as-of-needs-dates": QT_TRANSLATE_NOOP(
        "engine", "A day of the data needs counts with dates, and these have plain numbers."
    ),
    "as-of-too-early": QT_TRANSLATE_NOOP(
        "engine", "Nothing was known by {day}: the counts begin on {first}. Choose a later day of the data."
    ),
    "reported-needs-dates": QT_TRANSLATE_NOOP(
        "engine", "Dates of report need a table with a row for each case or report, and a date in each row."
    ),
    "reported-unreadable": QT_TRANSLATE_NOOP(
        "engine", "Most cells of {column} are no dates. Choose the column that says when each row was reported."
    ),
    "reported-unreadable.early": QT_TRANSLATE_NOOP(
        "engine",
        "Most dates in {column} come before the cases' own. Choose the column that says when each row was reported.",
    ),
    "reported-lacking": QT_TRANSLATE_NOOP(
        "engine", "{count:# row has|# rows have} no date in {column}, and {count:was|were} given the usual delay."
    ),
    "no-classification": QT_TRANSLATE_NOOP(
        "engine", "Probable cases need a list with SINAN's final classification, CLASSI_FIN."
    ),
    "discarded-included": QT_TRANSLATE_NOOP(
        "engine",
        "Of these {total} notifications, {count:# was discarded, and is counted|# were discarded, and are counted}. "
        "Probable cases leave the discarded out.",
    ),
    "not-for-a-project": QT_TRANSLATE_NOOP(
        "engine",
        "{names}: a project already says how its counts are read. Leave that out, or analyse the file itself.",
    ),
    "bad-source": QT_TRANSLATE_NOOP(
        "engine", "Give a file, a list of files, a pandas Series or a DataFrame to analyse."
    ),
    "bad-source.index": QT_TRANSLATE_NOOP("engine", "The Series needs an index of dates, periods or week labels."),
    "bad-option.unused": QT_TRANSLATE_NOOP("engine", "{names} cannot apply to a {source}. Leave that out."),
    "bad-option.where": QT_TRANSLATE_NOOP(
        "engine", "where must be a dict that gives each column a value, or a list of values."
    ),
    "bad-option.day": QT_TRANSLATE_NOOP("engine", "as_of must be a date such as 2024-03-31, not {value}."),
    "needs-a-project": QT_TRANSLATE_NOOP(
        "engine", "A newer file updates a saved project. Give the project in place of the file."
    ),
    "nothing-to-update": QT_TRANSLATE_NOOP(
        "engine", "The project's counts were not read from a file, so no newer file can update them."
    ),
    "record.as-met": QT_TRANSLATE_NOOP(
        "engine",
        "Each try used only the reports that had come by then, and is compared with repeating the last count that was"
        " nearly whole.",
    ),
    "record.hindsight": QT_TRANSLATE_NOOP(
        "engine",
        "Those tries used the counts as they stand now, not the incomplete ones of the time. With late reports it "
        "does worse.",
    ),
    "record.as-they-stand": QT_TRANSLATE_NOOP(
        "engine", "Those tries used the counts as they stand now, with any later revision."
    ),
    "assumes.held": QT_TRANSLATE_NOOP("engine", "Assumed: from {day} on, {name} stays where the fit left it."),
    "assumes.earlier-years": QT_TRANSLATE_NOOP(
        "engine", "Assumed: from {day} on, {name} does as it did at that season of earlier years."
    ),
    "assumes.share": QT_TRANSLATE_NOOP(
        "engine",
        "Assumed: {percent}% of infections are counted, and everyone was susceptible on {day}. That decides how soon "
        "the susceptible run out.",
    ),
    "assumes.no-population": QT_TRANSLATE_NOOP(
        "engine",
        "Assumed: {percent}% of infections are counted. Without a population nobody becomes scarce to infect, so "
        "growth never stops by itself.",
    ),
    "base-outside-forecast": QT_TRANSLATE_NOOP(
        "engine",
        "The base starts at {value}, outside the forecast's 95% range of {low} to {high}. {reason} For the coming "
        "weeks, trust the forecast.",
    ),
    "base-differs.window": QT_TRANSLATE_NOOP("engine", "The fit ends before the data do."),
    "base-differs.poor": QT_TRANSLATE_NOOP("engine", "The model does not follow the counts: fit it again."),
    "base-differs": QT_TRANSLATE_NOOP(
        "engine",
        "The model carries its last growth on, while the forecast lets growth fade and follows the season.",
    ),
    "no-earlier-years": QT_TRANSLATE_NOOP(
        "engine", "The counts do not reach back to this season of an earlier year. Hold the last level instead."
    ),
    "outlook.present": QT_TRANSLATE_NOOP(
        "engine", "Expect about {amount} at a time by {last} (95% range: {low} to {high})."
    ),
    "numbered.day": QT_TRANSLATE_NOOP("engine", "day {number}"),
    "numbered.week": QT_TRANSLATE_NOOP("engine", "week {number}"),
    "numbered.month": QT_TRANSLATE_NOOP("engine", "month {number}"),
    "list-closed": QT_TRANSLATE_NOOP(
        "engine",
        "The list has no case after {last}, though its entries go on to {day}, as in one year's file. Cases of its "
        "last weeks that were notified in the next year are missing, so its end is too low.",
    ),
    "late-reports.rt": QT_TRANSLATE_NOOP(
        "engine", "The latest counts are incomplete. Rt uses their nowcast, and its interval carries that doubt."
    ),
    "cases-after-the-day": QT_TRANSLATE_NOOP(
        "engine",
        "{total:# case|# cases} dated after the day of the data, {day}, {total:was|were} left out as mistyped.",
    ),
    "outlook.silent": QT_TRANSLATE_NOOP(
        "engine", "No report has come for {count:# week|# weeks}, so nothing useful can be said of the next."
    ),
    "kind-assumed": QT_TRANSLATE_NOOP(
        "engine",
        "The values never fall. They were taken as new counts in a growing outbreak; if they are a running total, "
        "change what each value is.",
    ),
    "read-as-total": QT_TRANSLATE_NOOP(
        "engine",
        "The series of {name} is read as a running total, so its rises are analysed. If they are new counts, change "
        "what each value is.",
    ),
    "outcome.active": QT_TRANSLATE_NOOP("engine", "active cases"),
    "channel.earlier": QT_TRANSLATE_NOOP("engine", "It was above the channel's limit for {total} of {year}."),
    "assumes.ahead": QT_TRANSLATE_NOOP(
        "engine", "Peak, end, totals and time over capacity are counted from {day} on. What came before is left out."
    ),
}
