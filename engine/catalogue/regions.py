"""Messages about regions: their trends, and batches of fits."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "regions-fitted": QT_TRANSLATE_NOOP("engine", "The model was fitted to {count} of {total:# region|# regions}."),
    "regions-fitted.advice": QT_TRANSLATE_NOOP("engine", "Click a heading to sort, or a row for its figure."),
    "no-regions": QT_TRANSLATE_NOOP(
        "engine", "{path} has no column that tells regions apart. Choose a file that holds several, or name the column."
    ),
    "no-regions.no-file": QT_TRANSLATE_NOOP(
        "engine", "Every fitted series must have been opened from a file, so that it can be read again for each region."
    ),
    "no-regions.several-files": QT_TRANSLATE_NOOP(
        "engine", "The fitted series come from different files. Choose one file that holds them all."
    ),
    "no-regions.count": QT_TRANSLATE_NOOP(
        "engine",
        "The column {column} names {count:# region|# regions}, and a batch takes 1 to {limit}. Choose another column.",
    ),
    "region-without-cases": QT_TRANSLATE_NOOP("engine", "It has no cases in the fit's window."),
    "region-failed": QT_TRANSLATE_NOOP("engine", "Something unexpected went wrong: {reason}"),
    "regions-failed": QT_TRANSLATE_NOOP(
        "engine", "{count:# region has|# regions have} no result ({names}). {count:Its row says|Their rows say} why."
    ),
    "worker-lost": QT_TRANSLATE_NOOP(
        "engine",
        "A worker was stopped by the system, perhaps for lack of memory. Run the batch again: it goes on from where"
        " it was.",
    ),
    "one-population": QT_TRANSLATE_NOOP(
        "engine", "Every region was given the same {name}. Choose a table of populations, or let it be fitted."
    ),
    "no-population-parameter": QT_TRANSLATE_NOOP(
        "engine", "No parameter of this model is known to hold the population. Name it, or leave the populations out."
    ),
    "populations-read": QT_TRANSLATE_NOOP("engine", "The populations are those under “{column}” in {path}."),
    "population-missing": QT_TRANSLATE_NOOP("engine", "The table of populations has none for {name}."),
    "population-ambiguous": QT_TRANSLATE_NOOP(
        "engine",
        "The table of populations has several for {name}. Use codes, which tell places of the same name apart.",
    ),
    "which-populations": QT_TRANSLATE_NOOP(
        "engine",
        "It is not clear where {path} has the populations, as numbers of people and not thousands. Name one of "
        "these columns: {known}.",
    ),
    "no-populations": QT_TRANSLATE_NOOP(
        "engine",
        "{path} does not list these regions ({known}). Choose a table of the same kind of place, with the same "
        "names or codes.",
    ),
    "no-regions.not-from-a-file": QT_TRANSLATE_NOOP(
        "engine", "These counts were not opened from a file. Choose a file that has counts for several regions."
    ),
    "no-regions.one-place": QT_TRANSLATE_NOOP(
        "engine",
        "{path} has the counts of one place only. Choose a file that has several, such as a TabNet table with a "
        "row for each municipality and a column for each week.",
    ),
    "no-regions.one-name": QT_TRANSLATE_NOOP(
        "engine",
        "The column “{column}” of {path} names fewer than two regions. Choose another column, or a file that has "
        "several regions.",
    ),
    "no-such-region": QT_TRANSLATE_NOOP("engine", "{path} has no region called {name}."),
    "regions-rising.untold": QT_TRANSLATE_NOOP("engine", "No trend can be told in any of the {total} regions."),
    "regions-rising.none": QT_TRANSLATE_NOOP("engine", "Not clearly rising in any of the {total} regions."),
    "regions-rising.one": QT_TRANSLATE_NOOP("engine", "Rising in 1 of {total} regions: {first}."),
    "regions-rising.two": QT_TRANSLATE_NOOP("engine", "Rising in 2 of {total} regions: {first} and {second}."),
    "regions-rising.three": QT_TRANSLATE_NOOP(
        "engine", "Rising in 3 of {total} regions: {first}, {second} and {third}."
    ),
    "regions-rising.many": QT_TRANSLATE_NOOP(
        "engine", "Rising in {count} of {total} regions, above all in {first}, {second} and {third}."
    ),
    "regions-attention.one": QT_TRANSLATE_NOOP("engine", "1 of {total} regions needs attention: {first}."),
    "regions-attention.two": QT_TRANSLATE_NOOP("engine", "2 of {total} regions need attention: {first} and {second}."),
    "regions-attention.three": QT_TRANSLATE_NOOP(
        "engine", "3 of {total} regions need attention: {first}, {second} and {third}."
    ),
    "regions-attention.many": QT_TRANSLATE_NOOP(
        "engine", "{count} of {total} regions need attention, above all {first}, {second} and {third}."
    ),
    "regions-ranking": QT_TRANSLATE_NOOP(
        "engine",
        "A region gets a point for rising, one for two periods in a row above its endemic channel, and one for more "
        "than twice the incidence of all the regions together. It loses one for falling. With two points and a count "
        "of 20 it needs attention. Among equals, counts weigh twice as much as incidence.",
    ),
    "regions-ranking.classes": QT_TRANSLATE_NOOP(
        "engine",
        "A region gets a point for rising, one for two weeks in a row above its endemic channel, and one for an "
        "incidence above 100 per 100,000, two from 300 or three from 1,000. It loses one for falling. With two points "
        "and 20 cases it needs attention. Among equals, cases weigh twice as much as incidence.",
    ),
    "regions-late-reports.collapse": QT_TRANSLATE_NOOP(
        "engine",
        "In {count:# region|# regions} the last counts break off as if reports were missing ({names}). The figures "
        "allow for that, and so are higher than the counts in the file.",
    ),
    "regions-partial": QT_TRANSLATE_NOOP(
        "engine", "Only {count} of the {total} rows are here so far. One that is missing may belong at the top."
    ),
    "regions-without-population": QT_TRANSLATE_NOOP(
        "engine",
        "{count:# region has|# regions have} no population, and so no incidence ({names}). The table of populations "
        "lacks {count:it|them}, or has several of that name.",
    ),
    "regions-without-population.all": QT_TRANSLATE_NOOP(
        "engine",
        "The regions have no populations, so a small town with a high incidence ranks low. Choose a table of "
        "populations, such as IBGE's workbook of estimates.",
    ),
    "regions-file-older": QT_TRANSLATE_NOOP(
        "engine",
        "The regions' counts in {path} stop at {last}, earlier than this project's. Choose a newer file for them.",
    ),
    "region-two-levels": QT_TRANSLATE_NOOP(
        "engine", "A subtotal has the same label, so the two cannot be told apart. Export the table with codes."
    ),
    "populations-remembered": QT_TRANSLATE_NOOP(
        "engine", "The populations are those under “{column}” in {path}, which you chose for an earlier project."
    ),
    "populations-read.own-file": QT_TRANSLATE_NOOP("engine", "The populations are those that {path} itself gives."),
    "one-population.estimated": QT_TRANSLATE_NOOP(
        "engine",
        "No populations were given, so {name} was estimated for each region. Counts alone say little about it: "
        "choose a table of populations.",
    ),
    "bad-setting.populations": QT_TRANSLATE_NOOP(
        "engine", "{key} needs as many numbers of people as places, and at most {limit}."
    ),
    "regions-tally.rising": QT_TRANSLATE_NOOP("engine", "rising in {count}"),
    "regions-tally": QT_TRANSLATE_NOOP("engine", "In the other regions the trend is {parts}."),
    "regions-tally.none": QT_TRANSLATE_NOOP("engine", "It is not falling or steady anywhere."),
    "regions-tally.falling": QT_TRANSLATE_NOOP("engine", "falling in {count}"),
    "regions-tally.steady": QT_TRANSLATE_NOOP("engine", "steady in {count}"),
    "regions-tally.unclear": QT_TRANSLATE_NOOP("engine", "unclear in {count}"),
    "regions-tally.too-few": QT_TRANSLATE_NOOP("engine", "too rare to tell in {count}"),
    "regions-tally.failed": QT_TRANSLATE_NOOP("engine", "unknown in {count}"),
    "regions-tally.all": QT_TRANSLATE_NOOP("engine", "The trend is {parts}."),
    "region-trend.rising": QT_TRANSLATE_NOOP("engine", "Rising"),
    "region-trend.falling": QT_TRANSLATE_NOOP("engine", "Falling"),
    "region-trend.steady": QT_TRANSLATE_NOOP("engine", "Steady"),
    "region-trend.unclear": QT_TRANSLATE_NOOP("engine", "Unclear"),
    "region-trend.too-few": QT_TRANSLATE_NOOP("engine", "Too few to tell"),
    "region-trend.failed": QT_TRANSLATE_NOOP("engine", "No result"),
    "region-attention.high": QT_TRANSLATE_NOOP("engine", "Needs attention"),
    "region-attention.watch": QT_TRANSLATE_NOOP("engine", "To watch"),
    "region-kind.subtotal": QT_TRANSLATE_NOOP("engine", "Subtotal"),
    "region-kind.unknown-place": QT_TRANSLATE_NOOP("engine", "Place not known"),
    "region-zone.lower": QT_TRANSLATE_NOOP("engine", "Up to the median"),
    "region-zone.upper": QT_TRANSLATE_NOOP("engine", "Above the median"),
    "region-zone.above": QT_TRANSLATE_NOOP("engine", "Above the limit"),
    "region-silent": QT_TRANSLATE_NOOP(
        "engine", "Hardly a report has come for {count:# week|# weeks}, so its trend is not known."
    ),
    "region-behind": QT_TRANSLATE_NOOP("engine", "Its counts stop at {last}, earlier than those of the other regions."),
    "region-other-periods": QT_TRANSLATE_NOOP(
        "engine", "Its counts cannot be put in the same periods as those of the other regions. Open it by itself."
    ),
    "regions-late-reports": QT_TRANSLATE_NOOP(
        "engine",
        "The latest counts were raised to allow for reports that are still to come. A region that reports more "
        "slowly than usual may seem to be falling.",
    ),
    "regions-by-chance": QT_TRANSLATE_NOOP(
        "engine", "Among so many regions a few will seem to rise by chance. Trust most those with many cases."
    ),
    "regions-reading": QT_TRANSLATE_NOOP("engine", "In {name}, and perhaps elsewhere: {remark}"),
    "regions-sums": QT_TRANSLATE_NOOP(
        "engine", "{names:# was left out, since it is a sum|# were left out, since they are sums} of the other regions."
    ),
    "regions-unknown-place": QT_TRANSLATE_NOOP(
        "engine", "{names:# was left out, since it names|# were left out, since they name} no place."
    ),
    "regions-within": QT_TRANSLATE_NOOP(
        "engine", "Only the rows with {conditions} were compared, as in this project's counts."
    ),
    "regions-one-level": QT_TRANSLATE_NOOP(
        "engine",
        "The file lists larger and smaller regions together. Those like {used} were compared, and those like "
        "{left} were left out. To compare the others, open the counts of one of them.",
    ),
    "regions-other-file": QT_TRANSLATE_NOOP(
        "engine", "The regions come from {path}, which was read as a table of {what}."
    ),
    "regions-other-file.column": QT_TRANSLATE_NOOP(
        "engine", "The regions come from {path}, whose column “{column}” was read as {what}."
    ),
}
