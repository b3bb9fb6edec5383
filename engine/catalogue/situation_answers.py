"""The answers about the counts themselves: the situation, the forecast's record and the data."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "expect": QT_TRANSLATE_NOOP("engine", "Expect about {amount} {when}."),
    "expect.few": QT_TRANSLATE_NOOP("engine", "Expect {low} to {amount} {when}."),
    "expect.none": QT_TRANSLATE_NOOP("engine", "Expect no {what} {when}."),
    "expect.range": QT_TRANSLATE_NOOP("engine", "Probably between {low} and {high} (95% range)."),
    "expect.range-given": QT_TRANSLATE_NOOP("engine", "That is a 95% range."),
    "expect.silent": QT_TRANSLATE_NOOP(
        "engine", "No report has come for {count:# week|# weeks}, so there is no forecast."
    ),
    "lead.unclear": QT_TRANSLATE_NOOP("engine", "No clear trend."),
    "lead.too-few": QT_TRANSLATE_NOOP("engine", "Too few for a trend."),
    "unusual.above": QT_TRANSLATE_NOOP("engine", "Above the endemic channel for {length}."),
    "unusual.upper": QT_TRANSLATE_NOOP("engine", "Inside the endemic channel, above its median."),
    "unusual.lower": QT_TRANSLATE_NOOP("engine", "At or below the endemic channel's median."),
    "latest": QT_TRANSLATE_NOOP("engine", "{what:capital} {when}"),
    "latest.estimated": QT_TRANSLATE_NOOP("engine", "{what:capital} {when}, estimated"),
    "latest.so-far": QT_TRANSLATE_NOOP("engine", "{count} reported so far"),
    "latest.no-count": QT_TRANSLATE_NOOP("engine", "the file has no count for it"),
    "latest.before": QT_TRANSLATE_NOOP("engine", "against {count}, {length} earlier"),
    "latest.about": QT_TRANSLATE_NOOP("engine", "The count as it was reported. No more is expected to come."),
    "latest.about-estimate": QT_TRANSLATE_NOOP(
        "engine", "What is expected once the late reports are in: probably between {low} and {high} (95% range)."
    ),
    "incidence-card": QT_TRANSLATE_NOOP("engine", "Incidence in {length}"),
    "incidence-card.present": QT_TRANSLATE_NOOP("engine", "Per 100,000 people"),
    "incidence-card.per": QT_TRANSLATE_NOOP("engine", "per 100,000"),
    "incidence-card.low": QT_TRANSLATE_NOOP("engine", "per 100,000 · low"),
    "incidence-card.medium": QT_TRANSLATE_NOOP("engine", "per 100,000 · medium"),
    "incidence-card.high": QT_TRANSLATE_NOOP("engine", "per 100,000 · high"),
    "incidence-card.no-population": QT_TRANSLATE_NOOP("engine", "needs the population"),
    "incidence-card.about": QT_TRANSLATE_NOOP(
        "engine", "The {what} {when} for each 100,000 people, with late reports allowed for."
    ),
    "incidence-card.about-classes": QT_TRANSLATE_NOOP(
        "engine",
        "The {what} {when} for each 100,000 people, with late reports allowed for. For diseases carried by "
        "mosquitoes, it is called low up to 100 and high from 300.",
    ),
    "rt-card": QT_TRANSLATE_NOOP("engine", "Rt"),
    "rt-card.range": QT_TRANSLATE_NOOP("engine", "from {low} to {high}"),
    "rt-card.no-disease": QT_TRANSLATE_NOOP("engine", "needs the disease"),
    "rt-card.not-new": QT_TRANSLATE_NOOP("engine", "needs new cases"),
    "rt-card.period": QT_TRANSLATE_NOOP("engine", "needs daily or weekly counts"),
    "rt-card.too-few": QT_TRANSLATE_NOOP("engine", "too few recent cases"),
    "rt-card.about": QT_TRANSLATE_NOOP(
        "engine", "How many people one case infects at present, with its 95% interval. Above 1, the outbreak grows."
    ),
    "channel-card": QT_TRANSLATE_NOOP("engine", "Endemic channel"),
    "channel-card.above": QT_TRANSLATE_NOOP("engine", "Above"),
    "channel-card.inside": QT_TRANSLATE_NOOP("engine", "Not above"),
    "channel-card.over-limit": QT_TRANSLATE_NOOP("engine", "above the limit {since}"),
    "channel-card.upper": QT_TRANSLATE_NOOP("engine", "between the median and the limit"),
    "channel-card.lower": QT_TRANSLATE_NOOP("engine", "at or below the median"),
    "channel-card.too-short": QT_TRANSLATE_NOOP("engine", "needs {count} earlier years"),
    "channel-card.undated": QT_TRANSLATE_NOOP("engine", "needs dated counts"),
    "channel-card.not-new": QT_TRANSLATE_NOOP("engine", "needs new cases"),
    "channel-card.period": QT_TRANSLATE_NOOP("engine", "needs days, weeks or months"),
    "channel-card.about": QT_TRANSLATE_NOOP(
        "engine",
        "The range of counts that the same time of year brought in earlier years. Above its upper limit, counts are "
        "unusual for the season.",
    ),
    "caption.population": QT_TRANSLATE_NOOP("engine", "{count:# inhabitant|# inhabitants}"),
    "caption.probable": QT_TRANSLATE_NOOP("engine", "probable cases"),
    "caption.by-onset": QT_TRANSLATE_NOOP("engine", "{what} by date of onset"),
    "caption.by-publication": QT_TRANSLATE_NOOP("engine", "{what} by date of report"),
    "caption.total": QT_TRANSLATE_NOOP("engine", "running total of {what}"),
    "caption.until-week": QT_TRANSLATE_NOOP("engine", "data up to {week}"),
    "caption.until": QT_TRANSLATE_NOOP("engine", "data up to {last}"),
    "caption.no-counts": QT_TRANSLATE_NOOP("engine", "no counts yet"),
    "trust.none": QT_TRANSLATE_NOOP("engine", "No record yet."),
    "trust.short": QT_TRANSLATE_NOOP("engine", "A short record."),
    "trust.too-narrow": QT_TRANSLATE_NOOP("engine", "Overconfident."),
    "trust.lost": QT_TRANSLATE_NOOP("engine", "Worse than a simple guess."),
    "trust.held": QT_TRANSLATE_NOOP("engine", "Its ranges have held."),
    "trust.too-wide": QT_TRANSLATE_NOOP("engine", "Its ranges are too wide."),
    "trust.erratic": QT_TRANSLATE_NOOP("engine", "At times far off."),
    "trust.no-closer": QT_TRANSLATE_NOOP("engine", "No closer than a simple guess."),
    "miss": QT_TRANSLATE_NOOP("engine", "Typically off by {near} at {first} ahead, and by {far} at {last}."),
    "miss.one": QT_TRANSLATE_NOOP("engine", "Typically off by {near} at {first} ahead."),
    "miss.untried": QT_TRANSLATE_NOOP("engine", "There are too few past counts to try it on, or they never change."),
    "miss.coverage": QT_TRANSLATE_NOOP(
        "engine",
        "In {count:# try|# tries} from past dates, its 95% range held {percent}% of the counts that followed, and its"
        " 50% range {half}%.",
    ),
    "miss.baseline": QT_TRANSLATE_NOOP("engine", "Repeating the last count was typically off by {near} and {far}."),
    "miss.baseline-one": QT_TRANSLATE_NOOP("engine", "Repeating the last count was typically off by {near}."),
    "miss.better": QT_TRANSLATE_NOOP(
        "engine", "Added up over all the tries, the forecast's misses were {percent}% smaller."
    ),
    "miss.only-narrower": QT_TRANSLATE_NOOP(
        "engine", "The forecast beats that only by its ranges: its central value was no closer."
    ),
    "miss.level": QT_TRANSLATE_NOOP("engine", "The forecast did no better and no worse than that."),
    "miss.worse": QT_TRANSLATE_NOOP(
        "engine", "On misses and width of ranges together, the forecast scored {percent}% worse than that."
    ),
    "read": QT_TRANSLATE_NOOP("engine", "{amount} {when}."),
    "read.present": QT_TRANSLATE_NOOP("engine", "{what:capital}, counted {when}."),
    "read.total": QT_TRANSLATE_NOOP("engine", "A running total that reached {amount} {when}."),
    "read.nothing": QT_TRANSLATE_NOOP("engine", "There are no counts yet. Open a file of them, or paste a table."),
    "read.awaited": QT_TRANSLATE_NOOP(
        "engine", "This project was made for counts that it does not carry. Open their file to add them."
    ),
    "read.points": QT_TRANSLATE_NOOP("engine", "{count:# value|# values}, one every {length}."),
    "read.points-day": QT_TRANSLATE_NOOP("engine", "{count:# daily value|# daily values}."),
    "read.points-week": QT_TRANSLATE_NOOP("engine", "{count:# weekly value|# weekly values}."),
    "read.points-month": QT_TRANSLATE_NOOP("engine", "{count:# monthly value|# monthly values}."),
    "read.file": QT_TRANSLATE_NOOP("engine", "Read from {path}."),
    "read.day": QT_TRANSLATE_NOOP("engine", "The data are as of {day}."),
    "read.day-guessed": QT_TRANSLATE_NOOP("engine", "The data are taken to be as of {day}, the file's own date."),
    "read.excluded": QT_TRANSLATE_NOOP("engine", "{count:# value is|# values are} excluded."),
    "read.others": QT_TRANSLATE_NOOP("engine", "The project has {count:# more series|# more series}."),
    "delays.none": QT_TRANSLATE_NOOP("engine", "No late reports are allowed for: the counts are taken as final."),
    "delays.shares": QT_TRANSLATE_NOOP("engine", "Share of each count that is taken to be in: {known}."),
    "delays.share": QT_TRANSLATE_NOOP("engine", "{percent}% after {length}"),
    "delays.share-at-end": QT_TRANSLATE_NOOP("engine", "{percent}% at the period's end"),
    "delays.share-under-way": QT_TRANSLATE_NOOP("engine", "{percent}% for the period under way"),
    "delays.usual": QT_TRANSLATE_NOOP(
        "engine", "They come from the disease's usual delays, weighed against the course of the counts."
    ),
    "delays.general": QT_TRANSLATE_NOOP(
        "engine",
        "The disease is not known, so they come from delays that are usual in surveillance, weighed against the "
        "course of the counts.",
    ),
    "delays.entries": QT_TRANSLATE_NOOP("engine", "They were measured from the file's own dates of report."),
    "delays.files": QT_TRANSLATE_NOOP("engine", "They were measured from the project's earlier files."),
    "delays.collapse": QT_TRANSLATE_NOOP("engine", "They were inferred from the abrupt fall of the latest counts."),
    "delays.begun": QT_TRANSLATE_NOOP(
        "engine", "Only the days of the last period that are still to come are allowed for."
    ),
    "miss.count": QT_TRANSLATE_NOOP("engine", "±{count}"),
    "read.files": QT_TRANSLATE_NOOP("engine", "Joined from {known}."),
    "chance.channel": QT_TRANSLATE_NOOP(
        "engine", "The chance of passing the endemic channel's limit in the next {length} is {chance}."
    ),
    "chance.capacity": QT_TRANSLATE_NOOP(
        "engine", "The chance of passing the capacity of {capacity} in the next {length} is {chance}."
    ),
    "chance.under": QT_TRANSLATE_NOOP("engine", "under {percent}%"),
    "chance.over": QT_TRANSLATE_NOOP("engine", "over {percent}%"),
    "helped.model": QT_TRANSLATE_NOOP(
        "engine", "Your model has helped here: with it the ensemble scored {percent}% better than without."
    ),
    "helped.model-not": QT_TRANSLATE_NOOP(
        "engine", "Your model has not helped here: the ensemble scored about the same without it."
    ),
    "helped.model-hurt": QT_TRANSLATE_NOOP(
        "engine", "Your model has not helped here: with it the ensemble scored {percent}% worse than without."
    ),
    "helped.memory": QT_TRANSLATE_NOOP(
        "engine", "Memory has helped: {name} scored {percent}% better than the classical model."
    ),
    "helped.memory-not": QT_TRANSLATE_NOOP(
        "engine", "Memory has not helped: no kind of it scored clearly better than the classical model."
    ),
    "helped.memory-only": QT_TRANSLATE_NOOP(
        "engine",
        "With memory ({name}) it scored {percent}% better than without, but still worse than a forecast with no model.",
    ),
}
