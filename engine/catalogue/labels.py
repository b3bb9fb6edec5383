"""Words for compartments, series and places, and messages about editing them."""

from engine.catalogue.marker import QT_TRANSLATE_NOOP

TEMPLATES = {
    "label.susceptible": QT_TRANSLATE_NOOP("engine", "Susceptible"),
    "label.exposed": QT_TRANSLATE_NOOP("engine", "Exposed"),
    "label.infectious": QT_TRANSLATE_NOOP("engine", "Infectious"),
    "label.ill": QT_TRANSLATE_NOOP("engine", "Ill"),
    "label.asymptomatic": QT_TRANSLATE_NOOP("engine", "Without symptoms"),
    "label.recovered": QT_TRANSLATE_NOOP("engine", "Recovered"),
    "label.dead": QT_TRANSLATE_NOOP("engine", "Deaths"),
    "label.hospital": QT_TRANSLATE_NOOP("engine", "In hospital"),
    "label.patients": QT_TRANSLATE_NOOP("engine", "Patients"),
    "label.vaccinated": QT_TRANSLATE_NOOP("engine", "Vaccinated"),
    "label.quarantined": QT_TRANSLATE_NOOP("engine", "In quarantine"),
    "label.population": QT_TRANSLATE_NOOP("engine", "Population"),
    "label.cumulative": QT_TRANSLATE_NOOP("engine", "Cumulative cases"),
    "label.susceptible-vectors": QT_TRANSLATE_NOOP("engine", "Susceptible vectors"),
    "label.exposed-vectors": QT_TRANSLATE_NOOP("engine", "Exposed vectors"),
    "label.infectious-vectors": QT_TRANSLATE_NOOP("engine", "Infectious vectors"),
    "series.cases": QT_TRANSLATE_NOOP("engine", "cases"),
    "series.deaths": QT_TRANSLATE_NOOP("engine", "deaths"),
    "series.admissions": QT_TRANSLATE_NOOP("engine", "admissions"),
    "series.beds": QT_TRANSLATE_NOOP("engine", "occupied beds"),
    "series.active": QT_TRANSLATE_NOOP("engine", "active cases"),
    "series.recoveries": QT_TRANSLATE_NOOP("engine", "recoveries"),
    "series.tests": QT_TRANSLATE_NOOP("engine", "tests"),
    "series.doses": QT_TRANSLATE_NOOP("engine", "vaccine doses"),
    "series.cumulative-cases": QT_TRANSLATE_NOOP("engine", "cumulative cases"),
    "series.cumulative-deaths": QT_TRANSLATE_NOOP("engine", "cumulative deaths"),
    "series.cumulative-admissions": QT_TRANSLATE_NOOP("engine", "cumulative admissions"),
    "series.estimated": QT_TRANSLATE_NOOP("engine", "estimated"),
    "series.rate": QT_TRANSLATE_NOOP("engine", "as a rate"),
    "series.average": QT_TRANSLATE_NOOP("engine", "averaged"),
    "series.intensive": QT_TRANSLATE_NOOP("engine", "intensive care"),
    "series.ward": QT_TRANSLATE_NOOP("engine", "wards"),
    "series.confirmed": QT_TRANSLATE_NOOP("engine", "confirmed"),
    "series.suspected": QT_TRANSLATE_NOOP("engine", "suspected"),
    "series.qualified": QT_TRANSLATE_NOOP("engine", "{what} ({which})"),
    "place.neighbourhood": QT_TRANSLATE_NOOP("engine", "All {count} neighbourhoods added together"),
    "place.municipality": QT_TRANSLATE_NOOP("engine", "All {count} municipalities added together"),
    "place.place": QT_TRANSLATE_NOOP("engine", "All {count} places added together"),
    "place.state": QT_TRANSLATE_NOOP("engine", "All {count} states added together"),
    "place.region": QT_TRANSLATE_NOOP("engine", "All {count} regions added together"),
    "place.country": QT_TRANSLATE_NOOP("engine", "All {count} countries added together"),
    "place.total": QT_TRANSLATE_NOOP("engine", "The file's own total of all its places"),
    "place.within": QT_TRANSLATE_NOOP("engine", "{name}: {parts}"),
    "title.measure": QT_TRANSLATE_NOOP("engine", "{disease}, {what}"),
    "other-place": QT_TRANSLATE_NOOP("engine", "The newer file is about {new}, but these counts are about {old}."),
    "other-place.population": QT_TRANSLATE_NOOP(
        "engine", "The newer file gives a population of {new}, but the earlier one gave {old}."
    ),
    "other-place.history": QT_TRANSLATE_NOOP(
        "engine",
        "From {first} to {last} the newer file has quite other counts than the earlier one: {new} in all, against"
        " {old}.",
    ),
    "other-place.level": QT_TRANSLATE_NOOP(
        "engine",
        "From {first} to {last} the newer file has quite other values than the earlier one: up to {new}, against"
        " {old}.",
    ),
    "awaited-elsewhere.place": QT_TRANSLATE_NOOP(
        "engine", "These counts are about {place}, but the project is “{title}”. Open them as new counts instead."
    ),
    "update-elsewhere": QT_TRANSLATE_NOOP(
        "engine",
        "{reason} Is it the right file? To analyse another place or disease, open it as new counts. If it does"
        " continue these counts, update them in the window, and confirm it there.",
    ),
    "nothing-to-delay": QT_TRANSLATE_NOOP(
        "engine", "This flow does not depend on any compartment, so a delay would change nothing. Choose another flow."
    ),
    "nothing-to-delay.large": QT_TRANSLATE_NOOP(
        "engine", "This flow's formula is too long to be delayed here. Write lag(…) in the equations instead."
    ),
    "nothing-to-delay.no-flow": QT_TRANSLATE_NOOP(
        "engine", "The model has no flow that depends on a compartment. Add one first."
    ),
    "bad-delay": QT_TRANSLATE_NOOP("engine", "A delay must be longer than 0."),
    "bad-share": QT_TRANSLATE_NOOP("engine", "A share must lie between 0% and 100%."),
    "bad-share.of-one": QT_TRANSLATE_NOOP(
        "engine", "{name} is a share, and must lie between 0 and 1. For {percent}%, type {share}."
    ),
    "bad-share.no-flow": QT_TRANSLATE_NOOP(
        "engine", "Nobody leaves {name} for anywhere else yet. Add that flow first, and then send a share of it here."
    ),
    "capacity-differs": QT_TRANSLATE_NOOP(
        "engine",
        "The capacity line is at {line}, but the model has {beds} beds. Type the capacity again to make them one"
        " number.",
    ),
}
