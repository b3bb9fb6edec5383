"""A file of populations in whatever layout → a table of places and their people."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from engine.cancel import Watch
from engine.data.formats.grid import Exact
from engine.data.formats.opening import grids_of
from engine.data.formats.source import on_disk
from engine.data.recipe import Recipe
from engine.data.words import Vocabulary, fold, is_total, tidy, without_indent, words_of
from engine.maps.brazil import STATES, identify
from engine.maps.labels import name_key, parts_of
from engine.messages import InputError, Message, closest
from engine.project.regions_file import MAX_PLACES, PopulationTable
from engine.regions.identities import Identity
from engine.regions.population_lookup import populations_of

MAX_ROWS = 200_000
_WIDEST = 6000
_MOST_SHEETS = 10
_MOST_LINES = 30  # at the start of a sheet, among which the names and codes are
_LONGEST_LABEL = 100
_MOSTLY = 0.9
# A heading with any other word may be of a density, an age group or thousands, and is used only when it is asked for.
_PLAIN_WORDS = "pop|populacao|population|poblacion|(in)?habitante?s|residente?|estimada|estimated?|total|pessoas|de|em"
_PLAIN_HEADING = re.compile(rf"(({_PLAIN_WORDS}|(19|20)\d\d)? )+")
_OF_PEOPLE = re.compile("pop|habit|pobla")
_IN_THOUSANDS = Vocabulary(r"mil|milhares|milhoes|miles|millones|thousands?|millions?|000 s?|x 1 ?000")
_NO_PEOPLE = Vocabulary(r"densi\w*|area|km|taxa|rates?|cas[eo]s|obitos|deaths|inciden\w*|pib|gdp|idh\w*|domicilios")
_OF_CODES = Vocabulary(r"cod\w*|cd|co|id|fips|geocod\w*|ibge")
_OF_TOWNS = Vocabulary(r"\w*munic\w*|mun|city|cidade|towns?")
_YEAR = re.compile(r"(?<!\d)(19|20)\d\d(?!\d)")
_FOOTNOTE = re.compile(r"\(\s*[\d*]{1,2}(\s*[,;]\s*\d{1,2})*\s*\)|\([a-z]\)|[*⁽⁾⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_STATE_OF = {name_key(spelling): state for state in STATES for spelling in state}

Line = list[str]  # a row or a column


class _Layout(NamedTuple):
    """One way to read a sheet: the rows that have places, their labels, and the lines of numbers by heading."""

    rows: list[int]
    labels: list[str]
    numbers: dict[str, Line]


def table_in(
    path: Path, column: str | None, year: int | None, places: Sequence[Identity], watch: Watch
) -> PopulationTable:
    """Reads the layout that has the most of `places`, under `column` or else for the year nearest to `year`."""
    sheets = []
    for columns in _sheets(path, watch):  # the places may run down or across
        across = [list(row) for row in zip(*columns, strict=True)]
        sheets.append([*_layouts(columns, year), *_layouts(across, year)])

    def merit(layout: _Layout) -> tuple[int, int]:
        watch.cancel.check()
        table = PopulationTable("", "", tuple(layout.labels), (1.0,) * len(layout.labels))
        found = populations_of(places, table).values()
        count = sum(not isinstance(each, Message) or each.key == "population-ambiguous" for each in found)
        distances = [_distance(heading, year) for heading in layout.numbers if _YEAR.search(heading)]
        return count, -min(distances, default=0)

    merits = [[(merit(layout), layout) for layout in layouts] for layouts in sheets if layouts]
    ranked = sorted((max(each, key=lambda pair: pair[0]) for each in merits), key=lambda pair: pair[0], reverse=True)
    if not ranked or not ranked[0][0][0]:
        raise InputError("no-populations", path=path, known=[place.label for place in places])
    best = ranked[0][1]
    heading = _chosen_heading(best, column, year, path)
    entries = _entries(best, heading)
    for (count, _), other in ranked[1:]:  # IBGE's workbook has the states beside the towns, for another project
        if not count and heading in other.numbers and set(other.labels).isdisjoint(label for label, _ in entries):
            entries += _entries(other, heading)
    if len(entries) > MAX_PLACES:
        raise InputError("file-too-large.rows", path=path, limit=MAX_PLACES)
    return PopulationTable(path.name, heading, tuple(each[0] for each in entries), tuple(each[1] for each in entries))


def _entries(layout: _Layout, heading: str) -> list[tuple[str, float]]:
    people = (_people_in(layout.numbers[heading][row]) for row in layout.rows)
    return [(label, number) for label, number in zip(layout.labels, people, strict=True) if number]


def _sheets(path: Path, watch: Watch) -> list[list[Line]]:
    sheets: list[list[Line]] = []
    for load in list(grids_of(on_disk(path), Recipe(path), watch).values())[:_MOST_SHEETS]:
        try:
            grid = load(watch)
        except InputError:
            if sheets:
                continue
            raise
        columns = grid.columns(range(min(grid.width, _WIDEST)), watch)
        if columns and len(columns[0].codes) > MAX_ROWS:
            raise InputError("file-too-large.rows", path=path, limit=MAX_ROWS)
        sheets.append([[cells.labels[code] for code in cells.codes] for cells in columns])
    return sheets


def _layouts(lines: list[Line], year: int | None) -> Iterator[_Layout]:
    """One for each line that may name the places, and one for their codes alone."""
    rows = _rows_with_numbers(lines)
    if not rows:
        return
    headed = [(_heading(line, rows[0]), line) for line in lines]
    years = next((line for heading, line in headed[:_MOST_LINES] if fold(heading) in ("ano", "year")), None)
    if years and all(_people_in(years[row]) for row in rows):
        nearest = min((years[row] for row in rows), key=lambda cell: _distance(cell, year))
        rows = [row for row in rows if years[row] == nearest]
    numeric = []
    texts = []
    for index, (heading, line) in enumerate(headed):
        if 2 * sum(_people_in(line[row]) is not None for row in rows) > len(rows):
            numeric += [] if line is years else [(heading, line)]
        elif index < _MOST_LINES and any(re.search(r"[^\W\d]", line[row]) for row in rows):
            texts.append((heading, [_plain(line[row]) for row in rows]))
    coded = [(heading, line) for heading, line in numeric[:_MOST_LINES] if _holds_codes(heading, line, rows)]
    numbers = {heading: line for heading, line in numeric if not any(line is other for _, other in coded)}
    code_lines = [(heading, [_plain(line[row]).removesuffix(".0") for row in rows]) for heading, line in coded]
    states = _states_in([cells for _, cells in (*texts, *code_lines)])
    codes = _codes(code_lines, states) or [""] * len(rows)
    for heading, names in [*sorted(texts, key=lambda pair: -len(set(pair[1]))), ("", [""] * len(rows))]:
        labels = _labels(heading, names, codes, states)
        kept = [index for index, label in enumerate(labels) if 0 < len(label) <= _LONGEST_LABEL and not is_total(label)]
        if kept and numbers:
            yield _Layout([rows[index] for index in kept], [labels[index] for index in kept], numbers)


def _rows_with_numbers(lines: list[Line]) -> list[int]:
    """Those under the headings. A first row whose only numbers are years is of headings."""
    rows: list[int] = []
    for row in range(len(lines[0]) if lines else 0):
        cells = [line[row] for line in lines if line[row].strip()]
        numbers = (cell for cell in cells if _people_in(cell) is not None)
        if rows:
            is_data = any(numbers)
        else:
            is_data = any(not _YEAR.fullmatch(cell.strip().removesuffix(".0")) for cell in numbers)
        if is_data and len(cells) > 1:
            rows.append(row)
    return rows


def _plain(cell: str) -> str:
    return tidy(_FOOTNOTE.sub("", without_indent(cell)))


def _holds_codes(heading: str, line: Line, rows: list[int]) -> bool:
    if _OF_PEOPLE.search(fold(heading)) or _YEAR.search(heading):
        return False
    if heading in _OF_CODES or heading in _OF_TOWNS or words_of(heading) in ("uf", "estado"):
        return True
    cells = [line[row].strip().removesuffix(".0") for row in rows[:50]]
    return all(re.fullmatch(r"\d{6,7}", cell) for cell in cells) and all(identify(cells))


def _states_in(lines: list[Line]) -> list[str] | None:
    """The code of each row's state, from a line that has states."""
    for cells in lines:
        states = [_STATE_OF.get(name_key(parts_of(cell).name or cell)) for cell in cells]
        if sum(map(bool, states)) >= _MOSTLY * len(cells):
            return [state.code if state else "" for state in states]
    return None


def _codes(lines: list[tuple[str, Line]], states: list[str] | None) -> Line | None:
    """Those that tell the most rows apart. IBGE writes a town's as its state's, and five digits in another column."""
    options = []
    for heading, cells in lines:
        if states and heading in _OF_TOWNS and all(len(cell) <= 5 for cell in cells):
            joined = [state + cell.zfill(5) if state else "" for state, cell in zip(states, cells, strict=True)]
            cells = joined if any(identify(joined)) else cells
        options.append([cell if cell.isdecimal() else "" for cell in cells])
    return max(options, key=lambda cells: len(set(cells)), default=None)


def _labels(heading: str, names: Line, codes: Line, states: list[str] | None) -> list[str]:
    """Each row as "3106200 Belo Horizonte", or without a code as "Belo Horizonte (MG)"."""
    if any(codes) and len(set(codes)) >= len(set(names)):
        return [
            name if parts_of(name).code else f"{code} {name}".strip() for code, name in zip(codes, names, strict=True)
        ]
    if states and len(set(states)) < len(set(names)) and _states_in([names]) is None:
        pairs = zip(names, states, strict=True)
        names = [
            f"{name} ({_STATE_OF[state].state})" if name and state and not name.endswith(")") else name
            for name, state in pairs
        ]
    if heading not in _OF_TOWNS:
        return names
    # The code says for good that these are towns, and no health regions of the same names.
    units = identify(names, None, heading)
    return [f"{unit.code} {unit.name}" if unit else name for unit, name in zip(units, names, strict=True)]


def _people_in(cell: str) -> float | None:
    """People come in whole numbers, so a point or a comma separates thousands. IBGE adds the marks of footnotes."""
    if isinstance(cell, Exact):
        return float(cell) if float(cell) >= 0 else None
    if cell.isdecimal():
        return float(cell) if len(cell) <= 11 else None
    text = re.sub(r"[.,]00?$", "", _FOOTNOTE.sub("", cell).strip())
    return float(re.sub(r"\D", "", text)) if re.fullmatch(r"\d{1,11}|\d{1,3}([.,\s]\d{3}){1,3}", text) else None


def _distance(text: str, year: int | None) -> int:
    """From the year in a text to that of the counts. Without one, the latest is the nearest."""
    found = _YEAR.search(text)
    return abs((int(found[0]) if found else 0) - (year or 9999))


def _chosen_heading(layout: _Layout, column: str | None, year: int | None, path: Path) -> str:
    """The one that is asked for; else the year closest to the data's; else that of a population, or the only one."""
    headings = list(layout.numbers)
    plain = [heading for heading in headings if _PLAIN_HEADING.fullmatch(words_of(heading) + " ")]
    named = [heading for heading in plain if _OF_PEOPLE.search(fold(heading))] or plain
    if column is not None:
        named = [heading for heading in headings if fold(heading) == fold(column)]
    elif dated := [heading for heading in named if _YEAR.search(heading)]:
        named = [min(dated, key=lambda heading: _distance(heading, year))]
    elif len(headings) == 1 and headings[0] not in _NO_PEOPLE:
        named = headings
    if len(named) != 1 or named[0] in _IN_THOUSANDS:
        raise InputError("which-populations", path=path, known=headings, guess=closest(column or "", headings))
    return named[0]


def _heading(line: Line, first_row: int) -> str:
    """The nearest text or year above the numbers."""
    return next(filter(None, (tidy(cell).removesuffix(".0") for cell in reversed(line[:first_row]))), "")
