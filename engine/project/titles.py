"""A project's title, from what its file says: the disease or the measure, and the place."""

import re
from collections.abc import Callable
from dataclasses import replace

from engine.data.reporting import Coverage
from engine.messages import Message, note
from engine.project.document import DataSet
from engine.project.labels import Describe, capitalised, data_label
from engine.surveillance.disease import guessed_disease

# TabNet's two ways to begin a title: "HANSENÍASE - Notificações registradas…" and "Casos… de Febre Amarela por…".
_DISEASE_IN_TITLE = re.compile(
    r"^([^-\n]{3,40}) - (?:Notifica|Casos )|^Casos [^\n]*? de ([^\n]{3,40}?) por ", re.MULTILINE
)


def title_for(data: DataSet, describe: Describe = Message.render, translate: Callable[[str], str] = str) -> str:
    """Such as "Dengue · Campinas". The file's name stands in for a place that it does not give.

    `translate` is given the name of a shipped disease.
    """
    place = data.reporting.place
    coverage = coverage_message(place)
    where = place.name
    if not where and place.count and coverage:
        where = describe(coverage)
    if not where and data.recipe and data.recipe.file:
        where = data.recipe.file.stem.replace("_", " ")
    return " · ".join(filter(None, [_subject(data, describe, translate), where]))


def coverage_message(place: Coverage) -> Message | None:
    """Says that several places were added together, if they were."""
    if place.count:
        return note(f"place.{place.level or 'place'}", count=float(place.count))
    return note("place.total") if place.is_total else None


def place_in_words(place: Coverage, describe: Describe = Message.render) -> str:
    """Such as "Campinas" or "All 645 municipalities added together". Empty where the file does not say."""
    parts = coverage_message(place)
    if parts is None:
        return place.name
    if not place.name:
        return describe(parts)
    text = describe(parts)
    return describe(note("place.within", name=place.name, parts=text[:1].lower() + text[1:]))


def disease_in(caption: str, translate: Callable[[str], str] = str) -> str:
    """The name of the disease that a file's caption speaks of, whether or not its natural history is shipped."""
    if disease := guessed_disease(caption):
        return translate(disease.name).partition(" (")[0]
    found = _DISEASE_IN_TITLE.search(caption)
    return (found[1] or found[2]).strip().capitalize() if found else ""


def _subject(data: DataSet, describe: Describe, translate: Callable[[str], str]) -> str:
    disease = disease_in(data.reporting.caption, translate)
    if data.series.kind == "cumulative":  # the title outlasts a conversion to new counts
        data = replace(data, series=replace(data.series, kind="new"))
    what = data_label(data, describe)
    if not disease:
        return capitalised(what)
    if data.reporting.outcome == "cases":
        return disease
    return describe(note("title.measure", disease=disease, what=what))
