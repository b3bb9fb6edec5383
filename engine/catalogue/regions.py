"""Messages about batches of regions."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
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
        "engine", "The column {column} names {count} regions, and a batch takes 1 to {limit}. Choose another column."
    ),
    "region-without-cases": QT_TRANSLATE_NOOP("engine", "It has no cases in the fit's window."),
    "region-failed": QT_TRANSLATE_NOOP("engine", "Something unexpected went wrong: {reason}"),
    "regions-failed": QT_TRANSLATE_NOOP("engine", "Regions without a result: {count} ({names}). Their rows say why."),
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
}
