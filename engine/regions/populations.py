"""A table of populations in whatever layout, looked up by a region's name, abbreviation or IBGE code."""

import re
from collections.abc import Sequence
from pathlib import Path

from engine.cancel import Watch
from engine.data.formats.grid import Exact
from engine.data.formats.opening import grids_of
from engine.data.formats.source import on_disk
from engine.data.recipe import Recipe
from engine.data.words import fold, without_indent, words_of
from engine.messages import InputError, Message, closest, note

MAX_ROWS = 200_000
_WIDEST = 6000
_STATES = (
    "11 RO Rondônia; 12 AC Acre; 13 AM Amazonas; 14 RR Roraima; 15 PA Pará; 16 AP Amapá; 17 TO Tocantins; "
    "21 MA Maranhão; 22 PI Piauí; 23 CE Ceará; 24 RN Rio Grande do Norte; 25 PB Paraíba; 26 PE Pernambuco; "
    "27 AL Alagoas; 28 SE Sergipe; 29 BA Bahia; 31 MG Minas Gerais; 32 ES Espírito Santo; 33 RJ Rio de Janeiro; "
    "35 SP São Paulo; 41 PR Paraná; 42 SC Santa Catarina; 43 RS Rio Grande do Sul; 50 MS Mato Grosso do Sul; "
    "51 MT Mato Grosso; 52 GO Goiás; 53 DF Distrito Federal"
)
_SPELLINGS = [fold(state).split(" ", 2) for state in _STATES.split("; ")]
# A heading with any other word may be of a density, an age group or thousands, and is used only when it is asked for.
_PLAIN_WORDS = "pop|populacao|population|poblacion|(in)?habitante?s|residente?|estimada|estimated?|total|pessoas|de|em"
_PLAIN_HEADING = re.compile(rf"(({_PLAIN_WORDS}|(19|20)\d\d)? )+")

Line = list[str]  # a row or a column


def populations_for(
    regions: Sequence[str], path: Path, column: str | None, year: int | None, watch: Watch
) -> tuple[dict[str, float | Message], Message]:
    """Each region's population or why it has none; and a remark that says which column was read."""
    are_states = len(list(filter(_state_of, regions))) >= 0.75 * len(regions)
    wanted = {region: _keys(region) + _state_of(region) if are_states else _keys(region) for region in regions}
    owners = {key: region for region, keys in wanted.items() for key in keys}
    layouts: list[list[Line]] = []
    for columns in _sheets(path, watch):  # the regions may run down or across
        layouts += [columns, [list(row) for row in zip(*columns, strict=True)]]

    def regions_in(line: Line) -> int:
        return len({owners[key] for cell in line for key in _keys(cell) if key in owners})

    lines, names = max(
        ((lines, line) for lines in layouts for line in lines[:30]),
        key=lambda pair: regions_in(pair[1]),
        default=([], []),
    )
    # The cities of São Paulo and Rio de Janeiro must not be given their states' people.
    states = [cell for cell in names if not cell[:1].isdigit() and _state_of(cell)]
    is_of_states = 2 * len(states) > len(list(filter(None, names)))
    if not regions_in(names) or (is_of_states and not are_states):
        raise InputError("no-populations", path=path, known=list(regions))
    rows = [row for row, cell in enumerate(names) if owners.keys() & _keys(cell)]
    heading, numbers = _numbers([line for line in lines if line is not names], rows, column, year, path)
    places: dict[str, list[int]] = {}
    for row in _of_the_nearest_year(lines, rows, year):
        for key in _keys(names[row]):
            places.setdefault(key, []).append(row)
    found: dict[str, float | Message] = {}
    for region, keys in wanted.items():
        people = {_people_in(numbers[row]) for row in next((places[key] for key in keys if key in places), [])}
        one = people.pop() if len(people) == 1 else None
        found[region] = one or note("population-ambiguous" if people else "population-missing", name=region)
    return found, note("populations-read", path=path.name, column=heading)


def _of_the_nearest_year(lines: list[Line], rows: list[int], year: int | None) -> list[int]:
    """The rows of the year nearest to the data's, in a table with a row for each region and year."""
    for line in lines[:30]:
        if any(fold(cell) in ("ano", "year") for cell in line[: rows[0]]) and all(
            _people_in(line[row]) for row in rows
        ):
            nearest = min((line[row] for row in rows), key=lambda cell: abs((_people_in(cell) or 0) - (year or 9999)))
            return [row for row in rows if line[row] == nearest]
    return rows


def _sheets(path: Path, watch: Watch) -> list[list[Line]]:
    sheets: list[list[Line]] = []
    for load in list(grids_of(on_disk(path), Recipe(path), watch).values())[:10]:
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


def _keys(label: str) -> list[str]:
    """The texts by which a place is looked up, the surest first.

    A municipality's code has a seventh digit in some files, and not in others.
    """
    text = fold(without_indent(label)).removesuffix(".0")
    if coded := re.fullmatch(r"(\d{6})\d?(?:\s*[- ]\s*(\D.*))?|(\d\d)\s*[- ]\s*(\D.*)", text):
        return list(filter(None, coded.groups()))
    return list(filter(None, dict.fromkeys([text, re.sub(r"\s*(\([a-z]{2}\)|[-/] ?[a-z]{2})$", "", text)])))


def _state_of(label: str) -> list[str]:
    """Its code, abbreviation and name, if it is one."""
    return next((spellings for spellings in _SPELLINGS if set(_keys(label)[:1]) & set(spellings)), [])


def _people_in(cell: str) -> float | None:
    """People come in whole numbers, so a point or a comma separates thousands. IBGE adds footnote marks in brackets."""
    if isinstance(cell, Exact):
        return float(cell)
    text = re.sub(r"\s*\(.*\)$|[.,]0$", "", cell.strip())
    return float(re.sub(r"\D", "", text)) if re.fullmatch(r"\d{1,11}|\d{1,3}([.,\s]\d{3}){1,3}", text) else None


def _numbers(lines: list[Line], rows: list[int], column: str | None, year: int | None, path: Path) -> tuple[str, Line]:
    """The line that is asked for; else the year closest to the data's; else the only one that names a population."""
    numeric = [line for line in lines if sum(_people_in(line[row]) is not None for row in rows) > len(rows) / 2]
    headed = {_heading(line, rows[0]): line for line in numeric}
    years = {heading: int(found[0]) for heading in headed if (found := re.search(r"(?<!\d)(19|20)\d\d(?!\d)", heading))}
    plain = [heading for heading in headed if _PLAIN_HEADING.fullmatch(words_of(heading) + " ")]
    named = [heading for heading in plain if re.search("pop|habit|pobla", fold(heading))] or plain
    if column is not None:
        named = [heading for heading in headed if fold(heading) == fold(column)]
    elif dated := [heading for heading in named if heading in years]:
        named = [min(dated, key=lambda heading: abs(years[heading] - (year or 9999)))]
    if any(re.search(r"\b(mil|milhares|milhoes|thousands?|millions?)\b", fold(heading)) for heading in named):
        named = []
    if len(named) != 1:
        raise InputError("which-populations", path=path, known=list(headed), guess=closest(column or "", headed))
    return named[0], headed[named[0]]


def _heading(line: Line, first_row: int) -> str:
    """The nearest text or year above the numbers, which may be preceded by those of a total."""
    above = (cell.strip().removesuffix(".0") for cell in reversed(line[:first_row]))
    return next(
        (cell for cell in above if cell and (_people_in(cell) is None or re.fullmatch(r"(19|20)\d\d", cell))), ""
    )
