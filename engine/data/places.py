"""Which place a series is about, as far as its file says."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from engine.arrays import Integers
from engine.cancel import Watch
from engine.data import words
from engine.data.recipe import Recipe
from engine.data.reporting import Coverage, PlaceLevel
from engine.data.selection import labels_in
from engine.data.table import Table, once_per_table

# From the smallest places to the largest.
_LEVELS: dict[PlaceLevel, words.Vocabulary] = {
    "neighbourhood": words.Vocabulary(r"bairros?|barrios?|neighbou?rhoods?"),
    "municipality": words.Vocabulary(r"\w*munic\w*|mun|mn resi|city|cidade|ciudad|towns?"),
    "place": words.Vocabulary(r"county|distri[ct]\w*|location|localidade|local|provinc\w*|area name"),
    "state": words.Vocabulary(r"estado|state|uf|federacao"),
    "region": words.Vocabulary(r"regi(ao|on|one|onal)\w*|macrorreg\w*"),
    "country": words.Vocabulary(r"countr\w*|pais|stato|nazione"),
}
_NOT_A_PLACE = words.Vocabulary(r"type|tipo|sexo?|gender|age|idade|etaria|indica\w*|metric|variable|classi\w*|evolucao")
_CODE_BEFORE_NAME = re.compile(r"^\d+\s*[- ]\s*(?=[^\W\d])")
_SMALL_WORDS = ("de", "da", "do", "das", "dos", "e")
_MOST_COLUMNS = 6
_MOST_NAMED = 3  # places that are listed by name; more are only counted
_LONGEST_NAME = 60


def coverage_of(table: Table, recipe: Recipe, rows: Integers, watch: Watch) -> Coverage:
    """What the rows that were added up cover. A name comes from the recipe, else the rows, else the titles."""
    found = _coverage_of_rows(table, rows, watch)
    chosen = _chosen_names(table, recipe, rows, watch)
    if not 0 < len(chosen) <= _MOST_NAMED:
        return replace(found, name=found.name or place_in_titles(table.titles))
    # The cases of one town may live in many, and several towns that are named need no count.
    if len(chosen) > 1 or recipe.count:
        return Coverage(" + ".join(chosen))
    return Coverage(chosen[0], found.count, found.level)


def _coverage_of_rows(table: Table, rows: Integers, watch: Watch) -> Coverage:
    """The smallest place that all the rows share, and the number of the smallest ones in which they differ."""
    found = Coverage()
    for index in place_columns(table):
        (cells,) = table.columns([index], watch)
        labels = labels_in(cells, rows)
        names = [label for label in labels if label and not words.says_unknown(label)]
        # A total is called so, or leaves empty a column that other rows fill.
        if (len(names) == 1 and words.is_total(names[0])) or (labels == [""] and len(cells.labels) > 2):
            found = replace(found, is_total=not found.count)
        elif len(labels) == 1 and names and not names[0].isdecimal():
            found = replace(found, name=found.name or place_name(names[0]))
        elif len(names) > 1 and not found.count:
            found = Coverage(found.name, len(names), _level_of_rows(table.headings[index]))
    return found


def place_in_titles(titles: Sequence[str]) -> str:
    """The place that TabNet names: in a line such as "Município: 350950 Campinas", else at its first title's end."""
    filters = [line.partition(":") for line in titles]
    for vocabulary in _LEVELS.values():
        for subject, _, value in filters:
            if value.strip() and len(subject) < _LONGEST_NAME and subject in vocabulary:
                return " + ".join(map(place_name, value.split(",")))[:_LONGEST_NAME]
    if len(titles) < 2 or " por " not in titles[1]:
        return ""
    _, dash, ending = words.tidy(titles[0]).rpartition(" - ")
    is_name = bool(dash) and len(ending) < _LONGEST_NAME and not re.search(r"\d|sinan|sistema", words.fold(ending))
    return place_name(ending) if is_name else ""


def place_name(label: str) -> str:
    """A row's label as a reader writes it: "350950 SAO JOAO DA MATA" gives "Sao Joao da Mata"."""
    name = _CODE_BEFORE_NAME.sub("", words.tidy(words.without_indent(label))).replace("_", " ")
    if name.isupper() and len(name) > 3:
        name = " ".join(word if word in _SMALL_WORDS else word.title() for word in name.lower().split())
    return name[:_LONGEST_NAME]


def _rank(heading: str) -> int | None:
    """Of a column of places: 0 for the smallest."""
    if heading in _NOT_A_PLACE:
        return None
    return next((rank for rank, vocabulary in enumerate(_LEVELS.values()) if heading in vocabulary), None)


def _level_of_rows(heading: str) -> PlaceLevel:
    """A heading such as "Região/Município" mixes two levels, and does not tell which of them was added up."""
    levels = [level for level, vocabulary in _LEVELS.items() if heading in vocabulary]
    return levels[0] if len(levels) == 1 and "/" not in heading else "place"


@once_per_table
def place_columns(table: Table) -> list[int]:
    """The smallest places first. In a list of cases, those of residence come before those of notification."""
    ranks = {index: _rank(table.headings[index]) for index in table.labels}
    ranked = [
        (rank, "resi" not in words.fold(table.headings[index]), table.headings[index] in words.CODE, index)
        for index, rank in ranks.items()
        if rank is not None
    ]
    return [index for *_, index in sorted(ranked)[:_MOST_COLUMNS]]


def _chosen_names(table: Table, recipe: Recipe, rows: Integers, watch: Watch) -> list[str]:
    """The places that the recipe asks for, on its column of the smallest ones, as the file spells them."""
    if recipe.row is not None:
        for cells in table.columns(place_columns(table), watch):
            labels = labels_in(cells, rows)
            if len(labels) == 1 and words.fold(words.without_indent(recipe.row)) in words.fold(labels[0]):
                return _names(labels)
        return _names([recipe.row])
    headings = [heading for heading, value in recipe.where if heading not in _NOT_A_PLACE and _names([value])]
    if not headings:
        return []
    ranked = sorted((rank, heading) for heading in headings if (rank := _rank(heading)) is not None)
    (cells,) = table.columns([table.index_of(ranked[0][1] if ranked else headings[0])], watch)
    return _names(labels_in(cells, rows))


def _names(labels: Iterable[str]) -> list[str]:
    """Those labels that can name a place, which a total, a flag or an indicator such as "Deaths" cannot."""
    others = (words.CASES, words.DEATHS)
    return [
        place_name(label)
        for label in labels
        if label.strip().casefold() not in ("", "true", "false")
        and not words.is_total(label)
        and not any(label in vocabulary for vocabulary in others)
    ]
