"""The first page of the bulletin, for a reader who has not seen the window."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "news.added": QT_TRANSLATE_NOOP("engine", "The new file adds {amount} {when}."),
    "news.added-and-late": QT_TRANSLATE_NOOP(
        "engine", "The new file adds {amount} {when}, and {late} reported late for earlier dates."
    ),
    "news.added-and-withdrawn": QT_TRANSLATE_NOOP(
        "engine", "The new file adds {amount} {when}, and withdraws {late} from earlier dates."
    ),
    "news.late": QT_TRANSLATE_NOOP("engine", "The new file adds {amount} reported late, and no new period."),
    "news.withdrawn": QT_TRANSLATE_NOOP("engine", "The new file withdraws {amount}, and adds no new period."),
    "news.nothing": QT_TRANSLATE_NOOP("engine", "The new file leaves the latest counts as they were."),
    "news.level": QT_TRANSLATE_NOOP("engine", "The count went from {before} to {amount}."),
    "news.same-trend": QT_TRANSLATE_NOOP("engine", "The trend is still {trend}."),
    "news.other-trend": QT_TRANSLATE_NOOP("engine", "The trend was {before}, and is now {trend}."),
    "news.trend-rising": QT_TRANSLATE_NOOP("engine", "rising"),
    "news.trend-falling": QT_TRANSLATE_NOOP("engine", "falling"),
    "news.trend-steady": QT_TRANSLATE_NOOP("engine", "steady"),
    "news.trend-unclear": QT_TRANSLATE_NOOP("engine", "unclear"),
    "news.expected": QT_TRANSLATE_NOOP("engine", "The last bulletin expected about {amount} {when} ({low} to {high})."),
    "news.expected-mean": QT_TRANSLATE_NOOP(
        "engine", "The last bulletin expected a mean of about {amount} {when} ({low} to {high})."
    ),
    "news.came-inside": QT_TRANSLATE_NOOP("engine", "The count was {count}, inside that range."),
    "news.came-above": QT_TRANSLATE_NOOP("engine", "The count was {count}, above that range."),
    "news.came-below": QT_TRANSLATE_NOOP("engine", "The count was {count}, below that range."),
    "news.already-above": QT_TRANSLATE_NOOP("engine", "The count is already {count}, above that range."),
    "news.so-far-inside": QT_TRANSLATE_NOOP(
        "engine", "The count is {count} so far, and should end near {total}, inside that range."
    ),
    "news.so-far-above": QT_TRANSLATE_NOOP(
        "engine", "The count is {count} so far, and should end near {total}, above that range."
    ),
    "news.so-far-below": QT_TRANSLATE_NOOP(
        "engine", "The count is {count} so far, and should end near {total}, below that range."
    ),
    "news.too-soon": QT_TRANSLATE_NOOP("engine", "None of the periods that it forecast has ended yet."),
    "news.other-kind": QT_TRANSLATE_NOOP(
        "engine", "The counts are now read in another way than in the last bulletin, so the two cannot be compared."
    ),
    "caveat.late-reports": QT_TRANSLATE_NOOP(
        "engine",
        "Recent cases are still being reported. The figures allow for that with the disease's usual delays, which may"
        " differ here.",
    ),
    "caveat.late-reports.measured": QT_TRANSLATE_NOOP(
        "engine",
        "Recent cases are still being reported. The figures allow for that with the delays measured in these data.",
    ),
    "caveat.late-reports.collapse": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts fall more abruptly than an outbreak does, so they were taken as incomplete and corrected.",
    ),
    "caveat.late-reports.begun": QT_TRANSLATE_NOOP(
        "engine", "The last period has only begun, so its whole count is an estimate."
    ),
    "caveat.irregular-reports": QT_TRANSLATE_NOOP(
        "engine",
        "Reports have come in batches, so the latest counts say little about the trend and the ranges are wide.",
    ),
    "caveat.reports-stalled": QT_TRANSLATE_NOOP(
        "engine",
        "Hardly a report has come since about {day}. That was taken as a pause in reporting, and not as a fall in "
        "cases.",
    ),
    "caveat.as-of-guessed": QT_TRANSLATE_NOOP(
        "engine",
        "The day of the data, {day}, is that of the file on disk. If it was exported earlier, more reports are "
        "missing than was allowed for.",
    ),
    "caveat.last-period-incomplete": QT_TRANSLATE_NOOP(
        "engine", "The last period, {date}, is much lower than those before, and may be incomplete."
    ),
    "caveat.population-passed": QT_TRANSLATE_NOOP(
        "engine",
        "The last year's counts add up to {cases}, more than the population of {population}, so one of the two is "
        "wrong.",
    ),
    "caveat.population-unknown": QT_TRANSLATE_NOOP("engine", "The population was not given, so there is no incidence."),
    "caveat.disease-unknown": QT_TRANSLATE_NOOP("engine", "The disease was not given, so there is no Rt."),
    "caveat.no-channel": QT_TRANSLATE_NOOP(
        "engine", "There are too few earlier years to say whether this level is unusual."
    ),
    "caveat.kind-assumed": QT_TRANSLATE_NOOP(
        "engine", "The values never fall, and were taken as new counts and not as a running total."
    ),
    "caveat.rows-added-up": QT_TRANSLATE_NOOP(
        "engine", "Several rows of the file on the same date were added together."
    ),
    "caveat.record.too-narrow": QT_TRANSLATE_NOOP(
        "engine",
        "On past dates this forecast's 95% range held only {percent}% of what followed, so the true range is wider.",
    ),
    "caveat.record.worse": QT_TRANSLATE_NOOP(
        "engine", "On past dates this forecast did worse than repeating the last count."
    ),
    "bulletin-ending": QT_TRANSLATE_NOOP(
        "engine", "A bulletin is written as .pdf or .docx, and {path} is neither. Change the ending."
    ),
    "bad-logo": QT_TRANSLATE_NOOP("engine", "{path} is not a picture that can be read. Choose a PNG or JPEG file."),
    "bad-logo.large": QT_TRANSLATE_NOOP(
        "engine", "{path} has more than {limit} million pixels. Choose a smaller picture."
    ),
    "language-unused": QT_TRANSLATE_NOOP(
        "engine", "--language is that of the bulletin. Add --bulletin FILE, or leave it out."
    ),
    "news.few": QT_TRANSLATE_NOOP("engine", "Reported {when}: {amount}."),
    "news.none": QT_TRANSLATE_NOOP("engine", "The last {what} were reported {when}."),
    "news.first": QT_TRANSLATE_NOOP("engine", "There is no earlier file to compare with yet."),
}
